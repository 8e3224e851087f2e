package org.betashear.table.file;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.CellNumber;

/** Gives a value that is merged down a column, such as a series' width, to each of its rows. */
final class MergedCells {
  /** Rows from 1, as a spreadsheet shows them, and the column from 0. */
  record Merge(int firstRow, int lastRow, int column) {}

  private record OpenMerge(Merge region, String value) {}

  private final Deque<Merge> coming;
  private final List<OpenMerge> open = new ArrayList<>();

  MergedCells(List<Merge> regions) {
    coming =
        new ArrayDeque<>(
            regions.stream()
                .filter(region -> region.lastRow > region.firstRow)
                .sorted(Comparator.comparingInt(Merge::firstRow))
                .toList());
  }

  /** Fills a row, which comes after all earlier ones. A merged heading stays where it is. */
  void fill(int row, List<String> cells, CellGrid grid) {
    open.removeIf(merged -> merged.region.lastRow < row);
    if (!open.isEmpty() && cells.stream().anyMatch(cell -> !cell.isEmpty())) {
      for (OpenMerge merged : open) {
        while (cells.size() <= merged.region.column) {
          cells.add("");
        }
        cells.set(merged.region.column, merged.value);
        grid.markMerged(merged.region.column);
      }
    }
    while (!coming.isEmpty() && coming.peek().firstRow <= row) {
      Merge region = coming.pop();
      if (region.firstRow == row
          && region.column < cells.size()
          && cells.stream().anyMatch(CellNumber::isNumber)) {
        open.add(new OpenMerge(region, cells.get(region.column)));
      } else if (region.firstRow == row) {
        grid.noteUnfilled(new CellGrid.Unfilled(region.column, row + 1, region.lastRow));
      }
    }
  }
}
