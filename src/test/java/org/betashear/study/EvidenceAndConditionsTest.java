package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.study.Studies.estimate;
import static org.betashear.study.Studies.first;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.betashear.input.Warning;
import org.betashear.reliability.Summary;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.LimitStateResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Evidence describes the model and the variable in use, and a condition holds for all results. */
class EvidenceAndConditionsTest {
  private static final String BEAM =
      """
      model: ec2-2004
      variables:
        bw: 250 mm
        d: 400 mm
        rho_l: 1.2 %
        fc: 35 MPa
        theta: {distribution: lognormal, tests: {file: taylor-beams, where: "use == 'yes'"}}
      resistance: theta*V
      load: 75 kN
      method: form
      """;

  private static final String PROVED =
      """
      variables:
        R: {distribution: normal, mean: 160 kN, sd: 25 kN}
        S: {distribution: normal, mean: 100 kN, sd: 20 kN}
      resistance: R
      load: S
      outputs: [R]
      target_cov: 0.05
      """;

  /** C_Rc scales V of the beam and of each test alike, so theta·V cannot depend on it. */
  @Test
  void testsAreWorkedOutWithTheStudysCoefficients() {
    CaseResult changed = first(BEAM, "C_Rc=0.21");
    assertThat(changed.reliability().estimate().beta())
        .isCloseTo(estimate(BEAM).beta(), within(1e-6));
    assertThat(changed.warnings())
        .anyMatch(
            w -> w.key() == Warning.Key.EVIDENCE_MISMATCH && w.text().contains("C_Rc = 0.21"));
    assertThat(Studies.run(BEAM + "sweep: {C_Rc: [0.18, 0.25]}").results())
        .allSatisfy(
            one ->
                assertThat(one.reliability().estimate().beta())
                    .isCloseTo(estimate(BEAM).beta(), within(1e-6)));
  }

  @Test
  void whatDescribesTheBeamIsNotPutOnTheTests() {
    String study = BEAM + "outputs: [theta]\n";
    assertThat(first(study, "model=unified-code-draft", "lightweight=1").outputs().get("theta"))
        .isEqualTo(first(study, "model=unified-code-draft").outputs().get("theta"));
  }

  @Test
  void anOptionThatTheTestsLackIsWarnedOf(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "bw (mm),d (mm),rho_l,fc (MPa),fy (MPa),V_test (kN)\n200,300,0.01,30,500,70\n200,500,0.015,40,500,110\n300,400,0.012,35,500,140\n");
    String study =
        BEAM.replaceFirst(
            "tests: \\{.*}}", "tests: '" + table.toString().replace('\\', '/') + "'}");
    assertThat(Studies.check(study, "model=ec2-2023", "fy=500 MPa", "a_d=3").warnings())
        .anyMatch(warning -> warning.key() == Warning.Key.EVIDENCE_MISMATCH);
  }

  /** NumPy, by 4e6 draws of the mean and sd: E[1 − F(130 kN)^50] = 1.801e-3. */
  @ParameterizedTest
  @CsvSource({"period: 1, 130 kN - Q", "maximum_of: 50, 130 kN - Q", "minimum_of: 50, Q + 17 kN"})
  void theValuesInAnExtremeShareTheirParameters(String extreme, String margin) {
    String study =
        "variables: {Q: {distribution: normal, data: [52 kN, 61 kN, 47 kN, 58 kN, 66 kN, 55 kN], %s}}\nlimit_state: %s\nreference_period: 50\nmethod: form";
    assertThat(estimate(study.formatted(extreme, margin)).pf())
        .isCloseTo(1.801e-3, withinPercentage(1));
  }

  @Test
  void whateverDependsOnAVariableWithNoMeanSaysSo() {
    String study =
        """
        kind: size-effect
        variables:
          cores: {distribution: lognormal, data: [41.5 MPa, 48.2 MPa, 35.9 MPa]}
          other: {distribution: normal, mean: 1, sd: 0.1}
        sweep: {d: [100 mm, 400 mm]}
        strength: cores*(100 mm/d)^0.25
        outputs: [2*cores, other]
        samples: 1000
        """;
    assertThat(Studies.run(study).warnings())
        .filteredOn(warning -> warning.key() == Warning.Key.HEAVY_TAIL)
        .extracting(warning -> warning.text().split(" ")[0])
        .containsExactly("strength", "2*cores", "the");
  }

  /** Closed form: n is binomial, and x is independent of it. */
  @ParameterizedTest
  @CsvSource({
    "n <= 1, auto",
    "not n > 1, monte-carlo",
    "1 >= n, subset",
    "0 <= n <= 1, importance",
    "n < 1.5, quasi-monte-carlo"
  })
  void aConditionIncludesEqualityWhereItSaysSo(String condition, String method) {
    String study =
        """
        variables:
          a: {distribution: normal, mean: 0, sd: 1}
          b: {distribution: normal, mean: 0, sd: 1}
          x: {distribution: normal, mean: 0, sd: 1}
          n: (a < 0) + (b < 0)
        limit_state: 3 - n - x
        """;
    LimitStateResult found = first(study, "given=" + condition, "method=" + method).reliability();
    assertThat(found.estimate().pf())
        .isCloseTo((1.3499e-3 + 2 * 2.27501e-2) / 3, withinPercentage(9));
    assertThat(found.proofRisk().pf()).isCloseTo(0.25, withinPercentage(9));
  }

  /** Closed form: a normal distribution's tail beyond 0, 3 and 5 standard deviations. */
  @ParameterizedTest
  @CsvSource({"160 kN, 179.947, 161.568", "235 kN, 242.077, 235.390", "285 kN, 289.663, 285.247"})
  void outputsAreConditionalHoweverRareTheCondition(String level, double mean, double p05) {
    CaseResult result = first(PROVED, "given=R > " + level, "load=S + " + level + " - 160 kN");
    Summary resistance = result.outputs().get("R").summary();
    assertThat(resistance.mean() / 1000).isCloseTo(mean, within(0.15));
    assertThat(resistance.p05() / 1000).isCloseTo(p05, within(0.05));
    assertThat(resistance.samples()).isGreaterThan(10_000);
    assertThat(resistance.undefined()).isZero();
  }

  @Test
  void sobolIndicesSayThatTheyIgnoreTheCondition() {
    assertThat(first(PROVED, "given=R > 120 kN", "sensitivity=true").warnings())
        .anyMatch(warning -> warning.key() == Warning.Key.SOBOL_INCOMPLETE);
  }
}
