package org.betashear.kernel;

import static org.betashear.kernel.Fma.fma;

/**
 * exp and ln from plain arithmetic, so that they give the same bits on every JVM, compiled or not.
 * The polynomials are Chebyshev fits.
 */
final class Exponential {
  /** Beyond this, exp leaves the normal numbers. */
  static final double LIMIT = 708;

  /** Adding it rounds to a whole number, and leaves that number in the low bits. */
  static final double ROUNDER = 0x1.8p52;

  private static final double LOG2_E = 1.4426950408889634;
  private static final double LN_2 = 0.6931471805599453;

  // ln 2 in two parts, the first so short that its multiples are exact.
  private static final double LN_2_HIGH = 0x1.62e42feep-1;
  private static final double LN_2_LOW = 0x1.a39ef35793c76p-33;

  private Exponential() {}

  static double exp(double x) {
    if (!(Math.abs(x) <= LIMIT)) {
      return StrictMath.exp(x);
    }
    double rounded = powerOfTwo(x);
    return ScalarLoops.scale(expOfRest(x, rounded), rounded);
  }

  static double ln(double x) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return StrictMath.log(x);
    }
    long exponent = ScalarLoops.exponent(x);
    return lnOfParts(ScalarLoops.mantissa(x, exponent), (double) exponent);
  }

  /** Meaningless in rows beyond the limit. The result may be {@code a}. */
  static void exp(Kernel kernel, double[] a, double[] scratch, double[] result, int count) {
    powerOfTwo(a, scratch, count);
    expOfRest(a, scratch, result, count);
    kernel.scale(result, scratch, count);
  }

  /** Meaningless in rows that are not positive, normal and finite. The result may be {@code a}. */
  static void ln(Kernel kernel, double[] a, double[] scratch, double[] result, int count) {
    kernel.split(a, result, scratch, count);
    lnOfParts(result, scratch, count);
  }

  /** ROUNDER + k, where x = k ln 2 + r and |r| ≤ ln(2) / 2. */
  private static double powerOfTwo(double x) {
    return fma(x, LOG2_E, ROUNDER);
  }

  private static void powerOfTwo(double[] a, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = powerOfTwo(a[i]);
    }
  }

  /** exp(r). */
  private static double expOfRest(double x, double rounded) {
    double k = rounded - ROUNDER;
    double r = fma(k, -LN_2_LOW, fma(k, -LN_2_HIGH, x));
    double sum = fma(r, 2.5100375832561234e-08, 2.7620075879983367e-07);
    sum = fma(sum, r, 2.7557268480310024e-06);
    sum = fma(sum, r, 2.4801521322368692e-05);
    sum = fma(sum, r, 0.00019841269863040545);
    sum = fma(sum, r, 0.0013888888917196719);
    sum = fma(sum, r, 0.008333333333330065);
    sum = fma(sum, r, 0.041666666666624164);
    sum = fma(sum, r, 0.16666666666666669);
    sum = fma(sum, r, 0.5000000000000001);
    return fma(fma(sum, r, 1), r, 1);
  }

  private static void expOfRest(double[] a, double[] rounded, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = expOfRest(a[i], rounded[i]);
    }
  }

  /** ln(2^k (1 + f)) = k ln 2 + 2 atanh(s), where s = f / (2 + f). */
  private static double lnOfParts(double mantissa, double k) {
    double s = (mantissa - 1) / (mantissa + 1);
    double z = s * s;
    double sum = fma(z, 0.14616449685043406, 0.15331721600556042);
    sum = fma(sum, z, 0.18182889125261723);
    sum = fma(sum, z, 0.2222221113479508);
    sum = fma(sum, z, 0.28571428625975487);
    sum = fma(sum, z, 0.39999999999899505);
    sum = fma(sum, z, 0.666666666666667);
    return fma(k, LN_2, fma(fma(sum, z, 1 - mantissa), s, mantissa - 1));
  }

  private static void lnOfParts(double[] mantissas, double[] exponents, int count) {
    for (int i = 0; i < count; i++) {
      mantissas[i] = lnOfParts(mantissas[i], exponents[i]);
    }
  }
}
