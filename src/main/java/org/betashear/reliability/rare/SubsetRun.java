package org.betashear.reliability.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Program;
import org.betashear.reliability.Execution;
import org.betashear.reliability.PointEvaluator;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.sampling.Batch;

/**
 * One run of Au and Beck's subset simulation. Each level keeps its lowest tenth and grows it back
 * by Markov chains, until a tenth fails.
 *
 * <p>The variance comes from the failures' ancestry, after Chan and Lai: samples of the first level
 * are independent, so the failures that descend from each are too. That allows for the correlation
 * along a chain, between chains and between levels.
 */
public final class SubsetRun {
  public static final int MAX_LEVELS = 50;

  private static final int KEEP_ONE_IN = 10;

  private final FailureEvent event;
  private final PointEvaluator score;
  private final RandomStream random;
  private final Execution execution;
  private final int size;
  private final double[][] points;
  private final double[] scores;
  private final int[] ancestors;
  private double step = 0.7;
  private double reached = 1;
  private int levels = 1;
  private int[] failing = new int[0];

  public SubsetRun(
      FailureEvent event, Program score, int size, RandomStream random, Execution execution) {
    this.event = event;
    this.score = new PointEvaluator(score, execution.kernel(), Math.min(size, 1024));
    this.random = random;
    this.execution = execution;
    this.size = size;
    points = new double[event.dimension()][size];
    scores = new double[size];
    ancestors = IntStream.range(0, size).toArray();
  }

  /** Its sum is 0 if it stalled or ran out of levels before any sample failed. */
  public Batch run() {
    for (double[] column : points) {
      random.normals(column, size);
    }
    score.atRows(points, size, scores);
    failing = below(FailureEvent.FAILS_BELOW);
    while (failing.length < Math.max(1, size / KEEP_ONE_IN) && levels < MAX_LEVELS) {
      if (execution.stopped()) {
        return Batch.NONE;
      }
      double threshold = threshold();
      int[] seeds = below(threshold);
      if (seeds.length == 0 || seeds.length == failing.length) {
        break;
      }
      reached *= (double) seeds.length / size;
      levels++;
      regrow(seeds, threshold);
      failing = below(FailureEvent.FAILS_BELOW);
    }
    return batch();
  }

  public int levels() {
    return levels;
  }

  /** At most so many of the last level's failures, evenly picked. */
  public List<double[]> failures(int most) {
    List<double[]> picked = new ArrayList<>();
    int count = Math.min(most, failing.length);
    for (int k = 0; k < count; k++) {
      picked.add(Vectors.row(points, failing[(int) ((long) k * failing.length / count)]));
    }
    return picked;
  }

  /**
   * The first score beyond the lowest tenth. Keeping what is strictly below it leaves no bias, and
   * steps off a plateau. If the lowest plateau itself holds over a tenth, all of it is kept.
   */
  private double threshold() {
    double[] sorted = scores.clone();
    Arrays.sort(sorted);
    int index = Math.min(size - 1, Math.max(1, size / KEEP_ONE_IN));
    while (index < size - 1 && sorted[index] == sorted[0]) {
      index++;
    }
    return sorted[index];
  }

  private int[] below(double threshold) {
    int[] rows = new int[size];
    int count = 0;
    for (int row = 0; row < size; row++) {
      if (scores[row] < threshold) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  private void regrow(int[] seeds, double threshold) {
    Chains chains = new Chains(points.length, seeds.length);
    int[] lineage = new int[seeds.length];
    // The first chains may take one step more, so which come first is left to chance.
    int offset = (int) (random.uniform() * seeds.length);
    for (int c = 0; c < seeds.length; c++) {
      int seed = seeds[(c + offset) % seeds.length];
      for (int i = 0; i < points.length; i++) {
        chains.points[i][c] = points[i][seed];
      }
      chains.scores[c] = scores[seed];
      lineage[c] = ancestors[seed];
    }
    double longest = chains.fitWidths();
    for (int from = 0; from < size; from += seeds.length) {
      int count = Math.min(seeds.length, size - from);
      if (from > 0) {
        Arrays.fill(chains.steps, step);
        int accepted = chains.step(count, score, threshold, random);
        // Few chains say little about the rate of acceptance, so they change the step little.
        double surplus = (accepted - Chains.BEST_ACCEPTANCE * count) / (count + 20);
        step = Math.min(longest, step * StrictMath.exp(1.5 * surplus));
      }
      for (int i = 0; i < points.length; i++) {
        System.arraycopy(chains.points[i], 0, points[i], from, count);
      }
      System.arraycopy(chains.scores, 0, scores, from, count);
      System.arraycopy(lineage, 0, ancestors, from, count);
    }
  }

  private Batch batch() {
    double[] descendants = new double[size];
    long undefined = 0;
    for (int row : failing) {
      descendants[ancestors[row]] += reached;
      undefined += scores[row] == Double.NEGATIVE_INFINITY ? 1 : 0;
    }
    double sum = reached * failing.length;
    double variance = Vectors.dot(descendants, descendants) - sum * sum / size;
    return new Batch(
        score.evaluations(), size, sum, variance, failing.length, undefined, traitSums());
  }

  private double[] traitSums() {
    double[] sums = new double[event.traits()];
    if (sums.length > 0 && failing.length > 0) {
      Evaluator evaluator = event.program().evaluator(execution.kernel(), failing.length);
      for (int i = 0; i < points.length; i++) {
        for (int k = 0; k < failing.length; k++) {
          evaluator.input(i)[k] = points[i][failing[k]];
        }
      }
      evaluator.run(failing.length);
      for (int t = 0; t < sums.length; t++) {
        sums[t] =
            reached
                * (double)
                    Arrays.stream(evaluator.output(1 + t), 0, failing.length)
                        .filter(Batch::isTrue)
                        .count();
      }
    }
    return sums;
  }
}
