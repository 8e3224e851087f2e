package org.betashear.report.size;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.betashear.reliability.Summary;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.statistics.size.PowerLaw;
import org.betashear.statistics.size.SizeLaw;
import org.betashear.study.result.MeasuredPoints;
import org.betashear.study.result.SizeCurve;

/** Nominal strength against size, on logarithmic axes. */
final class SizeChart {
  private static final int LAW_STEPS = 24;

  /** More bands than this hide each other. */
  private static final int MOST_BANDS = 3;

  private static final int MOST_BARS = 16;

  /** A guide falls by no more than this factor, so that it does not stretch the axes. */
  private static final double GUIDE_FALL = 1.35;

  private final Curves curves;
  private final ChartSpec.Builder chart;

  private SizeChart(Curves curves) {
    this.curves = curves;
    this.chart =
        ChartSpec.builder(
            Axis.log(curves.length().titled(curves.result().size())),
            Axis.log(curves.strength().titled(curves.result().strength())));
  }

  /** Every model with its band and the law that fits it better, the guides and the tests. */
  static ChartSpec ofAll(Curves curves) {
    SizeChart all = new SizeChart(curves);
    for (SizeCurve curve : curves.fitted()) {
      int colour = curves.result().curves().indexOf(curve);
      SizeCurve.Laws laws = Curves.laws(curve);
      all.addMean(curve, Curves.name(curve), colour);
      if (curves.fitted().size() > MOST_BANDS) {
        all.addBars(curve, colour);
      } else {
        all.addBand(curve, "", colour);
      }
      all.addLaw(
          curve,
          laws.bazant() != null && laws.favoursBazant() ? laws.bazant() : laws.power(),
          "",
          colour);
    }
    all.addGuides();
    all.addTests();
    return all.chart.height(480).build();
  }

  /** One model with its median and both laws. */
  static ChartSpec ofOne(Curves curves, SizeCurve curve) {
    SizeChart one = new SizeChart(curves);
    SizeCurve.Laws laws = Curves.laws(curve);
    one.addMean(curve, "mean", 0);
    one.addBand(curve, "5 to 95 %", 0);
    one.chart.add(
        Series.line("median", Series.GREY, one.sizes(curve), one.strengths(curve, Summary::p50)));
    one.addLaw(curve, laws.power(), "power law", 1);
    if (laws.bazant() != null) {
      one.addLaw(curve, laws.bazant(), "Bažant's law", 2);
    }
    one.addTests();
    return one.chart.height(280).build();
  }

  private void addMean(SizeCurve curve, String label, int colour) {
    chart.add(Series.markedLine(label, colour, sizes(curve), strengths(curve, Summary::mean)));
  }

  private void addBand(SizeCurve curve, String label, int colour) {
    chart.add(
        Series.band(
            label,
            colour,
            sizes(curve),
            strengths(curve, Summary::p05),
            strengths(curve, Summary::p95)));
  }

  /** The band as a narrow bar beside each size, each model's in its own place. */
  private void addBars(SizeCurve curve, int colour) {
    double[] sizes = sizes(curve);
    double[] lower = strengths(curve, Summary::p05);
    double[] upper = strengths(curve, Summary::p95);
    int models = curves.result().curves().size();
    double width =
        Math.log(sizes[sizes.length - 1] / sizes[0]) * Math.min(0.008, 0.6 / sizes.length / models);
    int stride = 1 + sizes.length / MOST_BARS;
    for (int i = 0; i < sizes.length; i += stride) {
      double left = sizes[i] * Math.exp(width * (colour - models / 2.0));
      chart.add(
          Series.band(
              "",
              colour,
              new double[] {left, left * Math.exp(width)},
              new double[] {lower[i], lower[i]},
              new double[] {upper[i], upper[i]}));
    }
  }

  private void addLaw(SizeCurve curve, SizeLaw law, String label, int colour) {
    addLaw(curve.smallest().size(), curve.largest().size(), law, label, colour);
  }

  private void addLaw(double from, double to, SizeLaw law, String label, int colour) {
    double[] sizes =
        IntStream.rangeClosed(0, LAW_STEPS)
            .mapToDouble(i -> from * Math.pow(to / from, (double) i / LAW_STEPS))
            .toArray();
    chart.add(
        Series.dashed(
            label,
            colour,
            Arrays.stream(sizes).map(curves.length()::fromInternal).toArray(),
            Arrays.stream(sizes)
                .map(law::strengthAt)
                .map(curves.strength()::fromInternal)
                .toArray()));
  }

  /** A fan from one point under the curves at the left, where falling curves leave room. */
  private void addGuides() {
    DoubleSummaryStatistics sizes =
        curves.fitted().stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(SizeCurve.SizePoint::size)
            .summaryStatistics();
    double start =
        0.93
            * curves.fitted().stream()
                .map(curve -> curve.smallest().strength())
                .mapToDouble(s -> Math.max(s.p05(), s.mean() / 2))
                .min()
                .orElseThrow();
    double from = sizes.getMin();
    double to = Math.min(from * GUIDE_FALL * GUIDE_FALL, Math.sqrt(from * sizes.getMax()));
    for (double slope : new double[] {-0.125, -0.25, -0.5}) {
      addLaw(
          from,
          to,
          new PowerLaw(start / Math.pow(from, slope), slope),
          slope == -0.5 ? "slopes −1/8, −1/4, −1/2" : "",
          Series.GREY);
    }
  }

  private void addTests() {
    MeasuredPoints measured = curves.result().measured();
    if (measured != null) {
      List<MeasuredPoints.TestPoint> points = measured.points();
      chart.add(
          Series.points(
              "tests",
              Series.GREY,
              points.stream()
                  .mapToDouble(point -> curves.length().fromInternal(point.size()))
                  .toArray(),
              points.stream()
                  .mapToDouble(point -> curves.strength().fromInternal(point.strength()))
                  .toArray()));
    }
  }

  private double[] sizes(SizeCurve curve) {
    return curve.points().stream()
        .mapToDouble(point -> curves.length().fromInternal(point.size()))
        .toArray();
  }

  private double[] strengths(SizeCurve curve, ToDoubleFunction<Summary> figure) {
    return curve.points().stream()
        .map(SizeCurve.SizePoint::strength)
        .mapToDouble(figure)
        .map(curves.strength()::fromInternal)
        .toArray();
  }
}
