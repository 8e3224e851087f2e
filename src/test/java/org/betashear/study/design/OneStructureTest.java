package org.betashear.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betashear.input.Warning;
import org.betashear.study.Studies;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CalibrationResult.DesignValue;
import org.betashear.study.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Design describes one structure, whatever the units and the order. All is normal, so closed. */
class OneStructureTest {
  private static final String CALIBRATION =
      """
      kind: calibration
      variables:
        Rk: 100 kN
        R: {distribution: normal, nominal: Rk, bias: 1.15, cov: 0.08}
        G: {distribution: normal, nominal: 100 kN, bias: 1, cov: 0.10}
        W: {distribution: normal, nominal: 150 kN, bias: 0.8, cov: 0.2}
      factors: {gamma_R: 1.2}
      design: {solve: Rk, equation: R/gamma_R - 1.35*G - 1.5*W}
      resistance: R
      load: G + W
      calibrate: [gamma_R]
      target_beta: 3.8
      method: form
      """;

  private static DesignValue designValue(String name, String study, String... settings) {
    return Studies.calibrations(Studies.run(study, settings)).get(0).designValues().stream()
        .filter(value -> value.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"nominal", "mean"})
  void everyLoadCaseHasTheSameBeam(String function) {
    String study =
        """
        variables:
          G: {distribution: normal, mean: 50 kN, cov: 0.1}
          Q: {distribution: normal, mean: 40 kN, cov: 0.2}
          W: {distribution: normal, mean: 30 kN, cov: 0.2}
          R: {distribution: normal, mean: f(1.2*G + 1.6*Q + W), cov: 0.1}
        turkstra:
          Q: {distribution: normal, mean: f(Q)/4, cov: 0.5}
          W: {distribution: normal, mean: 5 kN, cov: 0.5}
        resistance: R
        load: G + Q + W
        method: form
        """
            .replace("f(", function + "(");
    List<CaseResult> results = Studies.run(study).results();
    assertThat(results.get(0).reliability().estimate().beta())
        .isCloseTo(59 / Math.sqrt(15.4 * 15.4 + 25 + 64 + 6.25), within(1e-6));
    assertThat(results.get(1).reliability().estimate().beta())
        .isCloseTo(64 / Math.sqrt(15.4 * 15.4 + 25 + 25 + 36), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.75*nominal(V), 1", "nominal(theta*V), 1", "Vk, 1", "V, 0"})
  void aDesignEquationThatReachesAnUnfactoredResistanceWarns(String resistance, int warnings) {
    String study =
        Studies.BEAM + "design: {solve: Sk, equation: " + resistance + " - Sk}\noutputs: [Vk]";
    assertThat(Studies.check(study, "Sk=50 kN", "Vk=nominal(V)", "fc.nominal=30 MPa").warnings())
        .filteredOn(warning -> warning.key() == Warning.Key.UNFACTORED_DESIGN)
        .hasSize(warnings);
  }

  /** SciPy's fsolve: both β are 3.8 at gamma_G 1.2714 and gamma_W 1.7755. */
  @Test
  void aSampledCalibrationMovesAWeakFactor() {
    CalibrationResult found =
        Studies.calibrations(
                Studies.run(
                    """
            kind: calibration
            sweep: [{w: 0.02, weight: 20}, {w: 0.25, weight: 1}]
            variables:
              Rk: 100 kN
              R: {distribution: normal, nominal: Rk, bias: 1.15, cov: 0.08}
              A: {distribution: normal, nominal: 2*Rk, bias: 1.15, cov: 0.08}
              G: {distribution: normal, nominal: 100 kN, bias: 1, cov: 0.10}
              W: {distribution: normal, nominal: w*100 kN, bias: 1.1, cov: 0.45}
            factors: {gamma_G: 1.35, gamma_W: 1.2}
            design: {solve: Rk, equation: R/1.1 - gamma_G*G - gamma_W*W}
            limit_states: {member: R - G - W, anchor: A - G - W}
            system: series
            calibrate: [gamma_G, gamma_W]
            target_beta: 3.8
            method: importance
            """))
            .get(0);
    assertThat(found.settled()).isTrue();
    assertThat(found.factors().get("gamma_G")).isCloseTo(1.2714, within(0.005));
    assertThat(found.factors().get("gamma_W")).isCloseTo(1.7755, within(0.03));
  }

  /** By quadrature, each total index of the least of two standard normals is 0.574. */
  @ParameterizedTest
  @ValueSource(strings = {"series", "parallel"})
  void sobolIndicesOfASystemDoNotDependOnItsUnits(String system) {
    String study =
        """
        variables:
          A: {distribution: normal, mean: 200 kN, sd: 20 kN}
          B: {distribution: normal, mean: 200 kNm, sd: 20 kNm}
        limit_states: {shear: A - 100 kN, flexure: B - 100 kNm}
        sensitivity: true
        method: form
        system:\s""";
    assertThat(Studies.first(study + system).reliability().sobol().values())
        .allSatisfy(index -> assertThat(index.total()).isCloseTo(0.574, within(0.01)));
  }

  /** Flexure governs at Mk = 335.4 kNm, where the two sds are 38.57 and 30 kNm. */
  @Test
  void designValuesComeFromTheGoverningComponent() {
    String study =
        """
        kind: calibration
        variables:
          Mk: 300 kNm
          VR: {distribution: normal, nominal: 250 kN, bias: 1.2, cov: 0.08}
          MR: {distribution: normal, nominal: Mk, bias: 1.15, cov: 0.10}
          P: {distribution: normal, nominal: 100 kN, bias: 1, cov: 0.15}
        factors: {gamma_M: 1.2}
        design: {solve: Mk, equation: MR/gamma_M - 1.5*P*2 m}
        limit_states: {shear: VR - P, flexure: MR - P*2 m}
        system: series
        calibrate: [gamma_M]
        target_beta: 3.8
        method: form
        """;
    assertThat(designValue("P", study).alpha())
        .isCloseTo(-30 / Math.hypot(38.57, 30), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"[[G, R, 0.6]]", "[[R, G, 0.6]]"})
  void aSidesFactorComesFromItsOwnDistribution(String correlation) {
    assertThat(designValue("resistance", CALIBRATION, "correlation=" + correlation).fixedFactor())
        .isCloseTo(1 / (1.15 * (1 - 0.8 * 3.8 * 0.08)), within(1e-6));
    assertThat(designValue("load", CALIBRATION, "correlation=" + correlation).fixedFactor())
        .isCloseTo((220 + 0.7 * 3.8 * 26) / 250, within(1e-6));
  }

  @Test
  void aLoadThatHelpsHasDesignOverNominalValue() {
    DesignValue helping =
        designValue("G", CALIBRATION.replace("- 1.35*G", "+ 0.9*G"), "load=W - G");
    assertThat(helping.alpha()).isCloseTo(0.3586, within(1e-3));
    assertThat(helping.factor()).isCloseTo(1 - 0.3586 * 3.8 * 0.1, within(1e-3));
    assertThat(helping.fixedFactor()).isCloseTo(1 - helping.fixedAlpha() * 3.8 * 0.1, within(1e-6));
  }

  @Test
  void theResistancesFactorRefersToTheCodesValue() {
    DesignValue found =
        designValue(
            "resistance",
            CALIBRATION,
            "R.cov=0",
            "theta={distribution: normal, mean: 1.3, cov: 0.1}",
            "resistance=theta*R");
    assertThat(found.fixedFactor())
        .isCloseTo(1 / (1.15 * 1.3 * (1 - 0.8 * 3.8 * 0.1)), within(1e-6));
  }
}
