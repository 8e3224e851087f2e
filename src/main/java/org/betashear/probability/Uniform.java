package org.betashear.probability;

import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;

/** The uniform distribution. */
public record Uniform(double min, double max) implements Distribution {
  public Uniform {
    Require.positive("a uniform max - min", max - min);
  }

  public static Uniform ofMoments(double mean, double sd) {
    double halfWidth = Math.sqrt(3) * sd;
    return new Uniform(mean - halfWidth, mean + halfWidth);
  }

  @Override
  public double lnCdf(double x) {
    return lnShare(x - min, max - x);
  }

  @Override
  public double lnSurvival(double x) {
    return lnShare(max - x, x - min);
  }

  private double lnShare(double part, double rest) {
    return part < rest
        ? Math.log(Math.max(part, 0) / (max - min))
        : Math.log1p(-Math.max(rest, 0) / (max - min));
  }

  @Override
  public double mean() {
    return (min + max) / 2;
  }

  @Override
  public double sd() {
    return (max - min) / Math.sqrt(12);
  }

  @Override
  public Expr fromStandardNormal(Expr u) {
    return fromLnCdf(Tail.LOWER.lnNormal(u));
  }

  @Override
  public Expr fromLnCdf(Expr lnP) {
    return between(min, max, lnP);
  }

  @Override
  public Expr fromLnSurvival(Expr lnQ) {
    return between(max, min, lnQ);
  }

  /** Measured from the end nearer 0, which is the one whose neighbours have digits to lose. */
  static Expr between(double start, double end, Expr lnShare) {
    return Math.abs(start) <= Math.abs(end)
        ? lnShare.exp().times(end - start).plus(start)
        : lnShare.apply(Op.EXPM1).times(end - start).plus(end);
  }
}
