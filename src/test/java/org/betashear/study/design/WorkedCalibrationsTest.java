package org.betashear.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.betashear.study.Studies;
import org.betashear.study.StudyResult;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CaseResult;
import org.junit.jupiter.api.Test;

/** The studies of design, calibration and assessment that ship. */
class WorkedCalibrationsTest {
  private static StudyResult run(String name, String... settings) throws IOException {
    return Studies.run(Files.readString(Path.of("studies", name + ".yaml")), settings);
  }

  private static double beta(CaseResult result) {
    return result.reliability().estimate().beta();
  }

  @Test
  void theTrafficCaseGivesItsPublishedBetas() throws IOException {
    StudyResult result = run("calibrate-traffic");
    assertThat(result.results().stream().mapToDouble(CaseResult::betaBefore).toArray())
        .containsExactly(new double[] {4.0246, 4.3703, 4.7054, 4.9799, 5.1389}, within(0.004));
    assertThat(result.warnings()).isEmpty();
  }

  /** Sørensen (2004), example 4, as Pystra publishes it. */
  @Test
  void twoLoadsGiveThePublishedPsi0() throws IOException {
    List<CaseResult> cases = run("two-loads").results();
    assertThat(cases.get(0).design().value().value()).isCloseTo(3.0431, within(0.001));
    assertThat(cases.get(0).psi0().get("Q2")).isCloseTo(0.8982, within(0.002));
    assertThat(cases.get(1).psi0().get("Q1")).isCloseTo(0.9318, within(0.002));
    assertThat(cases.get(1).reliability().partialFactors().get("Q2"))
        .isCloseTo(1.1026, within(0.002));
  }

  @Test
  void bothCodesSettleNearTheirTargets() throws IOException {
    for (String name : List.of("calibrate-ec2", "calibrate-aci")) {
      StudyResult result = run(name, "method=form");
      CalibrationResult found = Studies.calibrations(result).get(0);
      assertThat(found.settled()).isTrue();
      assertThat(found.penalty()).isLessThan(found.penaltyBefore());
      assertThat(found.after().mean()).isCloseTo(result.header().targetBeta(), within(0.15));
    }
  }

  @Test
  void theOlderCodesLoseMoreSafetyWithDepth() throws IOException {
    List<CaseResult> cases = run("beta-against-depth", "method=form").results();
    double[] loss = new double[4];
    for (int model = 0; model < loss.length; model++) {
      loss[model] = beta(cases.get(6 * model)) - beta(cases.get(6 * model + 5));
    }
    assertThat(loss[0]).isGreaterThan(loss[1] + 0.5);
    // SciPy's design points, with NumPy's regression of the 393 tests
    assertThat(loss[2]).isCloseTo(2.47348, within(1e-3));
    assertThat(loss[3]).isCloseTo(0.55601, within(1e-3));
  }

  @Test
  void theProofLoadRaisesTheBridgesRating() throws IOException {
    CaseResult tested = run("slab-bridge", "target_cov=0.05").results().get(0);
    CaseResult untested = run("slab-bridge", "target_cov=0.05", "proof=0 kN").results().get(0);
    assertThat(tested.design().interval().lower())
        .isGreaterThan(untested.design().interval().upper());
    assertThat(beta(tested)).isCloseTo(3.3, within(0.02));
    assertThat(tested.reliability().proofRisk().pf()).isBetween(1e-3, 0.1);
  }
}
