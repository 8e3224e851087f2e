package org.betashear.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;

/**
 * How a series looks. The first six colours are Okabe and Ito's and the rest Paul Tol's, all chosen
 * for colour-blind readers. Markers change with them, for print in grey.
 */
final class Palette {
  static final Color INK = new Color(0x1f2933);
  static final Color FRAME = new Color(0x8792a0);
  static final Color GRID = new Color(0xe6e9ed);
  static final int MARKER_SIZE = 7;
  static final float DASH_PERIOD = 10;

  private static final Color GREY = new Color(0x555d68);
  private static final int[] COLOURS = {
    0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288, 0x882255, 0x999933,
    0x000000, 0xaa4499, 0x117733
  };
  private static final Marker[] MARKERS = {
    SeriesMarkers.CIRCLE,
    SeriesMarkers.SQUARE,
    SeriesMarkers.TRIANGLE_UP,
    SeriesMarkers.DIAMOND,
    SeriesMarkers.TRIANGLE_DOWN
  };

  /** Large, and with a white rim that parts it from lines and from other dots. */
  private static final Marker DOT =
      new Marker() {
        @Override
        public void paint(Graphics2D graphics, double x, double y, int size) {
          Color colour = graphics.getColor();
          graphics.setColor(Color.WHITE);
          graphics.fill(new Ellipse2D.Double(x - 6, y - 6, 12, 12));
          graphics.setColor(colour);
          graphics.fill(new Ellipse2D.Double(x - 4.5, y - 4.5, 9, 9));
        }
      };

  private Palette() {}

  static Color colour(Series series) {
    return series.colour() < 0
        ? (series.style() == Series.Style.DOTS ? Color.BLACK : GREY)
        : new Color(COLOURS[series.colour() % COLOURS.length]);
  }

  static Color fill(Series series) {
    Color colour = colour(series);
    int opacity = series.style() == Series.Style.SHADE ? 70 : 255;
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), opacity);
  }

  static Marker marker(Series series) {
    return switch (series.style()) {
      case POINTS, MARKED_LINE -> MARKERS[Math.max(series.colour(), 0) % MARKERS.length];
      case DOTS -> DOT;
      default -> SeriesMarkers.NONE;
    };
  }

  static BasicStroke stroke(Series series) {
    return series.style() == Series.Style.DASHED
        ? dashes()
        : new BasicStroke(2, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  }

  static BasicStroke dashes() {
    float[] pattern = {0.6f * DASH_PERIOD, 0.4f * DASH_PERIOD};
    return new BasicStroke(1.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 4, pattern, 0);
  }
}
