package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.input.Fault;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** The cases of a study: every combination of one entry from each axis, the last axis fastest. */
public final class Sweep {
  public static final int MAX_CASES = 200_000;
  static final Sweep NONE = new Sweep(List.of());

  /** A value of a swept constant, and where the study gives it. */
  public record SweptValue(Quantity quantity, Place place) implements Located {}

  /**
   * What a case has besides its constants.
   *
   * @param label a schedule's mark, or the callouts that a sweep tries; else empty
   * @param cells what it replaces in a drawn beam, by the keys that lead there
   * @param faults why a schedule's row cannot be used
   */
  public record Row(String label, Map<String, Node> cells, List<Fault> faults) {
    static final Row NONE = new Row("", Map.of(), List.of());

    /** Between the keys of a path. No key can hold it. */
    static final String JOINT = "\0";

    Row and(Row other) {
      if (equals(NONE) || other.equals(NONE)) {
        return equals(NONE) ? other : this;
      }
      Map<String, Node> both = new LinkedHashMap<>(cells);
      both.putAll(other.cells);
      return new Row(
          Stream.of(label, other.label)
              .filter(part -> !part.isEmpty())
              .collect(Collectors.joining(", ")),
          both,
          Stream.concat(faults.stream(), other.faults.stream()).toList());
    }
  }

  /** The constants of one case, and its weight in a calibration. */
  public record Case(Map<String, SweptValue> values, double weight, Row row) {
    Case(Map<String, SweptValue> values, double weight) {
      this(values, weight, Row.NONE);
    }

    public Case with(Map<String, SweptValue> others) {
      return new Case(others, weight, row);
    }
  }

  /** The table whose rows are the cases: how it was read, and what is doubtful in it. */
  public record FromTable(String explanation, List<Warning> warnings) {}

  private final List<List<Case>> axes;
  private final Map<String, SweptValue> names = new LinkedHashMap<>();

  private final @Nullable FromTable schedule;

  Sweep(List<List<Case>> axes) {
    this(axes, null);
  }

  Sweep(List<List<Case>> axes, @Nullable FromTable schedule) {
    this.schedule = schedule;
    refuseSharedNames(axes);
    this.axes = axes;
    axes.forEach(axis -> axis.forEach(entry -> entry.values().forEach(this::note)));
  }

  /** With a last axis on which each of so many loads leads in turn. */
  Sweep withLoadCases(int loads, Place place) {
    List<List<Case>> longer = new ArrayList<>(axes);
    longer.add(
        IntStream.rangeClosed(1, loads)
            .mapToObj(
                i ->
                    new Case(
                        Map.of(DesignRules.LEADING, new SweptValue(Quantity.plain(i), place)), 1))
            .toList());

    return new Sweep(List.copyOf(longer), schedule);
  }

  /** Null unless the cases are a table's rows. */
  public @Nullable FromTable schedule() {
    return schedule;
  }

  public int size() {
    return axes.stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
  }

  /** The swept names, each with a value that shows its dimension. */
  public Map<String, SweptValue> names() {
    return Collections.unmodifiableMap(names);
  }

  public Case get(int index) {
    Map<String, SweptValue> values = new HashMap<>();
    double weight = 1;
    Row row = Row.NONE;
    int rest = index;
    for (int i = axes.size() - 1; i >= 0; i--) {
      Case entry = axes.get(i).get(rest % axes.get(i).size());
      rest /= axes.get(i).size();
      values.putAll(entry.values());
      weight *= entry.weight();
      row = entry.row().and(row);
    }
    return new Case(Collections.unmodifiableMap(values), weight, row);
  }

  private void note(String name, SweptValue value) {
    SweptValue first = names.get(name);
    if (first == null || first.quantity().equals(Quantity.plain(0))) {
      names.put(name, value);
      return;
    }
    Dimension dimension = first.quantity().dimension();
    if (!value.quantity().fits(dimension)) {
      throw value.wrongUnit(
          "this is %s, but another value of %s is %s. Give every value its unit.",
          value.quantity().dimension().describe(), name, dimension.describe());
    }
  }

  private static void refuseSharedNames(List<List<Case>> axes) {
    Map<String, Integer> owners = new HashMap<>();
    for (int i = 0; i < axes.size(); i++) {
      for (Case entry : axes.get(i)) {
        for (Map.Entry<String, SweptValue> value : entry.values().entrySet()) {
          if (owners.merge(value.getKey(), i, (first, later) -> first) != i) {
            throw value
                .getValue()
                .conflict(value.getKey() + " is swept twice. Keep it in one list.");
          }
        }
      }
    }
  }
}
