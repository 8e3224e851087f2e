package org.betashear.kernel;

/**
 * Parts of {@link ColumnMath}'s functions, each short and plain enough for the JIT to vectorise.
 */
final class ColumnLoops {
  private ColumnLoops() {}

  /** One step of Newton's method. */
  static void refineCubeRoot(double[] a, double[] root, int count) {
    for (int i = 0; i < count; i++) {
      double y = root[i];
      root[i] = y + (a[i] / (y * y) - y) * (1.0 / 3);
    }
  }

  /** What ln(1 + a) loses when the sum is rounded. */
  static void lostByAddingOne(double[] a, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      double sum = 1 + a[i];
      result[i] = (a[i] - (sum - 1)) / sum;
    }
  }

  /** The argument of {@link StandardNormal#TAIL}. */
  static void tailVariable(double[] d, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = 1 - 8 / d[i];
    }
  }
}
