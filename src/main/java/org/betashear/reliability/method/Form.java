package org.betashear.reliability.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.rare.SpotCheck;
import org.betashear.reliability.search.DesignPointSearch.Solution;
import org.betashear.reliability.search.DesignPoints;
import org.betashear.units.Numbers;

/** The first-order method: pf is the probability beyond the tangent plane at the design point. */
final class Form implements Method {
  static final String ID = "form";

  /** A further design point is worth a warning from this share of the first one's probability. */
  static final double NOTABLE = 1e-3;

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Nature nature() {
    return Nature.APPROXIMATION;
  }

  @Override
  public Optional<String> refusal(Problem problem) {
    return problem.given() == null
        ? Optional.empty()
        : Optional.of(
            "FORM and SORM cannot allow for a given condition or a measurement, which cuts a corner out of the failure region."
                + " Use method auto, or any other sampling method.");
  }

  @Override
  public Estimate estimate(Problem problem, Options options, Execution execution) {
    refusal(problem)
        .ifPresent(
            reason -> {
              throw new NoAnswerException(reason);
            });
    if (problem.margin().isConstant()) {
      return certain(problem);
    }
    DesignPoints found = search(problem, execution);
    return SpotCheck.of(describe(found), problem, found);
  }

  static DesignPoints search(Problem problem, Execution execution) {
    DesignPoints found =
        DesignPoints.of(problem.margin(), problem.dimension(), List.of(), execution);
    if (found.points().isEmpty()) {
      throw new NoAnswerException(
          "FORM did not converge: no search reached a design point, in "
              + Numbers.count(found.evaluations(), "evaluation")
              + ". Either the limit state never changes sign, so that failure is impossible or certain,"
              + " or it jumps, is undefined or turns straight back where it does. Use method auto, which needs no design point.");
    }
    return found;
  }

  static Estimate describe(DesignPoints found) {
    double beta = found.points().get(0).beta();
    return Estimate.of(ID, ReliabilityIndex.pf(beta), beta, found.evaluations(), null)
        .with(found.points().stream().map(Solution::toDesignPoint).toList())
        .told(List.of(step(found)), warnings(found))
        .suspecting(found.missedNearer() ? 1 : Double.NaN);
  }

  static String step(DesignPoints found) {
    String outcome =
        found.points().isEmpty()
            ? "no design point"
            : Numbers.count(found.points().size(), "design point")
                + (found.points().size() == 1 ? ", at beta " : ", the nearest at beta ")
                + Numbers.fixed(found.points().get(0).beta(), 2);
    return "FORM searched from several starts with %s and found %s."
        .formatted(Numbers.count(found.evaluations(), "evaluation"), outcome);
  }

  private static List<Warning> warnings(DesignPoints found) {
    List<Warning> warnings = new ArrayList<>();
    List<Solution> notable = found.within(NOTABLE);
    if (notable.size() > 1) {
      double sum = Math.min(1, notable.stream().mapToDouble(DesignPoints::tail).sum());
      warnings.add(
          Warning.Key.SECOND_DESIGN_POINT.of(
              "There is a second design point, at beta %s%s. This result counts only the nearest; with the rest, pf may be about %s. Use method auto or importance.",
              Numbers.fixed(notable.get(1).beta(), 2),
              notable.size() > 2 ? ", and " + Numbers.count(notable.size() - 2) + " more" : "",
              Numbers.rough(notable.get(0).beta() < 0 ? 1 - sum : sum)));
    }
    if (found.points().get(0).onKink()) {
      warnings.add(
          Warning.Key.NOT_SMOOTH.of(
              "The design point lies on a kink of the limit state, where a plane is a poor fit and %s pf. Use method auto or importance.",
              found.points().get(0).beta() < 0 ? "understates" : "overstates"));
    }
    if (found.missedNearer()) {
      warnings.add(
          Warning.Key.NEARER_FAILURE.of(
              "The limit state changes sign, or is undefined, nearer than the design point that was found,"
                  + " so this beta is not the smallest. Use method auto."));
    }
    return List.copyOf(warnings);
  }

  private static Estimate certain(Problem problem) {
    double pf = problem.margin().value() > 0 ? 0 : 1;
    String text = "Nothing in the limit state is random, so it %s fails and beta has no value.";
    return Estimate.of(ID, pf, ReliabilityIndex.beta(pf), 1, null)
        .then("The limit state is a constant, so there was nothing to search for.")
        .warning(List.of(Warning.Key.NOTHING_RANDOM.of(text, pf == 0 ? "never" : "always")));
  }
}
