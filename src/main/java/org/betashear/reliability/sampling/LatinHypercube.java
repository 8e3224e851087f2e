package org.betashear.reliability.sampling;

import org.betashear.reliability.RandomStream;

/** McKay, Beckman and Conover's points: one in each of as many equal slices of every coordinate. */
public final class LatinHypercube implements EvenPoints {
  public static final String ID = "latin-hypercube";

  @Override
  public Coordinate coordinate(int index, int size, RandomStream random) {
    char[] slices = new char[size];
    for (int i = 0; i < size; i++) {
      slices[i] = (char) i;
    }
    return (from, count, column) -> {
      random.uniforms(column, count);
      for (int row = 0; row < count; row++) {
        // One number does both: its whole part shuffles, and its fraction is the place in the
        // slice.
        int i = from + row;
        double pick = column[row] * (size - i);
        int skip = Math.min((int) pick, size - i - 1);
        char slice = slices[i + skip];
        slices[i + skip] = slices[i];
        column[row] = EvenPoints.inside((slice + (pick - skip) + 0x1p-60) / size);
      }
    };
  }
}
