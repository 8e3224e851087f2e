package org.betashear.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers rounded, and as text that is the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** To at most that many significant digits, with no trailing zeros: 169.1, 2250, 1.05e-4. */
  public static String format(double value, int digits) {
    if (!Double.isFinite(value)) {
      return notFinite(value);
    }
    double size = Math.abs(value);
    // Whole numbers keep their digits: 12345 is no longer than 12350.
    int kept = size >= 1 && size < 1e6 ? Math.max(digits, (int) Math.log10(size) + 1) : digits;
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(kept)).stripTrailingZeros();
    return value == 0 || (size >= 1e-3 && size < 1e6)
        ? rounded.toPlainString()
        : withExponent(rounded);
  }

  /** To four significant digits. */
  public static String format(double value) {
    return format(value, 4);
  }

  /** With exactly that many decimals: 3.70. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : notFinite(value);
  }

  /** To 12 digits, which takes off the error of a few operations: 487.68 / 203.2 is 2.4. */
  public static double withoutNoise(double value) {
    double decimals = 11 - Math.floor(StrictMath.log10(Math.abs(value)));
    if (!(decimals >= 0 && decimals <= 22)) {
      return value;
    }
    double scale = StrictMath.pow(10, decimals);
    return Math.rint(value * scale) / scale;
  }

  /** A count with its thousands marked: 2,503. */
  public static String count(long count) {
    StringBuilder text = new StringBuilder(Long.toString(count));
    for (int at = text.length() - 3; at > (count < 0 ? 1 : 0); at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** "1 failure" or "2,503 failures". */
  public static String count(long count, String thing) {
    return count(count) + " " + thing + (count == 1 ? "" : "s");
  }

  /** To three significant digits, as a method tells an estimate. */
  public static String rough(double value) {
    return Double.isFinite(value) ? format(value, 3) : "unknown";
  }

  /** A share as per cent, to two digits or to the whole number: "4.5 %", "97 %". */
  public static String percent(double share) {
    return format(100 * share, 2) + " %";
  }

  private static String withExponent(BigDecimal value) {
    int exponent = value.precision() - value.scale() - 1;
    return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static String notFinite(double value) {
    return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
  }
}
