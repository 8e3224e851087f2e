package org.betashear.study.definition;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.betashear.beam.basis.Sourced;
import org.betashear.beam.drawing.Action;
import org.betashear.beam.drawing.Corrosion;
import org.betashear.beam.drawing.DrawnBeam;
import org.betashear.formula.Formula;
import org.betashear.input.Faults;
import org.betashear.input.Node;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.units.Numbers;
import org.jspecify.annotations.Nullable;

/** Holds the rest of a study to its beam, before any number is worked out. */
public record BeamRules(StudyDefinition study, BeamStudy beam) {
  /** The variables that a key of the beam places. */
  private static final SortedMap<String, String> DRAWN_AS =
      new TreeMap<>(
          Map.of("fc", "concrete", "fy", "steel", "fyw", "link_steel", "bw", "section.bw"));

  void check(Faults faults) {
    BeamKeys keys = new BeamKeys(beam.stated());
    study
        .sweep()
        .names()
        .forEach(
            (name, value) -> {
              if (keys.isAmbiguous(name)) {
                faults.add(
                    value.ambiguous(
                        "%s may be the beam's key, or the constant that its formulas use. If it is both, write that name as the key's value; if not, give the constant another name.",
                        name));
              } else if (isReserved(name)) {
                faults.add(value.conflict("the beam gives %s. Choose another name.", name));
              }
            });
    Set<String> mentioned = keys.mentioned();
    for (ModelEntry entry : study.models()) {
      Set<String> drawn = study.reach(entry, mentioned);
      faults.each(
          entry.variables(), (name, variable) -> check(name, variable, drawn.contains(name)));
      if (!entry.sections().isEmpty()) {
        faults.add(
            entry.place().conflict("the beam gives the sections. Remove those of this model."));
      }
      if (entry.model() == null && !entry.variables().containsKey(Model.RESISTANCE)) {
        faults.add(
            beam.stated()
                .missing(
                    "a beam needs a shear model. Add one, as `model: ec2-2004`; `betashear models` lists them."));
      }
    }
  }

  private void check(String name, Variable variable, boolean drawn) {
    if (BeamStudy.GEOMETRY.contains(name)
        && (variable instanceof Variable.Random || !(drawn || name.equals("s") || isUsed(name)))) {
      throw variable.conflict(
          "the beam gives %s at each section, so this would have no effect. Change it under beam; its scatter is that of bw, d_error and bar_area.",
          name);
    }
    if (isReserved(name)
        && !(beam.defaults().containsKey(name)
            && !beam.origin(name, variable).equals(Sourced.YOURS))) {
      throw variable.conflict("the beam gives %s. Choose another name.", name);
    }
    if (drawn
        && variable instanceof Variable.Computed
        && beam.actions().stream().anyMatch(action -> action.name().equals(name))) {
      throw variable.conflict(
          "%s is the random factor on those loads, and this constant would replace it. Give the constant another name.",
          name);
    }
  }

  private boolean isReserved(String name) {
    return Stream.of(
            DrawnBeam.SPECIFIED,
            BeamStudy.UTILISATIONS,
            List.of(BeamStudy.RESISTANCE, Model.MOMENT),
            beam.corrosion() == null ? List.<String>of() : Corrosion.SHARES,
            beam.actions().stream().map(Action::effectName).toList())
        .anyMatch(names -> names.contains(name));
  }

  private boolean isUsed(String name) {
    return study.models().stream()
        .anyMatch(entry -> Formula.namesIn(study.formulas(entry)).contains(name));
  }

  public List<Warning> warnings() {
    Set<Warning> warnings = new LinkedHashSet<>();
    Set<String> mentioned = new BeamKeys(beam.stated()).mentioned();
    for (ModelEntry entry : study.models()) {
      ofModel(entry.model()).ifPresent(warnings::add);
      DRAWN_AS.forEach(
          (name, key) -> {
            if (entry.variables().get(name) instanceof Variable.Computed constant
                && constant.formula().names().isEmpty()) {
              warnings.add(
                  Warning.Key.DEFAULT_IN_DOUBT.of(
                      "The constant %s replaces the basis's distribution of that name, so it has no scatter. If it is the value on the drawing, give it as the beam's %s, or under another name.",
                      name, key));
            }
          });
      if (entry.variables().containsKey("s")
          && !study.reach(entry, mentioned).contains("s")
          && !isUsed("s")) {
        warnings.add(
            Warning.Key.UNUSED_INPUT.of(
                "Nothing uses s, so it has no effect. For the spacing of the links, write them as φ8@s."));
      }
    }
    Double years = study.settings().referencePeriod();
    Node usual = beam.basis().setting("reference_period").entry();
    if (beam.defaults().containsKey("target_beta")
        && years != null
        && years != Settings.years(usual)) {
      warnings.add(
          Warning.Key.DEFAULT_IN_DOUBT.of(
              "The basis's target β is for %s years, and the reference period is %s. Give the target_beta of that period.",
              Numbers.format(Settings.years(usual)), Numbers.format(years)));
    }
    for (Action action : beam.actions()) {
      Node period = action.statistics().entries().get("period");
      if (period != null
          && !action.own().has("period")
          && (action.own().has("bias") || action.own().has("cov"))) {
        warnings.add(
            Warning.Key.DEFAULT_IN_DOUBT.of(
                "The statistics of %s are taken for its largest value in a period of %s, as the basis's are. If they are for another time, give its period.",
                Spelling.excerpt(action.loads().get(0)),
                period.text().matches("[\\d.]++")
                    ? period.text() + (period.text().equals("1") ? " year" : " years")
                    : period.text()));
      }
    }
    if (study.history().survived()
        && beam.stated().entriesOf("loads").values().stream()
            .anyMatch(load -> load.mapping().entries().get("vehicle") instanceof Node.Scalar)) {
      warnings.add(
          Warning.Key.PAST_IN_DOUBT.of(
              "The bridge is taken to have carried traffic as heavy as the code's. If the real traffic was lighter, the past proves less, and β is too high."));
    }
    return List.copyOf(warnings);
  }

  private Optional<Warning> ofModel(@Nullable Model model) {
    if (model == null || model.info().factors().isEmpty()) {
      return Optional.of(
          Warning.Key.NO_PARTIAL_FACTORS.of(
              "%s has no partial factors, so there is no code check of shear.",
              model == null ? "The formula of V" : model.id()));
    }
    return Catalogue.CODES.contains(model.id()) && !beam.basis().models().contains(model.id())
        ? Optional.of(
            Warning.Key.OTHER_CODE.of(
                "%s belongs to another code than the basis %s, so the code check mixes its factors with other load factors. For that code's own check, give a basis of your own.",
                model.id(), beam.basis().id()))
        : Optional.empty();
  }
}
