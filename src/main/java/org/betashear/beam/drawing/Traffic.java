package org.betashear.beam.drawing;

import java.util.List;
import org.betashear.beam.callout.Constants;
import org.betashear.input.Node;
import org.betashear.units.Dimension;

/** A vehicle, and the lanes of it that this beam carries in shear and in bending. */
public record Traffic(Vehicle vehicle, double inShear, double inBending) {
  private static final double MOST_LANES = 10;

  static Traffic read(Node.Mapping load, Constants constants) {
    for (String key : List.of("load", "from", "to", "at", "end_moments")) {
      if (load.has(key)) {
        throw load.require(key)
            .conflict(
                "a vehicle drives over the whole beam, so %s does not go with it. Remove it, or make it a load of its own.",
                key);
      }
    }
    Vehicle vehicle = Vehicles.read(load.require("vehicle"), constants);
    Node share = load.find("share").orElse(new Node.Scalar(load.place(), "1"));
    if (share instanceof Node.Mapping modes) {
      modes.allowOnly(List.of("shear", "bending"));
      return new Traffic(
          vehicle,
          lanes(modes.require("shear"), constants),
          lanes(modes.require("bending"), constants));
    }
    return new Traffic(vehicle, lanes(share, constants), lanes(share, constants));
  }

  private static double lanes(Node node, Constants constants) {
    double lanes = constants.of(node, Dimension.NONE);
    if (lanes < 0 || lanes > MOST_LANES) {
      throw node.badValue(
          "share is the lanes that this beam carries, from 0 to 10. For per cent, write the % sign.");
    }
    return lanes;
  }

  Traffic times(double factor) {
    return new Traffic(vehicle, factor * inShear, factor * inBending);
  }
}
