package org.betashear.study.definition;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Node;

/** What counts as failure, in one of the three ways that a study can say it. */
public sealed interface LimitState {
  List<String> KEYS = List.of("resistance", "load", "limit_state", "limit_states", "system");

  /** Its formulas, by the names under which results show them. */
  Map<String, Formula> formulas();

  /** Fails where the resistance is at most the load. */
  record Balance(Formula resistance, Formula load) implements LimitState {
    @Override
    public Map<String, Formula> formulas() {
      Map<String, Formula> both = new LinkedHashMap<>();
      both.put("resistance", resistance);
      both.put("load", load);
      return both;
    }
  }

  /** Fails where the margin is at most 0. */
  record Single(Formula margin) implements LimitState {
    @Override
    public Map<String, Formula> formulas() {
      return Map.of("limit_state", margin);
    }
  }

  /** Fails where any margin is at most 0 (in series), or where all are (in parallel). */
  record Components(Map<String, Formula> formulas, boolean series) implements LimitState {}

  static Optional<LimitState> read(Node.Mapping study) {
    List<String> forms =
        List.of(study.has("resistance") ? "resistance" : "load", "limit_state", "limit_states")
            .stream()
            .filter(study::has)
            .toList();
    if (forms.size() > 1) {
      throw study
          .require(forms.get(1))
          .conflict("the study has " + forms.get(0) + " too. Keep one way to say what fails.");
    }
    if (study.has("system") && !study.has("limit_states")) {
      throw study
          .require("system")
          .missing("a system needs limit_states. Add them, as {shear: V - S, flexure: M - S*a}.");
    }
    return forms.stream()
        .findFirst()
        .map(
            form ->
                switch (form) {
                  case "limit_state" -> new Single(margin(study.require(form)));
                  case "limit_states" -> components(study);
                  default -> balance(study, form);
                });
  }

  private static LimitState balance(Node.Mapping study, String given) {
    String other = given.equals("load") ? "resistance" : "load";
    if (!study.has(other)) {
      throw study
          .require(given)
          .missing(
              "a %s needs a %s. Add one, or name this under variables and outputs.", given, other);
    }
    Faults faults = new Faults();
    Optional<Formula> resistance = faults.attempt(() -> margin(study.require("resistance")));
    Optional<Formula> load = faults.attempt(() -> margin(study.require("load")));
    faults.throwIfAny();
    return new Balance(resistance.orElseThrow(), load.orElseThrow());
  }

  private static LimitState components(Node.Mapping study) {
    Node.Mapping states = study.require("limit_states").mapping();
    if (states.entries().isEmpty() || states.entries().size() > 100) {
      throw states.overLimit(
          "a system needs from 1 to the limit of 100 limit states. Give each as name: formula.");
    }
    if (!study.has("system") && states.entries().size() > 1) {
      throw states.missing(
          "say how these combine: add `system: series` (any one fails) or `system: parallel` (all must fail).");
    }
    Faults faults = new Faults();
    Map<String, Formula> formulas = new LinkedHashMap<>();
    faults.each(states.entries(), (name, node) -> formulas.put(name, margin(node)));
    faults.throwIfAny();
    boolean series =
        study
            .find("system")
            .map(node -> node.choice(List.of("series", "parallel")).equals("series"))
            .orElse(true);
    return new Components(Collections.unmodifiableMap(formulas), series);
  }

  private static Formula margin(Node node) {
    Formula formula = Formula.parse(node);
    if (formula.isCondition()) {
      throw node.ambiguous(
          "this is a comparison, which leaves open which side is failure."
              + " Write a quantity that is at most 0 at failure, such as R - S.");
    }
    return formula;
  }
}
