package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betashear.formula.Formula;
import org.betashear.formula.Term;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.model.Model;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.ModelFactors;
import org.betashear.study.binding.Section;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.ModelEntry;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Sweep;
import org.betashear.study.definition.Variable;
import org.betashear.validation.uncertainty.SheetTests;

/** What is sound as a study, but hardly what its author meant. */
public final class LikelySlips {
  private LikelySlips() {}

  /** What is doubtful before any sampling, in the beam and in what some formulas depend on. */
  public static List<Warning> inInputs(Situation situation, Dependencies bound) {
    List<Warning> warnings = new ArrayList<>();
    Optional<Section> section = situation.section(ValueLevel.SAMPLED);
    if (situation.member().hasSections()) {
      warnings.addAll(new BeamSlips(situation).warnings());
    } else {
      section.ifPresent(one -> warnings.addAll(one.model().warnings()));
    }
    if (!situation.member().isDrawn()) {
      negativeLoad(situation).ifPresent(warnings::add);
    }
    for (Warning warning :
        section.map(one -> bound.and(one.dependencies())).orElse(bound).warnings()) {
      warnings.add(
          situation.member().hasSections() ? new BeamSlips(situation).located(warning) : warning);
    }
    return warnings;
  }

  /** A shear beyond midspan, or suction, comes out negative, and then only relieves the beam. */
  private static Optional<Warning> negativeLoad(Situation situation) {
    LimitState limitState = situation.study().limitState();
    List<Term> loads = new ArrayList<>();
    if (limitState instanceof LimitState.Balance balance) {
      loads.add(situation.bind(balance.load(), ValueLevel.MEAN).term());
    } else if (limitState != null) {
      for (Formula margin : limitState.formulas().values()) {
        situation
            .subtracted(margin, ValueLevel.MEAN)
            .filter(load -> !load.dimension().isPlain())
            .ifPresent(loads::add);
      }
    }
    return loads.stream()
        .filter(load -> load.expr().value() < 0)
        .findFirst()
        .map(
            load ->
                Warning.Key.NEGATIVE_LOAD.of(
                    "The load is negative at its mean, %s, so it relieves the beam and β is too high. If either sign can cause failure, write abs(…).",
                    load.quantity().format(situation.study().settings().units())));
  }

  public static Optional<Warning> missingUncertainty(Situation situation, Margins margins) {
    StudyDefinition study = situation.study();
    ModelEntry entry = situation.entry();
    Map<String, Term> known = margins.dependencies().values(ValueLevel.SAMPLED);
    if (!known.containsKey(Model.RESISTANCE)
        || (entry.model() == null && !study.source().hasJavaModel())) {
      return Optional.empty();
    }
    if (study.limitState() instanceof LimitState.Balance balance) {
      // The uncertainty of the load's model says nothing of the resistance's.
      Set<String> resisting =
          study.reach(situation.member().anywhere().entry(), balance.resistance().names());
      if (resisting.contains(Model.RESISTANCE)) {
        study.reach(entry, balance.load().names()).stream()
            .filter(name -> !resisting.contains(name))
            .forEach(known::remove);
      }
    }
    for (Map.Entry<String, Term> named : known.entrySet()) {
      if (!named.getValue().expr().isConstant()
          && ModelFactors.includes(situation, named.getKey())) {
        return Optional.empty();
      }
    }
    return Optional.of(
        Warning.Key.NO_MODEL_UNCERTAINTY.of(
            (entry.label() == null ? "The model" : entry.label())
                + " is set against a load with no model uncertainty, so β is too high if the tests scatter about it. Multiply V by a random variable theta, such as {distribution: lognormal, "
                + (hasOwnStatistics(situation) ? "from: model" : "tests: FILE")
                + "}."));
  }

  private static boolean hasOwnStatistics(Situation situation) {
    return new Faults()
        .attempt(
            () ->
                situation
                    .model(ValueLevel.MEAN)
                    .map(beam -> new SheetTests(beam, Place.NOWHERE))
                    .isPresent())
        .orElse(false);
  }

  public static Optional<Warning> unfactoredDesign(Situation situation) {
    if (situation.entry().model() == null) {
      return Optional.empty();
    }
    Dependencies reached =
        situation.dependenciesOf(situation.study().rules().equations(), ValueLevel.DESIGN);
    return Stream.of(ValueLevel.NOMINAL, ValueLevel.MEAN)
        .filter(level -> reached.values(level).containsKey(Model.RESISTANCE))
        .findFirst()
        .map(
            level ->
                Warning.Key.UNFACTORED_DESIGN.of(
                    "The design equation reaches %s, which has no partial factors. For the design resistance, write V itself.",
                    level == ValueLevel.MEAN ? "mean(V)" : "nominal(V)"));
  }

  /** A sweep's own words, and its values, take the place of what the study says elsewhere. */
  public static List<Warning> sweptOver(StudyDefinition study) {
    List<Warning> warnings = new ArrayList<>();
    Sweep sweep = study.sweep();
    for (String name : sweep.names().keySet()) {
      List<Variable> replaced =
          study.models().stream().map(entry -> entry.variables().get(name)).distinct().toList();
      if (study.beam() != null && study.beam().draws(name)) {
        continue;
      }
      boolean matters =
          replaced.size() > 1
              || (replaced.get(0) != null
                  && !Formula.namesIn(replaced.get(0).formulas()).isEmpty());
      if (matters
          && IntStream.range(0, sweep.size())
              .allMatch(i -> sweep.get(i).values().containsKey(name))) {
        warnings.add(
            Warning.Key.SWEEP_OVERRIDES.of(
                "%s is swept, which replaces %s under variables. To keep that, sweep another name.",
                name, replaced.size() > 1 ? "each model's own value" : "its formula"));
      }
    }
    boolean named =
        study.models().stream().anyMatch(entry -> entry.variables().containsKey("weight"))
            || study.rules().factors().containsKey("weight");
    if (named && IntStream.range(0, sweep.size()).anyMatch(i -> sweep.get(i).weight() != 1)) {
      warnings.add(
          Warning.Key.SWEEP_OVERRIDES.of(
              "In a calibration's cases, weight is the situation's weight, and does not set the variable of that name. To sweep the variable, rename it."));
    }
    return warnings;
  }
}
