package org.betashear.reliability.sampling;

import org.betashear.reliability.RandomStream;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Sobol's points under Matoušek's random linear scramble and a digital shift, with the digits below
 * the set's resolution drawn at random. Every point is then uniform, far tails included.
 */
public final class ScrambledSobol implements EvenPoints {
  public static final String ID = "quasi-monte-carlo";

  private static final int BITS = Integer.numberOfTrailingZeros(LARGEST);

  /** The coordinates that the library has direction numbers for. */
  private static final int MAX_DIMENSION = 21_201;

  /** The direction numbers, by coordinate and bit. */
  private final int[][] directions;

  public ScrambledSobol(int dimension) {
    directions = new int[Math.max(1, Math.min(MAX_DIMENSION, dimension))][BITS];
    SobolSequenceGenerator sobol = new SobolSequenceGenerator(directions.length);
    for (int bit = 0; bit < BITS; bit++) {
      // The generator counts in Gray code, where this point has just that one bit set.
      double[] point = sobol.skipTo((2 << bit) - 1);
      for (int i = 0; i < point.length; i++) {
        directions[i][bit] = (int) (point[i] * LARGEST);
      }
    }
  }

  @Override
  public Coordinate coordinate(int index, int size, RandomStream random) {
    if (index >= directions.length) {
      return (from, count, column) -> random.uniforms(column, count);
    }
    int[] scrambled = new int[BITS];
    for (int digit = 0; digit < BITS; digit++) {
      int image = (1 << digit) | (int) (random.uniform() * (1 << digit));
      for (int bit = 0; bit < BITS; bit++) {
        scrambled[bit] ^= ((directions[index][bit] >> digit) & 1) * image;
      }
    }
    int[] cell = {(int) (random.uniform() * LARGEST)};
    return (from, count, column) -> {
      random.uniforms(column, count);
      for (int row = 0; row < count; row++) {
        column[row] = EvenPoints.inside((cell[0] + column[row]) / LARGEST);
        cell[0] ^= scrambled[Integer.numberOfTrailingZeros(from + row + 1) % BITS];
      }
    };
  }
}
