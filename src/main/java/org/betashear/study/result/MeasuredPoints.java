package org.betashear.study.result;

import java.util.List;
import org.betashear.statistics.Interval;

/**
 * The tests of a size-effect study.
 *
 * @param exponent of the power law through them, which is NaN for tests of one size. Its interval
 *     is NaN for fewer than three tests.
 */
public record MeasuredPoints(List<TestPoint> points, double exponent, Interval exponentInterval) {
  public record TestPoint(double size, double strength) {}
}
