package org.betashear.report.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.beam.basis.Basis;
import org.betashear.beam.basis.Combination;
import org.betashear.beam.basis.Sourced;
import org.betashear.beam.check.Mode;
import org.betashear.beam.drawing.Action;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.report.Digits;
import org.betashear.report.page.Block.Fact;
import org.betashear.report.page.Page;
import org.betashear.report.page.TableBlock;
import org.betashear.study.StudyHeader;
import org.betashear.study.result.BeamDetail;
import org.betashear.study.result.ModelInputs;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What a beam's result rests on, each part marked as the user's or a default, and what it leaves
 * out.
 */
record Assumptions(StudyHeader header, ModelInputs setup, BeamDetail detail, Page.Builder page) {
  private static final int MOST_VARIABLES = 200;

  private static final Map<String, String> MEANINGS =
      Map.of(
          "fc",
          "concrete strength",
          "fy",
          "yield strength of the bars",
          "fyw",
          "yield strength of the links",
          "bw",
          "width of the web",
          "d_error",
          "error in the effective depth",
          "bar_area",
          "factor on the bars' area",
          "theta_V",
          "model uncertainty in shear",
          "theta_M",
          "model uncertainty in bending",
          "theta_E",
          "uncertainty of the analysis");

  private static final List<String> METHOD =
      List.of(
          "The statics are linear elastic, for a prismatic beam with no redistribution. Each variable load stands on those whole spans that make the effect worse.",
          "Shear is checked from d off each support's face (dv in a model that has one), or from the face at an indirect support or a near point load.",
          "The beam fails if any section does, in shear or in bending. All sections share every random variable, so strength does not vary along the beam.");

  private static final List<String> NOT_CHECKED =
      List.of(
          "Anchorage, laps and bearings, and the extra tension that shear causes in the bars at a support.",
          "Deflection, cracking, vibration, fatigue, fire and durability.",
          "Torsion, lateral buckling, shear between web and flange, and the effective width of a flange.",
          "The least and the greatest amount of bars, the spacing of legs across the web, and hanger steel at an indirect support.",
          "Uplift at a support, and the overturning of a cantilever.",
          "Bending on a side that no factored combination puts in tension.");

  void add() {
    Basis basis = detail.study().basis();
    page.heading("Assumptions");
    List<Fact> facts = new ArrayList<>();
    facts.add(
        new Fact(
            "Basis",
            basis.id()
                + ": "
                + basis.title()
                + (detail.study().stated().has("basis")
                    ? " (yours)"
                    : " (default for this model)")));
    facts.add(setting("Target β", header.targetBeta(), "", "target_beta"));
    facts.add(setting("Reference period", header.referencePeriod(), " years", "reference_period"));
    facts.add(
        new Fact(
            "Combinations",
            detail.study().combinations().stream()
                .map(Combination::name)
                .collect(Collectors.joining(", "))));
    facts.add(ofBasis("Density", basis.setting("density"), ""));
    if (CheckWording.hasZonesOfBars(detail.layout().beam())) {
      facts.add(ofBasis("Shift with links", basis.setting("shift"), " d"));
    }
    header
        .formulas()
        .forEach(
            (key, formula) ->
                facts.add(
                    new Fact(
                        Character.toUpperCase(key.charAt(0)) + key.substring(1),
                        key.equals("resistance")
                            ? "theta_V*V in shear, theta_M*M in bending"
                            : formula)));
    page.facts(facts).bullets(header.tables());
    addVariables();
    page.bullets(METHOD);
    addKindness();
    page.heading("What is not checked");
    page.bullets(
        detail.check().modes().containsKey(Mode.SHEAR)
            ? NOT_CHECKED
            : Stream.concat(
                    Stream.of("Shear by a code: the model has no partial factors."),
                    NOT_CHECKED.stream())
                .toList());
    page.subheading("Of " + detail.study().bending().id())
        .bullets(
            detail.study().bending().info().caveats().stream()
                .map(ModelInfo.Caveat::sentence)
                .toList());
  }

  private void addKindness() {
    List<String> kinder = new ArrayList<>();
    if (detail.study().corrosion() != null) {
      page.paragraph(
          "Corrosion takes area off the steel, evenly. The code check and its ratings take the mean loss at the present age, after any measurements.");
      kinder.add(
          "Pitting is left out. A pit may be several times as deep as the mean, and makes a bar brittle.");
      kinder.add(
          "So are the loss of bond, and the cracking and spalling of the cover. The model uncertainty is that of the beam as it was built.");
    }
    if (detail.layout().beam().hasTraffic()) {
      kinder.add(
          "The vehicle and its statistics stand for all the traffic. Overloads and permit vehicles need their own, and the share of a lane is yours, with no scatter.");
    }
    if (header.formulas().containsKey("survived")) {
      kinder.add(
          "The beam is taken to have carried these very loads in every year. If the real ones were lighter, as traffic often is, its past proves less.");
    }
    page.subheading("Where this may be kinder than the truth").bullets(kinder);
  }

  private Fact setting(String name, @Nullable Double value, String unit, String key) {
    return new Fact(
        name,
        value == null ? "" : Digits.brief(value) + unit + " (" + detail.origins().get(key) + ")");
  }

  private static Fact ofBasis(String name, Sourced setting, String unit) {
    return new Fact(name, setting.entry().text() + unit + " (" + setting.origin() + ")");
  }

  private void addVariables() {
    TableBlock.Builder random =
        TableBlock.builder()
            .text("variable", "meaning", "distribution")
            .number("nominal", "mean", "sd")
            .text("whose");
    TableBlock.Builder constants =
        TableBlock.builder().text("constant or factor").number("value").text("whose");
    List<String> evidence = new ArrayList<>();
    for (ModelInputs.VariableRow row : setup.variables().stream().limit(MOST_VARIABLES).toList()) {
      String whose = detail.origins().getOrDefault(row.name(), "yours");
      if (row.distribution() == null) {
        constants.row(
            row.name(), header.units().unitOf(row.mean()).format(row.mean().value(), 4), whose);
      } else if (!row.name().equals("fyw") || detail.layout().beam().hasLinks()) {
        random.row(
            row.name(),
            meaning(row.name()),
            row.distribution(),
            shown(row.nominal()),
            shown(row.mean())
                + (row.sd() == null && row.evidence().contains("median") ? " (median)" : ""),
            shown(row.sd()),
            whose);
      }
      if (!row.evidence().isEmpty()) {
        evidence.add(row.name() + ": " + row.evidence());
      }
    }
    page.table(random.build())
        .aside(
            "A load's figures are for its largest value in the reference period. JCSS is the JCSS Probabilistic Model Code, and TNO the calibration of Slobbe, Rozsas and others.")
        .bullets(evidence)
        .table(constants.build());
  }

  private String meaning(String name) {
    for (Action action : detail.study().actions()) {
      if (action.name().equals(name) || action.times().containsKey(name)) {
        return action.name().equals(name)
            ? "factor on those loads"
            : "further factor on " + action.name();
      }
    }
    return MEANINGS.getOrDefault(name, name.equals("corrosion_rate") ? "off the radius" : "");
  }

  private String shown(@Nullable Quantity value) {
    return value == null ? "" : value.written(header.units(), 3);
  }
}
