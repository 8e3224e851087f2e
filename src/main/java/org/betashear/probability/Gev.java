package org.betashear.probability;

import org.apache.commons.numbers.gamma.LogGamma;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;

/**
 * The generalised distribution of largest values: F(x) = exp(−(1 + ξ z)^(−1/ξ)), with z = (x −
 * location) / scale. Below 0 its shape ξ ends the upper tail, and above 0 the lower.
 */
public record Gev(double location, double scale, double shape) implements Distribution {
  /** Nearer to 0 than this, ln Γ(1 − ξ) loses its digits and its series takes over. */
  private static final double SMALL_SHAPE = 1e-4;

  public Gev {
    Require.finite("a gev location", location);
    Require.positive("a gev scale", scale);
    Require.that(shape != 0 && Double.isFinite(shape), "a gev shape", "finite and not 0", shape);
  }

  /** A shape that is 0 but for rounding gives Gumbel's distribution. */
  public static Distribution of(double location, double scale, double shape) {
    return Math.abs(shape) < 1e-15 ? new Gumbel(location, scale) : new Gev(location, scale, shape);
  }

  @Override
  public double lnCdf(double x) {
    return -Math.exp(lnHazard(x));
  }

  @Override
  public double lnSurvival(double x) {
    return Tail.lnOfHazard(lnHazard(x));
  }

  /** ln(−ln F). */
  private double lnHazard(double x) {
    return -Math.log1p(Math.max(-1, shape * (x - location) / scale)) / shape;
  }

  @Override
  public double mean() {
    if (shape >= 1) {
      return Double.NaN;
    }
    double lnGamma =
        Math.abs(shape) < SMALL_SHAPE
            ? shape * (Gumbel.EULER + shape * (Math.PI * Math.PI / 12 + shape * 0.4006856343865314))
            : LogGamma.value(1 - shape);
    return location + scale * Math.expm1(lnGamma) / shape;
  }

  @Override
  public double sd() {
    return scale / Math.abs(shape) * ExponentialPower.mean(-shape) * ExponentialPower.cov(-shape);
  }

  @Override
  public double upperTailIndex() {
    return shape > 0 ? 1 / shape : Double.POSITIVE_INFINITY;
  }

  @Override
  public Expr fromStandardNormal(Expr u) {
    return fromLnCdf(Tail.LOWER.lnNormal(u));
  }

  @Override
  public Expr fromLnCdf(Expr lnP) {
    return fromLnHazard(lnP.abs().ln());
  }

  @Override
  public Expr fromLnSurvival(Expr lnQ) {
    return fromLnHazard(Tail.lnHazard(lnQ));
  }

  private Expr fromLnHazard(Expr lnHazard) {
    return lnHazard.times(-shape).apply(Op.EXPM1).times(scale / shape).plus(location);
  }

  @Override
  public Gev maximumOf(double n) {
    return new Gev(
        location + scale * Math.expm1(shape * Math.log(n)) / shape,
        scale * Math.pow(n, shape),
        shape);
  }
}
