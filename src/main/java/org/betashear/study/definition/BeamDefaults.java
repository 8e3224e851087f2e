package org.betashear.study.definition;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.beam.basis.Bases;
import org.betashear.beam.basis.Basis;
import org.betashear.beam.basis.Combination;
import org.betashear.beam.basis.Sourced;
import org.betashear.beam.drawing.Action;
import org.betashear.formula.Formula;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;

/** Takes from a basis what a beam's study leaves unsaid. */
record BeamDefaults(Node.Mapping study, Basis basis) {
  private static final List<String> SETTINGS = List.of("target_beta", "reference_period");

  Map<String, Sourced> of(List<Action> actions, List<Combination> combinations) {
    Map<String, Sourced> all = new LinkedHashMap<>(basis.variables());
    Set<String> factors = new LinkedHashSet<>();
    for (Action action : actions) {
      all.put(
          action.name(),
          onNominal(new Sourced(action.statistics(), action.type().statistics().source())));
      action.times().forEach((name, factor) -> all.put(name, onNominal(factor)));
      for (Combination combination : combinations) {
        Stream.ofNullable(combination.factors().get(action.type().name()))
            .forEach(pair -> factors.addAll(Formula.namesIn(List.of(pair.full(), pair.reduced()))));
      }
    }
    basis
        .factors()
        .forEach(
            (name, factor) -> {
              if (factors.contains(name)
                  && !study.entriesOf("factors").containsKey(name)
                  && !study.entriesOf("variables").containsKey(name)) {
                all.put(name, factor);
              }
            });
    SETTINGS.stream()
        .filter(key -> !study.has(key))
        .forEach(key -> all.put(key, basis.setting(key)));
    study.find("consequence").ifPresent(node -> all.put("target_beta", target(node)));
    all.replaceAll((name, one) -> new Sourced(placed(one.entry(), name), one.source()));
    return Collections.unmodifiableMap(all);
  }

  /** The study with those defaults for which it has no entry of its own. */
  Node.Mapping fill(Map<String, Sourced> defaults) {
    Node.Mapping filled = study;
    Map<String, Node> variables = new LinkedHashMap<>();
    Map<String, Node> factors = new LinkedHashMap<>(study.entriesOf("factors"));
    for (Map.Entry<String, Sourced> one : defaults.entrySet()) {
      if (SETTINGS.contains(one.getKey())) {
        filled =
            filled.has(one.getKey()) ? filled : filled.with(one.getKey(), one.getValue().entry());
      } else {
        (basis.factors().containsKey(one.getKey()) ? factors : variables)
            .put(one.getKey(), one.getValue().entry());
      }
    }
    variables.putAll(study.entriesOf("variables"));
    return Changes.eachVariables(
        filled
            .with("variables", new Node.Mapping(study.placeOf("variables"), variables))
            .with("factors", new Node.Mapping(study.placeOf("factors"), factors)),
        entries -> withNominals(entries, defaults));
  }

  /** Cores change what is known of the concrete, but the code check keeps to the drawing. */
  private static Node.Mapping withNominals(Node.Mapping variables, Map<String, Sourced> defaults) {
    Node.Mapping changed = variables;
    for (Map.Entry<String, Sourced> one : defaults.entrySet()) {
      if (variables.entries().get(one.getKey()) instanceof Node.Mapping own
          && !own.has("nominal")
          && one.getValue().entry() instanceof Node.Mapping supplied
          && supplied.has("nominal")) {
        changed =
            changed.with(
                one.getKey(),
                own.with(
                    "nominal", new Node.Scalar(own.place(), supplied.require("nominal").text())));
      }
    }
    return changed;
  }

  private static Sourced onNominal(Sourced factor) {
    Node.Mapping keys = factor.entry().mapping();
    return new Sourced(keys.with("nominal", new Node.Scalar(keys.place(), "1")), factor.source());
  }

  private Sourced target(Node consequence) {
    if (study.has("target_beta") && !study.placeOf("target_beta").file().isEmpty()) {
      throw consequence.conflict("this sets the target, and so does target_beta. Keep one.");
    }
    return basis.targets().entrySet().stream()
        .filter(one -> one.getKey().equalsIgnoreCase(consequence.text()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () ->
                consequence.unknown(
                    "the basis %s has no such class.%s Or give target_beta.",
                    basis.id(),
                    Spelling.suggestOrList(consequence.text(), basis.targets().keySet())));
  }

  /** A line of a shipped basis is no place that the user could go to. */
  private Node placed(Node node, String name) {
    Place place =
        Bases.IDS.contains(node.place().file().replaceFirst("\\.yaml$", ""))
                || node instanceof Node.Mapping
            ? new Place(
                study.place().file(), 0, name + " (a default of the basis " + basis.id() + ")")
            : node.place();
    if (node instanceof Node.Mapping keys) {
      Map<String, Node> entries = new LinkedHashMap<>(keys.entries());
      entries.replaceAll((key, value) -> placed(value, name));
      return new Node.Mapping(place, entries);
    }
    return node instanceof Node.Scalar scalar ? new Node.Scalar(place, scalar.value()) : node;
  }
}
