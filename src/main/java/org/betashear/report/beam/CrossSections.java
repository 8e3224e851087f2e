package org.betashear.report.beam;

import java.util.Collections;
import java.util.List;
import org.betashear.beam.callout.Links;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.drawing.Layer;
import org.betashear.beam.drawing.Outline;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Pen;
import org.betashear.report.chart.Pen.Ink;
import org.betashear.report.chart.Sketch;
import org.betashear.units.BeamUnits;

/** The beam's cross-section at some places, side by side and to one scale. */
record CrossSections(DrawnBeam beam, List<Double> places, BeamUnits units) implements Sketch {
  private static final double TOP = 46;
  private static final double DEEPEST = 150;
  private static final double LABELS = 175;
  private static final int MOST_BARS = 60;

  @Override
  public int height() {
    return (int) (TOP + scale() * beam.outline().h() + 46);
  }

  @Override
  public void draw(Pen pen) {
    for (int i = 0; i < places.size(); i++) {
      drawAt(pen, places.get(i), panel() * i + (panel() - LABELS) / 2 + 62);
    }
  }

  private void drawAt(Pen pen, double x, double centre) {
    Outline outline = beam.outline();
    double web = scale() * outline.bw() / 2;
    double flange = scale() * outline.b() / 2;
    double under = TOP + scale() * outline.hf();
    double soffit = TOP + scale() * outline.h();
    double[] concrete = {
      centre - flange,
      TOP,
      centre + flange,
      TOP,
      centre + flange,
      under,
      centre + web,
      under,
      centre + web,
      soffit,
      centre - web,
      soffit,
      centre - web,
      under,
      centre - flange,
      under,
      centre - flange,
      TOP
    };
    pen.area(Ink.CONCRETE, concrete);
    pen.line(Ink.OUTLINE, 1.2, concrete);
    pen.text("at " + units.position(x), centre, 9, 0.5, panel());
    if (outline.hasFlange()) {
      pen.text(
          units.size().format(outline.b(), 4) + " × " + units.size().format(outline.hf(), 4),
          centre,
          TOP - 12,
          0.5,
          panel());
    }
    drawSizes(pen, centre, soffit);
    double inset = scale() * Math.min(40, outline.bw() / 8);
    Links links = beam.links().at(x);
    if (links.exist()) {
      drawLinks(pen, links, centre, web - inset, inset);
      pen.text(links.text(), centre + web + 8, (under + soffit) / 2, 0, LABELS - 70);
    }
    drawBars(
        pen,
        beam.bottom().at(x),
        TOP + scale() * beam.bottom().at(x).d(),
        centre,
        web - inset,
        centre + web + 8);
    drawBars(
        pen,
        beam.top().at(x),
        soffit - scale() * beam.top().at(x).d(),
        centre,
        web - inset,
        centre + flange + 8);
  }

  private void drawSizes(Pen pen, double centre, double soffit) {
    Outline outline = beam.outline();
    double web = scale() * outline.bw() / 2;
    double left = centre - scale() * outline.b() / 2 - 10;
    pen.line(Ink.GUIDE, 1, centre - web, soffit + 11, centre + web, soffit + 11);
    pen.line(Ink.GUIDE, 1, left, TOP, left, soffit);
    for (int side = -1; side <= 1; side += 2) {
      double end = side < 0 ? TOP : soffit;
      pen.line(Ink.GUIDE, 1, centre + side * web, soffit + 6, centre + side * web, soffit + 16);
      pen.line(Ink.GUIDE, 1, left - 5, end, left + 5, end);
    }
    pen.text(units.size().format(outline.bw(), 4), centre, soffit + 26, 0.5, panel());
    pen.text(units.size().format(outline.h(), 4), left - 4, (TOP + soffit) / 2, 1, 60);
  }

  private void drawLinks(Pen pen, Links links, double centre, double half, double inset) {
    double top = TOP + 0.8 * inset;
    double bottom = TOP + scale() * beam.outline().h() - 0.8 * inset;
    pen.line(Ink.LINKS, 1.4, centre - half, top, centre + half, top);
    pen.line(Ink.LINKS, 1.4, centre - half, bottom, centre + half, bottom);
    for (int leg = 0; leg < links.legs(); leg++) {
      double x = across(centre, half, leg, links.legs());
      pen.line(Ink.LINKS, 1.4, x, top, x, bottom);
    }
  }

  /** In one row at their centroid, however many layers they have. */
  private void drawBars(Pen pen, Layer layer, double y, double centre, double half, double label) {
    if (!layer.bars().exist()) {
      return;
    }
    List<Double> sizes =
        layer.bars().groups().stream()
            .flatMap(
                group ->
                    Collections.nCopies(
                        (int) Math.min(MOST_BARS, Math.max(1, Math.rint(group.count()))),
                        scale() * group.size().diameter())
                        .stream())
            .toList();
    if (sizes.isEmpty()) {
      pen.line(Ink.BARS, 3, centre - half, y, centre + half, y);
    }
    for (int bar = 0; bar < sizes.size(); bar++) {
      // From the corners inward, so that the first group stands at both ends.
      int place = bar % 2 == 0 ? bar / 2 : sizes.size() - 1 - bar / 2;
      pen.dot(
          Ink.BARS,
          across(centre, half - sizes.get(0) / 2 - 1, place, sizes.size()),
          y,
          Math.max(3, sizes.get(bar)));
    }
    pen.text(layer.bars().text(), label, y, 0, LABELS - 70);
  }

  private static double across(double centre, double half, int index, int count) {
    return count == 1 ? centre : centre - half + 2 * half * index / (count - 1);
  }

  private double panel() {
    return (double) ChartSpec.WIDTH / places.size();
  }

  private double scale() {
    return Math.min(DEEPEST / beam.outline().h(), (panel() - LABELS - 16) / beam.outline().b());
  }
}
