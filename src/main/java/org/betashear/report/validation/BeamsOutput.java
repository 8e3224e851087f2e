package org.betashear.report.validation;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.report.CsvWriter;
import org.betashear.report.Digits;
import org.betashear.report.JsonWriter;
import org.betashear.report.TextTable;
import org.betashear.report.model.CalculationText;
import org.betashear.report.page.TableBlock;
import org.betashear.table.Table;
import org.betashear.units.Dimension;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.betashear.units.Units;
import org.betashear.validation.Predictions;

/** What {@code eval --table} gives: each model's resistance for each beam. */
public final class BeamsOutput {
  private static final int ON_THE_TERMINAL = 2000;

  private record BeamRow(Predictions predictions, int row) {}

  private BeamsOutput() {}

  /** The system that the table's author works in. */
  public static UnitSystem unitsOf(Table table) {
    return CalculationText.systemOf(
        table.uses().stream().flatMap(use -> Units.find(use.unit()).stream()).toList());
  }

  /** One line a beam, with the models side by side. */
  public static String text(Table table, List<Predictions> models, boolean design) {
    Unit force = unitsOf(table).unitOf(Dimension.FORCE);
    boolean single = models.size() == 1;
    TableBlock.Builder grid =
        TableBlock.builder().number(table.sheet().isPresent() ? "row" : "line").text("beam");
    models.forEach(one -> grid.number(force.titled(single ? "V" : one.model().id())));
    grid.text("governed by");
    for (int row = 0; row < Math.min(table.size(), ON_THE_TERMINAL); row++) {
      List<String> cells =
          new ArrayList<>(List.of(String.valueOf(table.line(row)), table.label(row)));
      for (Predictions one : models) {
        cells.add(
            Double.isNaN(one.resistance(row))
                ? "skipped"
                : Digits.significant(force.fromInternal(one.resistance(row)), 4));
      }
      cells.add(
          single && !Double.isNaN(models.get(0).resistance(row)) ? models.get(0).governs(row) : "");
      grid.row(cells);
    }
    return (single ? models.get(0).model().id() + ": " : "")
        + (design ? "design resistance\n" : "mean resistance, with no partial factors\n")
        + TextTable.render(grid.build().withoutBlankColumns())
        + (table.size() > ON_THE_TERMINAL
            ? "… and "
                + Digits.count(table.size() - ON_THE_TERMINAL, "more row")
                + ": --out DIR or --json gives them all.\n"
            : "");
  }

  /** One result a beam, the model changing slowest. */
  public static void json(
      Writer out, Table table, List<Predictions> models, List<Warning> warnings) {
    Iterable<BeamRow> beams =
        () ->
            IntStream.range(0, models.stream().mapToInt(one -> one.rows().length).sum())
                .mapToObj(index -> beam(models, index))
                .iterator();
    JsonWriter.document(
        out,
        "eval",
        warnings,
        json -> {
          TableJson.reading(json, table);
          json.objects("models", models, one -> counts(json, one));
          json.objects("results", beams, beam -> result(json, beam.predictions, beam.row));
        });
  }

  private static void counts(JsonWriter json, Predictions one) {
    json.text("model", one.model().id()).integer("n", one.rows().length);
    TableJson.skipped(json, one.skipped());
    json.integer("outside_range", one.outsideRange());
  }

  private static BeamRow beam(List<Predictions> models, int index) {
    int model = 0;
    int rest = index;
    while (rest >= models.get(model).rows().length) {
      rest -= models.get(model++).rows().length;
    }
    return new BeamRow(models.get(model), models.get(model).rows()[rest]);
  }

  private static void result(JsonWriter json, Predictions predictions, int row) {
    BoundModel beam = predictions.beam(row);
    TableJson.beam(json.text("model", predictions.model().id()), predictions.table(), row)
        .number("V", json.unit("V", Dimension.FORCE).fromInternal(predictions.resistance(row)))
        .text("governs", predictions.governs(row).isEmpty() ? null : predictions.governs(row))
        .quantities("steps", beam.steps())
        .warnings(beam.warnings());
  }

  /** One row for each model and beam. A skipped row keeps its place, with no resistance. */
  public static void csv(Writer out, Table table, List<Predictions> models) {
    Unit force = UnitSystem.RESULTS.unitOf(Dimension.FORCE);
    CsvWriter csv =
        new CsvWriter(out)
            .row(List.of("model", "beam", "line", "V_kN", "governs", "outside_range"));
    for (Predictions one : models) {
      for (int row = 0; row < table.size(); row++) {
        csv.text(one.model().id())
            .text(table.label(row))
            .integer(table.line(row))
            .number(force.fromInternal(one.resistance(row)));
        if (Double.isNaN(one.resistance(row))) {
          csv.text("skipped").text("").endRow();
        } else {
          csv.text(one.governs(row)).integer(one.isOutsideRange(row) ? 1 : 0).endRow();
        }
      }
    }
  }
}
