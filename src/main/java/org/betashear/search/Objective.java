package org.betashear.search;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** What a calibration minimises: the weighted mean penalty of the situations that have a β. */
public final class Objective {
  private final double[] weights;
  private final int loadCases;
  private final double target;
  private final Penalty penalty;

  /** Each run of {@code loadCases} situations is one structure, whose lowest β alone counts. */
  public Objective(double[] weights, int loadCases, double target, Penalty penalty) {
    this.weights = weights.clone();
    this.loadCases = loadCases;
    this.target = target;
    this.penalty = penalty;
  }

  /** The weight with which each situation counts; 0 where a β of its structure is unknown. */
  public double[] counted(double[] betas) {
    double[] counted = new double[weights.length];
    for (int first = 0; first < weights.length; first += loadCases) {
      int lowest = first;
      boolean known = true;
      for (int i = first; i < first + loadCases; i++) {
        known &= !Double.isNaN(betas[i]);
        lowest = betas[i] < betas[lowest] ? i : lowest;
      }
      counted[lowest] = known && Double.isFinite(betas[lowest]) ? weights[lowest] : 0;
    }
    return counted;
  }

  /** NaN if nothing counts. */
  public double meanPenalty(double[] betas) {
    return mean(betas, beta -> penalty.of(beta - target));
  }

  /** Compared over the same situations, so that losing a bad one is no gain. */
  boolean improves(double[] trial, double[] present) {
    double[] mine = trial.clone();
    double[] theirs = present.clone();
    for (int i = 0; i < mine.length; i++) {
      if (!Double.isFinite(mine[i] + theirs[i])) {
        mine[i] = Double.NaN;
        theirs[i] = Double.NaN;
      }
    }
    return 2 * total(counted(mine)) > total(counted(present))
        && meanPenalty(mine) < meanPenalty(theirs);
  }

  double slope(double beta) {
    return penalty.slope(beta - target);
  }

  double curvature(double beta) {
    return penalty.curvature(beta - target);
  }

  private double mean(double[] betas, DoubleUnaryOperator of) {
    double[] counted = counted(betas);
    double sum = 0;
    for (int i = 0; i < counted.length; i++) {
      sum += counted[i] > 0 ? counted[i] * of.applyAsDouble(betas[i]) : 0;
    }
    return sum / total(counted);
  }

  private static double total(double[] values) {
    return Arrays.stream(values).sum();
  }
}
