package org.betashear.beam.drawing;

import java.util.List;
import org.betashear.beam.callout.Grade;
import org.betashear.beam.callout.Links;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;
import org.betashear.input.Located;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;

/**
 * A beam as its drawing gives it, in N and mm.
 *
 * @param indirect whether it hangs from its supports
 * @param loads its own weight among them
 * @param place of the study's key {@code beam}
 */
public record DrawnBeam(
    Supports supports,
    double supportWidth,
    boolean indirect,
    Outline outline,
    Grade concrete,
    Grade steel,
    Grade linkSteel,
    Zones<Layer> bottom,
    Zones<Layer> top,
    Zones<Links> links,
    List<Action> actions,
    List<DrawnLoad> loads,
    List<Warning> warnings,
    Place place)
    implements Located {
  /** The names by which a basis, or a study, refers to the drawing's values. */
  public static final List<String> SPECIFIED =
      List.of("fc_specified", "fy_specified", "fyw_specified", "bw_specified");

  /** One of {@link #SPECIFIED}. */
  public Quantity specified(String name) {
    int index = SPECIFIED.indexOf(name);
    return index == 3
        ? new Quantity(outline.bw(), Dimension.LENGTH)
        : new Quantity(List.of(concrete, steel, linkSteel).get(index).strength(), Dimension.STRESS);
  }

  /** The bars that a moment puts in tension. */
  public Zones<Layer> bars(boolean hogging) {
    return hogging ? top : bottom;
  }

  public boolean hasLinks() {
    return links.each().anyMatch(Links::exist);
  }

  /** Where the point loads stand that are not on a support. */
  public List<Double> pointLoads() {
    return loads.stream()
        .flatMap(load -> load.forces(supports))
        .map(LoadShape.Force::at)
        .distinct()
        .sorted()
        .toList();
  }
}
