package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.betashear.input.Located;
import org.betashear.input.Place;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;

/** The cases of a study: every combination of one entry from each axis, the last axis fastest. */
public final class Sweep {
  public static final int MAX_CASES = 200_000;
  static final Sweep NONE = new Sweep(List.of());

  /** A value of a swept constant, and where the study gives it. */
  public record SweptValue(Quantity quantity, Place place) implements Located {}

  /** The constants of one case, and its weight in a calibration. */
  public record Case(Map<String, SweptValue> values, double weight) {}

  private final List<List<Case>> axes;
  private final Map<String, SweptValue> names = new LinkedHashMap<>();

  Sweep(List<List<Case>> axes) {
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

    return new Sweep(List.copyOf(longer));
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
    int rest = index;
    for (int i = axes.size() - 1; i >= 0; i--) {
      Case entry = axes.get(i).get(rest % axes.get(i).size());
      rest /= axes.get(i).size();
      values.putAll(entry.values());
      weight *= entry.weight();
    }
    return new Case(Collections.unmodifiableMap(values), weight);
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
