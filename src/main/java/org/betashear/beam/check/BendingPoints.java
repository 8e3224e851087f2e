package org.betashear.beam.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.betashear.beam.callout.Links;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.drawing.Layer;
import org.betashear.beam.drawing.Zones;
import org.betashear.beam.statics.Supports;
import org.betashear.units.BeamUnits;

/**
 * Where bending is checked: along the spans, at each peak and on the supports' centres.
 *
 * @param shift over d, where the beam has links
 * @param divisions of each span
 */
public record BendingPoints(
    DrawnBeam beam, Envelope envelope, double shift, int divisions, BeamUnits units) {
  /** Rounding leaves this share of the largest moment at a pin. */
  private static final double NOISE = 1e-9;

  private static final double INSIDE = 1e-3;
  private static final int NARROWINGS = 40;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  public List<CheckPoint> all() {
    List<Double> sagging = places(1);
    List<Double> hogging = places(-1);
    double largest = Math.max(largest(sagging, 1), largest(hogging, -1));
    if (!(largest > 0)) {
      throw beam.missing("nothing bends this beam. Add loads, or leave self_weight on.");
    }
    List<CheckPoint> points = new ArrayList<>();
    for (int sign : new int[] {1, -1}) {
      for (Zones.Zone<Layer> zone : beam.bars(sign < 0).all()) {
        points.addAll(in(zone, sign, sign > 0 ? sagging : hogging, NOISE * largest));
      }
    }
    return points;
  }

  /** A zone takes the moments within a shift beyond its ends too. */
  private List<CheckPoint> in(Zones.Zone<Layer> zone, int sign, List<Double> places, double noise) {
    double from = Math.max(0, zone.from() - shiftAt(zone.from(), zone, sign));
    double to = Math.min(beam.supports().length(), zone.to() + shiftAt(zone.to(), zone, sign));
    Set<Double> within = new TreeSet<>(List.of(from, to));
    places.stream().filter(x -> x > from && x < to).forEach(within::add);
    Steel steel = new Steel(sign < 0, zone.steel(), Links.NONE);
    List<CheckPoint> points = new ArrayList<>();
    for (double x : within) {
      Factored moment = envelope.at(Mode.BENDING, x, sign);
      if (moment.value() > noise) {
        points.add(
            new CheckPoint(
                Mode.BENDING,
                Math.max(zone.from(), Math.min(zone.to(), x)),
                sign,
                steel,
                moment,
                0,
                false));
      }
    }
    if (!zone.steel().bars().exist() && !points.isEmpty()) {
      CheckPoint worst =
          Collections.max(points, Comparator.comparingDouble(point -> point.effect().value()));
      throw zone.missing(
          "the beam %s by %s at %s%s, and has no %s bars there. Give them under `%s`, if only those that hold the links.",
          sign < 0 ? "hogs" : "sags",
          units.moment().format(worst.effect().value(), 3),
          units.position(worst.x()),
          beam.bars(sign < 0).all().size() > 1 ? " or within the shift of it" : "",
          sign < 0 ? "top" : "bottom",
          sign < 0 ? "top" : "bottom");
    }
    return points;
  }

  private double shiftAt(double x, Zones.Zone<Layer> zone, int sign) {
    double d =
        zone.steel().bars().exist()
            ? zone.steel().d()
            : beam.bars(sign < 0).between(x - 1, x + 1).mapToDouble(Layer::d).min().orElseThrow();
    return beam.links().between(x - 1, x + 1).anyMatch(Links::exist) ? shift * d : d;
  }

  private double largest(List<Double> places, int sign) {
    return places.stream().mapToDouble(x -> moment(x, sign)).max().orElseThrow();
  }

  private List<Double> places(int sign) {
    Supports supports = beam.supports();
    TreeSet<Double> places = new TreeSet<>(beam.pointLoads());
    for (int span = 0; span < supports.spans(); span++) {
      for (int i = 0; i < divisions; i++) {
        places.add(supports.joint(span) + supports.span(span) * i / divisions);
      }
    }
    places.add(supports.length());
    for (Zones.Zone<Links> zone : beam.links().all()) {
      // Bars corrode where there are no links, however short that stretch is.
      if (beam.hasLinks() && !zone.steel().exist()) {
        places.addAll(
            List.of(
                Math.min(zone.from() + INSIDE, zone.to()),
                Math.max(zone.to() - INSIDE, zone.from())));
      }
    }
    List<Double> even = List.copyOf(places);
    double[] moments = even.stream().mapToDouble(x -> moment(x, sign)).toArray();
    for (int i = 0; i < moments.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(moments.length - 1, i + 1);
      if (moments[i] > 0 && moments[i] >= moments[before] && moments[i] >= moments[after]) {
        double peak = peak(even.get(before), even.get(after), sign);
        if (moment(peak, sign) > moments[i] * (1 + NOISE)) {
          places.add(peak);
        }
      }
    }
    return List.copyOf(places);
  }

  /** By golden sections, which a kink does not mislead. */
  private double peak(double from, double to, int sign) {
    double low = from;
    double high = to;
    for (int i = 0; i < NARROWINGS; i++) {
      double step = GOLDEN * (high - low);
      if (moment(high - step, sign) < moment(low + step, sign)) {
        low = high - step;
      } else {
        high = low + step;
      }
    }
    return (low + high) / 2;
  }

  private double moment(double x, int sign) {
    return envelope.at(Mode.BENDING, x, sign).value();
  }
}
