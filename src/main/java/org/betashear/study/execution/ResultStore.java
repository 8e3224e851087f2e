package org.betashear.study.execution;

import java.util.Optional;
import org.betashear.reliability.Execution;
import org.betashear.reliability.SampleScheduler;

/** What a run keeps of its work, and has from an earlier run. Any thread may use it. */
public interface ResultStore {
  /** Has nothing, and keeps nothing. */
  ResultStore NONE = new ResultStore() {};

  /** The memory of one pass over one situation. */
  interface Slot<R> {
    default Optional<R> recall() {
      return Optional.empty();
    }

    /** A scheduler that counts as the execution's own, and goes on where it was left. */
    default SampleScheduler rounds(Execution execution) {
      return execution.rounds();
    }

    /** Takes a result that no stop has cut short. */
    default void keep(R result) {}
  }

  default <R> Slot<R> slot(Pass<R> pass, int index) {
    return new Slot<>() {};
  }
}
