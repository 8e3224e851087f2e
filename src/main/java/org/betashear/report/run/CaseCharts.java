package org.betashear.report.run;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.Summary;
import org.betashear.report.Digits;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.report.page.Page;
import org.betashear.study.result.Assessment;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.Output;
import org.betashear.units.Unit;

/** The charts of one case. */
record CaseCharts(Wording words, Page.Builder page) {
  private static final int MOST_BARS = 15;
  private static final int MOST_HISTOGRAMS = 3;

  /** Resistance against load where the study has both, else the first few outputs. */
  void addDistributions(Map<String, Output> outputs) {
    Output resistance = outputs.get("resistance");
    Output load = outputs.get("load");
    if (resistance != null && load != null) {
      ChartSpec.Builder chart = densityChart("resistance and load", resistance);
      addDensity(chart, "resistance", 0, resistance);
      addDensity(chart, "load", 1, load);
      page.figure(
          "resistance-load",
          chart.build(),
          "Resistance against load. Failure comes from where their tails overlap, which may be too thin to see.");
      return;
    }
    outputs.entrySet().stream()
        .filter(output -> output.getValue().summary().sd() > 0)
        .limit(MOST_HISTOGRAMS)
        .forEach(
            output -> {
              ChartSpec.Builder chart = densityChart(output.getKey(), output.getValue());
              addDensity(chart, "", 0, output.getValue());
              chart.verticalRule(
                  words
                      .unit(output.getValue().dimension())
                      .fromInternal(output.getValue().summary().p05()),
                  "5 %");
              page.figure(
                  "distribution", chart.build(), "The distribution of " + output.getKey() + ".");
            });
  }

  void addMeasured(Assessment.Measured reading) {
    Output before = new Output(reading.dimension(), reading.before());
    ChartSpec.Builder chart = densityChart(reading.of(), before).height(220);
    addDensity(chart, "before", 0, before);
    addDensity(chart, "after", 1, new Output(reading.dimension(), reading.after()));
    chart.verticalRule(words.unit(reading.dimension()).fromInternal(reading.value()), "measured");
    page.figure(
        "measured",
        chart.build(),
        "What was known of "
            + reading.of()
            + (Double.isNaN(reading.age()) ? "" : " at the age of " + Digits.brief(reading.age()))
            + ", before and after the measurements.");
  }

  void addConvergence(List<Estimate.TracePoint> trace) {
    List<Estimate.TracePoint> seen = trace.stream().filter(point -> point.pf() > 0).toList();
    if (seen.size() < 2) {
      return;
    }
    double[] evaluations = values(seen, point -> (double) point.evaluations());
    double pf = seen.get(seen.size() - 1).pf();
    // The first intervals can span many decades, which would flatten the rest.
    double least =
        Arrays.stream(values(seen, point -> point.pfInterval().lower())).min().orElseThrow();
    Axis pfs = least < pf / 10 ? Axis.log("pf").from(pf / 10) : Axis.log("pf");
    ChartSpec.Builder chart =
        ChartSpec.builder(Axis.log("evaluations"), pfs)
            .height(280)
            .add(Series.line("estimate", 0, evaluations, values(seen, Estimate.TracePoint::pf)))
            .add(
                Series.band(
                    "95 % interval",
                    0,
                    evaluations,
                    values(seen, point -> point.pfInterval().lower()),
                    values(seen, point -> point.pfInterval().upper())));
    Double target = words.header().targetBeta();
    double allowed = target == null ? Double.NaN : ReliabilityIndex.pf(target);
    if (allowed > pf / 10 && allowed < pf * 10) {
      chart.horizontalRule(allowed, "pf at the target β of " + words.target());
    }
    page.figure(
        "convergence", chart.build(), "How the estimate of pf settled as the samples came in.");
  }

  void addAlpha(Map<String, Double> alpha) {
    List<String> names = largest(alpha, Math::abs);
    double[] signed = values(names, name -> alpha.getOrDefault(name, 0.0));
    double[] resisting = Arrays.stream(signed).map(a -> a > 0 ? a * a : 0).toArray();
    double[] loading = Arrays.stream(signed).map(a -> a < 0 ? a * a : 0).toArray();
    page.figure(
        "alpha",
        ChartSpec.rows(Axis.linear("α²").from(0), names)
            .add(Series.bars("acts as a resistance", 0, resisting))
            .add(Series.bars("acts as a load", 1, loading))
            .build(),
        "Each variable's share of the uncertainty at the design point. Better knowledge of the largest does most for β."
            + cut(alpha));
  }

  void addSobol(Map<String, LimitStateResult.Sobol> indices) {
    List<String> names = largest(indices, LimitStateResult.Sobol::total);
    List<LimitStateResult.Sobol> shown = names.stream().map(indices::get).toList();
    double[] first = values(shown, LimitStateResult.Sobol::first);
    double[] total = values(shown, LimitStateResult.Sobol::total);
    page.figure(
        "sobol",
        ChartSpec.rows(Axis.linear("share of the variance").from(0), names)
            .add(Series.bars("alone (first order)", 0, first, 0, 2))
            .add(Series.bars("with its interactions (total)", 5, total, 1, 2))
            .build(),
        "Each variable's share of the limit state's variance. Unlike α², it describes all samples and not the failures."
            + cut(indices));
  }

  static <T> double[] values(List<T> items, ToDoubleFunction<T> part) {
    return items.stream().mapToDouble(part).toArray();
  }

  private ChartSpec.Builder densityChart(String name, Output output) {
    Unit unit = words.unit(output.dimension());
    String density = unit.symbol().isEmpty() ? "density" : "density (per " + unit.symbol() + ")";
    return ChartSpec.builder(Axis.linear(unit.titled(name)), Axis.linear(density).from(0))
        .height(280);
  }

  private void addDensity(ChartSpec.Builder chart, String name, int colour, Output output) {
    Unit unit = words.unit(output.dimension());
    Summary.Histogram bins = output.summary().histogram();
    if (bins.shares().isEmpty()) {
      chart.verticalRule(unit.fromInternal(output.summary().mean()), name);
      return;
    }
    double lower = unit.fromInternal(bins.lower());
    double upper = unit.fromInternal(bins.upper());
    double width = (upper - lower) / bins.shares().size();
    chart.add(
        Series.histogram(
            name, colour, lower, upper, values(bins.shares(), share -> share / width)));
  }

  private static <T> List<String> largest(Map<String, T> items, ToDoubleFunction<T> size) {
    return items.entrySet().stream()
        .sorted(Comparator.comparingDouble(item -> -size.applyAsDouble(item.getValue())))
        .limit(MOST_BARS)
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String cut(Map<String, ?> items) {
    return items.size() > MOST_BARS
        ? " These are the " + MOST_BARS + " largest of " + items.size() + "."
        : "";
  }
}
