package org.betashear.reliability.method;

import java.util.List;
import java.util.function.BiFunction;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Estimate.Sampling;
import org.betashear.reliability.Estimate.TracePoint;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.StreamPurpose;
import org.betashear.statistics.Interval;
import org.betashear.units.Numbers;

/**
 * A probability under a condition, as P(failure and condition) / P(condition). The two are
 * estimated apart, so that either may be rare.
 */
final class ConditionalEstimate {
  // The shares of a target CoV for the two estimates. Their squares add up to less than 1.
  private static final double JOINT_SHARE = 0.9;
  private static final double CONDITION_SHARE = 0.4;

  private ConditionalEstimate() {}

  /** 1 where the problem's condition holds, and else 0. */
  static Expr holds(Problem problem) {
    Expr given = problem.given();
    return given == null ? Expr.ONE : given.apply(Op.IS_DEFINED).and(Expr.ZERO.lessThan(given));
  }

  /** A margin that fails where the problem's condition holds. */
  static Expr event(Problem problem) {
    return holds(problem).select(Expr.of(-1), Expr.ONE);
  }

  /** The problem that fails where this one fails and its condition holds. */
  static Problem joint(Problem problem) {
    return new Problem(
        problem.dimension(),
        holds(problem).select(problem.margin(), Expr.ONE),
        problem.traits(),
        null);
  }

  /** For a method that steers its samples to the failures. A constant margin has none to find. */
  static Estimate steered(
      Problem problem,
      Options options,
      Execution execution,
      BiFunction<Problem, StoppingRule, Estimate> method) {
    return problem.margin().isConstant()
        ? new Auto().estimate(problem, options, execution)
        : estimate(problem, StoppingRule.of(options), options.seed(), execution, method);
  }

  /** Applies a method that knows nothing of conditions. */
  static Estimate estimate(
      Problem problem,
      StoppingRule limits,
      long seed,
      Execution execution,
      BiFunction<Problem, StoppingRule, Estimate> method) {
    if (problem.given() == null) {
      return method.apply(problem, limits);
    }
    Estimate joint = method.apply(joint(problem), limits.tightened(JOINT_SHARE));
    double reached = Double.isNaN(joint.cov()) ? Options.DEFAULT_COV : joint.cov();
    double cov =
        CONDITION_SHARE
            * Math.max(
                limits.hasTarget() ? JOINT_SHARE * limits.cov() : 1e-3, Math.min(reached, 0.05));
    Problem event = Problem.of(problem.dimension(), event(problem));
    long ownSeed = Double.doubleToLongBits(StreamPurpose.CONDITION.of(seed, 0).uniform());
    Estimate condition =
        Auto.unconditional(
            event,
            new StoppingRule(Long.MAX_VALUE, cov, Math.min(StoppingRule.CAP, limits.evaluations())),
            ownSeed,
            execution);
    if (Double.isNaN(condition.pf())) {
      throw new NoAnswerException(
          execution.stopped()
              ? "The run was stopped before any sample met the given condition."
              : "No sample met the given condition, though the search went far into the tails. Check that it can hold.");
    }
    return divide(joint, condition);
  }

  private static Estimate divide(Estimate joint, Estimate condition) {
    Sampling sampled = joint.sampling();
    if (sampled == null) {
      throw new IllegalArgumentException("a condition needs a sampling method");
    }
    double pf = Math.min(1, joint.pf() / condition.pf());
    Interval interval = divide(joint.pf(), sampled.pfInterval(), condition);
    List<TracePoint> trace =
        sampled.trace().stream()
            .map(
                p ->
                    new TracePoint(
                        p.evaluations(),
                        Math.min(1, p.pf() / condition.pf()),
                        divide(p.pf(), p.pfInterval(), condition)))
            .toList();
    Sampling sampling =
        new Sampling(
            interval,
            ReliabilityIndex.beta(interval),
            Math.hypot(joint.cov(), condition.cov()),
            sampled.failures(),
            sampled.undefined(),
            sampled.traitShares(),
            trace);
    String step =
        "That is for failure together with the given condition. It was divided by the condition's own probability, %s (%s, %s)."
            .formatted(
                Numbers.rough(condition.pf()),
                condition.method(),
                Numbers.count(condition.evaluations(), "evaluation"));
    List<Warning> warnings =
        Double.isNaN(pf)
            ? List.of(
                Warning.Key.NO_FAILURE_SEEN.of(
                    "No failure was seen where the given condition holds, so there is only a bound: pf is below %s.",
                    Numbers.rough(interval.upper())))
            : joint.warnings();
    String subject = "For the given condition's own probability: ";
    List<Warning> ofCondition = condition.pf() == 1 ? List.of() : condition.warnings();
    long evaluations = joint.evaluations() + condition.evaluations();
    return Estimate.of(joint.method(), pf, ReliabilityIndex.beta(pf), evaluations, sampling)
        .told(joint.steps(), warnings)
        .suspecting(joint.suspectedPf() / condition.pf())
        .then(step)
        .warning(ofCondition.stream().map(warning -> warning.after(subject)).toList());
  }

  /** Widens each side by the condition's error, in quadrature on the logarithmic scale. */
  private static Interval divide(double pf, Interval interval, Estimate condition) {
    double error = Interval.Z95 * condition.cov();
    if (!(pf > 0)) {
      return new Interval(
          0, Math.min(1, interval.upper() / condition.pf() * StrictMath.exp(error)));
    }
    double below = Math.hypot(StrictMath.log(pf / interval.lower()), error);
    double above = Math.hypot(StrictMath.log(interval.upper() / pf), error);
    double ratio = Math.min(1, pf / condition.pf());
    return new Interval(ratio * StrictMath.exp(-below), Math.min(1, ratio * StrictMath.exp(above)));
  }
}
