package org.betashear.table.cell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows of a file or a sheet that are not empty, before any of them has a meaning. */
public final class CellGrid {
  /** The separator of a workbook, and of a file with one column. */
  public static final char NO_SEPARATOR = '\0';

  private static final String STROKES = "-=_~—–─━═";
  private static final Pattern RULE = Pattern.compile("[" + STROKES + " +:|┼]*");

  /** Lines of a column that are blank, though a merged cell of a row with no number spans them. */
  public record Unfilled(int column, int firstLine, int lastLine) {}

  private final String file;
  private final @Nullable String sheet;
  private final char separator;
  private final List<Cells> columns = new ArrayList<>();
  private final Map<Integer, SummedRange> summedByLine = new HashMap<>();
  private final BitSet merged = new BitSet();
  private final List<Unfilled> unfilled = new ArrayList<>();
  private int[] lines = new int[64];
  private char[] fields = new char[64];
  private int size;
  private int hiddenRows;

  private CellGrid(String file, @Nullable String sheet, char separator) {
    this.file = file;
    this.sheet = sheet;
    this.separator = separator;
  }

  public static CellGrid ofText(String file, char separator) {
    return new CellGrid(file, null, separator);
  }

  public static CellGrid ofSheet(String file, String sheet) {
    return new CellGrid(file, sheet, NO_SEPARATOR);
  }

  /** Adds a row, unless it is empty or a rule of dashes. */
  public void add(int line, List<String> cells, boolean hidden) {
    if (isRule(cells)) {
      return;
    }
    boolean empty = true;
    for (int column = 0; column < cells.size(); column++) {
      String cell = trim(cells.get(column));
      if (!cell.isEmpty()) {
        column(column).set(size, cell);
        empty = false;
      }
    }
    if (empty) {
      return;
    }
    if (size == lines.length) {
      lines = Arrays.copyOf(lines, 2 * size);
      fields = Arrays.copyOf(fields, 2 * size);
    }
    lines[size] = line;
    fields[size++] = (char) Math.min(cells.size(), Character.MAX_VALUE);

    hiddenRows += hidden ? 1 : 0;
  }

  /** Single dashes are no rule: they stand for values that are missing, or for no unit. */
  private static boolean isRule(List<String> cells) {
    boolean drawn = false;
    for (String cell : cells) {
      if ((!cell.isEmpty() && Character.isLetterOrDigit(cell.charAt(0)))
          || !RULE.matcher(cell).matches()) {
        return false;
      }
      drawn |= cell.chars().filter(c -> STROKES.indexOf(c) >= 0).count() >= 3;
    }
    return drawn;
  }

  /** It is bad input if a column lies past the limit. */
  public void requireColumn(int index) {
    if (index >= TableLimits.COLUMNS) {
      throw TableLimits.exceeded(file, TableLimits.COLUMNS, "columns");
    }
  }

  private Cells column(int index) {
    requireColumn(index);
    while (columns.size() <= index) {
      columns.add(new Cells());
    }
    return columns.get(index);
  }

  /** Also takes off no-break spaces and stray byte-order marks, which {@code strip} leaves. */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == '\uFEFF'
        || c == '\u200B'
        || c == '\u001A'
        || c == 0;
  }

  public String file() {
    return file;
  }

  public @Nullable String sheet() {
    return sheet;
  }

  public char separator() {
    return separator;
  }

  public int size() {
    return size;
  }

  public int width() {
    return columns.size();
  }

  public String cell(int row, int column) {
    return column < columns.size() ? columns.get(column).get(row) : "";
  }

  public List<String> row(int row) {
    return IntStream.range(0, width()).mapToObj(column -> cell(row, column)).toList();
  }

  /** The number that an editor or a spreadsheet shows beside a row. */
  public int line(int row) {
    return lines[row];
  }

  /** "line 7" in a text file, "row 7" in a workbook. */
  public String lineName(int row) {
    return (sheet == null ? "line " : "row ") + lines[row];
  }

  /** How many fields the row's separators made, blank ones included. */
  public int fields(int row) {
    return fields[row];
  }

  /** Whether a row stands on the line after another row's, with no gap or rule between them. */
  public boolean adjoins(int row, int above) {
    return above >= 0 && lines[row] == lines[above] + 1;
  }

  public int numbersIn(int row) {
    return (int) row(row).stream().filter(CellNumber::isNumber).count();
  }

  public int filledIn(int row) {
    return (int) row(row).stream().filter(cell -> !cell.isEmpty()).count();
  }

  public int hiddenRows() {
    return hiddenRows;
  }

  public void markMerged(int column) {
    merged.set(column);
  }

  /** Whether a cell of this column was merged over several rows. */
  public boolean hasMerged(int column) {
    return merged.get(column);
  }

  public void noteUnfilled(Unfilled cells) {
    unfilled.add(cells);
  }

  public List<Unfilled> unfilled() {
    return List.copyOf(unfilled);
  }

  public void noteFormula(int line, int column, String formula) {
    SummedRange range = SummedRange.of(formula, column);
    if (range != null) {
      summedByLine.putIfAbsent(line, range);
    }
  }

  /** Null unless a formula in this row sums up a part of its own column. */
  public @Nullable SummedRange summedBy(int row) {
    return summedByLine.get(lines[row]);
  }
}
