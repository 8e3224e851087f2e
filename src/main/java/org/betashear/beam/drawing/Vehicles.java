package org.betashear.beam.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betashear.beam.callout.Constants;
import org.betashear.beam.drawing.Vehicle.Arrangement;
import org.betashear.beam.drawing.Vehicle.Axle;
import org.betashear.beam.drawing.Vehicle.Serves;
import org.betashear.beam.drawing.Vehicle.Trailer;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Units;

/** Reads a load's {@code vehicle}. docs/bridges.md gives the sources of the codes' own. */
public final class Vehicles {
  public static final int MOST_AXLES = 40;

  private static final double KIP = Units.of("kip").factor();
  private static final double FOOT = Units.of("ft").factor();
  private static final double US_LANE = 0.64 * KIP / FOOT;
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final List<Vehicle> CODES = List.of(hl93(), hs20(), lm1());

  private Vehicles() {}

  /** As the basis spells it, if the value names a code's vehicle. */
  static Optional<String> codeName(Node node) {
    return code(node).map(Vehicle::name);
  }

  static Vehicle read(Node node, Constants constants) {
    if (!(node instanceof Node.Mapping keys)) {
      return code(node)
          .orElseThrow(
              () ->
                  node.unknown(
                      "%s is no code vehicle. Use HL-93, HS20 or LM1, or give yours as {axles: [80 kN, 120 kN], spacings: [4 m]}.",
                      Spelling.excerpt(node.text())));
    }
    keys.allowOnly(List.of("axles", "spacings", "lane", "impact"));
    List<Node> forces = keys.require("axles").items();
    List<Node> spacings = keys.find("spacings").map(Node::items).orElse(List.of());
    if (forces.isEmpty() || forces.size() > MOST_AXLES) {
      throw keys.require("axles")
          .overLimit(
              "a vehicle has from 1 to the limit of %s axles. List their loads.", MOST_AXLES);
    }
    if (spacings.size() != forces.size() - 1) {
      throw keys.placeOf("spacings")
          .conflict(
              "for %s give %s, each from one axle to the next, and not %s. Check both lists.",
              Numbers.count(forces.size(), "axle"),
              Numbers.count(forces.size() - 1L, "spacing"),
              spacings.size());
    }
    double impact =
        keys.find("impact").map(share -> constants.of(share, Dimension.NONE)).orElse(0.0);
    if (impact < 0 || impact >= 1) {
      throw keys.require("impact")
          .badValue(
              "impact is the share that is added to the axles, from 0 to under 100 %. For a factor of 1.3, write 30 %.");
    }
    double lane =
        keys.find("lane").map(load -> constants.of(load, Dimension.LINE_LOAD)).orElse(0.0);
    if (lane < 0) {
      throw keys.require("lane").badValue("a lane load cannot be negative. Check its sign.");
    }
    List<Axle> axles = new ArrayList<>();
    for (int i = 0; i < forces.size(); i++) {
      double behind =
          i == 0
              ? 0
              : axles.get(i - 1).behind()
                  + constants.positive(spacings.get(i - 1), Dimension.LENGTH);
      axles.add(
          new Axle(behind, (1 + impact) * constants.positive(forces.get(i), Dimension.FORCE)));
    }
    return new Vehicle(
        Numbers.count(axles.size(), "axle"),
        List.of(new Arrangement(Serves.ALL, List.copyOf(axles), null, lane, false)));
  }

  private static Optional<Vehicle> code(Node node) {
    String name = node instanceof Node.Scalar scalar ? scalar.value().replaceAll("[\\s-]", "") : "";
    return CODES.stream()
        .filter(vehicle -> vehicle.name().replace("-", "").equalsIgnoreCase(name))
        .findFirst();
  }

  private static Vehicle hl93() {
    double kip = 1.33 * KIP;
    List<Axle> truck =
        List.of(
            new Axle(0, 0.9 * 8 * kip),
            new Axle(14 * FOOT, 0.9 * 32 * kip),
            new Axle(28 * FOOT, 0.9 * 32 * kip));
    return new Vehicle(
        "HL-93",
        List.of(
            truck(kip, US_LANE, true),
            new Arrangement(
                Serves.ALL,
                List.of(new Axle(0, 25 * kip), new Axle(4 * FOOT, 25 * kip)),
                null,
                US_LANE,
                true),
            new Arrangement(
                Serves.HOGGING,
                truck,
                new Trailer(truck, 50 * FOOT, ANY, false),
                0.9 * US_LANE,
                true)));
  }

  private static Vehicle hs20() {
    double kip = 1.3 * KIP;
    List<Axle> rider = List.of(new Axle(0, 18 * kip));
    return new Vehicle(
        "HS20",
        List.of(
            truck(kip, 0, false),
            new Arrangement(
                Serves.SHEAR, List.of(new Axle(0, 26 * kip)), null, 1.3 * US_LANE, false),
            new Arrangement(Serves.MOMENT, rider, null, 1.3 * US_LANE, false),
            new Arrangement(
                Serves.HOGGING, rider, new Trailer(rider, 0, ANY, true), 1.3 * US_LANE, false)));
  }

  private static Arrangement truck(double kip, double lane, boolean dropsRelief) {
    return new Arrangement(
        Serves.ALL,
        List.of(new Axle(0, 8 * kip), new Axle(14 * FOOT, 32 * kip)),
        new Trailer(List.of(new Axle(0, 32 * kip)), 14 * FOOT, 30 * FOOT, false),
        lane,
        dropsRelief);
  }

  /** Lane 1: 9 kN/m2 on 3 m. */
  private static Vehicle lm1() {
    return new Vehicle(
        "LM1",
        List.of(
            new Arrangement(
                Serves.ALL, List.of(new Axle(0, 300e3), new Axle(1200, 300e3)), null, 27, false)));
  }
}
