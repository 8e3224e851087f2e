package org.betashear.reliability.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.betashear.kernel.Program;
import org.betashear.reliability.Execution;
import org.betashear.reliability.PointEvaluator;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.Vectors;

/**
 * Failures among samples of widened normals. They follow no slope, so a plateau or a slope that
 * leads the wrong way hides nothing from them.
 */
public record WideSearch(List<double[]> failures, long evaluations) {
  private static final double[] WIDTHS = {1.5, 2, 3, 4.5};
  private static final int BATCH = 2048;
  private static final int KEPT = 512;

  private record WideDraw(double[] u, double rank) {}

  /** Takes so many batches at each width, and keeps the failures likeliest to matter. */
  public static WideSearch run(
      FailureEvent event, Program score, int batches, long seed, Execution execution) {
    List<WideDraw> best = new ArrayList<>();
    for (int w = 0; w < WIDTHS.length && !execution.stopped(); w++) {
      int width = w;
      IntFunction<RandomStream> streams = b -> StreamPurpose.WIDENED.of(seed, width, b);
      execution
          .map(batches, b -> draw(event, score, WIDTHS[width], streams.apply(b), execution))
          .forEach(best::addAll);
      best.sort(Comparator.comparingDouble(candidate -> -candidate.rank()));
      best.subList(Math.min(KEPT, best.size()), best.size()).clear();
    }
    return new WideSearch(
        best.stream().map(WideDraw::u).toList(), (long) WIDTHS.length * batches * BATCH);
  }

  private static List<WideDraw> draw(
      FailureEvent event, Program score, double width, RandomStream random, Execution execution) {
    int n = event.dimension();
    double[][] columns = new double[n][BATCH];
    for (double[] column : columns) {
      random.normals(column, BATCH);
      for (int row = 0; row < BATCH; row++) {
        column[row] *= width;
      }
    }
    double[] scores = new double[BATCH];
    new PointEvaluator(score, execution.kernel(), 512).atRows(columns, BATCH, scores);
    List<WideDraw> candidates = new ArrayList<>();
    for (int row = 0; row < BATCH; row++) {
      if (scores[row] < FailureEvent.FAILS_BELOW) {
        // Gumbel noise on a logarithm draws without replacement. The root of the weight keeps
        // regions that add little to pf, and still leaves out those that add nothing.
        double[] u = Vectors.row(columns, row);
        double logWeight = n * Math.log(width) - Vectors.dot(u, u) * (1 - 1 / (width * width)) / 2;
        candidates.add(new WideDraw(u, logWeight / 2 - Math.log(-Math.log(random.uniform()))));
      }
    }
    if (candidates.size() <= KEPT / 4) {
      return candidates;
    }
    double[] ranks = new double[candidates.size()];
    Arrays.setAll(ranks, k -> -candidates.get(k).rank());
    Arrays.sort(ranks);
    candidates.removeIf(candidate -> -candidate.rank() >= ranks[KEPT / 4]);
    return candidates;
  }
}
