package org.betashear.report.model;

import org.betashear.report.Digits;
import org.betashear.study.result.Proportions;

/** The figures that stand beside a claim in more than one kind of report. */
public final class ClaimWording {
  /** Taylor's beams, and the deepest of Kani's. */
  private static final double ORDINARY = 2.35;

  private static final double NARROW = 6;

  private ClaimWording() {}

  public static String proportions(Proportions section) {
    double ratio = section.depthOverWidth();
    if (!Double.isFinite(ratio)) {
      return "The study has no d and bw to compare.";
    }
    String place =
        ratio <= ORDINARY
            ? "no narrower than his own beams"
            : ratio < NARROW
                ? "narrower than his own beams, though less so than Kani's"
                : "as narrow as Kani's, where he saw the problem";
    return "d/bw is "
        + Digits.fixed(ratio, 1)
        + ": "
        + place
        + "."
        + (Double.isNaN(section.slenderness())
            ? ""
            : " a/d is " + Digits.fixed(section.slenderness(), 1) + ".");
  }
}
