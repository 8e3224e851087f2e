package org.betashear.statistics.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.betashear.statistics.fit.ProbabilityPlot.PlotPoint;

/**
 * Turnbull's (1976) estimate of a distribution from ranges that may overlap, with no family
 * assumed.
 */
final class Turnbull {
  private static final int MOST_STEPS = 5000;
  private static final int ROW_BUDGET = 50_000_000;

  private Turnbull() {}

  /**
   * The share of failures up to each upper end. That of a measured value is i / (n + 1), as usual.
   */
  static List<PlotPoint> positions(Observations sample) {
    double[] ends =
        IntStream.range(0, sample.runCount())
            .mapToDouble(run -> sample.upper(sample.runStart(run)))
            .sorted()
            .distinct()
            .toArray();
    int[] first = new int[sample.runCount()];
    int[] last = new int[first.length];
    BitSet measured = new BitSet();
    for (int run = 0; run < first.length; run++) {
      int i = sample.runStart(run);
      last[run] = Arrays.binarySearch(ends, sample.upper(i));
      first[run] =
          sample.isExact(i) ? last[run] : Math.abs(Arrays.binarySearch(ends, sample.value(i)) + 1);
      if (sample.isExact(i)) {
        measured.set(last[run]);
      }
    }
    double[] below = shares(sample, first, last, ends.length);
    int n = sample.size();
    List<PlotPoint> points = new ArrayList<>();
    for (int j = 0; j < ends.length; j++) {
      double share = below[j + 1] * (measured.get(j) ? n / (n + 1.0) : 1);
      if (below[j + 1] - below[j] > 0.05 / n && share < 1 - 0.05 / n) {
        points.add(new PlotPoint(ends[j], share));
      }
    }
    return points;
  }

  /** By sharing each specimen out over the ends that it may have, until the shares settle. */
  private static double[] shares(Observations sample, int[] first, int[] last, int ends) {
    double[] below = new double[ends + 1];
    Arrays.setAll(below, j -> (double) j / ends);
    double change = 1;
    for (int step = 0;
        change > 1e-9 && step < Math.min(MOST_STEPS, ROW_BUDGET / first.length);
        step++) {
      double[] rises = new double[ends + 1];
      for (int run = 0; run < first.length; run++) {
        double weight =
            sample.runLength(run) / (below[last[run] + 1] - below[first[run]]) / sample.size();
        rises[first[run]] += weight;
        rises[last[run] + 1] -= weight;
      }
      double[] next = new double[ends + 1];
      double weight = 0;
      change = 0;
      for (int j = 0; j < ends; j++) {
        weight += rises[j];
        next[j + 1] = next[j] + weight * (below[j + 1] - below[j]);
        change = Math.max(change, Math.abs(next[j + 1] - below[j + 1]));
      }
      below = next;
    }
    return below;
  }
}
