package org.betashear.model.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.units.Unit;

/** Reads the {@code steps} of a sheet. */
record StepReader(SheetScope scope, Faults faults, boolean hasProcedure) {
  private static final List<String> KEYS =
      Spelling.words("formula root between single steps computed unit clause about when range");

  List<SheetStep> read(Node.Mapping steps) {
    scope.expectSteps(steps.entries().keySet());
    List<SheetStep> read = new ArrayList<>();
    steps.entries().forEach((name, node) -> add(name, node, read));
    return List.copyOf(read);
  }

  private void add(String name, Node node, List<SheetStep> read) {
    Node.Mapping entry =
        node instanceof Node.Mapping keys
            ? keys
            : new Node.Mapping(node.place(), Map.of("formula", node));
    faults.check(() -> read.add(step(name, entry)));
    // A faulty step is declared too, or every step that uses it would be reported as well.
    if (!entry.has("root")) {
      faults.check(() -> scope.declare(name, node.place()));
    }
  }

  private SheetStep step(String name, Node.Mapping entry) {
    Optional<Formula> when =
        faults.attempt(() -> scope.formula(entry, "when")).orElse(Optional.empty());
    faults.check(() -> entry.allowOnly(KEYS));
    SheetStep.Rule rule = entry.has("root") ? root(name, entry) : rule(entry);
    Unit unit = SheetText.unit(entry);
    scope.noteUnit(name, unit);
    return new SheetStep(
        name,
        unit,
        SheetText.text(entry, "clause"),
        SheetText.text(entry, "about"),
        when,
        SheetText.range(entry, "range", unit),
        rule);
  }

  private SheetStep.Rule rule(Node.Mapping entry) {
    if (entry.has("between") || entry.has("steps") || entry.has("single")) {
      throw entry.conflict(
          "between, single and steps belong to a step with `root`. Add it, or remove them.");
    }
    if (!entry.has("computed")) {
      return new SheetStep.Direct(scope.formula(entry.require("formula")));
    }
    if (!hasProcedure) {
      throw entry.notCovered(
          "only a model with Java code can have a computed step. Give a `formula`.");
    }
    return new SheetStep.Computed(SheetText.text(entry, "computed"));
  }

  private SheetStep.Rule root(String name, Node.Mapping entry) {
    Optional<List<Formula>> ends = faults.attempt(() -> between(entry));
    scope.declare(name, entry.place());
    if (entry.has("formula") || entry.has("computed")) {
      throw entry.conflict("a step has either a formula or a root. Keep one.");
    }
    Node.Mapping inner =
        SheetText.mapping(entry.find("steps").orElse(new Node.Scalar(entry.place(), "")));
    Set<String> outer = Set.copyOf(scope.onTrial());
    scope.onTrial().add(name);
    scope.onTrial().addAll(inner.entries().keySet());
    try {
      List<SheetStep> steps = new StepReader(scope, faults, false).read(inner);
      Formula residual = scope.formula(entry.require("root"));
      if (residual.isCondition()) {
        throw residual.malformed(
            "a root is where a formula is 0. Write left - right, not a comparison.");
      }
      List<Formula> bounds = ends.orElse(List.of(residual, residual));
      boolean single = SheetText.flag(entry, "single");
      if (single && !outer.isEmpty()) {
        throw entry
            .require("single")
            .notCovered("a root within another is always found by bisection. Remove this key.");
      }
      return new SheetStep.RootRule(residual, bounds.get(0), bounds.get(1), single, steps);
    } finally {
      if (outer.isEmpty()) {
        scope.onTrial().clear();
      }
    }
  }

  private List<Formula> between(Node.Mapping entry) {
    List<Node> ends = SheetText.list(entry, "between");
    if (ends.size() != 2) {
      throw entry
          .find("between")
          .orElse(entry)
          .malformed(
              "a root needs two bounds. Write between: [low, high], with quotes around a formula that holds a comma.");
    }
    return ends.stream().map(scope::formula).toList();
  }
}
