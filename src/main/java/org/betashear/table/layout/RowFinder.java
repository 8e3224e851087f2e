package org.betashear.table.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.betashear.input.Spelling;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.Cells;
import org.betashear.table.cell.Header;
import org.betashear.table.cell.UnitNames;
import org.jspecify.annotations.Nullable;

/** Tells the rows of data below a header from notes, totals, repeated headers and broken lines. */
public final class RowFinder {
  private static final List<String> LABELS =
      Spelling.words(
          "beam specimen beamid specimenid beamname specimenname name id label mark sample core"
              + " beamno specimenno testno no nr #");
  private static final Pattern REMARK = Pattern.compile("(?s)[#*`~(].*|.*:.*");

  private final CellGrid grid;
  private final Layout layout;
  private final List<Column> columns;
  private final List<Column> numeric;
  private final List<String> warnings = new ArrayList<>();

  public RowFinder(CellGrid grid, Layout layout) {
    this.grid = grid;
    this.layout = layout;
    columns =
        layout.columns().stream()
            .filter(c -> c.isNamed() || c.index() == 0 || layout.headerRow() < 0)
            .toList();
    numeric = columns.stream().filter(Column::numeric).toList();
  }

  public List<String> warnings() {
    return warnings;
  }

  public Rows find() {
    IntStream.Builder kept = IntStream.builder();
    int lastNumber = grid.size() - 1;
    while (lastNumber > 0 && !holdsNumber(lastNumber)) {
      lastNumber--;
    }
    for (int row = layout.firstRow(); row < grid.size() && !numeric.isEmpty(); row++) {
      if (holdsNumber(row)) {
        kept.add(row);
      } else if (!same(row, layout.headerRow()) && !same(row, layout.unitsRow())) {
        if (startsAnotherTable(row)) {
          warnings.add(
              grid.lineName(row)
                  + " has other headings or units, so the table ends there and the rest is not read");
          break;
        }
        if (!isNote(row, row < lastNumber)) {
          kept.add(row);
        }
      }
    }
    int[] rows = kept.build().toArray();
    Rows all = new Rows(grid, rows, label(), List.of());
    Rows sound =
        all.spoilt(
                misaligned(rows),
                "has more or fewer cells than the header: is a separator or a decimal comma unquoted?")
            .spoilt(commentedOut(rows), "is commented out with #");
    SummaryRows summaries = new SummaryRows(sound, columns);
    warnings.addAll(summaries.doubts());
    return sound.spoilt(summaries.gridRows(), "sums up the other rows");
  }

  private boolean holdsNumber(int row) {
    for (Column column : numeric) {
      if (CellNumber.isNumber(grid.cell(row, column.index()))) {
        return true;
      }
    }
    return false;
  }

  private boolean same(int row, int other) {
    return other >= 0
        && columns.stream()
            .allMatch(c -> grid.cell(row, c.index()).equals(grid.cell(other, c.index())));
  }

  private boolean startsAnotherTable(int row) {
    long headings = 0;
    for (int column = 0; column < grid.width(); column++) {
      String cell = grid.cell(row, column);
      // A specimen may be named A or D, and its result may be "4400 psi*".
      boolean name = column == 0 && !columns.get(0).numeric();
      if (!name
          && !CellNumber.isBlank(cell)
          && !Character.isDigit(Cells.shown(cell + " ").charAt(0))
          && isHeading(Header.parse(cell))) {
        headings++;
      }
    }
    return headings >= Math.min(2, Math.max(1, numeric.size())) && 2 * headings >= numeric.size();
  }

  private static boolean isHeading(Header header) {
    return (header.unit() != null && !header.written().isEmpty())
        || BeamNames.isKnown(header.name())
        || UnitNames.afterName(UnitNames.withoutBrackets(header.text())) != null;
  }

  /** A row with no number is a note if it reads like one, and else a specimen without results. */
  private boolean isNote(int row, boolean amongResults) {
    String first = firstCell(grid, row, columns);
    if (first.isEmpty()) {
      return true;
    }
    if (columns.size() == 1
        && (first.matches(".?\\d.*")
            || CellNumber.isValue(first)
            || (amongResults && !first.startsWith("#")))) {
      return false;
    }
    return REMARK.matcher(first).matches()
        || (first.split(" ", -1).length >= 3
            && numeric.stream()
                .map(c -> grid.cell(row, c.index()))
                .allMatch(cell -> cell.isEmpty() || cell.equals(first)));
  }

  static String firstCell(CellGrid grid, int row, List<Column> columns) {
    for (Column column : columns) {
      String cell = grid.cell(row, column.index());
      if (!cell.isEmpty()) {
        return cell;
      }
    }
    return "";
  }

  private BitSet commentedOut(int[] rows) {
    BitSet found = new BitSet();
    IntStream.of(rows).filter(row -> grid.cell(row, 0).startsWith("#")).forEach(found::set);
    return grid.sheet() != null || 2 * found.cardinality() > rows.length ? new BitSet() : found;
  }

  /** Rows of a text file whose cells have slipped sideways, and so stand under wrong headings. */
  private BitSet misaligned(int[] rows) {
    BitSet found = new BitSet();
    if (grid.sheet() != null || rows.length == 0) {
      return found;
    }
    int usual =
        IntStream.of(rows)
            .limit(Layout.SAMPLE)
            .map(grid::fields)
            .sorted()
            .toArray()[(Math.min(rows.length, Layout.SAMPLE) - 1) / 2];
    int width = layout.headerRow() < 0 ? usual : layout.headerFields();
    for (int row : rows) {
      int fields = grid.fields(row);
      found.set(
          row,
          fields > width ? slipped(row, width, usual) : fields < width && grid.separator() == ' ');
    }
    return found;
  }

  /** Cells past the header may be a note. After a slip they hold the last column's value. */
  private boolean slipped(int row, int width, int usual) {
    List<String> extra =
        IntStream.range(width, Math.min(grid.fields(row), grid.width()))
            .mapToObj(c -> grid.cell(row, c))
            .filter(c -> !c.isEmpty())
            .toList();
    boolean lastIsNumber = CellNumber.isNumber(grid.cell(row, width - 1));
    boolean lastShouldBe =
        width <= layout.columns().size() && layout.columns().get(width - 1).numeric();
    return (!extra.isEmpty() && CellNumber.isNumber(extra.get(0)))
        || (lastIsNumber && !lastShouldBe)
        || (extra.isEmpty() && !lastIsNumber && grid.fields(row) != usual);
  }

  /** The column that names the rows. */
  private @Nullable Column label() {
    Column first = columns.get(0);
    return columns.stream()
        .filter(column -> rank(column) >= 0 && columns.size() > 1)
        .min(Comparator.comparingInt(RowFinder::rank))
        .orElse(first.numeric() || grid.hasMerged(first.index()) ? null : first);
  }

  private static int rank(Column column) {
    return LABELS.indexOf(BeamNames.key(column.header().text()));
  }
}
