package org.betashear.report.validation;

import java.io.Writer;
import org.betashear.input.Spelling;
import org.betashear.report.CsvWriter;
import org.betashear.report.JsonWriter;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.statistics.validation.RatioStatistics;
import org.betashear.statistics.validation.Trend;
import org.betashear.table.Table;
import org.betashear.units.Dimension;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.betashear.validation.Comparison;
import org.betashear.validation.Predictions;
import org.betashear.validation.Validation;

/** A validation for programs and spreadsheets. */
public final class ValidationData {
  private ValidationData() {}

  public static void json(Writer out, Validation validation) {
    JsonWriter.document(
        out,
        "validate",
        validation.warnings(),
        json -> {
          TableJson.reading(json, validation.table());
          json.objects("results", validation.comparisons(), comparison -> result(json, comparison));
        });
  }

  private static void result(JsonWriter json, Comparison comparison) {
    Predictions predictions = comparison.predictions();
    RatioStatistics ratios = comparison.statistics();
    json.text("model", comparison.model().id()).integer("n", ratios.n());
    TableJson.skipped(json, predictions.skipped());
    json.integer("outside_range", predictions.outsideRange());
    statistics(json, ratios);
    json.objectOrMissing(
        "in_range", comparison.inRange(), some -> statistics(json.integer("n", some.n()), some));
    json.open("trends");
    comparison.trends().forEach(one -> trend(json.open(one.quantity().name()), one.trend()));
    json.close().warnings(comparison.warnings());
    json.unit("V_test", Dimension.FORCE);
    Unit force = json.unit("V", Dimension.FORCE);
    json.objects(
        "rows",
        TableJson.rows(predictions),
        row ->
            TableJson.beam(json, predictions.table(), row)
                .number("V_test", force.fromInternal(comparison.tested().value(row)))
                .number("V", force.fromInternal(predictions.resistance(row)))
                .number("ratio", comparison.ratio(row))
                .text(
                    "governs", predictions.governs(row).isEmpty() ? null : predictions.governs(row))
                .flag("outside_range", predictions.isOutsideRange(row)));
  }

  private static void statistics(JsonWriter json, RatioStatistics ratios) {
    figure(json, "mean", ratios.mean());
    figure(json, "cov", ratios.cov());
    json.number("min", ratios.min()).number("max", ratios.max());
    figure(json, "p05", ratios.p05());
    figure(json, "p50", ratios.p50());
    figure(json, "p95", ratios.p95());
    figure(json, "unsafe", ratios.unsafe());
    figure(json.open("annex_d"), "b", ratios.b());
    figure(json, "v_delta", ratios.vDelta());
    json.close();
  }

  private static void trend(JsonWriter json, Trend trend) {
    figure(json, "slope", trend.slope());
    json.number("p", trend.p()).number("sigma_ln", trend.sigmaLn()).integer("n", trend.n()).close();
  }

  private static void figure(JsonWriter json, String name, IntervalEstimate figure) {
    json.number(name, figure.value()).numbers(name + "_interval", figure.lower(), figure.upper());
  }

  /** One row for each model and beam. */
  public static void csv(Writer out, Validation validation) {
    Table table = validation.table();
    Unit force = UnitSystem.RESULTS.unitOf(Dimension.FORCE);
    CsvWriter csv =
        new CsvWriter(out)
            .row(Spelling.words("model beam line V_test_kN V_kN ratio governs outside_range"));
    for (Comparison comparison : validation.comparisons()) {
      Predictions predictions = comparison.predictions();
      for (int row : predictions.rows()) {
        csv.text(comparison.model().id())
            .text(table.label(row))
            .integer(table.line(row))
            .number(force.fromInternal(comparison.tested().value(row)))
            .number(force.fromInternal(predictions.resistance(row)))
            .number(comparison.ratio(row))
            .text(predictions.governs(row))
            .integer(predictions.isOutsideRange(row) ? 1 : 0)
            .endRow();
      }
    }
  }
}
