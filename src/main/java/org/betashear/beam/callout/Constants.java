package org.betashear.beam.callout;

import org.betashear.formula.Formula;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/** Works out the formulas of a drawing. */
@FunctionalInterface
public interface Constants {
  /** A random variable in it is bad input. */
  Quantity value(Formula formula);

  default Quantity value(Node node) {
    Quantity value = value(Formula.parse(node));
    if (!Double.isFinite(value.value())) {
      throw node.badValue(
          "%s has no finite value. Check what it is computed from.", Spelling.excerpt(node.text()));
    }
    return value;
  }

  /** In mm and N. */
  default double of(Node node, Dimension wanted) {
    Quantity value = value(node);
    if (!value.fits(wanted)) {
      throw node.wrongUnit(
          "%s is %s, but %s belongs here. Give it a unit such as %s.",
          Spelling.excerpt(node.text()),
          value.dimension().describe(),
          wanted.describe(),
          UnitSystem.SI.unitOf(wanted).symbol());
    }
    return value.value();
  }

  default double positive(Node node, Dimension wanted) {
    double value = of(node, wanted);
    if (!(value > 0)) {
      throw node.badValue(
          "this is %s, and must be above 0. Change it.", new Quantity(value, wanted));
    }
    return value;
  }
}
