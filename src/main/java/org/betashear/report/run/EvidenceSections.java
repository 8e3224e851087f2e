package org.betashear.report.run;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.betashear.model.beam.Range;
import org.betashear.regression.Regression;
import org.betashear.report.Digits;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.report.validation.TrendAxis;
import org.betashear.study.result.ModelInputs;
import org.betashear.units.Unit;
import org.betashear.validation.uncertainty.Forecast;
import org.betashear.validation.uncertainty.TestResults;

/** Where each model's beam lies among the tests behind its uncertainty. */
record EvidenceSections(ResultView cases, Page.Builder page) {

  private static final int STEPS = 40;
  private static final int TESTS = 0;
  private static final int BEAM = 1;

  /** Only the model of the case that is shown in detail gets charts. */
  void add() {
    String detailed = cases.worstFirst().stream().findFirst().map(ResultView::model).orElse("");
    page.heading("The evidence for the model uncertainty");
    for (List<ModelInputs> families : cases.setupsByModel()) {
      ModelInputs setup =
          families.stream()
              .filter(one -> detailed.equals(one.label()))
              .findFirst()
              .orElse(families.get(0));
      String model = Objects.requireNonNullElse(setup.label(), "");
      for (ModelInputs.EvidenceUse use : setup.evidence()) {
        String where = cases.name(model, use.at());
        page.subheading(use.variable() + (where.isEmpty() ? "" : ": " + where));
        page.paragraph(
            "%s V_test / V has a median of %s here, and lies between %s and %s in 9 beams of 10."
                .formatted(
                    EvidenceWording.quality(use),
                    Digits.fixed(use.median(), 2),
                    Digits.fixed(use.p05(), 2),
                    Digits.fixed(use.p95(), 2)));
        Forecast forecast = use.forecast();
        if (forecast != null) {
          addTable(forecast);
          // The report that an engineer signs stays short, unless it has tests to show.
          if (model.equals(detailed)
              && (setup.beam() == null || forecast.tests().points().isPresent())) {
            addCharts(use, forecast);
          }
        }
      }
    }
  }

  private void addTable(Forecast forecast) {
    Regression fit = forecast.regression();
    TableBlock.Builder grid =
        TableBlock.builder()
            .code("quantity")
            .number("this beam", "the tests", "power", "its 95 % interval")
            .text(" ");
    for (String name : spanned(forecast)) {
      Unit unit = TrendAxis.of(name, cases.header().units()).unit();
      Range tested = forecast.range(name);
      boolean followed = fit.names().contains(name);
      double slope = fit.slope(name);
      grid.row(
          name,
          Double.isNaN(forecast.value(name)) ? "not given" : unit.format(forecast.value(name), 3),
          new Range(unit.fromInternal(tested.min()), unit.fromInternal(tested.max()))
              .describe(unit),
          followed ? Digits.fixed(slope, 2) : "",
          followed
              ? Digits.fixed(slope - fit.slopeMargin(name), 2)
                  + " to "
                  + Digits.fixed(slope + fit.slopeMargin(name), 2)
              : "",
          forecast.outside().contains(name) ? "beyond the tests" : "");
    }
    String series =
        fit.moments()
            .series()
            .map(
                term ->
                    ", of which %s is between the series and %s within them"
                        .formatted(Digits.fixed(fit.between(), 2), Digits.fixed(fit.within(), 2)))
            .orElse("");
    page.table(grid.build().withoutBlankColumns())
        .aside(
            (fit.names().isEmpty()
                    ? ""
                    : "V_test / V goes as each quantity to its power, the others held. The depth is nominal, and the rest are means. ")
                + "The sd of its logarithm is "
                + Digits.fixed(fit.scatter(), 2)
                + series
                + ".");
  }

  /** A sheet keeps no single tests, so only its trends have something to show. */
  private void addCharts(ModelInputs.EvidenceUse use, Forecast forecast) {
    List<String> trends = forecast.regression().names();
    Optional<TestResults> points = forecast.tests().points();
    for (String name : trends.isEmpty() && points.isPresent() ? List.of("d") : trends) {
      Range tested = forecast.range(name);
      double value = forecast.value(name);
      if (!(value > 0 && tested.min() > 0 && Double.isFinite(tested.max()))) {
        continue;
      }
      TrendAxis axis = TrendAxis.of(name, cases.header().units());
      ChartSpec.Builder chart = axis.chart("V_test / V").height(250);
      points.ifPresent(
          tests ->
              chart.add(
                  Series.points(
                      "tests",
                      Series.GREY,
                      axis.shown(tests.values(name)),
                      forecast.ratiosBeside(tests, name))));
      if (!trends.isEmpty()) {
        double[] within = TrendAxis.between(tested.min(), tested.max(), STEPS);
        double[] all =
            TrendAxis.between(Math.min(value, tested.min()), Math.max(value, tested.max()), STEPS);
        chart.add(
            Series.band(
                "5 to 95 %, over the tested range",
                TESTS,
                axis.shown(within),
                along(forecast, name, within, 0.05),
                along(forecast, name, within, 0.95)));
        chart.add(Series.line("median", TESTS, axis.shown(all), along(forecast, name, all, 0.5)));
      }
      chart.add(
          Series.markedLine(
              "this beam",
              BEAM,
              axis.shown(value, value, value),
              new double[] {use.p05(), use.median(), use.p95()}));
      String others =
          trends.size() > 1
              ? ", with the other trends at this beam's values"
                  + (points.isPresent() ? ", to which each test is moved" : "")
              : "";
      page.figure(
          "evidence",
          chart.build(),
          "V_test / V against "
              + name
              + others
              + ". This beam has its median, and its 5 % and 95 % values.");
    }
  }

  /** Not those that neither the beam nor any test has, such as an axial stress. */
  private static List<String> spanned(Forecast forecast) {
    return forecast.tests().ranges().keySet().stream()
        .filter(
            name ->
                forecast.outside().contains(name)
                    || forecast.range(name).min() != 0
                    || forecast.range(name).max() != 0)
        .toList();
  }

  private static double[] along(Forecast forecast, String name, double[] values, double p) {
    return Arrays.stream(values).map(value -> forecast.with(name, value).quantile(p)).toArray();
  }
}
