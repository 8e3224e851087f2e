package org.betashear.probability;

import org.betashear.kernel.Expr;

/** Gumbel's distribution of largest values: F(x) = exp(−exp(−(x − location) / scale)). */
public record Gumbel(double location, double scale) implements Distribution {
  static final double EULER = 0.5772156649015329;
  static final double SD_PER_SCALE = Math.PI / Math.sqrt(6);

  public Gumbel {
    Require.finite("a Gumbel location", location);
    Require.positive("a Gumbel scale", scale);
  }

  public static Gumbel ofMoments(double mean, double sd) {
    double scale = sd / SD_PER_SCALE;
    return new Gumbel(mean - EULER * scale, scale);
  }

  @Override
  public double lnCdf(double x) {
    return -Math.exp((location - x) / scale);
  }

  @Override
  public double lnSurvival(double x) {
    return Tail.lnOfHazard((location - x) / scale);
  }

  @Override
  public double mean() {
    return location + EULER * scale;
  }

  @Override
  public double sd() {
    return SD_PER_SCALE * scale;
  }

  @Override
  public Expr fromStandardNormal(Expr u) {
    return fromLnCdf(Tail.LOWER.lnNormal(u));
  }

  @Override
  public Expr fromLnCdf(Expr lnP) {
    return lnP.negate().ln().times(-scale).plus(location);
  }

  @Override
  public Expr fromLnSurvival(Expr lnQ) {
    return Tail.lnHazard(lnQ).times(-scale).plus(location);
  }

  @Override
  public Gumbel maximumOf(double n) {
    return new Gumbel(location + scale * Math.log(n), scale);
  }
}
