package org.betashear.statistics.fit;

import java.util.ArrayList;
import java.util.List;
import org.betashear.probability.Brent;

/**
 * The edge of a likelihood region, found spread by spread. Rays from the best law would miss the
 * long, bent ridge that a sample has when its weak specimens were not seen.
 */
record SlicedOutline(Observations sample, double floor) {
  private static final int SLICES_A_SIDE = 24;
  private static final double STEP = 0.1;

  /** A region that reaches a spread e⁴ times the best, or as much below it, counts as open. */
  private static final int MOST_STEPS = 40;

  private static final double REACH = 30;

  /** Empty if the region is open. */
  List<LikelihoodModel> around(LikelihoodModel best) {
    List<LikelihoodModel> edge = new ArrayList<>();
    for (int direction : new int[] {-1, 1}) {
      double end = end(best, direction * STEP);
      if (Double.isNaN(end)) {
        return List.of();
      }
      LikelihoodModel ridge = best;
      double previous = 0;
      for (int slice = 0; slice < SLICES_A_SIDE; slice++) {
        double narrowing = end * Math.sin(Math.PI / 2 * slice / SLICES_A_SIDE);
        ridge = onRidge(ridge, narrowing - previous);
        previous = narrowing;
        if (height(ridge) > 0) {
          edge.add(LikelihoodRegion.reach(ridge, sample, floor, 0.25, 0));
          edge.add(LikelihoodRegion.reach(ridge, sample, floor, -0.25, 0));
        }
      }
      edge.add(onRidge(ridge, end - previous));
    }
    return edge.stream().allMatch(law -> Math.abs(height(law)) < 0.01) ? edge : List.of();
  }

  /** The narrowing at which the ridge sinks to the floor; NaN if it does not. */
  private double end(LikelihoodModel best, double step) {
    LikelihoodModel ridge = best;
    for (int i = 0; i < MOST_STEPS; i++) {
      LikelihoodModel inside = ridge;
      ridge = onRidge(inside, step);
      if (height(ridge) <= 0) {
        return i * step
            + Brent.FIT.root(
                part -> part == 0 ? height(inside) : height(onRidge(inside, part)), 0, step);
      }
    }
    return Double.NaN;
  }

  private LikelihoodModel onRidge(LikelihoodModel near, double narrowing) {
    return near.moved(
        Brent.maximum(along -> height(near.moved(along, narrowing)), -REACH, REACH), narrowing);
  }

  private double height(LikelihoodModel law) {
    double above = law.lnLikelihood(sample) - floor;
    return above > -1e12 && above < Double.POSITIVE_INFINITY ? above : -1e12;
  }
}
