package org.betashear.study.result;

import java.util.Locale;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.ReliabilityIndex;

/** How β stands to its target. Unlike {@code meets_target}, it allows for the estimate's error. */
public enum Verdict {
  BELOW,
  /** The interval reaches both sides of the target. */
  TOO_CLOSE,
  /** No failure was seen, and the bound on β is short of the target. */
  TOO_FEW_SAMPLES,
  /**
   * The estimate meets the target, but the method's own checks say that β may not. Or the model
   * uncertainty is provisional, and the general figure puts β on the other side.
   */
  IN_DOUBT,
  /** β meets its target, but the beam fails its code check. */
  FAILS_CHECK,
  /** A constant was solved for the target. */
  BY_DESIGN,
  MEETS;

  /** As results write it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Of a β that was not solved for its target. */
  public static Verdict of(LimitStateResult found, double target) {
    Boolean meets = found.meetsTarget();
    Estimate estimate = found.estimate();
    Estimate.Sampling sampling = estimate.sampling();
    if (meets == null) {
      return TOO_FEW_SAMPLES;
    }
    if (found.isContested(target)) {
      return IN_DOUBT;
    }
    if (sampling != null
        && sampling.betaInterval().lower() < target
        && target <= sampling.betaInterval().upper()) {
      return TOO_CLOSE;
    }
    if (!meets) {
      return BELOW;
    }
    double allowed = ReliabilityIndex.pf(target);
    // FORM and SORM count the nearest design point alone, which errs on the unsafe side.
    double others =
        sampling != null
            ? 0
            : estimate.designPoints().stream()
                .skip(1)
                .mapToDouble(point -> ReliabilityIndex.pf(point.beta()))
                .sum();
    return estimate.suspectedPf() > allowed || (others > 0 && estimate.pf() + others > allowed)
        ? IN_DOUBT
        : MEETS;
  }
}
