package org.betashear.table.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.Cells;
import org.betashear.table.cell.Header;
import org.betashear.table.cell.UnitNames;

/** Finds a grid's header, its row of units and its columns, under whatever stands above them. */
public final class Layout {
  /** The header is among this many first rows. */
  public static final int HEADER_ROWS = 100;

  /** The rows that the layout is judged by. */
  public static final int SAMPLE = 300;

  private final CellGrid grid;
  private final int sampled;

  private final int headerRow;
  private final int unitsRow;
  private final int firstRow;
  private final List<String> warnings = new ArrayList<>();
  private final List<Column> columns;

  public Layout(CellGrid grid) {
    this.grid = grid;
    sampled = Math.min(grid.size(), SAMPLE);
    HeaderFinder finder = new HeaderFinder(grid);
    headerRow = finder.headerRow();
    unitsRow = headerRow < 0 ? -1 : findUnits();
    int below = Math.max(headerRow, unitsRow) + 1;
    if (headerRow < 0) {
      firstRow =
          IntStream.range(0, sampled).filter(finder::isAsWideAsTheTable).findFirst().orElse(0);
    } else {
      firstRow = countsTheColumns(below) ? below + 1 : below;
    }
    columns = withoutSideBlock(findColumns());
    warnOfWhatStandsAbove(finder);
  }

  /** For a header and a row of units that are known. Either may be -1. */
  Layout(CellGrid grid, int headerRow, int unitsRow) {
    this.grid = grid;
    this.headerRow = headerRow;
    this.unitsRow = unitsRow;
    sampled = Math.min(grid.size(), SAMPLE);
    firstRow = Math.max(headerRow, unitsRow) + 1;
    columns = findColumns();
  }

  private void warnOfWhatStandsAbove(HeaderFinder finder) {
    if (finder.rivalRow() >= 0) {
      warnings.add(
          "%s is taken for the header, and nothing is read from %s. If that is the header, remove the rows of words below it"
              .formatted(grid.lineName(headerRow), grid.lineName(finder.rivalRow())));
    }
    int top = headerRow < 0 ? firstRow : headerRow;
    for (int row = 0; row < top; row++) {
      int numbers = grid.numbersIn(row);
      if (2 * numbers > grid.filledIn(row)
          || (numbers > 0 && grid.filledIn(row) == grid.filledIn(top))) {
        warnings.add(
            grid.lineName(row)
                + " holds numbers but stands above the "
                + (headerRow < 0 ? "table (" : "header (")
                + grid.lineName(top)
                + "), so it is not read");
        return;
      }
    }
    if (headerRow < 0 && top > 0) {
      warnings.add(
          grid.lineName(top - 1)
              + " does not split into the table's columns, so it is not taken for a header. If it is one, put two spaces between its headings and one within each");
    }
  }

  /** The count that comes most often, the later one at a tie; 1 if there are none. */
  public static int commonest(IntStream counts) {
    Map<Integer, Integer> times = new HashMap<>();
    int best = 1;
    for (int count : counts.toArray()) {
      if (times.merge(count, 1, Integer::sum) >= times.getOrDefault(best, 0)) {
        best = count;
      }
    }
    return best;
  }

  /** -1 if the table has none. */
  public int headerRow() {
    return headerRow;
  }

  /** -1 if the table has none. */
  int unitsRow() {
    return unitsRow;
  }

  /** How many fields of a text file the header stands over. */
  int headerFields() {
    return grid.fields(headerRow) - (grid.width() - headings().size());
  }

  int firstRow() {
    return firstRow;
  }

  public List<Column> columns() {
    return columns;
  }

  public List<String> warnings() {
    return warnings;
  }

  /** How many sampled rows below the header hold a number. */
  public int rowsWithNumbers() {
    return (int)
        IntStream.range(firstRow(), sampled).filter(row -> grid.numbersIn(row) > 0).count();
  }

  /** Under the header, perhaps after a row that describes the columns, or else just above it. */
  private int findUnits() {
    if (holdsUnits(grid, headerRow + 1)) {
      return headerRow + 1;
    }
    if (grid.numbersIn(headerRow + 1) == 0 && holdsUnits(grid, headerRow + 2)) {
      return headerRow + 2;
    }
    return headerRow > 0 && grid.filledIn(headerRow - 1) > 1 && holdsUnits(grid, headerRow - 1)
        ? headerRow - 1
        : -1;
  }

  /** Printed tables number their columns: 1, 2, 3 and so on. */
  private boolean countsTheColumns(int row) {
    List<String> cells =
        grid.row(row).stream()
            .filter(cell -> !cell.isEmpty())
            .map(cell -> UnitNames.withoutBrackets(Cells.shown(cell)))
            .toList();
    return cells.size() >= 4
        && IntStream.range(0, cells.size())
            .allMatch(i -> cells.get(i).equals(String.valueOf(i + 1)));
  }

  /** The lone heading ft is a tensile strength, not feet. */
  static boolean holdsUnits(CellGrid grid, int row) {
    if (row >= grid.size()) {
      return false;
    }
    List<String> cells =
        grid.row(row).stream().filter(cell -> !cell.isEmpty()).map(Cells::shown).toList();
    long units = cells.stream().filter(cell -> UnitNames.inRowOfUnits(cell) != null).count();
    boolean numbers =
        cells.stream().anyMatch(cell -> CellNumber.isNumber(cell) && !cell.equals("1"));
    boolean onlyOnes =
        cells.stream().allMatch(cell -> CellNumber.isBlank(cell) || cell.equals("1"));
    return !numbers
        && !onlyOnes
        && 2 * units >= cells.size()
        && !cells.equals(List.of("ft"))
        && units > grid.numbersIn(row)
        && (units > 1
            || cells.stream().noneMatch(cell -> BeamNames.isKnown(Header.parse(cell).name())));
  }

  private List<Column> findColumns() {
    List<String> headings = headings();
    List<Column> found = new ArrayList<>();
    for (int index = 0; index < grid.width(); index++) {
      Header header = Header.parse(index < headings.size() ? headings.get(index) : "");
      int column = index;
      long filled =
          IntStream.range(firstRow(), sampled)
              .filter(row -> !CellNumber.isBlank(grid.cell(row, column)))
              .count();
      int numbers = numbers(index, firstRow(), sampled);
      found.add(
          new Column(
              index,
              unitsRow < 0 ? header : header.above(grid.cell(unitsRow, index)),
              numbers > 0 && 2L * numbers >= filled));
    }
    return found;
  }

  private List<String> headings() {
    if (headerRow < 0) {
      return List.of();
    }
    int fields = firstRow < grid.size() ? grid.fields(firstRow) : grid.fields(headerRow);
    List<String> headings = rejoined(grid, headerRow, fields);
    boolean grouped =
        grid.adjoins(headerRow, headerRow - 1)
            && grid.filledIn(headerRow - 1) > 1
            && grid.separator() != ' ';
    for (int column = 0; grouped && column < headings.size(); column++) {
      if (headings.get(column).isEmpty()) {
        headings.set(column, grid.cell(headerRow - 1, column)); // merged over both rows
      }
    }
    return headings;
  }

  /**
   * A row as the headings of rows with so many fields. An unquoted "d, mm" or "fc (psi, cube)"
   * between commas, or "d (mm)" between spaces, is one heading.
   */
  static List<String> rejoined(CellGrid grid, int row, int fields) {
    List<String> headings = new ArrayList<>(grid.row(row));
    headings.set(0, headings.get(0).replaceFirst("^# ?(?=\\p{L})", ""));
    boolean split = grid.sheet() == null && grid.fields(row) > fields;
    for (int column = Math.min(headings.size(), grid.fields(row)) - 1;
        split && column > 0;
        column--) {
      String heading = headings.get(column);
      String inside = UnitNames.withoutBrackets(heading);
      boolean unit =
          !inside.isEmpty()
              && !BeamNames.isKnown(inside)
              && UnitNames.inRowOfUnits(heading) != null;
      if (unit || heading.matches("[^(\\[]*[)\\]]")) {
        headings.remove(column);
        headings.set(
            column - 1,
            headings.get(column - 1) + (unit ? " (" + inside + ")" : grid.separator() + heading));
      }
    }
    return headings;
  }

  /** Leaves out a block to the right that repeats the headings, such as the columns' extremes. */
  private List<Column> withoutSideBlock(List<Column> all) {
    for (int gap = 1; gap < all.size() - 1; gap++) {
      if (!all.get(gap).isNamed()
          && all.get(gap + 1).isNamed()
          && repeats(all.subList(0, gap), all.subList(gap + 1, all.size()))) {
        if (2 * longest(all.subList(gap + 1, all.size())) > longest(all.subList(0, gap))) {
          warnings.add(
              "the columns from %s on repeat the headings of those before them, and are not read"
                  .formatted(all.get(gap + 1).position()));
        }
        return List.copyOf(all.subList(0, gap));
      }
    }
    return all;
  }

  private static boolean repeats(List<Column> left, List<Column> right) {
    Set<String> names =
        left.stream().map(c -> BeamNames.key(c.header().name())).collect(Collectors.toSet());
    List<Column> named = right.stream().filter(Column::isNamed).toList();
    return 2 * named.stream().filter(c -> names.contains(BeamNames.key(c.header().name()))).count()
        > named.size();
  }

  private int longest(List<Column> block) {
    return block.stream().mapToInt(column -> numbers(column.index(), 0, sampled)).max().orElse(0);
  }

  private int numbers(int column, int from, int to) {
    return (int)
        IntStream.range(from, to)
            .filter(row -> CellNumber.isNumber(grid.cell(row, column)))
            .count();
  }
}
