package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.beam.basis.LoadType;
import org.betashear.formula.Formula;
import org.betashear.formula.Quantities;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.study.definition.Sweep.Case;
import org.betashear.study.definition.Sweep.SweptValue;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/**
 * Reads a sweep. A key of its own, such as {@code weight} or {@code from}, gives way to a name that
 * the study uses.
 *
 * @param keepsWeights whether the study has a use for weights, which then keep their key
 */
record SweepReader(Set<String> ownNames, boolean keepsWeights, BeamKeys beam) {
  static final String WEIGHT = "weight";
  private static final List<String> RANGE_KEYS = List.of("from", "to", "step");

  /** A list of cases, or a grid. An axis of a grid is a list of values, ranges or cases. */
  Sweep read(Node node) {
    List<List<Case>> axes = new ArrayList<>();
    Faults faults = new Faults();
    if (isRange(node)
        || (node instanceof Node.Sequence && node.items().stream().anyMatch(this::isRange))) {
      throw node.malformed(
          "a range needs the name of its constant. Write {t: {from: 0, to: 50, step: 10}}.");
    } else if (node instanceof Node.Mapping grid) {
      grid.entries().forEach((name, values) -> axes.add(axis(name, values, faults)));
    } else if (node instanceof Node.Sequence
        && node.items().stream().allMatch(item -> item instanceof Node.Mapping)) {
      axes.add(axis("", node, faults));
    } else {
      throw node.malformed(
          "a sweep is a grid, as {d: [300 mm, 600 mm]}, or a list of cases, as [{d: 300 mm}, {d: 600 mm}].");
    }
    faults.throwIfAny();
    requireFewEnough(
        axes.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b), node.place());
    return new Sweep(List.copyOf(axes));
  }

  private List<Case> axis(String name, Node values, Faults faults) {
    if (values.items().isEmpty()) {
      faults.add(values.missing("the list is empty. Give at least one value, or remove it."));
    }
    Set<String> labelled = labelled(name, values.items());
    List<Case> axis = new ArrayList<>();
    for (Node item : values.items()) {
      faults.check(() -> axis.addAll(cases(name, item, labelled)));
      requireFewEnough(axis.size(), values.place());
    }
    return List.copyOf(axis);
  }

  /**
   * The parts of a drawn beam whose values on an axis are not all sizes of one kind, such as
   * callouts.
   */
  private Set<String> labelled(String name, List<Node> items) {
    Map<String, List<Node>> values = new HashMap<>();
    List<Node> listed =
        items.stream().filter(item -> beam.study().has("beam") && !isRange(item)).toList();
    for (Node item : listed) {
      (item instanceof Node.Mapping entry ? entry.entries() : Map.of(name, item))
          .forEach(
              (key, node) -> values.computeIfAbsent(key, unused -> new ArrayList<>()).add(node));
    }
    values
        .entrySet()
        .removeIf(
            one ->
                beam.path(one.getKey()).isEmpty()
                    || (one.getValue().size() == listed.size()
                        && areSizes(one.getKey(), one.getValue())));
    return values.keySet();
  }

  private static boolean areSizes(String name, List<Node> nodes) {
    Faults faults = new Faults();
    Set<Dimension> dimensions = new HashSet<>();
    faults.each(
        nodes,
        node ->
            Optional.of(value(name, node).quantity())
                .filter(size -> !size.equals(Quantity.plain(0)))
                .ifPresent(size -> dimensions.add(size.dimension())));
    return faults.isEmpty()
        && dimensions.size() == 1
        && !dimensions.contains(Dimension.AREA)
        && !dimensions.contains(Dimension.NONE);
  }

  private List<Case> cases(String name, Node item, Set<String> labelled) {
    if (item instanceof Node.Mapping entry) {
      return isRange(entry) ? range(name, entry) : List.of(listed(entry, true, labelled));
    }
    return List.of(listed(new Node.Mapping(item.place(), Map.of(name, item)), false, labelled));
  }

  private boolean isRange(Node node) {
    return node instanceof Node.Mapping entry
        && entry.has("from")
        && entry.has("to")
        && !ownNames.containsAll(List.of("from", "to"));
  }

  /** With both ends, so the last step may be shorter. */
  private List<Case> range(String name, Node.Mapping entry) {
    entry.allowOnly(RANGE_KEYS);
    Quantity from = value(name, entry.require("from")).quantity();
    Quantity to = value(name, entry.require("to")).quantity();
    SweptValue step = value(name, entry.require("step"));
    Dimension dimension = step.quantity().dimension();
    double span = to.value() - from.value();
    if (step.quantity().value() == 0 || (step.quantity().value() < 0 && span > 0)) {
      throw step.badValue("this step never reaches the end of the range. Give one above 0.");
    }
    if (!from.fits(dimension) || !to.fits(dimension)) {
      throw entry.wrongUnit("from, to and step must be of one kind. Give each its unit.");
    }
    double stride = Math.copySign(step.quantity().value(), span);
    double steps = Math.ceil(span / stride - 1e-9);
    requireFewEnough(steps + 1, entry.place());
    Optional<List<String>> path = beam.path(name);
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double value = i == steps ? to.value() : from.value() + i * stride;
      // Rounded, so that three steps of 0.1 from −0.3 end on 0.
      value = Math.abs(value) < 1e-9 * Math.abs(stride) ? 0 : Numbers.withoutNoise(value);
      Quantity quantity = new Quantity(value, dimension);
      cases.add(
          new Case(
              Map.of(name, new SweptValue(quantity, entry.place())),
              1,
              path.map(
                      keys ->
                          cell(
                              "",
                              keys,
                              new Node.Scalar(entry.place(), quantity.written(UnitSystem.SI, 15))))
                  .orElse(Sweep.Row.NONE)));
    }
    return cases;
  }

  /**
   * {@code asCase}: whether it is a whole case, which may have a weight, or one value of an axis.
   */
  Case listed(Node.Mapping entry, boolean asCase, Set<String> labelled) {
    if (asCase && entry.has("distribution")) {
      throw entry.malformed(
          "only constants can be swept. Sweep a constant, and use it in the distribution's parameters.");
    }
    Map<String, SweptValue> values = new LinkedHashMap<>();
    Sweep.Row row = Sweep.Row.NONE;
    for (Map.Entry<String, Node> named : entry.entries().entrySet()) {
      String name = named.getKey();
      Node node = named.getValue();
      List<String> path = beam.path(name).orElse(null);
      if (!labelled.contains(name)) {
        values.put(name, value(name, node));
      }
      row =
          path == null
              ? row
              : row.and(
                  cell(
                      labelled.contains(name) ? name + " = " + Variable.inline(node) : "",
                      path,
                      node));
    }
    SweptValue weight =
        asCase && (keepsWeights || !ownNames.contains(WEIGHT)) ? values.remove(WEIGHT) : null;
    if (weight != null
        && (!weight.quantity().dimension().isPlain() || weight.quantity().value() < 0)) {
      throw weight.badValue("a weight is a plain number of at least 0. Give one.");
    }
    return new Case(
        Collections.unmodifiableMap(values), weight == null ? 1 : weight.quantity().value(), row);
  }

  static Sweep.Row cell(String label, List<String> path, Node value) {
    String key = path.get(path.size() - 1);
    if (path.get(0).equals("loads")
        && (LoadType.STATISTICS.contains(key) || key.equals("type") || key.equals("independent"))) {
      throw value.notCovered(
          "a load's %s is the same in every case. To vary a number, sweep a constant and use it there.",
          key);
    }
    if (key.equals("corrosion") || key.equals("vehicle")) {
      throw value.notCovered(
          "%s is the same in every case. To vary a number, sweep a constant and use it there.",
          key);
    }
    return new Sweep.Row(label, Map.of(String.join(Sweep.Row.JOINT, path), value), List.of());
  }

  private static SweptValue value(String name, Node node) {
    Formula.checkName(name, node.place());
    return new SweptValue(Quantities.parse(node.text(), node.place()), node.place());
  }

  private static void requireFewEnough(double count, Place place) {
    if (count > Sweep.MAX_CASES) {
      throw place.overLimit(
          "the sweep has %s cases, above the limit of %s. Use fewer values, or split the study.",
          Numbers.format(count), Numbers.count(Sweep.MAX_CASES));
    }
  }
}
