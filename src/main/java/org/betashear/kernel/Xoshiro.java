package org.betashear.kernel;

/**
 * Eight xoshiro256++ generators (Blackman and Vigna, 2021) that take turns, so that a vector of any
 * width can step them together and give the same sequence. For one thread.
 */
public final class Xoshiro {
  static final int LANES = 8;

  /** The bits of 1.0. With 52 random bits below them they make a number in [1, 2). */
  static final long ONE = 0x3FF0000000000000L;

  /** Taking this from such a number centres it in its cell of (0, 1), so 1 − u is exact too. */
  static final double ALMOST_ONE = 1 - 0x1p-53;

  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Word w of lane k is at w × LANES + k. */
  private final long[] state = new long[4 * LANES];

  private int lane;

  /** The generator that a seed and its keys name. SplitMix64 spreads them over the state. */
  public Xoshiro(long seed, long... keys) {
    // Two independent digests, so that among billions of streams no two coincide.
    long first = mix(seed + GOLDEN_RATIO);
    long second = mix(~seed * GOLDEN_RATIO);
    for (long key : keys) {
      first = mix(first + GOLDEN_RATIO * (key + 1));
      second = mix((second ^ key) + GOLDEN_RATIO);
    }
    for (int i = 0; i < state.length; i++) {
      first += GOLDEN_RATIO;
      state[i] = mix(mix(first) + second);
    }
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  /** The next {@code count} numbers, uniform strictly between 0 and 1. */
  public void uniforms(Kernel kernel, double[] result, int count) {
    int head = Math.min(count, (LANES - lane) % LANES);
    int tail = count - (count - head) % LANES;
    singly(result, 0, head);
    kernel.uniforms(state, result, head, tail);
    singly(result, tail, count);
  }

  /**
   * The bits behind the next {@code count} numbers, rounded up to a whole turn. The generator must
   * be at the start of one.
   */
  public void bits(Kernel kernel, long[] result, int count) {
    kernel.bits(state, result, (count + LANES - 1) & -LANES);
  }

  /** The number that {@link #uniforms} makes of some bits. */
  public static double uniform(long bits) {
    return Double.longBitsToDouble((bits >>> 12) | ONE) - ALMOST_ONE;
  }

  private void singly(double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      ScalarLoops.uniforms(state, lane, result, i, i + 1);
      lane = (lane + 1) % LANES;
    }
  }
}
