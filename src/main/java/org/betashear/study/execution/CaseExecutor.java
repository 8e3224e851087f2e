package org.betashear.study.execution;

/** Where situations are worked out. It never changes a result. */
public interface CaseExecutor extends AutoCloseable {
  /** On the threads of this machine. */
  CaseExecutor HERE = new CaseExecutor() {};

  /** Finishes each situation of the assignment, unless the run is stopped first. */
  default <R> void work(PassJob<R> assignment) {
    assignment
        .execution()
        .map(
            assignment.open(), index -> assignment.runHere(index, assignment.execution().rounds()));
  }

  @Override
  default void close() {}
}
