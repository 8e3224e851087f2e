package org.betashear.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.Header;
import org.betashear.table.cell.Remarks;
import org.betashear.table.cell.UnitNames;
import org.betashear.table.layout.Column;
import org.betashear.table.layout.Layout;
import org.betashear.table.layout.Rows;
import org.betashear.units.Dimension;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Finds the column that a name means. */
final class ColumnFinder {
  /**
   * A column that was found.
   *
   * @param unit one that the user gave for it
   */
  record Found(Column column, @Nullable Unit unit) {}

  private final Rows rows;
  private final List<Column> columns;
  private final TableOptions options;
  private final Remarks remarks;
  private final Place place;
  private final Map<String, Found> mapped = new LinkedHashMap<>();

  ColumnFinder(Rows rows, List<Column> columns, TableOptions options, Remarks remarks) {
    this.rows = rows;
    this.columns = columns;
    this.options = options;
    this.remarks = remarks;
    place = Place.ofFile(rows.grid().file());
    options.map().forEach((name, column) -> mapped.put(name, named(column, name)));
  }

  /** The column that a user names outright: {@code Depth}, {@code Depth:mm} or {@code #3}. */
  private Found named(String text, String quantity) {
    int colon = text.lastIndexOf(':');
    if (colon < 0 || columns.stream().anyMatch(column -> column.header().text().equals(text))) {
      return new Found(headed(text, quantity), null);
    }
    Column column = headed(colon == 0 ? quantity : text.substring(0, colon).strip(), quantity);
    String symbol = text.substring(colon + 1);
    Unit unit = UnitNames.inBrackets(symbol);
    if (unit == null) {
      throw place.unknown(
          "%s in %s is not a unit. Write one such as mm, in, MPa, psi, kN, kip or %%, or 1 for plain numbers.",
          Spelling.excerpt(symbol), Spelling.excerpt(text));
    }
    return new Found(column, unit);
  }

  private Column headed(String text, String quantity) {
    String heading = Header.parse(text).text();
    String key = BeamNames.key(heading);
    return first(
            quantity,
            List.of(
                column -> column.header().text().equals(heading),
                column -> column.position().equals(heading),
                column -> column.header().name().equals(heading),
                column -> column.isNamed() && BeamNames.key(column.header().text()).equals(key),
                column -> column.isNamed() && keyOf(column).equals(key)))
        .or(() -> guess(heading, null))
        .or(
            () ->
                first(
                    quantity,
                    List.of(
                        column -> isStartOf(column, heading),
                        column -> isSubheadingOf(column, heading))))
        .orElseThrow(
            () ->
                place.missing(
                    "the table has no column %s.%s%s",
                    Spelling.excerpt(text), Spelling.suggest(text, titles()), listing()));
  }

  /** As Strength is of "Strength (psi) at 28 days". */
  private static boolean isStartOf(Column column, String name) {
    return column.header().hasRemark()
        && column.header().text().matches(Pattern.quote(name) + "(?: ?[(\\[]|[,_]).*");
  }

  /** A title with a unit may have been taken for the header, and the real one for a first row. */
  private boolean isSubheadingOf(Column column, String name) {
    return column.numeric() && rows.cell(0, column).equals(name) && !CellNumber.isValue(name);
  }

  /** The column for a quantity: the one that is mapped, else its own name, else an alias. */
  Optional<Found> find(String name, @Nullable Dimension dimension) {
    return mapped(name).or(() -> guess(name, dimension).map(column -> new Found(column, null)));
  }

  /** A mapped name or a column's own. Under either, the column has the unit that it was given. */
  Found asked(String name) {
    Found found = mapped(name).orElseGet(() -> named(name, name));
    return found.unit != null
        ? found
        : mapped.values().stream()
            .filter(other -> other.column.equals(found.column) && other.unit != null)
            .findFirst()
            .orElse(found);
  }

  private Optional<Found> mapped(String name) {
    return Optional.ofNullable(mapped.get(name));
  }

  private Optional<Column> guess(String name, @Nullable Dimension dimension) {
    String key = BeamNames.key(name);
    BeamNames.Known known = BeamNames.named(name);
    Predicate<Column> free = this::isFree;
    Predicate<Column> fits = free.and(column -> fits(column.header().unit(), dimension));
    Optional<Column> found =
        first(
            name,
            List.of(
                free.and(
                    column ->
                        column.header().name().equals(name) || column.header().text().equals(name)),
                fits.and(column -> keyOf(column).equals(key) && caseAllows(column.header(), name)),
                fits.and(
                    column ->
                        known != null
                            && !keyOf(column).equals(key)
                            && known.equals(BeamNames.meantBy(column.header().name()))),
                fits.and(
                    column ->
                        name.equals("b")
                            && keyOf(column).matches("bf|flangewidth")
                            && find("bw", dimension).isPresent()),
                fits.and(column -> name.equals("Asw") && column.header().name().matches("A_?v")),
                fits.and(column -> name.equals("V_test") && column.header().name().equals("V"))));
    Header header = found.map(Column::header).orElse(null);
    if (header != null
        && (header.hasRemark() || (header.name().matches("[DV]") && !header.name().equals(name)))) {
      remarks.warn(
          Warning.Key.COLUMN_IN_DOUBT.of(
              "%s is taken for %s. If it is something else, say which column is with %s",
              header.text(), name, options.spell("map", name, "COLUMN")));
    }
    return found;
  }

  private static boolean fits(@Nullable Unit unit, @Nullable Dimension dimension) {
    return unit == null || dimension == null || unit.dimension().equals(dimension);
  }

  /** D is an overall depth or a diameter, A an area and E a modulus. B, H and S mean b, h and s. */
  private static boolean caseAllows(Header header, String name) {
    return name.length() > 1
        || name.matches("[bhs]")
        || header.name().equals(name)
        || header.lostItsCase();
  }

  /** The one column that passes the earliest test that any passes. */
  private Optional<Column> first(String quantity, List<Predicate<Column>> tests) {
    for (Predicate<Column> test : tests) {
      List<Column> found = columns.stream().filter(test).toList();
      List<Column> filled =
          found.size() < 2 ? found : found.stream().filter(this::hasValues).toList();
      if (filled.stream().skip(1).anyMatch(column -> !alike(filled.get(0), column))) {
        throw place.ambiguous(
            "more than one column could be %s: %s. Choose one by its place, as in %s.",
            quantity,
            filled.stream()
                .limit(10)
                .map(c -> Rows.quoted(c.title()) + " (" + c.position() + ")")
                .collect(Collectors.joining(", ")),
            options.spell("map", quantity, filled.get(0).position()));
      }
      if (!found.isEmpty()) {
        return Optional.of((filled.isEmpty() ? found : filled).get(0));
      }
    }
    return Optional.empty();
  }

  private boolean hasValues(Column column) {
    return IntStream.range(0, rows.size())
        .anyMatch(row -> !CellNumber.isBlank(rows.cell(row, column)));
  }

  private boolean alike(Column one, Column other) {
    return one.header().written().equals(other.header().written())
        && IntStream.range(0, rows.size())
            .allMatch(row -> rows.cell(row, one).equals(rows.cell(row, other)));
  }

  /** A column of numbers that might hold a quantity, under a name too doubtful to take. */
  Optional<Column> lookalike(String name) {
    BeamNames.Known known = BeamNames.named(name);
    List<String> stems = new ArrayList<>(known == null ? List.of() : known.doubtful());
    stems.add(BeamNames.key(name));
    List<Column> free =
        columns.stream().filter(column -> column.numeric() && isFree(column)).toList();
    return stems.stream()
        .flatMap(stem -> free.stream().filter(column -> resembles(column.header().name(), stem)))
        .findFirst();
  }

  private static boolean resembles(String heading, String stem) {
    String key = BeamNames.key(heading);
    return key.equals(stem)
        || (stem.length() > 1 && key.startsWith(stem) && !BeamNames.isKnown(heading));
  }

  /** Whether a column has a name, and is not mapped. */
  boolean isFree(Column column) {
    return column.isNamed()
        && mapped.values().stream().noneMatch(found -> found.column.equals(column));
  }

  /** The fault of a table that lacks some quantities. {@code user} needs them, if it is named. */
  BadInputException missing(String user, Map<String, Dimension> quantities) {
    StringBuilder text =
        new StringBuilder(
            "the table has no column for " + String.join(" or ", quantities.keySet()));
    text.append(user.isEmpty() ? "." : ", which " + user + " needs.");
    quantities.forEach(
        (name, dimension) ->
            text.append(' ')
                .append(howToGive(name, UnitSystem.RESULTS.unitOf(dimension).symbol())));
    long namesInFirstColumn =
        IntStream.range(0, Math.min(rows.size(), Layout.SAMPLE))
            .mapToObj(row -> Header.parse(rows.cell(row, columns.get(0))))
            .filter(header -> header.unit() != null && BeamNames.isKnown(header.name()))
            .count();
    return place.malformed(
        namesInFirstColumn > 1
            ? "the table has a column for each beam. Transpose it, so that each beam is a row."
            : text + listing());
  }

  private String howToGive(String name, String unit) {
    Optional<Column> lookalike = lookalike(name);
    String column = lookalike.map(Column::handle).orElse("COLUMN");
    boolean hasUnit = unit.isEmpty() || lookalike.map(c -> c.header().unit() != null).orElse(false);
    String map = options.spell("map", name, hasUnit ? column : column + ":" + unit);
    if (lookalike.isPresent()) {
      return "If " + lookalike.get().brief() + " is " + name + ", say so with " + map + ".";
    }
    return "Name its column with "
        + map
        + (name.equals("V_test")
            ? "."
            : ", or give all rows one value with " + options.spell("assume", name, "VALUE") + ".");
  }

  private List<String> titles() {
    return columns.stream().filter(Column::isNamed).map(Column::brief).toList();
  }

  private String listing() {
    List<String> titles = titles();
    return titles.isEmpty()
        ? " It has no header, so its columns are #1 to #" + columns.size() + "."
        : " Its columns are "
            + String.join(", ", titles.subList(0, Math.min(40, titles.size())))
            + (titles.size() > 40 ? ", …" : ".");
  }

  private static String keyOf(Column column) {
    return BeamNames.key(column.header().name());
  }
}
