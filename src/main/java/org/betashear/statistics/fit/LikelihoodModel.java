package org.betashear.statistics.fit;

import org.betashear.probability.Tail;

/** One member of a family, in the logarithms that a likelihood needs. It describes one link. */
interface LikelihoodModel {
  double lnDensity(double x);

  double lnSurvival(double x);

  /** The value whose {@link #lnSurvival} is given. */
  double valueAt(double lnSurvival);

  /** A neighbour: moved by {@code along} of its own spreads, and narrowed by exp(narrowing). */
  LikelihoodModel moved(double along, double narrowing);

  default double quantile(double probability) {
    return valueAt(Math.log1p(-probability));
  }

  /** ln of the chance that one link is strong enough to be seen. */
  default double lnSeen(Observations sample) {
    return sample.isTruncated() ? lnSurvival(sample.threshold()) : 0;
  }

  default double lnLikelihood(Observations sample) {
    double lnSeen = lnSeen(sample);
    double sum = 0;
    for (int run = 0; run < sample.runCount(); run++) {
      int i = sample.runStart(run);
      sum += sample.runLength(run) * (lnChance(sample, i) - sample.links(i) * lnSeen);
    }
    return sum;
  }

  /** A chain of n links survives with probability Sⁿ, and so has the density n·f·Sⁿ⁻¹. */
  private double lnChance(Observations sample, int i) {
    double x = sample.value(i);
    double n = sample.links(i);
    if (sample.isExact(i)) {
      return lnDensity(x) + (n == 1 ? 0 : Math.log(n) + (n - 1) * lnSurvival(x));
    }
    double lnAbove = x == Double.NEGATIVE_INFINITY ? 0 : n * lnSurvival(x);
    return sample.survived(i)
        ? lnAbove
        : lnAbove + Tail.complement(n * lnSurvival(sample.upper(i)) - lnAbove);
  }
}
