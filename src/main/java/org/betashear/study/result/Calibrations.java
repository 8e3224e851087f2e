package org.betashear.study.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One calibration for each model. */
public record Calibrations(List<CalibrationResult> all) implements KindResult {
  @Override
  public Map<String, Double> factorsFound(@Nullable String model) {
    Map<String, Double> found = new LinkedHashMap<>();
    for (CalibrationResult one : all) {
      if (Objects.equals(one.model(), model)) {
        one.calibrated().forEach(factor -> found.put(factor.name(), factor.value()));
      }
    }
    return found;
  }
}
