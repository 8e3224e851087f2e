package org.betashear.table.layout;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betashear.input.Warning;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.Header;
import org.betashear.table.cell.Remarks;
import org.betashear.table.cell.ScheduleCells;
import org.betashear.table.cell.TableLimits;
import org.betashear.table.cell.UnitNames;
import org.jspecify.annotations.Nullable;

/** Finds a schedule's header by its words, since it may have no numbers, and then its cases. */
public final class ScheduleLayout {
  /** With the titles and the header. */
  public static final int MOST_LINES = TableLimits.SCHEDULE_ROWS + Layout.HEADER_ROWS;

  private static final Pattern TOTAL =
      Pattern.compile("(?isu)((sub-?|grand )?totals?|sum|summe|gesamt|average|合计|Σ)([ :.].*)?");

  /** Words with no sign of arithmetic between them, or a remark. */
  private static final Pattern PROSE =
      Pattern.compile("(?s)[#*].*|.*:.*|\\p{L}[\\p{L}\\d.,]* [\\p{L}\\d].*");

  private final CellGrid grid;
  private final Predicate<String> headings;
  private final int header;
  private final Layout layout;

  public ScheduleLayout(CellGrid grid, Predicate<String> headings) {
    if (grid.size() > MOST_LINES) {
      throw TableLimits.exceeded(grid.file(), TableLimits.SCHEDULE_ROWS, "rows");
    }
    this.grid = grid;
    this.headings = headings;
    int known = headerOf(grid, headings);
    header = known >= 0 ? known : new HeaderFinder(grid).headerRow();
    int units =
        IntStream.of(header + 1, header - 1)
            .filter(row -> header >= 0 && row >= 0 && row < grid.size() && holdsUnits(row))
            .findFirst()
            .orElse(-1);
    layout = new Layout(grid, header, units);
  }

  /** How many known headings a sheet's header has. */
  public static int headingsIn(CellGrid grid, Predicate<String> headings) {
    int row = headerOf(grid, headings);
    return row < 0 ? 0 : score(grid, row, headings);
  }

  private static int headerOf(CellGrid grid, Predicate<String> headings) {
    int best = -1;
    int most = 0;
    for (int row = 0; row < Math.min(grid.size(), Layout.HEADER_ROWS); row++) {
      if (most > 1 && grid.row(row).stream().anyMatch(ScheduleCells::isValue)) {
        break;
      }
      int score = score(grid, row, headings);
      if (score > most) {
        best = row;
        most = score;
      }
    }
    return best;
  }

  /** A title block pairs its words with values. A heading may be merged with the cell above. */
  private static int score(CellGrid grid, int row, Predicate<String> headings) {
    int score = 0;
    for (int column = 0; column < grid.width(); column++) {
      boolean merged = grid.cell(row, column).isEmpty() && grid.adjoins(row, row - 1);
      String cell = grid.cell(merged ? row - 1 : row, column);
      score += headings.test(cell) ? 1 : ScheduleCells.isValue(cell) ? -1 : 0;
    }
    return score;
  }

  /** Stricter than for other tables, where a row such as "M2, -, 4φ25, -" would pass. */
  private boolean holdsUnits(int row) {
    List<String> cells = grid.row(row);
    int marks = headings.test(grid.cell(Math.max(header, 0), 0)) ? 0 : 1;
    return Layout.holdsUnits(grid, row)
        && cells.stream().noneMatch(cell -> !cell.equals("1") && ScheduleCells.isValue(cell))
        && cells.stream().skip(marks).anyMatch(ScheduleLayout::isUnit);
  }

  private static boolean isUnit(String cell) {
    return !ScheduleCells.isBlank(cell)
        && !cell.equals("1")
        && UnitNames.inRowOfUnits(cell) != null;
  }

  /** Cells past the header of a text file are in no column: their row has slipped. */
  public List<Column> columns() {
    return layout.columns().stream().limit(width()).toList();
  }

  private int width() {
    return header < 0 || grid.sheet() != null ? Integer.MAX_VALUE : layout.headerFields();
  }

  /** All that stands below the header. */
  public Rows below() {
    return new Rows(
        grid, IntStream.range(layout.firstRow(), grid.size()).toArray(), null, List.of());
  }

  /** The rows that give something under some columns, and are no headings, notes or totals. */
  public Rows filled(List<Column> used) {
    Rows below = below();
    // Where no cell is a value, as under "ends", several words may well be one.
    List<Column> ofValues =
        used.stream()
            .filter(
                column ->
                    IntStream.range(0, below.size())
                        .anyMatch(row -> ScheduleCells.isValue(below.cell(row, column))))
            .toList();
    Predicate<String> prose = cell -> !ScheduleCells.isValue(cell) && PROSE.matcher(cell).matches();
    return below.select(
        row ->
            !isHeading(below.gridRow(row), used)
                && !isTotal(below.gridRow(row))
                && used.stream()
                    .anyMatch(
                        column ->
                            !ScheduleCells.isBlank(below.cell(row, column))
                                && !(ofValues.contains(column)
                                    && prose.test(below.cell(row, column)))));
  }

  /** The {@link #filled} rows, and those with a mark like theirs. It names what it leaves out. */
  public Rows cases(Rows filled, List<Column> used, @Nullable Column marks, Remarks remarks) {
    BitSet kept = new BitSet();
    IntStream.of(filled.gridRows()).forEach(kept::set);
    Set<String> shapes =
        kept.stream().mapToObj(row -> shape(row, marks)).collect(Collectors.toSet());
    BitSet leftOut = new BitSet();
    BitSet underOthers = new BitSet();
    IntStream.range(0, header)
        .filter(
            row ->
                row != layout.unitsRow() && grid.row(row).stream().anyMatch(ScheduleCells::isValue))
        .forEach(leftOut::set);
    boolean other = false;
    for (int row = layout.firstRow(); row < grid.size(); row++) {
      String shape = shape(row, marks);
      if (!kept.get(row) && isHeading(row, used)) {
        other = !repeats(row, header, used) && (other || !repeats(row, layout.unitsRow(), used));
        leftOut.set(row, other);
      } else {
        boolean isCase =
            shape.isEmpty()
                ? kept.get(row) && (marks == null || grid.summedBy(row) == null)
                : kept.get(row) || shapes.contains(shape);
        kept.set(row, isCase);
        leftOut.set(row, !isCase);
        underOthers.set(row, other);
      }
    }
    if (kept.cardinality() > TableLimits.SCHEDULE_ROWS) {
      throw TableLimits.exceeded(grid.file(), TableLimits.SCHEDULE_ROWS, "rows");
    }
    leftOut.stream()
        .limit(50)
        .forEach(
            row ->
                remarks.warn(
                    Warning.Key.ROWS_SKIPPED.of(
                        "%s (%s) is taken for a heading, a note or a total, and is left out",
                        grid.lineName(row), Rows.quoted(firstCell(row)))));
    if (leftOut.cardinality() > 50) {
      remarks.warn(Warning.Key.ROWS_SKIPPED.of("so are %s more rows", leftOut.cardinality() - 50));
    }
    Rows rows = new Rows(grid, kept.stream().toArray(), marks, List.of());
    return rows.spoilt(
            underOthers,
            "stands under other headings or units than the first rows. Give its table a file or a sheet of its own")
        .spoilt(
            slipped(kept),
            "has more or fewer cells than the header. Put quotation marks around a cell that holds the separator")
        .spoilt(
            unfilled(rows, used),
            "shares a merged cell with the row above. Unmerge it, and give each row its value");
  }

  private String shape(int row, @Nullable Column marks) {
    String mark = marks == null ? "" : grid.cell(row, marks.index());
    return ScheduleCells.isBlank(mark) ? "" : RowNames.shape(mark);
  }

  private String firstCell(int row) {
    return RowFinder.firstCell(grid, row, layout.columns());
  }

  private boolean isTotal(int row) {
    return TOTAL.matcher(firstCell(row)).matches()
        && grid.row(row).stream().noneMatch(ScheduleCells::isCallout);
  }

  /** A formula may be a key's name too, but then the row has a mark such as B1. */
  private boolean isHeading(int row, List<Column> used) {
    if (repeats(row, header, used) || repeats(row, layout.unitsRow(), used)) {
      return true;
    }
    if (used.stream().anyMatch(column -> ScheduleCells.isValue(grid.cell(row, column.index())))) {
      return false;
    }
    List<String> known = grid.row(row).stream().filter(headings).toList();
    return holdsUnits(row)
        || known.stream().anyMatch(cell -> Header.parse(cell).unit() != null)
        || (known.size() > 1 && !RowNames.isNumbered(firstCell(row)));
  }

  private boolean repeats(int row, int other, List<Column> used) {
    return other >= 0
        && used.stream()
            .allMatch(c -> grid.cell(row, c.index()).equalsIgnoreCase(grid.cell(other, c.index())))
        && used.stream().anyMatch(c -> !ScheduleCells.isBlank(grid.cell(row, c.index())));
  }

  /** Even text past the header counts, since it may be the rest of a list of links. */
  private BitSet slipped(BitSet rows) {
    int usual = Layout.commonest(rows.stream().map(grid::fields));
    BitSet found = new BitSet();
    rows.stream()
        .filter(
            row ->
                grid.fields(row) > width()
                    ? grid.fields(row) != usual
                        || grid.row(row).stream().skip(width()).anyMatch(cell -> !cell.isEmpty())
                    : grid.separator() == ' ' && grid.fields(row) < (header < 0 ? usual : width()))
        .forEach(found::set);
    return found;
  }

  private BitSet unfilled(Rows rows, List<Column> used) {
    BitSet found = new BitSet();
    for (CellGrid.Unfilled cells : grid.unfilled()) {
      if (used.stream().anyMatch(column -> column.index() == cells.column())) {
        IntStream.range(rows.firstFrom(cells.firstLine()), rows.firstFrom(cells.lastLine() + 1))
            .map(rows::gridRow)
            .forEach(found::set);
      }
    }
    return found;
  }
}
