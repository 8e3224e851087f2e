package org.betashear.probability;

import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;

/** The normal distribution. */
public record Normal(double mean, double sd) implements Distribution {
  public static final Normal STANDARD = new Normal(0, 1);

  public Normal {
    Require.finite("a normal mean", mean);
    Require.positive("a normal sd", sd);
  }

  @Override
  public double lnCdf(double x) {
    return Tail.LOWER.lnNormal((x - mean) / sd);
  }

  @Override
  public double lnSurvival(double x) {
    return Tail.UPPER.lnNormal((x - mean) / sd);
  }

  @Override
  public Expr fromStandardNormal(Expr u) {
    return u.times(sd).plus(mean);
  }

  /** The standard normal value that has the probability of x in another distribution. */
  static double scoreOf(Distribution distribution, double x) {
    if (Double.isInfinite(x)) {
      return x;
    }
    double below = distribution.lnCdf(x);
    double above = distribution.lnSurvival(x);
    double least = Math.min(below, above);
    double score = Double.isInfinite(least) ? least : Op.NORMAL_QUANTILE_OF_LN.apply(least, 0, 0);
    return below < above ? score : -score;
  }
}
