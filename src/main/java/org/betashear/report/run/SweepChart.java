package org.betashear.report.run;

import static org.betashear.report.run.CaseCharts.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.betashear.report.KindReport;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.report.page.Page;
import org.betashear.study.result.CaseResult;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;

/**
 * One measure against one swept constant: as curves if they are few, else as a range or a cloud.
 */
final class SweepChart {
  private static final int MOST_CURVES = 12;
  private static final int LONGEST_CURVE = 120;
  private static final int MOST_BANDS = 4;
  private static final int CROWD = 8;
  private static final double LOG_FROM_RATIO = 8;

  private final ResultView cases;
  private final PlottedQuantity measure;
  private final String constant;
  private final Unit unit;
  private final double[] positions;
  private final ChartSpec.Builder chart;

  SweepChart(ResultView cases, PlottedQuantity measure, String constant) {
    this.cases = cases;
    this.measure = measure;
    this.constant = constant;
    unit = cases.unitOf(constant);
    positions = values(cases.all(), this::position);
    DoubleSummaryStatistics range =
        Arrays.stream(positions).filter(Double::isFinite).summaryStatistics();
    String title = unit.titled(constant);
    boolean log =
        range.getMin() > 0
            && (range.getMax() >= LOG_FROM_RATIO * range.getMin()
                || cases.kind().comparisons() == KindReport.Comparisons.BY_SIZE);
    chart =
        ChartSpec.builder(log ? Axis.log(title) : Axis.linear(title), Axis.linear(measure.title()))
            .height(320);
  }

  void addTo(Page.Builder page) {
    Map<String, List<CaseResult>> curves = curves();
    long places = Arrays.stream(positions).distinct().count();
    boolean crowded =
        places <= LONGEST_CURVE && positions.length >= CROWD * places * cases.byModel().size();
    String legend;
    if (!curves.isEmpty()) {
      boolean banded = curves.size() <= MOST_BANDS;
      forEach(curves, group -> addCurve(group, banded));
      legend = banded ? measure.explainSpread("A band", cases.all()) : "";
    } else if (crowded) {
      forEach(cases.byModel(), this::addRange);
      legend = " A line follows the median case, and its band runs from the lowest to the highest.";
    } else {
      forEach(
          cases.byModel(),
          group ->
              chart.add(
                  Series.points(
                      group.label,
                      group.colour,
                      values(group.cases, this::position),
                      values(group.cases, measure.value()))));
      legend = " Each point is a case.";
    }
    if (measure.hasBounds(cases.all())) {
      chart.add(
          Series.points(
              PlottedQuantity.BOUND, Series.GREY, positions, values(cases.all(), measure.bound())));
    }
    if (!Double.isNaN(measure.target())) {
      chart.horizontalRule(measure.target(), measure.targetLabel());
    }
    page.figure(
        measure.file() + "-sweep",
        chart.build(),
        measure.subject() + " against " + constant + "." + legend);
  }

  /** Cases that are drawn alike, from left to right. */
  private record CurveKey(String label, int colour, List<CaseResult> cases) {}

  private void forEach(Map<String, List<CaseResult>> groups, Consumer<CurveKey> draw) {
    int colour = 0;
    for (Map.Entry<String, List<CaseResult>> group : groups.entrySet()) {
      List<CaseResult> along =
          group.getValue().stream().sorted(Comparator.comparingDouble(this::position)).toList();
      draw.accept(new CurveKey(groups.size() > 1 ? group.getKey() : "", colour++, along));
    }
  }

  private void addCurve(CurveKey group, boolean banded) {
    chart.add(
        Series.markedLine(
            group.label,
            group.colour,
            values(group.cases, this::position),
            values(group.cases, measure.value())));
    if (banded) {
      List<CaseResult> known = group.cases.stream().filter(measure::isKnown).toList();
      chart.add(
          Series.band(
              "",
              group.colour,
              values(known, this::position),
              values(known, one -> measure.spread().apply(one).lower()),
              values(known, one -> measure.spread().apply(one).upper())));
    }
  }

  private void addRange(CurveKey group) {
    Map<Double, List<CaseResult>> byPlace =
        group.cases.stream()
            .filter(measure::isKnown)
            .collect(Collectors.groupingBy(this::position, TreeMap::new, Collectors.toList()));
    double[] x = values(List.copyOf(byPlace.keySet()), place -> place);
    List<double[]> sorted =
        byPlace.values().stream()
            .map(there -> there.stream().mapToDouble(measure.value()).sorted().toArray())
            .toList();
    chart.add(
        Series.markedLine(
            group.label,
            group.colour,
            x,
            values(sorted, y -> (y[(y.length - 1) / 2] + y[y.length / 2]) / 2)));
    chart.add(
        Series.band(
            "", group.colour, x, values(sorted, y -> y[0]), values(sorted, y -> y[y.length - 1])));
  }

  /** The cases that differ in this constant alone; empty if that gives no curves, or too much. */
  private Map<String, List<CaseResult>> curves() {
    Map<String, List<CaseResult>> curves = new LinkedHashMap<>();
    for (CaseResult one : cases.all()) {
      Map<String, Quantity> others = new LinkedHashMap<>(one.at());
      others.remove(constant);
      List<CaseResult> curve =
          curves.computeIfAbsent(cases.name(one, others), label -> new ArrayList<>());
      curve.add(one);
      boolean tooMany = curves.size() > Math.max(MOST_CURVES, cases.byModel().size());
      if (tooMany || curve.size() > LONGEST_CURVE) {
        return Map.of();
      }
    }
    return curves.size() < cases.all().size() ? curves : Map.of();
  }

  private double position(CaseResult one) {
    Quantity value = one.at().get(constant);
    return value == null ? Double.NaN : unit.fromInternal(value.value());
  }
}
