package org.betashear.report.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.report.Digits;
import org.betashear.report.page.Block;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.statistics.validation.RatioStatistics;
import org.betashear.table.Table;
import org.betashear.table.TableOptions;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.betashear.validation.Comparison;
import org.betashear.validation.Validation;

/** The report of a validation. */
public final class ValidationPage {
  private static final int LISTED = 10;

  private ValidationPage() {}

  public static Page of(Validation validation) {
    Table table = validation.table();
    List<Comparison> all = validation.comparisons();
    boolean several = all.size() > 1;
    Comparison best =
        all.stream()
            .min(Comparator.comparingDouble(one -> one.statistics().cov().value()))
            .orElseThrow();
    Page.Builder page =
        Page.builder(
            (several ? all.size() + " models" : best.model().id()) + " against " + table.name(),
            "Test over calculated strength, with no partial factors");
    RatioStatistics ratios = best.statistics();
    page.answer(
        Block.Tone.NEUTRAL,
        several
            ? "%s has the least scatter%s: %s."
                .formatted(
                    best.model().id(),
                    isClearlyBest(best, all) ? "" : ", though not clearly",
                    ValidationText.counts(best))
            : best.ratioName() + " over " + ValidationText.counts(best) + ".",
        List.of(
            key("mean", ratios.mean()),
            key("CoV", ratios.cov()),
            key("5 % fractile", ratios.p05()),
            new Block.KeyFigure(
                "unsafe",
                Digits.percent(ratios.unsafe().value()),
                ValidationText.shareInterval(ratios.unsafe()))));
    page.warnings(validation.warnings());
    if (several) {
      page.heading("The models side by side").table(ValidationText.overview(validation));
      page.subheading(ValidationText.IN_RANGE).table(ValidationText.inRange(validation));
      page.subheading("Trends")
          .table(ValidationText.slopes(validation))
          .aside("The ratio goes as each quantity to this power. Brackets hold 95 % intervals.");
    }
    if (!several) {
      page.subheading(ValidationText.IN_RANGE).table(ValidationText.inRange(validation));
    }
    UnitSystem units = BeamsOutput.unitsOf(table);
    all.forEach(comparison -> model(page, comparison, units));
    addReading(page, table);
    return page.build();
  }

  private static boolean isClearlyBest(Comparison best, List<Comparison> all) {
    return all.stream()
        .filter(other -> !other.equals(best))
        .allMatch(other -> other.statistics().cov().lower() > best.statistics().cov().upper());
  }

  private static Block.KeyFigure key(String name, IntervalEstimate figure) {
    return new Block.KeyFigure(
        name, ValidationText.number(figure.value(), figure), ValidationText.interval(figure));
  }

  private static void model(Page.Builder page, Comparison comparison, UnitSystem units) {
    ModelInfo info = comparison.model().info();
    ValidationCharts charts = new ValidationCharts(comparison, units);
    page.heading(info.heading())
        .paragraph(ValidationText.counts(comparison) + ".")
        .table(ValidationText.statistics(comparison))
        .aside(
            "b is the least-squares slope of test against calculated, so the largest beams decide it. V_δ is the CoV of the errors about that line.")
        .figure(
            "test-calculated",
            charts.testAgainstCalculated(),
            "Test against calculated. A test below the dashed line is unsafe."
                + (comparison.statistics().n() > ValidationCharts.MOST_POINTS
                    ? " The charts show about %s of the tests; the figures use all."
                        .formatted(Digits.count(ValidationCharts.MOST_POINTS))
                    : ""));
    page.subheading("Trends").table(ValidationText.trends(comparison));
    if (!comparison.trends().isEmpty()) {
      page.aside(
          "Each trend is fitted alone. Where the tests vary two quantities together, one may show the other's trend.");
    }
    for (Comparison.Against against : comparison.trends()) {
      page.figure(
          "trend",
          charts.trend(against),
          "Against " + against.quantity().name() + ": " + ValidationText.reading(against) + ".");
    }
    page.subheading("The lowest ratios")
        .table(lowest(comparison, units.unitOf(comparison.tested().dimension())));
    TableBlock.Builder skipped = TableBlock.builder().text("row", "why it was skipped");
    comparison.predictions().skipped().rows().stream()
        .limit(10L * LISTED)
        .forEach(row -> skipped.row(row.name(), row.reason()));
    page.subheading("Skipped rows").table(skipped.build());
    page.subheading("About the model")
        .paragraph(info.source())
        .bullets(info.caveats().stream().map(ModelInfo.Caveat::sentence).toList())
        .bullets(info.sayings(false));
  }

  private static TableBlock lowest(Comparison comparison, Unit unit) {
    double[] sorted = comparison.ratios();
    Arrays.sort(sorted);
    double limit = sorted[Math.min(LISTED, sorted.length) - 1];
    TableBlock.Builder grid =
        TableBlock.builder()
            .text("row")
            .number(
                unit.titled(comparison.step() + "_test"), unit.titled(comparison.step()), "ratio")
            .text("governed by");
    Arrays.stream(comparison.predictions().rows())
        .filter(row -> comparison.ratio(row) <= limit)
        .boxed()
        .sorted(Comparator.comparingDouble(comparison::ratio))
        .limit(LISTED)
        .forEach(
            row ->
                grid.row(
                    comparison.predictions().table().rowName(row),
                    Digits.significant(unit.fromInternal(comparison.tested().value(row)), 4),
                    Digits.significant(
                        unit.fromInternal(comparison.predictions().resistance(row)), 4),
                    ValidationText.number(comparison.ratio(row)),
                    comparison.predictions().governs(row)));
    return grid.build().withoutBlankColumns();
  }

  public static void addReading(Page.Builder page, Table table) {
    TableBlock.Builder columns = TableBlock.builder().code("quantity").text("column", "unit");
    table.uses().forEach(use -> columns.row(use.name(), use.column(), use.unit()));
    TableOptions options = table.options();
    page.heading("How the table was read").table(columns.build());
    page.facts(
        List.of(
            new Block.Fact("Sheet", table.sheet().orElse("")),
            new Block.Fact("Rows where", options.where() == null ? "" : options.where().text()),
            new Block.Fact(
                "Assumed where not given",
                String.join(
                    ", ",
                    options.assume().entrySet().stream()
                        .map(one -> one.getKey() + " = " + one.getValue())
                        .toList())),
            new Block.Fact("Not used", String.join(", ", table.unused()))));
  }
}
