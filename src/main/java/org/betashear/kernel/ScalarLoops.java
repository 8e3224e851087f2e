package org.betashear.kernel;

/**
 * The loops that the JIT cannot vectorise by itself, a row at a time. They branch or move bits, but
 * never round, so their twins in {@link VectorLoops} agree with them exactly.
 */
final class ScalarLoops {
  static final long ROOT_HALF_BITS = 0x3FE6A09E667F3BCDL;

  private ScalarLoops() {}

  /** The k for which x / 2^k lies between √½ and √2. */
  static long exponent(double x) {
    return (Double.doubleToRawLongBits(x) - ROOT_HALF_BITS) >> 52;
  }

  static double mantissa(double x, long exponent) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(x) - (exponent << 52));
  }

  static void split(double[] a, double[] mantissas, double[] exponents, int from, int to) {
    for (int i = from; i < to; i++) {
      double x = a[i];
      long exponent = exponent(x);
      mantissas[i] = mantissa(x, exponent);
      exponents[i] = (double) exponent;
    }
  }

  /** x × 2^k, where {@code rounded} is {@link Exponential#ROUNDER} + k. */
  static double scale(double x, double rounded) {
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(x) + (Double.doubleToRawLongBits(rounded) << 52));
  }

  static void scale(double[] a, double[] rounded, int from, int to) {
    for (int i = from; i < to; i++) {
      a[i] = scale(a[i], rounded[i]);
    }
  }

  /** Steps one lane of a {@link Xoshiro}, for every eighth row. */
  static void uniforms(long[] state, int lane, double[] result, int from, int to) {
    long s0 = state[lane];
    long s1 = state[lane + Xoshiro.LANES];
    long s2 = state[lane + 2 * Xoshiro.LANES];
    long s3 = state[lane + 3 * Xoshiro.LANES];
    for (int i = from; i < to; i += Xoshiro.LANES) {
      result[i] = Xoshiro.uniform(Long.rotateLeft(s0 + s3, 23) + s0);
      long t2 = s2 ^ s0;
      long t3 = s3 ^ s1;
      s2 = t2 ^ (s1 << 17);
      s1 ^= t2;
      s0 ^= t3;
      s3 = Long.rotateLeft(t3, 45);
    }
    state[lane] = s0;
    state[lane + Xoshiro.LANES] = s1;
    state[lane + 2 * Xoshiro.LANES] = s2;
    state[lane + 3 * Xoshiro.LANES] = s3;
  }

  /** The same, before the bits become numbers. */
  static void bits(long[] state, int lane, long[] result, int count) {
    long s0 = state[lane];
    long s1 = state[lane + Xoshiro.LANES];
    long s2 = state[lane + 2 * Xoshiro.LANES];
    long s3 = state[lane + 3 * Xoshiro.LANES];
    for (int i = lane; i < count; i += Xoshiro.LANES) {
      result[i] = Long.rotateLeft(s0 + s3, 23) + s0;
      long t2 = s2 ^ s0;
      long t3 = s3 ^ s1;
      s2 = t2 ^ (s1 << 17);
      s1 ^= t2;
      s0 ^= t3;
      s3 = Long.rotateLeft(t3, 45);
    }
    state[lane] = s0;
    state[lane + Xoshiro.LANES] = s1;
    state[lane + 2 * Xoshiro.LANES] = s2;
    state[lane + 3 * Xoshiro.LANES] = s3;
  }

  static void compare(
      Outcomes outcomes, double[] a, double[] b, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] =
          a[i] < b[i]
              ? outcomes.less()
              : a[i] > b[i]
                  ? outcomes.greater()
                  : a[i] == b[i] ? outcomes.equal() : outcomes.undefined();
    }
  }

  static void select(double[] a, double[] b, double[] c, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = a[i] == 0 ? c[i] : Double.isNaN(a[i]) ? a[i] : b[i];
    }
  }

  /** Adds to the {@code found} rows listed so far, and returns their new number. */
  static int rowsOutside(
      double[] a, double lower, double upper, int[] rows, int found, int from, int to) {
    int listed = found;
    for (int i = from; i < to; i++) {
      if (!(a[i] >= lower && a[i] <= upper)) {
        rows[listed++] = i;
      }
    }
    return listed;
  }
}
