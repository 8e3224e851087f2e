package org.betashear.table.file;

import java.util.ArrayList;
import java.util.List;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.layout.Layout;

/**
 * Splits the lines of a table whose columns are parted by spaces. A line is split at its gaps of
 * two spaces or more if that gives the table's columns, and else at every space.
 *
 * @param count of the table's columns
 */
record SpacedColumns(int count) {
  static SpacedColumns of(List<String> lines) {
    List<List<String>> all = lines.stream().map(line -> List.of(line.split(" ", -1))).toList();
    List<List<String>> rows = all.stream().filter(SpacedColumns::holdsNumber).toList();
    int words = Layout.commonest(rows.stream().mapToInt(row -> words(row).size()));
    int phrases =
        Layout.commonest(
            rows.stream()
                .filter(row -> words(row).size() == words)
                .mapToInt(row -> phrases(row).size()));
    // "Cube 1" is one cell only if a header, split in the same way, bears that out.
    boolean aligned =
        phrases > 1
            && all.stream()
                .map(SpacedColumns::phrases)
                .anyMatch(cells -> cells.size() == phrases && !holdsNumber(cells));
    return new SpacedColumns(aligned ? phrases : words);
  }

  /** {@code pieces} is a line cut at each space, so that a wider gap leaves empty ones. */
  List<String> cells(List<String> pieces) {
    List<String> phrases = phrases(pieces);
    return phrases.size() == count ? phrases : words(pieces);
  }

  private static List<String> words(List<String> pieces) {
    return pieces.stream().filter(piece -> !piece.isEmpty()).toList();
  }

  /** Numbers side by side are never one phrase. */
  private static List<String> phrases(List<String> pieces) {
    List<String> phrases = new ArrayList<>();
    int from = 0;
    for (int to = 0; to <= pieces.size(); to++) {
      if (to == pieces.size() || pieces.get(to).isEmpty()) {
        List<String> phrase = pieces.subList(from, to);
        phrases.addAll(
            phrase.stream().allMatch(CellNumber::isNumber)
                ? phrase
                : List.of(String.join(" ", phrase)));
        from = to + 1;
      }
    }
    return phrases;
  }

  private static boolean holdsNumber(List<String> cells) {
    return cells.stream().anyMatch(CellNumber::isNumber);
  }
}
