package org.betashear.report.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.betashear.beam.drawing.DrawnLoad;
import org.betashear.beam.drawing.Traffic;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;
import org.betashear.units.BeamUnits;
import org.betashear.units.Numbers;

/** A load in words. */
final class LoadWording {
  private LoadWording() {}

  /** As it acts on the beam: "27.5 kN/m". */
  static String size(DrawnLoad load, BeamUnits units) {
    Traffic traffic = load.traffic();
    if (traffic != null) {
      return Numbers.format(traffic.inShear())
          + (traffic.inShear() == traffic.inBending()
              ? " of a lane"
              : " of a lane in shear, " + Numbers.format(traffic.inBending()) + " in bending");
    }
    if (load.shapes().get(0) instanceof LoadShape.Line line) {
      return (line.first() == line.last()
              ? ""
              : Numbers.format(units.lineLoad().fromInternal(line.first())) + " to ")
          + units.lineLoad().format(line.last(), 4);
    }
    return units.force().format(((LoadShape.Force) load.shapes().get(0)).force(), 4);
  }

  /** The axles and the lane load of a vehicle that has been placed. */
  static String standing(DrawnLoad placed, BeamUnits units) {
    return placed.shapes().stream()
        .map(
            shape ->
                shape instanceof LoadShape.Line line
                    ? units.lineLoad().format(line.first(), 3)
                        + " from "
                        + units.position(line.from())
                        + " to "
                        + units.position(line.to())
                    : units.force().format(((LoadShape.Force) shape).force(), 3)
                        + " at "
                        + units.position(((LoadShape.Force) shape).at()))
        .collect(Collectors.joining(", "));
  }

  static String place(DrawnLoad load, Supports supports, BeamUnits units) {
    if (load.traffic() != null) {
      return "both ways, at its worst for each section";
    }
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
