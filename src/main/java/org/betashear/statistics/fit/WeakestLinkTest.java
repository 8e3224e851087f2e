package org.betashear.statistics.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.betashear.probability.Brent;

/**
 * A likelihood-ratio test of whether one distribution and the weakest-link law explain specimens of
 * several sizes. The statistic is scaled by Bartlett's factor for the like test of normal values,
 * without which small samples are rejected too often.
 *
 * @param sizes measured against predicted means; empty unless each size was fitted separately
 */
public record WeakestLinkTest(
    Alternative against, double statistic, int degreesOfFreedom, double p, List<SizeGroup> sizes) {
  private static final int FAILURES_FOR_A_FIT = 4;
  private static final int MOST_SIZES = 20;

  /** What the law is tested against. */
  public enum Alternative {
    /** Each size has a distribution of its own. */
    SEPARATE_FITS,
    /** Values vary with a further power of the size. For sizes with too few failures to fit. */
    FREE_TREND
  }

  /** One size. Its measured mean is NaN unless every strength is known. */
  public record SizeGroup(double links, int n, double measuredMean, double predictedMean) {}

  public boolean holds() {
    return p >= 0.05;
  }

  /** None for one size, or where the alternative cannot be fitted. */
  static Optional<WeakestLinkTest> of(FitFamily family, LikelihoodModel law, Observations sample) {
    double[] sizes = sample.sizes();
    if (sizes.length < 2 || sample.failures() < family.parameterCount() + 3) {
      return Optional.empty();
    }
    if (family == FitFamily.WEIBULL_3) { // one size alone says too little of a threshold
      double shift = ((StretchedLaw) law).shift();
      Observations above = sample.withValues(i -> sample.value(i) - shift);
      return of(FitFamily.WEIBULL, FitFamily.WEIBULL.mostLikely(above), above)
          .map(test -> test.withSizes(test.sizes.isEmpty() ? List.of() : compare(law, sample)));
    }
    try {
      boolean separable =
          sizes.length <= MOST_SIZES
              && Arrays.stream(sizes)
                  .allMatch(n -> ofSize(sample, n).distinctFailures() >= FAILURES_FOR_A_FIT);
      if (!separable && !sample.isDirect()) {
        return Optional.empty();
      }
      return Optional.of(
          separable ? againstSeparateFits(family, law, sample) : againstTrend(family, law, sample));
    } catch (CannotFitException e) {
      return Optional.empty();
    }
  }

  private WeakestLinkTest withSizes(List<SizeGroup> others) {
    return new WeakestLinkTest(against, statistic, degreesOfFreedom, p, others);
  }

  private static WeakestLinkTest againstSeparateFits(
      FitFamily family, LikelihoodModel law, Observations sample) {
    double gain = -law.lnLikelihood(sample);
    double excess = -excess(family, sample);
    for (double links : sample.sizes()) {
      Observations part = ofSize(sample, links);
      gain += family.mostLikely(part).lnLikelihood(part);
      excess += excess(family, part);
    }
    int freedom = family.parameterCount() * (sample.sizes().length - 1);
    return judged(Alternative.SEPARATE_FITS, 2 * gain / (1 + excess / freedom), freedom)
        .withSizes(compare(law, sample));
  }

  /** By how much the mean of twice a fit's gain in log-likelihood exceeds its parameters. */
  private static double excess(FitFamily family, Observations sample) {
    double n = sample.failures();
    return family.parameterCount() == 1 ? 1 / (6 * n) : 11 / (6 * n) + 2.5 / (n * n);
  }

  private static WeakestLinkTest againstTrend(
      FitFamily family, LikelihoodModel law, Observations sample) {
    double lnLargest = Math.log(sample.sizes()[sample.sizes().length - 1]);
    double lnLinks =
        IntStream.range(0, sample.size())
            .filter(i -> !sample.survived(i))
            .mapToDouble(i -> Math.log(sample.links(i)))
            .sum();
    DoubleUnaryOperator lnLikelihood =
        lnFactor -> {
          double power = lnFactor / lnLargest;
          Observations tilted =
              sample.withValues(i -> sample.value(i) * Math.pow(sample.links(i), power));
          return family.mostLikely(tilted).lnLikelihood(tilted) + power * lnLinks;
        };
    double gain =
        lnLikelihood.applyAsDouble(Brent.maximum(lnLikelihood, -5, 5)) - law.lnLikelihood(sample);
    return judged(Alternative.FREE_TREND, 2 * gain * (1 - 2.5 / sample.failures()), 1);
  }

  private static WeakestLinkTest judged(Alternative against, double statistic, int freedom) {
    double p = ChiSquaredDistribution.of(freedom).survivalProbability(statistic);
    return new WeakestLinkTest(against, Math.max(0, statistic), freedom, p, List.of());
  }

  private static Observations ofSize(Observations sample, double links) {
    return sample.where(i -> sample.links(i) == links);
  }

  private static List<SizeGroup> compare(LikelihoodModel law, Observations sample) {
    return Arrays.stream(sample.sizes())
        .mapToObj(
            links -> {
              Observations part = ofSize(sample, links);
              double measured = part.isCensored() || !part.isDirect() ? Double.NaN : part.mean();
              return new SizeGroup(links, part.size(), measured, meanOfWeakest(law, links));
            })
        .toList();
  }

  /** The trapezoidal rule over a standard normal variable, where it converges very fast. */
  private static double meanOfWeakest(LikelihoodModel law, double links) {
    double step = 0.25;
    return IntStream.rangeClosed(-28, 28)
        .mapToDouble(i -> i * step)
        .map(
            z ->
                law.valueAt(BaseDistribution.NORMAL.lnSurvival(z) / links)
                    * Math.exp(BaseDistribution.NORMAL.lnDensity(z))
                    * step)
        .sum();
  }
}
