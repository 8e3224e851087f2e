package org.betashear.table.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.betashear.table.cell.CellNumber;

/** How a table's specimens are named so far, to tell whether another row is named like them. */
final class RowNames {
  private static final int MOST_SHAPES = 10_000;

  private final Rows rows;
  private final List<Column> naming = new ArrayList<>();
  private final Set<String> shapes = new HashSet<>();
  private int specimens;
  private boolean anyNameless;

  /** A name is in the first column, in any before the numbers, and in the column of labels. */
  RowNames(Rows rows, List<Column> columns) {
    this.rows = rows;
    boolean beforeNumbers = true;
    for (Column column : columns) {
      beforeNumbers &= !column.numeric() || column.index() == 0;
      if (beforeNumbers || column.equals(rows.labelColumn())) {
        naming.add(column);
      }
    }
  }

  /** What A1 and B12 share: 9 for a number, and a for each of one or two letters. Words stay. */
  static String shape(String cell) {
    if (CellNumber.isNumber(cell)) {
      return "9";
    }
    StringBuilder shape = new StringBuilder();
    for (int from = 0, to = 0; from < cell.length(); from = to) {
      boolean digits = Character.isDigit(cell.charAt(from));
      boolean letters = isLatin(cell.charAt(from));
      do {
        to++;
      } while (to < cell.length()
          && (digits ? Character.isDigit(cell.charAt(to)) : letters && isLatin(cell.charAt(to))));
      shape.append(
          digits
              ? "9"
              : letters && to - from <= 2 ? "a".repeat(to - from) : cell.substring(from, to));
    }
    return shape.toString();
  }

  private static boolean isLatin(char c) {
    return c < 0x250 && Character.isLetter(c);
  }

  private String shapeOf(int row) {
    StringBuilder shape = new StringBuilder();
    for (Column column : naming) {
      shape.append(shape(rows.cell(row, column))).append('\t');
    }
    return shape.toString();
  }

  void addSpecimen(int row) {
    specimens++;
    anyNameless |= isNameless(row);
    if (shapes.size() < MOST_SHAPES) {
      shapes.add(shapeOf(row));
    }
  }

  private boolean isNameless(int row) {
    return rows.labelColumn() != null && rows.label(row).isEmpty();
  }

  /** Whether a row bears a name such as the specimens have, or starts a series: Wall 1, Wall 2. */
  boolean isSpecimen(int row) {
    if (rows.label(row).isEmpty()) {
      return false;
    }
    String shape = shapeOf(row);
    if (shapes.contains(shape)) {
      return true;
    }
    if (row + 1 == rows.size() || !shapeOf(row + 1).equals(shape)) {
      return false;
    }
    Column last = naming.get(naming.size() - 1);
    return isNumbered(rows.cell(row, last))
        || rows.cell(row, last).equals(rows.cell(row + 1, last));
  }

  boolean areAlike(int row, int other) {
    return shapeOf(row).equals(shapeOf(other));
  }

  /** The 5 of "5 % fractile" numbers nothing. */
  static boolean isNumbered(String name) {
    return name.chars().anyMatch(Character::isDigit) && !name.contains("%");
  }

  /** Whether a row breaks the pattern of the names, if they have one, or is the first with none. */
  boolean standsOut(int row) {
    if (specimens < 2 || shapes.contains(shapeOf(row)) || isSpecimen(row)) {
      return false;
    }
    return 2 * shapes.size() <= specimens || (isNameless(row) && !anyNameless);
  }
}
