package org.betashear.report.calibration;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betashear.report.Digits;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.report.page.Page;
import org.betashear.search.FactorSearch.CurvePoint;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CalibrationResult.BetaTrend;
import org.betashear.study.result.CalibrationResult.CalibratedFactor;
import org.betashear.study.result.CalibrationResult.Level;
import org.betashear.study.result.CalibrationResult.Spread;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;

/** The charts of one model's calibration. {@code beta} is the name of β, with its period. */
record CalibrationCharts(
    Page.Builder page, CalibrationResult result, UnitSystem units, String beta, double target) {
  private static final int HEIGHT = 280;

  void addTrend(BetaTrend trend) {
    Unit unit = units.unitOf(trend.dimension());
    String title = trend.constant() + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")");
    ChartSpec.Builder chart =
        ChartSpec.builder(Axis.linear(title), Axis.linear(beta)).height(HEIGHT);
    addSpread(chart, trend, "before", Series.GREY, Level::before);
    addSpread(chart, trend, "after", 0, Level::after);
    page.figure(
        "calibration",
        chart.horizontalRule(target, "target " + Digits.brief(target)).build(),
        "β against %s, before and after. A line follows the weighted mean, and its band runs from the lowest situation to the highest."
            .formatted(trend.constant()));
  }

  void addPenalty(CalibratedFactor factor) {
    ChartSpec.Builder chart =
        ChartSpec.builder(Axis.linear(factor.name()), Axis.linear("mean penalty").from(0))
            .height(HEIGHT)
            .add(
                Series.line(
                    "",
                    0,
                    values(factor.curve(), CurvePoint::factor),
                    values(factor.curve(), CurvePoint::penalty)))
            .verticalRule(factor.value(), CalibrationText.value(factor));
    page.figure(
        "penalty",
        chart.build(),
        "The weighted mean of "
            + (result.asymmetric()
                ? "4.35 x + exp(−4.35 x) − 1, with x = β − target,"
                : "(β − target)²")
            + " against "
            + factor.name()
            + (result.calibrated().size() > 1
                ? ", with the other factors at their new values."
                : ".")
            + (factor.curveExtrapolated()
                ? " Away from the new value, each β is extrapolated along its slope."
                : ""));
  }

  private void addSpread(
      ChartSpec.Builder chart,
      BetaTrend trend,
      String label,
      int colour,
      Function<Level, Spread> part) {
    List<Level> levels =
        trend.levels().stream().filter(level -> part.apply(level).situations() > 0).toList();
    List<Spread> spreads = levels.stream().map(part).toList();
    double[] x =
        values(levels, level -> units.unitOf(trend.dimension()).fromInternal(level.value()));
    chart.add(Series.markedLine(label, colour, x, values(spreads, Spread::mean)));
    chart.add(
        Series.band("", colour, x, values(spreads, Spread::min), values(spreads, Spread::max)));
  }

  private static <T> double[] values(List<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).toArray();
  }
}
