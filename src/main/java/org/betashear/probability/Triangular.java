package org.betashear.probability;

import org.betashear.kernel.Expr;

/** The triangular distribution. Its mode may be either of its ends. */
public record Triangular(double min, double mode, double max) implements DerivedDistribution {
  public Triangular {
    Require.positive("a triangular max - min", max - min);
    Require.that(mode >= min && mode <= max, "a triangular mode", "between min and max", mode);
  }

  @Override
  public Tail tail() {
    return Tail.LOWER;
  }

  @Override
  public double lnTail(double x) {
    if (x <= min || x >= max) {
      return x <= min ? Double.NEGATIVE_INFINITY : 0;
    }
    return x <= mode
        ? lnCorner(x - min, mode - x, max - mode)
        : Tail.complement(lnCorner(max - x, x - mode, mode - min));
  }

  /** The share that lies within {@code part} of an end, with {@code rest} to go to the mode. */
  private static double lnCorner(double part, double rest, double otherSide) {
    return -2 * Math.log1p(rest / part) - Math.log1p(otherSide / (part + rest));
  }

  @Override
  public Expr fromLnTail(Expr lnP) {
    double lnBelowMode = -Math.log1p((max - mode) / (mode - min));
    double lnAboveMode = -Math.log1p((mode - min) / (max - mode));
    Expr rising = Uniform.between(min, mode, lnP.minus(lnBelowMode).times(0.5));
    Expr falling = Uniform.between(max, mode, Tail.complement(lnP).minus(lnAboveMode).times(0.5));
    if (mode == min || mode == max) {
      return mode == min ? falling : rising;
    }
    return lnP.lessThan(Expr.of(lnBelowMode)).select(rising, falling);
  }

  @Override
  public double mean() {
    return (min + mode + max) / 3;
  }

  @Override
  public double sd() {
    return Math.sqrt(((max - min) * (max - min) - (mode - min) * (max - mode)) / 18);
  }

  @Override
  public double joint() {
    return mode;
  }
}
