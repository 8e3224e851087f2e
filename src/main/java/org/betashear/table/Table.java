package org.betashear.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.input.BadInputException;
import org.betashear.input.Located;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.Cells;
import org.betashear.table.layout.Column;
import org.betashear.table.layout.Rows;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * A table's rows, numbered from 0. A column is read when it is first asked for, so a fault in one
 * that nothing uses harms no one. {@link #uses} and {@link #warnings} grow as columns are taken.
 */
public final class Table implements Located {
  private final ColumnCache columns;
  private final Rows rows;
  private final boolean takesBounds;

  Table(ColumnCache columns, Rows rows) {
    this(columns, rows, false);
  }

  private Table(ColumnCache columns, Rows rows, boolean takesBounds) {
    this.columns = columns;
    this.rows = rows;
    this.takesBounds = takesBounds;
  }

  /**
   * The same table, in which a cell such as &lt;25 gives its number and {@link NumberColumn#side}
   * its sign.
   */
  public Table takingBounds() {
    return new Table(columns, rows, true);
  }

  ColumnCache columns() {
    return columns;
  }

  Rows rows() {
    return rows;
  }

  /** The file's name without its folders. */
  public String name() {
    return columns.remarks().table();
  }

  @Override
  public Place place() {
    return Place.ofFile(rows.grid().file());
  }

  public TableOptions options() {
    return columns.options();
  }

  public Optional<String> sheet() {
    return Optional.ofNullable(rows.grid().sheet());
  }

  public int size() {
    return rows.size();
  }

  /** The number that an editor or a spreadsheet shows beside a row. */
  public int line(int row) {
    return rows.grid().line(rows.gridRow(row));
  }

  /** The specimen's name, or nothing. */
  public String label(int row) {
    return rows.label(row);
  }

  /** For messages: "line 6 (X9)". */
  public String rowName(int row) {
    return rows.name(row);
  }

  /** Why a row cannot be used whatever the column, as a clause that follows its name. */
  public @Nullable String fault(int row) {
    return rows.fault(row);
  }

  /** A quantity by its name or an alias. Its column must have a unit, unless it is plain. */
  public Optional<NumberColumn> find(String name, Dimension dimension) {
    return find(name, UnitSystem.RESULTS.unitOf(dimension));
  }

  /** The same for a quantity that is usually given in some unit: an angle needs one too. */
  public Optional<NumberColumn> find(String name, Unit usual) {
    Optional<NumberColumn> given = given(name, usual);
    Quantity assumed = options().assume().get(name);
    return assumed == null
        ? given
        : Optional.of(new Assumption(this, name, assumed).fill(given, usual.dimension()));
  }

  /** What the rows themselves say of a quantity. */
  Optional<NumberColumn> given(String name, Unit usual) {
    Optional<NumberColumn> column =
        columns
            .finder()
            .find(name, usual.dimension())
            .map(
                found ->
                    read(
                        new ColumnReader.Request(
                            name, found, BeamNames.named(name), usual, true, takesBounds)));
    return name.equals("rho_w") ? new BeamQuantities(this).orStirrupRatio(column) : column;
  }

  /** Whether the user mapped a ratio and not the whole, which a model would prefer to it. */
  public boolean mapsOnlyRatioOf(String whole) {
    Set<String> mapped = options().map().keySet();
    return !mapped.contains(whole) && BeamNames.ratioOf(whole).filter(mapped::contains).isPresent();
  }

  public NumberColumn require(String name, Dimension dimension) {
    return find(name, dimension).orElseThrow(() -> lacks(name, dimension));
  }

  private BadInputException lacks(String name, Dimension dimension) {
    return lacks("", Map.of(name, dimension));
  }

  /** The fault of a table that lacks some quantities which a model needs, with the cure. */
  public BadInputException lacks(String model, Map<String, Dimension> quantities) {
    return columns.finder().missing(model, quantities);
  }

  /** One of a beam's usual quantities, also where it only follows from others, as a/d from a. */
  public NumberColumn beamQuantity(String name) {
    BeamNames.Known known = BeamNames.named(name);
    return known == null
        ? numbers(name)
        : findBeamQuantity(name).orElseThrow(() -> lacks(name, known.dimension()));
  }

  public Optional<NumberColumn> findBeamQuantity(String name) {
    return new BeamQuantities(this).find(name);
  }

  /** The column that a user names, as {@code ft}, {@code ft_MPa} or {@code ft:MPa}. */
  public NumberColumn numbers(String column) {
    return numbers(column, column);
  }

  /** The same for a quantity whose name tells {@code --units} which unit to give it. */
  public NumberColumn numbers(String column, String quantity) {
    ColumnFinder.Found found = named(column);
    return asWritten(
        options().map().containsKey(column) ? column : shortName(found.column()), found, quantity);
  }

  /** The one column of numbers, apart from the rows' names and some other columns. */
  public NumberColumn onlyNumbers(String... others) {
    return onlyNumbersAs("", others);
  }

  /** The same for a quantity whose name tells {@code --units} which unit to give it. */
  public NumberColumn onlyNumbersAs(String quantity, String... others) {
    List<Column> excluded = Stream.of(others).map(other -> named(other).column()).toList();
    List<String> mapped =
        options().map().keySet().stream()
            .filter(name -> !excluded.contains(named(name).column()))
            .toList();
    if (mapped.size() == 1) {
      return numbers(mapped.get(0), quantity);
    }
    Column only = SoleColumn.of(this, excluded);
    return asWritten(shortName(only), new ColumnFinder.Found(only, null), quantity);
  }

  /** Whether there is a column of this name or alias. */
  public boolean has(String name) {
    return columns.finder().find(name, null).isPresent();
  }

  /** A column's cells as they stand. */
  public List<String> texts(String name) {
    Column column = named(name).column();
    columns.take(name, column, "");
    return new AbstractList<>() {
      @Override
      public String get(int row) {
        return Cells.shown(rows.cell(row, column));
      }

      @Override
      public int size() {
        return rows.size();
      }
    };
  }

  /** A column of 1 and 0, yes and no, or true and false, as 1 and 0. */
  public NumberColumn flags(String name) {
    List<String> cells = texts(name);
    double[] values = new double[size()];
    for (int row = 0; row < size(); row++) {
      String cell = cells.get(row);
      values[row] = CellNumber.flag(cell);
      if (Double.isNaN(values[row]) && !CellNumber.isBlank(cell) && fault(row) == null) {
        throw place()
            .atLine(line(row))
            .badValue(
                "%s holds '%s', which is no mark. Write 1 or 0, or yes or no.",
                name, Rows.quoted(cell));
      }
    }
    return new NumberColumn(
        new ColumnUse(name, named(name).column().title(), ""),
        Dimension.NONE,
        row -> values[row],
        cells::get);
  }

  /** The rows with a value in each of some columns. The others are counted and named. */
  public UsableRows usable(NumberColumn... needed) {
    SkippedRows skipped = new SkippedRows(this);
    IntStream.Builder usable = IntStream.builder();
    for (int row = 0; row < size(); row++) {
      String fault = fault(row);
      for (int i = 0; fault == null && i < needed.length; i++) {
        fault = Double.isNaN(needed[i].value(row)) ? needed[i].fault(row) : null;
      }
      if (fault == null) {
        usable.add(row);
      } else {
        skipped.add(row, fault);
      }
    }
    return new UsableRows(usable.build().toArray(), skipped);
  }

  /** Warns if an input that has a default seems to be there, under a name that was not taken. */
  public void warnIfOverlooked(String name) {
    new UnusedColumns(this).warnOfInput(name);
  }

  /**
   * The rows whose values are a sample of a quantity, less those that it cannot have. It warns of
   * what may make them no such sample, so take all other columns first.
   *
   * @param variable a study's name for the quantity, or nothing
   * @param survivorsMarked whether a column of survivors is already among the others
   * @param others columns in which a row needs a value too
   */
  public UsableRows sample(
      NumberColumn measured, String variable, boolean survivorsMarked, List<NumberColumn> others) {
    Table possible = new Table(columns, MeasuredValues.withoutImpossible(rows, measured, variable));
    UsableRows usable =
        possible.usable(
            Stream.concat(Stream.of(measured), others.stream()).toArray(NumberColumn[]::new));
    int coded = MeasuredValues.rowWithCode(measured, usable.rows());
    if (coded >= 0) {
      columns
          .remarks()
          .warn(
              Warning.Key.MISSING_VALUE_CODE.of(
                  "%s has %s for %s, which counts as a result. If it stands for a missing value, leave such cells blank",
                  rowName(coded), measured.cell(coded), measured.name()));
    }
    IntStream.range(0, size())
        .filter(row -> Double.isNaN(measured.value(row)) && measured.side(row) != 0)
        .findFirst()
        .ifPresent(
            row ->
                columns
                    .remarks()
                    .warn(
                        Warning.Key.ROWS_SKIPPED.of(
                            "%s has the bound %s, and leaving such rows out biases the rest. Fit them with betashear fit, and paste its line into the study",
                            rowName(row), Rows.quoted(measured.cell(row)))));
    UnusedColumns unused = new UnusedColumns(this);
    unused.warnOfCounts(measured, usable.rows());
    if (!survivorsMarked) {
      unused.warnOfSurvivors(usable.rows());
    }
    return usable;
  }

  /** The columns that have been taken so far. */
  public List<ColumnUse> uses() {
    return columns.uses();
  }

  /** The headings of the others that hold numbers. */
  public List<String> unused() {
    return columns.untaken().stream()
        .filter(column -> column.numeric() && !column.equals(rows.labelColumn()))
        .map(Column::brief)
        .toList();
  }

  public List<Warning> warnings() {
    return columns.warnings();
  }

  /** One line that says which column was taken for what, in which unit. */
  public String explain() {
    List<String> parts = new ArrayList<>(uses().stream().map(ColumnUse::toString).toList());
    options()
        .assume()
        .forEach((name, value) -> parts.add(name + " = " + value + " where not given"));
    List<String> unused = unused();
    return name()
        + sheet().map(sheet -> ", sheet " + Rows.quoted(sheet)).orElse("")
        + ": "
        + String.join("; ", parts)
        + (unused.isEmpty()
            ? "."
            : ". Not used: "
                + String.join(", ", unused.subList(0, Math.min(20, unused.size())))
                + (unused.size() > 20 ? ", …" : "."));
  }

  private ColumnFinder.Found named(String name) {
    return columns.finder().asked(name);
  }

  private static String shortName(Column column) {
    return column.isNamed() ? column.header().name() : column.position();
  }

  private NumberColumn asWritten(String name, ColumnFinder.Found found, String quantity) {
    BeamNames.Known known = BeamNames.named(quantity);
    if (known == null) {
      // A plain column needs no unit, and one headed rho may well be a density.
      known =
          Optional.ofNullable(BeamNames.meantBy(name))
              .filter(meant -> !meant.dimension().isPlain() || meant.name().equals(name))
              .orElse(null);
    }
    Unit usual = known == null ? null : UnitSystem.RESULTS.unitOf(known.dimension());
    return read(new ColumnReader.Request(name, found, known, usual, false, takesBounds));
  }

  private NumberColumn read(ColumnReader.Request request) {
    ColumnReader.Values values = columns.read(request);
    Column column = request.found().column();
    double[] numbers = values.byGridRow();
    return new NumberColumn(
        new ColumnUse(request.name(), column.title(), values.unit().symbol()),
        values.unit().dimension(),
        row -> numbers[rows.gridRow(row)],
        row -> rows.cell(row, column));
  }
}
