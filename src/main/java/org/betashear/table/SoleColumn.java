package org.betashear.table;

import java.util.List;
import java.util.stream.Collectors;
import org.betashear.table.layout.Column;

/** Finds the column of numbers that a user who named none must mean. */
final class SoleColumn {
  private SoleColumn() {}

  /** It is bad input if there is none, or several, apart from the rows' names and the excluded. */
  static Column of(Table table, List<Column> excluded) {
    List<Column> all = table.columns().all();
    boolean headed = all.stream().anyMatch(Column::isNamed);
    List<Column> numeric =
        all.stream()
            .filter(column -> column.numeric() && (column.isNamed() || !headed))
            .filter(
                column -> !excluded.contains(column) && !column.equals(table.rows().labelColumn()))
            .toList();
    if (numeric.size() == 1) {
      return numeric.get(0);
    }
    String titles = numeric.stream().limit(40).map(Column::brief).collect(Collectors.joining(", "));
    String comma =
        headed || table.rows().grid().separator() != ','
            ? ""
            : " If its commas are decimal marks, say so with %s."
                .formatted(table.options().spell("decimal", "comma"));
    throw table.ambiguous(
        (numeric.isEmpty()
                ? "the table has no column of numbers"
                : "the table has several columns of numbers: " + titles)
            + ". Name one with "
            + table.options().spell("column", "NAME")
            + "."
            + comma);
  }
}
