package org.betashear.study.binding;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.probability.Distribution;
import org.betashear.study.variable.RandomVariable;

/** Finds the variables whose tails make a sampled mean or sd meaningless. */
public final class HeavyTails {
  private HeavyTails() {}

  /** Such as "fc, which has no mean", if a graph depends on one. */
  public static Optional<String> behind(Situation situation, Expr graph) {
    BitSet used = Graphs.inputs(List.of(graph));
    Optional<String> found = Optional.empty();
    for (Map.Entry<String, Integer> input : situation.study().inputs().entrySet()) {
      Optional<Distribution> wild =
          used.get(input.getValue())
              ? situation
                  .distribution(input.getKey())
                  .map(RandomVariable::distribution)
                  .filter(HeavyTails::isWild)
              : Optional.empty();
      if (wild.isPresent() && Double.isNaN(wild.get().mean())) {
        return Optional.of(input.getKey() + ", whose tail is so heavy that it has no mean");
      }
      if (wild.isPresent()) {
        found = Optional.of(input.getKey() + ", whose tail is so heavy that it has no sd");
      }
    }
    return found;
  }

  /** A lognormal from many results has no moments either, but no sample ever shows it. */
  private static boolean isWild(Distribution law) {
    return !Double.isFinite(law.sd())
        && Math.max(law.upperQuantile(1e-6), -law.quantile(1e-6)) > 5 * Math.abs(law.median());
  }
}
