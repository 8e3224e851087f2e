package org.betashear.reliability.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betashear.reliability.Summary;
import org.betashear.statistics.Interval;

/**
 * Summarises a column in two passes and no full sort. The first counts the values into fine bins;
 * the second collects the few bins that hold a quantile.
 */
final class ColumnSummary {
  private static final int FEWEST_IN_THE_TAIL = 10;
  private static final int PILOT = 1024;
  private static final int BINS = 4096;
  private static final int MOST_BARS = 64;

  /** A pass is many short calls, which the JIT compiles sooner than one long loop. */
  private static final int CHUNK = 256;

  private final double[] values;
  private final double centre;
  private final double lower;
  private final double binsPerUnit;

  /** Bins 0 and BINS + 1 take whatever lies beyond the others. */
  private final int[] counts = new int[BINS + 2];

  private final char[] binOfRow;
  private double sum;
  private double sumOfSquares;

  private ColumnSummary(double[] values) {
    this.values = values;
    double[] pilot = new double[Math.min(PILOT, values.length)];
    for (int i = 0; i < pilot.length; i++) {
      pilot[i] = values[(int) ((long) i * values.length / pilot.length)];
    }
    Arrays.sort(pilot);
    centre = pilot[pilot.length / 2];
    // The bins reach well into both tails, but a few wild values do not stretch them.
    double low = pilot[pilot.length / 100];
    double high = pilot[pilot.length - 1 - pilot.length / 100];
    lower = low - (centre - low);
    binsPerUnit = Math.min(Double.MAX_VALUE, (BINS - 0.5) / (2 * (high - low)));
    binOfRow = new char[values.length];
    for (int from = 0; from < values.length; from += CHUNK) {
      count(from, Math.min(values.length, from + CHUNK));
    }
  }

  static Summary of(double[] all) {
    if (all.length > 0) {
      ColumnSummary column = new ColumnSummary(all);
      if (Double.isFinite(column.sum)) {
        return column.summarise(0);
      }
    }
    double[] finite = finite(all);
    if (finite.length > 0) {
      return new ColumnSummary(finite).summarise(all.length - finite.length);
    }
    double none = Double.NaN;
    return new Summary(
        0,
        all.length,
        none,
        none,
        none,
        none,
        none,
        new Summary.Histogram(none, none, List.of()),
        null);
  }

  private static double[] finite(double[] all) {
    int count = 0;
    for (double value : all) {
      count += Double.isFinite(value) ? 1 : 0;
    }
    double[] finite = new double[count];
    int next = 0;
    for (double value : all) {
      if (Double.isFinite(value)) {
        finite[next++] = value;
      }
    }
    return finite;
  }

  private void count(int from, int to) {
    double first = 0;
    double second = 0;
    for (int i = from; i < to; i++) {
      double deviation = values[i] - centre;
      first += deviation;
      second += deviation * deviation;
      int bin = Math.max(0, Math.min(BINS + 1, (int) ((values[i] - lower) * binsPerUnit + 1)));
      binOfRow[i] = (char) bin;
      counts[bin]++;
    }
    sum += first;
    sumOfSquares += second;
  }

  private Summary summarise(int undefined) {
    int n = values.length;
    double[] q = quantiles(ranks(n));
    double variance = n == 1 ? 0 : Math.max(0, sumOfSquares - sum * (sum / n)) / (n - 1);
    return new Summary(
        n,
        undefined,
        centre + sum / n,
        Math.sqrt(variance),
        q[0],
        q[1],
        q[2],
        histogram(),
        q.length > 3 ? new Summary.LowFractile(q[3], q[4], q[5]) : null);
  }

  /** Of the three usual quantiles, then of the tail's and of the order statistics that bound it. */
  private static double[] ranks(int n) {
    double tail = Summary.LowFractile.PROBABILITY * n;
    double reach = Interval.Z95 * Math.sqrt(tail);
    double[] ranks = {
      0.05 * (n - 1),
      0.5 * (n - 1),
      0.95 * (n - 1),
      Summary.LowFractile.PROBABILITY * (n - 1),
      Math.floor(tail - reach) - 1,
      Math.ceil(tail + reach)
    };
    return tail < FEWEST_IN_THE_TAIL ? Arrays.copyOf(ranks, 3) : ranks;
  }

  /** Linear between order statistics: Hyndman and Fan's type 7, as in NumPy and R. */
  private double[] quantiles(double[] ranks) {
    boolean[] wanted = new boolean[counts.length];
    int[] skippedBelow = new int[ranks.length];
    int seen = 0;
    int skipped = 0;
    for (int bin = 0; bin < counts.length; bin++) {
      for (int k = 0; k < ranks.length; k++) {
        if (seen < ranks[k] + 1 && ranks[k] < seen + counts[bin]) {
          wanted[bin] = true;
          skippedBelow[k] = skipped;
        }
      }
      seen += counts[bin];
      skipped += wanted[bin] ? 0 : counts[bin];
    }
    double[] kept = new double[values.length - skipped];
    for (int from = 0, next = 0; from < values.length; from += CHUNK) {
      next = collect(wanted, kept, next, from, Math.min(values.length, from + CHUNK));
    }
    Arrays.sort(kept);
    double[] q = new double[ranks.length];
    for (int k = 0; k < q.length; k++) {
      double below = kept[(int) ranks[k] - skippedBelow[k]];
      double above = kept[(int) Math.ceil(ranks[k]) - skippedBelow[k]];
      q[k] = below + (ranks[k] - Math.floor(ranks[k])) * (above - below);
    }
    return q;
  }

  private int collect(boolean[] wanted, double[] kept, int next, int from, int to) {
    int filled = next;
    for (int i = from; i < to; i++) {
      if (wanted[binOfRow[i]]) {
        kept[filled++] = values[i];
      }
    }
    return filled;
  }

  /** The shares fall short of 1 by the wild values that lie beyond the bars. */
  private Summary.Histogram histogram() {
    int first = 1;
    int end = BINS + 1;
    while (first < end && counts[first] == 0) {
      first++;
    }
    while (first < end && counts[end - 1] == 0) {
      end--;
    }
    if (end - first < 2) {
      return new Summary.Histogram(centre, centre, List.of());
    }
    int bars = (int) Math.min(MOST_BARS, Math.sqrt(values.length));
    int width = (end - first + bars - 1) / bars;
    List<Double> shares = new ArrayList<>();
    for (int bar = first; bar < end; bar += width) {
      int inBar = 0;
      for (int bin = bar; bin < Math.min(end, bar + width); bin++) {
        inBar += counts[bin];
      }
      shares.add((double) inBar / values.length);
    }
    double left = lower + (first - 1) / binsPerUnit;
    return new Summary.Histogram(
        left, left + shares.size() * width / binsPerUnit, List.copyOf(shares));
  }
}
