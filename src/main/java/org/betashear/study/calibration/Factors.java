package org.betashear.study.calibration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.input.Place;
import org.betashear.model.Model;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.design.TrialEstimates;
import org.betashear.units.Quantity;

/** The partial factors of one model of a calibration: the study's, and the model's own. */
public final class Factors {
  private final Situations situations;
  private final int first;
  private final Set<String> all = new LinkedHashSet<>();
  private final List<String> calibrated;

  /** For the model at this place in the study's list. */
  public Factors(Situations situations, int subject) {
    this.situations = situations;
    first = subject * situations.study().sweep().size();
    Situation situation = situations.get(first);
    DesignRules rules = situations.study().rules();
    TrialEstimates.problem(situation);
    DesignRules.DesignRequest design = rules.design();
    Formula equation = design == null ? null : design.equation();
    if (equation != null) {
      situation.bind(equation, ValueLevel.DESIGN);
    }
    Model model = situation.subject().model();
    if (model != null) {
      all.addAll(model.designFactors(Map.of()).keySet());
    }
    all.addAll(rules.factors().keySet());
    all.retainAll(situation.used());
    calibrated = rules.calibrate().keySet().stream().filter(all::contains).toList();
  }

  /** The names under {@code calibrate} that this model's design or limit state uses. */
  public List<String> calibrated() {
    return calibrated;
  }

  /** The value that a factor has as the study stands. */
  public Quantity stated(String name) {
    return value(situations.get(first), name);
  }

  double[] start() {
    return calibrated.stream().mapToDouble(name -> stated(name).value()).toArray();
  }

  /** Every factor in use that is a plain number, and the same in the whole sweep. */
  Map<String, Double> shared(Map<String, Double> found) {
    Map<String, Double> shared = new LinkedHashMap<>();
    for (String name : all) {
      Situation situation = situations.get(first).withFactors(found);
      Quantity value = value(situation, name);
      boolean swept =
          situations.study().sweep().names().keySet().stream().anyMatch(situation.used()::contains);
      if (value.dimension().isPlain() && !swept) {
        shared.put(name, value.value());
      }
    }
    return Collections.unmodifiableMap(shared);
  }

  private static Quantity value(Situation situation, String name) {
    return situation.value(name, ValueLevel.CONSTANT, Place.NOWHERE).quantity();
  }
}
