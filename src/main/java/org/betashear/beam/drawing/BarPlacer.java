package org.betashear.beam.drawing;

import java.util.List;
import java.util.function.Consumer;
import org.betashear.beam.callout.Bars;
import org.betashear.beam.callout.Constants;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;

/**
 * Finds the effective depth of some bars, and refuses those that do not fit.
 *
 * @param link the diameter of the thickest link
 */
record BarPlacer(
    Node.Mapping section,
    Outline outline,
    double link,
    Constants constants,
    Consumer<Warning> warn) {
  /** Concrete cannot pass a smaller gap, in mm. */
  private static final double LEAST_GAP = 10;

  /** The codes ask for this and for the bars' diameter. A drawing rounds a little. */
  private static final double USUAL_GAP = 20;

  private static final double ROUNDING = 0.95;

  /** {@code side} is bottom or top. */
  Layer place(Zones.Zone<Bars> zone, String side) {
    Bars bars = zone.steel();
    if (section.has("cover") == section.has("d")) {
      throw section.has("d")
          ? section.require("d").conflict("cover and d both place the bars. Keep one.")
          : section.missing("give cover, to the links, or the effective depth d.");
    }
    if (!bars.exist()) {
      return new Layer(bars, outline.h());
    }
    double width = side.equals("top") ? outline.b() : outline.bw();
    return section.has("d") ? byDepth(zone, side, width) : byCover(zone, side, width);
  }

  private Layer byDepth(Zones.Zone<Bars> zone, String side, double width) {
    Node stated = section.require("d");
    if (stated instanceof Node.Mapping sides) {
      sides.allowOnly(List.of("bottom", "top"));
      stated = sides.require(side);
    }
    double d = constants.positive(stated, Dimension.LENGTH);
    if (d >= outline.h()) {
      throw stated.badValue("d must be less than h, the overall depth. Check both.");
    }
    // Bars that touch, in layers to both sides of their centroid.
    if (zone.steel().area() > Math.PI / 4 * width * 2 * Math.min(d, outline.h() - d)) {
      throw zone.conflict(
          "%s do not fit a width of %s mm with their centroid %s mm from the face. Check the bars, bw and d.",
          Spelling.excerpt(zone.steel().text()),
          Numbers.format(width),
          Numbers.format(outline.h() - d));
    }
    return new Layer(zone.steel(), d);
  }

  private Layer byCover(Zones.Zone<Bars> zone, String side, double width) {
    Bars bars = zone.steel();
    if (bars.groups().isEmpty()) {
      throw zone.missing(
          "an area does not say how thick the bars are, so d cannot follow from the cover. Give d in place of cover, or the bars as 4φ25.");
    }
    Node cover = section.require("cover");
    double inset = constants.positive(cover, Dimension.LENGTH) + link;
    double d = outline.h() - inset - bars.largest() / 2;
    if (d < outline.h() / 2) {
      throw cover.badValue(
          "this cover puts the bars beyond the middle of the section. Check it and h.");
    }
    boolean acrossSlab = bars.groups().stream().anyMatch(group -> !Double.isNaN(group.spacing()));
    double free =
        width
            - (acrossSlab ? 0 : 2 * inset)
            - bars.groups().stream()
                .mapToDouble(group -> group.count() * group.size().diameter())
                .sum();
    double gap = free / (acrossSlab ? bars.count() : bars.count() - 1);
    if (free < 0 || gap < LEAST_GAP) {
      throw zone.conflict(
          "%s do not fit in one layer within a width of %s mm. Check the bars and the width; if they lie in several layers, give d in place of cover.",
          Spelling.excerpt(bars.text()), Numbers.format(width));
    }
    if (gap < ROUNDING * Math.max(USUAL_GAP, bars.largest())) {
      warn.accept(
          Warning.Key.DETAILING.of(
              "The %s bars %s are only %s mm apart in one layer. If they lie in two, d is less: give it in place of cover.",
              side, Spelling.excerpt(bars.text()), Numbers.format(gap, 2)));
    }
    return new Layer(bars, d);
  }
}
