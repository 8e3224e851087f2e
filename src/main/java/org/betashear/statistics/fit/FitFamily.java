package org.betashear.statistics.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.betashear.probability.Distribution;
import org.betashear.probability.Frechet;
import org.betashear.probability.Gamma;
import org.betashear.probability.Gumbel;
import org.betashear.probability.GumbelMin;
import org.betashear.probability.Lognormal;
import org.betashear.probability.Normal;
import org.betashear.probability.Weibull;

/** The distributions that can be fitted. */
public enum FitFamily {
  NORMAL,
  LOGNORMAL,
  WEIBULL,
  WEIBULL_3,
  GUMBEL,
  GAMMA,
  GUMBEL_MIN,
  FRECHET,
  EXPONENTIAL;

  /** Those that are fitted unless others are asked for. */
  public static final List<FitFamily> USUAL =
      List.of(NORMAL, LOGNORMAL, WEIBULL, WEIBULL_3, GUMBEL, GAMMA);

  /** Values whose range is a smaller share of their size than this differ only by rounding. */
  private static final double ALIKE = 1e-9;

  /** How a parameter is read from a law. */
  record Reading(String name, boolean hasUnit, ToDoubleFunction<LikelihoodModel> from) {}

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /**
   * The most likely member for some values.
   *
   * @throws CannotFitException if there is none
   */
  public Distribution fit(double... values) {
    return distribution(mostLikely(Observations.of(values)));
  }

  /** The height of a probability on this family's plotting paper; normal paper for the gamma. */
  public double paperHeight(double probability) {
    return standard().valueAt(Math.log1p(-probability));
  }

  /** Whether its paper has a logarithmic axis of values, less any threshold. */
  public boolean hasLogarithmicPaper() {
    return switch (this) {
      case LOGNORMAL, WEIBULL, WEIBULL_3, FRECHET, EXPONENTIAL -> true;
      case NORMAL, GUMBEL, GUMBEL_MIN, GAMMA -> false;
    };
  }

  int parameterCount() {
    return this == EXPONENTIAL ? 1 : this == WEIBULL_3 ? 3 : 2;
  }

  LikelihoodModel mostLikely(Observations sample) {
    requireUsable(sample);
    if (!sample.isDirect()) {
      return IndirectFit.mostLikely(this, sample);
    }
    return switch (this) {
      case NORMAL, GUMBEL, GUMBEL_MIN -> StretchedFit.plain(standard(), sample);
      case LOGNORMAL, WEIBULL, FRECHET -> StretchedFit.logarithmic(standard(), sample, 0);
      case WEIBULL_3 -> new ThresholdProfile(sample).mostLikely();
      case GAMMA -> GammaLaw.mostLikely(sample);
      case EXPONENTIAL -> GammaLaw.exponentialFor(sample);
    };
  }

  List<Reading> readings() {
    ToDoubleFunction<LikelihoodModel> location = law -> ((StretchedLaw) law).location();
    ToDoubleFunction<LikelihoodModel> spread = law -> ((StretchedLaw) law).scale();
    Reading shape = new Reading("shape", false, law -> 1 / spread.applyAsDouble(law));
    Reading scale = new Reading("scale", true, law -> Math.exp(location.applyAsDouble(law)));
    return switch (this) {
      case NORMAL -> List.of(new Reading("mean", true, location), new Reading("sd", true, spread));
      case LOGNORMAL ->
          List.of(new Reading("mu_ln", false, location), new Reading("sigma_ln", false, spread));
      case WEIBULL, FRECHET -> List.of(shape, scale);
      case WEIBULL_3 ->
          List.of(shape, scale, new Reading("shift", true, law -> ((StretchedLaw) law).shift()));
      case GUMBEL, GUMBEL_MIN ->
          List.of(new Reading("location", true, location), new Reading("scale", true, spread));
      case GAMMA ->
          List.of(
              new Reading("shape", false, law -> ((GammaLaw) law).shape()),
              new Reading("scale", true, law -> ((GammaLaw) law).scale()));
      case EXPONENTIAL -> List.of(new Reading("mean", true, law -> ((GammaLaw) law).mean()));
    };
  }

  Distribution distribution(LikelihoodModel law) {
    double[] p = readings().stream().mapToDouble(r -> r.from.applyAsDouble(law)).toArray();
    if (!Arrays.stream(p).allMatch(Double::isFinite)) {
      throw new CannotFitException("its parameters are too large for a number");
    }
    return switch (this) {
      case NORMAL -> new Normal(p[0], p[1]);
      case LOGNORMAL -> new Lognormal(p[0], p[1]);
      case WEIBULL -> new Weibull(p[0], p[1]);
      case WEIBULL_3 -> new Weibull(p[0], p[1]).shifted(p[2]);
      case GUMBEL -> new Gumbel(p[0], p[1]);
      case GAMMA -> new Gamma(p[0], p[1]);
      case GUMBEL_MIN -> new GumbelMin(p[0], p[1]);
      case FRECHET -> new Frechet(p[0], p[1]);
      case EXPONENTIAL -> Weibull.exponential(p[0]);
    };
  }

  private BaseDistribution standard() {
    return switch (this) {
      case NORMAL, LOGNORMAL, GAMMA -> BaseDistribution.NORMAL;
      case WEIBULL, WEIBULL_3, GUMBEL_MIN, EXPONENTIAL -> BaseDistribution.SMALLEST_EXTREME;
      case GUMBEL, FRECHET -> BaseDistribution.LARGEST_EXTREME;
    };
  }

  private void requireUsable(Observations sample) {
    if (sample.failures() == 0) {
      throw new CannotFitException("no specimen failed, so the values are only lower bounds");
    }
    if (sample.size() == 1) {
      throw new CannotFitException("one value has no spread");
    }
    double smallest = sample.smallestFailure();
    if (sample.largest() - smallest <= ALIKE * Math.abs(smallest)) {
      throw new CannotFitException(
          sample.ranges() > 0
              ? "one strength lies in or beside every specimen's range, so no spread shows"
              : sample.isCensored()
                  ? "the failures are identical and no survivor exceeds them, so there is no spread"
                  : "the values are identical, so there is no spread");
    }
    boolean positive = this == GAMMA || (hasLogarithmicPaper() && this != WEIBULL_3);
    if (positive && smallest <= 0) {
      throw CannotFitException.ofSmallestFailure(
          "only positive values can be taken, and there is a "
              + (smallest == 0 ? "zero" : "negative one"));
    }
    if (this == WEIBULL_3 && sample.failures() < 4) {
      throw new CannotFitException("a threshold needs at least four failures");
    }
  }
}
