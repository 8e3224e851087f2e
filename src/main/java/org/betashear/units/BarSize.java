package org.betashear.units;

import java.util.Map;
import org.betashear.input.Located;

/** A reinforcing bar, in mm. */
public record BarSize(double diameter, double area, boolean american) {
  /** A regular expression for the signs of a diameter. */
  public static final String PHI = "[φϕΦØø⌀∅]";

  /** The same for all that may stand before a bar's size. */
  public static final String SIGN = "(?:" + PHI + "|[THNY#])";

  private static final double THINNEST = 4;
  private static final double THICKEST = 57;

  /** By its number, as ASTM A615 tabulates it. */
  private static final Map<Integer, BarSize> AMERICAN =
      Map.ofEntries(
          tabulated(3, 0.375, 0.11),
          tabulated(4, 0.5, 0.20),
          tabulated(5, 0.625, 0.31),
          tabulated(6, 0.75, 0.44),
          tabulated(7, 0.875, 0.60),
          tabulated(8, 1, 0.79),
          tabulated(9, 1.128, 1),
          tabulated(10, 1.27, 1.27),
          tabulated(11, 1.41, 1.56),
          tabulated(14, 1.693, 2.25),
          tabulated(18, 2.257, 4));

  /** After #, the size is a US bar's number; after any other sign, a diameter in mm. */
  public static BarSize of(String sign, double size, Located where) {
    if (!sign.equals("#")) {
      if (!(size >= THINNEST && size <= THICKEST)) {
        throw where.badValue(
            "no bar is %s mm thick. Give a diameter of 4 to 57 mm; a US bar is written #8.",
            Numbers.format(size));
      }
      return new BarSize(size, Math.PI * size * size / 4, false);
    }
    BarSize bar = size == Math.rint(size) ? AMERICAN.get((int) size) : null;
    if (bar == null) {
      throw where.badValue(
          "there is no US bar #%s: they are #3 to #11, #14 and #18. For a diameter in mm, write φ%s.",
          Numbers.format(size), Numbers.format(size));
    }
    return bar;
  }

  private static Map.Entry<Integer, BarSize> tabulated(
      int number, double inches, double squareInches) {
    return Map.entry(
        number,
        new BarSize(
            Units.of("in").toInternal(inches), Units.of("in2").toInternal(squareInches), true));
  }
}
