package org.betashear.study.result;

import java.util.List;
import java.util.Map;
import org.betashear.input.Warning;
import org.jspecify.annotations.Nullable;

/** What a kind of study finds beyond its cases. */
public interface KindResult {
  /** Of a kind that finds nothing more. */
  record None() implements KindResult {}

  /** They follow those of the cases. */
  default List<Warning> warnings() {
    return List.of();
  }

  /** The factors that were found for a model, in place of the study's. */
  default Map<String, Double> factorsFound(@Nullable String model) {
    return Map.of();
  }
}
