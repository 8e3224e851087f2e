package org.betashear.reliability;

import org.betashear.kernel.Op;
import org.betashear.statistics.Interval;

/** Between a reliability index and a probability. */
public final class ReliabilityIndex {
  private ReliabilityIndex() {}

  /** Φ(−beta). */
  public static double pf(double beta) {
    return Double.isInfinite(beta)
        ? (beta > 0 ? 0 : 1)
        : StrictMath.exp(Op.LN_NORMAL_CDF.apply(-beta, 0, 0));
  }

  /** −Φ⁻¹(pf); infinite at 0 and 1. */
  public static double beta(double pf) {
    return 0 - Op.NORMAL_QUANTILE.apply(pf, 0, 0);
  }

  public static Interval beta(Interval pf) {
    return new Interval(beta(pf.upper()), beta(pf.lower()));
  }

  public static double density(double x) {
    return StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
  }
}
