package org.betashear.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betashear.formula.Formula;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.kernel.GraphTooLargeException;
import org.betashear.study.analysis.CaseRunner;
import org.betashear.study.analysis.LikelySlips;
import org.betashear.study.analysis.Outputs;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.StudyReader;
import org.betashear.study.definition.StudySource;
import org.betashear.study.design.DesignChecks;
import org.betashear.study.result.Kind;
import org.betashear.study.size.SizeEffectAnalysis;

/** A study in which every model and sweep case has been bound without a fault, and none sampled. */
public final class CheckedStudy {
  private final Situations situations;
  private final List<String> warnings = new ArrayList<>();
  private final WarningDigest caseWarnings;
  private final Set<String> used = new HashSet<>();
  private final Optional<SizeEffectAnalysis> sizeEffect;

  private CheckedStudy(StudyDefinition study, Faults faults) {
    situations = new Situations(study);
    caseWarnings = new WarningDigest(study);
    int cases = study.sweep().size();
    // The first case of each model finds the faults of the study, and the others those of the
    // sweep.
    for (int index = 0; index < study.size(); index += cases) {
      checkWhole(situations.get(index), faults);
    }
    for (int index = 0; index < study.size() && faults.isEmpty(); index++) {
      if (index % cases != 0) {
        checkCase(situations.get(index));
      }
    }
    faults.throwIfAny();
    DesignChecks.check(situations, faults);
    faults.throwIfAny();
    for (int index = 0; index < study.size(); index += cases) {
      LikelySlips.unfactoredDesign(situations.get(index))
          .filter(text -> !warnings.contains(text))
          .ifPresent(warnings::add);
    }
    warnings.addAll(LikelySlips.sweptOver(study));
    warnings.addAll(UnusedNames.warnings(study, used));
    sizeEffect =
        study.kind() == Kind.SIZE_EFFECT
            ? Optional.of(SizeEffectAnalysis.prepare(situations))
            : Optional.empty();
  }

  /** Reads and checks a study. All the faults that it finds are thrown at once. */
  public static CheckedStudy of(StudySource source) {
    Faults faults = new Faults();
    try {
      return new CheckedStudy(StudyReader.read(source, faults), faults);
    } catch (GraphTooLargeException e) {
      throw Place.ofFile(source.name()).fault(String.valueOf(e.getMessage()));
    }
  }

  public StudyDefinition study() {
    return situations.study();
  }

  public Situations situations() {
    return situations;
  }

  /** All that can be warned of without sampling. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>(warnings);
    all.addAll(caseWarnings.lines());
    return all;
  }

  Optional<SizeEffectAnalysis> sizeEffect() {
    return sizeEffect;
  }

  /** Those that belong to no one case. */
  List<String> studyWarnings() {
    return List.copyOf(warnings);
  }

  private void checkWhole(Situation situation, Faults faults) {
    bindLimitState(situation, faults);
    if (faults.isEmpty()) {
      faults.check(() -> LikelySlips.missingUncertainty(situation).ifPresent(warnings::add));
    }
    bindTheRest(situation, faults);
    situation
        .subject()
        .variables()
        .values()
        .forEach(
            variable ->
                variable.formulas().forEach(formula -> situation.checkNames(formula, faults)));
    LimitState limitState = study().limitState();
    if (limitState != null) {
      limitState.formulas().values().forEach(formula -> situation.checkNames(formula, faults));
    }
    // A variable that nothing uses is checked all the same.
    situation
        .subject()
        .variables()
        .forEach(
            (name, variable) ->
                faults.check(() -> situation.value(name, ValueLevel.SAMPLED, variable.place())));
    study()
        .rules()
        .factors()
        .values()
        .forEach(factor -> faults.check(() -> situation.bind(factor, ValueLevel.CONSTANT)));
  }

  private void checkCase(Situation situation) {
    Faults faults = new Faults();
    bindLimitState(situation, faults);
    bindTheRest(situation, faults);
    try {
      faults.throwIfAny();
    } catch (BadInputException e) {
      String where = " (This is " + situation.describe() + ".)";
      throw new BadInputException(
          e.faults().stream()
              .map(fault -> new Fault(fault.place(), fault.message() + where))
              .toList());
    }
  }

  private void bindLimitState(Situation situation, Faults faults) {
    LimitState limitState = study().limitState();
    if (limitState != null) {
      faults
          .attempt(() -> Margins.of(situation, limitState))
          .flatMap(margins -> study().settings().method().refusal(margins.problem(List.of())))
          .ifPresent(
              refusal ->
                  faults.add(Place.ofFile(study().source().name()).child("method"), refusal));
    }
  }

  private void bindTheRest(Situation situation, Faults faults) {
    faults.check(() -> Outputs.terms(situation));
    DesignRules.DesignRequest design = study().rules().design();
    if (design != null) {
      Formula equation = design.equation();
      faults.check(
          () -> {
            if (equation != null) {
              situation.bind(equation, ValueLevel.DESIGN);
            }
          });
    }
    if (faults.isEmpty()) {
      faults.check(() -> used.addAll(UnusedNames.inEffect(situation)));
    }
    if (design != null && situation.subject().variables().containsKey(design.solve())) {
      faults.check(() -> situation.value(design.solve(), ValueLevel.CONSTANT, design.place()));
    }
    if (faults.isEmpty()) {
      faults.check(
          () ->
              caseWarnings.add(
                  situation.subject().label(),
                  situation.at(),
                  CaseRunner.inputWarnings(situation)));
    }
  }
}
