package org.betashear.fitting;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.table.NumberColumn;
import org.betashear.table.Table;
import org.betashear.table.UsableRows;

/** The columns that a fit takes from a table, and the rows that it can use. */
record SpecimenRows(
    Table table,
    FitRequest request,
    NumberColumn measured,
    Optional<NumberColumn> flags,
    Optional<NumberColumn> volumes,
    List<String> groups,
    UsableRows usable) {

  static SpecimenRows of(Table table, FitRequest request) {
    Optional<FitRequest.Marks> marks = Optional.ofNullable(request.marks());
    if (request.group() != null && (marks.isPresent() || request.volume() != null)) {
      throw Place.ofArgument("--group")
          .conflict(
              "groups are compared only for like specimens that all failed. Choose such rows with"
                  + " --where, and leave out --volume, --censored and --failed.");
    }
    NumberColumn measured = measured(table, request);
    Optional<NumberColumn> flags = marks.map(m -> table.flags(m.column()));
    Optional<NumberColumn> volumes = Optional.ofNullable(request.volume()).map(table::numbers);
    List<String> groups = request.group() == null ? List.of() : table.texts(request.group());
    UsableRows usable =
        table.sample(
            measured,
            "",
            flags.isPresent(),
            Stream.concat(flags.stream(), volumes.stream()).toList());
    if (usable.rows().length == 0) {
      throw table.noData(
          "no row has a value to fit. Check --column and --where. "
              + String.join(" ", Warning.texts(usable.skipped().warnings())));
    }
    return new SpecimenRows(table, request, measured, flags, volumes, groups, usable);
  }

  private static NumberColumn measured(Table table, FitRequest request) {
    if (request.column() != null) {
      return table.numbers(request.column());
    }
    String marks = request.marks() == null ? null : request.marks().column();
    return table.onlyNumbers(
        Stream.of(marks, request.volume(), request.group())
            .filter(Objects::nonNull)
            .toArray(String[]::new));
  }

  boolean survived(int row) {
    FitRequest.Marks marks = request.marks();
    return marks != null && (flags.orElseThrow().value(row) == 1) == marks.oneIsSurvivor();
  }

  /** Such as "line 3 (A2)". There must be a failure. */
  String smallestFailure() {
    int smallest = -1;
    for (int row : usable.rows()) {
      if (!survived(row) && (smallest < 0 || measured.value(row) < measured.value(smallest))) {
        smallest = row;
      }
    }
    return table.rowName(smallest);
  }
}
