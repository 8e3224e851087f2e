package org.betashear.beam.drawing;

import org.betashear.beam.callout.Constants;
import org.betashear.input.Node;
import org.betashear.units.Dimension;

/**
 * A cross-section's concrete, in mm.
 *
 * @param b the width of a top flange, or else {@code bw}
 * @param hf 0 with no flange
 */
public record Outline(double bw, double h, double b, double hf) {
  static Outline read(Node.Mapping section, Constants constants) {
    double bw = constants.positive(section.require("bw"), Dimension.LENGTH);
    double h = constants.positive(section.require("h"), Dimension.LENGTH);
    double b = section.find("b").map(node -> constants.positive(node, Dimension.LENGTH)).orElse(bw);
    double hf = section.find("hf").map(node -> constants.of(node, Dimension.LENGTH)).orElse(0.0);
    if (b < bw) {
      throw section
          .require("b")
          .badValue(
              "b is the width of the flange, and cannot be less than bw, that of the web. Check both.");
    }
    if (hf < 0 || hf >= h) {
      throw section
          .require("hf")
          .badValue("hf is the depth of the flange, and lies between 0 and h. Check both.");
    }
    if (section.has("b") != section.has("hf") && (b > bw || hf > 0)) {
      throw section.missing("a flange needs its width b and its depth hf. Give both, or neither.");
    }
    return b > bw && hf > 0 ? new Outline(bw, h, b, hf) : new Outline(bw, h, bw, 0);
  }

  public boolean hasFlange() {
    return hf > 0;
  }

  public double area() {
    return bw * h + (b - bw) * hf;
  }
}
