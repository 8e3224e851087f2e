package org.betashear.report.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betashear.input.Warning;
import org.betashear.model.beam.TrendQuantity;
import org.betashear.report.Digits;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.report.page.Block;
import org.betashear.report.page.Page;
import org.betashear.report.validation.BeamsOutput;
import org.betashear.report.validation.TrendAxis;
import org.betashear.report.validation.ValidationPage;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.statistics.validation.Trend;
import org.betashear.units.UnitSystem;
import org.betashear.validation.refit.RefitResult;

/** The report of a refit. */
public final class RefitPage {

  private static final int MOST_KEY_FIGURES = 3;

  private RefitPage() {}

  public static Page of(RefitResult refit, List<Warning> warnings) {
    Page.Builder page =
        Page.builder(
            RefitText.title(refit), "Least squares in ln(V_test / V), with no partial factors");
    IntervalEstimate heldOut = refit.heldOutSigmaLn();
    List<Block.KeyFigure> figures = new ArrayList<>();
    for (RefitResult.FittedCoefficient one :
        refit.coefficients().stream().limit(MOST_KEY_FIGURES).toList()) {
      Digits.Ranged fitted = RefitText.ranged(one.fitted());
      figures.add(
          new Block.KeyFigure(
              one.unit().titled(one.name()),
              fitted.value(),
              fitted.range() + " · was " + Digits.brief(one.start())));
    }
    figures.add(
        new Block.KeyFigure(
            "Cross-validated error", Digits.fixed(heldOut.value(), 3), RefitText.range(heldOut)));
    boolean better = heldOut.value() < refit.errorBefore();
    page.answer(
        better ? Block.Tone.NEUTRAL : Block.Tone.UNSURE,
        "On %s that the fit did not see, the error %s from %s to %s%s. It rests on %s."
            .formatted(
                refit.series() > 0 ? "series" : "tests",
                better ? "falls" : "rises",
                Digits.fixed(refit.errorBefore(), 3),
                Digits.fixed(heldOut.value(), 3),
                better ? "" : ", so the refit gains nothing",
                RefitText.basis(refit)),
        figures);
    page.warnings(warnings);
    page.heading("Coefficients")
        .table(RefitText.coefficients(refit))
        .aside(
            refit.series() > 0 || !refit.balance().isEmpty()
                ? "The intervals are a jackknife's, from the fits with each "
                    + (refit.series() > 0 ? "series" : "test")
                    + " left out."
                : "The intervals take the tests as independent. Those of one laboratory are more alike than that.");
    page.heading("Error in ln(V_test / V)")
        .table(RefitText.errors(refit))
        .aside("The last line is the one to expect of a new beam.");
    page.heading("Residuals before and after");
    UnitSystem units = BeamsOutput.unitsOf(refit.after().table());
    for (String name : TrendQuantity.ids()) {
      addChart(page, refit, TrendAxis.of(name, units));
    }
    ValidationPage.addReading(page, refit.after().table());
    return page.build();
  }

  private static void addChart(Page.Builder page, RefitResult refit, TrendAxis axis) {
    String name = axis.name();
    double[] values = refit.after().values(name);
    Trend before = Trend.fit(values, refit.before().ratios()).orElse(null);
    if (before == null) {
      return;
    }
    Trend after = Trend.fit(values, refit.after().ratios()).orElseThrow();
    ChartSpec.Builder chart = axis.chart("V_test / V").height(300);
    add(chart, "before", Series.GREY, values, refit.before().ratios(), before, axis);
    add(chart, "after", 0, values, refit.after().ratios(), after, axis);
    page.figure(
        "residuals",
        chart.horizontalRule(1, "unsafe below").build(),
        "Against %s. The ratio went as its power %s, and now goes as %s."
            .formatted(name, power(before), power(after)));
  }

  private static void add(
      ChartSpec.Builder chart,
      String label,
      int colour,
      double[] values,
      double[] ratios,
      Trend trend,
      TrendAxis axis) {
    chart.add(Series.points(label, colour, axis.shown(values), ratios));
    double[] along = TrendAxis.between(trend.min(), trend.max(), 30);
    chart.add(
        Series.line(
            "its trend",
            colour,
            axis.shown(along),
            Arrays.stream(along).map(x -> Math.exp(trend.lnCentre(x))).toArray()));
  }

  private static String power(Trend trend) {
    IntervalEstimate slope = trend.slope();
    return "%s (%s to %s)"
        .formatted(
            Digits.fixed(slope.value(), 2),
            Digits.fixed(slope.lower(), 2),
            Digits.fixed(slope.upper(), 2));
  }
}
