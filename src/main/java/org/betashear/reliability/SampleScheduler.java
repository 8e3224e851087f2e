package org.betashear.reliability;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Where Monte Carlo meets checkpoints and clusters. A run is rounds of consecutive ranges of
 * samples, added up in order, so its answer depends neither on the size of a round nor on who
 * counts it. The problem and options come with each call because one study may make several runs.
 */
public interface SampleScheduler {
  /** On the execution's threads, from the start, keeping nothing. */
  SampleScheduler LOCAL = new SampleScheduler() {};

  /** The samples from {@code from}, where a block begins, up to {@code to}. */
  record SampleRange(long from, long to) implements Serializable {}

  /** How many samples had failed, of those that met the condition, at a look on the way. */
  record StoppingCheck(long samples, long accepted, long failures) implements Serializable {}

  /** All that a run has learnt: the tally of its first samples, and its looks so far. */
  record State(Tally tally, List<StoppingCheck> looks) implements Serializable {}

  /** The state that {@link #completed} last saw for this run, to go on from. */
  default Optional<State> resume(Problem problem, Options options) {
    return Optional.empty();
  }

  /** Sees the state after each round. */
  default void completed(Problem problem, Options options, State state) {}

  /** The most ranges to count in one round. A range has at most 2^18 samples. */
  default int rangesPerRound(Execution execution) {
    return 128 * execution.threads();
  }

  /**
   * The tally of each range, in order. Another machine gets them from a {@code FailureCounter}.
   *
   * @param local counts one range in this JVM
   */
  default List<Tally> count(
      Problem problem,
      Options options,
      List<SampleRange> ranges,
      Function<SampleRange, Tally> local,
      Execution execution) {
    return execution.map(ranges, local);
  }
}
