package org.betashear.beam.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.betashear.beam.callout.Bars;
import org.betashear.beam.callout.Constants;
import org.betashear.beam.callout.Grade;
import org.betashear.beam.callout.Links;
import org.betashear.beam.statics.LoadShape;
import org.betashear.beam.statics.Supports;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/** Reads the keys {@code beam} and {@code loads}, at one set of the study's constants. */
public final class DrawingReader {
  public static final List<String> KEYS =
      Spelling.words(
          "spans ends support_width support section concrete steel link_steel bottom top links stirrups tributary self_weight corrosion");
  public static final List<String> SECTION_KEYS = List.of("bw", "h", "cover", "d", "b", "hf");
  public static final int MOST_SPANS = 20;

  private static final double LONGEST_SPAN = 200_000;

  private final Node.Mapping beam;
  private final Constants constants;
  private final UnitSystem units;
  private final Faults faults = new Faults();
  private final Set<Warning> warnings = new LinkedHashSet<>();

  public DrawingReader(Node.Mapping beam, Constants constants, UnitSystem units) {
    this.beam = beam;
    this.constants = constants;
    this.units = units;
  }

  /**
   * @param density of the concrete
   * @param byCube whether the shear model works from cubes
   */
  public DrawnBeam read(Node.Mapping loads, List<Action> actions, Node density, boolean byCube) {
    faults.check(() -> beam.allowOnly(KEYS));
    Optional<Supports> supports = faults.attempt(this::supports);
    Optional<Outline> outline = faults.attempt(() -> Outline.read(section(), constants));
    Optional<Grade> concrete =
        faults.attempt(() -> Grade.concrete(beam.require("concrete"), byCube, constants));
    Optional<Grade> steel = faults.attempt(() -> Grade.steel(beam.require("steel"), constants));
    Optional<Grade> linkSteel =
        faults.read(beam, "link_steel", node -> Grade.steel(node, constants)).or(() -> steel);
    if (supports.isEmpty() || outline.isEmpty()) {
      faults.throwIfAny();
    }
    Positions positions = new Positions(supports.orElseThrow(), constants, units);
    Outline shape = outline.orElseThrow();
    Optional<Double> width = faults.attempt(() -> supportWidth(positions.supports(), shape));
    Optional<String> support =
        faults.read(beam, "support", node -> node.choice(List.of("direct", "indirect")));
    Optional<Zones<Links>> links = faults.attempt(() -> links(positions));
    double link =
        links.stream()
            .flatMap(Zones::each)
            .mapToDouble(one -> one.size().diameter())
            .max()
            .orElse(0);
    BarPlacer placer = new BarPlacer(section(), shape, link, constants, warnings::add);
    Optional<Zones<Layer>> bottom = faults.attempt(() -> bars("bottom", positions, placer));
    Optional<Zones<Layer>> top = faults.attempt(() -> bars("top", positions, placer));
    List<DrawnLoad> drawn = new ArrayList<>();
    faults.check(() -> selfWeight(shape, density, positions).ifPresent(drawn::add));
    faults.check(() -> drawn.addAll(loads(loads, actions, positions)));
    faults.throwIfAny();
    return new DrawnBeam(
        positions.supports(),
        width.orElseThrow(),
        support.equals(Optional.of("indirect")),
        shape,
        concrete.orElseThrow(),
        steel.orElseThrow(),
        linkSteel.orElseThrow(),
        bottom.orElseThrow(),
        top.orElseThrow(),
        links.orElseThrow(),
        actions,
        List.copyOf(drawn),
        List.copyOf(warnings),
        beam.place());
  }

  private Node.Mapping section() {
    Node.Mapping section = beam.require("section").mapping();
    section.allowOnly(SECTION_KEYS);
    return section;
  }

  private Supports supports() {
    Node stated = beam.require("spans");
    if (stated.items().isEmpty() || stated.items().size() > MOST_SPANS) {
      throw stated.overLimit(
          "a beam has from 1 to the limit of %s spans. List their lengths.", MOST_SPANS);
    }
    List<Double> spans =
        stated.items().stream().map(span -> constants.positive(span, Dimension.LENGTH)).toList();
    if (Collections.max(spans) > LONGEST_SPAN) {
      throw stated.overLimit("a span is longer than the limit of 200 m. Check its unit.");
    }
    List<Supports.End> ends =
        beam.find("ends")
            .map(DrawingReader::ends)
            .orElse(List.of(Supports.End.PINNED, Supports.End.PINNED));
    Supports supports = new Supports(spans, ends.get(0), ends.get(1));
    if (supports.isMechanism()) {
      throw beam.require("ends")
          .conflict(
              "this is a mechanism: a beam needs two supports, or a fixed end. For a cantilever write [fixed, free]; for an overhang, list it as a span of its own beside the others.");
    }
    return supports;
  }

  /** A table's cell holds both words. */
  private static List<Supports.End> ends(Node node) {
    List<Node> ends =
        node instanceof Node.Scalar
            ? Stream.of(node.text().split("[\\s,;/-]+", 3))
                .<Node>map(word -> new Node.Scalar(node.place(), word))
                .toList()
            : node.items();
    if (ends.size() != 2) {
      throw node.malformed(
          "give both ends, from left to right, as [fixed, pinned]. Each is pinned, fixed or free.");
    }
    return ends.stream()
        .map(end -> end.choice(Supports.End.values(), one -> one.name().toLowerCase(Locale.ROOT)))
        .toList();
  }

  private double supportWidth(Supports supports, Outline outline) {
    double width =
        beam.find("support_width").map(node -> constants.of(node, Dimension.LENGTH)).orElse(0.0);
    for (int span = 0; span < supports.spans(); span++) {
      if (supports.span(span) < outline.h() / 4) {
        throw beam.require("spans")
            .badValue(
                "a span of %s is no beam's, at a depth of %s. Check the units of both.",
                new Quantity(supports.span(span), Dimension.LENGTH).format(units),
                new Quantity(outline.h(), Dimension.LENGTH).format(units));
      }
      if (width < 0 || width >= 0.9 * supports.span(span)) {
        throw beam.require("support_width")
            .badValue(
                "a support's width lies between 0 and the shortest span. Check it and its unit.");
      }
    }
    return width;
  }

  private Zones<Links> links(Positions positions) {
    if (beam.has("links") && beam.has("stirrups")) {
      throw beam.require("stirrups").conflict("links and stirrups are the same. Keep one.");
    }
    return beam.find("links")
        .or(() -> beam.find("stirrups"))
        .map(node -> Zones.read(node, positions, callout -> Links.parse(callout, constants)))
        .orElseGet(() -> Zones.everywhere(Links.NONE, positions.length(), beam.placeOf("links")));
  }

  private Zones<Layer> bars(String side, Positions positions, BarPlacer placer) {
    Function<Node, Bars> callout = node -> Bars.parse(node, placer.outline().bw(), constants);
    return beam.find(side)
        .map(node -> Zones.read(node, positions, callout))
        .orElseGet(() -> Zones.everywhere(Bars.NONE, positions.length(), beam.placeOf(side)))
        .map(zone -> placer.place(zone, side));
  }

  private Optional<DrawnLoad> selfWeight(Outline outline, Node density, Positions positions) {
    if (!beam.find("self_weight").map(Node::flag).orElse(true)) {
      return Optional.empty();
    }
    double weight = outline.area() * constants.positive(density, Dimension.UNIT_WEIGHT);
    return Optional.of(
        new DrawnLoad(
            "self-weight",
            0,
            density.text(),
            List.of(new LoadShape.Line(0, positions.length(), weight, weight)),
            null,
            beam.placeOf("self_weight")));
  }

  private List<DrawnLoad> loads(Node.Mapping loads, List<Action> actions, Positions positions) {
    double tributary =
        beam.find("tributary")
            .map(node -> constants.positive(node, Dimension.LENGTH))
            .orElse(Double.NaN);
    List<DrawnLoad> drawn = new ArrayList<>();
    for (Action action : actions) {
      faults.each(
          action.loads(),
          name ->
              drawn.add(
                  DrawnLoad.read(
                      name,
                      actions.indexOf(action),
                      loads.require(name).mapping(),
                      positions,
                      tributary)));
    }
    if (drawn.stream().flatMap(load -> load.forces(positions.supports())).count()
        > DrawnLoad.MOST_FORCES) {
      throw loads.overLimit(
          "there are more point loads than the limit of %s. Spread some over their length.",
          DrawnLoad.MOST_FORCES);
    }
    return drawn;
  }
}
