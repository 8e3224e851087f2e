package org.betashear.reliability;

/**
 * When sampling ends: at whichever of these comes first.
 *
 * @param cov NaN, which no CoV meets, if there is no target
 */
public record StoppingRule(long samples, double cov, long evaluations) {
  /** What the default target may take, so that a run with no setting always ends soon. */
  static final long DEFAULT_CAP = 25_000_000;

  /** The most that a stated target may take, unless {@code samples} is given too. */
  public static final long CAP = 1_000_000_000;

  public static StoppingRule of(Options options) {
    Long samples = options.samples();
    Double cov = options.targetCov();
    if (samples != null) {
      return new StoppingRule(samples, cov == null ? Double.NaN : cov, Long.MAX_VALUE);
    }
    return cov == null
        ? new StoppingRule(Long.MAX_VALUE, Options.DEFAULT_COV, DEFAULT_CAP)
        : new StoppingRule(Long.MAX_VALUE, cov, CAP);
  }

  public static StoppingRule exactly(long samples) {
    return new StoppingRule(samples, Double.NaN, Long.MAX_VALUE);
  }

  public boolean hasTarget() {
    return !Double.isNaN(cov);
  }

  public boolean hasSamples() {
    return samples < Long.MAX_VALUE;
  }

  public StoppingRule tightened(double factor) {
    return new StoppingRule(samples, cov * factor, evaluations);
  }
}
