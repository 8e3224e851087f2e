package org.betashear.study;

import java.util.List;
import org.betashear.input.Warning;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.KindResult;
import org.betashear.study.result.ModelInputs;
import org.betashear.study.result.RunInfo;

/**
 * All that a run found.
 *
 * @param results one for each model and sweep case, the model changing slowest
 * @param ofKind of the type that the header's kind gives
 * @param warnings the study's own, then a digest of its cases', so that this list misses nothing
 */
public record StudyResult(
    StudyHeader header,
    List<ModelInputs> setups,
    List<CaseResult> results,
    KindResult ofKind,
    List<Warning> warnings,
    RunInfo run) {}
