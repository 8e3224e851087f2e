package org.betashear.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.statistics.fit.GroupScatter;
import org.betashear.statistics.fit.Observations;
import org.betashear.table.ColumnUse;
import org.betashear.table.NumberColumn;
import org.betashear.table.Table;
import org.betashear.table.UsableRows;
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
    int[] rows = usable.rows();
    Unit unit = UnitSystem.RESULTS.unitOf(measured.dimension());
    double[] values = Arrays.stream(usable.values(measured)).map(unit::fromInternal).toArray();
    Optional<Quantity> smallest = volumes.map(column -> smallest(table, column, rows));
    boolean[] survived = new boolean[rows.length];
    double[] links = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      survived[i] = source.survived(rows[i]);
      links[i] =
          volumes.isEmpty() ? 1 : volumes.get().value(rows[i]) / smallest.orElseThrow().value();
    }
    List<Warning> warnings = new ArrayList<>(usable.skipped().warnings());
    Optional<GroupScatter> scatter =
        Optional.ofNullable(source.request().group())
            .map(group -> scatter(source.groups(), group, rows, values, warnings));
    warnings.addAll(0, table.warnings());
    return new Specimens(
        table.name(),
        measured.name(),
        unit,
        Observations.of(values, survived, links),
        usable.skipped().count(),
        smallest,
        scatter,
        table.uses(),
        List.copyOf(warnings));
  }

  private static Quantity smallest(Table table, NumberColumn volumes, int[] rows) {
    double least =
        Arrays.stream(rows).mapToDouble(volumes::value).filter(v -> v > 0).min().orElse(1);
    for (int row : rows) {
      double links = volumes.value(row) / least;
      if (!(links > 0 && links < 1e15)) {
        throw table
            .place()
            .atLine(table.line(row))
            .badValue(
                volumes.name()
                    + " must be above 0, and within 1e15 times the smallest. Mend this row, or leave it out with --where.");
      }
    }
    return new Quantity(least, volumes.dimension());
  }

  private static GroupScatter scatter(
      List<String> names, String group, int[] rows, double[] values, List<Warning> warnings) {

    Map<String, List<Double>> groups = new LinkedHashMap<>();
    for (int i = 0; i < rows.length; i++) {
      groups.computeIfAbsent(names.get(rows[i]).strip(), name -> new ArrayList<>()).add(values[i]);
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
