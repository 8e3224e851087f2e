package org.betashear.statistics.size;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.betashear.probability.Brent;

/**
 * strength = v0 / √(1 + size/d0) (Bažant 1984): level for small members, and falling with a slope
 * of −1/2 for large ones. An infinite d0 is no size effect at all.
 */
public record BazantLaw(double v0, double d0) implements SizeLaw {
  /** d0 is sought up to exp(this) times beyond the sizes. */
  private static final double REACH = 14;

  /**
   * By least squares in ln(strength). There is none where strength falls as steeply as −1/2 or
   * more, since v0 then grows without bound.
   */
  public static Optional<BazantLaw> fit(double[] sizes, double[] strengths) {
    double lowest = Math.log(Arrays.stream(sizes).min().orElseThrow()) - REACH;
    double highest = Math.log(Arrays.stream(sizes).max().orElseThrow()) + REACH;
    DoubleUnaryOperator merit =
        lnD0 -> -withD0(Math.exp(lnD0), sizes, strengths).goodness(sizes, strengths).rmsError();
    double best = highest;
    for (int i = 0; lowest + i < highest; i++) {
      best = merit.applyAsDouble(lowest + i) > merit.applyAsDouble(best) ? lowest + i : best;
    }
    if (best < lowest + 2) {
      return Optional.empty();
    }
    double d0 =
        best > highest - 2
            ? Double.POSITIVE_INFINITY
            : Math.exp(Brent.maximum(merit, best - 1, best + 1));
    return Optional.of(withD0(d0, sizes, strengths));
  }

  private static BazantLaw withD0(double d0, double[] sizes, double[] strengths) {
    double lnV0 =
        SizeLaw.meanOf(sizes.length, i -> Math.log(strengths[i]) + Math.log1p(sizes[i] / d0) / 2);
    return new BazantLaw(Math.exp(lnV0), d0);
  }

  @Override
  public double strengthAt(double size) {
    return v0 / Math.sqrt(1 + size / d0);
  }
}
