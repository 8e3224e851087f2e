package org.betashear.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Program;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Summary;

/** The moments, exact quantiles and histograms of sampled quantities. */
public final class Summaries {
  /** Summaries come from no more samples than this, so memory does not grow with a run. */
  public static final int MAX_SAMPLES = 1 << 20;

  /** How many full columns all threads together may hold: a quarter of the heap, up to 512 MB. */
  private static final int COLUMNS =
      (int)
          Math.max(
              1, Math.min(64, Runtime.getRuntime().maxMemory() / 4 / Double.BYTES / MAX_SAMPLES));

  private static final Semaphore ROOM = new Semaphore(COLUMNS, true);

  private Summaries() {}

  /**
   * Summarises each output over the first samples that Monte Carlo draws from this seed. A stopped
   * execution summarises a single block of them.
   *
   * @param dimension the number of inputs, of which only those in use are drawn
   */
  public static List<Summary> sample(
      List<Expr> outputs, int dimension, long seed, long samples, Execution execution) {
    int count = (int) Math.min(samples, execution.stopped() ? PlainSamples.BLOCK : MAX_SAMPLES);
    List<Summary> summaries = new ArrayList<>();
    for (int first = 0; first < outputs.size(); first += COLUMNS) {
      List<Expr> group = outputs.subList(first, Math.min(outputs.size(), first + COLUMNS));
      ROOM.acquireUninterruptibly(group.size());
      try {
        summaries.addAll(execution.map(draw(group, seed, count, execution), Summaries::of));
      } finally {
        ROOM.release(group.size());
      }
    }
    return List.copyOf(summaries);
  }

  /** Summarises values, and leaves them as they are. NaN and infinities count as undefined. */
  public static Summary of(double[] values) {
    return ColumnSummary.of(values);
  }

  private static List<double[]> draw(
      List<Expr> outputs, long seed, int count, Execution execution) {
    Program program = Program.compileForDraws(outputs);
    List<double[]> columns = execution.map(outputs.size(), j -> new double[count]);
    int blocks = (count + PlainSamples.BLOCK - 1) / PlainSamples.BLOCK;
    int tasks = Math.min(blocks, execution.threads());
    execution.map(
        tasks,
        task -> {
          PlainSamples samples =
              new PlainSamples(program, program.inputs(), seed, execution.kernel());
          int from = blocks * task / tasks * PlainSamples.BLOCK;
          int to = Math.min(count, blocks * (task + 1) / tasks * PlainSamples.BLOCK);
          while (from < to) {
            int rows = samples.evaluate(from, to);
            for (int j = 0; j < columns.size(); j++) {
              System.arraycopy(samples.output(j), 0, columns.get(j), from, rows);
            }
            from += rows;
          }
          return task;
        });
    return columns;
  }
}
