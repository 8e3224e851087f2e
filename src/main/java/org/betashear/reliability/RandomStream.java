package org.betashear.reliability;

import org.betashear.kernel.ColumnMath;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Xoshiro;

/**
 * Random numbers named by a seed and keys: the same on every machine, however they are split into
 * calls. Streams with different keys are independent. For one thread.
 */
public final class RandomStream {
  private static final int ROWS = 512;

  private final Xoshiro generator;
  private ColumnMath math = new ColumnMath(Kernel.fastest(), 1);
  private double[] drawn = new double[1];
  private double[] quantiles = new double[1];

  private RandomStream(Xoshiro generator) {
    this.generator = generator;
  }

  public static RandomStream of(long seed, long... keys) {
    return new RandomStream(new Xoshiro(seed, keys));
  }

  /** One number, uniform strictly between 0 and 1. */
  public double uniform() {
    generator.uniforms(Kernel.scalar(), drawn, 1);
    return drawn[0];
  }

  /** Fills the first {@code count} entries with numbers uniform strictly between 0 and 1. */
  public void uniforms(double[] result, int count) {
    generator.uniforms(Kernel.fastest(), result, count);
  }

  /** Fills the first {@code count} entries with the standard normal quantiles of such numbers. */
  public void normals(double[] result, int count) {
    int rows = Math.min(count, ROWS);
    if (drawn.length < rows) {
      math = new ColumnMath(Kernel.fastest(), rows);
      drawn = new double[rows];
      quantiles = new double[rows];
    }
    for (int from = 0; from < count; from += rows) {
      int length = Math.min(rows, count - from);
      uniforms(drawn, length);
      math.normalDraws(drawn, quantiles, length);
      System.arraycopy(quantiles, 0, result, from, length);
    }
  }
}
