package org.betashear.beam.drawing;

import java.util.List;
import java.util.stream.Stream;
import org.betashear.beam.callout.Bars;
import org.betashear.beam.callout.Grade;
import org.betashear.beam.callout.Links;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;
import org.betashear.input.Located;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.units.BarSize;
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
      List.of(
          "fc_specified", "fy_specified", "fyw_specified", "bw_specified", "corroding_diameter");

  /** One of {@link #SPECIFIED}. */
  public Quantity specified(String name) {
    int index = SPECIFIED.indexOf(name);
    return index >= 3
        ? new Quantity(index == 3 ? outline.bw() : corrodingDiameter(), Dimension.LENGTH)
        : new Quantity(List.of(concrete, steel, linkSteel).get(index).strength(), Dimension.STRESS);
  }

  /** The thinnest link, or with none the thinnest bar; NaN if the bars are only an area. */
  private double corrodingDiameter() {
    Stream<BarSize> sizes =
        hasLinks()
            ? links.each().filter(Links::exist).map(Links::size)
            : Stream.concat(bottom.each(), top.each())
                .flatMap(layer -> layer.bars().groups().stream())
                .map(Bars.Group::size);
    return sizes.mapToDouble(BarSize::diameter).min().orElse(Double.NaN);
  }

  /** The same beam with one load so many times as large. */
  public DrawnBeam with(String load, double factor) {
    return new DrawnBeam(
        supports,
        supportWidth,
        indirect,
        outline,
        concrete,
        steel,
        linkSteel,
        bottom,
        top,
        links,
        actions,
        loads.stream()
            .map(
                one ->
                    one.name().equals(load) && !actions.get(one.action()).isPermanent()
                        ? one.times(factor)
                        : one)
            .toList(),
        warnings,
        place);
  }

  public boolean hasTraffic() {
    return loads.stream().anyMatch(load -> load.traffic() != null);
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
