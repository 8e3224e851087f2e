package org.betashear.study.result;

import java.util.List;
import java.util.Map;
import org.betashear.model.CalculationSheet;
import org.betashear.model.sheet.ModelInfo;
import org.betashear.study.variable.RandomVariable;
import org.betashear.units.Quantity;
import org.betashear.validation.uncertainty.Forecast;
import org.jspecify.annotations.Nullable;

/**
 * What one model was given, in the sweep's first case. A study without a model has one too.
 *
 * @param label what {@link CaseResult#model} calls it
 * @param sheet the calculation at mean values
 * @param evidence of its model uncertainties, in its case with the lowest β
 * @param beam null unless the study draws one. All of this is then of the worst case, and not the
 *     first.
 */
public record ModelInputs(
    @Nullable String label,
    @Nullable ModelInfo model,
    @Nullable CalculationSheet sheet,
    List<VariableRow> variables,
    List<EvidenceUse> evidence,
    Proportions proportions,
    @Nullable BeamDetail beam) {
  /**
   * A model uncertainty in one case. Its fractiles allow for whatever else its entry states.
   *
   * @param forecast null for the JCSS's general figure
   */
  public record EvidenceUse(
      String variable,
      Map<String, Quantity> at,
      double p05,
      double median,
      double p95,
      @Nullable Forecast forecast) {}

  /**
   * One variable of the study.
   *
   * @param definition as the study words it: a value, a formula, or a distribution's keys
   * @param random null for a constant or a formula
   * @param mean for a formula, its value at the means
   * @param sd null for a constant or a formula, and where the distribution has none
   * @param evidence where the parameters came from; empty if the study states them
   */
  public record VariableRow(
      String name,
      String definition,
      @Nullable RandomVariable random,
      Quantity mean,
      @Nullable Quantity sd,
      @Nullable Quantity nominal,
      String evidence) {
    /** Its family, if it has one. */
    public @Nullable String distribution() {
      return random == null ? null : random.family();
    }
  }
}
