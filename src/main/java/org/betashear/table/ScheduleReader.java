package org.betashear.table;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.table.ColumnFinder.Found;
import org.betashear.table.Schedule.Key;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.Header;
import org.betashear.table.cell.Remarks;
import org.betashear.table.cell.ScheduleCells;
import org.betashear.table.layout.Column;
import org.betashear.table.layout.Rows;
import org.betashear.table.layout.ScheduleLayout;
import org.jspecify.annotations.Nullable;

/** Gives each column of a schedule its meaning, and reads the rows. */
record ScheduleReader(
    CellGrid grid, ScheduleHeadings headings, TableOptions options, Remarks remarks) {
  Schedule read() {
    Tables.warnOfHiddenRows(grid, options, remarks);
    ScheduleLayout layout = new ScheduleLayout(grid, headings::isKnown);
    List<Column> columns = layout.columns().stream().map(this::withoutFalseUnit).toList();
    ColumnFinder finder = new ColumnFinder(layout.below(), columns, options, remarks);
    Map<Key, Found> keyed = keyed(columns, finder);
    List<Column> used = keyed.values().stream().map(Found::column).toList();
    Rows filled = layout.filled(used);
    if (filled.size() == 0) {
      throw place()
          .noData("the schedule has no values. Put one case in each row under the header.");
    }
    Column marks = marks(columns, finder, filled);
    Rows all = layout.cases(filled, used, marks, remarks);

    // With this map, "where" knows a column by its key's name too.
    Map<String, String> map = new LinkedHashMap<>(options.map());
    keyed.forEach((key, found) -> map.putIfAbsent(key.name(), found.column().position()));
    ColumnCache cache =
        new ColumnCache(
            all,
            columns,
            new TableOptions(
                map, options.units(), null, null, options.decimal(), Map.of(), options.inStudy()),
            remarks);
    Table whole = new Table(cache, all);
    Table table = options.where() == null ? whole : new RowFilter(whole, options.where()).apply();
    if (marks != null) {
      cache.take("label", marks, "");
    }
    ColumnReader reader = new ColumnReader(all, columns, options, remarks);
    List<ScheduleColumn> taken =
        keyed.entrySet().stream()
            .map(entry -> new ScheduleColumn(entry.getKey(), entry.getValue(), reader))
            .toList();
    taken.forEach(one -> cache.take(one.key.name(), one.column, one.symbol()));
    List<Column> untaken = cache.untaken();
    columns.stream()
        .filter(
            column ->
                column.isNamed()
                    ? untaken.contains(column)
                    : !column.equals(marks) && !used.contains(column))
        .forEach(column -> passOver(column, all));
    List<Schedule.Row> rows =
        IntStream.range(0, table.size()).mapToObj(row -> row(table, row, taken)).toList();
    warnOfMarks(table, rows);
    return new Schedule(rows, List.copyOf(table.warnings()), table.explain());
  }

  private Place place() {
    return Place.ofFile(grid.file());
  }

  /** The end of a key's own name, as in x_m, is no unit. */
  private Column withoutFalseUnit(Column column) {
    String text = column.header().text();
    return column.header().name().equals(text) || headings.keysOf(text).isEmpty()
        ? column
        : new Column(column.index(), new Header(text, text, "", null), column.numeric());
  }

  private Map<Key, Found> keyed(List<Column> columns, ColumnFinder finder) {
    Map<Key, Found> keyed = new LinkedHashMap<>();
    options
        .map()
        .keySet()
        .forEach(
            name ->
                headings.keysOf(name).stream()
                    .limit(1)
                    .forEach(key -> keyed.put(key, finder.asked(name))));
    Set<Key> mapped = Set.copyOf(keyed.keySet());
    for (Column column : columns) {
      List<Key> keys = finder.isFree(column) ? headings.keysOf(column.header()) : List.of();
      if (keys.size() > 1) {
        throw place()
            .ambiguous(
                "%s could be %s or %s. Spell it as one of them.",
                column.brief(), keys.get(0).name(), keys.get(1).name());
      }
      if (keys.size() == 1 && !mapped.contains(keys.get(0))) {
        String name = keys.get(0).name();
        Found first = keyed.put(keys.get(0), new Found(column, null));
        if (first != null) {
          throw place()
              .ambiguous(
                  "both %s and %s could be %s. Remove one, or choose by its place, as in %s.",
                  first.column().brief(),
                  column.brief(),
                  name,
                  options.spell("map", name, column.position()));
        }
        if (column.header().hasRemark()) {
          remarks.warn(
              Warning.Key.COLUMN_IN_DOUBT.of(
                  "%s is taken for %s. If it is something else, rename it", column.brief(), name));
        }
      }
    }
    if (keyed.isEmpty()) {
      throw place()
          .missing(
              "no column names anything in the study. Head the columns with names such as %s, or give one its meaning with %s.",
              someNames(), options.spell("map", "NAME", "COLUMN"));
    }
    return keyed;
  }

  private String someNames() {
    return Spelling.printable(
        headings.names().stream().limit(20).collect(Collectors.joining(", ")));
  }

  private @Nullable Column marks(List<Column> columns, ColumnFinder finder, Rows rows) {
    List<Column> free =
        columns.stream()
            .filter(
                column ->
                    column.isNamed()
                        ? finder.isFree(column) && headings.keysOf(column.header()).isEmpty()
                        : options.map().keySet().stream()
                            .noneMatch(name -> finder.asked(name).column().equals(column)))
            .filter(column -> cells(column, rows).findAny().isPresent())
            .toList();
    return options.map().keySet().stream()
        .filter(name -> ScheduleHeadings.MARKS.contains(name) && headings.keysOf(name).isEmpty())
        .map(name -> finder.asked(name).column())
        .findFirst()
        .or(
            () ->
                free.stream()
                    .filter(column -> rank(column) >= 0)
                    .min(Comparator.comparingInt(ScheduleReader::rank)))
        .or(
            () ->
                free.stream()
                    .filter(
                        column ->
                            !column.numeric()
                                && headings.nearest(column.header()).isEmpty()
                                && cells(column, rows).noneMatch(ScheduleCells::isCallout))
                    .findFirst())
        .orElse(null);
  }

  private static int rank(Column column) {
    return ScheduleHeadings.MARKS.indexOf(BeamNames.key(column.header().text()));
  }

  private static Stream<String> cells(Column column, Rows rows) {
    return IntStream.range(0, rows.size())
        .filter(row -> rows.fault(row) == null)
        .mapToObj(row -> rows.cell(row, column))
        .filter(cell -> !ScheduleCells.isBlank(cell));
  }

  /** Bars that were passed over would leave each row with the study's, and a wrong answer. */
  private void passOver(Column column, Rows rows) {
    List<String> cells = cells(column, rows).toList();
    if (headings.keysOf(column.header()).isEmpty() && rank(column) < 0) {
      String near = headings.nearest(column.header()).orElse(null);
      if (near != null) {
        throw place()
            .unknown(
                "the column %s names nothing. Did you mean %s? If not, give it a less similar heading.",
                column.brief(), Spelling.printable(near));
      }
      if (cells.stream().anyMatch(ScheduleCells::isCallout)
          || (!cells.isEmpty() && cells.stream().allMatch(ScheduleCells::mayBeCallout))) {
        throw place()
            .unknown(
                "the column %s holds bars, links or grades, but names nothing. Say what it is with %s, or remove it, or head it with a name such as %s.",
                column.brief(), options.spell("map", "NAME", column.handle()), someNames());
      }
    }
    if (column.isNamed() || !cells.isEmpty()) {
      remarks.warn(
          Warning.Key.COLUMN_OVERLOOKED.of(
              "the column %s is not used. If it should be, say what it is with %s",
              column.brief(), options.spell("map", "NAME", column.handle())));
    }
  }

  private Schedule.Row row(Table table, int row, List<ScheduleColumn> columns) {
    Place place = place().atLine(table.line(row));
    Map<String, Node> cells = new LinkedHashMap<>();
    String fault = table.fault(row);
    for (ScheduleColumn column : columns) {
      String cell = table.rows().cell(row, column.column);
      fault = fault != null ? fault : column.fault(cell);
      if (fault == null && !ScheduleCells.isBlank(cell)) {
        cells.put(column.key.name(), column.node(cell, place));
      }
    }
    return new Schedule.Row(table.label(row), place, fault == null ? cells : Map.of(), fault);
  }

  private void warnOfMarks(Table table, List<Schedule.Row> rows) {
    Set<String> seen = new HashSet<>();
    warnOfRows(
        table,
        "repeat a mark, so their results are hard to tell apart",
        row -> !table.label(row).isEmpty() && !seen.add(table.label(row)));
    warnOfRows(
        table,
        "have no mark, but count as cases. Remove any that is a total",
        row -> table.rows().labelColumn() != null && table.label(row).isEmpty());
    warnOfRows(
        table,
        "give no value, and so are the study as it stands",
        row -> rows.get(row).fault() == null && rows.get(row).cells().isEmpty());
  }

  private void warnOfRows(Table table, String clause, IntPredicate test) {
    int[] rows = IntStream.range(0, table.size()).filter(test).toArray();
    if (rows.length > 0) {
      String some =
          IntStream.of(rows).limit(10).mapToObj(table::rowName).collect(Collectors.joining(", "));
      remarks.warn(
          Warning.Key.ROW_IN_DOUBT.of(
              "some rows (%s%s) %s", some, rows.length > 10 ? ", …" : "", clause));
    }
  }
}
