package org.betashear.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.betashear.input.Spelling;
import org.jspecify.annotations.Nullable;

/** Some rows of a grid, numbered from 0, and which of them cannot be used whatever the column. */
final class Rows {
  private record Spoilt(BitSet gridRows, String reason) {}

  private final Grid grid;
  private final int[] gridRows;
  private final @Nullable Column label;
  private final List<Spoilt> spoilt;

  Rows(Grid grid, int[] gridRows, @Nullable Column label) {
    this(grid, gridRows, label, List.of());
  }

  private Rows(Grid grid, int[] gridRows, @Nullable Column label, List<Spoilt> spoilt) {
    this.grid = grid;
    this.gridRows = gridRows;
    this.label = label;
    this.spoilt = spoilt;
  }

  /** These rows, with a reason not to use those at some places of the grid. */
  Rows spoilt(BitSet places, String reason) {
    List<Spoilt> more = new ArrayList<>(spoilt);
    more.add(new Spoilt(places, reason));
    return places.isEmpty() ? this : new Rows(grid, gridRows, label, List.copyOf(more));
  }

  Rows select(IntPredicate keep) {
    return new Rows(
        grid, IntStream.range(0, size()).filter(keep).map(this::gridRow).toArray(), label, spoilt);
  }

  Grid grid() {
    return grid;
  }

  int size() {
    return gridRows.length;
  }

  int gridRow(int row) {
    return gridRows[row];
  }

  /** The first of these rows that stands on a line or below it. */
  int firstFrom(int line) {
    int low = 0;
    int high = size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (grid.line(gridRows[middle]) < line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  String cell(int row, Column column) {
    return grid.cell(gridRows[row], column.index());
  }

  @Nullable String fault(int row) {
    for (Spoilt some : spoilt) {
      if (some.gridRows.get(gridRows[row])) {
        return some.reason;
      }
    }
    return null;
  }

  @Nullable Column labelColumn() {
    return label;
  }

  String label(int row) {
    return label == null ? "" : Cells.shown(cell(row, label));
  }

  /** Such as "line 6 (X9)". */
  String name(int row) {
    String name = label(row);
    String kind =
        label != null && label.isNamed() && label.numeric() ? quoted(label.title()) + " " : "";
    return grid.lineName(gridRows[row]) + (name.isEmpty() ? "" : " (" + kind + quoted(name) + ")");
  }

  /** A cell made safe for a message: short, on one line, and with no terminal's control codes. */
  static String quoted(String cell) {
    String text = Spelling.printable(Cells.shown(cell));
    return text.codePointCount(0, text.length()) <= 40
        ? text
        : text.substring(0, text.offsetByCodePoints(0, 39)) + "…";
  }
}
