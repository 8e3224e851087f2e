package org.betashear.beam.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.drawing.DrawnLoad;
import org.betashear.beam.drawing.Traffic;
import org.betashear.beam.statics.InternalForces;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;

/** The worst shear and moment that a beam's loads can cause at each place. */
public final class Envelope {
  /** Loads of one action that are put on and taken off together. */
  private record Patch(int action, InternalForces forces) {}

  /**
   * Spread loads of one action and sign share a patch, so that typing one in parts changes nothing.
   */
  private record SpanKey(int action, int span, boolean downward) {}

  private final DrawnBeam beam;
  private final Factoring factoring;
  private final List<Patch> patches = new ArrayList<>();
  private final List<DrawnLoad> vehicles = new ArrayList<>();
  private final Map<Query, List<Patch>> driven = new ConcurrentHashMap<>();
  private final Placements placements;

  private record Query(Mode mode, double x, int sign) {}

  public Envelope(DrawnBeam beam, Factoring factoring, Placements placements) {
    this.beam = beam;
    this.factoring = factoring;
    this.placements = placements;
    Map<SpanKey, List<LoadShape>> spread = new LinkedHashMap<>();
    for (DrawnLoad load : beam.loads()) {
      if (isPermanent(load.action())) {
        add(load.action(), load.shapes());
      } else if (load.traffic() != null) {
        vehicles.add(load);
      } else if (load.line().isPresent()) {
        bySpan(load, load.line().get(), spread);
      } else if (load.shapes().stream().anyMatch(LoadShape.EndMoments.class::isInstance)) {
        add(load.action(), load.shapes());
      } else {
        load.shapes().forEach(force -> add(load.action(), List.of(force)));
      }
    }
    spread.forEach((key, shapes) -> add(key.action, shapes));
  }

  /** {@code sign} is 1 for sagging, or for a shear under which the moment rises; else −1. */
  public Factored at(Mode mode, double x, int sign) {
    double[] effects = new double[beam.actions().size()];
    for (Patch patch : patches(mode, x, sign)) {
      double effect = sign * (mode == Mode.SHEAR ? patch.forces.shear(x) : patch.forces.moment(x));
      effects[patch.action] += isPermanent(patch.action) ? effect : Math.max(0, effect);
    }
    return factoring.worst(Arrays.stream(effects).boxed().toList());
  }

  /** The factored moment under the arrangement that gives this shear. */
  double momentWith(Factored shear, double x, int sign) {
    double moment = 0;
    for (Patch patch : patches(Mode.SHEAR, x, sign)) {
      if (isPermanent(patch.action) || sign * patch.forces.shear(x) > 0) {
        moment += shear.factors().get(patch.action) * patch.forces.moment(x);
      }
    }
    return moment;
  }

  /** A load where it does most harm to a section. Only a vehicle moves. */
  public DrawnLoad placed(DrawnLoad load, Mode mode, double x, int sign) {
    Traffic traffic = load.traffic();
    if (traffic == null) {
      return load;
    }

    double share = mode == Mode.SHEAR ? traffic.inShear() : traffic.inBending();
    return load.as(
        placements.worst(beam.supports(), traffic.vehicle(), mode, x, sign).stream()
            .map(shape -> shape.times(share))
            .toList());
  }

  private List<Patch> patches(Mode mode, double x, int sign) {
    return vehicles.isEmpty()
        ? patches
        : driven.computeIfAbsent(
            new Query(mode, x, sign),
            key ->
                Stream.concat(
                        patches.stream(),
                        vehicles.stream()
                            .map(
                                load ->
                                    new Patch(
                                        load.action(),
                                        new InternalForces(
                                            beam.supports(),
                                            placed(load, mode, x, sign).shapes()))))
                    .toList());
  }

  private void bySpan(DrawnLoad load, LoadShape.Line line, Map<SpanKey, List<LoadShape>> spread) {
    Supports supports = beam.supports();
    List<List<LoadShape>> covered = new ArrayList<>();
    for (int span = 0; span < supports.spans(); span++) {
      LoadShape.Line part =
          line.within(supports.joint(span), supports.joint(span + 1)).orElse(null);
      if (part != null) {
        List<LoadShape> shapes =
            spread.computeIfAbsent(
                new SpanKey(load.action(), span, part.first() + part.last() >= 0),
                key -> new ArrayList<>());
        shapes.add(part);
        covered.add(shapes);
      }
    }
    for (LoadShape shape : load.shapes()) {
      if (shape instanceof LoadShape.EndMoments ends) {
        covered.get(0).add(new LoadShape.EndMoments(ends.left(), 0));
        covered.get(covered.size() - 1).add(new LoadShape.EndMoments(0, ends.right()));
      }
    }
  }

  private void add(int action, List<LoadShape> shapes) {
    patches.add(new Patch(action, new InternalForces(beam.supports(), shapes)));
  }

  private boolean isPermanent(int action) {
    return beam.actions().get(action).isPermanent();
  }
}
