package org.betashear.input;

import java.util.List;

/** Something that limits the worth of an answer. Its key stays when its wording changes. */
public record Warning(Key key, String text) {
  /** Checkpoints store these names, so none is renamed or removed. */
  public enum Key {
    ALL_FAILED,
    ALL_SCATTER_SCALED,
    CENSORED_CELLS,
    COLUMN_IN_DOUBT,
    COLUMN_OVERLOOKED,
    DEFAULT_IN_DOUBT,
    DETAILING,
    ESTIMATES_DISAGREE,
    EVIDENCE_MISMATCH,
    EXTRAPOLATED,
    FACTORS_CONFOUNDED,
    FEW_RESULTS,
    GENERAL_UNCERTAINTY,
    GROUPS_DIFFER,
    HEAVILY_CENSORED,
    HEAVY_TAIL,
    HEAVY_TRUNCATION,
    IDLE_FACTOR,
    INPUTS_DISAGREE,
    INPUT_ESTIMATED,
    LAYOUT_IN_DOUBT,
    LINK_IN_DOUBT,
    MEAN_IN_DESIGN,
    MISSING_VALUE_CODE,
    MODELS_ON_OTHER_ROWS,
    MODELS_OWN_TESTS,
    MODEL_CAVEAT,
    NEARER_FAILURE,
    NEGATIVE_LOAD,
    NEGATIVE_STRENGTH,
    NEVER_MATCHES,
    NOTHING_RANDOM,
    NOT_FITTED,
    NOT_SETTLED,
    NOT_SMOOTH,
    NOT_TESTED,
    NO_ANSWER,
    NO_FAILURE_SEEN,
    NO_MODEL_UNCERTAINTY,
    NO_PARTIAL_FACTORS,
    NO_TREND,
    OTHER_CODE,
    OUTSIDE_RANGE,
    PAST_IN_DOUBT,
    POOR_FIT,
    PROVISIONAL_EVIDENCE,
    ROOT_IN_DOUBT,
    ROUGH_ESTIMATE,
    ROWS_SKIPPED,
    ROW_IN_DOUBT,
    SECOND_DESIGN_POINT,
    SIZES_LEFT_OUT,
    SIZE_EFFECT_TWICE,
    SOBOL_INCOMPLETE,
    SPREAD_IN_DOUBT,
    STALE_UNCERTAINTY,
    STIRRUPS_LEFT_OUT,
    STIRRUP_SPACING,
    STOPPED,
    STRONGLY_CURVED,
    SWEEP_OVERRIDES,
    TAIL_IN_DOUBT,
    TARGET_COV_MISSED,
    TREND_IGNORED,
    UNDEFINED_SAMPLES,
    UNFACTORED_DESIGN,
    UNIT_IN_DOUBT,
    UNLIKE_THE_TESTS,
    UNLIKELY_MEASUREMENT,
    UNLIKELY_RATIOS,
    UNUSED_INPUT,
    UNUSUAL_INPUT,
    /** From a checkpoint of release 0.1.0, which kept only the text. */
    UNKEYED;

    /** Any values take the places of the text's {@code %s}. */
    @SuppressWarnings("AnnotateFormatMethod") // With no values, the text is no format.
    public Warning of(String text, Object... values) {
      return new Warning(this, values.length == 0 ? text : text.formatted(values));
    }
  }

  /** With a subject in front, such as a model's name. */
  public Warning after(String start) {
    return new Warning(key, start + text);
  }

  public Warning before(String end) {
    return new Warning(key, text + end);
  }

  public static List<String> texts(List<Warning> warnings) {
    return warnings.stream().map(Warning::text).toList();
  }

  @Override
  public String toString() {
    return text;
  }
}
