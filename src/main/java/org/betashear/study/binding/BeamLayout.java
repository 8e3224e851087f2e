package org.betashear.study.binding;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.betashear.beam.callout.Constants;
import org.betashear.beam.callout.Links;
import org.betashear.beam.check.BendingPoints;
import org.betashear.beam.check.CheckPoint;
import org.betashear.beam.check.Envelope;
import org.betashear.beam.check.Factoring;
import org.betashear.beam.check.ShearPoints;
import org.betashear.beam.drawing.Corrosion;
import org.betashear.beam.drawing.DrawingReader;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.drawing.Zones;
import org.betashear.input.Node;
import org.betashear.model.Model;
import org.betashear.study.definition.BeamStudy;
import org.betashear.study.definition.History;
import org.betashear.study.definition.SectionEntry;
import org.betashear.study.definition.Variable;
import org.betashear.units.BeamUnits;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/** A drawn beam in one situation: its load effects, and the checks along it. */
public final class BeamLayout {
  /** Twice as many move no β by 0.01, as a test shows. */
  private static final int DIVISIONS = 32;

  private final DrawnBeam beam;
  private final Envelope envelope;
  private final SectionWriter writer;
  private final List<CheckPoint> points = new ArrayList<>();
  private final List<CheckPoint> faces;
  private final Set<CheckPoint> counted = Collections.newSetFromMap(new IdentityHashMap<>());

  BeamLayout(Situation situation, DrawnBeam beam, int divisions) {
    BeamStudy study = Objects.requireNonNull(situation.study().beam());
    Constants constants = constants(situation);
    this.beam = beam;
    envelope =
        new Envelope(
            beam,
            Factoring.of(study.combinations(), beam.actions(), constants),
            situation.all().placements());
    writer = new SectionWriter(situation, beam);
    requireCovered(situation.entry().model());
    if (study.corrosion() != null) {
      checkCorrosion(situation);
    }
    double shift = constants.positive(study.basis().setting("shift").entry(), Dimension.NONE);
    // Bending comes first, since it refuses a side in tension that has no bars.
    List<CheckPoint> bending =
        new BendingPoints(
                beam,
                envelope,
                shift,
                divisions,
                BeamUnits.of(situation.study().settings().units()))
            .all();
    ShearPoints shear =
        new ShearPoints(beam, envelope, point -> offset(situation, point), divisions);
    points.addAll(shear.all());
    if (points.isEmpty()) {
      throw beam.notCovered(
          "these loads cause no shear, so a shear model has nothing to say. Add the loads that the beam carries.");
    }
    points.addAll(bending);
    points.sort(Comparator.comparing(CheckPoint::mode).thenComparingDouble(CheckPoint::x));
    faces = shear.atFaces();
    findCounted();
  }

  static BeamLayout of(Situation situation, DrawnBeam beam) {
    return new BeamLayout(situation, beam, DIVISIONS);
  }

  static DrawnBeam drawing(Situation situation) {
    BeamStudy study = Objects.requireNonNull(situation.study().beam());
    Node.Mapping keys = study.in(situation.row());
    Model model = situation.entry().model();
    DrawnBeam beam =
        new DrawingReader(
                keys.require("beam").mapping(),
                constants(situation),
                situation.study().settings().units())
            .read(
                keys.require("loads").mapping(),
                study.actions(),
                study.basis().setting("density").entry(),
                model != null && model.takes("fcu") && !model.takes("fc"));
    return situation
        .fixed(BeamStudy.RATING)
        .map(times -> beam.with(Objects.requireNonNull(study.rated()), times.quantity().value()))
        .orElse(beam);
  }

  public DrawnBeam beam() {
    return beam;
  }

  public Envelope envelope() {
    return envelope;
  }

  /** Shear and then bending, each from left to right. */
  public List<CheckPoint> points() {
    return Collections.unmodifiableList(points);
  }

  public List<CheckPoint> faces() {
    return faces;
  }

  /** False if another point has the same resistance, and at least as much of every action. */
  boolean counts(CheckPoint point) {
    return counted.contains(point);
  }

  SectionEntry entry(CheckPoint point) {
    return writer.entry(point);
  }

  SectionWriter writer() {
    return writer;
  }

  private static Constants constants(Situation situation) {
    return formula -> situation.bind(formula, ValueLevel.CONSTANT).quantity();
  }

  /** A slip here would quietly leave the beam sound. */
  private static void checkCorrosion(Situation situation) {
    Map<String, Variable> variables = situation.entry().variables();
    Variable rate = Objects.requireNonNull(variables.get(Corrosion.RATE));
    Variable starts = Objects.requireNonNull(variables.get(Corrosion.STARTS));
    Quantity speed = situation.value(Corrosion.RATE, ValueLevel.MEAN, rate.place()).quantity();
    Quantity age = situation.value(Corrosion.STARTS, ValueLevel.MEAN, starts.place()).quantity();
    if (!speed.fits(Dimension.LENGTH.over(Dimension.TIME))) {
      throw rate.wrongUnit(
          "this is the loss of radius in a year. Give it as 0.03 mm/year, or 30 µm/year.");
    }
    if (!age.fits(Dimension.TIME)) {
      throw starts.wrongUnit("this is the age at which corrosion begins. Give it as 20 years.");
    }
    if (speed.value() < 0) {
      throw rate.badValue(
          "steel does not grow. Give the loss of radius in a year, with no minus sign.");
    }
    if (age.value() < 0 || age.value() > History.MOST_YEARS) {
      throw starts.badValue(
          "this is the beam's age when corrosion begins, from 0 to %s years, and no date. Count from when it was built.",
          History.MOST_YEARS);
    }
  }

  private void requireCovered(@Nullable Model model) {
    for (Zones.Zone<Links> zone : beam.links().all()) {
      if (model != null && zone.steel().exist() && !model.takes("rho_w") && !model.takes("Asw")) {
        throw zone.notCovered(
            "%s does not cover beams with links. Choose a model that does, or write `links: none` to leave them out.",
            model.id());
      }
    }
  }

  private double offset(Situation situation, CheckPoint point) {
    Model model = situation.entry().model();
    double d = point.steel().tension().d();
    return model == null || !model.hasStep("dv")
        ? d
        : situation
            .member()
            .resisting(null, writer.parsed(writer.resistance(point)))
            .model(ValueLevel.NOMINAL)
            .orElseThrow()
            .nominal("dv")
            .orElse(d);
  }

  private void findCounted() {
    Map<Map<String, String>, List<CheckPoint>> byResistance = new LinkedHashMap<>();
    for (CheckPoint point : points) {
      List<CheckPoint> rivals =
          byResistance.computeIfAbsent(writer.resistance(point), key -> new ArrayList<>());
      if (rivals.stream().noneMatch(rival -> rival.outweighs(point))) {
        rivals.removeIf(point::outweighs);
        rivals.add(point);
      }
    }
    byResistance.values().forEach(counted::addAll);
  }
}
