package org.betashear.report.validation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.statistics.validation.Trend;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.betashear.validation.Comparison;

/** One model's tests as charts. */
final class ValidationCharts {
  /** A larger table is thinned evenly, keeping its extremes. */
  static final int MOST_POINTS = 5000;

  private static final int POINTS = 0;
  private static final int LINE = 1;

  private final Comparison comparison;
  private final UnitSystem units;
  private final int[] shown;

  ValidationCharts(Comparison comparison, UnitSystem units) {
    this.comparison = comparison;
    this.units = units;
    int[] rows = comparison.predictions().rows();
    double share = Math.min(1, (double) MOST_POINTS / rows.length);
    // The golden ratio's multiples cannot fall in step with a pattern in the rows.
    shown =
        IntStream.range(0, rows.length)
            .filter(i -> i * 0.6180339887498949 % 1 < share || isExtreme(rows[i]))
            .map(i -> rows[i])
            .limit(2L * MOST_POINTS)
            .toArray();
  }

  private boolean isExtreme(int row) {
    double ratio = comparison.ratio(row);
    return ratio == comparison.statistics().min() || ratio == comparison.statistics().max();
  }

  ChartSpec testAgainstCalculated() {
    Unit unit = units.unitOf(comparison.tested().dimension());
    IntToDoubleFunction calculated =
        row -> unit.fromInternal(comparison.predictions().resistance(row));
    DoubleSummaryStatistics all = Arrays.stream(shown).mapToDouble(calculated).summaryStatistics();
    double[] ends = {all.getMin() / 1.1, all.getMax() * 1.1};
    double b = comparison.statistics().b().value();
    return points(
            ChartSpec.builder(
                Axis.log(unit.titled("calculated " + comparison.step())),
                Axis.log(unit.titled("measured " + comparison.step()))),
            calculated,
            row -> unit.fromInternal(comparison.tested().value(row)))
        .add(Series.dashed("test = calculated", Series.GREY, ends, ends))
        .add(
            Series.line(
                "test = b × calculated", LINE, ends, new double[] {b * ends[0], b * ends[1]}))
        .height(440)
        .build();
  }

  ChartSpec trend(Comparison.Against against) {
    TrendAxis axis = TrendAxis.of(against.quantity().name(), units);
    Trend trend = against.trend();
    double[] at = TrendAxis.between(trend.min(), trend.max(), 30);
    List<IntervalEstimate> line = Arrays.stream(at).mapToObj(trend::median).toList();
    double[] x = axis.shown(at);
    double[] centre = line.stream().mapToDouble(IntervalEstimate::value).toArray();
    double[] lower = line.stream().mapToDouble(IntervalEstimate::lower).toArray();
    double[] upper = line.stream().mapToDouble(IntervalEstimate::upper).toArray();
    return points(
            axis.chart(comparison.ratioName()),
            row -> axis.unit().fromInternal(against.quantity().value(row)),
            comparison::ratio)
        .add(Series.line("trend", LINE, x, centre))
        .add(Series.band("its 95 % interval", LINE, x, lower, upper))
        .horizontalRule(1, "unsafe below")
        .height(300)
        .build();
  }

  private ChartSpec.Builder points(
      ChartSpec.Builder chart, IntToDoubleFunction x, IntToDoubleFunction y) {
    for (boolean outside : new boolean[] {false, true}) {
      int[] rows =
          Arrays.stream(shown)
              .filter(row -> comparison.predictions().isOutsideRange(row) == outside)
              .toArray();
      if (rows.length > 0) {
        chart.add(
            Series.points(
                outside ? "tests outside the model's range" : "tests",
                outside ? Series.GREY : POINTS,
                Arrays.stream(rows).mapToDouble(x).toArray(),
                Arrays.stream(rows).mapToDouble(y).toArray()));
      }
    }
    return chart;
  }
}
