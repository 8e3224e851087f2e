package org.betashear.study.binding;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.beam.callout.Bars;
import org.betashear.beam.callout.Grade;
import org.betashear.beam.callout.Links;
import org.betashear.beam.check.CheckPoint;
import org.betashear.beam.check.Mode;
import org.betashear.beam.check.Steel;
import org.betashear.beam.drawing.Corrosion;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.beam.drawing.Outline;
import org.betashear.formula.Formula;
import org.betashear.input.Spelling;
import org.betashear.model.Model;
import org.betashear.model.beam.BeamKind;
import org.betashear.study.definition.BeamStudy;
import org.betashear.study.definition.ModelEntry;
import org.betashear.study.definition.SectionEntry;
import org.betashear.study.definition.Variable;
import org.betashear.units.Dimension;
import org.betashear.units.Numbers;
import org.betashear.units.Quantity;
import org.betashear.units.UnitSystem;
import org.jspecify.annotations.Nullable;

/** Writes a check of a drawn beam as a section of an ordinary study. */
public final class SectionWriter {
  /** Enough that a search for a constant sees no steps. */
  private static final int ALL_DIGITS = 14;

  /** Mirrored sections then have one M/V, and so one resistance. */
  private static final int ARM_DIGITS = 9;

  /** An empirical formula is held at this a/d nearer to a support, unless it states a range. */
  private static final double SLENDER = 2.5;

  /** A trace of a bar's diameter stays, since no model takes a beam without bars. */
  private static final String LEAST_BAR = "0.01";

  private final ModelEntry entry;
  private final BeamStudy study;
  private final DrawnBeam beam;
  private final UnitSystem units;
  private final int digits;

  /** The inputs of slenderness that the model, or the study's own formulas, need. */
  private final List<String> slenderness;

  private final boolean tested;
  private final boolean followsTests;

  SectionWriter(Situation situation, DrawnBeam beam) {
    this(situation, beam, UnitSystem.SI, ALL_DIGITS);
  }

  public SectionWriter(Situation situation, DrawnBeam beam, UnitSystem units, int digits) {
    entry = situation.entry();
    study = Objects.requireNonNull(situation.study().beam());
    this.beam = beam;
    this.units = units;
    this.digits = digits;
    Model model = entry.model();
    Set<String> mentioned = Formula.namesIn(situation.study().formulas(entry));
    slenderness =
        Stream.of(Model.MOMENT_OVER_SHEAR, "a_d", "a")
            .filter(
                name ->
                    (mentioned.contains(name) && !situation.defines(name))
                        || (model != null && needs(model, name, situation)))
            .toList();
    List<Variable.Random> evidence =
        entry.variables().values().stream()
            .filter(Variable.Random.class::isInstance)
            .map(Variable.Random.class::cast)
            .filter(random -> random.spec().isModelUncertainty())
            .toList();
    tested = !evidence.isEmpty();
    followsTests = evidence.stream().anyMatch(random -> random.entry().has("tests"));
  }

  /** The least a/d for which the model is meant. */
  public static OptionalDouble leastSlenderness(@Nullable Model model) {
    return Stream.ofNullable(model)
        .flatMap(one -> one.info().inputs().stream())
        .filter(input -> input.name().equals("a_d"))
        .mapToDouble(input -> input.range().min())
        .filter(Double::isFinite)
        .findFirst();
  }

  private static boolean needs(Model model, String name, Situation situation) {
    if (model.takes(Model.MOMENT_OVER_SHEAR)) {
      return name.equals(Model.MOMENT_OVER_SHEAR);
    }
    return model.info().inputs().stream()
        .filter(input -> input.name().equals(name))
        .anyMatch(
            input ->
                input.isRequired()
                    || (input.requiredWhen().isPresent() && situation.defines("sigma_cp")));
  }

  public SectionEntry entry(CheckPoint point) {
    Map<String, String> formulas = resistance(point);
    for (int i = 0; i < beam.actions().size(); i++) {
      double effect = point.effect().nominal().get(i);
      formulas.put(
          beam.actions().get(i).effectName(),
          text(
              Math.abs(effect) < 1e-12 * point.effect().value() ? 0 : effect,
              point.mode().dimension()));
    }
    return new SectionEntry(
        Formula.parse(text(Math.rint(10 * point.x()) / 10, Dimension.LENGTH), beam.place()),
        point.mode() == Mode.BENDING ? study.bending() : null,
        parsed(formulas));
  }

  /**
   * All that a section's resistance depends on. Two that agree in it have the same in every sample.
   */
  Map<String, String> resistance(CheckPoint point) {
    Steel steel = point.steel();
    Outline outline = beam.outline();
    Map<String, String> formulas = new LinkedHashMap<>();
    formulas.put("d", text(steel.tension().d(), Dimension.LENGTH) + " + d_error");
    formulas.put("As", text(steel.tension().bars().area(), Dimension.AREA) + " * bar_area");
    formulas.put("h", text(outline.h(), Dimension.LENGTH));
    if (outline.hasFlange() && !steel.hogging()) {
      formulas.put("b", text(outline.b(), Dimension.LENGTH));
      formulas.put("hf", text(outline.hf(), Dimension.LENGTH));
    }
    if (point.mode() == Mode.SHEAR) {
      addLinks(steel.links(), formulas);
      addSlenderness(point, formulas);
      addOwnInputs(steel.tension().bars(), formulas);
    }
    addCorrosion(point, formulas);
    formulas.put(BeamStudy.RESISTANCE, point.mode() == Mode.SHEAR ? "theta_V*V" : "theta_M*M");
    return formulas;
  }

  Map<String, Variable> parsed(Map<String, String> formulas) {
    Map<String, Variable> variables = new LinkedHashMap<>();
    formulas.forEach(
        (name, text) ->
            variables.put(name, new Variable.Computed(Formula.parse(text, beam.place()))));
    return Collections.unmodifiableMap(variables);
  }

  private void addLinks(Links links, Map<String, String> formulas) {
    if (links.exist()) {
      formulas.put("Asw", text(links.area(), Dimension.AREA));
      formulas.put("s", text(links.spacing(), Dimension.LENGTH));
    }
    formulas.put("rho_w", links.exist() ? "Asw/(bw*s)" : "0");
  }

  private void addCorrosion(CheckPoint point, Map<String, String> formulas) {
    Steel steel = point.steel();
    Corrosion corrosion = study.corrosion();
    if (corrosion != null && formulas.containsKey("Asw")) {
      formulas.put(
          Corrosion.LINKS_LEFT,
          Corrosion.left(text(steel.links().size().diameter(), Dimension.LENGTH), "0"));
      formulas.merge("Asw", " * " + Corrosion.LINKS_LEFT, String::concat);
    }
    if (corrosion != null && (corrosion.ofBars() || !beam.links().at(point.x()).exist())) {
      Bars bars = steel.tension().bars();
      if (bars.groups().isEmpty()) {
        throw beam.missing(
            "bars that corrode need their diameter, and %s is only an area. Write them as 4φ25 or 3#8.",
            Spelling.excerpt(bars.text()));
      }
      formulas.put(
          Corrosion.BARS_LEFT,
          bars.groups().stream()
              .map(
                  group ->
                      Numbers.format(group.count() * group.size().area() / bars.area(), digits)
                          + "*"
                          + Corrosion.left(
                              text(group.size().diameter(), Dimension.LENGTH), LEAST_BAR))
              .collect(Collectors.joining(" + ")));
      formulas.merge("As", " * " + Corrosion.BARS_LEFT, String::concat);
    }
  }

  private void addSlenderness(CheckPoint point, Map<String, String> formulas) {
    double d = point.steel().tension().d();
    int shown = Math.min(digits, ARM_DIGITS);
    for (String name : slenderness) {
      double held = Math.max(point.arm() / d, leastSlenderness(entry.model()).orElse(SLENDER));
      formulas.put(
          name,
          name.equals("a_d")
              ? Numbers.format(held, shown)
              : new Quantity(
                      name.equals("a") ? held * d : Math.rint(1e4 * point.arm()) / 1e4,
                      Dimension.LENGTH)
                  .written(units, shown));
    }
    if (tested) {
      // The sheets' tests of beams with links show no trend in a/d.
      boolean follows = point.underPointLoads() && (followsTests || !point.steel().links().exist());
      formulas.put(
          SectionEntry.EVIDENCE_SLENDERNESS,
          follows
              ? Numbers.format(Math.max(point.arm() / d, BeamKind.SHORTEST_SLENDER), shown)
              : "0");
    }
  }

  /** What the drawing says, and only some models ask. */
  private void addOwnInputs(Bars bars, Map<String, String> formulas) {
    Model model = entry.model();
    Predicate<String> open =
        name -> model != null && model.takes(name) && !entry.variables().containsKey(name);
    Grade concrete = beam.concrete();
    if (open.test("fcu") && concrete.cube() > 0) {
      formulas.put(
          "fcu",
          "fc * %s/%s"
              .formatted(Numbers.format(concrete.cube()), Numbers.format(concrete.strength())));
    }
    if (open.test("n_bars")
        && !entry.variables().containsKey("layers")
        && !bars.groups().isEmpty()) {
      formulas.put("n_bars", Numbers.format(Math.max(1, Math.rint(bars.count()))));
    }
  }

  private String text(double value, Dimension dimension) {
    return new Quantity(value, dimension).written(units, digits);
  }
}
