package org.betashear.study.definition;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.betashear.formula.Formula;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Faults;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.study.variable.DistributionSpec;

/** An entry under {@code variables}. */
public sealed interface Variable extends Located {
  int MAX_COUNT = 2000;

  /** As the study words it. */
  String text();

  List<Formula> formulas();

  /** A constant, or a formula of other variables. */
  record Computed(Formula formula) implements Variable {
    @Override
    public Place place() {
      return formula.place();
    }

    @Override
    public String text() {
      return formula.text();
    }

    @Override
    public List<Formula> formulas() {
      return List.of(formula);
    }
  }

  /** A distribution. */
  record Random(DistributionSpec spec, Node.Mapping entry) implements Variable {
    @Override
    public Place place() {
      return entry.place();
    }

    @Override
    public String text() {
      return inline(entry);
    }

    @Override
    public List<Formula> formulas() {
      return List.copyOf(spec.formulas());
    }
  }

  /** An entry that could not be read. It stays, so that its uses add no faults but these. */
  record Broken(Place place, List<Fault> faults) implements Variable {
    @Override
    public String text() {
      return "";
    }

    @Override
    public List<Formula> formulas() {
      return List.of();
    }
  }

  static Map<String, Variable> readAll(Node node, Faults faults) {
    Map<String, Node> entries = node.mapping().entries();
    if (entries.size() > MAX_COUNT) {
      throw node.overLimit(
          "there are more variables than the limit of %s. Use fewer, or split the study.",
          MAX_COUNT);
    }
    Map<String, Variable> variables = new LinkedHashMap<>();
    for (Map.Entry<String, Node> entry : entries.entrySet()) {
      try {
        variables.put(entry.getKey(), read(entry.getKey(), entry.getValue()));
      } catch (BadInputException e) {
        faults.add(e);
        variables.put(entry.getKey(), new Broken(entry.getValue().place(), e.faults()));
      }
    }
    return Collections.unmodifiableMap(variables);
  }

  private static Variable read(String name, Node entry) {
    Formula.checkName(name, entry.place());
    if (entry instanceof Node.Sequence) {
      throw entry.malformed(
          "a variable has one value or a distribution. To try several values, move the list under sweep.");
    }
    if (entry instanceof Node.Scalar scalar
        && DistributionSpec.families().stream()
            .anyMatch(family -> scalar.value().startsWith(family + "("))) {
      throw entry.malformed(
          "a distribution is not a function. Write it as {distribution: normal, mean: 30 MPa, sd: 4 MPa}.");
    }
    return entry instanceof Node.Mapping keys
        ? new Random(DistributionSpec.parse(name, keys), keys)
        : new Computed(Formula.parse(entry));
  }

  static String inline(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().entrySet().stream()
          .map(e -> e.getKey() + ": " + inline(e.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return node instanceof Node.Scalar scalar
        ? scalar.value()
        : node.items().stream().map(Variable::inline).collect(Collectors.joining(", ", "[", "]"));
  }
}
