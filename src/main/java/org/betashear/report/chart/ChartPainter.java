package org.betashear.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betashear.report.chart.Axis.Tick;

/**
 * Lays out a chart around its {@link Plot}. The axes and the legend are drawn here because XChart
 * takes no tick positions, has no ticks within a decade, and keeps a legend to one row or column.
 */
final class ChartPainter {
  private static final int WIDEST_LABEL = 240;

  private final ChartSpec spec;
  private final Scale x;
  private final Scale y;
  private final Rectangle area;
  private final Plot plot;
  private final Legend legend;

  private final EndLabels endLabels;
  private final int width;

  ChartPainter(ChartSpec spec, int width) {
    this.spec = spec;
    this.width = width;
    List<Series> named =
        spec.series().stream()
            .filter(one -> spec.labelsAtEnds() && one.isLine() && !one.label().isEmpty())
            .toList();
    endLabels = new EndLabels(named);
    x = Scale.fit(spec.x(), values(spec, true));
    y = Scale.fit(spec.y(), values(spec, false));
    int labels = y.ticks().stream().mapToInt(tick -> Lettering.width(label(tick))).max().orElse(0);
    int left = Math.max(24, labels + (spec.y().title().isEmpty() ? 12 : 38));
    int top = spec.rules().stream().anyMatch(ChartSpec.ReferenceLine::vertical) ? 22 : 10;
    area =
        new Rectangle(
            left,
            top,
            width - left - Math.max(width < ChartSpec.WIDTH ? 14 : 22, endLabels.margin()),
            spec.height() - top - (spec.x().title().isEmpty() ? 28 : 50));
    plot = new Plot(spec.series(), x, y, area.width, area.height);
    legend =
        new Legend(
            spec.series().stream().filter(one -> !named.contains(one)).toList(), width - left);
  }

  int height() {
    return spec.height() + legend.height();
  }

  void paint(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height());
    graphics.setStroke(new BasicStroke(1));
    paintHorizontalAxis(graphics);
    paintVerticalAxis(graphics);

    // Not on a copy of the graphics: in SVG, a copy's transform outlives it.
    AffineTransform upright = graphics.getTransform();
    graphics.translate(area.x, area.y);
    plot.paint(graphics);
    graphics.setTransform(upright);
    graphics.setStroke(new BasicStroke(1));
    graphics.setColor(Palette.FRAME);
    graphics.draw(area);
    spec.rules().forEach(rule -> paintRule(graphics, rule));
    endLabels.paint(graphics, area, this::endOf);
    legend.paint(graphics, area.x, spec.height());
  }

  /** A line's last point that the axes show; NaN if there is none. */
  private Point2D endOf(Series line) {
    for (int i = line.x().length - 1; i >= 0; i--) {
      if (x.shows(line.x()[i]) && y.shows(line.y()[i])) {
        return new Point2D.Double(vertical(line.x()[i]).getX1(), horizontal(line.y()[i]).getY1());
      }
    }
    return new Point2D.Double(Double.NaN, Double.NaN);
  }

  private static DoubleStream values(ChartSpec spec, boolean horizontal) {
    return DoubleStream.concat(
        spec.series().stream()
            .flatMapToDouble(one -> Arrays.stream(horizontal ? one.x() : one.y())),
        spec.rules().stream()
            .filter(rule -> rule.vertical() == horizontal)
            .mapToDouble(ChartSpec.ReferenceLine::value));
  }

  private static String label(Tick tick) {
    return Lettering.within(tick.label(), WIDEST_LABEL);
  }

  private void paintHorizontalAxis(Graphics2D graphics) {
    double last = Double.NEGATIVE_INFINITY;
    for (Tick tick : x.ticks()) {
      Line2D line = vertical(tick.value());
      graphics.setColor(Palette.GRID);
      graphics.draw(line);
      if (Math.abs(line.getX1() - last) > Lettering.width(label(tick)) + 6) {
        Lettering.draw(graphics, label(tick), line.getX1(), area.getMaxY() + 13, 0.5);
        last = line.getX1();
      }
    }
    Lettering.draw(
        graphics,
        Lettering.within(spec.x().title(), area.width),
        area.getCenterX(),
        area.getMaxY() + 35,
        0.5);
  }

  private void paintVerticalAxis(Graphics2D graphics) {
    double last = Double.NEGATIVE_INFINITY;
    List<Tick> ticks = y.ticks();
    for (Tick tick : ticks) {
      Line2D line = horizontal(tick.value());
      graphics.setColor(Palette.GRID);
      graphics.draw(line);
      if (Math.abs(line.getY1() - last) > 13) {
        Lettering.draw(graphics, label(tick), area.x - 7, line.getY1(), 1);
        last = line.getY1();
      }
    }
    AffineTransform upright = graphics.getTransform();
    graphics.rotate(-Math.PI / 2);
    Lettering.draw(
        graphics,
        Lettering.within(spec.y().title(), area.height + 20),
        -area.getCenterY(),
        12,
        0.5);
    graphics.setTransform(upright);
  }

  private void paintRule(Graphics2D graphics, ChartSpec.ReferenceLine rule) {
    if (!(rule.vertical() ? x : y).shows(rule.value())) {
      return;
    }
    Line2D line = rule.vertical() ? vertical(rule.value()) : horizontal(rule.value());
    graphics.setColor(Palette.INK);
    graphics.setStroke(Palette.dashes());
    graphics.draw(line);
    if (rule.vertical()) {
      Lettering.draw(graphics, rule.label(), line.getX1(), area.y - 10, x.share(rule.value()));
    } else {
      Rectangle box = emptiestCorner((int) line.getY1(), Lettering.width(rule.label()));
      graphics.setColor(new Color(255, 255, 255, 210));
      graphics.fill(box);
      Lettering.draw(graphics, rule.label(), box.getCenterX(), box.getCenterY(), 0.5);
    }
  }

  /** A place for a label at either end of a horizontal line, above or below it. */
  private Rectangle emptiestCorner(int level, int textWidth) {
    int across = textWidth + 4;
    return IntStream.of(area.x + area.width - across - 4, area.x + 4)
        .boxed()
        .flatMap(
            left ->
                IntStream.of(level - 18, level + 3)
                    .mapToObj(top -> new Rectangle(left, top, across, 15)))
        .min(Comparator.comparingLong(box -> area.contains(box) ? pointsNear(box) : Long.MAX_VALUE))
        .orElseThrow();
  }

  private long pointsNear(Rectangle box) {
    Rectangle near = new Rectangle(box.x - 30, box.y - 6, box.width + 60, box.height + 12);
    long count = 0;
    for (Series one : spec.series()) {
      for (int i = 0; i < one.x().length; i++) {
        count +=
            near.contains(vertical(one.x()[i]).getX1(), horizontal(one.y()[i]).getY1()) ? 1 : 0;
      }
    }
    return count;
  }

  private Line2D vertical(double value) {
    double at = area.x + area.width * x.share(value);
    return new Line2D.Double(at, area.y, at, area.getMaxY());
  }

  private Line2D horizontal(double value) {
    double at = area.getMaxY() - area.height * y.share(value);
    return new Line2D.Double(area.x, at, area.getMaxX(), at);
  }
}
