package org.betashear.beam.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.beam.drawing.Vehicle;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;

/**
 * Drives a vehicle both ways over one influence line, which is positive where a force is adverse.
 */
final class WorstPosition {
  /** Steps of the shortest span. Between them a smooth peak is less than 0.05 % higher. */
  private static final int STEPS = 60;

  private static final int MOST_STEPS = 1500;
  private static final int LANE_STEPS = 24;

  /** To either side of the section, in mm. */
  private static final double BESIDE = 1e-6;

  private record Stop(double place, int direction, double effect) {}

  private record Found(double effect, List<LoadShape> axles) {
    static final Found NONE = new Found(0, List.of());
  }

  private final Supports supports;
  private final double x;
  private final DoubleUnaryOperator line;
  private final List<double[]> adverse = new ArrayList<>();
  private double adverseArea;

  WorstPosition(Supports supports, double x, DoubleUnaryOperator line) {
    this.supports = supports;
    this.x = x;
    this.line = line;
    findAdverseParts();
  }

  /** One lane of the worst of these arrangements, as loads that stand still. */
  List<LoadShape> of(List<Vehicle.Arrangement> arrangements) {
    List<LoadShape> worst = List.of();
    double most = 0;
    for (Vehicle.Arrangement one : arrangements) {
      Found found = worse(drive(one, 1), drive(one, -1));
      double effect = found.effect + one.lane() * adverseArea;
      if (effect > most) {
        most = effect;
        worst =
            Stream.concat(
                    found.axles.stream(),
                    adverse.stream()
                        .filter(part -> one.lane() > 0)
                        .map(part -> new LoadShape.Line(part[0], part[1], one.lane(), one.lane())))
                .toList();
      }
    }
    return worst;
  }

  private Found drive(Vehicle.Arrangement one, int direction) {
    Vehicle.Trailer trailer = one.trailer();
    if (trailer == null) {
      return rigid(one.axles(), direction, one.dropsRelief());
    }
    double length = one.axles().get(one.axles().size() - 1).behind();
    Found worst = Found.NONE;
    for (double gap : new double[] {trailer.leastGap(), trailer.mostGap()}) {
      if (Double.isFinite(gap) && !trailer.inOtherSpan()) {
        Stream<Vehicle.Axle> rear =
            trailer.axles().stream()
                .map(axle -> new Vehicle.Axle(length + gap + axle.behind(), axle.force()));
        worst =
            worse(
                worst,
                rigid(
                    Stream.concat(one.axles().stream(), rear).toList(),
                    direction,
                    one.dropsRelief()));
      }
    }
    // Between those gaps each group finds its own worst place. Both lists have their worst first.
    List<Stop> rears = stops(trailer.axles(), direction, one.dropsRelief());
    for (Stop front : stops(one.axles(), direction, one.dropsRelief())) {
      for (int i = 0; i < rears.size() && front.effect + rears.get(i).effect > worst.effect; i++) {
        Stop rear = rears.get(i);
        double gap = direction * (rear.place - front.place) - length;
        if (gap >= trailer.leastGap()
            && gap <= trailer.mostGap()
            && !(trailer.inOtherSpan()
                && supports.spanAt(front.place) == supports.spanAt(rear.place))) {
          worst =
              new Found(
                  front.effect + rear.effect,
                  Stream.concat(
                          forces(one.axles(), front, one.dropsRelief()).stream(),
                          forces(trailer.axles(), rear, one.dropsRelief()).stream())
                      .toList());
        }
      }
    }
    return worst;
  }

  private Found rigid(List<Vehicle.Axle> axles, int direction, boolean dropsRelief) {
    return places(axles, direction)
        .mapToObj(place -> stop(axles, place, direction, dropsRelief))
        .max(Comparator.comparingDouble(Stop::effect))
        .map(stop -> new Found(stop.effect, forces(axles, stop, dropsRelief)))
        .orElseThrow();
  }

  private List<Stop> stops(List<Vehicle.Axle> axles, int direction, boolean dropsRelief) {
    return places(axles, direction)
        .mapToObj(place -> stop(axles, place, direction, dropsRelief))
        .filter(stop -> stop.effect > 0)
        .sorted(Comparator.comparingDouble(stop -> -stop.effect))
        .toList();
  }

  /** Of the first axle: even steps, and each axle at the section and at each end. */
  private DoubleStream places(List<Vehicle.Axle> axles, int direction) {
    double length = axles.get(axles.size() - 1).behind();
    double shortest =
        IntStream.range(0, supports.spans())
            .filter(span -> supports.spans() == 1 || !supports.isCantilever(span))
            .mapToDouble(supports::span)
            .min()
            .orElse(supports.length());
    int steps =
        (int) Math.min(MOST_STEPS, Math.ceil(STEPS * (supports.length() + length) / shortest));
    double start = direction > 0 ? -length : 0;
    return DoubleStream.concat(
        IntStream.rangeClosed(0, steps)
            .mapToDouble(i -> start + (supports.length() + length) * i / steps),
        axles.stream()
            .flatMapToDouble(
                axle ->
                    DoubleStream.of(
                            x - BESIDE,
                            x + BESIDE,
                            -BESIDE,
                            BESIDE,
                            supports.length() - BESIDE,
                            supports.length() + BESIDE)
                        .map(at -> at - direction * axle.behind())));
  }

  private Stop stop(List<Vehicle.Axle> axles, double place, int direction, boolean dropsRelief) {
    double sum = 0;
    for (Vehicle.Axle axle : axles) {
      double effect = axle.force() * line.applyAsDouble(place + direction * axle.behind());
      sum += dropsRelief ? Math.max(0, effect) : effect;
    }
    return new Stop(place, direction, sum);
  }

  private List<LoadShape> forces(List<Vehicle.Axle> axles, Stop stop, boolean dropsRelief) {
    List<LoadShape> forces = new ArrayList<>();
    for (Vehicle.Axle axle : axles) {
      double at = stop.place + stop.direction * axle.behind();
      if (at >= 0 && at <= supports.length() && (!dropsRelief || line.applyAsDouble(at) > 0)) {
        forces.add(new LoadShape.Force(at, axle.force()));
      }
    }
    return forces;
  }

  private static Found worse(Found first, Found second) {
    return second.effect > first.effect ? second : first;
  }

  private void findAdverseParts() {
    TreeSet<Double> cuts = new TreeSet<>(List.of(x, supports.length()));
    for (int span = 0; span < supports.spans(); span++) {
      for (int i = 0; i < LANE_STEPS; i++) {
        cuts.add(supports.joint(span) + supports.span(span) * i / LANE_STEPS);
      }
    }
    double from = 0;
    for (double to : cuts.tailSet(0.0, false)) {
      // A little inside, since the line jumps at the section and is 0 on a support.
      double inset = 1e-3 * (to - from);
      double left = line.applyAsDouble(from + inset);
      double right = line.applyAsDouble(to - inset);
      double crossing = from + (to - from) * left / (left - right);
      if (left > 0 || right > 0) {
        addAdverse(left > 0 ? from : crossing, right > 0 ? to : crossing);
      }
      from = to;
    }
  }

  private void addAdverse(double from, double to) {
    if (!(to > from)) {
      return;
    }
    adverseArea += new LoadShape.Line(from, to, 1, 1).sum(from, to, line);
    if (!adverse.isEmpty() && adverse.get(adverse.size() - 1)[1] == from) {
      adverse.get(adverse.size() - 1)[1] = to;
    } else {
      adverse.add(new double[] {from, to});
    }
  }
}
