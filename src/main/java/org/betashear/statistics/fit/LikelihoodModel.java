package org.betashear.statistics.fit;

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

  /** A chain of n links survives with probability Sⁿ, and so has the density n·f·Sⁿ⁻¹. */
  default double lnLikelihood(Observations sample) {
    double sum = 0;
    for (int i = 0; i < sample.size(); i++) {
      double x = sample.value(i);
      double n = sample.links(i);
      if (sample.survived(i)) {
        sum += n * lnSurvival(x);
      } else {
        sum += lnDensity(x) + (n == 1 ? 0 : Math.log(n) + (n - 1) * lnSurvival(x));
      }
    }
    return sum;
  }
}
