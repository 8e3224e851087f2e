package org.betashear.probability;

import java.util.function.DoubleUnaryOperator;

/**
 * A variable with no closed quantile, mapped onto the whole real line. There its quantile is a
 * smooth function of u, and a small absolute error in it is a small relative one in the variable.
 * Equal variables must be equal objects, because they share a {@link QuantileTable}.
 */
interface Unbounded {
  /** Below this a probability is near underflow, and its logarithm comes from a series. */
  double TINY = 1e-280;

  /** ln P(Y ≤ y), which need only keep its digits where the probability is not near 1. */
  double smallLnCdf(double y);

  /** ln P(Y > y), likewise. */
  double smallLnSurvival(double y);

  /** Roughly the median. */
  double middle();

  /** Roughly the standard deviation. */
  double width();

  default double lnCdf(double y) {
    double lnP = Double.isNaN(y) ? y : smallLnCdf(y);
    return lnP > -0.1 ? Tail.complement(smallLnSurvival(y)) : lnP;
  }

  default double lnSurvival(double y) {
    double lnQ = Double.isNaN(y) ? y : smallLnSurvival(y);
    return lnQ > -0.1 ? Tail.complement(smallLnCdf(y)) : lnQ;
  }

  /** The quantile at Φ(u), by a search: exact, and some microseconds a value. */
  default double solve(double u) {
    double target = Tail.LOWER.lnNormal(-Math.abs(u));
    if (!Double.isFinite(target)) {
      return u * Double.POSITIVE_INFINITY;
    }
    // Roots of logarithms are close to linear in y, and the cap keeps them finite.
    DoubleUnaryOperator excess =
        u < 0
            ? y -> depth(target) - depth(smallLnCdf(y))
            : y -> depth(smallLnSurvival(y)) - depth(target);
    double near = middle() + u * width();
    double direction = excess.applyAsDouble(near) > 0 ? -1 : 1;
    for (double step = width() / 2; step < Double.MAX_VALUE / 4; step *= 2) {
      double far = near + direction * step;
      if (direction * excess.applyAsDouble(far) >= 0) {
        return new Brent(2e-16, 1e-16 * Math.min(1, width())).root(excess, near, far);
      }
      near = far;
    }
    return direction * Double.POSITIVE_INFINITY;
  }

  private static double depth(double lnProbability) {
    return Math.sqrt(Math.min(Math.abs(lnProbability), Double.MAX_VALUE));
  }

  /** ln(1 + r(1) + r(1) r(2) + …) for ratios well below 1 in size. */
  static double lnSeries(DoubleUnaryOperator ratio) {
    double sum = 1;
    double term = 1;
    for (int n = 1; n < 10_000_000 && Math.abs(term) > 1e-17 * sum; n++) {
      term *= ratio.applyAsDouble(n);
      sum += term;
    }
    return Math.log(sum);
  }
}
