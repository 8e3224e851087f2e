package org.betashear.reliability.method;

import java.util.List;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.rare.FailureEvent;
import org.betashear.reliability.sampling.MonteCarlo;
import org.betashear.reliability.search.DesignPointSearch.Solution;
import org.betashear.reliability.search.DesignPoints;
import org.betashear.units.Numbers;

/**
 * The method that needs no expert. A pilot tells whether plain sampling is cheap enough, since that
 * assumes nothing; if it is not, {@link RareEvent} takes over.
 */
final class Auto implements Method {
  static final String ID = "auto";

  private static final long PILOT = 1 << 15;
  private static final int PILOT_FAILURES = 20;

  /** Plain sampling is taken if it needs no more samples than this. */
  private static final long CHEAP = 1 << 21;

  /** The default takes this many plain samples even if far fewer would do: they cost so little. */
  private static final long AMPLE = 1 << 18;

  /** From this pf up, no other method would save much. */
  private static final double COMMON = 0.02;

  /** The plain samples behind a bound, when no failure can be found. */
  private static final long BOUND_SAMPLES = 1 << 22;

  /** Aiming a little below the default CoV puts an error of 8 % beyond 4.5 standard deviations. */
  private static final double DEFAULT_AIM = 0.875;

  /** FORM's design point describes the failures if its beta is this close to the sampled one. */
  private static final double NEAR = 0.25;

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Nature nature() {
    return Nature.COUNTING_OR_STEERED;
  }

  @Override
  public Method amongLikeSituations(int count) {
    return count > GuidedSampling.MANY ? GuidedSampling.among(count) : this;
  }

  @Override
  public Method besideSections() {
    return new SeriesSampling();
  }

  @Override
  public Estimate estimate(Problem problem, Options options, Execution execution) {
    boolean byDefault = options.samples() == null && options.targetCov() == null;
    StoppingRule limits = StoppingRule.of(options).tightened(byDefault ? DEFAULT_AIM : 1);
    long seed = options.seed();
    Problem joint = ConditionalEstimate.joint(problem);
    Estimate pilot = pilot(joint, seed, execution);
    if (!isPlainEnough(pilot, limits, execution)) {
      return ConditionalEstimate.estimate(
              problem,
              limits,
              seed,
              execution,
              (event, share) -> rare(event, share, seed, execution))
          .after(List.of(step(pilot, "too few for plain sampling")))
          .plus(pilot.evaluations());
    }
    // The pilot's samples are the first of this run, so they are not counted again.
    boolean ample = byDefault && 2 * needed(pilot, limits) < AMPLE;
    Estimate plain =
        plain(problem, ample ? StoppingRule.exactly(AMPLE) : limits, seed, execution)
            .after(List.of(step(pilot, "enough for plain sampling")));
    if (problem.given() != null || execution.stopped() || problem.margin().isConstant()) {
      return plain;
    }
    FailureEvent event = new FailureEvent(Problem.of(problem.dimension(), problem.margin()));
    DesignPoints points = event.designPoints(List.of(), execution);
    return withDesignPoints(plain.then(Form.step(points)), event, points);
  }

  /** Just the probability of an event with no condition. */
  static Estimate unconditional(
      Problem problem, StoppingRule limits, long seed, Execution execution) {
    Execution local = execution.withRounds(SampleScheduler.LOCAL);
    Estimate pilot = pilot(problem, seed, local);
    if (pilot.cov() <= limits.cov()) {
      return pilot;
    }
    return isPlainEnough(pilot, limits, local)
        ? plain(problem, limits, seed, local)
        : rare(problem, limits, seed, local).plus(pilot.evaluations());
  }

  /** Adds the design points if FORM's beta is near the sampled one, and says whether it is. */
  static Estimate withDesignPoints(Estimate estimate, FailureEvent event, DesignPoints points) {
    if (points.points().isEmpty()) {
      return estimate;
    }
    Solution nearest = points.points().get(0);
    boolean near = Math.abs(nearest.beta() - estimate.beta()) <= NEAR && !points.missedNearer();
    String step;
    if (!near) {
      step =
          "FORM's plane does not describe this failure region, so its design point and alpha are left out.";
    } else if (estimate.agreesWith(nearest.beta())) {
      step = "FORM agrees with the sampling, so its design point and alpha are reported.";
    } else {
      step =
          "FORM's pf is %s, off by more than a factor of 2, so its design point and alpha are only a rough guide."
              .formatted(Numbers.rough(ReliabilityIndex.pf(nearest.beta())));
    }
    return estimate.with(near ? event.lengthen(points.within(Form.NOTABLE)) : List.of()).then(step);
  }

  private static Estimate pilot(Problem problem, long seed, Execution execution) {
    return MonteCarlo.estimate(
        Problem.of(problem.dimension(), problem.margin()),
        new Options(seed, PILOT, null),
        execution.aside());
  }

  private static boolean isPlainEnough(Estimate pilot, StoppingRule limits, Execution execution) {
    double needed = needed(pilot, limits);
    long allowed = limits.hasSamples() ? limits.samples() : CHEAP;
    return execution.stopped()
        || pilot.pf() >= COMMON
        || (failures(pilot) >= PILOT_FAILURES && needed <= (double) allowed)
        // A run that is asked for this many samples is a long plain run on purpose.
        || (failures(pilot) > 0 && !limits.hasTarget() && 10 * needed <= (double) allowed);
  }

  /** The plain samples that the target takes; NaN if the pilot saw no failure. */
  private static double needed(Estimate pilot, StoppingRule limits) {
    double cov = limits.hasTarget() ? limits.cov() : Options.DEFAULT_COV;
    return (1 - pilot.pf()) / (pilot.pf() * cov * cov);
  }

  private static Estimate plain(
      Problem problem, StoppingRule limits, long seed, Execution execution) {
    Options options =
        new Options(
            seed,
            limits.hasSamples() ? limits.samples() : null,
            limits.hasTarget() ? limits.cov() : null);
    return MonteCarlo.estimate(problem, options, execution);
  }

  private static Estimate rare(
      Problem problem, StoppingRule limits, long seed, Execution execution) {
    RareEvent search = new RareEvent(problem, limits, seed, execution);
    Estimate found = search.estimate().orElse(null);
    return found != null
        ? found
        : bound(problem, limits, seed, execution).after(search.steps()).plus(search.evaluations());
  }

  private static Estimate bound(
      Problem problem, StoppingRule limits, long seed, Execution execution) {
    Estimate plain =
        plain(
            problem,
            StoppingRule.exactly(limits.hasSamples() ? limits.samples() : BOUND_SAMPLES),
            seed,
            execution);
    Estimate.Sampling sampling = plain.sampling();
    if (sampling == null || sampling.failures() > 0 || execution.stopped()) {
      return plain;
    }
    Warning warning =
        Warning.Key.NO_FAILURE_SEEN.of(
            "No failure was seen, in %s or in a search far into the tails, so failure may be impossible. There is only a bound: pf is below %s.",
            Numbers.count(plain.evaluations(), "plain sample"),
            Numbers.rough(sampling.pfInterval().upper()));
    return plain.told(plain.steps(), List.of(warning));
  }

  private static long failures(Estimate estimate) {
    Estimate.Sampling sampling = estimate.sampling();
    return sampling == null ? 0 : sampling.failures();
  }

  private static String step(Estimate pilot, String verdict) {
    return "A pilot of %s saw %s, %s."
        .formatted(
            Numbers.count(pilot.evaluations(), "plain sample"),
            Numbers.count(failures(pilot), "failure"),
            verdict);
  }
}
