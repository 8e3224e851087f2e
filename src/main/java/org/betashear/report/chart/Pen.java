package org.betashear.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** Draws a {@link Sketch}, in pixels from its top left corner. */
public final class Pen {
  /** What a line or an area stands for. */
  public enum Ink {
    OUTLINE(0x1f2933),
    GUIDE(0x8792a0),
    CONCRETE(0xeef0f3),
    BARS(0x0072b2),
    LINKS(0x009e73),
    PERMANENT(0x555d68),
    VARIABLE(0xd55e00);

    private final int colour;

    Ink(int colour) {
      this.colour = colour;
    }
  }

  private static final double HEAD = 6;

  private final Graphics2D graphics;

  Pen(Graphics2D graphics) {
    this.graphics = graphics;
  }

  Graphics2D graphics() {
    return graphics;
  }

  /** Through points that are given as x, y, x, y and so on. */
  public void line(Ink ink, double width, double... points) {
    graphics.setColor(new Color(ink.colour));
    graphics.setStroke(new BasicStroke((float) width));
    graphics.draw(path(points));
  }

  public void area(Ink ink, double... points) {
    graphics.setColor(new Color(ink.colour));
    graphics.fill(path(points));
  }

  public void dot(Ink ink, double x, double y, double diameter) {
    graphics.setColor(new Color(ink.colour));
    graphics.fill(new Ellipse2D.Double(x - diameter / 2, y - diameter / 2, diameter, diameter));
  }

  /** Upright, with its head at {@code tip}. */
  public void arrow(Ink ink, double width, double x, double tail, double tip) {
    double back = tip + Math.copySign(Math.min(HEAD, Math.abs(tail - tip)), tail - tip);
    line(ink, width, x, tail, x, back);
    area(ink, x, tip, x - 1.5 - width, back, x + 1.5 + width, back);
  }

  /**
   * Centred on y, and cut short to fit some room.
   *
   * @param anchor the share of its width that lies left of x
   */
  public void text(String text, double x, double y, double anchor, double room) {
    if (room >= Math.min(Lettering.width(text), 24)) {
      Lettering.draw(graphics, Lettering.within(text, (int) room), x, y, anchor);
    }
  }

  private static Path2D path(double... points) {
    Path2D path = new Path2D.Double();
    path.moveTo(points[0], points[1]);
    for (int i = 2; i < points.length; i += 2) {
      path.lineTo(points[i], points[i + 1]);
    }
    return path;
  }
}
