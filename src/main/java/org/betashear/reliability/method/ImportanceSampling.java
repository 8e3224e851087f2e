package org.betashear.reliability.method;

import java.util.ArrayList;
import java.util.List;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.rare.FailureEvent;
import org.betashear.reliability.rare.Gaussian;
import org.betashear.reliability.rare.Mixture;
import org.betashear.reliability.rare.Proposal;
import org.betashear.reliability.rare.WeightedDraw;
import org.betashear.reliability.sampling.Batches;
import org.betashear.reliability.search.DesignPoints;
import org.betashear.units.Numbers;

/** Samples where the failures are, and weighs each by how much likelier that made it. */
public final class ImportanceSampling implements Method {
  static final String ID = "importance";

  private static final int LEAST_BATCHES = 8;

  /** From this pf up, the true density is as good a proposal as any. */
  private static final double COMMON = 0.3;

  ImportanceSampling() {}

  /**
   * Exactly so many samples, from unit normals at the centres in equal shares. A seed always gives
   * the same offsets from the centres, so estimates for like problems share most of their error.
   *
   * @param centres points in the problem's inputs, such as design points
   */
  public static Estimate about(
      Problem problem, List<double[]> centres, long samples, long seed, Execution execution) {
    if (centres.isEmpty() || samples < 1) {
      throw new IllegalArgumentException("importance sampling needs a centre and a sample");
    }
    return ConditionalEstimate.estimate(
        problem,
        StoppingRule.exactly(samples),
        seed,
        execution,
        (joint, limits) -> {
          FailureEvent event = new FailureEvent(joint);
          return sample(
              event,
              Mixture.about(centres.stream().map(event::shorten).toList()),
              false,
              limits,
              seed,
              execution);
        });
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Nature nature() {
    return Nature.STEERED;
  }

  @Override
  public Estimate estimate(Problem problem, Options options, Execution execution) {
    return ConditionalEstimate.steered(
        problem,
        options,
        execution,
        (joint, limits) ->
            estimate(
                new FailureEvent(joint),
                problem.given() != null,
                limits,
                options.seed(),
                execution));
  }

  /** Outside a condition the margin is flat, so FORM's starts can miss a whole way of failing. */
  private static Estimate estimate(
      FailureEvent event,
      boolean conditional,
      StoppingRule limits,
      long seed,
      Execution execution) {
    DesignPoints points = event.designPoints(List.of(), execution);
    List<Gaussian> sites = FailureSurvey.sitesAt(points);
    List<String> steps = new ArrayList<>(List.of(Form.step(points)));
    long evaluations = points.evaluations();
    Proposal proposal =
        sites.isEmpty() || conditional ? null : Proposal.tune(event, sites, seed, execution);
    if (proposal == null
        || !proposal.isTrusted()
        || points.missedNearer()
        || event.isUndefinedAt(ReliabilityIndex.beta(FailureEvent.NOTABLE_SHARE * proposal.pf()))) {
      FailureSurvey survey = FailureSurvey.of(event, seed, execution);
      if (survey.sites().isEmpty()) {
        throw new NoAnswerException(
            "Importance sampling found neither a design point nor a failure to sample about. Failure may be impossible."
                + " Use method auto, which then gives a bound.");
      }
      steps.add("That was not enough to sample about.");
      steps.addAll(survey.steps());
      points = survey.designPoints();
      evaluations += survey.evaluations() + (proposal == null ? 0 : proposal.evaluations());
      proposal = survey.proposal(event, seed, execution);
    }
    boolean common = proposal.pf() > COMMON;
    steps.add(
        common
            ? "Failure is common, so the samples were drawn about the origin."
            : proposal.step());
    Mixture mixture =
        common ? Mixture.about(List.of(new double[event.dimension()])) : proposal.mixture();
    return sample(event, mixture, common, limits, seed, execution)
        .with(event.lengthen(points.points()))
        .plus(evaluations + proposal.evaluations())
        .after(steps)
        .warning(doubts(proposal, execution));
  }

  static List<Warning> doubts(Proposal proposal, Execution execution) {
    return proposal.isTrusted() || execution.stopped()
        ? List.of()
        : List.of(
            Warning.Key.POOR_FIT.of(
                "Importance sampling fits this failure region poorly, so pf may be too low and its interval too narrow. Compare it with method subset."));
  }

  /** The estimate from fresh samples of a mixture; {@code plain} if that is the true density. */
  static Estimate sample(
      FailureEvent event,
      Mixture mixture,
      boolean plain,
      StoppingRule limits,
      long seed,
      Execution execution) {
    Batches.Plan plan =
        new Batches.Plan(
            WeightedDraw.SIZE, LEAST_BATCHES, StrictMath.exp(mixture.logUnit()), plain);
    Batches batches =
        new Batches(plan, limits, event.traits())
            .run(
                (index, size) ->
                    new WeightedDraw(event, mixture, false, execution)
                        .draw(size, StreamPurpose.IMPORTANCE.of(seed, index))
                        .batch(),
                false,
                execution);
    return batches.estimate(
        ID,
        "Importance sampling saw "
            + Numbers.count(batches.failures(), "failure")
            + " in "
            + Numbers.count(batches.samples(), "fresh sample"));
  }
}
