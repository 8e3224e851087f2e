package org.betashear.reliability.sampling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Op;
import org.betashear.kernel.Program;
import org.betashear.kernel.Sieve;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Counts the failures in ranges of plain samples: the hot loop. A long run skips the samples that
 * are proved safe, which changes no count. Threads may share it.
 */
public final class FailureCounter {
  /** A run whose length is not known is taken to last so many times as long again. */
  private static final int HOPE = 8;

  private final Program margin;
  private final Program traits;
  private final int traitCount;
  private final BitSet traitInputs;
  private final boolean conditional;
  private final long seed;
  private final Kernel kernel;
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();
  private final AtomicLong counted = new AtomicLong();
  private final AtomicBoolean sought = new AtomicBoolean();
  private volatile long expected;
  private volatile Optional<Sieve> sieve = Optional.empty();

  public FailureCounter(Problem problem, long seed, Kernel kernel) {
    Expr given = problem.given();
    Expr holds = given == null ? Expr.ONE : Expr.ONE.wherePositive(given).apply(Op.IS_DEFINED);
    this.margin = Program.compileForDraws(List.of(holds.select(problem.margin(), Expr.ONE), holds));
    this.traits = Program.compileForDraws(problem.traits());
    this.traitCount = problem.traits().size();
    this.traitInputs = traits.inputs();
    this.conditional = given != null;
    this.seed = seed;
    this.kernel = kernel;
  }

  /** Says how many samples are still to come. */
  void expect(long samples) {
    expected = samples;
    kernel.expect(margin, samples);
  }

  /** Whether samples are being skipped. */
  boolean sieves() {
    return sieve.isPresent();
  }

  /** The tally of a range; of its first samples only, if the execution is stopped. */
  public Tally count(SampleScheduler.SampleRange range, Execution execution) {
    long sofar = counted.getAndAdd(range.to() - range.from());
    // One thread seeks the boxes, while the others go on without them.
    if (!sought.get()
        && SafeBoxes.isWorthSeeking(margin, Math.max(expected, sofar))
        && !sought.getAndSet(true)) {
      sieve = SafeBoxes.find(margin, Math.max(expected, HOPE * sofar), execution::stopped);
      kernel.expect(margin, HOPE * sofar);
    }
    Worker worker = idle.poll();
    if (worker == null) {
      worker = new Worker();
    }
    Tally tally = worker.count(range, sieve.orElse(null), execution);
    idle.add(worker);
    return tally;
  }

  private final class Worker {
    private final PlainSamples samples;
    private final int[] rows = new int[margin.fastRows()];

    /** Failures wait here until they fill a column, so traits cost nothing while they are rare. */
    private final Evaluator failed = traits.evaluator(kernel, margin.fastRows());

    private int waiting;
    private long[] withTrait = new long[0];
    private long rejected;
    private long failures;
    private long undefined;

    Worker() {
      BitSet inputs = margin.inputs();
      inputs.or(traitInputs);
      samples = new PlainSamples(margin, inputs, seed, kernel);
    }

    Tally count(SampleScheduler.SampleRange range, @Nullable Sieve boxes, Execution execution) {
      withTrait = new long[traitCount];
      rejected = 0;
      failures = 0;
      undefined = 0;
      long next = range.from();
      // Even a run that is stopped at once has its first column to report.
      while (next < range.to() && (next == 0 || !execution.stopped())) {
        next +=
            boxes == null
                ? samples.evaluate(next, range.to())
                : samples.evaluate(next, range.to(), boxes);
        countColumn(samples.evaluated());
      }
      countTraits();
      List<Long> counts = new ArrayList<>();
      for (long count : withTrait) {
        counts.add(count);
      }
      long done = next - range.from();
      return new Tally(done, done - rejected, failures, undefined, List.copyOf(counts));
    }

    private void countColumn(int count) {
      if (conditional) {
        rejected += listNotPositive(samples.output(1), count);
      }
      double[] margins = samples.output(0);
      int found = listNotPositive(margins, count);
      failures += found;
      for (int i = 0; i < found; i++) {
        undefined += Double.isNaN(margins[rows[i]]) ? 1 : 0;
      }
      if (found > 0 && traitCount > 0) {
        keep(found);
      }
    }

    private int listNotPositive(double[] values, int count) {
      return kernel.rowsOutside(values, Double.MIN_VALUE, Double.POSITIVE_INFINITY, rows, count);
    }

    private void keep(int found) {
      if (waiting + found > margin.fastRows()) {
        countTraits();
      }
      for (int k = traitInputs.nextSetBit(0); k >= 0; k = traitInputs.nextSetBit(k + 1)) {
        double[] from = samples.input(k);
        double[] to = failed.input(k);
        for (int i = 0; i < found; i++) {
          to[waiting + i] = from[rows[i]];
        }
      }
      waiting += found;
    }

    private void countTraits() {
      if (waiting == 0) {
        return;
      }
      failed.run(waiting);
      for (int t = 0; t < traitCount; t++) {
        double[] truths = failed.output(t);
        for (int i = 0; i < waiting; i++) {
          withTrait[t] += Math.abs(truths[i]) > 0 ? 1 : 0;
        }
      }
      waiting = 0;
    }
  }
}
