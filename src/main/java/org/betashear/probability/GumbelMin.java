package org.betashear.probability;

import org.betashear.kernel.Expr;

/** Gumbel's distribution of smallest values: F(x) = 1 − exp(−exp((x − location) / scale)). */
public record GumbelMin(double location, double scale) implements Distribution {
  public GumbelMin {
    Require.finite("a Gumbel location", location);
    Require.positive("a Gumbel scale", scale);
  }

  public static GumbelMin ofMoments(double mean, double sd) {
    double scale = sd / Gumbel.SD_PER_SCALE;
    return new GumbelMin(mean + Gumbel.EULER * scale, scale);
  }

  @Override
  public double lnCdf(double x) {
    return Tail.lnOfHazard((x - location) / scale);
  }

  @Override
  public double lnSurvival(double x) {
    return -Math.exp((x - location) / scale);
  }

  @Override
  public double mean() {
    return location - Gumbel.EULER * scale;
  }

  @Override
  public double sd() {
    return Gumbel.SD_PER_SCALE * scale;
  }

  @Override
  public Expr fromStandardNormal(Expr u) {
    return fromLnSurvival(Tail.UPPER.lnNormal(u));
  }

  @Override
  public Expr fromLnCdf(Expr lnP) {
    return Tail.lnHazard(lnP).times(scale).plus(location);
  }

  @Override
  public Expr fromLnSurvival(Expr lnQ) {
    return lnQ.negate().ln().times(scale).plus(location);
  }

  @Override
  public GumbelMin minimumOf(double n) {
    return new GumbelMin(location - scale * Math.log(n), scale);
  }
}
