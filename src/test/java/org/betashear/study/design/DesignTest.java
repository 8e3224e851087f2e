package org.betashear.study.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.study.Studies.assertFault;
import static org.betashear.study.Studies.check;
import static org.betashear.study.Studies.first;
import static org.betashear.study.Studies.run;

import java.util.List;
import org.betashear.input.Fault;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.study.Studies;
import org.betashear.study.StudyResult;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignTest {
  /** β = (160 − m) / 25, so the target is met at m = 85. */
  private static final String RATING =
      """
      variables:
        m: 10
        R: {distribution: normal, mean: 160, sd: 20}
        S: {distribution: normal, mean: m, sd: 15}
      limit_state: R - S
      design: {solve: m}
      target_beta: 3
      """;

  private static final String BEAM =
      """
      model: ec2-2004
      variables:
        bw: 300 mm
        d: 2000 mm
        rho_l: 1 %
        load: 80 kN
        fc: {distribution: lognormal, nominal: 30 MPa, fractile: 0.05, cov: 0.15}
      design: {solve: d, equation: V - load}
      samples: 1000
      """;

  private static double solved(CaseResult result) {
    return result.design().value().value();
  }

  /** Sørensen (2004), example 1, as Pystra publishes it. */
  @ParameterizedTest
  @CsvSource({"3.8, 0.2, 11.256", "4.3, 0.3, 15.468", "4.8, 0.4, 21.428"})
  void designsToATargetByForm(double target, double cov, double z) {
    CaseResult result =
        first(
            """
            variables:
              z: 1
              R: {distribution: lognormal, mean: 1, sd: 0.15}
              G: {distribution: normal, mean: 2, sd: 0.2}
              Q: {distribution: gumbel, mean: 3, cov: 0.2}
            limit_state: z*R - G - Q
            method: form
            design: {solve: z}
            target_beta: 1
            """,
            "target_beta=" + target,
            "Q.cov=" + cov);
    assertThat(solved(result)).isCloseTo(z, within(0.001));
    assertThat(result.reliability().meetsTarget()).isTrue();
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "monte-carlo", "importance", "subset", "quasi-monte-carlo"})
  void aSampledRatingComesWithItsInterval(String method) {
    CaseResult result = first(RATING, "method=" + method, "target_cov=0.05");
    DesignResult design = result.design();
    double width = design.interval().upper() - design.interval().lower();
    assertThat(width).isBetween(0.1, 2.5);
    assertThat(solved(result)).isCloseTo(85, within(1.2 * width));
    assertThat(result.reliability().meetsTarget()).isTrue();
  }

  /** SciPy's quadrature gives pf = 7.61745e-4, or β = 3.17012, at a mean load of 90. */
  @Test
  void aRatingAllowsForAProofLoad() {
    CaseResult result =
        first(RATING + "given: R > 110\n", "R.sd=25", "S.sd=12", "target_beta=3.17012");
    assertThat(solved(result)).isCloseTo(90, within(0.4));
  }

  /**
   * For a beam of constants, nominal(V) is 1.5 times the design V, so both equations have one root.
   */
  @Test
  void aSearchKeepsTheDesignResistanceApartFromTheNominalOne() {
    String study =
        """
        model: ec2-2004
        variables:
          {bw: 300 mm, d: 500 mm, As: 2250 mm2, fc: 30 MPa, P: 10 kN, Q: {distribution: normal, mean: P, cov: 0.1}}
        limit_state: V - Q
        method: form
        design: {solve: P, equation: V - P}
        """;
    double resistance = solved(first(study));
    assertThat(solved(first(study.replace("equation: V", "equation: 2*nominal(V) - 2*V"))))
        .isCloseTo(resistance, within(1e-9 * resistance));
  }

  @Test
  void aTargetOutOfReachIsNoAnswer() {
    assertThatThrownBy(() -> run(RATING, "target_beta=7", "method=form"))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("no positive value of m");
  }

  @Test
  void aSizeSolvesTheCodeFormulaAndTheInputsShowIt() {
    StudyResult result = run(BEAM);
    double d = solved(result.results().get(0));
    assertThat(0.12 * (1 + Math.sqrt(200 / d)) * Math.cbrt(30) * 300 * d)
        .isCloseTo(80e3, within(1e-3));
    assertThat(result.results().get(0).design().valuesUsed().get("fc").value()).isEqualTo(30);
    assertThat(result.setups().get(0).variables())
        .anyMatch(variable -> variable.name().equals("d") && variable.mean().value() == d);
  }

  @Test
  void aCaseWithNoRootIsNamedAndTheOthersStand() {
    StudyResult result = run(BEAM + "sweep: {load: [80 kN, -5 kN]}\n");
    assertThat(result.results().get(0).noAnswer()).isNull();
    assertThat(result.warnings())
        .anyMatch(
            w ->
                w.key() == Warning.Key.NO_ANSWER
                    && w.text().contains("value of d")
                    && w.text().contains("load = -5 kN"));
  }

  @Test
  void saysWhenTheRootIsAtAJumpOrNotUnique() {
    String study = "variables: {z: 1}\ndesign:\n  solve: z\n  equation: ";
    assertThat(first(study + "if(z < 3, 1, -1)").warnings())
        .singleElement()
        .returns(Warning.Key.ROOT_IN_DOUBT, Warning::key)
        .asString()
        .contains("jumps over 0 at z = 3");
    assertThat(first(study + "(z - 2)*(z - 5)").warnings())
        .singleElement()
        .returns(Warning.Key.ROOT_IN_DOUBT, Warning::key)
        .asString()
        .contains("also at 5");
    assertThat(solved(first(study + "z + 4"))).isCloseTo(-4, within(1e-9));
  }

  @Test
  void refusesAConstantThatTheEquationIgnores() {
    assertFault(Fault.Key.CONFLICT, () -> check(BEAM.replace("V - load", "5 kN - load")))
        .hasMessageContaining("does not depend on d");
  }

  @Test
  void worksInASizeEffectStudy() {
    StudyResult result =
        run(
            BEAM.replace("solve: d", "solve: load")
                + "kind: size-effect\nsweep: {d: [200 mm, 800 mm]}\n");
    assertThat(solved(result.results().get(0)))
        .isCloseTo(0.24 * Math.cbrt(30) * 300 * 200, within(1e-3));
    assertThat(Studies.sizeEffect(result).curves().get(0).laws().power().exponent())
        .isCloseTo(Math.log(0.75) / Math.log(4), within(1e-3));
  }

  /** Caprani and Khan (2023), example 2, as Pystra publishes it. */
  @Test
  void eachLoadLeadsInTurnAndGivesPsi0() {
    List<CaseResult> cases =
        run("""
            variables:
              z: 3
              R: {distribution: lognormal, mean: 1, sd: 0.15}
              G: {distribution: normal, mean: 1, sd: 0.1}
              Q1: {distribution: gumbel, mean: 1, sd: 0.2}
              Q2: {distribution: gumbel, mean: 1, sd: 0.3}
              Q3: {distribution: gumbel, mean: 1, sd: 0.4}
            turkstra:
              Q1: {distribution: gumbel, mean: 0.887, sd: 0.183}
              Q2: {distribution: gumbel, mean: 0.828, sd: 0.278}
              Q3: {distribution: gumbel, mean: 0.802, sd: 0.416}
            limit_state: z*R - (0.2*G + 0.6*Q1 + 0.35*Q2 + 0.25*Q3)
            method: form
            design: {solve: z}
            target_beta: 4.8
            """)
            .results();
    assertThat(cases.stream().mapToDouble(DesignTest::solved).toArray())
        .containsExactly(new double[] {3.5045, 3.4546, 3.3951}, within(0.001));
    assertThat(
            cases.stream()
                .flatMap(one -> one.psi0().values().stream())
                .mapToDouble(psi -> psi)
                .toArray())
        .containsExactly(
            new double[] {0.7291, 0.8627, 0.7743, 0.9463, 0.8273, 0.7925}, within(0.002));
  }
}
