package org.betashear.report.run;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.betashear.reliability.Summary;
import org.betashear.report.Digits;
import org.betashear.statistics.Interval;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.Output;
import org.betashear.units.Dimension;
import org.betashear.units.Unit;
import org.jspecify.annotations.Nullable;

/**
 * A figure of each case that can be plotted across the cases, in the units on show.
 *
 * @param file the start of its charts' file names
 * @param title for its axis; {@code subject} is for a caption
 * @param value NaN where a case has none
 * @param spread its interval or its scatter, which {@code spreadName} names
 * @param bound what is known of a case whose value is not finite; else NaN
 * @param target NaN if there is none
 */
record PlottedQuantity(
    String file,
    String title,
    String subject,
    ToDoubleFunction<CaseResult> value,
    Function<CaseResult, Interval> spread,
    String spreadName,
    ToDoubleFunction<CaseResult> bound,
    double target) {
  static final String BOUND = "only a bound: no sample failed, or all did";

  private static final String INTERVAL = "the 95 % interval";

  static PlottedQuantity beta(Wording words) {
    double target = Objects.requireNonNullElse(words.header().targetBeta(), Double.NaN);
    return new PlottedQuantity(
        "beta",
        words.beta(),
        words.beta(),
        CaseResult::beta,
        ResultView::betaInterval,
        INTERVAL,
        PlottedQuantity::betaBound,
        target);
  }

  static PlottedQuantity design(Wording words, DesignResult example) {
    Unit unit = words.unit(example.value());
    return new PlottedQuantity(
        "design",
        unit.titled(example.name()),
        "The designed " + example.name(),
        one -> one.design() == null ? Double.NaN : unit.fromInternal(one.design().value().value()),
        one -> in(unit, one.design() == null ? null : one.design().interval()),
        INTERVAL,
        one -> Double.NaN,
        Double.NaN);
  }

  static PlottedQuantity mean(Wording words, String output, Dimension dimension) {
    Unit unit = words.unit(dimension);
    Function<CaseResult, Optional<Summary>> summary =
        one -> Optional.ofNullable(one.outputs().get(output)).map(Output::summary);
    return new PlottedQuantity(
        "mean",
        unit.titled(output),
        "The mean of " + output,
        one -> unit.fromInternal(summary.apply(one).map(Summary::mean).orElse(Double.NaN)),
        one -> in(unit, summary.apply(one).map(s -> new Interval(s.p05(), s.p95())).orElse(null)),
        "5 % to 95 % of the samples",
        one -> Double.NaN,
        Double.NaN);
  }

  String targetLabel() {
    return "target " + Digits.brief(target);
  }

  boolean isKnown(CaseResult one) {
    return Double.isFinite(value.applyAsDouble(one));
  }

  boolean hasBounds(List<CaseResult> cases) {
    return cases.stream().mapToDouble(bound).anyMatch(Double::isFinite);
  }

  /** Such as " A band spans the 95 % interval."; empty if no case has a spread. */
  String explainSpread(String mark, List<CaseResult> cases) {
    return cases.stream().anyMatch(one -> Double.isFinite(spread.apply(one).lower()))
        ? " " + mark + " spans " + spreadName + "."
        : "";
  }

  private static double betaBound(CaseResult one) {
    double beta = one.beta();
    Interval interval = ResultView.betaInterval(one);
    return Double.isFinite(beta)
        ? Double.NaN
        : Double.isNaN(beta) ? interval.lower() : interval.upper();
  }

  private static Interval in(Unit unit, @Nullable Interval interval) {
    return interval == null
        ? new Interval(Double.NaN, Double.NaN)
        : new Interval(unit.fromInternal(interval.lower()), unit.fromInternal(interval.upper()));
  }
}
