package org.betashear.report.run;

import static org.betashear.report.run.CaseCharts.values;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.betashear.report.KindReport;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.report.page.Page;
import org.betashear.statistics.Interval;
import org.betashear.study.result.CaseResult;

/** Chooses the charts across cases: along each swept constant, or model beside model. */
record ComparisonCharts(ResultView cases, Page.Builder page) {
  private static final int MOST_CONSTANTS = 6;
  private static final int MOST_MODELS = 40;
  private static final int MOST_ROWS = 20;

  void add() {
    if (cases.swept().isEmpty() || cases.header().scheduled()) {
      measures().forEach(this::addModels);
      return;
    }
    List<String> varied =
        cases.swept().keySet().stream()
            .filter(
                name -> cases.all().stream().map(one -> one.at().get(name)).distinct().count() > 1)
            .limit(MOST_CONSTANTS)
            .toList();
    // With many constants, one measure is enough, and keeps the report short.
    measures().stream()
        .limit(varied.size() > 2 ? 1 : 2)
        .forEach(
            measure -> varied.forEach(name -> new SweepChart(cases, measure, name).addTo(page)));
  }

  /** The most telling first. */
  private List<PlottedQuantity> measures() {
    Wording words = cases.words();
    List<PlottedQuantity> measures = new ArrayList<>();
    if (cases.betaDiffers()) {
      measures.add(PlottedQuantity.beta(words));
    }
    cases.firstDesign().ifPresent(design -> measures.add(PlottedQuantity.design(words, design)));
    if (cases.kind().comparisons() == KindReport.Comparisons.USUAL
        && (measures.isEmpty() || cases.swept().isEmpty())) {
      cases
          .headlineOutputs()
          .forEach((name, dimension) -> measures.add(PlottedQuantity.mean(words, name, dimension)));
    }
    return measures.subList(0, Math.min(2, measures.size()));
  }

  private void addModels(PlottedQuantity measure) {
    List<CaseResult> shown =
        (cases.header().scheduled() ? cases.worstFirst() : cases.all())
            .stream().limit(cases.header().scheduled() ? MOST_ROWS : MOST_MODELS).toList();
    ChartSpec.Builder chart =
        ChartSpec.rows(Axis.linear(measure.title()), shown.stream().map(cases::name).toList());
    double[] rows = IntStream.range(0, shown.size()).mapToDouble(i -> -i).toArray();
    for (int i = 0; i < rows.length; i++) {
      Interval spread = measure.spread().apply(shown.get(i));
      chart.add(
          Series.line(
              "",
              0,
              new double[] {spread.lower(), spread.upper()},
              new double[] {rows[i], rows[i]}));
    }
    chart.add(Series.points("", 0, values(shown, measure.value()), rows));
    if (measure.hasBounds(shown)) {
      chart.add(Series.points(PlottedQuantity.BOUND, 2, values(shown, measure.bound()), rows));
    }
    if (!Double.isNaN(measure.target())) {
      chart.verticalRule(measure.target(), measure.targetLabel());
    }
    page.figure(
        measure.file() + "-models",
        chart.build(),
        measure.subject()
            + " by "
            + cases.noun()
            + (shown.size() < cases.all().size() ? ", for the first " + shown.size() + "." : ".")
            + measure.explainSpread("A line", shown));
  }
}
