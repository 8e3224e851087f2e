package org.betashear.statistics.fit;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The Anderson–Darling test of a fitted distribution. Its p comes from a parametric bootstrap that
 * fits every simulated sample afresh, so it allows for the fitted parameters, the survivors, the
 * classes and the sizes.
 *
 * @param p NaN if there are too few failures to tell
 * @param simulations the samples behind p, which is therefore at least 1 / (simulations + 1)
 * @param obstacle why the form of the values allows no p, as a clause; else empty
 */
public record AndersonDarling(double statistic, double p, int simulations, String obstacle) {
  private static final int MOST_SIMULATIONS = 1999;
  private static final int FEWEST_SIMULATIONS = 199;
  private static final int FEWEST_USABLE = 40;

  /** The statistic's distribution has settled by this many failures, so a thinner sample serves. */
  private static final int ENOUGH_FAILURES = 200;

  /** Among very many survivors, failures are thinned further, to no fewer than this. */
  private static final int FEWEST_FAILURES = 20;

  private static final int MOST_ROWS = 2000;
  private static final int ROW_BUDGET = 150_000;

  static AndersonDarling of(FitFamily family, LikelihoodModel law, Observations sample, long seed) {
    Optional<Observations> classes = ClassScheme.unrounded(sample);
    if (classes.isEmpty()) {
      return simulate(family, law, sample, seed);
    }
    // Ties alone would fail the test, so p is that of the classes which the values stand for.
    double statistic = statistic(asTabulated(law, sample), sample);
    try {
      AndersonDarling test =
          simulate(family, family.mostLikely(classes.get()), classes.get(), seed);
      return new AndersonDarling(statistic, test.p, test.simulations, test.obstacle);
    } catch (CannotFitException e) {
      return new AndersonDarling(
          statistic, Double.NaN, 0, "the values are rounded too coarsely for it");
    }
  }

  private static AndersonDarling simulate(
      FitFamily family, LikelihoodModel law, Observations sample, long seed) {
    Optional<ClassScheme> scheme = sample.ranges() > 0 ? ClassScheme.of(sample) : Optional.empty();
    if (sample.ranges() > 0 && scheme.isEmpty()) {
      return new AndersonDarling(
          Double.NaN,
          Double.NaN,
          0,
          "the specimens' ranges overlap, or rounded values lie among survivors, so the steps in which they were tested cannot be simulated");
    }
    double statistic = statistic(asTabulated(law, sample), sample);
    if (scheme.isPresent()
        && !sample.isPooled()
        && sample.runCount() <= family.parameterCount() + 1) {
      return new AndersonDarling(
          statistic, Double.NaN, 0, "so few classes can be matched by any distribution");
    }
    Observations design = thinned(sample);
    if (sample.failures() < family.parameterCount() + 2 || design.size() > MOST_ROWS) {
      return new AndersonDarling(statistic, Double.NaN, 0, "");
    }
    boolean slow =
        family == FitFamily.WEIBULL_3 || (family == FitFamily.GAMMA && !sample.isPlain());
    int affordable = ROW_BUDGET / design.size() / (slow ? 10 : sample.isDirect() ? 1 : 4);
    int attempts = Math.max(FEWEST_SIMULATIONS, Math.min(MOST_SIMULATIONS, affordable));
    Resampler resampler = new Resampler(law, design, seed);
    double[] simulated =
        IntStream.range(0, attempts)
            .mapToDouble(
                i ->
                    refitted(
                        family,
                        scheme
                            .map(classes -> classes.recorded(resampler.nextUnstopped()))
                            .orElseGet(resampler::next)))
            .filter(value -> !Double.isNaN(value))
            .toArray();
    if (simulated.length < FEWEST_USABLE) {
      return new AndersonDarling(statistic, Double.NaN, 0, "");
    }
    long asLarge = Arrays.stream(simulated).filter(value -> value >= statistic).count();
    return new AndersonDarling(
        statistic, (asLarge + 1.0) / (simulated.length + 1), simulated.length, "");
  }

  /** Whether the values speak against the distribution at the 5 % level. */
  public boolean rejects() {
    return p < 0.05;
  }

  /** The real sample could be fitted, so it is compared with simulated ones that can. */
  private static double refitted(FitFamily family, Observations sample) {
    try {
      return statistic(asTabulated(family.mostLikely(sample), sample), sample);
    } catch (CannotFitException e) {
      return Double.NaN;
    }
  }

  /** Published tables and other programs test a complete normal sample with the n − 1 spread. */
  private static LikelihoodModel asTabulated(LikelihoodModel law, Observations sample) {
    return law instanceof StretchedLaw fitted
            && fitted.standard() == BaseDistribution.NORMAL
            && sample.isPlain()
        ? law.moved(0, Math.log1p(-1.0 / sample.size()) / 2)
        : law;
  }

  private static Observations thinned(Observations sample) {
    double stride =
        Math.max(
            (double) sample.failures() / ENOUGH_FAILURES,
            Math.min(
                (double) sample.size() / ENOUGH_FAILURES,
                (double) sample.failures() / FEWEST_FAILURES));
    if (stride <= 1) {
      return sample;
    }
    return sample.select(
        IntStream.range(0, (int) (sample.size() / stride))
            .map(i -> (int) ((i + 0.5) * stride))
            .toArray());
  }

  /**
   * n ∫ (Fn − F)² / (F (1 − F)) dF, with Kaplan and Meier's Fn, up to the last value if that is a
   * survivor's. With no survivors it is the usual A². It works in the risk −ln(1 − F), which keeps
   * both tails and is alike for every size.
   */
  static double statistic(LikelihoodModel law, Observations sample) {
    double[] failures = risks(law, sample, false);
    double[] survivors = risks(law, sample, true);
    int n = sample.size();
    int failed = 0;
    double surviving = 1;
    double previous = 0;
    double integral = 0;
    for (int i = 0; i < n; i++) {
      int passed = i - failed;
      boolean fails =
          passed == survivors.length
              || (failed < failures.length && failures[failed] <= survivors[passed]);
      double risk = fails ? failures[failed] : survivors[passed];
      integral += piece(1 - surviving, previous, risk);
      if (fails) {
        surviving *= (n - i - 1.0) / (n - i);
        failed++;
      }
      previous = risk;
    }
    return n * (integral + (surviving == 0 ? piece(1, previous, Double.POSITIVE_INFINITY) : 0));
  }

  /**
   * Among ranges a survivor is one more class. The specimens of a class share its probability
   * evenly.
   */
  private static double[] risks(LikelihoodModel law, Observations sample, boolean ofSurvivors) {
    boolean classes = sample.ranges() > 0;
    double lnSeen = law.lnSeen(sample);
    double[] risks = new double[sample.size()];
    int count = 0;
    for (int run = 0; run < sample.runCount(); run++) {
      int i = sample.runStart(run);
      if ((sample.survived(i) && !classes) == ofSurvivors) {
        double from =
            sample.value(i) == Double.NEGATIVE_INFINITY
                ? 0
                : sample.links(i) * (lnSeen - law.lnSurvival(sample.value(i)));
        double share =
            sample.isExact(i) || !classes
                ? 0
                : -Math.expm1(from + sample.links(i) * (law.lnSurvival(sample.upper(i)) - lnSeen));
        for (int k = 0; k < sample.runLength(run); k++) {
          // A strength that was rounded to the proof load stands where the weakest would be
          // expected.
          double risk =
              sample.upper(i) == sample.threshold()
                  ? (k + 0.5) / sample.size()
                  : from - Math.log1p(-share * (k + 0.5) / sample.runLength(run));
          risks[count++] = Math.max(Double.MIN_NORMAL, Math.min(1e100, risk));
        }
      }
    }
    Arrays.sort(risks, 0, count);
    return Arrays.copyOf(risks, count);
  }

  /** The integral between two risks, over which Fn stays at one level. */
  private static double piece(double level, double from, double to) {
    double lower = -Math.expm1(-from);
    double upper = -Math.expm1(-to);
    return (level == 0 ? 0 : level * level * Math.log(upper / lower))
        + (level == 1 ? 0 : (1 - level) * (1 - level) * (to - from))
        - (upper - lower);
  }
}
