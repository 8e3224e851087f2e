package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.study.Studies.BEAM;
import static org.betashear.study.Studies.assertFault;

import org.betashear.input.Fault;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.study.result.CaseResult;
import org.junit.jupiter.api.Test;

/**
 * Whole studies. A value is a closed form where the test says so; the others come from an
 * independent program in SciPy. Tolerances on sampled values are at least four standard errors.
 */
class StudyRunTest {
  private static final String TWO_NORMALS =
      """
      variables:
        R: {distribution: normal, mean: 160, sd: 20}
        E: {distribution: normal, mean: 100, sd: 15}
      limit_state: R - E
      """;

  private static double mean(CaseResult result, String output) {
    return result.outputs().get(output).summary().mean();
  }

  @Test
  void theBenchmarkBeam() {
    CaseResult result = Studies.first(BEAM, "method=monte-carlo", "samples=3e7");
    assertThat(result.reliability().estimate().pf()).isCloseTo(1.04812e-4, withinPercentage(9));
    assertThat(result.reliability().meetsTarget()).isFalse();
    assertThat(mean(result, "V")).isCloseTo(169_148, withinPercentage(0.05));
    assertThat(result.outputs().get("V").summary().p05())
        .isCloseTo(152_141, withinPercentage(0.15));
  }

  @Test
  void threadsDoNotChangeTheResult() {
    CheckedStudy study =
        Studies.check(BEAM + "sweep: {k: [1, 1.2]}", "load=k*(G + Q)", "target_cov=0.1");
    assertThat(Studies.run(study, Execution.of(3)).results())
        .isEqualTo(Studies.run(study, Execution.serial()).results());
  }

  @Test
  void formGivesTheDesignPointByName() {
    // Closed form: β = 60 / 25, and the design point lies at 160 − 0.8 β × 20.
    var found = Studies.first(TWO_NORMALS, "method=form", "R.nominal=128").reliability();
    assertThat(found.estimate().beta()).isCloseTo(2.4, within(1e-5));
    assertThat(found.alpha().get("R")).isCloseTo(0.8, within(1e-5));
    assertThat(found.alpha().get("E")).isCloseTo(-0.6, within(1e-5));
    assertThat(found.designPoint().get("E").value()).isCloseTo(121.6, within(1e-3));
    assertThat(found.partialFactors().get("R")).isCloseTo(0.95, within(1e-5));
  }

  @Test
  void correlationReachesTheMethod() {
    // Closed form: the margin's variance is 400 + 225 − 2 × 0.5 × 300.
    assertThat(Studies.estimate(TWO_NORMALS + "correlation: [[E, R, 0.5]]", "method=form").beta())
        .isCloseTo(60 / Math.sqrt(325), within(1e-5));
  }

  @Test
  void importanceIsScaledOverCorrelatedAndIndependentVariablesAlike() {
    // Closed form: for a linear margin of standard normals it is the unit vector of the
    // coefficients.
    String normal = "{distribution: normal, mean: 0, sd: 1}";
    String study =
        "variables: {a: %s, b: %s, c: %s}\ncorrelation: [a, c, 0.6]\nlimit_state: 9 + 3*a + b + 2*c";
    assertThat(
            Studies.first(study.formatted(normal, normal, normal), "method=form")
                .reliability()
                .alpha()
                .get("b"))
        .isCloseTo(1 / Math.sqrt(14), within(1e-5));
  }

  @Test
  void systemsGiveEachComponent() {
    // Closed form: independent components, each with pf = Φ(−2) = 0.0227501.
    String system =
        """
        variables:
          x: {distribution: normal, mean: 0, sd: 1}
          y: {distribution: normal, mean: 0, sd: 1}
        limit_states: {shear: (2 - x)*1 kN, flexure: (2 - y)*500 kNm}
        """;
    var series = Studies.first(system + "system: series").reliability();
    assertThat(series.estimate().pf()).isCloseTo(0.0449826, withinPercentage(8));
    assertThat(series.components().get("flexure").beta()).isCloseTo(2, within(0.04));
    assertThat(Studies.estimate(system + "system: parallel").pf())
        .isCloseTo(5.17568e-4, withinPercentage(8));
  }

  @Test
  void aSurvivedProofLoadLowersPfAndHasItsOwnRisk() {
    var found =
        Studies.first(TWO_NORMALS + "given: R > 110", "R.sd=25", "E.mean=90", "E.sd=12")
            .reliability();
    assertThat(found.estimate().pf()).isCloseTo(7.61745e-4, withinPercentage(8));
    assertThat(found.proofRisk().pf()).isCloseTo(0.0227501, withinPercentage(8));
  }

  @Test
  void modelsChangeSlowestAndTheLastSweptNameFastest() {
    var results =
        Studies.run(
                """
        model: [ec2-2004, {id: bresler-pister, variables: {fc: 30 MPa}}]
        sweep: {d: [300 mm, 0.6 m], k: [1, 2]}
        variables: {bw: 300 mm, rho_l: 1.4 %, fy: 400 MPa, fc: {distribution: lognormal, mean: k*19 MPa, cov: 0.15}}
        samples: 1e5
        """)
            .results();
    assertThat(results).hasSize(8);
    assertThat(results.get(1).at()).hasToString("{d=300 mm, k=2}");
    assertThat(results.get(4).model()).isEqualTo("bresler-pister");
    assertThat(mean(results.get(1), "V")).isCloseTo(110_403, withinPercentage(0.1));
    assertThat(mean(results.get(7), "V")).isCloseTo(193_649, withinPercentage(0.01));
  }

  @Test
  void anAxisOfAGridMayHoldWeightedCases() {
    var results =
        Studies.run(
                "sweep: {load: [{a: 1, weight: 3}, {a: 2}], b: [10, 20]}\noutputs: [a + b]\nsamples: 1")
            .results();
    assertThat(results).map(CaseResult::weight).containsExactly(3.0, 3.0, 1.0, 1.0);
    assertThat(results)
        .map(result -> mean(result, "a + b"))
        .containsExactly(11.0, 21.0, 12.0, 22.0);
  }

  @Test
  void settingASweptNameFixesIt() {
    assertThat(
            Studies.run("sweep: {a: [1, 2], b: [10, 20]}\noutputs: [a + b]\nsamples: 1", "a=5")
                .results())
        .map(result -> mean(result, "a + b"))
        .containsExactly(15.0, 25.0);
  }

  @Test
  void anOutputMayBeAStepOfTheModel() {
    // Closed form: k = 1 + sqrt(200 / d).
    assertThat(mean(Studies.first(BEAM + "outputs: [k]", "d=800 mm", "method=form"), "k"))
        .isCloseTo(1.5, within(1e-12));
    assertFault(Fault.Key.UNKNOWN, () -> Studies.check(BEAM, "load=k*G"))
        .hasMessageContaining("load: k ");
  }

  @Test
  void meanAndNominalMakeConstants() {
    CaseResult result =
        Studies.first(
            """
        variables:
          y: mean(2*x) + nominal(x)
          x: {distribution: lognormal, nominal: 10, bias: 1.2, cov: 0.1}
        outputs: [y]
        samples: 10
        """);
    assertThat(mean(result, "y")).isCloseTo(34, within(1e-9));
  }

  @Test
  void withNoFailureSeenOnlyTheBoundCanMeetTheTarget() {
    String[] safe = {"R.mean=400", "method=monte-carlo", "samples=1e4"};
    assertThat(Studies.first(TWO_NORMALS + "target_beta: 3", safe).reliability().meetsTarget())
        .isTrue();
    assertThat(Studies.first(TWO_NORMALS + "target_beta: 3.8", safe).reliability().meetsTarget())
        .isNull();
  }

  @Test
  void aCaseWithNoAnswerIsNamedAndTheOthersStand() {
    String study =
        "variables: {x: {distribution: uniform, min: 0, max: 1}}\nlimit_state: k - x\nmethod: form\n";
    var result = Studies.run(study + "sweep: {k: [0.9, 2]}");
    assertThat(result.results().get(0).reliability().estimate().pf()).isCloseTo(0.1, within(1e-5));
    assertThat(result.results().get(1).noAnswer()).isNotNull();
    assertThat(result.warnings())
        .anyMatch(
            warning -> warning.key() == Warning.Key.NO_ANSWER && warning.text().contains("k = 2"));
    assertThatThrownBy(() -> Studies.run(study, "k=2")).isInstanceOf(NoAnswerException.class);
  }
}
