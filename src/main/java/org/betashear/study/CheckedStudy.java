package org.betashear.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.kernel.GraphTooLargeException;
import org.betashear.study.analysis.LikelySlips;
import org.betashear.study.analysis.Outputs;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.StudySource;
import org.betashear.study.definition.Variable;
import org.betashear.study.design.SolvedDesign;
import org.betashear.study.kind.DefinedStudy;
import org.betashear.study.kind.StudyKind;

/** A study in which every model and sweep case has been bound without a fault, and none sampled. */
public final class CheckedStudy {
  private final StudyKind.Id kind;
  private final Situations situations;
  private final StudyKind.Work work;
  private final List<Warning> warnings = new ArrayList<>();
  private final WarningDigest caseWarnings;
  private final Set<String> used = new HashSet<>();

  private CheckedStudy(DefinedStudy defined, Faults faults) {
    StudyDefinition study = defined.definition();
    kind = defined.id();
    situations = new Situations(study);
    caseWarnings = new WarningDigest(study);
    // Each model's first case finds the faults of the study, and the others those of the sweep.
    List<Situation> firsts = situations.firstOfEachModel();
    firsts.forEach(situation -> checkWhole(situation, faults));
    faults.throwIfAny();
    for (int index = 0; index < study.size(); index++) {
      if (index % study.sweep().size() != 0) {
        checkLaterCase(situations.get(index));
      }
    }
    firsts.forEach(situation -> SolvedDesign.check(situation, faults));
    Optional<StudyKind.Work> prepared =
        faults.attempt(() -> defined.kind().prepare(situations, faults));
    faults.throwIfAny();
    work = prepared.orElseThrow();
    firsts.stream()
        .flatMap(situation -> LikelySlips.unfactoredDesign(situation).stream())
        .distinct()
        .forEach(warnings::add);
    warnings.addAll(LikelySlips.sweptOver(study));
    warnings.addAll(UnusedNames.warnings(study, used));
  }

  /** Reads and checks a study. All the faults that it finds are thrown at once. */
  public static CheckedStudy of(StudySource source) {
    Faults faults = new Faults();
    try {
      return new CheckedStudy(DefinedStudy.read(source, faults), faults);
    } catch (GraphTooLargeException e) {
      throw Place.ofFile(source.name()).overLimit(String.valueOf(e.getMessage()));
    }
  }

  public StudyKind.Id kind() {
    return kind;
  }

  public StudyDefinition study() {
    return situations.study();
  }

  public Situations situations() {
    return situations;
  }

  /** All that can be warned of without sampling. */
  public List<Warning> warnings() {
    return Stream.concat(warnings.stream(), caseWarnings.lines().stream()).toList();
  }

  StudyKind.Work work() {
    return work;
  }

  /** Those that belong to no one case. */
  List<Warning> studyWarnings() {
    return List.copyOf(warnings);
  }

  private void checkWhole(Situation situation, Faults faults) {
    Optional<Margins> margins = checkCase(situation, faults);
    if (faults.isEmpty() && margins.isPresent()) {
      faults.check(
          () -> LikelySlips.missingUncertainty(situation, margins.get()).ifPresent(warnings::add));
    }
    Map<String, Variable> variables = situation.entry().variables();
    Stream.concat(
            variables.values().stream().flatMap(variable -> variable.formulas().stream()),
            study().marginFormulas().stream())
        .forEach(formula -> situation.checkNames(formula, faults));
    // A variable that nothing uses is checked all the same.
    faults.each(
        variables, (name, variable) -> situation.value(name, ValueLevel.SAMPLED, variable.place()));
    faults.each(
        study().rules().factors().values(), factor -> situation.bind(factor, ValueLevel.CONSTANT));
  }

  private void checkLaterCase(Situation situation) {
    Faults faults = new Faults();
    checkCase(situation, faults);
    if (!faults.isEmpty()) {
      faults.throwWithRemark(" (This is " + situation.describe() + ".)");
    }
  }

  /** Binds all that a run would, and returns the limit state if there is a sound one. */
  private Optional<Margins> checkCase(Situation situation, Faults faults) {
    List<Dependencies> bound = new ArrayList<>();
    Optional<Margins> margins =
        study().limitState() == null
            ? Optional.empty()
            : faults.attempt(() -> Margins.of(situation));
    if (margins.isPresent()) {
      bound.add(margins.get().dependencies());
      Place method = Place.ofFile(study().source().name()).child("method");
      study()
          .settings()
          .method()
          .refusal(margins.get().problem())
          .ifPresent(refusal -> faults.add(method.notCovered(refusal)));
    }
    faults.check(
        () -> Outputs.bind(situation).values().forEach(output -> bound.add(output.dependencies())));
    faults.check(
        () -> bound.add(situation.dependenciesOf(study().rules().equations(), ValueLevel.DESIGN)));
    DesignRules.DesignRequest design = study().rules().design();
    if (design != null && situation.entry().variables().containsKey(design.solve())) {
      faults.check(() -> situation.value(design.solve(), ValueLevel.CONSTANT, design.place()));
    }
    if (faults.isEmpty()) {
      faults.check(() -> note(situation, Dependencies.of(bound)));
    }
    return margins;
  }

  private void note(Situation situation, Dependencies bound) {
    used.addAll(UnusedNames.inEffect(situation, bound));
    caseWarnings.add(
        situation.entry().label(), situation.at(), LikelySlips.inInputs(situation, bound));
  }
}
