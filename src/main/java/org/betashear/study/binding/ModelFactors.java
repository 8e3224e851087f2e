package org.betashear.study.binding;

import java.util.Map;
import java.util.regex.Pattern;
import org.betashear.input.Place;
import org.betashear.study.definition.Variable;
import org.betashear.units.Quantity;

/** Tells which of a study's variables stand between a model and the truth. */
public final class ModelFactors {
  private static final Pattern ANGLE = Pattern.compile("\\d\\s*+(deg|rad|°)");

  private ModelFactors() {}

  /** One from {@code tests} or {@code from}, or a plain number named theta… that is no angle. */
  public static boolean includes(Situation situation, String name) {
    Variable variable = situation.entry().variables().get(name);
    if (variable instanceof Variable.Random random && random.spec().isModelUncertainty()) {
      return true;
    }
    return (name.startsWith("theta") || name.startsWith("θ"))
        && situation.defines(name)
        && (variable == null || !ANGLE.matcher(variable.text()).find())
        && situation.study().formulas(situation.entry()).stream()
            .noneMatch(formula -> formula.angles().contains(name))
        && situation.value(name, ValueLevel.MEAN, Place.NOWHERE).dimension().isPlain();
  }

  /** The situation as a code sees it: each is 1, unless it states a nominal value. */
  public static Situation atOne(Situation situation) {
    Situation changed = situation;
    for (Map.Entry<String, Variable> named : situation.entry().variables().entrySet()) {
      boolean stated =
          named.getValue() instanceof Variable.Random random && random.spec().hasNominal();
      if (!stated && includes(situation, named.getKey())) {
        changed = changed.with(named.getKey(), Quantity.plain(1), named.getValue().place());
      }
    }
    return changed;
  }
}
