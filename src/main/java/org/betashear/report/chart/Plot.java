package org.betashear.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;

/**
 * The inside of a chart: its series, thinned to what the eye can tell apart and drawn by XChart.
 */
final class Plot {
  private static final int MOST_POINTS = 2400;

  private final Scale x;
  private final Scale y;
  private final int width;
  private final int height;
  private final XYChart chart;

  Plot(List<Series> series, Scale x, Scale y, int width, int height) {
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
    chart = new XYChart(width, height);
    XYStyler styler = chart.getStyler();
    Color clear = new Color(255, 255, 255, 0);
    styler.setChartBackgroundColor(clear).setPlotBackgroundColor(clear).setPlotBorderVisible(false);
    styler
        .setChartTitleVisible(false)
        .setLegendVisible(false)
        .setChartPadding(0)
        .setPlotContentSize(1);
    styler.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotGridLinesVisible(false);
    styler.setPlotMargin(0).setPlotTicksMarksVisible(false).setMarkerSize(Palette.MARKER_SIZE);
    styler
        .setXAxisMin(0.0)
        .setXAxisMax((double) width)
        .setYAxisMin(0.0)
        .setYAxisMax((double) height);
    long clouds = series.stream().filter(one -> one.style() == Series.Style.POINTS).count();
    int allowance = (int) Math.max(100, MOST_POINTS / Math.max(1, clouds));
    series.stream().sorted(Comparator.comparing(Series::style)).forEach(one -> add(one, allowance));
  }

  void paint(Graphics2D graphics) {
    if (!chart.getSeriesMap().isEmpty()) {
      chart.paint(graphics, width, height);
    }
  }

  private void add(Series series, int allowance) {
    List<Point2D> points =
        switch (series.style()) {
          case SHADE, BLOCK -> outline(series);
          case POINTS, DOTS -> cloud(series, allowance);
          // XChart starts the dashes afresh at every point.
          case DASHED -> path(series, Palette.DASH_PERIOD);
          case LINE, MARKED_LINE -> path(series, 1.5);
        };
    if (points.isEmpty()) {
      return;
    }
    XYSeries drawn =
        chart.addSeries(
            "series " + chart.getSeriesMap().size(),
            points.stream().mapToDouble(Point2D::getX).toArray(),
            points.stream().mapToDouble(Point2D::getY).toArray());
    drawn.setMarker(Palette.marker(series)).setMarkerColor(Palette.colour(series));
    drawn.setLineColor(Palette.colour(series)).setFillColor(Palette.fill(series));
    drawn.setLineStyle(series.isFilled() ? SeriesLines.NONE : Palette.stroke(series));
    drawn.setXYSeriesRenderStyle(
        switch (series.style()) {
          case SHADE, BLOCK -> XYSeriesRenderStyle.PolygonArea;
          case POINTS, DOTS -> XYSeriesRenderStyle.Scatter;
          default -> XYSeriesRenderStyle.Line;
        });
  }

  private Point2D pixel(Series series, int i) {
    return new Point2D.Double(width * x.share(series.x()[i]), height * y.share(series.y()[i]));
  }

  private List<Point2D> outline(Series series) {
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; i < series.x().length; i++) {
      Point2D point = pixel(series, i);
      if (Double.isFinite(point.getX()) && !Double.isNaN(point.getY())) {
        point.setLocation(
            point.getX(), Math.max(-10.0 * height, Math.min(10.0 * height, point.getY())));
        if (series.style() == Series.Style.BLOCK || isApart(points, point, 0.7)) {
          points.add(point);
        }
      }
    }
    return points.size() < 3 ? List.of() : points;
  }

  private List<Point2D> path(Series series, double spacing) {
    List<Point2D> points = new ArrayList<>();
    for (int i = 0; i < series.x().length; i++) {
      Point2D point = pixel(series, i);
      if (!Double.isFinite(point.getX() + point.getY())) {
        point.setLocation(0, Double.NaN); // XChart's mark for a gap
      }
      if (i == series.x().length - 1 || isApart(points, point, spacing)) {
        points.add(point);
      }
    }
    return points;
  }

  private static boolean isApart(List<Point2D> earlier, Point2D point, double spacing) {
    if (earlier.isEmpty()) {
      return true;
    }
    double distance = earlier.get(earlier.size() - 1).distance(point);
    return Double.isNaN(distance) || distance >= spacing;
  }

  /** One point for each cell of the finest grid that leaves few enough, so no outlier is lost. */
  private List<Point2D> cloud(Series series, int allowance) {
    List<Point2D> points = new ArrayList<>();
    for (double cell = 1; cell == 1 || points.size() > allowance; cell *= 1.5) {
      points.clear();
      Set<Point> taken = new HashSet<>();
      for (int i = 0; i < series.x().length && points.size() <= allowance; i++) {
        if (x.shows(series.x()[i]) && y.shows(series.y()[i])) {
          Point2D point = pixel(series, i);
          if (taken.add(new Point((int) (point.getX() / cell), (int) (point.getY() / cell)))) {
            points.add(point);
          }
        }
      }
    }
    return points;
  }
}
