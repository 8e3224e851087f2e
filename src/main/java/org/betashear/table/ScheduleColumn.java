package org.betashear.table;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.Cells;
import org.betashear.table.cell.DecimalMark;
import org.betashear.table.cell.ScheduleCells;
import org.betashear.table.layout.Column;
import org.betashear.table.layout.Rows;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.betashear.units.Units;
import org.jspecify.annotations.Nullable;

/** Turns the cells under one key into a study's values. */
final class ScheduleColumn {
  private static final Pattern LETTERS = Pattern.compile("[A-Za-z]+");

  final Schedule.Key key;
  final Column column;
  private final ColumnReader reader;
  private final @Nullable Unit usual;

  /** Of the numbers that have none beside them. */
  private final @Nullable Unit bare;

  private final DecimalMark mark;

  ScheduleColumn(Schedule.Key key, ColumnFinder.Found found, ColumnReader reader) {
    this.key = key;
    this.reader = reader;
    column = found.column();
    usual = key.dimension() == null ? null : UnitSystem.RESULTS.unitOf(key.dimension());
    Unit stated = reader.stated(key.name(), found, usual, true);
    // What stands in a heading's brackets may be a unit that is not known.
    bare =
        stated != null || !column.header().written().isEmpty()
            ? stated
            : reader.assumed(usual, true);
    mark = reader.decimalMark(column, this::parts);
    reader.warnIfMerged(column);
    BeamNames.Known known = BeamNames.named(key.name());
    if (known != null && known.dimension().equals(key.dimension())) {
      // It refuses what no beam has, such as a depth of 0.6 under "units: si".
      reader.read(new ColumnReader.Request(key.name(), found, known, usual, true, false));
    }
  }

  String symbol() {
    return bare == null ? "" : symbol(bare);
  }

  /** A table may write KN/M2, and a formula may not. */
  private static String symbol(Unit unit) {
    return LETTERS
        .matcher(unit.symbol())
        .replaceAll(
            word ->
                Units.symbols().contains(word.group())
                    ? word.group()
                    : Units.symbols().stream()
                        .filter(word.group()::equalsIgnoreCase)
                        .findFirst()
                        .orElse(word.group()));
  }

  /** A cell's several spans, or else the cell. */
  private List<String> parts(String cell) {
    if (!key.name().equals("spans") || CellNumber.isNumber(cell)) {
      return List.of(cell);
    }
    List<String> parts = Stream.of(cell.split("[+;]", -1)).map(CellGrid::trim).toList();
    return parts.stream().allMatch(CellNumber::isNumber) ? parts : List.of(cell);
  }

  /** Why a cell spoils its row; null if it does not. */
  @Nullable String fault(String cell) {
    List<CellNumber> numbers =
        parts(cell).stream().map(CellNumber::parse).filter(Objects::nonNull).toList();
    String cause = null;
    if (ScheduleCells.isError(cell)) {
      cause = "is a spreadsheet's error. Mend the cell's formula";
    } else if (ScheduleCells.isDate(cell)) {
      cause =
          "is a date, as a spreadsheet makes of 4-25. Format the column as text and type it again, or write 4T25";
    } else if (numbers.stream().anyMatch(number -> !Double.isFinite(value(number)))) {
      cause = "is no number with the decimal mark that was asked for. Correct one of them";
    } else if (cell.contains("+")
        && numbers.stream().map(CellNumber::unit).distinct().count() > 1) {
      cause = "may be one span or several. Give each span the same unit";
    }
    return cause == null
        ? null
        : "has '%s' for %s, which %s".formatted(Rows.quoted(cell), key.name(), cause);
  }

  /** For a cell that is not blank, and has no fault. */
  Node node(String cell, Place row) {
    Place place = row.child(column.brief());
    List<Node> parts =
        parts(cell).stream().<Node>map(part -> new Node.Scalar(place, text(part))).toList();
    return parts.size() == 1 ? parts.get(0) : new Node.Sequence(place, parts);
  }

  private String text(String cell) {
    CellNumber number = CellNumber.parse(cell);
    if (number == null) {
      return Cells.shown(cell);
    }
    double value = value(number);
    Unit unit = number.unit() != null ? number.unit() : bare == null && value == 0 ? usual : bare;
    if (unit == null) {
      throw usual != null
          ? reader.noUnit(key.name(), column, usual)
          : reader.unknownUnit(key.name(), column, "UNIT");
    }
    return (BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + " " + symbol(unit))
        .strip();
  }

  private double value(CellNumber number) {
    DecimalMark proven = number.provenMark();
    return number.value(reader.options().decimal() != null || proven == null ? mark : proven);
  }
}
