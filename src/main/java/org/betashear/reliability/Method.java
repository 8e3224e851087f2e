package org.betashear.reliability;

import java.util.Optional;

/** A way from a limit state to its probability of failure. Threads may share one. */
public interface Method {
  /** How a method comes by its answer. */
  enum Nature {
    /** With no samples. */
    APPROXIMATION,
    /** By counting plain samples, in rounds that a checkpoint keeps and a cluster shares. */
    COUNTING,
    /** By plain samples that are spread evenly. */
    SPACE_FILLING,
    /** By samples that are led to the failures, and weighed. */
    STEERED,
    /** By counting where that is cheap enough, and else by steered samples. */
    COUNTING_OR_STEERED;

    public boolean isSampled() {
      return this != APPROXIMATION;
    }

    /** Whether {@code samples} is always a number of plain draws of the variables. */
    public boolean drawsPlainSamples() {
      return this == COUNTING || this == SPACE_FILLING;
    }
  }

  Nature nature();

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

  /** What takes its place for a beam's figures beside its β, and where there are many beams. */
  default Method besideSections() {
    return this;
  }

  /** What takes its place when a search must estimate so many like situations again and again. */
  default Method amongLikeSituations(int count) {
    return this;
  }
}
