package org.betashear.study.variable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betashear.formula.Formula;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.statistics.NormalKnowledge;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;

/** An entry's {@code prior}: what was known of a normal or lognormal variable before its data. */
final class Prior {
  static final List<String> KEYS = List.of("mean", "sd", "median", "sigma_ln", "n", "dof");

  private final Place place;
  private final boolean logarithmic;
  private final String centre;
  private final String spread;
  private final Map<String, Formula> formulas = new LinkedHashMap<>();

  Prior(Node.Mapping entry, DistributionFamily family) {
    place = entry.place();
    logarithmic = family == DistributionFamily.LOGNORMAL;
    centre = logarithmic ? "median" : "mean";
    spread = logarithmic ? "sigma_ln" : "sd";
    entry.allowOnly(KEYS);
    List<String> own = List.of(centre, spread, "n", "dof");
    String cure = "A " + family.id() + " variable's prior is {" + String.join(", ", own) + "}.";
    for (Map.Entry<String, Node> item : entry.entries().entrySet()) {
      if (!own.contains(item.getKey())) {
        throw item.getValue().conflict(item.getKey() + " does not belong here. " + cure);
      }
      formulas.put(item.getKey(), Formula.parse(item.getValue()));
    }
    for (String key : own) {
      if (!entry.has(key)) {
        throw place.missing(
            "%s is missing. %s It is worth n results for the centre, and dof for the spread.",
            key, cure);
      }
    }
  }

  List<Formula> formulas() {
    return List.copyOf(formulas.values());
  }

  Place place() {
    return place;
  }

  /** Of the variable less its shift, or of the logarithm of that. */
  NormalKnowledge resolve(VariableContext context, Dimension dimension, double shift) {
    Parameters given = new Parameters(formulas, context);
    given.requireDimension(dimension, "each result");
    if (logarithmic && !(given.get(centre) > shift)) {
      throw given.fault(
          centre,
          "but a lognormal's values lie above " + new Quantity(shift, dimension) + ". Raise it.");
    }
    return new NormalKnowledge(
        logarithmic ? Math.log(given.get(centre) - shift) : given.get(centre),
        given.notNegative(spread),
        given.notNegative("n"),
        given.notNegative("dof"));
  }
}
