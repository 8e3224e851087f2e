package org.betashear.study.variable;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.betashear.formula.Formula;
import org.betashear.input.BadInputException;
import org.betashear.input.Spelling;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;

/** The values of an entry's formulas in one context. Each fault names the key that holds it. */
final class Parameters {
  /** The keys that have the variable's own dimension, those likeliest to state it first. */
  private static final List<String> DIMENSIONAL =
      Spelling.words("nominal mean median location scale min mode max sd shift lower upper");

  private final Map<String, Formula> formulas;
  private final Map<String, Quantity> values = new LinkedHashMap<>();

  Parameters(Map<String, Formula> formulas, VariableContext context) {
    this.formulas = formulas;
    formulas.forEach(
        (key, formula) -> {
          Quantity value = evaluate(formula, context);
          boolean years =
              value.dimension().equals(Dimension.TIME)
                  && (key.equals("period") || key.equals("renewal"));
          if (!value.dimension().isPlain()
              && !years
              && !DIMENSIONAL.contains(key)
              && !key.endsWith("volume")) {
            throw formula.wrongUnit(
                key
                    + " is a plain number, but "
                    + Spelling.excerpt(formula.text())
                    + " is "
                    + value.dimension().describe()
                    + (key.equals("cov")
                        ? ". For a spread with a unit, write sd."
                        : ". Remove its unit."));
          }
          values.put(key, value);
        });
  }

  static Quantity evaluate(Formula formula, VariableContext context) {
    Quantity value = context.constant(formula);
    if (!Double.isFinite(value.value())) {
      throw formula.badValue(
          Spelling.excerpt(formula.text())
              + " has no finite value. Look for a division by 0, or the root or logarithm of a negative number.");
    }
    return value;
  }

  /** Whether it is a 0 with no unit, which says nothing of a dimension. */
  private static boolean isBareZero(Quantity value) {
    return value.value() == 0 && value.dimension().isPlain();
  }

  /** Refuses a value that has not the dimension of what {@code other} names. */
  static void requireFit(Formula formula, Quantity value, Dimension dimension, String other) {
    if (!value.fits(dimension)) {
      throw formula.wrongUnit(
          Spelling.excerpt(formula.text())
              + (value.dimension().isPlain()
                  ? " has no unit"
                  : " is " + value.dimension().describe())
              + ", but "
              + other
              + " is "
              + dimension.describe()
              + ". Give both a unit of the same kind.");
    }
  }

  /** The dimension that all the dimensional keys share. */
  Dimension dimension() {
    if (has("mu_ln")) {
      return requireDimension(Dimension.NONE, "a variable given by mu_ln");
    }
    for (String key : DIMENSIONAL) {
      if (has(key) && !isBareZero(quantity(key))) {
        return requireDimension(quantity(key).dimension(), key);
      }
    }
    return Dimension.NONE;
  }

  Dimension requireDimension(Dimension dimension, String source) {
    for (String key : DIMENSIONAL) {
      if (has(key)) {
        requireFit(formula(key), quantity(key), dimension, source);
      }
    }
    return dimension;
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  Formula formula(String key) {
    return Objects.requireNonNull(formulas.get(key), key);
  }

  Quantity quantity(String key) {
    return Objects.requireNonNull(values.get(key), key);
  }

  double get(String key) {
    return quantity(key).value();
  }

  double get(String key, double otherwise) {
    return has(key) ? get(key) : otherwise;
  }

  double positive(String key) {
    if (!(get(key) > 0)) {
      throw fault(key, "which is not above 0. Give a positive value.");
    }
    return get(key);
  }

  double notNegative(String key) {
    if (get(key) < 0) {
      throw fault(key, "which is negative. Give 0 or more.");
    }
    return get(key);
  }

  /** A fault that opens with the key's value: "sd is -6 mm, …". */
  BadInputException fault(String key, String rest) {
    return formula(key).badValue(key + " is " + quantity(key) + ", " + rest);
  }

  double probability(String key) {
    if (!(get(key) > 0 && get(key) < 1)) {
      throw fault(key, "which is not between 0 and 1. For 5 per cent write 0.05 or 5 %.");
    }
    return get(key);
  }
}
