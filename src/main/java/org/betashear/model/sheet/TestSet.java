package org.betashear.model.sheet;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.betashear.model.beam.Range;
import org.betashear.model.beam.TestedBeams;
import org.betashear.regression.Moments;

/**
 * V_test / V over the tests of one kind of beam.
 *
 * @param say what was assumed to compute it
 * @param ranges what the tests span, in mm and MPa
 * @param moments of the logarithms of the ratio and of its trends
 * @param bySeries the same with a term for each test series
 * @param leverages the greatest h of any test, for each choice of trends: bit i of the index says
 *     whether trend i is followed. Empty if they are not stated
 * @param fingerprint of the formulas that gave V
 */
public record TestSet(
    TestedBeams beams,
    String source,
    String say,
    double mean,
    double cov,
    boolean provisional,
    Map<String, Range> ranges,
    Moments moments,
    Optional<Moments> bySeries,
    List<Double> leverages,
    OptionalDouble fingerprint) {
  public int count() {
    return moments.count();
  }

  /** The geometric mean of the ratio. */
  public double median() {
    return StrictMath.exp(moments.mean(0));
  }

  /** Infinite if it is not stated. */
  public double greatestLeverage(List<String> followed) {
    return leverages.isEmpty()
        ? Double.POSITIVE_INFINITY
        : leverages.get(
            followed.stream().mapToInt(name -> 1 << moments.names().indexOf(name)).sum());
  }
}
