package org.betashear.probability;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * Moments of E^t for a standard exponential E. That is a Weibull variable for t = 1 / shape and a
 * Fréchet one for t = −1 / shape.
 */
final class ExponentialPower {
  /** Riemann's zeta function from 2 to 10. */
  private static final double[] ZETA = {
    1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337,
    1.0173430619844492, 1.008349277381923, 1.0040773561979444, 1.0020083928260821,
    1.000994575127818
  };

  private ExponentialPower() {}

  static double mean(double t) {
    return t > -1 ? Math.exp(LogGamma.value(1 + t)) : Double.NaN;
  }

  static double cov(double t) {
    return t > -0.5 ? Math.sqrt(Math.expm1(lnSecondMomentRatio(t))) : Double.NaN;
  }

  /** The size of t that gives this CoV, on the side of 0 and within the reach of {@code limit}. */
  static double exponent(double cov, double limit) {
    double target = Math.sqrt(Math.log1p(cov * cov));
    DoubleUnaryOperator excess = t -> Math.sqrt(lnSecondMomentRatio(t)) - target;
    Require.that(
        target > 0 && excess.applyAsDouble(limit) > 0,
        "the CoV",
        "within reach of the family",
        cov);
    // The root lies near target / 1.28, the value for small CoVs.
    double far = Math.copySign(Math.min(Math.abs(limit), target * (1 + target)), limit);
    return Math.abs(Brent.EXACT.root(excess, 0, far));
  }

  /** ln(1 + CoV²) = ln Γ(1 + 2t) − 2 ln Γ(1 + t), by its series where the two terms cancel. */
  private static double lnSecondMomentRatio(double t) {
    if (Math.abs(t) > 0.01) {
      return LogGamma.value(1 + 2 * t) - 2 * LogGamma.value(1 + t);
    }
    double sum = 0;
    for (int n = ZETA.length + 1; n >= 2; n--) {
      sum = ZETA[n - 2] * ((1 << n) - 2) / n - t * sum;
    }
    return sum * t * t;
  }
}
