package org.betashear.statistics.fit;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Measured values. A survivor is a specimen that did not fail, so its strength is above its value.
 * A specimen of several links fails with the weakest of them.
 */
public final class Observations {
  private final double[] values;
  private final boolean[] survived;
  private final double[] links;

  /** Takes the arrays as they are, in any order. */
  Observations(double[] values, boolean[] survived, double[] links) {
    this.values = values;
    this.survived = survived;
    this.links = links;
  }

  /** Like specimens that all failed. */
  public static Observations of(double... values) {
    double[] links = new double[values.length];
    Arrays.fill(links, 1);
    return of(values, new boolean[values.length], links);
  }

  /**
   * Specimens in rising order of value, so that nothing depends on the order of a table's rows.
   *
   * @param links each specimen's volume over the smallest one's
   */
  public static Observations of(double[] values, boolean[] survived, double[] links) {
    if (!Arrays.stream(values).allMatch(Double::isFinite)
        || !Arrays.stream(links).allMatch(n -> n >= 1 && Double.isFinite(n))) {
      throw new IllegalArgumentException("values must be finite, and links at least 1");
    }
    return new Observations(values, survived, links).sorted();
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
    return survived[i] != survived[j]
        ? Boolean.compare(survived[i], survived[j])
        : Double.compare(links[i], links[j]);
  }

  public int size() {
    return values.length;
  }

  double value(int i) {
    return values[i];
  }

  boolean survived(int i) {
    return survived[i];
  }

  double links(int i) {
    return links[i];
  }

  public int failures() {
    int count = 0;
    for (boolean survivor : survived) {
      count += survivor ? 0 : 1;
    }
    return count;
  }

  public int distinctFailures() {
    return (int) Arrays.stream(where(i -> !survived[i]).values).distinct().count();
  }

  public boolean isCensored() {
    return failures() < size();
  }

  public boolean isPooled() {
    for (double n : links) {
      if (n != 1) {
        return true;
      }
    }
    return false;
  }

  /** Whether these are like specimens that all failed. */
  public boolean isPlain() {
    return !isCensored() && !isPooled();
  }

  public double smallestFailure() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < size(); i++) {
      least = survived[i] ? least : Math.min(least, values[i]);
    }
    return least;
  }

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

  Observations withValues(IntToDoubleFunction value) {
    double[] changed = new double[size()];
    Arrays.setAll(changed, value);
    return new Observations(changed, survived, links);
  }

  Observations select(int[] rows) {
    Observations chosen =
        new Observations(
            new double[rows.length], new boolean[rows.length], new double[rows.length]);
    for (int i = 0; i < rows.length; i++) {
      chosen.values[i] = values[rows[i]];
      chosen.survived[i] = survived[rows[i]];
      chosen.links[i] = links[rows[i]];
    }
    return chosen;
  }
}
