package org.betashear.statistics.fit;

import java.util.List;
import java.util.Optional;
import org.betashear.probability.Distribution;
import org.betashear.statistics.Interval;
import org.betashear.statistics.fit.ProbabilityPlot.Fractile;

/**
 * The most likely member of a family, with what is known of how well it fits. With several sizes it
 * describes the smallest.
 *
 * @param p0001 the 1e-4 fractile, near which a strength's design point lies
 */
public record Fit(
    FitFamily family,
    List<Parameter> parameters,
    Distribution distribution,
    double logLikelihood,
    Fractile p05,
    Fractile p0001,
    AnnexD annexD,
    AndersonDarling andersonDarling,
    Optional<WeakestLinkTest> weakestLink,
    ProbabilityPlot plot) {

  /** A parameter by its name in a study, and whether it has the values' unit. */
  public record Parameter(String name, boolean hasUnit, double value, Interval interval) {}

  /**
   * Fits a family.
   *
   * @param seed of the bootstrap
   * @throws CannotFitException if the sample gives the family no best member
   */
  public static Fit of(FitFamily family, Observations sample, long seed) {
    LikelihoodModel law = family.mostLikely(sample);
    LikelihoodRegion region = LikelihoodRegion.around(family, law, sample);
    return new Fit(
        family,
        family.readings().stream().map(r -> parameter(r, law, region, sample)).toList(),
        family.distribution(law),
        law.lnLikelihood(sample),
        ProbabilityPlot.fractile(law, region, 0.05),
        ProbabilityPlot.fractile(law, region, 1e-4),
        AnnexD.of(family, sample),
        AndersonDarling.of(family, law, sample, seed),
        WeakestLinkTest.of(family, law, sample),
        ProbabilityPlot.of(law, region, sample));
  }

  /** Whether it pools sizes that do not follow the weakest-link law. */
  public boolean poolsWrongly() {
    return weakestLink.filter(test -> !test.holds()).isPresent();
  }

  /**
   * False where the sample bounds the parameters on one side only, so that no interval is given.
   */
  public boolean hasIntervals() {
    return !Double.isNaN(p05.interval().lower());
  }

  public double aic() {
    return 2 * (parameters.size() - logLikelihood);
  }

  /** The threshold, or 0 for a family that has none. */
  public double shift() {
    return family == FitFamily.WEIBULL_3 ? parameters.get(2).value() : 0;
  }

  private static Parameter parameter(
      FitFamily.Reading reading,
      LikelihoodModel law,
      LikelihoodRegion region,
      Observations sample) {
    Interval traced = region.of(reading.from());
    double lower = traced.lower();
    double upper = traced.upper();
    // Where a threshold's region is open, its outline ends only because the search does.
    if (reading.name().equals("shift")) {
      lower = region.hasNoLowestThreshold() ? Double.NEGATIVE_INFINITY : lower;
      upper = region.reachesSmallestValue() ? sample.smallestFailure() : upper;
    } else {
      lower = region.reachesSmallestValue() ? 0 : lower;
      upper = region.hasNoLowestThreshold() ? Double.POSITIVE_INFINITY : upper;
    }
    return new Parameter(
        reading.name(),
        reading.hasUnit(),
        reading.from().applyAsDouble(law),
        new Interval(lower, upper));
  }
}
