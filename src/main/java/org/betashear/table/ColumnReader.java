package org.betashear.table;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.DecimalMark;
import org.betashear.table.cell.Header;
import org.betashear.table.cell.Remarks;
import org.betashear.table.cell.UnitNames;
import org.betashear.table.layout.Column;
import org.betashear.table.layout.Layout;
import org.betashear.table.layout.Rows;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.betashear.units.Units;
import org.jspecify.annotations.Nullable;

/** Reads a column's numbers: settles their decimal mark and their unit, or says what would. */
record ColumnReader(Rows rows, List<Column> columns, TableOptions options, Remarks remarks) {
  /**
   * A column to be read as a quantity.
   *
   * @param name what the user calls it
   * @param known the quantity, if it is one of a beam's usual ones
   * @param usual a unit of the quantity, if there is one to go by
   * @param needsUnit false if numbers with no unit may stay plain
   * @param takesBounds whether a cell such as &lt;25 gives its number
   */
  record Request(
      String name,
      ColumnFinder.Found found,
      BeamNames.@Nullable Known known,
      @Nullable Unit usual,
      boolean needsUnit,
      boolean takesBounds) {
    String number(String cell) {
      return takesBounds ? CellNumber.withoutBound(cell) : cell;
    }
  }

  /** A column in internal units, by its row in the grid. NaN where a cell gives no number. */
  record Values(double[] byGridRow, Unit unit) {}

  Values read(Request request) {
    Column column = request.found.column();
    Unit usual = request.usual;
    boolean needsUnit = request.needsUnit;
    Unit stated = stated(request.name, request.found, usual, needsUnit);
    Unit bare = stated != null ? stated : assumed(usual, needsUnit);
    Unit unit = stated != null ? stated : unitInCells(column, bare);
    Dimension dimension = needsUnit && usual != null ? usual.dimension() : unit.dimension();
    DecimalMark mark = decimalMark(column, cell -> List.of(request.number(cell)));
    warnIfMerged(column);
    double[] values = new double[rows.grid().size()];
    double[] unmarked = new double[Math.min(rows.size(), 10_001)];
    int count = 0;
    for (int row = 0; row < rows.size(); row++) {
      CellNumber cell =
          rows.fault(row) == null ? CellNumber.parse(request.number(rows.cell(row, column))) : null;
      double value = Double.NaN;
      if (cell != null) {
        double number =
            cell.value(
                options.decimal() != null || cell.provenMark() == null ? mark : cell.provenMark());
        Unit own = cell.unit() != null ? cell.unit() : bare;
        if (cell.unit() == null
            && number != 0
            && (own == null || !own.dimension().equals(dimension))) {
          throw noUnit(request.name, column, usual != null ? usual : unit);
        }
        value =
            own == null
                ? 0
                : own.dimension().equals(dimension) || number == 0
                    ? own.toInternal(number)
                    : Double.NaN;
        if (cell.unit() == null && value > 0 && count < unmarked.length) {
          unmarked[count++] = value;
        }
      }
      values[rows.gridRow(row)] = Double.isFinite(value) ? value : Double.NaN;
    }
    if (count > 0
        && bare != null
        && request.found.unit() == null
        && usual != null
        && bare.dimension().equals(usual.dimension())) {
      Arrays.sort(unmarked, 0, count);
      checkBelievable(request, bare, unmarked[(count - 1) / 2]);
      warnOfUnknownUnit(request, bare);
    }
    if (stated == null
        && unit.dimension().isPlain()
        && UnitNames.isMentionedIn(column.title() + " " + column.header().written())) {
      remarks.warn(
          Warning.Key.UNIT_IN_DOUBT.of(
              "%s is read as plain numbers, since its heading gives no one known unit. If it has one, give it with %s",
              column.brief(), cure(request.name, column, "UNIT")));
    }
    return new Values(
        values, unit.dimension().equals(dimension) ? unit : UnitSystem.RESULTS.unitOf(dimension));
  }

  void warnIfMerged(Column column) {
    if (rows.grid().hasMerged(column.index())) {
      remarks.warn(
          Warning.Key.LAYOUT_IN_DOUBT.of(
              "each merged cell under %s counts for all the rows that it spans", column.title()));
    }
  }

  /** The unit that the user or the heading gives. */
  @Nullable Unit stated(
      String name, ColumnFinder.Found found, @Nullable Unit usual, boolean needsUnit) {
    Header header = found.column().header();
    Unit unit = found.unit() != null ? found.unit() : header.unit();
    if (unit == null && !header.written().isEmpty() && needsUnit && usual != null) {
      throw unknownUnit(name, found.column(), usual.symbol().isEmpty() ? "1" : usual.symbol());
    }
    if (unit != null && needsUnit && usual != null && !unit.dimension().equals(usual.dimension())) {
      throw fault(
          "%s is %s, but %s holds %s. Name the right column and unit with %s."
              .formatted(
                  name,
                  usual.dimension().describe(),
                  found.column().title(),
                  unit.dimension().describe(),
                  options.spell("map", name, "COLUMN:UNIT")));
    }
    if (unit != null && header.unit() != null && !UnitNames.same(unit, header.unit())) {
      remarks.warn(
          Warning.Key.UNIT_IN_DOUBT.of(
              "%s is read %s, as asked, though its heading says otherwise",
              found.column().title(),
              unit.symbol().isEmpty() ? "as plain numbers" : "in " + unit.symbol()));
    }
    return unit;
  }

  /** The unit of bare numbers under a bare heading; null if they have none that would do. */
  @Nullable Unit assumed(@Nullable Unit usual, boolean needsUnit) {
    boolean angle = usual != null && usual.symbol().matches("deg|°|rad");
    if (usual == null || (usual.dimension().isPlain() && !angle)) {
      return Unit.NONE;
    }
    if (options.units() == null) {
      return needsUnit ? null : Unit.NONE;
    }
    return angle ? Units.of("deg") : options.units().unitOf(usual.dimension());
  }

  private Unit unitInCells(Column column, @Nullable Unit bare) {
    for (int row = 0; row < Math.min(rows.size(), Layout.SAMPLE); row++) {
      CellNumber cell = CellNumber.parse(CellNumber.withoutBound(rows.cell(row, column)));
      if (cell != null && cell.unit() != null) {
        return cell.unit();
      }
    }
    return bare == null ? Unit.NONE : bare;
  }

  /**
   * --units is for bare headings. What stands in these brackets may be a unit of another system.
   */
  private void warnOfUnknownUnit(Request request, Unit taken) {
    Column column = request.found.column();
    Header header = column.header();
    if (header.unit() == null && !header.written().isEmpty() && !taken.dimension().isPlain()) {
      remarks.warn(
          Warning.Key.UNIT_IN_DOUBT.of(
              "%s is read in %s, since '%s' is not one known unit. If that is wrong, give its unit with %s",
              column.title(),
              taken.symbol(),
              Rows.quoted(header.written()),
              cure(request.name, column, "UNIT")));
    }
  }

  /** Catches per cent under a bare heading, fractions under %, and metres or ksi under --units. */
  private void checkBelievable(Request request, Unit unit, double median) {
    BeamNames.Known known = request.known;
    if (known == null) {
      return;
    }
    String name = request.name;
    Column column = request.found.column();
    boolean steelRatio = known.name().startsWith("rho");
    String typical = column.title() + " is typically " + Numbers.format(unit.fromInternal(median));
    String either =
        ". Say which it is: %s for per cent, or %s for fractions."
            .formatted(cure(name, column, "%"), cure(name, column, "1"));
    if (steelRatio && unit.factor() == 1 && median > known.high()) {
      throw fault(typical + ", which looks like per cent, but it states no unit" + either);
    }
    if (steelRatio && unit.factor() < 1 && median < known.low()) {
      throw fault(typical + " " + unit.symbol() + ", which looks like a fraction" + either);
    }
    if (column.header().unit() == null
        && !unit.dimension().isPlain()
        && (median < known.low() || median > known.high())) {
      throw fault(
          "%s, which is hard to believe of %s in %s. Give its unit outright, as in %s."
              .formatted(typical, known.name(), unit.symbol(), cure(name, column, "UNIT")));
    }
  }

  /** The mark for cells such as 1,013: what the column's other cells prove, or else the table's. */
  DecimalMark decimalMark(Column column, Function<String, List<String>> numbersOfCell) {
    if (options.decimal() != null) {
      return options.decimal();
    }
    Set<DecimalMark> proven = EnumSet.noneOf(DecimalMark.class);
    int doubtful = -1;
    boolean hundreds = false;
    for (int row = 0; row < rows.size(); row++) {
      for (String number : numbersOfCell.apply(rows.cell(row, column))) {
        CellNumber cell = CellNumber.parse(number);
        if (cell != null && cell.provenMark() != null) {
          proven.add(cell.provenMark());
        } else if (cell != null) {
          doubtful = doubtful < 0 && cell.isAmbiguous() ? row : doubtful;
          hundreds |= !cell.isAmbiguous() && Math.abs(cell.withPoint()) >= 100;
        }
      }
    }
    if (doubtful < 0 || proven.size() == 1) {
      return proven.contains(DecimalMark.COMMA) ? DecimalMark.COMMA : DecimalMark.POINT;
    }
    String cell = rows.cell(doubtful, column);
    DecimalMark shown = cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
    Set<DecimalMark> marks = proven.isEmpty() ? marksOfTable() : proven;
    if (marks.isEmpty() && shown == DecimalMark.POINT && rows.grid().separator() != ';') {
      marks = Set.of(shown);
    }
    // Beside 467, the 1.013 may well be a thousand, whatever the other columns do.
    if (marks.size() == 1
        && !(hundreds
            && marks.contains(shown)
            && (shown == DecimalMark.COMMA || rows.grid().separator() != ','))) {
      return marks.iterator().next();
    }
    throw new Place(rows.grid().file(), rows.grid().line(rows.gridRow(doubtful)), "")
        .ambiguous(
            "the mark in %s under %s may be a decimal mark or may group thousands. Name the decimal mark with %s or %s.",
            Rows.quoted(cell),
            column.title(),
            options.spell("decimal", "point"),
            options.spell("decimal", "comma"));
  }

  private Set<DecimalMark> marksOfTable() {
    Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
    for (Column column : columns) {
      if (column.numeric() && !column.equals(rows.labelColumn())) {
        IntStream.range(0, Math.min(rows.size(), 10_000))
            .mapToObj(row -> CellNumber.parse(rows.cell(row, column)))
            .filter(Objects::nonNull)
            .map(CellNumber::provenMark)
            .filter(Objects::nonNull)
            .forEach(marks::add);
      }
    }
    return marks;
  }

  BadInputException unknownUnit(String name, Column column, String example) {
    return fault(
        "%s has '%s' where one known unit belongs. Give its unit, as in %s."
            .formatted(
                column.title(),
                Rows.quoted(column.header().written()),
                cure(name, column, example)));
  }

  BadInputException noUnit(String name, Column column, Unit example) {
    return fault(
        ("%s has numbers with no unit. Put the unit in its heading, or give it with %s, or give all bare columns theirs with %s"
                + " (mm, MPa, kN) or %s (in, psi, kip).")
            .formatted(
                column.title(),
                cure(name, column, example.symbol()),
                options.spell("units", "si"),
                options.spell("units", "us")));
  }

  private String cure(String name, Column column, String unit) {
    return options.spell("map", name, column.handle() + ":" + unit);
  }

  private BadInputException fault(String message) {
    return Place.ofFile(rows.grid().file()).wrongUnit(message);
  }
}
