package org.betashear.study.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.study.binding.Situation;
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
 * @param label a schedule's mark, or the callouts that a sweep tries; else null
 * @param beam null unless the study has sections, and with no answer
 * @param assessment null with no age, measurement or rated load, and with no answer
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
    @Nullable Verdict verdict,
    @Nullable String label,
    @Nullable BeamResult beam,
    @Nullable Assessment assessment) {

  /** By β, or by its bound. Those with neither come last. */
  public static final Comparator<CaseResult> LOWEST_FIRST =
      Comparator.comparingDouble(CaseResult::rank);

  /** The same, but beams that fail by β or by their code check come before all others. */
  public static final Comparator<CaseResult> WORST_FIRST =
      Comparator.comparing((CaseResult one) -> !one.isFailedBeam()).thenComparing(LOWEST_FIRST);

  public boolean failsCheck() {
    return beam != null && beam.failsCheck();
  }

  public Optional<Assessment.LoadRating> rating() {
    return Optional.ofNullable(assessment).map(Assessment::rating);
  }

  public Optional<Assessment.RemainingLife> remainingLife() {
    return Optional.ofNullable(assessment).map(Assessment::life);
  }

  private boolean isFailedBeam() {
    return beam != null && (verdict == Verdict.BELOW || beam.failsCheck());
  }

  private double rank() {
    Estimate.Sampling sampling = reliability == null ? null : reliability.estimate().sampling();
    return Double.isNaN(beta()) && sampling != null ? sampling.betaInterval().lower() : beta();
  }

  /** β, or NaN if there is none. */
  public double beta() {
    return reliability == null ? Double.NaN : reliability.estimate().beta();
  }

  /** Its situation as it was analysed: with its design solved, at the factors that were found. */
  public Situation in(Situation stated, Map<String, Double> factors) {
    Situation factored = stated.withFactors(factors);
    return design == null ? factored : factored.with(design.name(), design.value(), Place.NOWHERE);
  }

  /** With what only the whole study can say of one case. */
  public CaseResult inStudy(
      @Nullable Double before, Map<String, Double> psi, @Nullable Verdict judged) {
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
        before,
        psi,
        judged,
        label,
        beam,
        assessment);
  }
}
