package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.kernel.Expr;
import org.betashear.probability.Distribution;
import org.betashear.probability.Nataf;
import org.betashear.study.definition.Correlation;
import org.betashear.study.definition.Variable;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** Gives each random variable its standard normal: its own input, or a mix if it is correlated. */
final class CorrelatedNormals {
  private final Map<String, Integer> inputs;
  private final List<String> correlated;
  private final @Nullable Nataf nataf;
  private final Map<String, Expr> mixed = new HashMap<>();

  private CorrelatedNormals(
      Map<String, Integer> inputs, List<String> correlated, @Nullable Nataf nataf) {
    this.inputs = inputs;
    this.correlated = correlated;
    this.nataf = nataf;
    if (nataf != null) {
      List<Expr> normals =
          nataf.normals(correlated.stream().map(name -> Expr.input(index(name))).toList());
      for (int i = 0; i < normals.size(); i++) {
        mixed.put(correlated.get(i), normals.get(i));
      }
    }
  }

  static CorrelatedNormals of(Situation situation) {
    Map<String, Distribution> marginals = new LinkedHashMap<>();
    List<Nataf.Pair> pairs = new ArrayList<>();
    for (Correlation pair : situation.study().correlations()) {
      Place place = pair.coefficient().place();
      for (String name : List.of(pair.first(), pair.second())) {
        marginals.put(
            name,
            situation
                .distribution(name)
                .orElseThrow(() -> notRandom(situation, name, place))
                .distribution());
      }
      Quantity coefficient = situation.bind(pair.coefficient(), ValueLevel.CONSTANT).quantity();
      if (!coefficient.dimension().isPlain()) {
        throw place.wrongUnit("a correlation is a plain number from -1 to 1. Remove its unit.");
      }
      pairs.add(new Nataf.Pair(pair.first(), pair.second(), coefficient.value(), place));
    }
    List<String> names = List.copyOf(marginals.keySet());
    Nataf nataf = null;
    if (!pairs.isEmpty()) {
      Place first = pairs.get(0).place();
      nataf =
          Nataf.of(
              names,
              List.copyOf(marginals.values()),
              pairs,
              new Place(first.file(), first.line(), "correlation"));
    }
    return new CorrelatedNormals(situation.study().inputs(), names, nataf);
  }

  Expr normal(String name) {
    return mixed.containsKey(name) ? mixed.get(name) : Expr.input(index(name));
  }

  double[] importance(double[] alpha) {
    return nataf == null
        ? alpha.clone()
        : nataf.importance(alpha, correlated.stream().mapToInt(this::index).toArray());
  }

  private int index(String name) {
    return Objects.requireNonNull(inputs.get(name));
  }

  private static BadInputException notRandom(Situation situation, String name, Place place) {
    Variable variable = situation.entry().variables().get(name);
    if (variable instanceof Variable.Broken broken) {
      return new BadInputException(broken.faults());
    }
    return place.unknown(
        Spelling.excerpt(name)
            + (variable == null
                ? " is not defined." + Spelling.suggest(name, situation.study().inputs().keySet())
                : " is a constant or a formula.")
            + " Only variables with a distribution can be correlated.");
  }
}
