package org.betashear.study.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a run found.
 *
 * @param results one for each model and sweep case, the model changing slowest
 * @param calibrations one for each model of a calibration; else empty
 * @param warnings the study's own, then a digest of its cases', so that this list misses nothing
 */
public record StudyResult(
    StudyHeader heading,
    List<ModelInputs> setups,
    List<CaseResult> results,
    @Nullable SizeEffectResult sizeEffect,
    List<CalibrationResult> calibrations,
    List<String> warnings,
    RunInfo run) {}
