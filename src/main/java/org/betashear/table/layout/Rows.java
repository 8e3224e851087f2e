package org.betashear.table.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.betashear.input.Spelling;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.Cells;
import org.jspecify.annotations.Nullable;

/** Some rows of a grid, numbered from 0, and which of them cannot be used whatever the column. */
public record Rows(
    CellGrid grid, int[] gridRows, @Nullable Column labelColumn, List<Spoilt> spoilt) {
  private record Spoilt(BitSet gridRows, String reason) {}

  /** These rows, with a reason not to use those at some places of the grid. */
  public Rows spoilt(BitSet places, String reason) {
    List<Spoilt> more = new ArrayList<>(spoilt);
    more.add(new Spoilt(places, reason));
    return places.isEmpty() ? this : new Rows(grid, gridRows, labelColumn, List.copyOf(more));
  }

  public Rows select(IntPredicate keep) {
    return new Rows(
        grid,
        IntStream.range(0, size()).filter(keep).map(this::gridRow).toArray(),
        labelColumn,
        spoilt);
  }

  public int size() {
    return gridRows.length;
  }

  public int gridRow(int row) {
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

  public String cell(int row, Column column) {
    return grid.cell(gridRows[row], column.index());
  }

  public @Nullable String fault(int row) {
    for (Spoilt some : spoilt) {
      if (some.gridRows.get(gridRows[row])) {
        return some.reason;
      }
    }
    return null;
  }

  public String label(int row) {
    return labelColumn == null ? "" : Cells.shown(cell(row, labelColumn));
  }

  /** Such as "line 6 (X9)". */
  public String name(int row) {
    String name = label(row);
    Column label = labelColumn;
    String kind =
        label != null && label.isNamed() && label.numeric() ? quoted(label.title()) + " " : "";
    return grid.lineName(gridRows[row]) + (name.isEmpty() ? "" : " (" + kind + quoted(name) + ")");
  }

  /** A cell made safe for a message: short, on one line, and with no terminal's control codes. */
  public static String quoted(String cell) {
    String text = Spelling.printable(Cells.shown(cell));
    return text.codePointCount(0, text.length()) <= 40
        ? text
        : text.substring(0, text.offsetByCodePoints(0, 39)) + "…";
  }
}
