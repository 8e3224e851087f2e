package org.betashear.study.variable;

import java.util.ArrayList;
import java.util.List;
import org.betashear.input.Warning;
import org.betashear.probability.Constant;
import org.betashear.probability.Distribution;
import org.betashear.probability.Extremes;
import org.betashear.probability.SharedExtreme;
import org.jspecify.annotations.Nullable;

/** A distribution after an entry's truncation and extremes. */
record Modifiers(
    Distribution distribution,
    RandomVariable.@Nullable WeakestLink weakestLink,
    List<Warning> warnings) {

  static Modifiers apply(Parent parent, Parameters given, VariableContext context) {
    double lower = given.get("lower", Double.NEGATIVE_INFINITY);
    double upper = given.get("upper", Double.POSITIVE_INFINITY);
    Distribution single = truncate(parent.distribution(), lower, upper, given);
    Extremes extremes =
        new Extremes(
            count(given, "maximum_of"),
            count(given, "minimum_of"),
            periods(given, context),
            volumes(given));
    SharedExtreme.Knowledge knowledge = parent.knowledge();
    boolean weakest = given.has("minimum_of") || given.has("volume");
    List<Warning> warnings = new ArrayList<>(cutOff(parent.distribution(), given));
    warnings.addAll(wrongSign(single, extremes));
    return new Modifiers(
        knowledge == null
            ? extremes.of(single)
            : SharedExtreme.of(parent.distribution(), knowledge, lower, upper, extremes),
        weakest
            ? new RandomVariable.WeakestLink(extremes.minimumOf() * extremes.volumes(), cov(single))
            : null,
        warnings);
  }

  /** Suction and compression are often written negative, which turns an extreme the wrong way. */
  private static List<Warning> wrongSign(Distribution single, Extremes extremes) {
    boolean largest = extremes.maximumOf() != 1 || extremes.periods() != 1;
    if ((!largest && extremes.volumes() == 1)
        || single instanceof Constant
        || single.median() >= 0) {
      return List.of();
    }
    return List.of(
        Warning.Key.NEGATIVE_LOAD.of(
            "it is negative, so its "
                + (largest ? "largest value is its mildest" : "smallest value is its strongest")
                + ". Give it as a positive variable, and put the minus sign in the formula that uses it."));
  }

  private static Distribution truncate(
      Distribution parent, double lower, double upper, Parameters given) {
    if (!given.has("lower") && !given.has("upper")) {
      return parent;
    }
    if (lower > upper || (lower == upper && !(parent instanceof Constant))) {
      throw given.fault(
          "lower", "which is not below upper, " + given.quantity("upper") + ". Give a range.");
    }
    try {
      return parent.truncated(lower, upper);
    } catch (IllegalArgumentException empty) {
      throw given.fault(
          lower > parent.median() || !given.has("upper") ? "lower" : "upper",
          "which cuts off every value of the distribution. Check the bound and its unit.");
    }
  }

  /**
   * A bound in the wrong unit, or lower for upper, leaves a sliver that still is a distribution.
   */
  private static List<Warning> cutOff(Distribution parent, Parameters given) {
    if (parent instanceof Constant) {
      return List.of();
    }
    double kept =
        Math.min(
            given.has("lower") ? parent.survival(given.get("lower")) : 1,
            given.has("upper") ? parent.cdf(given.get("upper")) : 1);
    return kept < 0.01
        ? List.of(
            Warning.Key.HEAVY_TRUNCATION.of(
                "its truncation cuts off over 99 % of the distribution that the parameters describe. Check lower and upper."))
        : List.of();
  }

  private static double count(Parameters given, String key) {
    return given.has(key) ? given.positive(key) : 1;
  }

  private static double periods(Parameters given, VariableContext context) {
    if (!given.has("period")) {
      return 1;
    }
    count(given, "renewal");
    return context
            .referencePeriod()
            .orElseThrow(
                () ->
                    given.fault(
                        "period",
                        "but the study has no reference_period to convert it to. Add one, in years, such as reference_period: 50."))
        / given.positive("period");
  }

  private static double volumes(Parameters given) {
    if (!given.has("volume")) {
      return 1;
    }
    double reference = given.positive("reference_volume");
    Parameters.requireFit(
        given.formula("volume"),
        given.quantity("volume"),
        given.quantity("reference_volume").dimension(),
        "reference_volume");
    return given.positive("volume") / reference;
  }

  /** Without moments, the like figure from the values one sd either side of a normal's mean. */
  private static double cov(Distribution single) {
    double sd = single.sd();
    double spread =
        Double.isNaN(sd) ? (single.fromStandardNormal(1) - single.fromStandardNormal(-1)) / 2 : sd;
    return spread == 0 ? 0 : spread / Math.abs(single.centre());
  }
}
