package org.betashear.study.variable;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.betashear.input.Node;
import org.betashear.probability.Constant;
import org.betashear.probability.Distribution;
import org.betashear.probability.Frechet;
import org.betashear.probability.Gamma;
import org.betashear.probability.Gumbel;
import org.betashear.probability.GumbelMin;
import org.betashear.probability.Lognormal;
import org.betashear.probability.Normal;
import org.betashear.probability.Uniform;
import org.betashear.probability.Weibull;
import org.betashear.statistics.fit.FitFamily;
import org.jspecify.annotations.Nullable;

/** The words of {@code distribution}, with the keys that each takes and what it makes of them. */
enum DistributionFamily {
  NORMAL(Support.SLIDING, "", "", FitFamily.NORMAL),
  LOGNORMAL(Support.POSITIVE, "mu_ln", "sigma_ln", FitFamily.LOGNORMAL),
  WEIBULL(Support.POSITIVE, "scale", "shape", FitFamily.WEIBULL),
  GUMBEL(Support.SLIDING, "location", "scale", FitFamily.GUMBEL),
  GUMBEL_MIN(Support.SLIDING, "location", "scale", FitFamily.GUMBEL_MIN),
  FRECHET(Support.POSITIVE, "scale", "shape", FitFamily.FRECHET),
  GAMMA(Support.POSITIVE, "scale", "shape", FitFamily.GAMMA),
  EXPONENTIAL(Support.POSITIVE, "", "", FitFamily.EXPONENTIAL),
  UNIFORM(Support.SLIDING, "", "", null),
  BETA(Support.BOUNDED, "", "", null),
  TRIANGULAR(Support.BOUNDED, "", "", null),
  GEV(Support.SLIDING, "location", "scale", null),
  GAUSS_WEIBULL(Support.POSITIVE, "", "", null);

  private enum Support {
    /** Above 0, or above a {@code shift}. */
    POSITIVE,
    /** A change of the mean alone moves it without changing its form. */
    SLIDING,
    BOUNDED
  }

  private final Support support;
  private final String ownCentre;
  private final String ownSpread;
  private final @Nullable FitFamily fitted;

  DistributionFamily(
      Support support, String ownCentre, String ownSpread, @Nullable FitFamily fitted) {
    this.support = support;
    this.ownCentre = ownCentre;
    this.ownSpread = ownSpread;
    this.fitted = fitted;
  }

  static List<String> ids() {
    return Arrays.stream(values()).map(DistributionFamily::id).toList();
  }

  static DistributionFamily of(Node word) {
    return word.choice(values(), DistributionFamily::id);
  }

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** How it is fitted to results; empty if it cannot be. */
  Optional<FitFamily> fitted() {
    return Optional.ofNullable(fitted);
  }

  /** The family's own key in place of {@code mean}, or empty. */
  String ownCentre() {
    return ownCentre;
  }

  /** The family's own key in place of {@code sd}, or empty. */
  String ownSpread() {
    return ownSpread;
  }

  boolean isPositive() {
    return support == Support.POSITIVE;
  }

  boolean slides() {
    return support == Support.SLIDING;
  }

  /** The keys that give its form, beside its centre and its spread. */
  List<String> formKeys() {
    return switch (this) {
      case UNIFORM, BETA -> List.of("min", "max");
      case TRIANGULAR -> List.of("min", "mode", "max");
      case GEV -> List.of("shape");
      case GAUSS_WEIBULL -> List.of("shape", "graft");
      default -> List.of();
    };
  }

  /** Whether its tail has a {@code shape} that its spread does not fix. */
  boolean needsShape() {
    return formKeys().contains("shape");
  }

  boolean hasPredictiveForm() {
    return this == NORMAL || this == LOGNORMAL;
  }

  /** The ways to state it, for a message. */
  String usage() {
    return switch (this) {
      case EXPONENTIAL -> "mean alone";
      case UNIFORM -> "min and max; or mean, and sd or cov";
      case BETA -> "mean, sd or cov, min and max";
      case TRIANGULAR -> "min, mode and max";
      case GEV -> "shape, with location and scale, or with mean, and sd or cov";
      case GAUSS_WEIBULL -> "mean, sd or cov, and shape, the Weibull modulus of its tail";
      default ->
          ownSpread.isEmpty()
              ? "mean, and sd or cov"
              : "mean, and sd, cov or " + ownSpread + "; or " + ownCentre + " and " + ownSpread;
    };
  }

  /** Before any shift, for a family with no {@link #formKeys} but a uniform's. */
  Distribution ofMoments(double mean, double sd) {
    return switch (this) {
      case NORMAL -> new Normal(mean, sd);
      case LOGNORMAL -> Lognormal.ofMoments(mean, sd);
      case WEIBULL -> Weibull.ofMoments(mean, sd);
      case GUMBEL -> Gumbel.ofMoments(mean, sd);
      case GUMBEL_MIN -> GumbelMin.ofMoments(mean, sd);
      case FRECHET -> Frechet.ofMoments(mean, sd);
      case GAMMA -> Gamma.ofMoments(mean, sd);
      case UNIFORM -> Uniform.ofMoments(mean, sd);
      case EXPONENTIAL, BETA, TRIANGULAR, GEV, GAUSS_WEIBULL ->
          throw new IllegalStateException(id() + " is not set by two moments");
    };
  }

  Distribution ofOwn(double centre, double spread) {
    return switch (this) {
      case LOGNORMAL ->
          spread == 0 ? new Constant(Math.exp(centre)) : new Lognormal(centre, spread);
      case GUMBEL -> spread == 0 ? new Constant(centre) : new Gumbel(centre, spread);
      case GUMBEL_MIN -> spread == 0 ? new Constant(centre) : new GumbelMin(centre, spread);
      case WEIBULL -> centre == 0 ? new Constant(0) : new Weibull(spread, centre);
      case FRECHET -> centre == 0 ? new Constant(0) : new Frechet(spread, centre);
      case GAMMA -> centre == 0 ? new Constant(0) : new Gamma(spread, centre);
      default -> throw new IllegalStateException(id() + " is not set by two parameters of its own");
    };
  }

  Distribution ofMeanAndOwnSpread(double mean, double spread) {
    if (slides()) {
      return ofOwn(mean - ofOwn(0, spread).mean(), spread);
    }
    if (this == LOGNORMAL) {
      return mean == 0 || spread == 0
          ? new Constant(mean)
          : ofOwn(Math.log(mean) - spread * spread / 2, spread);
    }
    return ofOwn(mean / ofOwn(1, spread).mean(), spread);
  }
}
