package org.betashear.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Quantities;
import org.betashear.formula.Term;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.model.beam.Inputs;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.units.Quantity;

/** Beams for tests, written as on the command line. */
public final class Beams {
  private Beams() {}

  public static Map<String, Quantity> of(String words) {
    Map<String, Quantity> beam = new LinkedHashMap<>();
    for (String word : words.strip().split("\\s+", -1)) {
      int sign = word.indexOf('=');
      beam.put(word.substring(0, sign), Quantities.parse(word.substring(sign + 1), Place.NOWHERE));
    }
    return beam;
  }

  static BoundModel bind(Model model, String words) {
    return model.bind(Inputs.of(of(words), Place.NOWHERE), Map.of());
  }

  static BoundModel bind(String id, String words) {
    return bind(Catalogue.shipped(id), words);
  }

  static double kilonewtons(String id, String words) {
    return bind(id, words).resistance().value() / 1000;
  }

  static Model sheet(String text) {
    return Model.read(InputFile.ofText("mine.yaml", text));
  }

  /** The named inputs read columns 0, 1, … in internal units; the beam's values are their means. */
  static Inputs sampled(
      Map<String, Quantity> beam, List<String> random, Map<String, Double> nominal) {
    Inputs constants = Inputs.of(beam, Place.NOWHERE);
    return new Inputs() {
      @Override
      public Optional<Given> find(String name) {
        if (!random.contains(name)) {
          return constants.find(name);
        }
        Quantity mean = beam.get(name);
        Term column = new Term(Expr.input(random.indexOf(name)), mean.dimension());
        return Optional.of(
            new Given(
                column,
                mean.value(),
                nominal.getOrDefault(name, mean.value()),
                Place.ofArgument(name)));
      }

      @Override
      public Set<String> names() {
        return beam.keySet();
      }

      @Override
      public Place place() {
        return Place.NOWHERE;
      }
    };
  }

  static double at(Expr column, double... point) {
    return Graphs.evaluate(List.of(column), point)[0];
  }
}
