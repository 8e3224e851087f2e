package org.betashear.beam.drawing;

import org.betashear.beam.callout.Constants;
import org.betashear.beam.statics.Supports;
import org.betashear.input.Node;
import org.betashear.units.BeamUnits;
import org.betashear.units.Dimension;
import org.betashear.units.UnitSystem;

/** Reads places along a beam. */
record Positions(Supports supports, Constants constants, UnitSystem units) {
  /** A position this near to an end or to a support's centre is on it, in mm. */
  private static final double SNAP = 1;

  double of(Node node) {
    double x = constants.of(node, Dimension.LENGTH);
    for (int joint = 0; joint <= supports.spans(); joint++) {
      if (Math.abs(x - supports.joint(joint)) <= SNAP + 1e-9) {
        return supports.joint(joint);
      }
    }
    if (x < 0 || x > length()) {
      throw node.badValue(
          "%s lies beyond the beam, which runs from 0 at its left end to %s. Check the position, and the spans.",
          show(x), show(length()));
    }
    return x;
  }

  double length() {
    return supports.length();
  }

  String show(double x) {
    return BeamUnits.of(units).position(x);
  }
}
