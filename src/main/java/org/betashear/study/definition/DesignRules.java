package org.betashear.study.definition;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.jspecify.annotations.Nullable;

/**
 * What a study says of design.
 *
 * @param factors each a formula of constants
 * @param accompanying for each load under {@code turkstra}, its distribution while another leads
 * @param inTurn the loads under {@code lead_in_turn}
 */
public record DesignRules(
    Map<String, Formula> factors,
    @Nullable DesignRequest design,
    Map<String, Variable.Random> accompanying,
    List<String> inTurn) {
  /** The swept constant that {@code turkstra} adds: the place of the leading load, from 1. */
  public static final String LEADING = "leading";

  static final DesignRules NONE = new DesignRules(Map.of(), null, Map.of(), List.of());
  static final List<String> DESIGN_KEYS = List.of("solve", "equation");

  /** Finds the constant at which the equation is 0, or with none, at which β meets its target. */
  public record DesignRequest(String solve, @Nullable Formula equation, Place place)
      implements Located {}

  static DesignRules read(Node.Mapping study) {
    Faults faults = new Faults();
    Map<String, Formula> factors = new LinkedHashMap<>();
    faults.each(
        study.entriesOf("factors"),
        (name, node) -> {
          Formula.checkName(name, node.place());
          factors.put(name, Formula.parse(node));
        });
    Optional<DesignRequest> design =
        faults.read(study, "design", node -> design(node.mapping(), study));
    Optional<Map<String, Variable.Random>> accompanying =
        faults.read(study, "turkstra", node -> accompanying(node, faults));
    List<String> inTurn =
        faults
            .read(
                study,
                "lead_in_turn",
                node -> node.items().stream().map(Node::text).distinct().toList())
            .orElse(List.of());
    faults.throwIfAny();
    return new DesignRules(
        Collections.unmodifiableMap(factors),
        design.orElse(null),
        accompanying.orElse(Map.of()),
        inTurn);
  }

  /** The design equation, or none. */
  public List<Formula> equations() {
    return Stream.ofNullable(design).map(DesignRequest::equation).filter(Objects::nonNull).toList();
  }

  /** Whether a constant is solved for the target β, which is then met whatever the noise. */
  public boolean aimsAtTarget() {
    return design != null && design.equation() == null;
  }

  /** How many consecutive cases of the sweep belong to one structure. */
  public int loadCases() {
    return Math.max(1, accompanying.size());
  }

  private static Map<String, Variable.Random> accompanying(Node node, Faults faults) {
    Map<String, Variable.Random> loads = new LinkedHashMap<>();
    Variable.readAll(node, faults)
        .forEach(
            (name, variable) -> {
              if (variable instanceof Variable.Random random) {
                loads.put(name, random);
              } else if (variable instanceof Variable.Computed) {
                faults.add(
                    variable.malformed(
                        "give the distribution that %s has while another load leads, as {distribution: gumbel, mean: 20 kN, cov: 0.5}. An sd of 0 makes it a constant.",
                        name));
              }
            });
    if (node.mapping().entries().size() < 2) {
      throw node.missing(
          "Turkstra's rule combines variable loads. Name at least two, or remove it.");
    }
    return Collections.unmodifiableMap(loads);
  }

  private static DesignRequest design(Node.Mapping keys, Node.Mapping study) {
    keys.allowOnly(DESIGN_KEYS);
    Node solve = keys.require("solve");
    Formula equation = keys.find("equation").map(Formula::parse).orElse(null);
    if (equation != null && equation.isCondition()) {
      throw equation.malformed(
          "the equation is a quantity that design makes 0. Write V - S, not a comparison.");
    }
    if (equation == null
        && (!study.has("target_beta") || LimitState.KEYS.stream().noneMatch(study::has))) {
      throw keys.missing(
          "with no equation, design aims at the target β. Add a limit state and target_beta, or an equation.");
    }
    return new DesignRequest(solve.text(), equation, solve.place());
  }
}
