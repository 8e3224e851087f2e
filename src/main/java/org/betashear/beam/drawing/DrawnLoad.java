package org.betashear.beam.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.beam.basis.LoadType;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;
import org.betashear.input.Located;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A load at its nominal size.
 *
 * @param action its place among the beam's actions
 * @param text its size, as it was written
 * @param shapes empty for a vehicle that has not been placed
 */
public record DrawnLoad(
    String name,
    int action,
    String text,
    List<LoadShape> shapes,
    @Nullable Traffic traffic,
    Place place)
    implements Located {
  public static final List<String> KEYS =
      Stream.concat(
              Stream.of(
                  "type",
                  "load",
                  "from",
                  "to",
                  "at",
                  "end_moments",
                  "vehicle",
                  "share",
                  "independent"),
              LoadType.STATISTICS.stream())
          .toList();
  static final int MOST_FORCES = 100;

  /** {@code tributary} is NaN where the beam has none. */
  static DrawnLoad read(
      String name, int action, Node.Mapping entry, Positions positions, double tributary) {
    if (entry.has("vehicle")) {
      Traffic traffic = Traffic.read(entry, positions.constants());
      return new DrawnLoad(
          name, action, traffic.vehicle().name(), List.of(), traffic, entry.place());
    }
    if (entry.has("share")) {
      throw entry
          .require("share")
          .conflict(
              "share belongs to a vehicle. Remove it, and give the load that this beam carries.");
    }
    Node size = entry.require("load");
    if (size.items().isEmpty() || size.items().size() > 2) {
      throw size.malformed("give one load, or [first, last] for one that varies linearly.");
    }
    List<Quantity> values = size.items().stream().map(positions.constants()::value).toList();
    boolean force = entry.has("at") || values.get(0).dimension().equals(Dimension.FORCE);
    List<LoadShape> shapes =
        new ArrayList<>(
            force ? forces(entry, positions) : List.of(line(entry, values, positions, tributary)));
    entry.find("end_moments").ifPresent(node -> shapes.add(endMoments(node, positions)));
    return new DrawnLoad(
        name,
        action,
        size.items().stream().map(Node::text).collect(Collectors.joining(" to ")),
        List.copyOf(shapes),
        null,
        entry.place());
  }

  DrawnLoad times(double factor) {
    return new DrawnLoad(
        name,
        action,
        text,
        shapes.stream().map(shape -> shape.times(factor)).toList(),
        traffic == null ? null : traffic.times(factor),
        place);
  }

  /** The same load, standing in one place. */
  public DrawnLoad as(List<LoadShape> placed) {
    return new DrawnLoad(name, action, text, placed, traffic, place);
  }

  /** Its spread part, unless it is a point load or a vehicle. */
  public Optional<LoadShape.Line> line() {
    return shapes.stream()
        .limit(1)
        .filter(shape -> traffic == null && shape instanceof LoadShape.Line)
        .map(LoadShape.Line.class::cast)
        .findFirst();
  }

  /** Its forces that do not go straight into a support. */
  public Stream<LoadShape.Force> forces(Supports supports) {
    return shapes.stream()
        .filter(LoadShape.Force.class::isInstance)
        .map(LoadShape.Force.class::cast)
        .filter(force -> force.force() != 0 && !supports.isOnSupport(force.at()));
  }

  private static List<LoadShape> forces(Node.Mapping entry, Positions positions) {
    if (!entry.has("at")) {
      throw entry.ambiguous(
          "a force may be a point load, or the whole of a spread one. For the first add its position, as `at: 2 m`; for the second give it per length, as kN/m.");
    }
    if (entry.has("from") || entry.has("to")) {
      throw entry.require("at").conflict("a load has either `at`, or `from` and `to`. Keep one.");
    }
    double force = positions.constants().of(entry.require("load"), Dimension.FORCE);
    Node places = entry.require("at");
    if (places.items().isEmpty() || places.items().size() > MOST_FORCES) {
      throw places.overLimit("give from 1 to the limit of %s positions.", MOST_FORCES);
    }
    return places.items().stream()
        .<LoadShape>map(at -> new LoadShape.Force(positions.of(at), force))
        .toList();
  }

  private static LoadShape line(
      Node.Mapping entry, List<Quantity> values, Positions positions, double tributary) {
    double from = entry.find("from").map(positions::of).orElse(0.0);
    double to = entry.find("to").map(positions::of).orElse(positions.length());
    if (from >= to) {
      throw entry.conflict(
          "the load runs from %s to %s. Both are measured from the beam's left end, so `to` must be the larger.",
          positions.show(from), positions.show(to));
    }
    Node size = entry.require("load");
    return new LoadShape.Line(
        from,
        to,
        perLength(values.get(0), size, tributary),
        perLength(values.get(values.size() - 1), size, tributary));
  }

  private static double perLength(Quantity load, Node size, double tributary) {
    if (load.fits(Dimension.LINE_LOAD)) {
      return load.value();
    }
    if (!load.dimension().equals(Dimension.STRESS)) {
      throw size.wrongUnit(
          "this is %s. Give a load per area (kN/m2, psf), per length (kN/m, klf), or a force (kN, kip).",
          load.dimension().describe());
    }
    if (Double.isNaN(tributary)) {
      throw size.missing(
          "a load per area needs the width that it acts on. Add `tributary` under beam, or give the load per length.");
    }
    return load.value() * tributary;
  }

  private static LoadShape endMoments(Node node, Positions positions) {
    if (node.items().size() != 2) {
      throw node.malformed("give both ends, sagging positive, as [-150 kNm, 0].");
    }
    double[] moments =
        node.items().stream()
            .mapToDouble(item -> positions.constants().of(item, Dimension.MOMENT))
            .toArray();
    Supports supports = positions.supports();
    for (int end = 0; end < 2; end++) {
      if (moments[end] != 0 && supports.at(end * supports.spans()) != Supports.End.PINNED) {
        throw node.conflict(
            "a frame's moment can be brought in only at a pinned end, and the %s one is not. Make it pinned, or its moment 0.",
            end == 0 ? "left" : "right");
      }
    }
    return new LoadShape.EndMoments(moments[0], moments[1]);
  }
}
