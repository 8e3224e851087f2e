package org.betashear.statistics.validation;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.interval.BinomialConfidenceInterval;
import org.apache.commons.statistics.interval.Interval;

/**
 * How tests compare with their calculated strengths.
 *
 * @param cov with n − 1
 * @param unsafe the share of tests that failed below the calculated strength
 * @param b EN 1990 D8: the least-squares slope of test against calculated, through the origin
 * @param vDelta EN 1990 D8: the CoV of the errors about that line
 */
public record RatioStatistics(
    int n,
    IntervalEstimate mean,
    IntervalEstimate cov,
    double min,
    double max,
    IntervalEstimate p05,
    IntervalEstimate p50,
    IntervalEstimate p95,
    IntervalEstimate unsafe,
    IntervalEstimate b,
    IntervalEstimate vDelta) {

  /** Of one or more pairs, all above 0. */
  public static RatioStatistics of(double[] tested, double[] calculated) {
    int n = tested.length;
    double[] ratios = new double[n];
    Arrays.setAll(ratios, i -> tested[i] / calculated[i]);
    Arrays.sort(ratios);
    double mean = StatUtils.mean(ratios);
    double sd = n < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(ratios, mean));
    return new RatioStatistics(
        n,
        IntervalEstimate.around(mean, sd / Math.sqrt(n), n - 1),
        cov(ratios, mean, sd),
        ratios[0],
        ratios[n - 1],
        fractile(ratios, 0.05),
        fractile(ratios, 0.5),
        fractile(ratios, 0.95),
        unsafe(ratios),
        slope(tested, calculated),
        errorCov(ratios));
  }

  /**
   * The delta method on ln CoV. Its variance comes from the ratios' own moments, since they are
   * often skewed, but is at least a normal sample's, since few ratios understate their moments.
   */
  private static IntervalEstimate cov(double[] ratios, double mean, double sd) {
    double cov = sd / mean;
    if (!(sd > 0)) {
      return IntervalEstimate.unbounded(cov);
    }
    double[] influences =
        Arrays.stream(ratios)
            .map(ratio -> (ratio - mean) / sd)
            .map(z -> z * z / 2 - cov * z)
            .toArray();
    int dof = ratios.length - 1;
    double variance = Math.max(0.5 + cov * cov, StatUtils.variance(influences)) / dof;
    IntervalEstimate logarithm = IntervalEstimate.around(Math.log(cov), Math.sqrt(variance), dof);
    return new IntervalEstimate(cov, Math.exp(logarithm.lower()), Math.exp(logarithm.upper()));
  }

  /**
   * Interpolated as a spreadsheet does. The interval, of order statistics, assumes no distribution.
   */
  private static IntervalEstimate fractile(double[] sorted, double p) {
    int n = sorted.length;
    double rank = p * (n - 1);
    int below = (int) rank;
    double value =
        sorted[below] + (rank - below) * (sorted[Math.min(below + 1, n - 1)] - sorted[below]);
    BinomialDistribution count = BinomialDistribution.of(n, p);
    int first = count.inverseCumulativeProbability(IntervalEstimate.TAIL) - 1;
    int last = count.inverseSurvivalProbability(IntervalEstimate.TAIL);
    return new IntervalEstimate(
        value,
        first < 0 ? Double.NEGATIVE_INFINITY : sorted[first],
        last >= n ? Double.POSITIVE_INFINITY : sorted[last]);
  }

  private static IntervalEstimate unsafe(double[] ratios) {
    int count = (int) Arrays.stream(ratios).filter(ratio -> ratio < 1).count();
    Interval exact =
        BinomialConfidenceInterval.CLOPPER_PEARSON.fromErrorRate(
            ratios.length, count, 2 * IntervalEstimate.TAIL);
    return new IntervalEstimate(
        (double) count / ratios.length, exact.getLowerBound(), exact.getUpperBound());
  }

  /**
   * The errors grow with the strength and a few large beams decide b: hence the jackknife (HC3).
   */
  private static IntervalEstimate slope(double[] tested, double[] calculated) {
    double squares = StatUtils.sumSq(calculated);
    double products = 0;
    for (int i = 0; i < tested.length; i++) {
      products += tested[i] * calculated[i];
    }
    double b = products / squares;
    double variance = 0;
    for (int i = 0; i < tested.length; i++) {
      double change =
          calculated[i]
              * (tested[i] - b * calculated[i])
              / (squares - calculated[i] * calculated[i]);
      variance += change * change;
    }
    return IntervalEstimate.around(b, Math.sqrt(variance), tested.length - 1);
  }

  /** The annex takes the errors as lognormal, which gives the chi-squared interval. */
  private static IntervalEstimate errorCov(double[] ratios) {
    int dof = ratios.length - 1;
    if (dof < 1) {
      return IntervalEstimate.unbounded(Double.NaN);
    }
    double variance = StatUtils.variance(Arrays.stream(ratios).map(Math::log).toArray());
    ChiSquaredDistribution chi = ChiSquaredDistribution.of(dof);
    return new IntervalEstimate(
        Math.sqrt(Math.expm1(variance)),
        Math.sqrt(
            Math.expm1(dof * variance / chi.inverseSurvivalProbability(IntervalEstimate.TAIL))),
        Math.sqrt(
            Math.expm1(dof * variance / chi.inverseCumulativeProbability(IntervalEstimate.TAIL))));
  }
}
