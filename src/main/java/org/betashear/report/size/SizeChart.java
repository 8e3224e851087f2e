package org.betashear.report.size;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.reliability.Summary;
import org.betashear.reliability.Summary.LowFractile;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Panels;
import org.betashear.report.chart.Series;
import org.betashear.statistics.size.PowerLaw;
import org.betashear.statistics.size.SizeLaw;
import org.betashear.study.result.MeasuredPoints;
import org.betashear.study.result.SizeCurve;

/** Nominal strength against size, on logarithmic axes. */
final class SizeChart {
  /** With more models than this, their tails get a panel each. */
  static final int FEW = 3;

  static final int MOST_PANELS = 24;

  private static final int LAW_STEPS = 24;
  private static final int MOST_DOTS = 60;

  /** A guide falls by no more than this factor, so that it does not stretch the axes. */
  private static final double GUIDE_FALL = 1.25;

  private final Curves curves;
  private final ChartSpec.Builder chart;
  private final DoubleSummaryStatistics drawn = new DoubleSummaryStatistics();

  private SizeChart(Curves curves) {
    this.curves = curves;
    String size = curves.result().size();
    String name =
        BeamQuantity.find(size).isPresent()
            ? BeamQuantity.worded(size)
            : size.length() > 2 ? size : "size " + size;
    this.chart =
        ChartSpec.builder(
            Axis.log(curves.length().titled(name)),
            Axis.log(curves.strength().titled(curves.strengthName())));
  }

  /** Every model's mean, and the tails of a few, with the guides and the tests. */
  static ChartSpec ofAll(Curves curves) {
    SizeChart all = new SizeChart(curves);
    List<SizeCurve> fitted = curves.fitted();
    for (SizeCurve curve : fitted) {
      String name = fitted.size() == 1 ? "" : Curves.name(curve);
      all.addMean(curve, name.isEmpty() ? "mean" : name, curves.colour(curve));
      if (fitted.size() == 1) {
        all.addRange(curve, 0);
      }
      if (fitted.size() <= FEW) {
        all.addTail(
            curve,
            name.isEmpty() ? "1e-4 fractile" : "1e-4, " + name,
            name.isEmpty() ? 1 : curves.colour(curve),
            "");
      }
    }
    all.addGuides();
    all.addTests();
    return all.chart
        .height(Math.max(440, 120 + 16 * Math.min(fitted.size(), 60)))
        .labelAtEnds()
        .build();
  }

  /** A panel for each model, with its mean, its range and its tail. */
  static Panels ofTails(Curves curves) {
    return panels(
        curves,
        (one, curve) -> {
          one.addMean(curve, "mean", 0);
          one.addRange(curve, 0);
          one.addTail(curve, "1e-4 fractile", 1, "its 95 % interval");
          one.addTests();
        });
  }

  /** A panel for each model, with its sampled means and both laws. */
  static Panels ofLaws(Curves curves) {
    return panels(
        curves,
        (one, curve) -> {
          SizeCurve.Laws laws = Curves.laws(curve);
          one.chart.add(
              Series.points(
                  "mean",
                  0,
                  one.lengths(
                      curve.points().stream().mapToDouble(SizeCurve.SizePoint::size).toArray()),
                  one.strengths(
                      curve.points().stream()
                          .mapToDouble(point -> point.strength().mean())
                          .toArray())));
          one.addLaw(curve.smallest().size(), curve.largest().size(), laws.power(), "power law", 1);
          if (laws.bazant() != null) {
            one.addLaw(
                curve.smallest().size(), curve.largest().size(), laws.bazant(), "Bažant's law", 2);
          }
        });
  }

  private static Panels panels(Curves curves, BiConsumer<SizeChart, SizeCurve> content) {
    Map<String, ChartSpec> panels = new LinkedHashMap<>();
    for (SizeCurve curve : curves.fitted().stream().limit(MOST_PANELS).toList()) {
      SizeChart one = new SizeChart(curves);
      content.accept(one, curve);
      panels.put(Objects.toString(curve.model(), ""), one.chart.build());
    }
    return new Panels(panels);
  }

  private void addMean(SizeCurve curve, String label, int colour) {
    chart.add(
        Series.line(label, colour, lengths(curve.shape().sizes()), along(curve, Summary::mean)));
  }

  private void addRange(SizeCurve curve, int colour) {
    chart.add(
        Series.band(
            "5 to 95 %",
            colour,
            lengths(curve.shape().sizes()),
            along(curve, Summary::p05),
            along(curve, Summary::p95)));
  }

  private void addTail(SizeCurve curve, String label, int colour, String ofBand) {
    if (Curves.laws(curve).tail() != null) {
      double[] sizes = lengths(curve.shape().sizes());
      chart.add(Series.dashed(label, colour, sizes, alongTail(curve, LowFractile::value)));
      chart.add(
          Series.band(
              ofBand,
              colour,
              sizes,
              alongTail(curve, LowFractile::lower),
              alongTail(curve, LowFractile::upper)));
    }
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
            lengths(sizes),
            strengths(Arrays.stream(sizes).map(law::strengthAt).toArray())));
  }

  /** A fan from one point under the curves at the left, where falling curves leave room. */
  private void addGuides() {
    DoubleSummaryStatistics sizes =
        curves.fitted().stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(SizeCurve.SizePoint::size)
            .summaryStatistics();
    double from = sizes.getMin();
    double to =
        Math.min(
            from * GUIDE_FALL * GUIDE_FALL * GUIDE_FALL,
            from * Math.pow(sizes.getMax() / from, 0.3));
    double start = 0.9 * drawn.getMin();
    for (int inverse : new int[] {8, 4, 2}) {
      double slope = -1.0 / inverse;
      addLaw(
          from,
          to,
          new PowerLaw(start / Math.pow(from, slope), slope),
          "slope −1/" + inverse,
          Series.GREY);
    }
  }

  private void addTests() {
    MeasuredPoints measured = curves.result().measured();
    if (measured != null) {
      double[] sizes =
          lengths(measured.points().stream().mapToDouble(MeasuredPoints.TestPoint::size).toArray());
      double[] strengths =
          strengths(
              measured.points().stream().mapToDouble(MeasuredPoints.TestPoint::strength).toArray());
      chart.add(
          sizes.length > MOST_DOTS
              ? Series.points("tests", Series.GREY, sizes, strengths)
              : Series.dots("tests", Series.GREY, sizes, strengths));
    }
  }

  private double[] alongTail(SizeCurve curve, ToDoubleFunction<LowFractile> figure) {
    return along(curve, summary -> figure.applyAsDouble(summary.soundTail().orElseThrow()));
  }

  private double[] along(SizeCurve curve, ToDoubleFunction<Summary> figure) {
    double[] strengths = curve.shape().through(curve.points(), figure);
    Arrays.stream(strengths)
        .limit(1 + strengths.length / 3)
        .filter(Double::isFinite)
        .forEach(drawn);
    return strengths(strengths);
  }

  private double[] lengths(double[] sizes) {
    return Arrays.stream(sizes).map(curves.length()::fromInternal).toArray();
  }

  private double[] strengths(double[] values) {
    return Arrays.stream(values).map(curves.strength()::fromInternal).toArray();
  }
}
