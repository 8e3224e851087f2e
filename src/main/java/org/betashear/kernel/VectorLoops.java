package org.betashear.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;
import static jdk.incubator.vector.VectorOperators.EQ;
import static jdk.incubator.vector.VectorOperators.GE;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LE;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.LT;
import static jdk.incubator.vector.VectorOperators.XOR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The twins of {@link ScalarLoops} on the Vector API, for a multiple of eight rows. No vector
 * passes between methods here: one that the JIT failed to inline would put each on the heap.
 */
final class VectorLoops {
  private static final VectorSpecies<Double> DOUBLES =
      DoubleVector.SPECIES_PREFERRED.length() <= Xoshiro.LANES
          ? DoubleVector.SPECIES_PREFERRED
          : DoubleVector.SPECIES_512;
  private static final VectorSpecies<Long> LONGS = DOUBLES.withLanes(long.class);
  private static final int WIDTH = DOUBLES.length();

  private VectorLoops() {}

  static void split(double[] a, double[] mantissas, double[] exponents, int count) {
    long rounderBits = Double.doubleToRawLongBits(Exponential.ROUNDER);
    for (int i = 0; i < count; i += WIDTH) {
      LongVector bits = DoubleVector.fromArray(DOUBLES, a, i).reinterpretAsLongs();
      LongVector exponent = bits.sub(ScalarLoops.ROOT_HALF_BITS).lanewise(ASHR, 52);
      bits.sub(exponent.lanewise(LSHL, 52)).reinterpretAsDoubles().intoArray(mantissas, i);
      exponent
          .add(rounderBits)
          .reinterpretAsDoubles()
          .sub(Exponential.ROUNDER)
          .intoArray(exponents, i);
    }
  }

  static void scale(double[] a, double[] rounded, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      LongVector k = DoubleVector.fromArray(DOUBLES, rounded, i).reinterpretAsLongs();
      LongVector bits = DoubleVector.fromArray(DOUBLES, a, i).reinterpretAsLongs();
      bits.add(k.lanewise(LSHL, 52)).reinterpretAsDoubles().intoArray(a, i);
    }
  }

  static void uniforms(long[] state, double[] result, int from, int to) {
    for (int lane = 0; lane < Xoshiro.LANES; lane += WIDTH) {
      stepLanes(state, lane, result, from + lane, to);
    }
  }

  private static void stepLanes(long[] state, int lane, double[] result, int from, int to) {
    LongVector s0 = LongVector.fromArray(LONGS, state, lane);
    LongVector s1 = LongVector.fromArray(LONGS, state, lane + Xoshiro.LANES);
    LongVector s2 = LongVector.fromArray(LONGS, state, lane + 2 * Xoshiro.LANES);
    LongVector s3 = LongVector.fromArray(LONGS, state, lane + 3 * Xoshiro.LANES);
    for (int i = from; i < to; i += Xoshiro.LANES) {
      LongVector sum = s0.add(s3);
      LongVector bits = sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0);
      bits.lanewise(LSHR, 12)
          .or(Xoshiro.ONE)
          .reinterpretAsDoubles()
          .sub(Xoshiro.ALMOST_ONE)
          .intoArray(result, i);
      LongVector t2 = s2.lanewise(XOR, s0);
      LongVector t3 = s3.lanewise(XOR, s1);
      s2 = t2.lanewise(XOR, s1.lanewise(LSHL, 17));
      s1 = s1.lanewise(XOR, t2);
      s0 = s0.lanewise(XOR, t3);
      s3 = t3.lanewise(LSHL, 45).or(t3.lanewise(LSHR, 19));
    }
    s0.intoArray(state, lane);
    s1.intoArray(state, lane + Xoshiro.LANES);
    s2.intoArray(state, lane + 2 * Xoshiro.LANES);
    s3.intoArray(state, lane + 3 * Xoshiro.LANES);
  }

  static void bits(long[] state, long[] result, int count) {
    for (int lane = 0; lane < Xoshiro.LANES; lane += WIDTH) {
      stepBits(state, lane, result, count);
    }
  }

  private static void stepBits(long[] state, int lane, long[] result, int count) {
    LongVector s0 = LongVector.fromArray(LONGS, state, lane);
    LongVector s1 = LongVector.fromArray(LONGS, state, lane + Xoshiro.LANES);
    LongVector s2 = LongVector.fromArray(LONGS, state, lane + 2 * Xoshiro.LANES);
    LongVector s3 = LongVector.fromArray(LONGS, state, lane + 3 * Xoshiro.LANES);
    for (int i = lane; i < count; i += Xoshiro.LANES) {
      LongVector sum = s0.add(s3);
      sum.lanewise(LSHL, 23).or(sum.lanewise(LSHR, 41)).add(s0).intoArray(result, i);
      LongVector t2 = s2.lanewise(XOR, s0);
      LongVector t3 = s3.lanewise(XOR, s1);
      s2 = t2.lanewise(XOR, s1.lanewise(LSHL, 17));
      s1 = s1.lanewise(XOR, t2);
      s0 = s0.lanewise(XOR, t3);
      s3 = t3.lanewise(LSHL, 45).or(t3.lanewise(LSHR, 19));
    }
    s0.intoArray(state, lane);
    s1.intoArray(state, lane + Xoshiro.LANES);
    s2.intoArray(state, lane + 2 * Xoshiro.LANES);
    s3.intoArray(state, lane + 3 * Xoshiro.LANES);
  }

  static void compare(Outcomes outcomes, double[] a, double[] b, double[] result, int count) {
    DoubleVector less = DoubleVector.broadcast(DOUBLES, outcomes.less());
    DoubleVector equal = DoubleVector.broadcast(DOUBLES, outcomes.equal());
    DoubleVector greater = DoubleVector.broadcast(DOUBLES, outcomes.greater());
    DoubleVector undefined = DoubleVector.broadcast(DOUBLES, outcomes.undefined());
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      DoubleVector y = DoubleVector.fromArray(DOUBLES, b, i);
      undefined
          .blend(less, x.compare(LT, y))
          .blend(equal, x.compare(EQ, y))
          .blend(greater, x.compare(GT, y))
          .intoArray(result, i);
    }
  }

  static void select(double[] a, double[] b, double[] c, double[] result, int count) {
    for (int i = 0; i < count; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      x.blend(DoubleVector.fromArray(DOUBLES, b, i), x.compare(EQ, x))
          .blend(DoubleVector.fromArray(DOUBLES, c, i), x.compare(EQ, 0.0))
          .intoArray(result, i);
    }
  }

  /** Where the first vector with a row outside lower..upper begins, or else {@code to}. */
  static int skipInside(double[] a, double lower, double upper, int from, int to) {
    int i = from;
    for (; i < to; i += WIDTH) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
      if (!x.compare(GE, lower).and(x.compare(LE, upper)).allTrue()) {
        break;
      }
    }
    return i;
  }
}
