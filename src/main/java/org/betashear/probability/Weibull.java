package org.betashear.probability;

import org.betashear.kernel.Expr;

/** Weibull's distribution of smallest values: F(x) = 1 − exp(−(x / scale)^shape). */
public record Weibull(double shape, double scale) implements Distribution {
  public Weibull {
    Require.positive("a Weibull shape", shape);
    Require.positive("a Weibull scale", scale);
  }

  public static Weibull ofMoments(double mean, double sd) {
    double cov = Require.positive("a Weibull sd", sd) / Require.positive("a Weibull mean", mean);
    return ofShapeAndMean(1 / ExponentialPower.exponent(cov, 100), mean);
  }

  public static Weibull ofShapeAndMean(double shape, double mean) {
    return new Weibull(
        shape, mean / ExponentialPower.mean(1 / Require.positive("a Weibull shape", shape)));
  }

  /** The exponential distribution, which is the Weibull of shape 1. */
  public static Weibull exponential(double mean) {
    return new Weibull(1, mean);
  }

  @Override
  public double lnCdf(double x) {
    return Tail.lnOfHazard(shape * Math.log(Math.max(x, 0) / scale));
  }

  @Override
  public double lnSurvival(double x) {
    return -Math.pow(Math.max(x, 0) / scale, shape);
  }

  @Override
  public double mean() {
    return scale * ExponentialPower.mean(1 / shape);
  }

  @Override
  public double sd() {
    return mean() * ExponentialPower.cov(1 / shape);
  }

  @Override
  public Expr fromStandardNormal(Expr u) {
    return fromLnSurvival(Tail.UPPER.lnNormal(u));
  }

  @Override
  public Expr fromLnCdf(Expr lnP) {
    return Tail.lnHazard(lnP).times(1 / shape).exp().times(scale);
  }

  @Override
  public Expr fromLnSurvival(Expr lnQ) {
    return shape == 1 ? lnQ.times(-scale) : lnQ.negate().pow(1 / shape).times(scale);
  }

  @Override
  public Weibull minimumOf(double n) {
    return new Weibull(shape, scale * Math.pow(n, -1 / shape));
  }
}
