package org.betashear.report.validation;

import java.io.Writer;
import java.util.List;
import org.betashear.model.Model;
import org.betashear.report.CsvWriter;
import org.betashear.report.JsonWriter;
import org.betashear.statistics.validation.IntervalEstimate;
import org.betashear.statistics.validation.RatioStatistics;
import org.betashear.statistics.validation.Trend;
import org.betashear.table.Table;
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
    json.text("model", comparison.model().id())
        .text("step", comparison.step())
        .integer("n", ratios.n());
    TableJson.skipped(json, predictions.skipped());
    json.integer("outside_range", predictions.outsideRange());
    statistics(json, ratios);
    json.objectOrMissing(
        "in_range", comparison.inRange(), some -> statistics(json.integer("n", some.n()), some));
    json.open("trends");
    comparison.trends().forEach(one -> trend(json.open(one.quantity().name()), one.trend()));
    json.close().warnings(comparison.warnings());
    List<String> names = names(comparison);
    json.unit(names.get(0), comparison.tested().dimension());
    Unit unit = json.unit(names.get(1), comparison.tested().dimension());
    json.objects(
        "rows",
        TableJson.rows(predictions),
        row ->
            TableJson.beam(json, predictions.table(), row)
                .number(names.get(0), unit.fromInternal(comparison.tested().value(row)))
                .number(names.get(1), unit.fromInternal(predictions.resistance(row)))
                .number("ratio", comparison.ratio(row))
                .text(
                    "governs", predictions.governs(row).isEmpty() ? null : predictions.governs(row))
                .flag("outside_range", predictions.isOutsideRange(row)));
  }

  /** Of a row's two values. A step's own name could be that of another field. */
  private static List<String> names(Comparison comparison) {
    return comparison.step().equals(Model.RESISTANCE)
        ? List.of("V_test", "V")
        : List.of("test", "calculated");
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
    Comparison first = validation.comparisons().get(0);
    Unit unit = UnitSystem.RESULTS.unitOf(first.tested().dimension());
    List<String> values =
        names(first).stream()
            .map(name -> unit.symbol().isEmpty() ? name : name + "_" + unit.symbol())
            .toList();
    CsvWriter csv =
        new CsvWriter(out)
            .row(
                List.of(
                    "model",
                    "beam",
                    "line",
                    values.get(0),
                    values.get(1),
                    "ratio",
                    "governs",
                    "outside_range"));
    for (Comparison comparison : validation.comparisons()) {
      Predictions predictions = comparison.predictions();
      for (int row : predictions.rows()) {
        csv.text(comparison.model().id())
            .text(table.label(row))
            .integer(table.line(row))
            .number(unit.fromInternal(comparison.tested().value(row)))
            .number(unit.fromInternal(predictions.resistance(row)))
            .number(comparison.ratio(row))
            .text(predictions.governs(row))
            .integer(predictions.isOutsideRange(row) ? 1 : 0)
            .endRow();
      }
    }
  }
}
