package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/**
 * Reads a sweep. A key of its own, such as {@code weight} or {@code from}, gives way to a name that
 * the study uses.
 *
 * @param keepsWeights whether the study has a use for weights, which then keep their key
 */
record SweepReader(Set<String> ownNames, boolean keepsWeights) {
  private static final String WEIGHT = "weight";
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
    List<Case> axis = new ArrayList<>();
    for (Node item : values.items()) {
      faults.check(() -> axis.addAll(cases(name, item)));
      requireFewEnough(axis.size(), values.place());
    }
    return List.copyOf(axis);
  }

  private List<Case> cases(String name, Node item) {
    if (item instanceof Node.Mapping entry) {
      return isRange(entry) ? range(name, entry) : List.of(listed(entry));
    }
    return List.of(new Case(Map.of(name, value(name, item)), 1));
  }

  private boolean isRange(Node node) {
    return node instanceof Node.Mapping entry
        && entry.has("from")
        && entry.has("to")
        && !ownNames.containsAll(List.of("from", "to"));
  }

  /** With both ends, so the last step may be shorter. */
  private static List<Case> range(String name, Node.Mapping entry) {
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
    List<Case> cases = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double value = i == steps ? to.value() : from.value() + i * stride;
      // Rounded, so that three steps of 0.1 from −0.3 end on 0.
      value = Math.abs(value) < 1e-9 * Math.abs(stride) ? 0 : Numbers.withoutNoise(value);
      cases.add(
          new Case(Map.of(name, new SweptValue(new Quantity(value, dimension), entry.place())), 1));
    }
    return cases;
  }

  private Case listed(Node.Mapping entry) {
    if (entry.has("distribution")) {
      throw entry.malformed(
          "only constants can be swept. Sweep a constant, and use it in the distribution's parameters.");
    }
    Map<String, SweptValue> values = new LinkedHashMap<>();
    entry.entries().forEach((name, node) -> values.put(name, value(name, node)));
    SweptValue weight = keepsWeights || !ownNames.contains(WEIGHT) ? values.remove(WEIGHT) : null;
    if (weight != null
        && (!weight.quantity().dimension().isPlain() || weight.quantity().value() < 0)) {
      throw weight.badValue("a weight is a plain number of at least 0. Give one.");
    }
    return new Case(
        Collections.unmodifiableMap(values), weight == null ? 1 : weight.quantity().value());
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
