package org.betashear.model.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.input.BadInputException;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.model.beam.InputSpec;
import org.betashear.units.Unit;

/** Reads the {@code inputs} of a sheet. */
public final class InputReader {
  private static final List<String> KEYS =
      Spelling.words(
          "unit about range limits default estimate optional required_when constant of_beam"
              + " choices");

  private InputReader() {}

  static List<InputSpec> read(Node.Mapping inputs, SheetScope scope, Faults faults) {
    faults.each(
        inputs.entries(),
        (name, node) -> {
          scope.declareInput(name, node.place());
          scope.noteUnit(name, SheetText.unit(entry(node)));
        });
    List<InputSpec> specs = new ArrayList<>();
    faults.each(inputs.entries(), (name, node) -> specs.add(read(name, entry(node), scope)));
    return List.copyOf(specs);
  }

  /** The inputs, each after those that its default or its condition uses. */
  public static List<InputSpec> inBindingOrder(List<InputSpec> inputs) {
    List<InputSpec> ordered = new ArrayList<>();
    Set<String> placed = new HashSet<>();
    List<InputSpec> waiting = new ArrayList<>(inputs);
    // The check of h against d needs d to have been read.
    waiting.sort(Comparator.comparing(input -> input.name().equals("h")));
    while (!waiting.isEmpty()) {
      InputSpec next =
          waiting.stream()
              .filter(
                  input -> formulas(input).allMatch(formula -> placed.containsAll(formula.names())))
              .findFirst()
              .orElseThrow(() -> circle(waiting));
      waiting.remove(next);
      placed.add(next.name());
      ordered.add(next);
    }
    return List.copyOf(ordered);
  }

  private static BadInputException circle(List<InputSpec> waiting) {
    return formulas(waiting.get(0))
        .findFirst()
        .orElseThrow()
        .circular(
            "the defaults or conditions of %s depend on each other in a circle. Give one of them a number.",
            waiting.stream().map(InputSpec::name).collect(Collectors.joining(", ")));
  }

  private static Stream<Formula> formulas(InputSpec input) {
    return Stream.concat(input.fallback().stream(), input.requiredWhen().stream());
  }

  private static Node.Mapping entry(Node node) {
    if (node instanceof Node.Scalar scalar && !scalar.value().isBlank()) {
      throw node.malformed(
          "an input is described by keys. Write {unit: mm}, {default: 0.01}, or {} for a plain number.");
    }
    return SheetText.mapping(node);
  }

  private static InputSpec read(String name, Node.Mapping entry, SheetScope scope) {
    entry.allowOnly(KEYS);
    Unit unit = SheetText.unit(entry);
    Optional<BeamQuantity> standard = BeamQuantity.find(name);
    if (standard.isPresent() && !standard.get().unit().dimension().equals(unit.dimension())) {
      Unit usual = standard.get().unit();
      throw entry.wrongUnit(
          "%s is the %s in every model, so it is %s. %s, or choose another name.",
          name,
          standard.get().about(),
          usual.dimension().describe(),
          usual.dimension().isPlain()
              ? "Remove its unit"
              : "Give it the unit that the formulas use, such as {unit: %s}"
                  .formatted(usual.symbol()));
    }
    boolean optional = SheetText.flag(entry, "optional");
    if (Stream.of(entry.has("default"), entry.has("estimate"), optional).filter(set -> set).count()
        > 1) {
      throw entry.conflict("default, estimate and optional exclude each other. Keep one.");
    }
    Optional<Formula> fallback =
        entry
            .find("default")
            .or(() -> entry.find("estimate"))
            .map(node -> fallback(node, unit, scope));
    Optional<Formula> requiredWhen = scope.formula(entry, "required_when");
    List<Double> choices = SheetText.list(entry, "choices").stream().map(Node::number).toList();
    String about = SheetText.text(entry, "about");
    return new InputSpec(
        name,
        unit,
        about.isEmpty() ? standard.map(BeamQuantity::about).orElse("") : about,
        SheetText.range(entry, "range", unit),
        SheetText.range(entry, "limits", unit),
        fallback,
        entry.has("estimate"),
        optional || requiredWhen.isPresent(),
        requiredWhen,
        SheetText.flag(entry, "constant") || !choices.isEmpty(),
        SheetText.flag(entry, "of_beam"),
        choices);
  }

  private static Formula fallback(Node node, Unit unit, SheetScope scope) {
    Formula formula = Formula.parse(node);
    if (!formula.names().isEmpty()) {
      return scope.formula(node);
    }
    SheetText.number(formula, unit);
    return formula;
  }
}
