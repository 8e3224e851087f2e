package org.betashear.kernel;

/** Multiply and add in one instruction. */
final class Fma {
  private static final long MARKED_NAN = 0x7FF8000000000123L;

  /** The instruction hands a NaN on as it is, and Java's stand-in for it does not. */
  private static final boolean IN_HARDWARE =
      Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(MARKED_NAN), 1, 1)) == MARKED_NAN;

  private Fma() {}

  /**
   * a × b + c. Without the instruction Math.fma is a thousand times slower, so there the product is
   * rounded too, and results may differ from other machines' in their last digit.
   */
  static double fma(double a, double b, double c) {
    return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
  }
}
