package org.betashear.statistics.fit;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betashear.probability.Brent;

/**
 * The likelihood of a Weibull distribution as its threshold moves. It always rises without bound at
 * the smallest value, so the estimate is the highest peak short of that (Smith 1985), and there may
 * be none. A threshold is named by its depth: ln(its distance below the smallest value / the range
 * of the values).
 */
final class ThresholdProfile {
  static final double SHALLOWEST = -14;
  static final double DEEPEST = 7;
  static final double STEP = 0.5;

  private final Observations sample;
  private final double smallest;
  private final double range;

  ThresholdProfile(Observations sample) {
    this.sample = sample;
    this.smallest = sample.smallestFailure();
    this.range = sample.largest() - smallest;
  }

  double shiftAt(double depth) {
    return smallest - range * Math.exp(depth);
  }

  double depthOf(double shift) {
    return Math.log((smallest - shift) / range);
  }

  StretchedLaw lawAt(double depth) {
    return StretchedFit.logarithmic(BaseDistribution.SMALLEST_EXTREME, sample, shiftAt(depth));
  }

  double lnLikelihoodAt(double depth) {
    return lawAt(depth).lnLikelihood(sample);
  }

  StretchedLaw mostLikely() {
    double depth = highestPeak(this::lnLikelihoodAt);
    if (!Double.isNaN(depth)) {
      return lawAt(depth);
    }
    throw new CannotFitException(
        lnLikelihoodAt(DEEPEST) > lnLikelihoodAt(DEEPEST - STEP)
            ? "its threshold has no best value. The likelihood keeps rising as the threshold falls,"
                + " so the values show no lower bound. Use weibull or gumbel-min"
            : "its threshold has no best value. The likelihood keeps rising as the threshold nears"
                + " the smallest value. Use weibull, or test more specimens");
  }

  /** The depth of the highest local maximum of a function, or NaN if it has none. */
  static double highestPeak(DoubleUnaryOperator function) {
    double[] heights =
        IntStream.rangeClosed(0, (int) ((DEEPEST - SHALLOWEST) / STEP))
            .mapToDouble(i -> function.applyAsDouble(SHALLOWEST + i * STEP))
            .toArray();
    int best = -1;
    for (int i = 1; i < heights.length - 1; i++) {
      boolean peak = heights[i] > heights[i - 1] && heights[i] >= heights[i + 1];
      if (peak && (best < 0 || heights[i] > heights[best])) {
        best = i;
      }
    }
    double depth = SHALLOWEST + best * STEP;
    return best < 0 ? Double.NaN : Brent.maximum(function, depth - STEP, depth + STEP);
  }
}
