package org.betashear.study.variable;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.betashear.input.Warning;
import org.betashear.probability.Beta;
import org.betashear.probability.Brent;
import org.betashear.probability.Constant;
import org.betashear.probability.Distribution;
import org.betashear.probability.GaussWeibull;
import org.betashear.probability.Gev;
import org.betashear.probability.Triangular;
import org.betashear.probability.Uniform;
import org.betashear.probability.Weibull;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;

/** The distribution that an entry's own numbers state, with its shift and before any truncation. */
final class StatedParent {
  private static final int SEARCH_STEPS = 400;

  private final DistributionFamily family;
  private final Parameters given;
  private final Dimension dimension;
  private final double shift;

  StatedParent(DistributionFamily family, Parameters given) {
    this.family = family;
    this.given = given;
    this.dimension = given.dimension();
    this.shift = given.get("shift", 0);
  }

  Parent resolve() {
    return new Parent(build(), dimension, Provenance.STATED, null, warnings());
  }

  private Distribution build() {
    checkSigns();
    if (family == DistributionFamily.TRIANGULAR) {
      return triangle();
    }
    if (family == DistributionFamily.GEV && given.has("location")) {
      return gev(given.get("location"), given.get("scale"));
    }
    if (given.has(family.ownCentre())) {
      return family
          .ofOwn(given.get(family.ownCentre()), given.get(family.ownSpread()))
          .shifted(shift);
    }
    if (family == DistributionFamily.UNIFORM && given.has("min")) {
      double min = given.get("min");
      return min == given.get("max") ? new Constant(min) : new Uniform(min, given.get("max"));
    }
    checkMoments();
    double mean =
        given.has("mean")
            ? given.get("mean")
            : given.has("bias")
                ? given.positive("bias") * given.get("nominal")
                : meanFromFractile();
    checkMean(mean);
    return withMean(mean);
  }

  private Distribution triangle() {
    double min = given.get("min");
    double max = given.get("max");
    if (given.get("mode") < min || given.get("mode") > max) {
      throw given.fault("mode", "which is not between min and max. Give the likeliest value.");
    }
    return min == max ? new Constant(min) : new Triangular(min, given.get("mode"), max);
  }

  private Distribution gev(double location, double scale) {
    return scale == 0 ? new Constant(location) : Gev.of(location, scale, given.get("shape"));
  }

  /** For an entry that is placed by its mean. */
  void checkMoments() {
    if (family == DistributionFamily.FRECHET && given.get("shape", 2) <= 1) {
      throw given.fault(
          "shape",
          "but a frechet has a mean only with a shape above 1. Give shape and scale instead.");
    }
    if (family == DistributionFamily.GEV && given.get("shape") >= (given.has("scale") ? 1 : 0.5)) {
      throw given.fault(
          "shape",
          "but a gev has a mean only with a shape below 1, and an sd only below 0.5. Give location and scale instead.");
    }
  }

  void checkSigns() {
    for (String key : List.of("sd", "cov", "sigma_ln", "scale")) {
      if (given.has(key)) {
        given.notNegative(key);
      }
    }
    if (given.has("shape") && family != DistributionFamily.GEV) {
      given.positive("shape");
    }
    if (given.has("graft")) {
      given.probability("graft");
    }
    if (given.has("min") && given.get("min") > given.get("max")) {
      throw given.fault("min", "which is above max, " + given.quantity("max") + ". Swap them.");
    }
  }

  private void checkMean(double mean) {
    String key = given.has("mean") ? "mean" : "nominal";
    if (family.isPositive() && (mean < shift || (mean == shift && sd(mean) > 0))) {
      throw given.fault(
          key,
          given.has("shift")
              ? "but the mean includes the shift, so it must be above %s. Raise it, or lower the shift."
                  .formatted(given.quantity("shift"))
              : "but every %s value is above 0. Give a positive value, and put any minus sign in the formula that uses it."
                  .formatted(family.id()));
    }
    if (family == DistributionFamily.BETA) {
      double limit = Beta.largestSd(mean, given.get("min"), given.get("max"));
      if (Double.isNaN(limit)) {
        throw given.fault(
            key, "which puts the mean outside min and max. Give a value between them.");
      }
      if (sd(mean) > 0 && sd(mean) >= limit) {
        throw given.fault(
            given.has("sd") ? "sd" : "cov",
            "but between these bounds and with this mean the sd must be below %s. Lower it, or widen min and max."
                .formatted(new Quantity(limit, dimension)));
      }
    }
  }

  /** The sd that {@code sd} or {@code cov} gives, or NaN if the entry has neither. */
  double sd(double mean) {
    return given.get("sd", given.get("cov", Double.NaN) * Math.abs(mean));
  }

  Distribution withMean(double mean) {
    double sd = sd(mean);
    if (sd == 0 || (family.isPositive() && mean == shift)) {
      return new Constant(mean);
    }
    if (family == DistributionFamily.BETA) {
      return Beta.ofMoments(mean, sd, given.get("min"), given.get("max"));
    }
    if (family == DistributionFamily.GEV) {
      Distribution unit = gev(0, 1);
      double scale = given.get("scale", sd / unit.sd());
      return gev(mean - scale * unit.mean(), scale);
    }
    if (family == DistributionFamily.GAUSS_WEIBULL) {
      return GaussWeibull.of(
              mean - shift, sd, given.get("shape"), given.get("graft", GaussWeibull.USUAL_GRAFT))
          .shifted(shift);
    }
    if (family == DistributionFamily.EXPONENTIAL) {
      return Weibull.exponential(mean - shift).shifted(shift);
    }
    return (Double.isNaN(sd)
            ? family.ofMeanAndOwnSpread(mean - shift, given.get(family.ownSpread()))
            : family.ofMoments(mean - shift, sd))
        .shifted(shift);
  }

  private double meanFromFractile() {
    double fractile = given.probability("fractile");
    double nominal = given.get("nominal");
    if (sd(nominal) == 0 || (family.isPositive() && nominal <= shift)) {
      return nominal; // a constant, or a mean that is refused next
    }
    if (family.slides() && !given.has("cov")) {
      return nominal - withMean(0).quantile(fractile);
    }
    boolean stretches =
        family != DistributionFamily.BETA && !given.has("sd") && (shift == 0 || !given.has("cov"));
    double mean;
    if (stretches) {
      double stretch = (nominal - shift) / (withMean(nominal).quantile(fractile) - shift);
      mean = stretch > 0 ? shift + stretch * (nominal - shift) : Double.NaN;
    } else {
      mean = search(trial -> fractileAt(trial, fractile) - nominal, nominal, fractile);
    }
    if (!Double.isFinite(mean)) {
      throw given.fault(
          "nominal",
          "but no %s with this spread has that value at this fractile. Lower the spread, or give the mean."
              .formatted(family.id()));
    }
    return mean;
  }

  /** NaN for a mean that the family cannot have with this spread. */
  private double fractileAt(double mean, double fractile) {
    try {
      return withMean(mean).quantile(fractile);
    } catch (IllegalArgumentException impossible) {
      return Double.NaN;
    }
  }

  /**
   * Steps down from above, and takes the first mean at which the fractile rises through the nominal
   * value. A very skewed distribution with a far smaller mean can have the same upper fractile.
   */
  private double search(DoubleUnaryOperator excess, double nominal, double fractile) {
    boolean bounded = family == DistributionFamily.BETA;
    double floor = bounded ? given.get("min") : shift;
    // By Cantelli's inequality, a fractile lies at most this far below the mean.
    double reach =
        bounded ? given.get("max") - floor : nominal - floor + sd(nominal) / Math.sqrt(fractile);
    for (int i = 0; !bounded && i < 60 && !(excess.applyAsDouble(floor + reach) > 0); i++) {
      reach *= 2;
    }
    double above = floor + reach;
    double excessAbove = excess.applyAsDouble(above);
    for (int step = 1; step <= SEARCH_STEPS; step++) {
      // Between bounds the steps are even in the logit, so that they are fine near both.
      double share = bounded ? 1 / (1 + Math.exp(0.08 * step - 16)) : Math.pow(0.9, step);
      double below = floor + reach * share;
      double excessBelow = excess.applyAsDouble(below);
      if (excessAbove > 0 && excessBelow <= 0) {
        return Brent.EXACT.root(excess, below, above);
      }
      above = below;
      excessAbove = excessBelow;
    }
    return Double.NaN;
  }

  private boolean inPercent(String key) {
    return given.formula(key).text().contains("%");
  }

  /** Slips that still make a distribution. */
  List<Warning> warnings() {
    double cov = given.get("cov", 0);
    if (cov >= 2) {
      String number = Numbers.format(cov);
      return List.of(
          Warning.Key.SPREAD_IN_DOUBT.of(
              "cov is %s, which is %s. If %s %% is meant, write the %% sign.",
              number, Numbers.percent(cov), number));
    }
    if (cov > 0 && given.get("mean", 1) == 0 && given.formula("mean").names().isEmpty()) {
      return List.of(
          Warning.Key.SPREAD_IN_DOUBT.of(
              "a cov of a mean of 0 is no spread, so it is the constant 0. Give sd instead."));
    }
    if (given.has("sd")
        && given.has("mean")
        && given.get("mean") != 1
        && given.get("mean") != 0
        && inPercent("sd")
        && !inPercent("mean")) {
      return List.of(
          Warning.Key.SPREAD_IN_DOUBT.of(
              "sd is taken as the plain number %s, not as a share of the mean. For that, write cov.",
              Numbers.format(given.get("sd"))));
    }
    return List.of();
  }
}
