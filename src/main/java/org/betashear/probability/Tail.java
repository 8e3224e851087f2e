package org.betashear.probability;

import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;

/** The end from which a probability is counted, so that mirrored formulas are written once. */
public enum Tail {
  LOWER,
  UPPER;

  private static final double LN_HALF = -0.6931471805599453;
  private static final double LN_TINY = -40;

  /** ln of the probability of this tail beyond x. */
  double lnProbability(Distribution distribution, double x) {
    return this == LOWER ? distribution.lnCdf(x) : distribution.lnSurvival(x);
  }

  /** The value beyond which this tail has the given ln probability. */
  Expr quantile(Distribution distribution, Expr lnProbability) {
    return this == LOWER
        ? distribution.fromLnCdf(lnProbability)
        : distribution.fromLnSurvival(lnProbability);
  }

  /**
   * ln of the probability of this tail of a standard normal variable. The sampler knows this very
   * pattern, and draws it as the logarithm of a uniform number where u has no other use.
   */
  Expr lnNormal(Expr u) {
    return (this == LOWER ? u : u.negate()).apply(Op.LN_NORMAL_CDF);
  }

  double lnNormal(double u) {
    return Op.LN_NORMAL_CDF.apply(this == LOWER ? u : -u, 0, 0);
  }

  /** ln(1 − p) from ln p, by Mächler's (2012) switch between the two forms that keep digits. */
  public static double complement(double lnP) {
    return lnP < LN_HALF ? Math.log1p(-Math.exp(lnP)) : Math.log(-Math.expm1(lnP));
  }

  static Expr complement(Expr lnP) {
    return lnP.lessThan(Expr.of(LN_HALF))
        .select(lnP.exp().negate().apply(Op.LOG1P), lnP.apply(Op.EXPM1).negate().ln());
  }

  /**
   * ln p from ln H, for the extreme-value families' p = 1 − exp(−H). Where H is tiny it equals p,
   * and only their logarithms are safe from underflow.
   */
  static double lnOfHazard(double lnHazard) {
    return lnHazard < LN_TINY ? lnHazard : complement(-Math.exp(lnHazard));
  }

  /** ln H from ln p. */
  static Expr lnHazard(Expr lnP) {
    return lnP.lessThan(Expr.of(LN_TINY)).select(lnP, complement(lnP).negate().ln());
  }
}
