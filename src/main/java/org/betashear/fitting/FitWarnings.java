package org.betashear.fitting;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.betashear.input.Warning;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.statistics.fit.Observations;
import org.betashear.units.Numbers;

/** The reasons not to take some fits at their word. */
final class FitWarnings {
  private static final int FEW_FAILURES = 10;
  private static final double HEAVY_CENSORING = 0.75;
  private static final double MANY_UNSEEN = 0.05;

  private final Specimens specimens;
  private final Observations sample;
  private final List<Fit> fits;
  private final List<Warning> warnings = new ArrayList<>();

  private FitWarnings(Specimens specimens, List<Fit> fits) {
    this.specimens = specimens;
    this.sample = specimens.sample();
    this.fits = fits;
  }

  static List<Warning> about(Specimens specimens, List<Fit> fits) {
    FitWarnings cautions = new FitWarnings(specimens, fits);
    cautions.evidence();
    cautions.unseen();
    cautions.omissions();
    cautions.agreement();
    cautions.sizes();
    cautions.lowerTail();
    return cautions.warnings;
  }

  private void evidence() {
    int survivors = sample.size() - sample.failures();
    if (survivors >= HEAVY_CENSORING * sample.size()) {
      warnings.add(
          Warning.Key.HEAVILY_CENSORED.of(
              "the sample is heavily censored: %s of %s specimens survived, so the mean and the upper part of each fit are extrapolated. Go by the intervals.",
              Numbers.count(survivors), Numbers.count(sample.size())));
    } else if (sample.failures() < FEW_FAILURES) {
      warnings.add(
          Warning.Key.FEW_RESULTS.of(
              "the fits rest on few failures (%s), and maximum likelihood then understates the spread. Go by the intervals.",
              sample.failures()));
    }
    if (specimens.scatter().filter(scatter -> scatter.p() < 0.05).isPresent()) {
      warnings.add(
          Warning.Key.GROUPS_DIFFER.of(
              "the groups differ, so the values are not independent. The fits hold the scatter both within and"
                  + " between groups, and their intervals, p values and EN 1990 values are too sure."));
    }
  }

  private void unseen() {
    double unseen = fits.get(0).distribution().cdf(sample.threshold());
    if (sample.isTruncated() && unseen > MANY_UNSEEN) {
      warnings.add(
          Warning.Key.TAIL_IN_DOUBT.of(
              "by the %s fit, %s of all specimens lie below --lower and were not seen. The low fractiles are extrapolated from the others.",
              fits.get(0).family().id(), Numbers.percent(unseen)));
    }
  }

  /** What the form of the values does not allow. */
  private void omissions() {
    String open = named(fit -> !fit.hasIntervals());
    if (!open.isEmpty()) {
      warnings.add(
          Warning.Key.TAIL_IN_DOUBT.of(
              "no intervals are given for %s: the values fit almost as well with far weaker and more scattered specimens, without limit. Do not rely on such a fit; test more.",
              open));
    }
    fits.stream()
        .map(fit -> fit.andersonDarling().obstacle())
        .filter(obstacle -> !obstacle.isEmpty())
        .distinct()
        .forEach(
            obstacle ->
                warnings.add(
                    Warning.Key.NOT_TESTED.of(
                        "the goodness of fit is not tested for %s: %s.",
                        named(fit -> fit.andersonDarling().obstacle().equals(obstacle)),
                        obstacle)));
  }

  private void agreement() {
    if (!fits.get(0).andersonDarling().rejects()) {
      return;
    }
    boolean all = fits.stream().allMatch(fit -> fit.andersonDarling().rejects());
    warnings.add(
        Warning.Key.POOR_FIT.of(
            "the Anderson–Darling test rejects "
                + (all && fits.size() > 1 ? "every distribution" : fits.get(0).family().id())
                + " at the 5 % level. Look at the probability plots (--out) for an outlier or a mixture of populations."
                + (sample.hasUnevenTies()
                    ? " Many values are repeated, and coarse rounding alone can fail this test."
                    : "")));
  }

  private void sizes() {
    if (specimens.smallestVolume().isEmpty()) {
      return;
    }
    if (fits.stream().allMatch(fit -> fit.weakestLink().isEmpty())) {
      warnings.add(
          Warning.Key.LINK_IN_DOUBT.of(
              "the weakest-link law is assumed and not tested: "
                  + (sample.isPooled()
                      ? "there are too few failures that differ."
                      : "the specimens are of one size.")));
    }
    String rejected = named(Fit::poolsWrongly);
    if (!rejected.isEmpty()) {
      warnings.add(
          Warning.Key.LINK_IN_DOUBT.of(
              "the specimens do not follow the weakest-link law (p < 0.05) with %s. Do not scale by such a fit; fit each size by itself with --where.",
              rejected));
    }
  }

  private void lowerTail() {
    if (sample.smallestFailure() <= 0) {
      return;
    }
    if (!named(fit -> fit.shift() < 0).isEmpty()) {
      warnings.add(
          Warning.Key.TAIL_IN_DOUBT.of(
              "weibull-3 has a threshold below 0, which is no lower bound of a positive quantity. It only shapes the curve."));
    }
    if (!named(fit -> fit.family() == FitFamily.WEIBULL_3 && fit.parameters().get(0).value() <= 2)
        .isEmpty()) {
      warnings.add(
          Warning.Key.TAIL_IN_DOUBT.of(
              "weibull-3 has a shape of 2 or less. Its threshold then hangs on the smallest values, and its intervals are rough."));
    }
    if (!named(fit -> fit.annexD().design() <= 0).isEmpty()) {
      warnings.add(
          Warning.Key.TAIL_IN_DOUBT.of(
              "the normal design value is not above 0: the values are too few or too scattered for it. Use the lognormal one."));
    }
  }

  private String named(Predicate<Fit> which) {
    return fits.stream()
        .filter(which)
        .map(fit -> fit.family().id())
        .collect(Collectors.joining(", "));
  }
}
