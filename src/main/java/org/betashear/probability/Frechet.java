package org.betashear.probability;

import org.betashear.kernel.Expr;

/** Fréchet's distribution of largest values: F(x) = exp(−(x / scale)^−shape). */
public record Frechet(double shape, double scale) implements Distribution {
  public Frechet {
    Require.positive("a Frechet shape", shape);
    Require.positive("a Frechet scale", scale);
  }

  public static Frechet ofMoments(double mean, double sd) {
    double cov = Require.positive("a Frechet sd", sd) / Require.positive("a Frechet mean", mean);
    return ofShapeAndMean(1 / ExponentialPower.exponent(cov, -0.5 + 1e-12), mean);
  }

  public static Frechet ofShapeAndMean(double shape, double mean) {
    Require.that(shape > 1, "the shape of a Frechet that has a mean", "above 1", shape);
    return new Frechet(shape, mean / ExponentialPower.mean(-1 / shape));
  }

  @Override
  public double lnCdf(double x) {
    return -Math.pow(Math.max(x, 0) / scale, -shape);
  }

  @Override
  public double lnSurvival(double x) {
    return Tail.lnOfHazard(-shape * Math.log(Math.max(x, 0) / scale));
  }

  @Override
  public double mean() {
    return scale * ExponentialPower.mean(-1 / shape);
  }

  @Override
  public double sd() {
    return mean() * ExponentialPower.cov(-1 / shape);
  }

  @Override
  public double upperTailIndex() {
    return shape;
  }

  @Override
  public Expr fromStandardNormal(Expr u) {
    return fromLnCdf(Tail.LOWER.lnNormal(u));
  }

  @Override
  public Expr fromLnCdf(Expr lnP) {
    return lnP.abs().pow(-1 / shape).times(scale);
  }

  @Override
  public Expr fromLnSurvival(Expr lnQ) {
    return Tail.lnHazard(lnQ).times(-1 / shape).exp().times(scale);
  }

  @Override
  public Frechet maximumOf(double n) {
    return new Frechet(shape, scale * Math.pow(n, 1 / shape));
  }
}
