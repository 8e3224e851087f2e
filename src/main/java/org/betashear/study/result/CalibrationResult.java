package org.betashear.study.result;

import java.util.List;
import java.util.Map;
import org.betashear.search.FactorSearch;
import org.betashear.statistics.Interval;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * One model's calibration.
 *
 * @param factors every factor that all situations share, the calibrated ones at their new values
 * @param penalty the weighted mean over the situations
 * @param settled whether the search came to its end
 * @param steps what the search did, in sentences
 */
public record CalibrationResult(
    @Nullable String model,
    Map<String, Double> factors,
    List<CalibratedFactor> calibrated,
    boolean asymmetric,
    Spread before,
    Spread after,
    double penaltyBefore,
    double penalty,
    List<BetaTrend> trends,
    boolean settled,
    List<DesignValue> designValues,
    List<String> steps) {

  /**
   * A factor that was searched for.
   *
   * @param interval its sampling error; null if it has none
   * @param evidenceInterval its error from the tests behind the model uncertainty; null without
   *     such
   * @param curve the penalty against this factor, with the others at their new values
   * @param curveExtrapolated whether the curve rests on the slopes of β at the new value alone
   */
  public record CalibratedFactor(
      String name,
      double start,
      double value,
      @Nullable Interval interval,
      @Nullable Interval evidenceInterval,
      List<FactorSearch.CurvePoint> curve,
      boolean curveExtrapolated) {}

  /** β over the situations that have an answer and a weight. The mean is weighted. */
  public record Spread(int situations, double mean, double min, double max) {}

  /** β along one swept constant. */
  public record BetaTrend(String constant, Dimension dimension, List<Level> levels) {}

  /** The situations at one value of a constant, in the internal units. */
  public record Level(double value, Spread before, Spread after) {}

  /**
   * A variable, or one side of the limit state, by EN 1990's design-value method. Each factor is a
   * weighted mean: design over nominal value for a load, and its inverse for a resistance.
   */
  public record DesignValue(
      String name, double alpha, double factor, double fixedAlpha, double fixedFactor) {}
}
