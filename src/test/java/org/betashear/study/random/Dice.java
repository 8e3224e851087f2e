package org.betashear.study.random;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.SplittableRandom;

/** The choices of one generated study. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed) {
    random = new SplittableRandom(seed);
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** With three digits, so that the study can be read. */
  double between(double low, double high) {
    return rounded(random.nextDouble(low, high));
  }

  double around(double median, double cov) {
    return rounded(median * Math.exp(cov * random.nextGaussian()));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  @SafeVarargs
  final <T> T oneOf(T... choices) {
    return choices[below(choices.length)];
  }

  static double rounded(double value) {
    return new BigDecimal(value).round(new MathContext(3)).doubleValue();
  }
}
