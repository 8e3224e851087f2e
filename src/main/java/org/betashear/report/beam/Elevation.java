package org.betashear.report.beam;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.beam.callout.Bars;
import org.betashear.beam.callout.Links;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.drawing.DrawnLoad;
import org.betashear.beam.drawing.Layer;
import org.betashear.beam.drawing.Zones;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;
import org.betashear.report.Digits;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Pen;
import org.betashear.report.chart.Pen.Ink;
import org.betashear.report.chart.Sketch;
import org.betashear.units.BeamUnits;

/**
 * A beam from the side and to scale, with loads above it, and its steel and spans named below.
 *
 * @param section a place to mark, which then takes the place of the steel's names; else NaN
 */
record Elevation(DrawnBeam beam, List<DrawnLoad> all, double section, BeamUnits units)
    implements Sketch {
  private static final double LEFT = 66;
  private static final double WIDTH = ChartSpec.WIDTH - LEFT - 24;
  private static final double DEEPEST = 110;
  private static final int LOAD_ROW = 42;
  private static final int ZONE_ROW = 25;
  private static final int SUPPORT = 34;
  private static final int MOST_LOADS = 8;

  /** Links nearer than this many pixels are drawn this far apart. */
  private static final double DENSEST = 2.5;

  @Override
  public int height() {
    return (int) (soffit() + SUPPORT + ZONE_ROW * (1 + steelRows().size()));
  }

  @Override
  public void draw(Pen pen) {
    List<DrawnLoad> loads = shown();
    for (int row = 0; row < loads.size(); row++) {
      drawLoad(pen, loads.get(row), top() - 3 - LOAD_ROW * row);
    }
    double right = at(beam.supports().length());
    double[] outline = {LEFT, top(), right, top(), right, soffit(), LEFT, soffit(), LEFT, top()};
    pen.area(Ink.CONCRETE, outline);
    if (beam.outline().hasFlange()) {
      double y = top() + scale() * beam.outline().hf();
      pen.line(Ink.GUIDE, 0.7, LEFT, y, right, y);
    }
    beam.links().all().forEach(zone -> drawLinks(pen, zone));
    drawBars(pen, false);
    drawBars(pen, true);
    pen.line(Ink.OUTLINE, 1.2, outline);
    if (!Double.isNaN(section)) {
      pen.line(Ink.VARIABLE, 2, at(section), top(), at(section), soffit() + 24);
    }
    Supports supports = beam.supports();
    IntStream.rangeClosed(0, supports.spans())
        .filter(supports::holds)
        .forEach(joint -> drawSupport(pen, joint));
    double y = soffit() + SUPPORT + 12;
    for (Map.Entry<String, List<Stretch>> row : steelRows().entrySet()) {
      drawRow(pen, row.getKey(), row.getValue(), y);
      y += ZONE_ROW;
    }
    drawRow(
        pen,
        "spans",
        IntStream.range(0, supports.spans())
            .mapToObj(
                span ->
                    new Stretch(
                        supports.joint(span),
                        supports.joint(span + 1),
                        units.position(supports.span(span))))
            .toList(),
        y);
  }

  String caption() {
    int hidden = all.size() - shown().size();
    return "The beam to scale, with its nominal loads: grey ones are permanent, and orange ones variable."
        + (beam.hasTraffic() ? " Vehicles are drawn below." : "")
        + (hidden > 0 ? " The table has " + Digits.count(hidden, "more load") + "." : "");
  }

  private record Stretch(double from, double to, String text) {}

  private Map<String, List<Stretch>> steelRows() {
    Map<String, List<Stretch>> rows = new LinkedHashMap<>();
    rows.put("top", stretches(beam.top(), layer -> layer.bars().text()));
    rows.put("bottom", stretches(beam.bottom(), layer -> layer.bars().text()));
    rows.put("links", stretches(beam.links(), Links::text));
    rows.values().removeIf(row -> !Double.isNaN(section));
    rows.values().removeIf(row -> row.size() == 1 && row.get(0).text.equals(Bars.NONE.text()));
    return rows;
  }

  private static <T> List<Stretch> stretches(Zones<T> zones, Function<T, String> text) {
    return zones.all().stream()
        .map(zone -> new Stretch(zone.from(), zone.to(), text.apply(zone.steel())))
        .toList();
  }

  private void drawRow(Pen pen, String name, List<Stretch> stretches, double y) {
    pen.text(name, 6, y - 6, 0, LEFT - 10);
    for (Stretch one : stretches) {
      double from = at(one.from);
      double to = at(one.to);
      pen.line(Ink.GUIDE, 1, from, y - 7, from, y + 4, from, y, to, y, to, y - 7, to, y + 4);
      pen.text(one.text, (from + to) / 2, y - 9, 0.5, to - from - 3);
    }
  }

  private void drawLoad(Pen pen, DrawnLoad load, double base) {
    Ink ink = beam.actions().get(load.action()).isPermanent() ? Ink.PERMANENT : Ink.VARIABLE;
    double start = Double.POSITIVE_INFINITY;
    for (LoadShape shape : load.shapes()) {
      if (shape instanceof LoadShape.Line line) {
        // A lane load stays low, so that the axles stand out.
        drawLine(pen, ink, line, base, load.traffic() == null ? 19 : 8);
        start = Math.min(start, line.from());
      } else if (shape instanceof LoadShape.Force force) {
        pen.arrow(
            ink,
            2.2,
            at(force.at()),
            force.force() < 0 ? base : base - 22,
            force.force() < 0 ? base - 22 : base);
        start = Math.min(start, force.at());
      }
    }
    if (load.traffic() != null) {
      pen.text(load.name() + ": " + load.text(), LEFT, base - 31, 0, WIDTH);
      return;
    }
    boolean onLeft = at(start) < LEFT + WIDTH / 2;
    double x =
        onLeft
            ? at(start)
            : load.shapes().get(0) instanceof LoadShape.Line line ? at(line.to()) : at(start);
    pen.text(
        load.name() + ": " + LoadWording.size(load, units),
        x,
        base - 31,
        onLeft ? 0 : 1,
        onLeft ? ChartSpec.WIDTH - x : x);
  }

  private void drawLine(Pen pen, Ink ink, LoadShape.Line line, double base, double height) {
    double largest = Math.max(Math.abs(line.first()), Math.abs(line.last()));
    int steps = (int) Math.max(1, (at(line.to()) - at(line.from())) / 26);
    double[] crest = new double[2 * steps + 2];
    for (int i = 0; i <= steps; i++) {
      double x = line.from() + (line.to() - line.from()) * i / steps;
      double tail = base - (largest > 0 ? height * Math.abs(line.at(x)) / largest : 0);
      crest[2 * i] = at(x);
      crest[2 * i + 1] = tail;
      pen.arrow(ink, 0.9, at(x), line.at(x) < 0 ? base : tail, line.at(x) < 0 ? tail : base);
    }
    pen.line(ink, 1.2, crest);
  }

  private void drawLinks(Pen pen, Zones.Zone<Links> zone) {
    if (zone.steel().exist()) {
      double step = Math.max(DENSEST, scale() * zone.steel().spacing());
      double inset = 0.06 * (soffit() - top());
      for (int i = 0; at(zone.from()) + (i + 0.5) * step < at(zone.to()); i++) {
        double x = at(zone.from()) + (i + 0.5) * step;
        pen.line(Ink.LINKS, 0.8, x, top() + inset, x, soffit() - inset);
      }
    }
  }

  /** More steel draws a thicker line. */
  private void drawBars(Pen pen, boolean hogging) {
    double most =
        Stream.concat(beam.top().each(), beam.bottom().each())
            .mapToDouble(layer -> layer.bars().area())
            .max()
            .orElseThrow();
    for (Zones.Zone<Layer> zone : beam.bars(hogging).all()) {
      if (zone.steel().bars().exist()) {
        double y =
            hogging ? soffit() - scale() * zone.steel().d() : top() + scale() * zone.steel().d();
        pen.line(
            Ink.BARS,
            0.8 + 2.4 * zone.steel().bars().area() / most,
            at(zone.from()),
            y,
            at(zone.to()),
            y);
      }
    }
  }

  private void drawSupport(Pen pen, int joint) {
    double x = at(beam.supports().joint(joint));
    double y = soffit();
    if (beam.supports().at(joint) == Supports.End.FIXED) {
      double out = joint == 0 ? -7 : 7;
      pen.line(Ink.OUTLINE, 2.5, x, top() - 2, x, y + 14);
      for (int i = 0; top() + 6 * i < y + 10; i++) {
        pen.line(Ink.OUTLINE, 0.8, x, top() + 6 * i, x + out, top() + 6 * i + 6);
      }
      return;
    }
    double half = scale() * beam.supportWidth() / 2;
    if (half > 1) {
      pen.line(Ink.OUTLINE, 3, x - half, y + 1.5, x + half, y + 1.5);
    }
    pen.line(Ink.OUTLINE, 1.2, x, y, x - 9, y + 16, x + 9, y + 16, x, y);
    pen.line(Ink.OUTLINE, 1.2, x - 14, y + 16, x + 14, y + 16);
  }

  private List<DrawnLoad> shown() {
    return all.subList(0, Math.min(MOST_LOADS, all.size()));
  }

  private double scale() {
    return Math.min(WIDTH / beam.supports().length(), DEEPEST / beam.outline().h());
  }

  private double at(double x) {
    return LEFT + scale() * x;
  }

  private double top() {
    return 4 + LOAD_ROW * shown().size();
  }

  private double soffit() {
    return top() + scale() * beam.outline().h();
  }
}
