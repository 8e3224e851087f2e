package org.betashear.study.result;

import java.util.List;
import java.util.Map;
import org.betashear.input.Warning;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The result of one model in one case of the sweep.
 *
 * @param model null in a study without one
 * @param at the sweep's constants
 * @param reliability null with no limit state, and with no answer
 * @param outputs V, resistance, load and strength where the study has them, then its own outputs
 * @param modes each failure mode's share of all samples
 * @param noAnswer why this case has no answer; null if it has one
 * @param betaBefore β at the factors that a calibration began with, or NaN; null in other studies
 * @param verdict null with no target, and with no β
 * @param psi0 for each load that accompanies here, its design point over that where it leads
 */
public record CaseResult(
    @Nullable String model,
    Map<String, Quantity> at,
    double weight,
    @Nullable DesignResult design,
    @Nullable LimitStateResult reliability,
    Map<String, Output> outputs,
    Map<String, Double> modes,
    @Nullable String noAnswer,
    List<Warning> warnings,
    @Nullable Double betaBefore,
    Map<String, Double> psi0,
    @Nullable Verdict verdict) {

  /** A result as one situation gives it on its own. */
  public CaseResult(
      @Nullable String model,
      Map<String, Quantity> at,
      double weight,
      @Nullable DesignResult design,
      @Nullable LimitStateResult reliability,
      Map<String, Output> outputs,
      Map<String, Double> modes,
      @Nullable String noAnswer,
      List<Warning> warnings) {
    this(
        model,
        at,
        weight,
        design,
        reliability,
        outputs,
        modes,
        noAnswer,
        warnings,
        null,
        Map.of(),
        null);
  }

  public CaseResult withBetaBefore(double beta) {
    return new CaseResult(
        model,
        at,
        weight,
        design,
        reliability,
        outputs,
        modes,
        noAnswer,
        warnings,
        beta,
        psi0,
        verdict);
  }

  public CaseResult withPsi0(Map<String, Double> byLoad) {
    return new CaseResult(
        model,
        at,
        weight,
        design,
        reliability,
        outputs,
        modes,
        noAnswer,
        warnings,
        betaBefore,
        byLoad,
        verdict);
  }

  public CaseResult withVerdict(Verdict found) {
    return new CaseResult(
        model,
        at,
        weight,
        design,
        reliability,
        outputs,
        modes,
        noAnswer,
        warnings,
        betaBefore,
        psi0,
        found);
  }
}
