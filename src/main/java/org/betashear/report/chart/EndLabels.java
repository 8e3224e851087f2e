package org.betashear.report.chart;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Names each line at its right end. In the margin, names that would overlap move apart. */
final class EndLabels {
  private static final int WIDEST = 190;
  private static final double ROW = 15;
  private static final double LEADER = 16;

  private final List<Series> lines;

  EndLabels(List<Series> lines) {
    this.lines = lines;
  }

  /** The room that they need beside the chart. */
  int margin() {
    return lines.stream()
        .mapToInt(line -> Lettering.width(label(line)) + (int) LEADER + 8)
        .max()
        .orElse(0);
  }

  void paint(Graphics2D graphics, Rectangle area, Function<Series, Point2D> endOf) {
    List<Series> inMargin = new ArrayList<>();
    for (Series line : lines) {
      Point2D end = endOf.apply(line);
      if (end.getX() < area.getMaxX() - Lettering.width(label(line)) - LEADER) {
        Lettering.draw(graphics, label(line), end.getX() + 5, end.getY(), 0);
      } else if (Double.isFinite(end.getY())) {
        inMargin.add(line);
      }
    }
    inMargin.sort(Comparator.comparingDouble(line -> endOf.apply(line).getY()));
    double[] levels =
        apart(
            inMargin.stream().mapToDouble(line -> endOf.apply(line).getY()).toArray(),
            area.y + ROW / 2,
            area.getMaxY());
    for (int i = 0; i < levels.length; i++) {
      Point2D end = endOf.apply(inMargin.get(i));
      graphics.setColor(Palette.colour(inMargin.get(i)));
      graphics.setStroke(new BasicStroke(0.8f));
      graphics.draw(
          new Line2D.Double(end.getX() + 2, end.getY(), area.getMaxX() + LEADER, levels[i]));
      Lettering.draw(graphics, label(inMargin.get(i)), area.getMaxX() + LEADER + 4, levels[i], 0);
    }
  }

  /**
   * Midway between pushing the crowded ones down and pushing them up, which keeps them a row apart.
   */
  static double[] apart(double[] rising, double top, double bottom) {
    int n = rising.length;
    double[] down = new double[n];
    double[] up = new double[n];
    for (int i = 0; i < n; i++) {
      down[i] = Math.max(rising[i], i == 0 ? top : down[i - 1] + ROW);
      up[n - 1 - i] = Math.min(rising[n - 1 - i], i == 0 ? bottom : up[n - i] - ROW);
    }
    double[] levels = new double[n];
    Arrays.setAll(
        levels,
        i -> Math.max(top + i * ROW, Math.min(bottom - (n - 1 - i) * ROW, (down[i] + up[i]) / 2)));
    return levels;
  }

  private static String label(Series line) {
    return Lettering.within(line.label(), WIDEST);
  }
}
