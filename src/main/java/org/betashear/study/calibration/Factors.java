package org.betashear.study.calibration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.betashear.input.Place;
import org.betashear.study.binding.Binding;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.DesignRules;
import org.betashear.units.Quantity;

/** The partial factors of one model of a calibration: the study's, and the model's own. */
public final class Factors {
  private final Situations situations;
  private final int first;
  private final Set<String> all = new LinkedHashSet<>();
  private final List<String> calibrated;

  /** For the model at this place in the study's list. */
  public Factors(Situations situations, int entry) {
    this.situations = situations;
    first = entry * situations.study().sweep().size();
    Situation situation = situations.get(first);
    DesignRules rules = situations.study().rules();
    Dependencies inUse =
        Margins.unscreened(situation)
            .dependencies()
            .and(situation.dependenciesOf(rules.equations(), ValueLevel.DESIGN));
    all.addAll(situation.entry().modelFactors());
    all.addAll(rules.factors().keySet());
    all.retainAll(inUse.names());
    calibrated =
        situations.study().demands().searched().keySet().stream().filter(all::contains).toList();
  }

  /** The names under {@code calibrate} that this model's design or limit state uses. */
  public List<String> calibrated() {
    return calibrated;
  }

  /** The value that a factor has as the study stands. */
  public Quantity stated(String name) {
    return value(situations.get(first), name).quantity();
  }

  double[] start() {
    return calibrated.stream().mapToDouble(name -> stated(name).value()).toArray();
  }

  /** Every factor in use that is a plain number, and the same in the whole sweep. */
  Map<String, Double> shared(Map<String, Double> found) {
    Map<String, Double> shared = new LinkedHashMap<>();
    for (String name : all) {
      Binding value = value(situations.get(first).withFactors(found), name);
      boolean swept =
          !Collections.disjoint(
              situations.study().sweep().names().keySet(), value.dependencies().names());
      if (value.dimension().isPlain() && !swept) {
        shared.put(name, value.expr().value());
      }
    }
    return Collections.unmodifiableMap(shared);
  }

  private static Binding value(Situation situation, String name) {
    return situation.value(name, ValueLevel.CONSTANT, Place.NOWHERE);
  }
}
