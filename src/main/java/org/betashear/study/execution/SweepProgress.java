package org.betashear.study.execution;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import org.betashear.reliability.Execution;

/** Adds the progress of many cases into that of the run. Every case counts alike. */
final class SweepProgress {
  private static final int STEPS = 100_000;

  private final Execution run;
  private final AtomicIntegerArray steps;
  private final AtomicLong done = new AtomicLong();

  SweepProgress(Execution run, int cases) {
    this.run = run;
    this.steps = new AtomicIntegerArray(cases);
  }

  /** The execution for one case. */
  Execution of(int index) {
    return run.withProgress(
        (part, total) -> reach(index, (int) (STEPS * Math.min(1, (double) part / total))));
  }

  void finish(int index) {
    reach(index, STEPS);
  }

  private void reach(int index, int step) {
    run.progress(
        done.addAndGet(step - steps.getAndSet(index, step)), (long) STEPS * steps.length());
  }
}
