package org.betashear.reliability.life;

import java.util.ArrayList;
import java.util.List;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.sampling.MonteCarlo;
import org.betashear.statistics.Interval;
import org.betashear.units.Numbers;

/** Samples lives until pf, and each year's β if that is wanted, are known well enough. */
public final class LifeSampler {
  /** Half the width of each year's 95 % interval of β. */
  public static final double YEARLY_ERROR = 0.02;

  private static final int FIRST_BATCHES = 16;
  private static final int LARGEST_ROUND = 128;

  /** What a run with no setting may take, so that it always ends soon. */
  private static final long DEFAULT_CAP = 200_000_000;

  private static final long BOUND_SAMPLES = 1 << 18;

  private final LifePrograms programs;
  private final Options options;
  private final boolean everyYear;
  private final Execution execution;
  private final LifeSums sums;
  private final long perLife;
  private final double cov;

  private LifeSampler(
      LifeProblem problem, Options options, boolean everyYear, Execution execution) {
    this.options = options;
    this.everyYear = everyYear;
    this.execution = execution;
    programs = new LifePrograms(problem, everyYear ? problem.wholeWindows() : problem.years());
    sums = new LifeSums(programs);
    perLife = 2L * programs.horizon + problem.pastYears();
    cov =
        options.targetCov() != null
            ? options.targetCov()
            : options.samples() == null ? Options.DEFAULT_COV : 0;
  }

  /**
   * The chance of failing in any year. Plain sampling and subset simulation follow every year
   * plainly.
   */
  public static Estimate total(
      Method method, LifeProblem problem, Options options, Execution execution) {
    return simulates(method)
        ? method.estimate(problem.yearByYear(), options, execution)
        : new LifeSampler(problem, options, false, execution).run();
  }

  /** The same with each year, which no counting of failures could give. */
  public static Life years(
      Method method, LifeProblem problem, Options options, Execution execution) {
    boolean apart = simulates(method);
    LifeSampler sampler =
        new LifeSampler(
            problem,
            apart ? new Options(options.seed(), null, null) : options,
            true,
            apart ? execution.aside() : execution);
    Estimate steered = sampler.run();
    return new Life(
        apart
            ? total(method, problem, options, execution)
                .then("The single years were found apart from that, by importance sampling.")
                .warning(
                    steered.warnings().stream()
                        .filter(warning -> warning.key() == Warning.Key.TARGET_COV_MISSED)
                        .toList())
            : steered,
        sampler.sums.years());
  }

  private static boolean simulates(Method method) {
    return method.nature().drawsPlainSamples() || method.id().equals("subset");
  }

  private Estimate run() {
    LifeProposal proposal =
        LifeProposal.tuned(programs, everyYear, options.seed(), execution.aside());
    long most =
        options.samples() != null
            ? options.samples()
            : (options.targetCov() == null ? DEFAULT_CAP : StoppingRule.CAP) / perLife;
    long expected = (long) FIRST_BATCHES * LifeWalk.ROWS;
    do {
      long first = sums.lives / LifeWalk.ROWS;
      int batches =
          (int)
              Math.max(
                  1,
                  Math.min(
                      LARGEST_ROUND,
                      (Math.min(most, expected) - sums.lives + LifeWalk.ROWS - 1) / LifeWalk.ROWS));
      execution
          .map(
              batches,
              batch ->
                  new LifeWalk(
                          programs,
                          proposal.mixture(),
                          proposal.tilts(),
                          StreamPurpose.LIVES.of(options.seed(), first + batch),
                          false,
                          execution)
                      .sums)
          .forEach(sums::add);
      expected = (long) Math.min(4.0 * sums.lives, 1.05 * sums.lives * shortfall() * shortfall());
      execution.progress(sums.lives, Math.max(sums.lives, Math.min(most, expected)));
    } while (sums.total().failures() > 0
        && shortfall() > 1
        && sums.lives < most
        && !execution.stopped());
    if (sums.total().isEmpty()) {
      throw new NoAnswerException(
          execution.stopped()
              ? "The run was stopped before any sample met the conditions."
              : "No sampled structure met the conditions: its past, its measurements and any given one. Check that they can hold together.");
    }
    return sums.total().failures() == 0
        ? bound()
        : estimate().plus(proposal.evaluations() * perLife);
  }

  private double shortfall() {
    double ofTotal = cov == 0 ? Double.POSITIVE_INFINITY : sums.total().cov() / allowedCov();
    // A rougher pf than the default's is asked for rougher years too.
    return Math.max(ofTotal, everyYear ? sums.widestError() / allowedError() : 0);
  }

  /** With no setting, a figure beside the main one needs no more than its β to ±0.02. */
  private double allowedCov() {
    return everyYear || options.targetCov() != null
        ? cov
        : Math.max(cov, YEARLY_ERROR / 2 * ReliabilityIndex.beta(sums.total().pf()));
  }

  private double allowedError() {
    return YEARLY_ERROR * Math.max(1, cov / Options.DEFAULT_COV);
  }

  private Estimate bound() {
    return MonteCarlo.estimate(
            programs.problem.yearByYear(),
            new Options(options.seed(), BOUND_SAMPLES, null),
            execution.aside())
        .after(
            List.of(
                "A search of the years found no failure, so the lives were simulated plainly."));
  }

  private Estimate estimate() {
    Odds total = sums.total();
    Interval interval = total.interval();
    List<Warning> warnings = new ArrayList<>();
    String lives = Numbers.count(sums.lives) + " lives";
    if (execution.stopped()) {
      warnings.add(
          Warning.Key.STOPPED.of(
              "The run was stopped after %s, so pf and the years are less precise than asked.",
              lives));
    } else if (total.cov() > (cov == 0 ? 0.3 : allowedCov())
        || (everyYear && sums.widestError() > allowedError())) {
      warnings.add(
          Warning.Key.TARGET_COV_MISSED.of(
              "Sampling reached its limit after %s, with a CoV of %s%s. Set samples higher.",
              lives,
              Numbers.rough(total.cov()),
              everyYear
                  ? ", and some year's β known only to " + Numbers.rough(sums.widestError())
                  : ""));
    }
    if (total.pf() == 1) {
      warnings.add(
          Warning.Key.ALL_FAILED.of(
              "None of %s lasted, so pf is 1 and β has only a bound.", lives));
    }
    if (sums.undefined > 0) {
      warnings.add(
          Warning.Key.UNDEFINED_SAMPLES.of(
              "The limit state is undefined in some year of %s sampled lives, as with the root of a negative time. They count as failures.",
              Numbers.count(sums.undefined)));
    }
    Estimate.Sampling sampling =
        new Estimate.Sampling(
            interval,
            ReliabilityIndex.beta(interval),
            total.cov(),
            sums.total().failures(),
            sums.undefined,
            List.of(),
            List.of());
    return Estimate.of(
            "importance",
            total.pf(),
            ReliabilityIndex.beta(total.pf()),
            sums.lives * perLife,
            sampling)
        .told(
            List.of(
                "Importance sampling followed %s through %s%s, about the failures that a search of single years had found. Each renewal was also tried under a load that was led to failure."
                    .formatted(
                        lives,
                        Numbers.count(programs.problem.years(), "year"),
                        programs.problem.pastYears() > 0
                            ? " and the " + programs.problem.pastYears() + " that they had survived"
                            : "")),
            List.copyOf(warnings));
  }
}
