package org.betashear.statistics;

import org.betashear.probability.StudentT;

/**
 * What is known of a normal variable's parameters, in the conjugate (normal-gamma) form of the JCSS
 * Probabilistic Model Code: a mean worth {@code n} results, and an sd worth {@code dof} degrees of
 * freedom. Either worth may be 0.
 */
public record NormalKnowledge(double mean, double sd, double n, double dof) {
  /** What results say by themselves. */
  public static NormalKnowledge of(double[] values) {
    if (values.length == 0) {
      throw new IllegalArgumentException("there are no results");
    }
    // Measured from the first, so that equal results have an sd of exactly 0.
    double offset = 0;
    for (double value : values) {
      offset += (value - values[0]) / values.length;
    }
    double squares = 0;
    for (double value : values) {
      squares += Math.pow(value - values[0] - offset, 2);
    }
    int dof = values.length - 1;
    return new NormalKnowledge(
        values[0] + offset, dof == 0 ? 0 : Math.sqrt(squares / dof), values.length, dof);
  }

  /** This knowledge pooled with independent knowledge, such as a prior with results. */
  public NormalKnowledge updatedBy(NormalKnowledge other) {
    double count = n + other.n;
    double gap = other.mean - mean;
    // Two estimates of the mean tell of the spread too, by how far apart they lie.
    double freedom = dof + other.dof + (n > 0 && other.n > 0 ? 1 : 0);
    double squares =
        dof * sd * sd + other.dof * other.sd * other.sd + n * other.n / count * gap * gap;
    return new NormalKnowledge(
        mean + gap * other.n / count,
        freedom == 0 ? 0 : Math.sqrt(squares / freedom),
        count,
        freedom);
  }

  /** The distribution of one more result, as in EN 1990 D7 with the CoV unknown. */
  public StudentT predictive() {
    return new StudentT(mean, sd * Math.sqrt(1 + 1 / n), dof);
  }
}
