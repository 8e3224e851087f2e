package org.betashear.reliability;

import java.util.List;
import java.util.Optional;
import org.betashear.kernel.Expr;
import org.betashear.reliability.sampling.Summaries;

/** A way from a limit state to its probability of failure. Threads may share one. */
public interface Method {
  /** Its name in a study. */
  String id();

  /**
   * The probability of failure.
   *
   * @throws org.betashear.input.NoAnswerException if the method reaches none, or refuses the
   *     problem
   */
  Estimate estimate(Problem problem, Options options, Execution execution);

  /** Why this method cannot take the problem, with the cure; to be asked before anything runs. */
  default Optional<String> refusal(Problem problem) {
    return Optional.empty();
  }

  /** The distribution of each output: from plain samples, unless the method has better points. */
  default List<Summary> summarise(
      List<Expr> outputs, int dimension, long seed, long samples, Execution execution) {
    return Summaries.sample(outputs, dimension, seed, samples, execution);
  }
}
