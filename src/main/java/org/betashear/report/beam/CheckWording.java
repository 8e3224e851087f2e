package org.betashear.report.beam;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.beam.callout.Links;
import org.betashear.beam.check.Mode;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.drawing.Layer;
import org.betashear.report.Digits;
import org.betashear.study.result.BeamResult;
import org.betashear.units.BeamUnits;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;

/** The code check in words. */
public record CheckWording(BeamUnits units) {
  public static final String ANCHORED =
      "A zone of bars is the length over which they are fully anchored, not their drawn length.";

  /** One that fails is never shown as 1.00. */
  public static String utilisation(BeamResult.Check check) {
    double used = check.utilisation();
    return !check.passes() && used < 1.005
        ? Digits.fixed(Math.ceil(1000 * used) / 1000, 3)
        : Digits.fixed(used, 2);
  }

  /** A clause: "fails its code check in bending". */
  public static String outcome(BeamResult beam) {
    String failed =
        beam.checks().entrySet().stream()
            .filter(check -> !check.getValue().passes())
            .map(Map.Entry::getKey)
            .collect(Collectors.joining(" and "));
    if (!failed.isEmpty()) {
      return "fails its code check in " + failed;
    }
    return beam.checks().containsKey(Mode.SHEAR.id())
        ? "passes its code check"
        : "passes its code check in bending, and has none in shear";
  }

  /** "194 of 270 kN at 0.55 m". */
  public String where(Mode mode, BeamResult.Check check) {
    Unit unit = units.effect(mode.dimension());
    return "%s of %s %s at %s%s"
        .formatted(
            Digits.significant(unit.fromInternal(check.effect()), 3),
            Digits.significant(unit.fromInternal(check.resistance()), 3),
            unit.symbol(),
            units.position(check.x()),
            check.crushing() ? ", where the web crushes" : "");
  }

  /** "shear at 0.55 m". */
  public String governs(BeamResult beam) {
    return beam.governs().mode().id()
        + " at "
        + units.position(beam.governs().x())
        + (beam.leading().isEmpty() ? "" : ", with " + beam.leading() + " leading");
  }

  /** How each callout was read, by its key. */
  public static Map<String, String> readings(DrawnBeam beam, UnitSystem system) {
    Function<Layer, String> bars =
        layer ->
            layer.bars().exist()
                ? "%s = %s, d = %s"
                    .formatted(
                        layer.bars().text(),
                        layer.bars().reading(system),
                        BeamUnits.of(system).size().format(layer.d(), 4))
                : "";
    Map<String, String> readings = new LinkedHashMap<>();
    readings.put("bottom", distinct(beam.bottom().each().map(bars)));
    readings.put("top", distinct(beam.top().each().map(bars)));
    readings.put(
        "links",
        beam.hasLinks()
            ? distinct(
                beam.links()
                    .each()
                    .filter(Links::exist)
                    .map(links -> links.text() + " = " + links.reading(system)))
            : "none");
    return readings;
  }

  public static boolean hasZonesOfBars(DrawnBeam beam) {
    return beam.bottom().all().size() > 1 || beam.top().all().size() > 1;
  }

  private static String distinct(Stream<String> readings) {
    return readings
        .filter(reading -> !reading.isEmpty())
        .distinct()
        .collect(Collectors.joining("; "));
  }
}
