package org.betashear.report.beam;

import java.util.ArrayList;
import java.util.List;
import org.betashear.beam.drawing.DrawnLoad;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;
import org.betashear.units.BeamUnits;
import org.betashear.units.Numbers;

/** A load in words. */
final class LoadWording {
  private LoadWording() {}

  /** As it acts on the beam: "27.5 kN/m". */
  static String size(DrawnLoad load, BeamUnits units) {
    if (load.shapes().get(0) instanceof LoadShape.Line line) {
      return (line.first() == line.last()
              ? ""
              : Numbers.format(units.lineLoad().fromInternal(line.first())) + " to ")
          + units.lineLoad().format(line.last(), 4);
    }
    return units.force().format(((LoadShape.Force) load.shapes().get(0)).force(), 4);
  }

  static String place(DrawnLoad load, Supports supports, BeamUnits units) {
    List<String> parts = new ArrayList<>();
    for (LoadShape shape : load.shapes()) {
      if (shape instanceof LoadShape.Line line) {
        parts.add(
            line.from() == 0 && line.to() == supports.length()
                ? "all along"
                : units.position(line.from()) + " to " + units.position(line.to()));
      } else if (shape instanceof LoadShape.Force force) {
        parts.add(
            "at "
                + units.position(force.at())
                + (supports.isOnSupport(force.at()) ? " (straight into the support)" : ""));
      } else if (shape instanceof LoadShape.EndMoments ends) {
        parts.add(
            "with end moments of "
                + units.moment().format(ends.left(), 4)
                + " and "
                + units.moment().format(ends.right(), 4));
      }
    }
    return String.join(", ", parts);
  }
}
