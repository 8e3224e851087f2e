package org.betashear.reliability.sampling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.kernel.Program;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.Tally;

/** Counts the failures in ranges of plain samples: the hot loop. Threads may share it. */
final class FailureCounter {
  private final Program margin;
  private final Program traits;
  private final int traitCount;
  private final BitSet traitInputs;
  private final boolean conditional;
  private final long seed;
  private final Execution execution;
  private final Queue<Worker> idle = new ConcurrentLinkedQueue<>();

  FailureCounter(Problem problem, long seed, Execution execution) {
    Expr given = problem.given();
    Expr holds = given == null ? Expr.ONE : Expr.ONE.wherePositive(given).apply(Op.IS_DEFINED);
    this.margin = Program.compileForDraws(List.of(holds.select(problem.margin(), Expr.ONE), holds));
    this.traits = Program.compileForDraws(problem.traits());
    this.traitCount = problem.traits().size();
    this.traitInputs = traits.inputs();
    this.conditional = given != null;
    this.seed = seed;
    this.execution = execution;
  }

  void expect(long samples) {
    execution.kernel().expect(margin, samples);
  }

  /** The tally of a range; of its first samples only, if the execution is stopped. */
  Tally count(SampleScheduler.SampleRange range) {
    Worker worker = idle.poll();
    if (worker == null) {
      worker = new Worker();
    }
    Tally tally = worker.count(range);
    idle.add(worker);
    return tally;
  }

  private final class Worker {
    private final PlainSamples samples;
    private final int[] rows = new int[margin.fastRows()];

    /** Failures wait here until they fill a column, so traits cost nothing while they are rare. */
    private final Evaluator failed = traits.evaluator(execution.kernel(), margin.fastRows());

    private int waiting;
    private long[] withTrait = new long[0];
    private long rejected;
    private long failures;
    private long undefined;

    Worker() {
      BitSet inputs = margin.inputs();
      inputs.or(traitInputs);
      samples = new PlainSamples(margin, inputs, seed, execution.kernel());
    }

    Tally count(SampleScheduler.SampleRange range) {
      withTrait = new long[traitCount];
      rejected = 0;
      failures = 0;
      undefined = 0;
      long next = range.from();
      // Even a run that is stopped at once has its first column to report.
      while (next < range.to() && (next == 0 || !execution.stopped())) {
        int count = samples.evaluate(next, range.to());
        countColumn(count);
        next += count;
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
      return execution
          .kernel()
          .rowsOutside(values, Double.MIN_VALUE, Double.POSITIVE_INFINITY, rows, count);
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
