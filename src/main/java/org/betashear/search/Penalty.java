package org.betashear.search;

/** The cost of x = β − target in one situation. */
public enum Penalty {
  SQUARED,
  /** Lind's form, which weighs a shortfall more than an excess. */
  ASYMMETRIC;

  private static final double K = 4.35;

  double of(double x) {
    return this == SQUARED ? x * x : K * x + StrictMath.expm1(-K * x);
  }

  double slope(double x) {
    return this == SQUARED ? 2 * x : -K * StrictMath.expm1(-K * x);
  }

  double curvature(double x) {
    return this == SQUARED ? 2 : K * K * StrictMath.exp(-K * x);
  }
}
