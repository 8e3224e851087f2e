package org.betashear.study.definition;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Node;

/** Pearson's correlation of two variables. The coefficient is a formula of constants. */
public record Correlation(String first, String second, Formula coefficient) {
  static List<Correlation> readAll(Node list) {
    // One pair may be written without the outer brackets.
    boolean onePair = !list.items().isEmpty() && list.items().get(0) instanceof Node.Scalar;
    List<Correlation> all = new ArrayList<>();
    Set<Set<String>> pairs = new HashSet<>();
    Faults faults = new Faults();
    for (Node entry : onePair ? List.of(list) : list.items()) {
      faults.check(() -> all.add(read(entry, pairs)));
    }
    faults.throwIfAny();
    return List.copyOf(all);
  }

  private static Correlation read(Node entry, Set<Set<String>> pairs) {
    List<Node> parts = entry.items();
    if (parts.size() != 3) {
      throw entry.malformed(
          "a correlation is two names and a coefficient. Write it as [fc, ft, 0.8].");
    }
    String first = parts.get(0).text();
    String second = parts.get(1).text();
    if (first.equals(second)) {
      throw entry.conflict(first + " is correlated with itself. Name two different variables.");
    }
    if (!pairs.add(Set.of(first, second))) {
      throw entry.conflict(first + " and " + second + " are correlated twice. Keep one entry.");
    }
    return new Correlation(first, second, Formula.parse(parts.get(2)));
  }
}
