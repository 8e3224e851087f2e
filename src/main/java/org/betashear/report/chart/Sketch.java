package org.betashear.report.chart;

/** A drawing, as wide as a chart. It is painted only when the page is, since that needs fonts. */
public interface Sketch {
  /** In pixels. */
  int height();

  void draw(Pen pen);
}
