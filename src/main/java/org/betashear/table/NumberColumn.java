package org.betashear.table;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.Cells;
import org.betashear.table.layout.Rows;
import org.betashear.units.Dimension;

/** A quantity in each row of a table, in mm, N and MPa. */
public final class NumberColumn {
  private final ColumnUse use;
  private final Dimension dimension;
  private final IntToDoubleFunction values;
  private final IntFunction<String> cells;

  NumberColumn(
      ColumnUse use, Dimension dimension, IntToDoubleFunction values, IntFunction<String> cells) {
    this.use = use;
    this.dimension = dimension;
    this.values = values;
    this.cells = cells;
  }

  public String name() {
    return use.name();
  }

  public ColumnUse use() {
    return use;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** NaN where the cell is blank or holds no number. */
  public double value(int row) {
    return values.applyAsDouble(row);
  }

  /** Whether the row gives no value, as against one that cannot be read. */
  public boolean isBlank(int row) {
    return Double.isNaN(value(row)) && CellNumber.isBlank(cells.apply(row));
  }

  /** −1 where the value lies below the cell's number, 1 where it lies above, and else 0. */
  public int side(int row) {
    return CellNumber.side(cells.apply(row));
  }

  String cell(int row) {
    return Cells.shown(cells.apply(row));
  }

  /** Why a row has no value, as a clause that follows its name. */
  public String fault(int row) {
    return isBlank(row)
        ? "has no " + name()
        : "has '%s' for %s, which is not %s"
            .formatted(
                Rows.quoted(cells.apply(row)),
                name(),
                dimension.isPlain() ? "a number" : dimension.describe());
  }

  /** Another quantity that follows from this one, and is missing where this is. */
  NumberColumn derive(ColumnUse other, Dimension otherDimension, IntToDoubleFunction otherValues) {
    return new NumberColumn(
        other,
        otherDimension,
        otherValues,
        row -> Double.isNaN(value(row)) ? cells.apply(row) : "");
  }

  /** This with another column's cells, readable or not, for its blank ones. */
  public NumberColumn orElse(NumberColumn other) {
    return new NumberColumn(
        use,
        dimension,
        row -> (isBlank(row) ? other : this).value(row),
        row -> (isBlank(row) ? other : this).cells.apply(row));
  }

  /** This with a value for its blank cells. */
  NumberColumn orElse(IntToDoubleFunction fallback) {
    return new NumberColumn(
        use, dimension, row -> isBlank(row) ? fallback.applyAsDouble(row) : value(row), cells);
  }
}
