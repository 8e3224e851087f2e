package org.betashear.statistics.fit;

import org.betashear.kernel.Op;
import org.betashear.probability.Tail;

/** The three standard distributions that most families are stretched from. All are log-concave. */
enum BaseDistribution {
  NORMAL,
  SMALLEST_EXTREME,
  LARGEST_EXTREME;

  private static final double LN_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);

  /** Beyond this the tail underflows, and its asymptote takes over. */
  private static final double FAR = 35;

  double lnDensity(double z) {
    return switch (this) {
      case NORMAL -> -0.5 * z * z - LN_ROOT_TWO_PI;
      case SMALLEST_EXTREME -> z - Math.exp(z);
      case LARGEST_EXTREME -> -z - Math.exp(-z);
    };
  }

  /** The first derivative of {@link #lnDensity}. */
  double slope(double z) {
    return switch (this) {
      case NORMAL -> -z;
      case SMALLEST_EXTREME -> 1 - Math.exp(z);
      case LARGEST_EXTREME -> Math.exp(-z) - 1;
    };
  }

  /** The second derivative of {@link #lnDensity}, from its first. */
  double curvature(double slope) {
    return switch (this) {
      case NORMAL -> -1;
      case SMALLEST_EXTREME -> slope - 1;
      case LARGEST_EXTREME -> -slope - 1;
    };
  }

  double lnSurvival(double z) {
    return switch (this) {
      case NORMAL ->
          z > FAR ? lnDensity(z) - Math.log(z + 1 / z) : Op.LN_NORMAL_CDF.apply(-z, 0, 0);
      case SMALLEST_EXTREME -> -Math.exp(z);
      case LARGEST_EXTREME -> z > FAR ? -z : Tail.complement(-Math.exp(-z));
    };
  }

  double valueAt(double lnSurvival) {
    return switch (this) {
      case NORMAL ->
          lnSurvival < -FAR * FAR / 2
              ? Math.sqrt(-2 * (lnSurvival + LN_ROOT_TWO_PI) - Math.log(-2 * lnSurvival))
              : -Op.NORMAL_QUANTILE_OF_LN.apply(lnSurvival, 0, 0);
      case SMALLEST_EXTREME -> Math.log(-lnSurvival);
      case LARGEST_EXTREME ->
          lnSurvival < -FAR ? -lnSurvival : -Math.log(-Tail.complement(lnSurvival));
    };
  }
}
