package org.betashear.statistics.validation;

import org.apache.commons.statistics.distribution.TDistribution;

/** A statistic with its two-sided 95 % interval. An end that the data cannot fix is not finite. */
public record IntervalEstimate(double value, double lower, double upper) {
  /** The share of each tail that lies outside an interval. */
  static final double TAIL = 0.025;

  static IntervalEstimate unbounded(double value) {
    return new IntervalEstimate(value, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** By Student's t. */
  public static IntervalEstimate around(double value, double standardError, int dof) {
    if (dof < 1) {
      return unbounded(value);
    }
    double half = TDistribution.of(dof).inverseSurvivalProbability(TAIL) * standardError;
    return new IntervalEstimate(value, value - half, value + half);
  }
}
