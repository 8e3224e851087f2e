package org.betashear.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * Tells from a sample's raw draws whether it lies in any of up to 32 boxes. The first box should
 * hold most samples: whole columns are tested against it, which costs a fifth of looking their
 * cells up. Threads may share it.
 */
public final class Sieve {
  public static final int MOST_BOXES = Integer.SIZE;

  /** A box ends on the edges of so many equal cells of each draw's range. */
  public static final int CELLS = 1 << 10;

  private static final int SHIFT = Long.SIZE - Integer.numberOfTrailingZeros(CELLS);

  /** A box: for each input, the first of its cells and the one after its last. */
  public record Box(int[] from, int[] to) {}

  /** For each input and cell, a bit for each box that holds that cell. */
  private final int[][] boxesOfCell;

  private final Box first;

  public Sieve(List<Box> boxes) {
    first = boxes.get(0);
    boxesOfCell = new int[first.from.length][CELLS];
    for (int b = 0; b < boxes.size(); b++) {
      for (int i = 0; i < boxesOfCell.length; i++) {
        for (int cell = boxes.get(b).from[i]; cell < boxes.get(b).to[i]; cell++) {
          boxesOfCell[i][cell] |= 1 << b;
        }
      }
    }
  }

  public static int cellOf(long bits) {
    return (int) (bits >>> SHIFT);
  }

  /**
   * Lists the rows that lie in no box, and returns how many there are.
   *
   * @param bits a column of {@link Xoshiro#bits} for each of the boxes' inputs, and perhaps more
   * @param scratch as long as a column
   */
  public int rowsOutside(long[][] bits, long[] scratch, int[] rows, int count) {
    Arrays.fill(scratch, 0, count, 0);
    for (int i = 0; i < boxesOfCell.length; i++) {
      markOutside(
          bits[i],
          (long) first.from[i] << (SHIFT - 1),
          ((long) first.to[i] << (SHIFT - 1)) - 1,
          scratch,
          count);
    }
    int left = listMarked(scratch, rows, count);
    Arrays.fill(scratch, 0, left, -1);
    for (int i = 0; i < boxesOfCell.length; i++) {
      narrow(bits[i], boxesOfCell[i], rows, scratch, left);
    }
    return keepEmpty(scratch, rows, left);
  }

  /**
   * Sets the sign bit where half the draw lies beyond either limit, in arithmetic that the JIT
   * vectorises.
   */
  private static void markOutside(long[] bits, long least, long most, long[] marks, int count) {
    for (int i = 0; i < count; i++) {
      long half = bits[i] >>> 1;
      marks[i] |= (half - least) | (most - half);
    }
  }

  /** With no branch, which the processor would guess wrongly for each row found. */
  private static int listMarked(long[] marks, int[] rows, int count) {
    int found = 0;
    for (int i = 0; i < count; i++) {
      rows[found] = i;
      found += (int) (marks[i] >>> 63);
    }
    return found;
  }

  private static void narrow(long[] bits, int[] boxesOfCell, int[] rows, long[] boxes, int count) {
    for (int k = 0; k < count; k++) {
      boxes[k] &= boxesOfCell[cellOf(bits[rows[k]])];
    }
  }

  private static int keepEmpty(long[] boxes, int[] rows, int count) {
    int found = 0;
    for (int k = 0; k < count; k++) {
      rows[found] = rows[k];
      found += 1 - (int) ((boxes[k] | -boxes[k]) >>> 63);
    }
    return found;
  }
}
