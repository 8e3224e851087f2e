package org.betashear.study.execution;

import java.util.List;
import java.util.Optional;
import org.betashear.reliability.Execution;
import org.betashear.study.binding.Situations;

/**
 * Does the heavy work of one study: it takes what it can of each pass from the store, and has the
 * executor work out the rest. The same study always asks for the same passes.
 */
public record Passes(Situations situations, CaseExecutor executor, ResultStore store) {
  /** The results for so many situations from {@code first} on; empty where a stop came first. */
  public <R> List<Optional<R>> map(Pass<R> pass, int first, int count, Execution execution) {
    PassJob<R> job = new PassJob<>(situations, pass, first, count, store, execution);
    executor.work(job);
    return job.results();
  }
}
