package org.betashear.reliability;

import org.betashear.units.Numbers;

/** Numbers as steps and warnings write them, in any locale. */
public final class NumberText {
  private NumberText() {}

  public static String count(long count, String thing) {
    return Numbers.count(count) + " " + thing + (count == 1 ? "" : "s");
  }

  /** To three significant digits. */
  public static String number(double value) {
    return Double.isFinite(value) ? Numbers.format(value, 3) : "unknown";
  }

  public static String beta(double beta) {
    return Numbers.fixed(beta, 2);
  }
}
