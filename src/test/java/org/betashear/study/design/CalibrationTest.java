package org.betashear.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.study.Studies.assertFault;
import static org.betashear.study.Studies.check;
import static org.betashear.study.Studies.run;

import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betashear.input.Fault;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.report.page.Block;
import org.betashear.report.run.RunOutput;
import org.betashear.statistics.Interval;
import org.betashear.study.Studies;
import org.betashear.study.StudyResult;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CalibrationResult.DesignValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {
  /** In closed form, β = (ln gamma + shift) / 0.5. */
  private static final String LOGNORMAL =
      """
      kind: calibration
      sweep: [{shift: 0, weight: 3}, {shift: 0.4}]
      variables:
        z: 1
        R: {distribution: lognormal, mu_ln: shift, sigma_ln: 0.3, nominal: 1}
        S: {distribution: lognormal, mu_ln: 0, sigma_ln: 0.4, nominal: 1}
      limit_state: z*R - S
      factors: {gamma: 2, other: 1}
      design: {solve: z, equation: z*R - gamma*other*S}
      calibrate: [gamma]
      target_beta: 3
      method: form
      """;

  private static final double BEST = Math.exp(1.4);

  private static final String BEAMS =
      """
      kind: calibration
      model: ec2-2004
      sweep: {chi: [0.2, 0.4, 0.6], d: [250 mm, 500 mm, 1000 mm]}
      variables:
        bw: 300 mm
        rho_l: 1 %
        Sk: 100 kN
        fc: in_situ*cylinder
        cylinder: {distribution: lognormal, nominal: 30 MPa, fractile: 0.05, cov: 0.10}
        in_situ:  {distribution: lognormal, nominal: 1, bias: 0.95, cov: 0.12}
        theta_R:  {distribution: lognormal, mean: 1.14, cov: 0.24}
        theta_E:  {distribution: lognormal, mean: 1, cov: 0.10}
        G: {distribution: normal, nominal: (1 - chi)*Sk, bias: 1.0, cov: 0.10}
        Q: {distribution: gumbel, nominal: chi*Sk, bias: 0.6, cov: 0.35}
      limit_state: theta_R*V - theta_E*(G + Q)
      factors: {gamma_G: 1.35, gamma_Q: 1.5}
      design: {solve: Sk, equation: V - gamma_G*G - gamma_Q*Q}
      target_beta: 3.8
      calibrate: [gamma_c]
      method: form
      samples: 1000
      """;

  private static CalibrationResult only(StudyResult result) {
    assertThat(Studies.calibrations(result)).hasSize(1);
    return Studies.calibrations(result).get(0);
  }

  private static double gamma(StudyResult result) {
    return only(result).factors().get("gamma");
  }

  @Test
  void weightsAndDesignValuesFollowTheClosedForm() {
    StudyResult result = run(LOGNORMAL);
    assertThat(gamma(result)).isCloseTo(BEST, within(5e-4));
    assertThat(result.warnings()).isEmpty();
    assertThat(only(result).after().mean()).isCloseTo(3, within(2e-4));
    assertThat(only(result).penalty()).isCloseTo(0.12, within(1e-4));
    assertThat(result.results().get(1).betaBefore()).isCloseTo(2 * Math.log(2) + 0.8, within(1e-4));
    DesignValue load = only(result).designValues().get(1);
    assertThat(load.factor()).isCloseTo(Math.exp(0.8 * 3 * 0.4), within(1e-3));
    assertThat(load.fixedFactor()).isCloseTo(Math.exp(0.7 * 3 * 0.4), within(1e-6));
  }

  /** At the minimum, the weighted mean of exp(−4.35 x) is 1. */
  @Test
  void theAsymmetricPenaltyFollowsTheClosedForm() {
    double x = Math.log(0.75 + 0.25 * Math.exp(-4.35 * 0.8)) / 4.35;
    assertThat(gamma(run(LOGNORMAL + "penalty: asymmetric\n")))
        .isCloseTo(Math.exp((3 + x) / 2), within(5e-4));
  }

  @Test
  void aFactorMayActInTheLimitStateWithNoDesign() {
    assertThat(
            gamma(run(LOGNORMAL.replaceAll("design:.*\n", "").replace("z: 1", "z: gamma*other"))))
        .isCloseTo(BEST, within(5e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"method=auto", "method=monte-carlo", "given=R > 0"})
  void samplingGivesTheFactorItsInterval(String setting) {
    StudyResult result = run(LOGNORMAL, "method=importance", setting, "target_cov=0.05");
    Interval interval = only(result).calibrated().get(0).interval();
    double width = interval.upper() - interval.lower();
    assertThat(width).isBetween(0.01, 0.3);
    assertThat(gamma(result)).isCloseTo(BEST, within(width));
    assertThat(only(result).settled()).isTrue();
  }

  /** Two like components double pf, which FORM does not see: β = 3 needs 3.205 of each. */
  @Test
  void samplingCorrectsForm() {
    StudyResult result =
        run(
            """
            kind: calibration
            variables:
              x: {distribution: normal, mean: 0, sd: 1}
              y: {distribution: normal, mean: 0, sd: 1}
            limit_state: gamma - max(x, 1.000001*y)
            factors: {gamma: 2}
            calibrate: [gamma]
            target_beta: 3
            """);
    assertThat(gamma(result)).isCloseTo(3.2051, within(0.025));
  }

  @Test
  void manySituationsAreSampledAboutTheirDesignPoints() {
    String shifts =
        IntStream.rangeClosed(0, 200)
            .mapToObj(i -> "" + i / 1000.0)
            .collect(Collectors.joining(", "));
    StudyResult result =
        run(
            LOGNORMAL.replaceAll("sweep:.*", "sweep: {shift: [" + shifts + "]}"),
            "method=auto",
            "target_cov=0.05");
    assertThat(gamma(result)).isCloseTo(BEST, within(0.13));
    assertThat(result.results()).allMatch(one -> one.reliability().estimate().evaluations() < 8000);
    assertThat(result.results()).allMatch(one -> one.reliability().estimate().cov() <= 0.05);
    assertThat(only(result).trends().get(0).levels()).hasSize(40);
  }

  /** An independent FORM program gives 1.58258. From 4, the minimum resistance governs at first. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 1.5, 4})
  void findsGammaCFromAnyStart(double start) {
    StudyResult result = run(BEAMS.replace("{gamma_G", "{gamma_c: " + start + ", gamma_G"));
    assertThat(only(result).factors().get("gamma_c")).isCloseTo(1.58258, within(5e-4));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void namesFactorsThatCannotBeToldApart() {
    StudyResult result = run(LOGNORMAL.replace("[gamma]", "[gamma, other]"));
    assertThat(gamma(result) * only(result).factors().get("other")).isCloseTo(BEST, within(1e-3));
    assertThat(result.warnings())
        .singleElement()
        .returns(Warning.Key.FACTORS_CONFOUNDED, Warning::key)
        .asString()
        .contains("gamma and other");
  }

  @Test
  void namesSituationsThatAFactorCannotMove() {
    StudyResult result =
        run(
            BEAMS.replaceAll(
                "sweep:.*", "sweep: {chi: [0.4], d: [300 mm], rho_l: [0.15 %, 1.5 %]}"));
    assertThat(result.warnings())
        .anyMatch(
            w ->
                w.key() == Warning.Key.IDLE_FACTOR
                    && w.text().contains("gamma_c")
                    && w.text().contains("1 of 2")
                    && w.text().contains("rho_l = 0.0015"));
    assertThat(result.results().get(1).reliability().estimate().beta())
        .isCloseTo(3.8, within(5e-4));
    assertThat(result.results().get(1).reliability().meetsTarget()).isTrue();
  }

  @Test
  void aSituationWithNoAnswerIsNamedAndLeftOut() {
    StudyResult result =
        run(
            LOGNORMAL
                .replace("{shift: 0.4}", "{shift: 0.4}, {shift: 9}")
                .replace(
                    "equation: z*R - gamma*other*S",
                    "equation: \"if(shift > 1, 1, z*R - gamma*other*S)\""));
    assertThat(gamma(result)).isCloseTo(BEST, within(5e-4));
    assertThat(only(result).after().situations()).isEqualTo(2);
    assertThat(result.warnings())
        .anyMatch(w -> w.key() == Warning.Key.NO_ANSWER && w.text().contains("shift = 9"));
  }

  @Test
  void eachModelCalibratesTheFactorsThatItHas() {
    StudyResult result =
        run(
            BEAMS
                .replace("model: ec2-2004", "model: [ec2-2004, aci318-19]")
                .replace("[gamma_c]", "[gamma_c, phi]"));
    assertThat(Studies.calibrations(result))
        .extracting(one -> one.calibrated().get(0).name())
        .containsExactly("gamma_c", "phi");
    assertThat(Studies.calibrations(result))
        .allMatch(one -> Math.abs(one.after().mean() - 3.8) < 0.01);
  }

  @Test
  void refusesAFactorThatCanHaveNoEffect() {
    assertFault(Fault.Key.CONFLICT, () -> check(BEAMS.replaceAll("design:.*\n", "")))
        .hasMessageContaining("uses gamma_c");
    assertFault(
            Fault.Key.UNKNOWN,
            () ->
                check(
                    BEAMS
                        .replace("ec2-2004", "[ec2-2004, aci318-19]")
                        .replace("[gamma_c]", "[gamma_x]")))
        .hasMessageContaining("gamma_x");
    assertThatThrownBy(() -> run(BEAMS.replace("[gamma_c]", "[gamma_s]")))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("gamma_s cannot move");
  }

  /** Only the weaker load case counts, so the factor is that of shift = 0 alone. */
  @Test
  void theLowestLoadCaseOfAStructureCounts() {
    String study =
        LOGNORMAL
                .replaceAll("sweep:.*\n", "")
                .replace(
                    "z: 1",
                    "z: 1\n  shift: 0\n  T: {distribution: normal, mean: 1, sd: 0, nominal: 1}")
                .replace("z*R - S", "z*R - S*T")
            + "turkstra:\n  S: {distribution: lognormal, mu_ln: -0.3, sigma_ln: 0.4}\n  T: {distribution: normal, mean: 1, sd: 0}\n";
    assertThat(gamma(run(study))).isCloseTo(Math.exp(1.5), within(5e-4));
  }

  @Test
  void threadsChangeNothing() {
    String study = LOGNORMAL.replace("form", "importance");
    assertThat(Studies.calibrations(Studies.run(check(study), Execution.serial())))
        .isEqualTo(Studies.calibrations(run(study)));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 7, 10})
  void aStopLeavesResultsThatMatchTheirFactor(int reports) {
    AtomicInteger heard = new AtomicInteger();
    StudyResult result =
        Studies.run(
            check(LOGNORMAL),
            Execution.serial()
                .withProgress((done, total) -> heard.incrementAndGet())
                .withStop(() -> heard.get() >= reports));
    assertThat(result.run().partial()).isTrue();
    assertThat(result.results())
        .allMatch(one -> Math.abs(one.design().value().value() - gamma(result)) < 1e-9);
    assertThat(RunOutput.summary(result)).contains("gamma = ");
    assertThat(RunOutput.page(result).blocks()).isNotEmpty();
  }

  @Test
  void theOutputsShowBeforeAndAfter() {
    StudyResult result = run(BEAMS);
    StringWriter json = new StringWriter();
    RunOutput.json(result, json);
    assertThat(json.toString())
        .contains("\"calibrations\"", "\"beta_before\"", "\"beta_mean\"", "\"fixed_factor\"");
    assertThat(RunOutput.summary(result)).contains("gamma_c = 1.583, from 1.5");
    assertThat(
            RunOutput.page(result).blocks().stream()
                .filter(Block.ChartFigure.class::isInstance)
                .map(b -> ((Block.ChartFigure) b).name()))
        .startsWith("calibration", "calibration", "penalty");
  }
}
