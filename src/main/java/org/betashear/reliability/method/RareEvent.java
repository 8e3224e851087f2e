package org.betashear.reliability.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.rare.FailureEvent;
import org.betashear.reliability.rare.Proposal;
import org.betashear.units.Numbers;

/**
 * A small probability by two independent routes. Importance sampling about all that a survey found
 * gives pf, and subset simulation checks it; where no mixture fits the region, they change places.
 */
final class RareEvent {
  /** Two estimates disagree when their logarithms are this many standard errors apart. */
  private static final double DISAGREEMENT = 3.5;

  /** The CoV of the longer check that is run when a first one disagrees. */
  private static final double SECOND_CHECK_COV = 0.07;

  private static final long SECOND_CHECK_EVALUATIONS = 2_000_000;

  private final FailureEvent event;
  private final StoppingRule limits;
  private final long seed;
  private final Execution execution;
  private final List<String> steps = new ArrayList<>();
  private long evaluations;

  RareEvent(Problem problem, StoppingRule limits, long seed, Execution execution) {
    this.event = new FailureEvent(problem);
    this.limits = limits;
    this.seed = seed;
    this.execution = execution;
  }

  /** What was done so far. */
  List<String> steps() {
    return steps;
  }

  long evaluations() {
    return evaluations;
  }

  /** Empty if no failure can be found. */
  Optional<Estimate> estimate() {
    if (event.dimension() == 0) {
      return Optional.empty();
    }
    FailureSurvey survey = FailureSurvey.of(event, seed, execution);
    steps.addAll(survey.steps());
    evaluations += survey.evaluations();
    if (survey.sites().isEmpty()) {
      return Optional.empty();
    }
    Proposal proposal = survey.proposal(event, seed, execution);
    steps.add(proposal.step());
    evaluations += proposal.evaluations();
    if (proposal.pf() == 0 && Double.isNaN(survey.scouts().pf())) {
      return Optional.empty();
    }
    Estimate estimate = sample(survey, proposal);
    return Optional.of(
        Auto.withDesignPoints(
            estimate.after(steps).plus(evaluations), event, survey.designPoints()));
  }

  private Estimate sample(FailureSurvey survey, Proposal proposal) {
    Estimate check = survey.scouts();
    if (Double.isNaN(check.pf()) || execution.stopped()) {
      return byImportance(proposal)
          .then("There was no cross-check, because subset simulation reached no failure.");
    }
    if (!proposal.isTrusted()) {
      check = longerCheck(survey);
      if (prefersSubset(proposal, check)) {
        steps.add("No mixture fitted the failure region well, so subset simulation took over.");
        return checked(bySubset(survey), check);
      }
    }
    Estimate estimate = byImportance(proposal);
    if (proposal.isTrusted() && !agree(estimate, check)) {
      check = longerCheck(survey);
    }
    if (agree(estimate, check) || !(check.pf() > estimate.pf()) || execution.stopped()) {
      return checked(estimate, check);
    }
    // Either method errs by missing a region, so the larger estimate is the one to follow.
    steps.addAll(estimate.steps());
    evaluations += estimate.evaluations();
    return checked(bySubset(survey), estimate);
  }

  /** A short run is often off by more than it can tell, so a doubt is settled by a longer one. */
  private Estimate longerCheck(FailureSurvey survey) {
    StoppingRule longer =
        new StoppingRule(Long.MAX_VALUE, SECOND_CHECK_COV, SECOND_CHECK_EVALUATIONS);
    Estimate check = SubsetSimulation.run(event, survey.score(), longer, ~seed, execution);
    evaluations += check.evaluations();
    return Double.isNaN(check.pf()) ? survey.scouts() : check;
  }

  private boolean prefersSubset(Proposal proposal, Estimate check) {
    double cost = (double) check.evaluations() * check.cov() * check.cov();
    double cov = limits.hasTarget() ? limits.cov() : Options.DEFAULT_COV;
    boolean affordable =
        cost / (cov * cov) < Math.min((double) remaining().evaluations(), StoppingRule.CAP);
    // A check far below the trial rounds was led away from a region that the mixture covers.
    return check.pf() > proposal.pf() / 2 && (affordable || cost < proposal.cost());
  }

  private Estimate bySubset(FailureSurvey survey) {
    return SubsetSimulation.run(event, survey.score(), remaining(), seed, execution);
  }

  private Estimate byImportance(Proposal proposal) {
    return ImportanceSampling.sample(event, proposal.mixture(), false, remaining(), seed, execution)
        .warning(ImportanceSampling.doubts(proposal, execution));
  }

  private StoppingRule remaining() {
    return new StoppingRule(limits.samples(), limits.cov(), limits.evaluations() - evaluations);
  }

  private static boolean agree(Estimate estimate, Estimate check) {
    return Math.abs(StrictMath.log(estimate.pf() / check.pf()))
        <= DISAGREEMENT * Math.hypot(estimate.cov(), check.cov());
  }

  private Estimate checked(Estimate estimate, Estimate check) {
    boolean agrees = agree(estimate, check);
    String finding =
        (check.method().equals(SubsetSimulation.ID)
                ? "a separate subset simulation"
                : "importance sampling")
            + " gave "
            + Numbers.rough(check.pf())
            + " with a CoV of "
            + Numbers.rough(check.cov());
    String advice =
        check.pf() < estimate.pf()
            ? ". It has probably missed a failure region, so the larger estimate is reported."
            : ". A failure region may have been missed here, so try another seed, and go by the larger.";
    String step = "As a cross-check, " + finding;
    if (agrees) {
      return estimate.then(step + ", which agrees.");
    }
    Warning warning =
        Warning.Key.ESTIMATES_DISAGREE.of(
            "Two independent estimates of pf disagree: " + finding + advice);
    return estimate
        .suspecting(check.pf())
        .then(step + ", which does not agree.")
        .warning(execution.stopped() ? List.of() : List.of(warning));
  }
}
