package org.betashear.statistics.fit;

import org.betashear.probability.Brent;

/**
 * Finds the most likely law where failures are known only as ranges, or weak specimens were not
 * seen.
 */
final class IndirectFit {
  /**
   * A law that gives the span of the values less than this has run off to a limit of its family.
   */
  private static final double LEAST_SHARE = 1e-3;

  private IndirectFit() {}

  static LikelihoodModel mostLikely(FitFamily family, Observations sample) {
    if (family == FitFamily.WEIBULL_3) {
      throw new CannotFitException(
          "a threshold needs the weakest specimens, each with its measured strength");
    }
    LikelihoodModel guide = family.mostLikely(sample.withValues(i -> middle(sample, i)));
    try {
      LikelihoodModel law =
          family.parameterCount() == 1
              ? guide.moved(
                  Brent.maximum(along -> guide.moved(along, 0).lnLikelihood(sample), -20, 20), 0)
              : Curvature.climb(guide, sample);
      if (!hasRunOff(law, sample)) {
        return law;
      }
    } catch (CannotFitException e) {
      if (!sample.isTruncated()) {
        throw e;
      }
    }
    throw new CannotFitException(
        sample.isTruncated()
            ? "the values that were seen show no peak, so they could be the far tail of any distribution"
            : "the share of failures does not rise with the values, so the spread has no best value");
  }

  private static boolean hasRunOff(LikelihoodModel law, Observations sample) {
    double lowest =
        Math.min(
            sample.smallestFailure(),
            sample.isTruncated() ? sample.threshold() : Double.POSITIVE_INFINITY);
    double share = Math.exp(law.lnSurvival(lowest)) - Math.exp(law.lnSurvival(sample.largest()));
    double links = sample.sizes()[sample.sizes().length - 1];
    return !(share * links > LEAST_SHARE * sample.failures() / sample.size());
  }

  /** It has the sign of the upper end, so that a positive family can start from it. */
  private static double middle(Observations sample, int i) {
    double lower = sample.value(i);
    double upper = sample.upper(i);
    if (Double.isInfinite(lower) || Double.isInfinite(upper)) {
      return Double.isInfinite(lower) ? upper : lower;
    }
    return ((upper > 0 ? Math.max(0, lower) : lower) + upper) / 2;
  }
}
