package org.betashear.beam.basis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.input.Node;

/**
 * One combination of the code check.
 *
 * @param factors by the type of load; a type that it leaves out does not act
 */
public record Combination(String name, Map<String, Pair> factors) {
  /**
   * Formulas of the basis's factors.
   *
   * @param full on an adverse permanent load, or on the leading one
   * @param reduced on a favourable permanent load, or on one that accompanies
   */
  public record Pair(Formula full, Formula reduced) {}

  static Combination read(String name, Node.Mapping entry, Set<String> types) {
    entry.allowOnly(types);
    entry.require(LoadType.PERMANENT);
    Map<String, Pair> factors = new LinkedHashMap<>();
    for (Map.Entry<String, Node> type : entry.entries().entrySet()) {
      List<Node> parts = type.getValue().items();
      if (parts.isEmpty() || parts.size() > 2) {
        throw type.getValue()
            .malformed(
                "give one factor, or two: [adverse, favourable] for a permanent load, and [leading, accompanying] for a variable one.");
      }
      factors.put(
          type.getKey(),
          new Pair(Formula.parse(parts.get(0)), Formula.parse(parts.get(parts.size() - 1))));
    }
    return new Combination(name, Collections.unmodifiableMap(factors));
  }
}
