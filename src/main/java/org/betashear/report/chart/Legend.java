package org.betashear.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;

/** The labelled series, in as many columns as fit under the chart. */
final class Legend {
  private static final int ROW = 20;
  private static final int SAMPLE = 26;
  private static final int MOST_ENTRIES = 40;

  private final List<Series> entries;
  private final int width;
  private final int columnWidth;
  private final int columns;

  Legend(List<Series> series, int width) {
    this.width = width;
    entries = series.stream().filter(one -> !one.label().isEmpty()).limit(MOST_ENTRIES).toList();
    int widest = entries.stream().mapToInt(one -> Lettering.width(label(one))).max().orElse(0);
    columnWidth = SAMPLE + widest + 24;
    columns = Math.max(1, width / columnWidth);
  }

  int height() {
    return entries.isEmpty() ? 0 : ROW * ((entries.size() + columns - 1) / columns) + 6;
  }

  void paint(Graphics2D graphics, int left, int top) {
    for (int i = 0; i < entries.size(); i++) {
      Series series = entries.get(i);
      int x = left + i % columns * columnWidth;
      int y = top + i / columns * ROW + ROW / 2;
      graphics.setColor(Palette.fill(series));
      if (series.isFilled()) {
        graphics.fillRect(x, y - 6, SAMPLE, 12);
      } else if (series.isLine()) {
        graphics.setStroke(Palette.stroke(series));
        graphics.draw(new Line2D.Double(x, y, x + SAMPLE, y));
      }
      Palette.marker(series).paint(graphics, x + SAMPLE / 2.0, y, Palette.MARKER_SIZE);
      Lettering.draw(graphics, label(series), x + SAMPLE + 7, y, 0);
    }
  }

  private String label(Series series) {
    return Lettering.within(series.label(), width - SAMPLE - 8);
  }
}
