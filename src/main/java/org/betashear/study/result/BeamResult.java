package org.betashear.study.result;

import java.util.List;
import java.util.Map;
import org.betashear.beam.check.Mode;

/**
 * What is found along a beam, in N and mm.
 *
 * @param governs the section with the lowest β
 * @param leading the load that leads where β is lowest; empty unless several lead in turn
 * @param checks by mode, at the section that is used most; empty unless the beam is drawn
 * @param drawn the drawing in brief, for a schedule's row
 */
public record BeamResult(
    SectionResult governs,
    String leading,
    Map<String, Check> checks,
    List<SectionResult> sections,
    Map<String, String> drawn) {
  /**
   * One section.
   *
   * @param effect factored and positive, as is the resistance; each is NaN without a code check
   * @param beta of this section alone, by FORM; NaN where that finds none
   */
  public record SectionResult(Mode mode, double x, double effect, double resistance, double beta) {}

  /**
   * {@code crushing}: whether it is a support's face, against the resistance with unlimited links.
   */
  public record Check(
      double x, double effect, double resistance, double utilisation, boolean crushing) {
    /** A design lands on 1 only to within its search. */
    public boolean passes() {
      return utilisation <= 1 + 1e-6;
    }
  }

  public boolean failsCheck() {
    return !checks.values().stream().allMatch(Check::passes);
  }
}
