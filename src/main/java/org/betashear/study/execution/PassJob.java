package org.betashear.study.execution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.betashear.reliability.Execution;
import org.betashear.reliability.SampleScheduler;
import org.betashear.study.binding.Situations;

/**
 * One pass over some situations, as a {@link CaseExecutor} works through it. Any thread may use it.
 */
public final class PassJob<R> {
  private final Situations situations;
  private final Pass<R> pass;
  private final int first;
  private final ResultStore store;
  private final Execution execution;
  private final SweepProgress progress;
  private final List<Optional<R>> results;
  private final List<Integer> open = new ArrayList<>();

  PassJob(
      Situations situations,
      Pass<R> pass,
      int first,
      int count,
      ResultStore store,
      Execution execution) {
    this.situations = situations;
    this.pass = pass;
    this.first = first;
    this.store = store;
    this.execution = execution;
    progress = new SweepProgress(execution, count);
    results = new ArrayList<>(execution.map(count, i -> store.slot(pass, first + i).recall()));
    for (int i = 0; i < count; i++) {
      if (results.get(i).isPresent()) {
        progress.finish(i);
      } else {
        open.add(first + i);
      }
    }
  }

  public Pass<R> pass() {
    return pass;
  }

  public Execution execution() {
    return execution;
  }

  /** The indices of the situations that no earlier run has finished. */
  public List<Integer> open() {
    return Collections.unmodifiableList(open);
  }

  /**
   * Works out a situation in this JVM, with its plain samples counted by the given rounds.
   *
   * @return false if the run was stopped before the situation was finished
   */
  public boolean runHere(int index, SampleScheduler rounds) {
    if (execution.stopped()) {
      return false;
    }
    ResultStore.Slot<R> slot = store.slot(pass, index);
    Execution own = progress.of(index - first).withRounds(rounds);
    R result = pass.run(situations, index, own.withRounds(slot.rounds(own)));
    boolean whole = !execution.stopped();
    if (whole) {
      slot.keep(result);
    }
    put(index, result);
    return whole;
  }

  /** Takes the whole result of a situation that was worked out elsewhere. */
  public void accept(int index, R result) {
    store.slot(pass, index).keep(result);
    put(index, result);
  }

  List<Optional<R>> results() {
    return Collections.unmodifiableList(results);
  }

  private void put(int index, R result) {
    results.set(index - first, Optional.of(result));
    progress.finish(index - first);
  }
}
