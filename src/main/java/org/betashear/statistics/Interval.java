package org.betashear.statistics;

/** A two-sided 95 % confidence interval. An open end is infinite. */
public record Interval(double lower, double upper) {
  /** Standard errors in half of one. */
  public static final double Z95 = 1.96;
}
