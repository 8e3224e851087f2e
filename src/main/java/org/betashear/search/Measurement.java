package org.betashear.search;

import org.betashear.reliability.Estimate;
import org.betashear.statistics.Interval;

/**
 * One situation's β by the study's own method.
 *
 * @param beta not finite if no sample failed, or all did
 * @param error its standard error; 0 if it was not sampled
 */
public record Measurement(boolean answered, double beta, double error) {
  public static final Measurement NO_ANSWER = new Measurement(false, Double.NaN, 0);

  public static Measurement of(Estimate estimate) {
    Estimate.Sampling sampling = estimate.sampling();
    double beta = estimate.beta();
    if (sampling == null || !Double.isFinite(beta)) {
      return new Measurement(true, beta, 0);
    }
    double below = beta - sampling.betaInterval().lower();
    double above = sampling.betaInterval().upper() - beta;
    double half = Double.isFinite(below + above) ? (below + above) / 2 : Math.min(below, above);
    return new Measurement(true, beta, Double.isFinite(half) ? half / Interval.Z95 : 1);
  }
}
