package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.betashear.beam.basis.Sourced;
import org.betashear.beam.check.CheckPoint;
import org.betashear.beam.check.Mode;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.statics.Supports;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.model.BoundModel;
import org.betashear.study.binding.BeamLayout;
import org.betashear.study.binding.Member;
import org.betashear.study.binding.PlacedSection;
import org.betashear.study.binding.SectionWriter;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.units.BeamUnits;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;

/** What is doubtful in the detailing of a beam, or beyond its model. */
record BeamSlips(Situation situation) {
  private static final Pattern NUMBER = Pattern.compile("\\d[\\d.]*+");

  /**
   * Below this a/d a load goes to the support by a strut, unless the model states its own limit.
   */
  private static final double SHORT = 2;

  /** A clear span below this many depths is a deep beam's (ACI 318-19, 9.9.1.1). */
  private static final double DEEP = 4;

  /** The first link stands a little way from the face. */
  private static final double ENOUGH = 0.8;

  private static final List<String> STRENGTHS = List.of("fc", "fy", "fyw");

  /** Each kind once, at the most loaded section that draws it. */
  List<Warning> warnings() {
    Member member = situation.member();
    Map<String, Warning> kinds = new LinkedHashMap<>();
    for (List<PlacedSection> family : member.families()) {
      PlacedSection first = family.get(0);
      for (Warning warning :
          first.situation().model(ValueLevel.SAMPLED).map(BoundModel::warnings).orElse(List.of())) {
        boolean local =
            warning.key() == Warning.Key.STIRRUP_SPACING
                || warning.key() == Warning.Key.MODEL_CAVEAT;
        kinds.putIfAbsent(
            NUMBER.matcher(warning.text()).replaceAll("#"),
            local && member.families().size() > 2
                ? warning.before(" (At " + place(first.x()) + ".)")
                : warning);
      }
    }
    List<Warning> warnings = new ArrayList<>(kinds.values());
    if (member.isDrawn()) {
      warnings.addAll(member.drawing().warnings());
      missingLinks(member.layout()).ifPresent(warnings::add);
      thinAtSupport(member.layout()).ifPresent(warnings::add);
      shortSpan(member.layout()).ifPresent(warnings::add);
      STRENGTHS.forEach(
          name ->
              situation
                  .distribution(name)
                  .flatMap(
                      known -> belowSpecified(situation, name, known.distribution().quantile(0.05)))
                  .ifPresent(warnings::add));
    }
    return warnings;
  }

  /** A warning of the tests may be true of one stretch alone, and then says which. */
  Warning located(Warning warning) {
    List<PlacedSection> firsts =
        situation.member().families().stream()
            .map(family -> family.get(0))
            .filter(first -> first.mode() == Mode.SHEAR)
            .toList();
    List<PlacedSection> drawing =
        firsts.stream().filter(first -> first.warnings().contains(warning)).toList();
    return drawing.isEmpty() || drawing.size() == firsts.size()
        ? warning
        : warning.before(" (At " + place(drawing.get(0).x()) + ".)");
  }

  /** No section lies within d of a support, so the links of the first one must go on to it. */
  private Optional<Warning> thinAtSupport(BeamLayout layout) {
    List<CheckPoint> sections =
        layout.points().stream().filter(point -> point.mode() == Mode.SHEAR).toList();
    for (CheckPoint face : layout.faces()) {
      CheckPoint first =
          Collections.min(
              sections, Comparator.comparingDouble(point -> Math.abs(point.x() - face.x())));
      double from = Math.min(face.x(), first.x());
      double to = Math.max(face.x(), first.x());
      double area =
          layout.beam().links().all().stream()
              .mapToDouble(
                  zone ->
                      zone.steel().perLength()
                          * Math.max(0, Math.min(to, zone.to()) - Math.max(from, zone.from())))
              .sum();
      if (area < ENOUGH * first.steel().links().perLength() * (to - from)) {
        return Optional.of(
            Warning.Key.DETAILING.of(
                "Between %s and %s there are fewer links than at the first section, and no shear is checked there. The check and β hold only if that section's links go on to the support.",
                place(from), place(to)));
      }
    }
    return Optional.empty();
  }

  private Optional<Warning> missingLinks(BeamLayout layout) {
    Sourced rule =
        Objects.requireNonNull(situation.study().beam()).basis().setting("links_required");
    Formula required = Formula.parse(rule.entry());
    DrawnBeam beam = layout.beam();
    return layout.points().stream()
        .filter(point -> point.mode() == Mode.SHEAR && !point.steel().links().exist())
        .filter(
            point ->
                required
                    .bind((name, place) -> Term.of(inRule(name, place, beam, point)))
                    .expr()
                    .is(1))
        .max(Comparator.comparingDouble(point -> point.effect().value()))
        .map(
            point ->
                Warning.Key.DETAILING.of(
                    "The beam has no links at %s, where the code asks for at least the minimum%s.",
                    place(point.x()), rule.source().isEmpty() ? "" : " (" + rule.source() + ")"));
  }

  private static Quantity inRule(String name, Place place, DrawnBeam beam, CheckPoint point) {
    return switch (name) {
      case "bw" -> new Quantity(beam.outline().bw(), Dimension.LENGTH);
      case "h" -> new Quantity(beam.outline().h(), Dimension.LENGTH);
      case "d" -> new Quantity(point.steel().tension().d(), Dimension.LENGTH);
      case "fc" -> new Quantity(beam.concrete().strength(), Dimension.STRESS);
      case "shear" -> new Quantity(point.effect().value(), Dimension.FORCE);
      default ->
          throw place.unknown(
              "%s has no meaning here. Use bw, h, d, fc and shear.", Spelling.excerpt(name));
    };
  }

  private Optional<Warning> shortSpan(BeamLayout layout) {
    DrawnBeam beam = layout.beam();
    Supports supports = beam.supports();
    double d = layout.points().get(0).steel().tension().d();
    double least = SectionWriter.leastSlenderness(situation.entry().model()).orElse(SHORT);
    for (double x : beam.pointLoads()) {
      double a =
          IntStream.rangeClosed(0, supports.spans())
              .filter(supports::holds)
              .mapToDouble(joint -> Math.abs(x - supports.joint(joint)))
              .min()
              .orElseThrow();
      if (Numbers.withoutNoise(a / d) < least) {
        return Optional.of(
            Warning.Key.OUTSIDE_RANGE.of(
                "The point load at %s has a shear span of only %s d, which is too short for the model (at least %s d). It gets no relief for that, and the strut, its node and the anchorage are not checked.",
                place(x), Numbers.format(a / d, 2), Numbers.format(least)));
      }
    }
    return IntStream.range(0, supports.spans())
        .filter(
            span ->
                (supports.isCantilever(span) ? 2 : 1) * supports.span(span) - beam.supportWidth()
                    < DEEP * beam.outline().h())
        .mapToObj(
            span ->
                Warning.Key.OUTSIDE_RANGE.of(
                    "Span %s is that of a deep beam or a corbel, with a shear span too short for a check of sections. Check it by struts and ties.",
                    span + 1))
        .findFirst();
  }

  private String place(double x) {
    return BeamUnits.of(situation.study().settings().units()).position(x);
  }

  /** The code check keeps to the drawing, whatever else is known of a strength. */
  static Optional<Warning> belowSpecified(Situation situation, String name, double fractile) {
    if (!situation.member().isDrawn() || !STRENGTHS.contains(name)) {
      return Optional.empty();
    }
    Quantity nominal = situation.value(name, ValueLevel.NOMINAL, Place.NOWHERE).quantity();
    UnitSystem units = situation.study().settings().units();
    return fractile >= 0.95 * nominal.value()
        ? Optional.empty()
        : Optional.of(
            Warning.Key.DEFAULT_IN_DOUBT.of(
                "The 5 %% fractile of %s is only %s, but the code check takes the specified %s. To check with the lower one, put it on the drawing.",
                name,
                new Quantity(fractile, Dimension.STRESS).format(units),
                nominal.format(units)));
  }
}
