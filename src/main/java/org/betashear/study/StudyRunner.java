package org.betashear.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.study.analysis.LoadCases;
import org.betashear.study.binding.Situations;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.execution.CaseExecutor;
import org.betashear.study.execution.Passes;
import org.betashear.study.execution.ResultStore;
import org.betashear.study.kind.StudyKind;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.LimitStateResult;
import org.betashear.study.result.RunInfo;
import org.betashear.study.result.Verdict;

/** Runs every case of a study, and gathers the results. */
public final class StudyRunner {
  private StudyRunner() {}

  /** Throws {@link NoAnswerException} only if the run ends and no case at all has an answer. */
  public static StudyResult run(
      CheckedStudy checked, Execution execution, CaseExecutor executor, ResultStore store) {
    HeapCheck.requireRoom(checked, Runtime.getRuntime().maxMemory());
    long start = System.nanoTime();
    StudyDefinition study = checked.study();
    Situations situations = checked.situations();
    StudyKind.Findings findings =
        checked.work().run(new Passes(situations, executor, store), execution);
    List<CaseResult> results =
        LoadCases.withPsi0(findings.cases(), study.rules()).stream()
            .map(result -> judged(result, study))
            .toList();

    WarningDigest digest = new WarningDigest(study);
    results.forEach(
        result ->
            digest.add(
                result.model(),
                Objects.requireNonNullElse(result.label(), ""),
                result.at(),
                result.warnings()));
    if (!execution.stopped()
        && !results.isEmpty()
        && results.stream().allMatch(result -> result.noAnswer() != null)) {
      throw new NoAnswerException(String.join("\n", Warning.texts(digest.lines())));
    }
    List<Warning> warnings = new ArrayList<>(checked.studyWarnings());
    warnings.addAll(findings.warnings());
    warnings.addAll(digest.lines());
    warnings.addAll(findings.ofKind().warnings());
    boolean partial = execution.stopped();
    if (partial) {
      warnings.add(
          0, Warning.Key.STOPPED.of("The run was stopped early, so these results are partial."));
    }

    RunInfo run =
        new RunInfo(
            Version.current(),
            study.settings().options().seed(),
            execution.threads(),
            execution.kernel().name(),
            (System.nanoTime() - start) / 1e9,
            partial);
    return new StudyResult(
        InputSummaries.header(checked.kind(), situations),
        InputSummaries.of(situations, results, findings.ofKind()),
        results,
        findings.ofKind(),
        List.copyOf(warnings),
        run);
  }

  /** Done last, so that a result from an older checkpoint gets its verdict too. */
  private static CaseResult judged(CaseResult result, StudyDefinition study) {
    LimitStateResult found = result.reliability();
    Double target = study.settings().targetBeta();
    if (found == null) {
      return result;
    }
    Verdict ofPeriod =
        target == null
            ? null
            : study.rules().aimsAtTarget() ? Verdict.BY_DESIGN : Verdict.of(found, target);
    Verdict verdict = result.assessment() == null ? ofPeriod : result.assessment().judged(ofPeriod);
    return result.inStudy(
        result.betaBefore(),
        result.psi0(),
        verdict == Verdict.MEETS && result.failsCheck() ? Verdict.FAILS_CHECK : verdict);
  }
}
