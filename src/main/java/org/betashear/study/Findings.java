package org.betashear.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.input.NoAnswerException;
import org.betashear.reliability.Execution;
import org.betashear.study.analysis.LoadCases;
import org.betashear.study.analysis.ResultPass;
import org.betashear.study.binding.Situations;
import org.betashear.study.calibration.Calibration;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.execution.Passes;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.Kind;

/** What the passes over a study's situations found. */
record Findings(
    List<CaseResult> results, List<CalibrationResult> calibrations, List<String> warnings) {
  static Findings of(CheckedStudy checked, Passes passes, Execution execution) {
    Situations situations = checked.situations();
    StudyDefinition study = checked.study();
    if (study.kind() == Kind.CALIBRATION) {
      return calibrate(new Calibration.Work(situations, passes, ResultPass::new, execution));
    }
    List<CaseResult> results =
        passes.map(new ResultPass(Map.of(), false), 0, situations.size(), execution).stream()
            .flatMap(Optional::stream)
            .toList();
    return new Findings(LoadCases.withPsi0(results, study.rules()), List.of(), List.of());
  }

  private static Findings calibrate(Calibration.Work work) {
    StudyDefinition study = work.situations().study();
    List<CaseResult> results = new ArrayList<>();
    List<CalibrationResult> calibrations = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    boolean answered = false;
    for (int subject = 0; subject < study.subjects().size(); subject++) {
      Calibration calibration = new Calibration(work, subject);
      results.addAll(calibration.results());
      calibrations.add(calibration.result());
      warnings.addAll(calibration.warnings());
      answered |= calibration.hasAnswer();
    }
    if (!answered) {
      throw new NoAnswerException(String.join("\n", warnings));
    }
    work.execution().progress(1, 1);
    return new Findings(
        LoadCases.withPsi0(List.copyOf(results), study.rules()),
        List.copyOf(calibrations),
        List.copyOf(warnings));
  }
}
