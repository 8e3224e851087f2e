package org.betashear.study.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.betashear.input.Warning;
import org.betashear.probability.Brent;
import org.betashear.probability.Constant;
import org.betashear.probability.Distribution;
import org.betashear.probability.Lognormal;
import org.betashear.probability.Normal;
import org.betashear.probability.Tail;
import org.betashear.statistics.NormalKnowledge;
import org.betashear.units.Numbers;

/** The distribution that results give when the entry states their spread, as in EN 1990 D7. */
final class KnownSpread {
  private static final int GRID = 64;

  /** Results that would scatter so widely less often than this speak against the spread. */
  private static final double UNLIKELY = 0.01;

  private final DistributionFamily family;
  private final Parameters given;
  private final StatedParent stated;
  private final double shift;
  private final double[] values;
  private final double mean;

  /** The values, and the distributions that it gives, are less any shift. */
  KnownSpread(DistributionFamily family, Parameters given, double[] values) {
    this.family = family;
    this.given = given;
    this.values = values;
    stated = new StatedParent(family, given);
    shift = given.get("shift", 0);
    mean = NormalKnowledge.of(values).mean();
    stated.checkSigns();
    stated.checkMoments();
    if (withMean(mean) instanceof Constant) {
      throw given.fault(
          key(family, given).orElseThrow(),
          "which leaves the results no spread. Give one above 0, or remove it.");
    }
  }

  /** The key by which an entry states its spread, if it does. */
  static Optional<String> key(DistributionFamily family, Parameters given) {
    return Stream.of("sd", "cov", family.ownSpread()).filter(given::has).findFirst();
  }

  /** Of one more result, for a normal or a lognormal: only its centre is in doubt. */
  Distribution predictive() {
    double scale = Math.sqrt(1 + 1.0 / values.length);
    return withMean(mean) instanceof Lognormal law
        ? new Lognormal(scatter().mean(), scale * law.sigmaLn())
        : new Normal(mean, scale * stated.sd(mean));
  }

  Distribution mostLikely() {
    double least = Arrays.stream(values).min().orElseThrow();
    double most = Arrays.stream(values).max().orElseThrow();
    double width = width(withMean(mean));
    double from = family.isPositive() ? Math.log(least) - 3 : least - 20 * width;
    double to = family.isPositive() ? Math.log(most) + 5 : most + 20 * width;
    DoubleFunction<Distribution> law =
        step -> {
          double centre = from + (to - from) * step / GRID;
          return withMean(family.isPositive() ? Math.exp(centre) : centre);
        };
    DoubleUnaryOperator height = step -> lnLikelihood(law.apply(step), 1e-3 * width);
    int best =
        IntStream.rangeClosed(0, GRID)
            .boxed()
            .max(Comparator.comparingDouble((Integer step) -> height.applyAsDouble(step)))
            .orElseThrow();
    double peak = best + Brent.maximum(step -> height.applyAsDouble(best + step), -1, 1);
    if (best == 0 || best == GRID || height.applyAsDouble(peak) == -Double.MAX_VALUE) {
      throw given.fault(
          key(family, given).orElseThrow(),
          "but no " + family.id() + " with that spread could give these results. Check both.");
    }
    return law.apply(peak);
  }

  /** Of the stated numbers, and of results that scatter more than they allow. */
  List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(stated.warnings());
    Distribution law = withMean(mean);
    NormalKnowledge found = scatter();
    double ratio =
        found.sd() / (law instanceof Lognormal logarithmic ? logarithmic.sigmaLn() : law.sd());
    if (ratio > 1
        && ChiSquaredDistribution.of(found.dof()).survivalProbability(found.dof() * ratio * ratio)
            < UNLIKELY) {
      warnings.add(
          Warning.Key.SPREAD_IN_DOUBT.of(
              "its results scatter %s times as widely as the stated %s, which is more than chance explains. Remove that to take their own spread.",
              Numbers.format(ratio, 2), key(family, given).orElseThrow()));
    }
    return warnings;
  }

  private NormalKnowledge scatter() {
    return NormalKnowledge.of(
        family == DistributionFamily.LOGNORMAL
            ? Arrays.stream(values).map(Math::log).toArray()
            : values);
  }

  private Distribution withMean(double centre) {
    return stated.withMean(centre + shift).shifted(-shift);
  }

  private static double width(Distribution law) {
    return law.fromStandardNormal(0.5) - law.fromStandardNormal(-0.5);
  }

  /** A distribution has no density, so this takes the chance of a narrow band about each value. */
  private double lnLikelihood(Distribution law, double band) {
    double sum = 0;
    for (double x : values) {
      double half = family.isPositive() ? Math.min(band, 1e-3 * x) : band;
      boolean low = law.cdf(x) < 0.5;
      double whole = low ? law.lnCdf(x + half) : law.lnSurvival(x - half);
      double beyond = low ? law.lnCdf(x - half) : law.lnSurvival(x + half);
      sum += whole + Tail.complement(beyond - whole);
    }
    return sum > -Double.MAX_VALUE ? sum : -Double.MAX_VALUE;
  }
}
