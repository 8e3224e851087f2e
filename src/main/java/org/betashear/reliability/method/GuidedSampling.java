package org.betashear.reliability.method;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.betashear.input.NoAnswerException;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;

/**
 * The default method for thousands of like situations: importance sampling about FORM's design
 * points, with no pilot and no tuning. Wherever the two do not bear each other out, {@code auto}
 * takes over.
 *
 * @param defaultCov the aim where the options give no limit
 */
public record GuidedSampling(double defaultCov) implements Method {
  /** A search over more situations cannot afford the whole of {@code auto} in each. */
  static final int MANY = 200;

  /** Nor, with more than this, the usual precision. */
  private static final int VERY_MANY = 1000;

  private static final double LOOSE_COV = 0.05;

  /** Below this β plain sampling is as cheap. */
  private static final double LEAST_BETA = 1.5;

  /** Above this the formula for the variance overflows. */
  private static final double GREATEST_BETA = 15;

  private static final double AGREEMENT = 0.2;

  /** A curved limit state takes more samples than a plane. */
  private static final double RESERVE = 2;

  /** Above this squared CoV of one sample, a few weights carry the sum. */
  private static final double TRUSTED_COST = 50;

  private static final int MOST_TRIES = 3;

  static GuidedSampling among(int situations) {
    return new GuidedSampling(situations > VERY_MANY ? LOOSE_COV : Options.DEFAULT_COV);
  }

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
    return form(problem, options, execution)
        .filter(form -> form.beta() > LEAST_BETA && form.beta() < GREATEST_BETA)
        .flatMap(form -> sample(problem, form, options, execution))
        .orElseGet(() -> Methods.AUTO.estimate(problem, options, execution));
  }

  private static Optional<Estimate> form(Problem problem, Options options, Execution execution) {
    try {
      return Optional.of(Methods.FORM.estimate(problem, options, execution))
          .filter(form -> form.warnings().isEmpty());
    } catch (NoAnswerException e) {
      return Optional.empty();
    }
  }

  private Optional<Estimate> sample(
      Problem problem, Estimate form, Options options, Execution execution) {
    double beta = form.beta();
    Double asked = options.targetCov();
    long most = Objects.requireNonNullElse(options.samples(), Long.MAX_VALUE);
    double cov = asked != null ? asked : options.samples() == null ? defaultCov : 0;
    // The squared CoV of one sample, at first from that of a plane.
    double cost =
        RESERVE
            * (StrictMath.exp(beta * beta) * ReliabilityIndex.pf(2 * beta) / form.pf() / form.pf()
                - 1);
    // FORM has warned if any other design point matters.
    List<double[]> centre = List.of(form.designPoints().get(0).uArray());
    for (int i = 0; i < MOST_TRIES; i++) {
      long samples = Math.min(most, Math.max(256, Math.round(cost / (cov * cov))));
      Estimate found =
          ImportanceSampling.about(problem, centre, samples, options.seed(), execution);
      cost = found.cov() * found.cov() * (double) samples;
      if (!(Math.abs(found.beta() - beta) <= AGREEMENT && cost <= TRUSTED_COST)) {
        break;
      }
      if (found.cov() <= cov || samples == most || execution.stopped()) {
        return Optional.of(together(form, found));
      }
      cost *= 1.3;
    }
    return Optional.empty();
  }

  private static Estimate together(Estimate form, Estimate found) {
    String check =
        found.agreesWith(form.beta())
            ? "They were drawn about the design point, and agree with FORM."
            : "They were drawn about the design point, where FORM's pf is off by more than a factor of 2.";
    List<String> steps = List.of(form.steps().get(0), String.join(" ", found.steps()), check);
    return found.plus(form.evaluations()).with(form.designPoints()).told(steps, found.warnings());
  }
}
