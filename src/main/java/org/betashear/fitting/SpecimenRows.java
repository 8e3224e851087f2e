package org.betashear.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.statistics.Interval;
import org.betashear.table.NumberColumn;
import org.betashear.table.Table;
import org.betashear.table.UsableRows;
import org.betashear.table.cell.TableLimits;
import org.betashear.units.Quantity;
import org.betashear.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * The columns that a fit takes from a table, and the rows that it can use.
 *
 * @param threshold only specimens above it were seen; −∞ if all were
 */
record SpecimenRows(
    Table table,
    FitRequest request,
    NumberColumn measured,
    Optional<NumberColumn> uppers,
    Optional<NumberColumn> flags,
    Optional<NumberColumn> volumes,
    Optional<NumberColumn> counts,
    List<String> groups,
    double threshold,
    UsableRows usable) {
  static SpecimenRows of(Table table, FitRequest request) {
    Optional<FitRequest.Marks> marks = Optional.ofNullable(request.marks());
    if (request.group() != null
        && (marks.isPresent()
            || request.volume() != null
            || request.upper() != null
            || request.lower() != null)) {
      throw Place.ofArgument("--group")
          .conflict(
              "groups are compared only for like specimens whose strengths are all known. Choose such rows with"
                  + " --where, and leave out --volume, --censored, --failed, --upper and --lower.");
    }
    NumberColumn measured = measured(table.takingBounds(), request);
    Optional<NumberColumn> uppers =
        Optional.ofNullable(request.upper()).map(name -> uppers(table, name, measured));
    Optional<NumberColumn> flags = marks.map(m -> table.flags(m.column()));
    Optional<NumberColumn> volumes = Optional.ofNullable(request.volume()).map(table::numbers);
    Optional<NumberColumn> counts = Optional.ofNullable(request.count()).map(table::numbers);
    List<String> groups = request.group() == null ? List.of() : table.texts(request.group());
    // A range needs one of its two ends, and its lower one may be 0.
    UsableRows usable =
        table.sample(
            uppers.map(upper -> upper.orElse(measured)).orElse(measured),
            "",
            flags.isPresent() || uppers.isPresent(),
            Stream.of(uppers.map(measured::orElse), flags, volumes, counts)
                .flatMap(Optional::stream)
                .toList());
    if (usable.rows().length == 0) {
      throw table.noData(
          "no row has a value to fit. Check --column and --where. "
              + String.join(" ", Warning.texts(usable.skipped().warnings())));
    }
    return new SpecimenRows(
        table,
        request,
        measured,
        uppers,
        flags,
        volumes,
        counts,
        groups,
        threshold(request.lower(), measured),
        usable);
  }

  private static NumberColumn measured(Table table, FitRequest request) {
    if (request.column() != null) {
      return table.numbers(request.column());
    }
    String marks = request.marks() == null ? null : request.marks().column();
    return table.onlyNumbers(
        Stream.of(marks, request.volume(), request.group(), request.count(), request.upper())
            .filter(Objects::nonNull)
            .toArray(String[]::new));
  }

  private static NumberColumn uppers(Table table, String name, NumberColumn measured) {
    NumberColumn uppers = table.takingBounds().numbers(name, measured.name());
    if (!uppers.dimension().equals(measured.dimension())) {
      throw Place.ofArgument("--upper")
          .wrongUnit(
              "%s is %s, but %s is %s. Give both headings a unit of the same kind.",
              uppers.name(),
              uppers.dimension().describe(),
              measured.name(),
              measured.dimension().describe());
    }
    return uppers;
  }

  /** A bare number has the column's unit. */
  private static double threshold(@Nullable Quantity lower, NumberColumn measured) {
    if (lower == null) {
      return Double.NEGATIVE_INFINITY;
    }
    if (lower.dimension().isPlain() && !measured.dimension().isPlain()) {
      return Units.find(measured.use().unit())
          .orElseThrow(() -> Place.ofArgument("--lower").wrongUnit("this has no unit. Add one."))
          .toInternal(lower.value());
    }
    if (!lower.fits(measured.dimension())) {
      throw Place.ofArgument("--lower")
          .wrongUnit(
              "this is %s, but %s is %s. Give it as the column has it.",
              lower.dimension().describe(), measured.name(), measured.dimension().describe());
    }
    return lower.value();
  }

  /** The usable rows, each as often as it has specimens. */
  int[] specimens() {
    if (counts.isEmpty()) {
      return usable.rows();
    }
    double[] each = usable.values(counts.get());
    for (int i = 0; i < each.length; i++) {
      if (each[i] < 0 || each[i] != Math.rint(each[i]) || !counts.get().dimension().isPlain()) {
        throw fault(
            usable.rows()[i],
            counts.get().name() + " must be a whole number of specimens, 0 or more");
      }
    }
    double total = Arrays.stream(each).sum();
    if (total > TableLimits.ROWS) {
      throw TableLimits.exceeded(table.place().file(), TableLimits.ROWS, "specimens");
    }
    if (total == 0) {
      throw table.noData("every count is 0. Check --count and --where.");
    }
    return IntStream.range(0, each.length)
        .flatMap(i -> IntStream.range(0, (int) each[i]).map(unused -> usable.rows()[i]))
        .toArray();
  }

  /** The ends between which a row's strength lies, which are equal if it was measured. */
  Interval strength(int row) {
    Interval stated = stated(row);
    FitRequest.Marks marks = request.marks();
    boolean survived =
        marks != null && (flags.orElseThrow().value(row) == 1) == marks.oneIsSurvivor();
    if (marks != null
        && (survived
            ? stated.lower() != stated.upper() && Double.isFinite(stated.upper())
            : Double.isInfinite(stated.upper()))) {
      throw fault(
          row,
          marks.column()
              + " says that this specimen "
              + (survived ? "survived, but its strength has an" : "failed, but its strength has no")
              + " upper end");
    }
    double upper = survived ? Double.POSITIVE_INFINITY : stated.upper();
    double slack = 1e-9 * Math.abs(threshold);
    if (stated.lower() == upper ? upper < threshold - slack : upper <= threshold + slack) {
      throw fault(row, "this strength is below --lower, above which all specimens should lie");
    }
    return new Interval(Math.max(stated.lower(), threshold), Math.max(upper, threshold));
  }

  private Interval stated(int row) {
    double value = measured.value(row);
    int side = measured.side(row);
    double upper = uppers.map(column -> column.value(row)).orElse(Double.NaN);
    if (upper < value && side >= 0) {
      throw fault(
          row,
          uppers.orElseThrow().name()
              + " is below "
              + measured.name()
              + ", but must be the upper end of the range");
    }
    if (Double.isNaN(upper)) {
      return side < 0
          ? new Interval(Double.NEGATIVE_INFINITY, value)
          : new Interval(value, side > 0 || uppers.isPresent() ? Double.POSITIVE_INFINITY : value);
    }
    if (uppers.orElseThrow().side(row) > 0) {
      return new Interval(upper, Double.POSITIVE_INFINITY);
    }
    return new Interval(side < 0 || Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value, upper);
  }

  BadInputException fault(int row, String cause) {
    return table
        .place()
        .atLine(table.line(row))
        .badValue(cause + ". Mend this row, or leave it out with --where.");
  }

  /** Such as "line 3 (A2)". There must be a failure. */
  String smallestFailure() {
    return table.rowName(
        Arrays.stream(specimens())
            .boxed()
            .min(Comparator.comparingDouble(row -> strength(row).upper()))
            .orElseThrow());
  }
}
