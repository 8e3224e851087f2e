package org.betashear.study.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.betashear.reliability.Estimate;
import org.betashear.study.variable.EvidenceReading;
import org.betashear.units.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The answer for one limit state. A map is empty where the run gives no such figure.
 *
 * @param meetsTarget null with no target, or with no failure seen and a bound that falls short
 * @param pfOutsideRange the share of pf from outside the model's range; null if it is not known
 * @param alpha by random variable, positive for a resistance
 * @param partialFactors the design point over the nominal value, for which the mean may stand in
 * @param proofRisk the probability that the {@code given} condition fails: a proof test's own risk
 * @param alternatives where the model uncertainty is provisional, by each other reading of it
 */
public record LimitStateResult(
    Estimate estimate,
    @Nullable Boolean meetsTarget,
    @Nullable Double pfOutsideRange,
    Map<String, Quantity> designPoint,
    Map<String, Double> alpha,
    Map<String, Double> partialFactors,
    Map<String, Estimate> components,
    Map<String, Sobol> sobol,
    @Nullable Estimate proofRisk,
    Map<String, Estimate> alternatives) {
  /** Whether β with the JCSS's general figure lies on the other side of the target. */
  public boolean isContested(double target) {
    Estimate general = alternatives.get(EvidenceReading.JCSS.id());
    if (general == null || meetsTarget == null) {
      return false;
    }
    Estimate.Sampling sampling = general.sampling();
    if (sampling != null && Double.isNaN(general.beta())) {
      return !meetsTarget && sampling.betaInterval().lower() >= target;
    }
    return meetsTarget != general.beta() >= target;
  }

  /** This, with each component and alternative from whichever of two load cases has it lower. */
  public LimitStateResult lowestWith(LimitStateResult other) {
    return new LimitStateResult(
        estimate,
        meetsTarget,
        pfOutsideRange,
        designPoint,
        alpha,
        partialFactors,
        lower(components, other.components),
        sobol,
        proofRisk,
        lower(alternatives, other.alternatives));
  }

  private static Map<String, Estimate> lower(
      Map<String, Estimate> first, Map<String, Estimate> second) {
    Map<String, Estimate> lower = new LinkedHashMap<>(first);
    second.forEach(
        (name, estimate) ->
            lower.merge(name, estimate, BinaryOperator.minBy(Estimate.LOWEST_FIRST)));
    return Collections.unmodifiableMap(lower);
  }

  /** A variable's shares of the limit state's variance, with half the width of each interval. */
  public record Sobol(double first, double firstError, double total, double totalError) {}
}
