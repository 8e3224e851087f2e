package org.betashear.report.validation;

import java.util.ArrayList;
import java.util.List;
import org.betashear.report.Digits;
import org.betashear.report.TextTable;
import org.betashear.report.page.TableBlock;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.statistics.validation.RatioStatistics;
import org.betashear.validation.Comparison;
import org.betashear.validation.Predictions;
import org.betashear.validation.Validation;

/** A validation's tables, for the terminal and the report alike. */
public final class ValidationText {
  static final String IN_RANGE = "Only the tests within the model's range";

  private ValidationText() {}

  /** Every statistic of one model, or the main ones of several side by side. */
  public static String summary(Validation validation) {
    String table = TextTable.plain(validation.table().name());
    if (validation.comparisons().size() > 1) {
      return validation.comparisons().get(0).ratioName()
          + " for "
          + table
          + ", with 95 % intervals\n"
          + TextTable.render(overview(validation))
          + section(IN_RANGE, inRange(validation))
          + section("Trends: the ratio goes as each quantity to this power", slopes(validation));
    }
    Comparison only = validation.comparisons().get(0);
    return only.model().id()
        + " against "
        + table
        + ": "
        + counts(only)
        + "\n"
        + TextTable.render(statistics(only))
        + section(IN_RANGE, inRange(validation))
        + section("Trends", trends(only));
  }

  private static String section(String title, TableBlock grid) {
    return grid.rows().isEmpty() || grid.columns().size() < 2
        ? ""
        : title + "\n" + TextTable.render(grid);
  }

  static String counts(Comparison comparison) {
    Predictions predictions = comparison.predictions();
    return Digits.count(comparison.statistics().n(), "test")
        + (predictions.outsideRange() == 0
            ? ""
            : ", %s of them outside the model's range"
                .formatted(Digits.count(predictions.outsideRange())))
        + (predictions.skipped().count() == 0
            ? ""
            : "; " + Digits.count(predictions.skipped().count(), "row") + " skipped");
  }

  static TableBlock statistics(Comparison comparison) {
    RatioStatistics ratios = comparison.statistics();
    return TableBlock.builder()
        .text(comparison.ratioName())
        .number("value")
        .text("95 % interval")
        .row(line("mean", ratios.mean()))
        .row(line("CoV", ratios.cov()))
        .row("least", number(ratios.min()), "")
        .row(line("5 % fractile", ratios.p05()))
        .row(line("median", ratios.p50()))
        .row(line("95 % fractile", ratios.p95()))
        .row("greatest", number(ratios.max()), "")
        .row(
            "unsafe (below 1)",
            Digits.percent(ratios.unsafe().value()),
            shareInterval(ratios.unsafe()))
        .row(line("EN 1990 D8: b", ratios.b()))
        .row(line("EN 1990 D8: V_δ", ratios.vDelta()))
        .build();
  }

  static TableBlock trends(Comparison comparison) {
    TableBlock.Builder grid =
        TableBlock.builder().code("against").number("power").text("95 % interval", "");
    for (Comparison.Against against : comparison.trends()) {
      IntervalEstimate slope = against.trend().slope();
      grid.row(
          against.quantity().name(),
          number(slope.value(), slope),
          interval(slope),
          reading(against));
    }
    return grid.build();
  }

  static String reading(Comparison.Against against) {
    double doubled = against.trend().changeOnDoubling();
    return against.trend().isSignificant()
        ? "the ratio %s%s as %s doubles"
            .formatted(
                doubled < 0 ? "falls " : "rises ",
                Digits.percent(Math.abs(doubled)),
                against.quantity().name())
        : "no clear trend";
  }

  static TableBlock overview(Validation validation) {
    TableBlock.Builder grid = overviewColumns();
    validation.comparisons().forEach(one -> addOverview(grid, one, one.statistics()));
    return grid.build();
  }

  /** For each model that has tests both within its range and outside it. */
  static TableBlock inRange(Validation validation) {
    TableBlock.Builder grid = overviewColumns();
    for (Comparison one : validation.comparisons()) {
      if (one.predictions().outsideRange() > 0) {
        one.inRange().ifPresent(within -> addOverview(grid, one, within));
      }
    }
    return grid.build();
  }

  private static TableBlock.Builder overviewColumns() {
    return TableBlock.builder().code("model").number("n", "mean", "CoV", "5 % fractile", "unsafe");
  }

  private static void addOverview(
      TableBlock.Builder grid, Comparison comparison, RatioStatistics ratios) {
    grid.row(
        comparison.model().id(),
        Digits.count(ratios.n()),
        both(ratios.mean()),
        both(ratios.cov()),
        both(ratios.p05()),
        Digits.percent(ratios.unsafe().value()) + " (" + shareInterval(ratios.unsafe()) + ")");
  }

  static TableBlock slopes(Validation validation) {
    List<String> names =
        validation.comparisons().stream()
            .flatMap(one -> one.trends().stream())
            .map(against -> against.quantity().name())
            .distinct()
            .toList();
    TableBlock.Builder grid =
        TableBlock.builder().code("model").number(names.toArray(String[]::new));
    for (Comparison comparison : validation.comparisons()) {
      List<String> cells = new ArrayList<>(List.of(comparison.model().id()));
      for (String name : names) {
        cells.add(comparison.trend(name).map(trend -> both(trend.slope())).orElse(Digits.MISSING));
      }
      grid.row(cells);
    }
    return grid.build();
  }

  private static List<String> line(String name, IntervalEstimate figure) {
    return List.of(name, number(figure.value(), figure), interval(figure));
  }

  private static String both(IntervalEstimate figure) {
    return number(figure.value(), figure) + " (" + interval(figure) + ")";
  }

  /** Few tests bound a far fractile on one side only. */
  static String interval(IntervalEstimate figure) {
    String lower = number(figure.lower(), figure);
    String upper = number(figure.upper(), figure);
    if (Double.isFinite(figure.lower())) {
      return Double.isFinite(figure.upper()) ? lower + " to " + upper : "above " + lower;
    }
    return Double.isFinite(figure.upper()) ? "below " + upper : "too few tests";
  }

  static String shareInterval(IntervalEstimate share) {
    return Digits.percent(share.lower()).replace(" %", "") + " to " + Digits.percent(share.upper());
  }

  /** Two decimals, and a third where the interval is narrow enough to support it. */
  static String number(double value, IntervalEstimate figure) {
    return Double.isFinite(value)
        ? Digits.fixed(value, figure.upper() - figure.lower() < 0.04 ? 3 : 2)
        : Digits.MISSING;
  }

  static String number(double value) {
    return Digits.fixed(value, 2);
  }
}
