package org.betashear.reliability.method;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.rare.FailureEvent;
import org.betashear.reliability.rare.Mixture;
import org.betashear.reliability.search.DesignPointSearch;
import org.betashear.reliability.search.DesignPoints;

/**
 * The default method for many questions about systems of sections: importance sampling about all of
 * FORM's design points, with no pilot and no tuning. Wherever the two do not bear each other out,
 * {@code auto} takes over.
 */
final class SeriesSampling implements Method {
  /** Below this β plain sampling is as cheap. */
  private static final double LEAST_BETA = 1.5;

  /**
   * A design point with a smaller share of the first one's probability gets no samples of its own.
   */
  private static final double NEGLIGIBLE = 1e-4;

  /**
   * A series system's pf lies between its likeliest part's and the sum; FORM may be this far off
   * each.
   */
  private static final double AGREEMENT = 2.5;

  /** Above this squared CoV of one sample, a few weights carry the sum. */
  private static final double TRUSTED_COST = 40;

  @Override
  public String id() {
    return Auto.ID;
  }

  @Override
  public Nature nature() {
    return Nature.COUNTING_OR_STEERED;
  }

  @Override
  public Estimate estimate(Problem problem, Options options, Execution execution) {
    boolean plain =
        problem.given() == null && options.samples() == null && !problem.margin().isConstant();
    return (plain
            ? sample(new FailureEvent(problem), options, execution)
            : Optional.<Estimate>empty())
        .orElseGet(() -> Methods.AUTO.estimate(problem, options, execution));
  }

  private static Optional<Estimate> sample(
      FailureEvent event, Options options, Execution execution) {
    DesignPoints found = event.designPoints(List.of(), execution);
    if (found.points().isEmpty()
        || found.missedNearer()
        || found.points().get(0).beta() < LEAST_BETA) {
      return Optional.empty();
    }
    List<DesignPointSearch.Solution> points = found.within(NEGLIGIBLE);
    double[] tails = points.stream().mapToDouble(DesignPoints::tail).toArray();
    double sum = Arrays.stream(tails).sum();
    if (!(sum > 0)
        || event.isUndefinedAt(ReliabilityIndex.beta(FailureEvent.NOTABLE_SHARE * sum))) {
      return Optional.empty();
    }
    double cov = Objects.requireNonNullElse(options.targetCov(), Options.DEFAULT_COV);
    StoppingRule limits =
        new StoppingRule(
            Long.MAX_VALUE, cov, (long) Math.min(StoppingRule.CAP, TRUSTED_COST / (cov * cov)));
    Mixture mixture =
        Mixture.widenedAbout(
            points.stream().map(DesignPointSearch.Solution::u).toList(),
            Vectors.times(1 / sum, tails));
    Estimate estimate =
        ImportanceSampling.sample(event, mixture, false, limits, options.seed(), execution);
    boolean agrees = estimate.pf() > tails[0] / AGREEMENT && estimate.pf() < AGREEMENT * sum;
    return execution.stopped() || (agrees && estimate.cov() <= cov)
        ? Optional.of(
            estimate
                .after(List.of(Form.step(found)))
                .then("They were drawn about the design points, and agree with FORM.")
                .plus(found.evaluations())
                .with(event.lengthen(found.within(Form.NOTABLE))))
        : Optional.empty();
  }
}
