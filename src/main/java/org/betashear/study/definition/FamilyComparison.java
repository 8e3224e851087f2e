package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.probability.GaussWeibull;
import org.betashear.study.variable.StandIn;

/** {@code compare_families}: each model is run with one variable in each of several families. */
record FamilyComparison(Node variable, List<String> families, double shape, double graft) {
  static final String KEY = "compare_families";
  private static final List<String> KEYS = List.of("variable", "families", "shape", "graft");

  private static final String AS_STATED = "as stated";

  static FamilyComparison read(Node node) {
    if (!(node instanceof Node.Mapping keys)) {
      return new FamilyComparison(node, StandIn.USUAL, Double.NaN, Double.NaN);
    }
    keys.allowOnly(KEYS);
    return new FamilyComparison(
        keys.require("variable"),
        keys.find("families")
            .map(list -> list.items().stream().map(item -> item.choice(StandIn.FAMILIES)).toList())
            .orElse(StandIn.USUAL),
        number(keys, "shape", Double.POSITIVE_INFINITY, "a Weibull modulus above 0, such as 24"),
        number(keys, "graft", 1, "a probability between 0 and 1, such as 0.001"));
  }

  private static double number(Node.Mapping keys, String key, double limit, String wanted) {
    return keys.find(key)
        .map(node -> Settings.plain(node, value -> value > 0 && value < limit, wanted))
        .orElse(Double.NaN);
  }

  List<ModelEntry> expand(List<ModelEntry> models, Node.Mapping study) {
    String name = variable.text();
    if (study.entries().get("turkstra") instanceof Node.Mapping loads && loads.has(name)) {
      throw variable.conflict(
          name
              + " has a second distribution under turkstra. Use lead_in_turn, or compare another variable.");
    }
    List<ModelEntry> entries = new ArrayList<>();
    for (ModelEntry entry : models) {
      if (entry.variables().get(name) instanceof Variable.Broken) {
        return models;
      }
      variants(stated(entry))
          .forEach(
              (family, variant) ->
                  entries.add(
                      with(
                          entry,
                          models.size() > 1 ? entry.label() + ", " + family : family,
                          variant)));
    }
    return List.copyOf(entries);
  }

  private Variable.Random stated(ModelEntry entry) {
    if (entry.variables().get(variable.text()) instanceof Variable.Random random) {
      return random;
    }
    List<String> random =
        entry.variables().keySet().stream()
            .filter(name -> entry.variables().get(name) instanceof Variable.Random)
            .toList();
    throw variable.unknown(
        Spelling.excerpt(variable.text())
            + " is no variable with a distribution."
            + Spelling.suggestOrList(variable.text(), random));
  }

  /** The study's own distribution comes too, unless it is one of them. */
  private Map<String, Variable> variants(Variable.Random stated) {
    Node.Mapping entry = stated.entry();
    String own = stated.spec().family();
    boolean plain = Stream.of("shift", "data", "tests", "from").noneMatch(entry::has);
    boolean grafted = own.equals("gauss-weibull");
    boolean amongThem =
        plain
            && families.contains(own)
            && !(grafted && !(Double.isNaN(shape) && Double.isNaN(graft)));
    Map<String, Variable> variants = new LinkedHashMap<>();
    if (!amongThem) {
      variants.put(AS_STATED, stated);
    }
    for (String family : families) {
      StandIn other =
          new StandIn(family, shape, Double.isNaN(graft) ? GaussWeibull.USUAL_GRAFT : graft);
      variants.put(
          family,
          amongThem && family.equals(own)
              ? stated
              : new Variable.Random(stated.spec().as(other), entry));
    }
    return variants;
  }

  private ModelEntry with(ModelEntry entry, String label, Variable variant) {
    Map<String, Variable> variables = new LinkedHashMap<>(entry.variables());
    variables.put(variable.text(), variant);
    return new ModelEntry(
        label,
        entry.model(),
        Collections.unmodifiableMap(variables),
        entry.sections(),
        entry.place());
  }
}
