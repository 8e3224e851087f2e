package org.betashear.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.statistics.Interval;
import org.betashear.statistics.fit.GroupScatter;
import org.betashear.statistics.fit.Observations;
import org.betashear.table.ColumnUse;
import org.betashear.table.NumberColumn;
import org.betashear.table.Table;
import org.betashear.table.UsableRows;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.UnitSystem;

/**
 * What a table says of its specimens.
 *
 * @param name of the measured quantity
 * @param unit of the sample's values: the results' unit
 * @param smallestVolume empty unless volumes are given
 * @param scatter empty unless groups are given
 */
public record Specimens(
    String table,
    String name,
    Unit unit,
    Observations sample,
    int skipped,
    Optional<Quantity> smallestVolume,
    Optional<GroupScatter> scatter,
    List<ColumnUse> columns,
    List<Warning> warnings) {

  static Specimens read(SpecimenRows source) {
    Table table = source.table();
    NumberColumn measured = source.measured();
    Optional<NumberColumn> volumes = source.volumes();
    UsableRows usable = source.usable();
    int[] rows = source.specimens();
    Unit unit = UnitSystem.RESULTS.unitOf(measured.dimension());
    Optional<Quantity> smallest = volumes.map(column -> smallest(source, column, rows));
    double[] values = new double[rows.length];
    double[] uppers = new double[rows.length];
    double[] links = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      Interval strength = source.strength(rows[i]);
      values[i] = unit.fromInternal(strength.lower());
      uppers[i] = unit.fromInternal(strength.upper());
      links[i] =
          volumes.isEmpty() ? 1 : volumes.get().value(rows[i]) / smallest.orElseThrow().value();
    }
    List<Warning> warnings = new ArrayList<>(usable.skipped().warnings());
    warnings.addAll(readings(source, rows));
    Optional<GroupScatter> scatter =
        Optional.ofNullable(source.request().group())
            .map(group -> scatter(source, group, rows, values, warnings));
    warnings.addAll(0, table.warnings());
    return new Specimens(
        table.name(),
        measured.name(),
        unit,
        Observations.between(values, uppers, links, unit.fromInternal(source.threshold())),
        usable.skipped().count(),
        smallest,
        scatter,
        table.uses(),
        List.copyOf(warnings));
  }

  /** Says how the cells that hold no plain number were taken. */
  private static List<Warning> readings(SpecimenRows source, int[] rows) {
    NumberColumn measured = source.measured();
    Map<String, IntPredicate> kinds = new LinkedHashMap<>();
    kinds.put("as weaker than the number after its <", row -> measured.side(row) < 0);
    kinds.put(
        "as stronger than the number after its >",
        row -> measured.side(row) > 0 && source.uppers().isEmpty());
    source
        .uppers()
        .ifPresent(
            uppers -> {
              kinds.put(
                  "as a survivor, since " + uppers.name() + " is blank",
                  row -> uppers.isBlank(row) && measured.side(row) >= 0);
              kinds.put(
                  "as weaker than its "
                      + uppers.name()
                      + ", since "
                      + measured.name()
                      + " is blank",
                  measured::isBlank);
            });
    List<Warning> warnings = new ArrayList<>();
    kinds.forEach(
        (reading, which) -> {
          int[] found = Arrays.stream(rows).filter(which).toArray();
          if (found.length > 0) {
            warnings.add(
                Warning.Key.CENSORED_CELLS.of(
                    "%s is censored: it is counted, and fitted %s.",
                    found.length == 1
                        ? source.table().rowName(found[0])
                        : "each of "
                            + Numbers.count(found.length)
                            + " specimens, the first at "
                            + source.table().rowName(found[0])
                            + ",",
                    reading));
          }
        });
    return warnings;
  }

  private static Quantity smallest(SpecimenRows source, NumberColumn volumes, int[] rows) {
    double least =
        Arrays.stream(rows).mapToDouble(volumes::value).filter(v -> v > 0).min().orElse(1);
    for (int row : rows) {
      double links = volumes.value(row) / least;
      if (!(links > 0 && links < 1e15)) {
        throw source.fault(
            row, volumes.name() + " must be above 0, and within 1e15 times the smallest");
      }
    }
    return new Quantity(least, volumes.dimension());
  }

  private static GroupScatter scatter(
      SpecimenRows source, String group, int[] rows, double[] values, List<Warning> warnings) {

    Map<String, List<Double>> groups = new LinkedHashMap<>();
    int[] measured =
        IntStream.range(0, rows.length).filter(i -> source.measured().side(rows[i]) == 0).toArray();
    for (int i : measured) {
      groups
          .computeIfAbsent(source.groups().get(rows[i]).strip(), name -> new ArrayList<>())
          .add(values[i]);
    }
    if (measured.length < rows.length) {
      warnings.add(
          Warning.Key.ROWS_SKIPPED.of(
              "the censored specimens are left out of the scatter by group, which is therefore too low."));
    }
    List<Double> nameless = groups.remove("");
    if (nameless != null) {
      warnings.add(
          Warning.Key.ROWS_SKIPPED.of(
              "%s is blank in %s of the rows. They are fitted, but left out of the scatter by group.",
              group, nameless.size()));
    }
    return GroupScatter.of(
            groups.values().stream()
                .map(list -> list.stream().mapToDouble(x -> x).toArray())
                .toList())
        .orElseThrow(
            () ->
                Place.ofArgument("--group")
                    .noData(
                        "scatter can be split only with two groups or more, and values that differ within one. Name the column of batches."));
  }
}
