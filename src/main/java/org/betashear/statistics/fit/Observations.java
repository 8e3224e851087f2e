package org.betashear.statistics.fit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What is known of each specimen's strength: that it is a value, or lies above that and up to an
 * upper end. A survivor's upper end is infinite. A specimen of several links fails with the
 * weakest.
 */
public final class Observations {
  private final double[] values;
  private final double[] uppers;
  private final double[] links;

  /** Only specimens stronger than this were seen. */
  private final double threshold;

  /**
   * Where each stretch of like rows starts, and then the size, so that a likelihood takes each
   * once.
   */
  private final int[] runs;

  /** Takes the arrays as they are, in any order. */
  Observations(double[] values, double[] uppers, double[] links, double threshold) {
    this.values = values;
    this.uppers = uppers;
    this.links = links;
    this.threshold = threshold;
    int[] starts = new int[values.length + 1];
    int count = 0;
    for (int i = 0; i <= values.length; i++) {
      if (i == 0 || i == values.length || compare(i - 1, i) != 0) {
        starts[count++] = i;
      }
    }
    runs = Arrays.copyOf(starts, count);
  }

  /** Like specimens that all failed. */
  public static Observations of(double... values) {
    double[] links = new double[values.length];
    Arrays.fill(links, 1);
    return between(values, values, links, Double.NEGATIVE_INFINITY);
  }

  /**
   * Specimens in rising order of value, so that nothing depends on the order of a table's rows.
   *
   * @param links each specimen's volume over the smallest one's
   * @param threshold no value lies below it; −∞ if all specimens were seen
   */
  public static Observations between(
      double[] values, double[] uppers, double[] links, double threshold) {
    for (int i = 0; i < values.length; i++) {
      if (!(threshold <= values[i]
          && values[i] <= uppers[i]
          && (Double.isFinite(values[i]) || Double.isFinite(uppers[i]))
          && links[i] >= 1
          && Double.isFinite(links[i]))) {
        throw new IllegalArgumentException(
            "each value needs a finite end, and links of at least 1");
      }
    }
    return new Observations(values, uppers, links, threshold).sorted();
  }

  /** At a tie a failure comes before a survivor. */
  Observations sorted() {
    return select(
        IntStream.range(0, size()).boxed().sorted(this::compare).mapToInt(i -> i).toArray());
  }

  private int compare(int i, int j) {
    if (values[i] != values[j]) {
      return Double.compare(values[i], values[j]);
    }
    return uppers[i] != uppers[j]
        ? Double.compare(uppers[i], uppers[j])
        : Double.compare(links[i], links[j]);
  }

  public int size() {
    return values.length;
  }

  double value(int i) {
    return values[i];
  }

  double upper(int i) {
    return uppers[i];
  }

  boolean isExact(int i) {
    return values[i] == uppers[i];
  }

  boolean survived(int i) {
    return uppers[i] == Double.POSITIVE_INFINITY;
  }

  double links(int i) {
    return links[i];
  }

  public double threshold() {
    return threshold;
  }

  int runCount() {
    return runs.length - 1;
  }

  int runStart(int run) {
    return runs[run];
  }

  int runLength(int run) {
    return runs[run + 1] - runs[run];
  }

  private int count(IntPredicate which) {
    int count = 0;
    for (int run = 0; run < runCount(); run++) {
      count += which.test(runs[run]) ? runLength(run) : 0;
    }
    return count;
  }

  public int failures() {
    return count(i -> !survived(i));
  }

  /** The failures that are known only to lie within a range, which may have no lower end. */
  public int ranges() {
    return count(i -> !survived(i) && !isExact(i));
  }

  public int distinctFailures() {
    return (int)
        IntStream.range(0, runCount())
            .mapToDouble(run -> uppers[runs[run]])
            .filter(Double::isFinite)
            .distinct()
            .count();
  }

  /** Whether so many measured values are alike that they must have been rounded. */
  boolean repeats() {
    Observations measured = where(this::isExact);
    return measured.size() > 0 && 2 * measured.distinctFailures() <= measured.size();
  }

  /** Whether they repeat in a way that the test of a fit cannot allow for. */
  public boolean hasUnevenTies() {
    return repeats() && ClassScheme.unrounded(this).isEmpty();
  }

  /** Whether there are survivors. */
  public boolean isCensored() {
    return failures() < size();
  }

  public boolean isPooled() {
    return count(i -> links[i] != 1) > 0;
  }

  public boolean isTruncated() {
    return threshold > Double.NEGATIVE_INFINITY;
  }

  /** Whether every specimen was seen, and every failure measured. */
  public boolean isDirect() {
    return !isTruncated() && ranges() == 0;
  }

  /** Whether these are like specimens, whose strengths are all known. */
  public boolean isPlain() {
    return isDirect() && !isCensored() && !isPooled();
  }

  /** Some specimen is no stronger than this. */
  public double smallestFailure() {
    double least = Double.POSITIVE_INFINITY;
    for (double upper : uppers) {
      least = Math.min(least, upper);
    }
    return least;
  }

  /** Some specimen is no weaker than this. */
  double largest() {
    double most = Double.NEGATIVE_INFINITY;
    for (double value : values) {
      most = Math.max(most, value);
    }
    return most;
  }

  double mean() {
    return Arrays.stream(values).sum() / size();
  }

  /** The numbers of links that occur, rising. */
  double[] sizes() {
    return Arrays.stream(links).distinct().sorted().toArray();
  }

  Observations where(IntPredicate keep) {
    return select(IntStream.range(0, size()).filter(keep).toArray());
  }

  /** A direct sample of other values, with the same survivors. */
  Observations withValues(IntToDoubleFunction value) {
    double[] changed = new double[size()];
    double[] ends = new double[size()];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = value.applyAsDouble(i);
      ends[i] = survived(i) ? uppers[i] : changed[i];
    }
    return new Observations(changed, ends, links, Double.NEGATIVE_INFINITY);
  }

  /** The same specimens between other ends. */
  Observations withEnds(IntToDoubleFunction lower, IntToDoubleFunction upper) {
    double[] lowers = new double[size()];
    double[] ends = new double[size()];
    Arrays.setAll(lowers, i -> Math.max(threshold, lower.applyAsDouble(i)));
    Arrays.setAll(ends, upper);
    return new Observations(lowers, ends, links, threshold).sorted();
  }

  Observations select(int[] rows) {
    return new Observations(pick(values, rows), pick(uppers, rows), pick(links, rows), threshold);
  }

  private static double[] pick(double[] all, int[] rows) {
    double[] chosen = new double[rows.length];
    Arrays.setAll(chosen, i -> all[rows[i]]);
    return chosen;
  }
}
