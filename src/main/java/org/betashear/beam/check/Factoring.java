package org.betashear.beam.check;

import java.util.ArrayList;
import java.util.List;
import org.betashear.beam.basis.Combination;
import org.betashear.beam.callout.Constants;
import org.betashear.beam.drawing.Action;
import org.betashear.formula.Formula;
import org.betashear.input.Spelling;
import org.betashear.units.Quantity;

/**
 * The combinations of a basis as numbers, for one beam's actions.
 *
 * @param cases each combination with each of its leading actions
 */
public record Factoring(List<LoadCase> cases) {
  /** For each action, its factor where it is adverse, and where it is favourable. */
  public record LoadCase(String name, List<Double> adverse, List<Double> favourable) {
    double factor(int action, double effect) {
      return (effect >= 0 ? adverse : favourable).get(action);
    }
  }

  public static Factoring of(
      List<Combination> combinations, List<Action> actions, Constants constants) {
    List<Action> variable = actions.stream().filter(action -> !action.isPermanent()).toList();
    for (Action action : actions) {
      if (combinations.stream().noneMatch(one -> one.factors().containsKey(action.type().name()))) {
        throw action
            .own()
            .notCovered(
                "no combination of the basis has a factor for %s loads. Add one there.",
                action.type().name());
      }
    }
    List<LoadCase> cases = new ArrayList<>();
    for (Combination combination : combinations) {
      for (Action leader : variable.isEmpty() ? actions.subList(0, 1) : variable) {
        cases.add(loadCase(combination, actions, leader, constants));
      }
    }
    return new Factoring(cases.stream().distinct().toList());
  }

  private static LoadCase loadCase(
      Combination combination, List<Action> actions, Action leader, Constants constants) {
    List<Double> adverse = new ArrayList<>();
    List<Double> favourable = new ArrayList<>();
    for (Action action : actions) {
      Combination.Pair pair = combination.factors().get(action.type().name());
      double full = pair == null ? 0 : factor(pair.full(), constants);
      double reduced = pair == null ? 0 : factor(pair.reduced(), constants);
      adverse.add(
          action.isPermanent() ? Math.max(full, reduced) : action.equals(leader) ? full : reduced);
      favourable.add(action.isPermanent() ? Math.min(full, reduced) : 0);
    }
    return new LoadCase(combination.name(), List.copyOf(adverse), List.copyOf(favourable));
  }

  private static double factor(Formula formula, Constants constants) {
    Quantity factor = constants.value(formula);
    if (!factor.dimension().isPlain()
        || !(factor.value() >= 0 && Double.isFinite(factor.value()))) {
      throw formula.badValue(
          "%s is a factor on a load. Make it a plain number of at least 0.",
          Spelling.excerpt(formula.text()));
    }
    return factor.value();
  }

  /** Of nominal effects that are positive where they are adverse. */
  Factored worst(List<Double> effects) {
    LoadCase worst = cases.get(0);
    double most = Double.NEGATIVE_INFINITY;
    for (LoadCase one : cases) {
      double sum = 0;
      for (int i = 0; i < effects.size(); i++) {
        sum += one.factor(i, effects.get(i)) * effects.get(i);
      }
      if (sum > most) {
        most = sum;
        worst = one;
      }
    }
    List<Double> factors = new ArrayList<>();
    for (int i = 0; i < effects.size(); i++) {
      factors.add(worst.factor(i, effects.get(i)));
    }
    return new Factored(most, worst.name, effects, List.copyOf(factors));
  }
}
