package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.kernel.Op;
import org.betashear.model.BoundModel;
import org.betashear.model.RangeCheck;
import org.betashear.reliability.Estimate;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The failures that say more about the study than about the beam: those outside the model's range,
 * those of a negative strength, and undefined ones. A method counts them as traits.
 */
final class FailureDiagnostics {
  private static final double OUTSIDE_SHARE_TO_WARN = 0.1;
  private static final double NEGATIVE_SHARE_TO_WARN = 0.01;
  private static final double NEGLIGIBLE = 1e-30;

  private final String model;
  private final List<RangeCheck> ranges;
  private final List<String> normalStrengths = new ArrayList<>();

  /** Outside any range, then outside each, then each strength's being negative, then undefined. */
  private final List<Expr> traits = new ArrayList<>();

  /** Call it once the limit state is bound, and before anything else is. */
  FailureDiagnostics(Situation situation, Expr margin) {
    List<String> names = List.copyOf(situation.known(ValueLevel.SAMPLED).keySet());
    BoundModel bound =
        names.contains("V") ? situation.model(ValueLevel.SAMPLED).orElse(null) : null;
    model = bound == null ? "" : bound.model().id();
    ranges = bound == null ? List.of() : bound.ranges();
    List<Expr> outside = ranges.stream().map(range -> definitely(range.outside())).toList();
    traits.add(outside.stream().reduce(Expr::max).orElse(Expr.ZERO));
    traits.addAll(outside);
    for (String name : names) {
      situation
          .distribution(name)
          .filter(
              variable -> variable.dimension().equals(Dimension.STRESS) && !name.equals("sigma_cp"))
          .filter(variable -> variable.chanceOfNegativeNormal() > NEGLIGIBLE)
          .ifPresent(
              variable -> {
                normalStrengths.add(name);
                traits.add(
                    situation
                        .value(name, ValueLevel.SAMPLED, situation.subject().place())
                        .expr()
                        .atMost(Expr.ZERO));
              });
    }
    traits.add(margin.apply(Op.IS_DEFINED).not());
  }

  List<Expr> traits() {
    return traits;
  }

  /** The share of pf from outside the range; null without a model, samples or a failure. */
  @Nullable Double pfOutsideRange(Estimate estimate) {
    Estimate.Sampling sampling = estimate.sampling();
    return model.isEmpty() || sampling == null || sampling.traitShares().get(0).isNaN()
        ? null
        : sampling.traitShares().get(0);
  }

  List<String> warnings(Estimate estimate) {
    List<Double> shares = shares(estimate);
    if (shares.isEmpty()) {
      return List.of();
    }
    Estimate.Sampling sampling = estimate.sampling();
    boolean sampled = sampling != null;
    List<String> warnings = new ArrayList<>();
    if (sampling != null && sampling.undefined() > 0) {
      warnings.add(
          "The limit state is undefined in "
              + Numbers.count(sampling.undefined())
              + " samples, as with the root of a negative strength"
              + " or an impossible input of the model. They count as failures, and make up "
              + Numbers.percent(shares.get(shares.size() - 1))
              + " of pf.");
    }
    if (shares.get(0) > OUTSIDE_SHARE_TO_WARN) {
      List<String> causes =
          IntStream.range(0, ranges.size())
              .filter(i -> shares.get(i + 1) > shares.get(0) / (2 * ranges.size()))
              .mapToObj(i -> ranges.get(i).name() + " is valid for " + ranges.get(i).range())
              .toList();
      warnings.add(
          (sampled
                  ? Numbers.percent(shares.get(0)) + " of pf comes from samples"
                  : "The design point lies")
              + " outside the range of "
              + model
              + " ("
              + String.join("; ", causes)
              + "), where the model is untested.");
    }
    for (int i = 0; i < normalStrengths.size(); i++) {
      double share = shares.get(1 + ranges.size() + i);
      if (share > NEGATIVE_SHARE_TO_WARN) {
        warnings.add(
            (sampled ? Numbers.percent(share) + " of pf comes from" : "The design point has")
                + " negative values of "
                + normalStrengths.get(i)
                + ", which a normal distribution allows. For a strength, use lognormal or weibull, or add `lower`.");
      }
    }
    return warnings;
  }

  /** Without samples, the design point speaks for all of pf. */
  private List<Double> shares(Estimate estimate) {
    if (estimate.sampling() != null) {
      return estimate.sampling().traitShares();
    }
    return estimate.designPoints().stream()
        .limit(1)
        .flatMap(
            point -> {
              double[] values =
                  Graphs.evaluate(
                      traits(), point.u().stream().mapToDouble(Double::doubleValue).toArray());
              return Arrays.stream(values).boxed();
            })
        .toList();
  }

  private static Expr definitely(Expr condition) {
    return condition.apply(Op.IS_DEFINED).and(condition);
  }
}
