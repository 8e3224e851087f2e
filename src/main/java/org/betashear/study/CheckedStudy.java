package org.betashear.study;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.betashear.beam.check.Mode;
import org.betashear.formula.Formula;
import org.betashear.input.BadInputException;
import org.betashear.input.Faults;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.kernel.GraphTooLargeException;
import org.betashear.study.analysis.LikelySlips;
import org.betashear.study.analysis.Outputs;
import org.betashear.study.binding.Dependencies;
import org.betashear.study.binding.Knowledge;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Risk;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.definition.BeamRules;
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
  private final Situation firstSound;
  private int faultyCases;

  private CheckedStudy(DefinedStudy defined, Faults faults) {
    StudyDefinition study = defined.definition();
    kind = defined.id();
    situations = new Situations(study);
    caseWarnings = new WarningDigest(study);
    // Each model's first case finds the faults of the study, and the others those of the sweep.
    List<Situation> firsts = new ArrayList<>();
    BitSet checked = new BitSet();
    for (int entry = 0; entry < study.models().size(); entry++) {
      firsts.add(checkFirstSound(entry * study.sweep().size(), checked, faults));
    }
    faults.throwIfAny();
    for (int index = checked.nextClearBit(0);
        index < study.size();
        index = checked.nextClearBit(index + 1)) {
      checkLaterCase(situations.get(index));
    }
    firsts.forEach(situation -> SolvedDesign.check(situation, faults));
    Optional<StudyKind.Work> prepared =
        faults.attempt(() -> defined.kind().prepare(situations, faults));
    faults.throwIfAny();
    work = prepared.orElseThrow();
    firstSound = firsts.get(0);
    firsts.stream()
        .flatMap(situation -> LikelySlips.unfactoredDesign(situation).stream())
        .distinct()
        .forEach(warnings::add);
    Stream.ofNullable(study.sweep().schedule()).forEach(table -> warnings.addAll(table.warnings()));
    Stream.ofNullable(study.beam())
        .forEach(beam -> warnings.addAll(new BeamRules(study, beam).warnings()));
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

  /** The first case, or of a schedule the first that can be used. */
  Situation firstSound() {
    return firstSound;
  }

  StudyKind.Work work() {
    return work;
  }

  /** Those that belong to no one case. */
  List<Warning> studyWarnings() {
    return List.copyOf(warnings);
  }

  /** The rows of a schedule that cannot be used. */
  public int faultyCases() {
    return faultyCases;
  }

  /**
   * A model's first case, or of a schedule the first that is sound. If none is, the fault is the
   * study's.
   */
  private Situation checkFirstSound(int first, BitSet checked, Faults faults) {
    for (int index = first;
        study().skipsFaultyCases() && index < first + study().sweep().size();
        index++) {
      Situation situation = situations.get(index);
      Faults ofRow = new Faults();
      checkWhole(situation, ofRow);
      if (ofRow.isEmpty()) {
        checked.set(index);
        return situation;
      }
    }
    Situation situation = situations.get(first);
    checked.set(first);
    checkWhole(situation, faults);
    if (study().skipsFaultyCases()) {
      // The first row's own fault may hide one that all rows share.
      checkWhole(situations.get(first + study().sweep().size() - 1), faults);
    }
    return situation;
  }

  private void checkWhole(Situation situation, Faults faults) {
    Optional<Margins> margins = checkCase(situation, faults);
    if (margins.isEmpty()
        && (situation.member().hasSections() || !situation.row().faults().isEmpty())) {
      return;
    }
    if (faults.isEmpty() && margins.isPresent()) {
      faults.check(
          () -> LikelySlips.missingUncertainty(situation, margins.get()).ifPresent(warnings::add));
    }
    Map<String, Variable> variables = situation.entry().variables();
    if (situation.member().hasSections()) {
      faults.each(variables.keySet(), name -> checkAtSomeSection(situation, name));
    } else {
      Stream.concat(
              variables.values().stream().flatMap(variable -> variable.formulas().stream()),
              study().marginFormulas().stream())
          .forEach(formula -> situation.checkNames(formula, faults));
      // A variable that nothing uses is checked all the same.
      faults.each(
          variables,
          (name, variable) -> situation.value(name, ValueLevel.SAMPLED, variable.place()));
    }
    faults.each(
        study().rules().factors().values(), factor -> situation.bind(factor, ValueLevel.CONSTANT));
  }

  /** A formula may hold names that only the sections of one mode have. */
  private static void checkAtSomeSection(Situation situation, String name) {
    Situation bending = situation.member().speakers(Mode.BENDING).get(0);
    boolean ofBending =
        situation.entry().variables().get(name) instanceof Variable.Computed
            && new Faults()
                .attempt(() -> bending.value(name, ValueLevel.SAMPLED, Place.NOWHERE))
                .isPresent();
    if (!ofBending) {
      situation.value(name, ValueLevel.SAMPLED, Place.NOWHERE);
    }
  }

  private void checkLaterCase(Situation situation) {
    Faults faults = new Faults();
    checkCase(situation, faults);
    try {
      faults.throwIfAny();
    } catch (BadInputException e) {
      if (!study().skipsFaultyCases()) {
        faults.throwWithRemark(" (This is " + situation.describe() + ".)");
      }
      faultyCases++;
      caseWarnings.add(
          situation.entry().label(),
          situation.row().label(),
          Map.of(),
          List.of(Warning.Key.NO_ANSWER.of("No answer: " + e.getMessage().replace('\n', ' '))));
    }
  }

  /** Binds all that a run would, and returns the limit state if there is a sound one. */
  private Optional<Margins> checkCase(Situation situation, Faults faults) {
    if (!situation.row().faults().isEmpty()) {
      faults.add(new BadInputException(situation.row().faults()));
      return Optional.empty();
    }
    List<Dependencies> bound = new ArrayList<>();
    Optional<Margins> margins =
        study().limitState() == null
            ? Optional.empty()
            : faults.attempt(() -> Margins.unscreened(situation));
    if (margins.isEmpty() && situation.member().hasSections()) {
      return margins;
    }
    if (situation.member().isDrawn()) {
      faults.check(
          () ->
              bound.add(
                  situation
                      .bind(Formula.parse("utilisation", Place.NOWHERE), ValueLevel.DESIGN)
                      .dependencies()));
    }
    if (margins.isPresent()) {
      bound.add(margins.get().dependencies());
      Place method = Place.ofFile(study().source().name()).child("method");
      study()
          .settings()
          .method()
          .refusal(margins.get().problem())
          .ifPresent(refusal -> faults.add(method.notCovered(refusal)));
    }
    if (margins.isPresent() && study().history().isTimed()) {
      faults.check(() -> Risk.unscreened(situation));
    } else if (study().limitState() == null) {
      faults.check(() -> Knowledge.of(situation));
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
        situation.entry().label(),
        situation.row().label(),
        situation.at(),
        LikelySlips.inInputs(situation, bound));
  }
}
