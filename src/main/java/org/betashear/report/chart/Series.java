package org.betashear.report.chart;

import java.util.Arrays;

/**
 * One thing drawn on a chart. The arrays are not copied, so leave them alone afterwards.
 *
 * @param label its entry in the legend; empty for none
 * @param colour an index into the palette, so that the parts of one model match, or {@link #GREY}
 */
public record Series(Style style, String label, int colour, double[] x, double[] y) {
  /** For guides and measured points. */
  public static final int GREY = -1;

  /** How the points are drawn. A shade and a block are closed outlines, one light and one solid. */
  public enum Style {
    SHADE,
    BLOCK,
    DASHED,
    LINE,
    MARKED_LINE,
    POINTS,
    DOTS
  }

  public Series {
    if (x.length != y.length) {
      throw new IllegalArgumentException(x.length + " x values for " + y.length + " y values");
    }
  }

  /** A value that is not finite leaves a gap. */
  public static Series line(String label, int colour, double[] x, double[] y) {
    return new Series(Style.LINE, label, colour, x, y);
  }

  public static Series markedLine(String label, int colour, double[] x, double[] y) {
    return new Series(Style.MARKED_LINE, label, colour, x, y);
  }

  public static Series dashed(String label, int colour, double[] x, double[] y) {
    return new Series(Style.DASHED, label, colour, x, y);
  }

  /** Any number of points: those that would hide each other are drawn once. */
  public static Series points(String label, int colour, double[] x, double[] y) {
    return new Series(Style.POINTS, label, colour, x, y);
  }

  /** A few points that must stand out from the lines under them. */
  public static Series dots(String label, int colour, double[] x, double[] y) {
    return new Series(Style.DOTS, label, colour, x, y);
  }

  /** The area between two curves. Where one is infinite, it runs to the edge of the chart. */
  public static Series band(String label, int colour, double[] x, double[] lower, double[] upper) {
    return new Series(Style.SHADE, label, colour, thereAndBack(x, x), thereAndBack(lower, upper));
  }

  /** The area between a curve and 0. */
  public static Series area(String label, int colour, double[] x, double[] y) {
    return band(label, colour, x, new double[x.length], y);
  }

  /** Equal bins from {@code lower} to {@code upper}. */
  public static Series histogram(
      String label, int colour, double lower, double upper, double[] heights) {
    double[] x = new double[2 * heights.length];
    double[] y = new double[x.length];
    Arrays.setAll(x, i -> lower + (upper - lower) * Math.floorDiv(i + 1, 2) / heights.length);
    Arrays.setAll(y, i -> heights[i / 2]);
    return area(label, colour, x, y);
  }

  /** Horizontal bars from 0, one for each name of an {@link Axis#categories}. */
  public static Series bars(String label, int colour, double[] values) {
    return bars(label, colour, values, 0, 1);
  }

  /** The bars in place {@code slot} of {@code slots} that stand side by side at each name. */
  public static Series bars(String label, int colour, double[] values, int slot, int slots) {
    double thickness = 0.7 / slots;
    double[] x = new double[4 * values.length];
    double[] y = new double[x.length];
    Arrays.setAll(
        x, i -> (i % 4 == 1 || i % 4 == 2) && Double.isFinite(values[i / 4]) ? values[i / 4] : 0);
    Arrays.setAll(y, i -> 0.35 - Math.floorDiv(i, 4) - thickness * (i % 4 < 2 ? slot : slot + 1));
    return new Series(Style.BLOCK, label, colour, x, y);
  }

  boolean isLine() {
    return style == Style.DASHED || style == Style.LINE || style == Style.MARKED_LINE;
  }

  boolean isFilled() {
    return style == Style.SHADE || style == Style.BLOCK;
  }

  private static double[] thereAndBack(double[] there, double[] back) {
    double[] both = Arrays.copyOf(there, there.length + back.length);
    for (int i = 0; i < back.length; i++) {
      both[both.length - 1 - i] = back[i];
    }
    return both;
  }
}
