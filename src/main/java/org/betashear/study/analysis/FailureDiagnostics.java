package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.betashear.beam.check.Mode;
import org.betashear.formula.Term;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.kernel.Op;
import org.betashear.model.BoundModel;
import org.betashear.model.Model;
import org.betashear.model.RangeCheck;
import org.betashear.reliability.Estimate;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The failures that say more about the study than about the beam: those outside the model's range,
 * those of a negative strength, and undefined ones. A method counts each as a trait.
 */
final class FailureDiagnostics {
  private static final double OUTSIDE_SHARE_TO_WARN = 0.1;
  private static final double NEGATIVE_SHARE_TO_WARN = 0.01;
  private static final double NEGLIGIBLE = 1e-30;

  /** Their order is stored in checkpoints. Each field below has the places of its own. */
  private final List<Expr> traits = new ArrayList<>();

  private final int outsideAny;
  private final Map<Integer, RangeCheck> outsideRange = new LinkedHashMap<>();
  private final Map<Integer, String> negativeStrength = new LinkedHashMap<>();
  private final int undefined;

  /** Empty if the limit state uses none. */
  private final String model;

  FailureDiagnostics(Situation situation, Margins margins) {
    Map<String, Term> values = margins.dependencies().values(ValueLevel.SAMPLED);
    Optional<BoundModel> bound =
        values.containsKey(Model.RESISTANCE)
            ? situation.model(ValueLevel.SAMPLED)
            : Optional.empty();
    model = bound.map(one -> one.model().id()).orElse("");
    List<RangeCheck> ranges = bound.map(BoundModel::ranges).orElse(List.of());
    // A failure in bending owes nothing to the range of the shear model.
    Expr shear =
        situation.member().hasSections() ? margins.components().get(Mode.SHEAR.id()) : null;
    UnaryOperator<Expr> ofShear =
        trait ->
            shear == null
                ? trait
                : trait.and(shear.apply(Op.IS_DEFINED).not().or(shear.atMost(Expr.ZERO)));
    outsideAny =
        count(
            ofShear.apply(
                ranges.stream()
                    .map(FailureDiagnostics::outside)
                    .reduce(Expr::max)
                    .orElse(Expr.ZERO)));
    ranges.forEach(range -> outsideRange.put(count(ofShear.apply(outside(range))), range));
    values.forEach(
        (name, term) -> {
          if (!name.equals("sigma_cp")
              && situation
                  .distribution(name)
                  .filter(FailureDiagnostics::isNormalStress)
                  .isPresent()) {
            negativeStrength.put(count(term.expr().atMost(Expr.ZERO)), name);
          }
        });
    undefined = count(margins.margin().apply(Op.IS_DEFINED).not());
  }

  List<Expr> traits() {
    return traits;
  }

  /** The share of pf from outside the range; null without a model, samples or a failure. */
  @Nullable Double pfOutsideRange(Estimate estimate) {
    Estimate.Sampling sampling = estimate.sampling();
    double share =
        model.isEmpty() || sampling == null ? Double.NaN : sampling.traitShares().get(outsideAny);
    return Double.isNaN(share) ? null : share;
  }

  List<Warning> warnings(Estimate estimate) {
    Estimate.Sampling sampling = estimate.sampling();
    if (sampling == null && estimate.designPoints().isEmpty()) {
      return List.of();
    }
    // Without samples, the design point speaks for all of pf.
    double[] shares =
        sampling == null
            ? Graphs.evaluate(traits, estimate.designPoints().get(0).uArray())
            : sampling.traitShares().stream().mapToDouble(Double::doubleValue).toArray();
    List<Warning> warnings = new ArrayList<>();
    if (sampling != null && sampling.undefined() > 0) {
      warnings.add(
          Warning.Key.UNDEFINED_SAMPLES.of(
              "The limit state is undefined in %s samples, as with the root of a negative strength or an impossible input of the model."
                  + " They count as failures, and make up %s of pf.",
              Numbers.count(sampling.undefined()), Numbers.percent(shares[undefined])));
    }
    if (shares[outsideAny] > OUTSIDE_SHARE_TO_WARN) {
      warnings.add(
          Warning.Key.OUTSIDE_RANGE.of(
              "%s outside the range of %s (%s), where the model is untested.",
              sampling != null
                  ? Numbers.percent(shares[outsideAny]) + " of pf comes from samples"
                  : "The design point lies",
              model,
              rangesToBlame(shares)));
    }
    negativeStrength.forEach(
        (trait, name) -> {
          if (shares[trait] > NEGATIVE_SHARE_TO_WARN) {
            warnings.add(
                Warning.Key.NEGATIVE_STRENGTH.of(
                    "%s negative values of %s, which a normal distribution allows. For a strength, use lognormal or weibull, or add `lower`.",
                    sampling != null
                        ? Numbers.percent(shares[trait]) + " of pf comes from"
                        : "The design point has",
                    name));
          }
        });
    return warnings;
  }

  private String rangesToBlame(double[] shares) {
    return outsideRange.entrySet().stream()
        .filter(range -> shares[range.getKey()] > shares[outsideAny] / (2 * outsideRange.size()))
        .map(range -> range.getValue().name() + " is valid for " + range.getValue().range())
        .collect(Collectors.joining("; "));
  }

  /** Has a condition counted, and returns its place. */
  private int count(Expr trait) {
    traits.add(trait);
    return traits.size() - 1;
  }

  private static boolean isNormalStress(RandomVariable variable) {
    return variable.dimension().equals(Dimension.STRESS)
        && variable.chanceOfNegativeNormal() > NEGLIGIBLE;
  }

  private static Expr outside(RangeCheck range) {
    return range.outside().apply(Op.IS_DEFINED).and(range.outside());
  }
}
