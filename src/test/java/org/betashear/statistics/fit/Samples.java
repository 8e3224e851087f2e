package org.betashear.statistics.fit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;

/** Made-up samples for the tests of fitting. */
final class Samples {
  static final double[] VALUES = {
    31.2, 35.9, 33.4, 41.8, 37.5, 29.6, 38.8, 36.1, 44.3, 34.7, 39.9, 32.8, 37.0, 40.6, 35.2, 42.9,
    30.9, 36.6, 38.1, 47.5
  };
  static final Observations PLAIN = Observations.of(VALUES);

  private Samples() {}

  /** The same values, every fourth a survivor and every third eight times as large. */
  static Observations mixed() {
    boolean[] survived = new boolean[VALUES.length];
    double[] links = new double[VALUES.length];
    for (int i = 0; i < links.length; i++) {
      survived[i] = i % 4 == 3;
      links[i] = i % 3 == 2 ? 8 : 1;
    }
    return Samples.of(VALUES, survived, links);
  }

  /** Weibull strengths of shape 8 and scale 1, stopped at the given value. */
  static Observations weibull(
      RandomGenerator random, int n, double stop, IntToDoubleFunction size) {
    double[] values = new double[n];
    boolean[] survived = new boolean[n];
    double[] links = new double[n];
    Arrays.setAll(links, size);
    for (int i = 0; i < n; i++) {
      double strength = Math.pow(random.nextExponential() / links[i], 1 / 8.0);
      survived[i] = strength > stop;
      values[i] = Math.min(strength, stop);
    }
    return Samples.of(values, survived, links);
  }

  static Observations of(double[] values, boolean[] survived, double[] links) {
    double[] uppers = new double[values.length];
    Arrays.setAll(uppers, i -> survived[i] ? Double.POSITIVE_INFINITY : values[i]);
    return Observations.between(values, uppers, links, Double.NEGATIVE_INFINITY);
  }
}
