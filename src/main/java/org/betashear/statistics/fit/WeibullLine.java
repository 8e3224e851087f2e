package org.betashear.statistics.fit;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.betashear.statistics.fit.ProbabilityPlot.PlotPoint;

/**
 * A fit by eye made exact: the least-squares line of ln(−ln(1 − P)) on ln(x − shift). A threshold
 * is chosen to make the plot straightest.
 */
public record WeibullLine(double shape, double scale, double shift, double rSquared) {

  /**
   * The line with no threshold; none for several sizes, for a sample that is not direct, or with a
   * value that is not positive.
   */
  public static Optional<WeibullLine> of(Observations sample) {
    if (sample.isPooled()
        || !sample.isDirect()
        || sample.distinctFailures() < 2
        || sample.smallestFailure() <= 0) {
      return Optional.empty();
    }
    return Optional.of(through(ProbabilityPlot.positions(sample), 0));
  }

  /** The straightest line; none for several sizes, or if no threshold is best. */
  public static Optional<WeibullLine> withThreshold(Observations sample) {
    if (sample.isPooled() || !sample.isDirect() || sample.distinctFailures() < 4) {
      return Optional.empty();
    }
    List<PlotPoint> points = ProbabilityPlot.positions(sample);
    ThresholdProfile profile = new ThresholdProfile(sample);
    double depth = ThresholdProfile.highestPeak(d -> through(points, profile.shiftAt(d)).rSquared);
    return Double.isNaN(depth)
        ? Optional.empty()
        : Optional.of(through(points, profile.shiftAt(depth)));
  }

  private static WeibullLine through(List<PlotPoint> points, double shift) {
    SimpleRegression line = new SimpleRegression();
    for (PlotPoint point : points) {
      line.addData(Math.log(point.value() - shift), Math.log(-Math.log1p(-point.probability())));
    }
    return new WeibullLine(
        line.getSlope(),
        Math.exp(-line.getIntercept() / line.getSlope()),
        shift,
        line.getRSquare());
  }
}
