package org.betashear.report.validation;

import java.util.Arrays;
import java.util.List;
import org.betashear.report.JsonWriter;
import org.betashear.table.ColumnUse;
import org.betashear.table.SkippedRows;
import org.betashear.table.Table;
import org.betashear.validation.Predictions;

/** The fields that say how a table was read, the same in every command's JSON. */
public final class TableJson {
  private TableJson() {}

  /** {@code columns}: for each quantity, its column and its unit. */
  public static void columns(JsonWriter json, List<ColumnUse> uses) {
    json.open("columns");
    for (ColumnUse use : uses) {
      json.open(use.name()).text("column", use.column());
      json.text("unit", use.unit().isEmpty() ? null : use.unit()).close();
    }
    json.close();
  }

  /** {@code columns}, and {@code assumed} if the user gave values for the table's gaps. */
  public static void reading(JsonWriter json, Table table) {
    columns(json, table.uses());
    json.quantities("assumed", table.options().assume());
  }

  public static void skipped(JsonWriter json, SkippedRows skipped) {
    json.integer("skipped", skipped.count())
        .objects(
            "skipped_rows",
            skipped.rows(),
            row -> json.integer("line", row.line()).text("reason", row.reason()));
  }

  static JsonWriter beam(JsonWriter json, Table table, int row) {
    String label = table.label(row);
    return json.text("beam", label.isEmpty() ? null : label).integer("line", table.line(row));
  }

  static Iterable<Integer> rows(Predictions predictions) {
    return () -> Arrays.stream(predictions.rows()).iterator();
  }
}
