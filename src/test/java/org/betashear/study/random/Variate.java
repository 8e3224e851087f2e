package org.betashear.study.random;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A random variable of a generated study: its entry, and its value at standard normal scores. The
 * values come from textbook formulas and Commons Math, and from nothing in the engine.
 *
 * @param count above 1 for the largest of so many values, and below −1 for the least
 */
record Variate(String entry, Scores value, double count) {
  static final NormalDistribution NORMAL = new NormalDistribution();

  /** The first score gives the value, and the others an unknown mean and sd. */
  interface Scores {
    double at(double own, double ofMean, double ofSd);
  }

  /** {@code lower} is a truncation, or NaN. */
  static Variate stated(
      String entry, String family, double mean, double cov, double lower, double count) {
    DoubleUnaryOperator quantile = quantile(family, mean, cov);
    double cut = Double.isNaN(lower) ? 0 : solve(quantile, lower, 1e-15, 1 - 1e-15);
    DoubleUnaryOperator table =
        tabulated(z -> quantile.applyAsDouble(inside(cut + (1 - cut) * ofExtreme(z, count))));
    return new Variate(entry, (own, ofMean, ofSd) -> table.applyAsDouble(own), count);
  }

  /**
   * Draws an sd and a mean from their posterior, and then the extreme of values that share them.
   */
  static Variate fromResults(String entry, double[] results, boolean logarithms, double count) {
    double[] x = Arrays.stream(results).map(r -> logarithms ? Math.log(r) : r).toArray();
    int n = x.length;
    double mean = StatUtils.mean(x);
    double squares = StatUtils.variance(x) * (n - 1);
    ChiSquaredDistribution chi = new ChiSquaredDistribution(n - 1, 1e-12);
    DoubleUnaryOperator lnSd =
        tabulated(z -> 0.5 * Math.log(squares / chi.inverseCumulativeProbability(ofExtreme(z, 1))));
    DoubleUnaryOperator extreme =
        tabulated(z -> NORMAL.inverseCumulativeProbability(ofExtreme(z, count)));
    return new Variate(
        entry,
        (own, ofMean, ofSd) -> {
          double sd = Math.exp(lnSd.applyAsDouble(ofSd));
          double value = mean + sd * (ofMean / Math.sqrt(n) + extreme.applyAsDouble(own));
          return logarithms ? Math.exp(value) : value;
        },
        count);
  }

  static Variate logStudent(String entry, double location, double scale, int dof) {
    var student = new org.apache.commons.math3.distribution.TDistribution(dof, 1e-12);
    DoubleUnaryOperator table =
        tabulated(z -> student.inverseCumulativeProbability(ofExtreme(z, 1)));
    return new Variate(
        entry, (own, ofMean, ofSd) -> Math.exp(location + scale * table.applyAsDouble(own)), 1);
  }

  private static double ofExtreme(double z, double count) {
    return inside(
        count > 0
            ? Math.pow(NORMAL.cumulativeProbability(z), 1 / count)
            : 1 - Math.pow(NORMAL.cumulativeProbability(-z), -1 / count));
  }

  private static double inside(double p) {
    return Math.max(1e-15, Math.min(1 - 1e-15, p));
  }

  private static DoubleUnaryOperator quantile(String family, double mean, double cov) {
    double sd = mean * cov;
    double gumbel = sd * Math.sqrt(6) / Math.PI;
    double lnVariance = Math.log(1 + cov * cov);
    double power = solve(Variate::covOfPower, cov, 0, family.equals("frechet") ? -0.49 : 5);
    double scale = mean / Gamma.gamma(1 + power);
    return switch (family) {
      case "normal" -> p -> mean + sd * NORMAL.inverseCumulativeProbability(p);
      case "lognormal" ->
          p ->
              mean
                  * Math.exp(
                      Math.sqrt(lnVariance) * NORMAL.inverseCumulativeProbability(p)
                          - lnVariance / 2);
      case "gumbel" -> p -> mean - gumbel * (Gamma.GAMMA + Math.log(-Math.log(p)));
      case "gumbel-min" -> p -> mean + gumbel * (Gamma.GAMMA + Math.log(-Math.log1p(-p)));
      case "weibull" -> p -> scale * Math.pow(-Math.log1p(-p), power);
      case "frechet" -> p -> scale * Math.pow(-Math.log(p), power);
      case "uniform" -> p -> mean + sd * Math.sqrt(12) * (p - 0.5);
      case "gamma" ->
          new GammaDistribution(1 / (cov * cov), sd * cov)::inverseCumulativeProbability;
      default -> throw new IllegalArgumentException(family);
    };
  }

  /** Of an exponential variable raised to a power. */
  private static double covOfPower(double power) {
    return Math.sqrt(Gamma.gamma(1 + 2 * power) / Math.pow(Gamma.gamma(1 + power), 2) - 1);
  }

  /** Where f, which rises on the way from one end to the other, has a value. */
  static double solve(DoubleUnaryOperator f, double value, double from, double to) {
    double below = from;
    double above = to;
    for (int i = 0; i < 40; i++) {
      double middle = (below + above) / 2;
      if (f.applyAsDouble(middle) < value) {
        below = middle;
      } else {
        above = middle;
      }
    }
    return below;
  }

  /** Straight lines between scores 0.02 apart, and level beyond 7. */
  private static DoubleUnaryOperator tabulated(DoubleUnaryOperator f) {
    double[] values = new double[702];
    Arrays.setAll(values, i -> f.applyAsDouble(0.02 * i - 7));
    return z -> {
      double place = Math.max(0, Math.min(700, (z + 7) / 0.02));
      int i = (int) place;
      return values[i] + (place - i) * (values[i + 1] - values[i]);
    };
  }

  /** The correlation of two variables' scores that gives their values a Pearson correlation. */
  static double scoreCorrelation(Variate a, Variate b, double pearson) {
    return solve(rho -> pearson(a, b, rho), pearson, -0.999, 0.999);
  }

  private static double pearson(Variate a, Variate b, double rho) {
    double[] sums = new double[6];
    for (double u = -6; u <= 6; u += 0.125) {
      for (double v = -6; v <= 6; v += 0.125) {
        double weight = Math.exp(-(u * u + v * v) / 2);
        double x = a.value.at(u, 0, 0);
        double y = b.value.at(rho * u + Math.sqrt(1 - rho * rho) * v, 0, 0);
        double[] terms = {1, x, y, x * x, y * y, x * y};
        Arrays.setAll(sums, i -> sums[i] + weight * terms[i]);
      }
    }
    return (sums[0] * sums[5] - sums[1] * sums[2])
        / Math.sqrt(
            (sums[0] * sums[3] - sums[1] * sums[1]) * (sums[0] * sums[4] - sums[2] * sums[2]));
  }
}
