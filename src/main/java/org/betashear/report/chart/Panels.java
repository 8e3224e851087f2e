package org.betashear.report.chart;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Small charts side by side, on the same axes and with one legend.
 *
 * @param charts by their titles; the first gives the axes and the legend
 */
public record Panels(Map<String, ChartSpec> charts) implements Sketch {
  private static final int TITLE = 18;
  private static final int AXIS_TITLE = 24;
  private static final int LEGEND = 46;

  @Override
  public int height() {
    return rows() * (TITLE + panelHeight()) + AXIS_TITLE + LEGEND;
  }

  @Override
  public void draw(Pen pen) {
    Graphics2D graphics = pen.graphics();
    ChartSpec first = charts.values().iterator().next();
    Axis x = shared(first.x(), Series::x);
    Axis y = shared(first.y(), Series::y);
    int width = (ChartSpec.WIDTH - AXIS_TITLE) / columns();
    AffineTransform upright = graphics.getTransform();
    int index = 0;
    for (Map.Entry<String, ChartSpec> panel : charts.entrySet()) {
      graphics.translate(
          AXIS_TITLE + index % columns() * width,
          index / columns() * (TITLE + panelHeight()) + TITLE);
      List<Series> unnamed =
          panel.getValue().series().stream()
              .map(one -> new Series(one.style(), "", one.colour(), one.x(), one.y()))
              .toList();
      new ChartPainter(new ChartSpec(x, y, unnamed, List.of(), panelHeight(), false), width)
          .paint(graphics);
      Lettering.draw(
          graphics, Lettering.within(panel.getKey(), width - 30), width / 2.0 + 8, -2, 0.5);
      graphics.setTransform(upright);
      index++;
    }
    int bottom = rows() * (TITLE + panelHeight());
    Lettering.draw(
        graphics, first.x().title(), (ChartSpec.WIDTH + AXIS_TITLE) / 2.0, bottom + 8, 0.5);
    graphics.rotate(-Math.PI / 2);
    Lettering.draw(graphics, Lettering.within(first.y().title(), bottom), -bottom / 2.0, 12, 0.5);
    graphics.setTransform(upright);
    new Legend(first.series(), ChartSpec.WIDTH - 2 * AXIS_TITLE)
        .paint(graphics, 2 * AXIS_TITLE, bottom + AXIS_TITLE);
  }

  private int columns() {
    return charts.size() == 4 ? 2 : Math.min(3, charts.size());
  }

  private int rows() {
    return (charts.size() + columns() - 1) / columns();
  }

  private int panelHeight() {
    return columns() == 3 ? 210 : 260;
  }

  /** With no title, and wide enough for every panel. */
  private Axis shared(Axis axis, Function<Series, double[]> values) {
    Scale all =
        Scale.fit(
            axis,
            charts.values().stream()
                .flatMap(chart -> chart.series().stream())
                .map(values)
                .flatMapToDouble(Arrays::stream));
    return new Axis("", axis.logarithmic(), all.valueAt(0), all.valueAt(1), axis.ticks(), false);
  }
}
