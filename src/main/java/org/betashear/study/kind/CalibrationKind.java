package org.betashear.study.kind;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.betashear.input.Faults;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.search.Penalty;
import org.betashear.study.binding.Situations;
import org.betashear.study.calibration.Calibration;
import org.betashear.study.calibration.Factors;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.KindDemands;
import org.betashear.study.definition.LimitState;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.execution.Passes;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.Calibrations;
import org.betashear.study.result.CaseResult;

/**
 * The factors that bring the sweep's situations nearest to the target β.
 *
 * @param factors those to find, with where the study names them
 */
record CalibrationKind(Map<String, Place> factors, Penalty penalty) implements StudyKind {
  static final List<String> KEYS = List.of("calibrate", "penalty");

  static CalibrationKind read(Node.Mapping study, Faults faults) {
    Map<String, Place> factors = new LinkedHashMap<>();
    faults.each(
        faults.read(study, "calibrate", Node::items).orElse(List.of()),
        node -> factors.put(node.text(), node.place()));
    Optional<String> penalty =
        faults.read(study, "penalty", node -> node.choice(List.of("squared", "asymmetric")));
    return new CalibrationKind(
        Collections.unmodifiableMap(factors),
        penalty.equals(Optional.of("asymmetric")) ? Penalty.ASYMMETRIC : Penalty.SQUARED);
  }

  @Override
  public KindDemands demands() {
    return new KindDemands(Map.of(), factors);
  }

  @Override
  public void check(StudyDefinition study, Node.Mapping root, Faults faults) {
    if (LimitState.KEYS.stream().noneMatch(root::has)
        || !root.has("target_beta")
        || factors.isEmpty()) {
      faults.add(
          root.placeOf("kind")
              .missing(
                  "a calibration needs a limit state, target_beta and the factors to find, as `calibrate: [gamma_c]`. Add what is missing."));
    }
    DesignRules.DesignRequest design = study.rules().design();
    if (design != null && design.equation() == null) {
      faults.add(
          design.conflict(
              "a design to the target β leaves nothing to calibrate. Add the design equation that holds the factors."));
    }
    if (IntStream.range(0, study.sweep().size())
        .allMatch(i -> study.sweep().get(i).weight() == 0)) {
      faults.add(
          root.placeOf("sweep")
              .badValue(
                  "every weight is 0, so nothing counts. Give some situation a weight above 0."));
    }
    Set<String> known = new TreeSet<>(study.rules().factors().keySet());
    study.models().forEach(entry -> known.addAll(entry.modelFactors()));
    factors.forEach(
        (name, place) -> {
          if (study.sweep().names().containsKey(name)) {
            faults.add(place.conflict(name + " is swept too. Sweep it or calibrate it."));
          } else if (!known.contains(name)) {
            faults.add(
                place.unknown(
                    "%s is a factor of neither the study nor its model.%s A factor of your own needs a starting value under factors.",
                    name, Spelling.suggestOrList(name, known)));
          }
        });
  }

  @Override
  public Work prepare(Situations situations, Faults faults) {
    Set<String> inUse = new HashSet<>();
    for (int entry = 0; entry < situations.study().models().size(); entry++) {
      Factors own = new Factors(situations, entry);
      for (String name : own.calibrated()) {
        inUse.add(name);
        if (!own.stated(name).dimension().isPlain()) {
          faults.add(
              factors
                  .getOrDefault(name, Place.NOWHERE)
                  .wrongUnit(
                      name
                          + " has a unit, and only plain numbers are calibrated. Calibrate a factor that multiplies it."));
        }
      }
    }
    factors.forEach(
        (name, place) -> {
          if (!inUse.contains(name)) {
            faults.add(
                place.conflict(
                    "neither the design equation nor the limit state uses "
                        + name
                        + ", so it cannot be calibrated. Use it there, or remove it. A model's factors act only on the V of `design`."));
          }
        });
    return this::run;
  }

  private Findings run(Passes passes, Execution execution) {
    List<CaseResult> cases = new ArrayList<>();
    List<CalibrationResult> calibrations = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    boolean answered = false;
    for (int entry = 0; entry < passes.situations().study().models().size(); entry++) {
      Calibration calibration = new Calibration(passes, execution, entry, penalty);
      cases.addAll(calibration.results());
      calibrations.add(calibration.result());
      warnings.addAll(calibration.warnings());
      answered |= calibration.hasAnswer();
    }
    if (!answered) {
      throw new NoAnswerException(String.join("\n", Warning.texts(warnings)));
    }
    execution.progress(1, 1);
    return new Findings(
        List.copyOf(cases), new Calibrations(List.copyOf(calibrations)), List.copyOf(warnings));
  }
}
