package org.betashear.probability;

import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;

/**
 * A variable given that it lies between two bounds. It is written in the tail that the bounds lie
 * further into, as shares of that tail, so they may lie at any depth.
 *
 * @param lnWhole ln of the parent's tail beyond the inner bound
 * @param lnCut ln of the share of that which lies beyond the outer bound too
 */
record Truncated(
    Distribution parent, double lower, double upper, Tail tail, double lnWhole, double lnCut)
    implements DerivedDistribution {

  static Distribution of(Distribution parent, double lower, double upper) {
    Require.that(lower < upper, "the upper bound", "above the lower", upper);
    if (lower == Double.NEGATIVE_INFINITY && upper == Double.POSITIVE_INFINITY) {
      return parent;
    }
    Tail tail = parent.lnSurvival(lower) < parent.lnCdf(upper) ? Tail.UPPER : Tail.LOWER;
    double lnWhole = tail.lnProbability(parent, tail == Tail.UPPER ? lower : upper);
    double lnCut = tail.lnProbability(parent, tail == Tail.UPPER ? upper : lower) - lnWhole;
    Require.that(lnCut < 0, "the probability between the bounds", "above 0", 0);
    return new Truncated(parent, lower, upper, tail, lnWhole, lnCut);
  }

  @Override
  public double lnTail(double x) {
    if (x <= lower || x >= upper) {
      return (x <= lower) == (tail == Tail.UPPER) ? 0 : Double.NEGATIVE_INFINITY;
    }
    double lnShare = Math.min(0, tail.lnProbability(parent, x) - lnWhole);
    if (lnShare <= lnCut) {
      return Double.NEGATIVE_INFINITY;
    }
    double rest = Math.expm1(lnShare) / kept();
    return rest > -0.5
        ? Math.log1p(rest)
        : lnShare + Tail.complement(lnCut - lnShare) - Math.log(kept());
  }

  @Override
  public Expr fromLnTail(Expr lnProbability) {
    Expr x = tail.quantile(parent, lnShare(lnProbability).plus(lnWhole));
    x = Double.isFinite(lower) ? x.max(lower) : x; // rounding must not cross a bound
    return Double.isFinite(upper) ? x.min(upper) : x;
  }

  /** ln(cut + p × kept), in the form that keeps its digits. */
  private Expr lnShare(Expr lnP) {
    if (lnCut == Double.NEGATIVE_INFINITY) {
      return lnP;
    }
    Expr belowOne = lnP.apply(Op.EXPM1).times(kept());
    Expr nearOne = belowOne.apply(Op.LOG1P);
    return kept() <= 0.5
        ? nearOne
        : belowOne
            .lessThan(Expr.of(-0.5))
            .select(lnP.exp().times(kept()).plus(Math.exp(lnCut)).ln(), nearOne);
  }

  private double kept() {
    return -Math.expm1(lnCut);
  }

  @Override
  public double lowerTailIndex() {
    return Double.isFinite(lower) ? Double.POSITIVE_INFINITY : parent.lowerTailIndex();
  }

  @Override
  public double upperTailIndex() {
    return Double.isFinite(upper) ? Double.POSITIVE_INFINITY : parent.upperTailIndex();
  }

  @Override
  public double joint() {
    return parent.joint();
  }
}
