package org.betashear.study.result;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.betashear.reliability.Summary;

/**
 * The strength at mean values, at the sampled sizes and between them. It gives a curve its bends,
 * such as where a code's size factor ends.
 *
 * @param atMeans by rising size
 */
public record SizeShape(SortedMap<Double, Double> atMeans) {
  /** The fewest points that Akima's spline takes. */
  private static final int FOR_A_SPLINE = 5;

  public double[] sizes() {
    return atMeans.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * A curve through some sampled strengths, at each of its sizes; NaN beyond those that are above
   * 0.
   */
  public double[] through(List<SizeCurve.SizePoint> points, ToDoubleFunction<Summary> figure) {
    List<SizeCurve.SizePoint> known =
        points.stream().filter(point -> figure.applyAsDouble(point.strength()) > 0).toList();
    double[] curve = new double[atMeans.size()];
    Arrays.fill(curve, Double.NaN);
    if (known.size() < 2) {
      return curve;
    }
    double[] x = known.stream().mapToDouble(point -> Math.log(point.size())).toArray();
    double[] lnRatios =
        known.stream()
            .mapToDouble(
                point -> Math.log(figure.applyAsDouble(point.strength()) / at(point.size())))
            .toArray();
    UnivariateFunction lnRatio =
        (x.length < FOR_A_SPLINE ? new LinearInterpolator() : new AkimaSplineInterpolator())
            .interpolate(x, lnRatios);
    double[] sizes = sizes();
    for (int i = 0; i < curve.length; i++) {
      double place = Math.log(sizes[i]);
      if (place >= x[0] && place <= x[x.length - 1]) {
        curve[i] = at(sizes[i]) * Math.exp(lnRatio.value(place));
      }
    }
    return curve;
  }

  private double at(double size) {
    return Objects.requireNonNull(atMeans.get(size));
  }
}
