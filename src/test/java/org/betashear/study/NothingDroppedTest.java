package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.study.Studies.BEAM;
import static org.betashear.study.Studies.assertFault;
import static org.betashear.study.Studies.check;

import java.util.Arrays;
import org.betashear.input.Fault;
import org.betashear.input.Warning;
import org.betashear.study.result.CaseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No input is dropped in silence, and a likely slip draws a warning. */
class NothingDroppedTest {
  private static final String PLAIN =
      """
      variables:
        R: {distribution: normal, mean: 100, sd: 10}
        Q: {distribution: normal, mean: 30, sd: 5}
        weight: 20
        t: 0
      limit_state: R - weight - Q - t
      method: form
      """;

  private static final String LINKS =
      """
      model: ec2-2004
      variables: {bw: 300 mm, d: 500 mm, rho_l: 1.5 %, fc: 30 MPa, fyw: 500 MPa}
      samples: 10
      """;

  private static double shear(String study, String... settings) {
    return Studies.first(study, settings).outputs().get("V").summary().mean() / 1000;
  }

  @Test
  void aCaseSetsAVariableNamedWeight() {
    CaseResult heavy = Studies.run(PLAIN + "sweep: [{weight: 20}, {weight: 50}]").results().get(1);
    assertThat(heavy.reliability().estimate().beta()).isCloseTo(20 / Math.sqrt(125), within(1e-6));
    assertThat(heavy.weight()).isEqualTo(1);
  }

  @Test
  void aCalibrationKeepsItsWeightsAndNamesTheClash() {
    CheckedStudy study =
        check(
            PLAIN
                + "sweep: [{t: 1, weight: 2}, {t: 2}]\nkind: calibration\nfactors: {g: 1}\ncalibrate: [g]\ntarget_beta: 3",
            "limit_state=g*R - weight - Q - t");
    assertThat(study.study().sweep().get(0).weight()).isEqualTo(2);
    assertThat(study.warnings())
        .singleElement()
        .returns(Warning.Key.SWEEP_OVERRIDES, Warning::key)
        .asString()
        .contains("weight");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{from: 0, to: 10, step: 5} | 0 5 10",
        "{from: 0, to: 10, step: 4} | 0 4 8 10",
        "{from: -0.3, to: 0.1, step: 0.1} | -0.3 -0.2 -0.1 0 0.1",
        "{from: 10, to: 0, step: 5} | 10 5 0",
        "{from: 10, to: 0, step: -5} | 10 5 0",
        "{from: 3, to: 3, step: 1} | 3",
        "[1, {from: 5, to: 10, step: 5}] | 1 5 10"
      })
  void aRangeHasBothEnds(String range, String values) {
    assertThat(Studies.run(PLAIN + "sweep: {t: " + range + "}").results())
        .extracting(one -> one.at().get("t").value())
        .isEqualTo(Arrays.stream(values.split(" ")).map(Double::valueOf).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MISSING | {t: {from: 0, to: 10}} | sweep.t: step",
        "BAD_VALUE | {t: {from: 0, to: 10, step: 0}} | sweep.t.step",
        "BAD_VALUE | {t: {from: 0, to: 10, step: -1}} | sweep.t.step",
        "WRONG_UNIT | {t: {from: 0, to: 10 m, step: 1}} | from, to and step",
        "OVER_LIMIT | {t: {from: 0, to: 1e300, step: 1e-300}} | 200,000",
        "MALFORMED | {from: 0, to: 10, step: 1} | Write {t: {from:"
      })
  void aFaultyRangeIsRefused(Fault.Key key, String sweep, String fact) {
    assertFault(key, () -> check(PLAIN + "sweep: " + sweep)).hasMessageContaining(fact);
  }

  @Test
  void aStudyMayUseTheNamesOfARange() {
    CheckedStudy study =
        check(
            PLAIN + "sweep: {span: {from: 1, to: 3, step: 2}}",
            "limit_state=R - Q - weight - t - from - to - step");
    assertThat(study.study().sweep().names()).containsOnlyKeys("from", "to", "step");
  }

  /** Closed form: 101/200 × 500 × 450 × 2.5 N. */
  @Test
  void anAreaAndASpacingGiveTheStirrups() {
    assertThat(shear(LINKS, "Asw=101 mm2", "s=200 mm")).isCloseTo(284.0625, within(1e-9));
    assertThat(check(LINKS, "Asw=101 mm2", "s=200 mm").warnings()).isEmpty();
    assertThat(check(LINKS, "Asw=101 mm2", "s=200 mm", "rho_w=0.3 %").warnings())
        .singleElement()
        .returns(Warning.Key.INPUTS_DISAGREE, Warning::key)
        .asString()
        .contains("rho_w is used");
  }

  @Test
  void eitherAloneIsTheUsersOwn() {
    assertThat(shear(LINKS, "s=2 kN"))
        .isEqualTo(shear(LINKS, "Asw=101 mm2"))
        .isEqualTo(shear(LINKS));
    assertThat(check(LINKS, "Asw=101 mm2").warnings())
        .allMatch(warning -> warning.key() == Warning.Key.UNUSED_INPUT)
        .map(warning -> warning.text().split(",")[0])
        .satisfiesExactly(
            text -> assertThat(text).contains("fyw"), text -> assertThat(text).contains("Asw"));
    assertThat(check(LINKS, "rho_w=0.2 %", "s=2.4 m", "outputs=[V/s]").warnings()).isEmpty();
  }

  @Test
  void stirrupsThatTheLimitStateAddsAreNotCountedTwice() {
    CaseResult own =
        Studies.first(LINKS, "Asw=101 mm2", "s=200 mm", "limit_state=V + Asw*fyw*d/s - 200 kN");
    assertThat(own.outputs().get("V").summary().mean() / 1000).isEqualTo(shear(LINKS));
    assertThat(own.warnings()).anyMatch(warning -> warning.key() == Warning.Key.STIRRUPS_LEFT_OUT);
  }

  /** The limits at d = 500 mm, as each sheet cites them. */
  @ParameterizedTest
  @CsvSource({
    "ec2-2004, 375",
    "ec2-2023, 375",
    "aci318-14, 250",
    "aci318-19, 250",
    "aci318-ps, 420",
    "mc2010, 375",
    "csa-a23.3, 315",
    "bs8110, 375",
    "aci318-63, 250",
    "unified-code-draft, 375",
    "zsutty, 500"
  })
  void stirrupsTooFarApartAreWarnedOf(String model, int limit) {
    String study =
        LINKS
            .replace("ec2-2004", model)
            .replace(
                "bw:",
                "h: 560 mm, a_d: 3, fy: 500 MPa, Asw: 100 mm2, "
                    + (model.endsWith("-ps") ? "sigma_cp: 3 MPa, fpe: 1000 MPa, bw:" : "bw:"));
    assertThat(check(study, "s=" + limit + " mm").warnings())
        .noneMatch(warning -> warning.key() == Warning.Key.STIRRUP_SPACING);
    assertThat(check(study, "s=" + (limit + 1) + " mm").warnings())
        .anyMatch(warning -> warning.key() == Warning.Key.STIRRUP_SPACING);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "INPUTS_DISAGREE | rho_l={distribution: lognormal, mean: 1.5 %, cov: 0.3} | so rho_l has no effect",
        "INPUTS_DISAGREE | a=1500 mm; a_d={distribution: normal, mean: 3, sd: 0.3} | so a_d has no effect",
        "UNUSUAL_INPUT | rho_w=0.168; fyw=500 MPa | rho_w is 16.8 %",
        "UNUSUAL_INPUT | As=22500 mm2 | rho_l is 15 %",
        "UNUSUAL_INPUT | As=22.5 mm2 | rho_l is 0.015 %",
        "UNUSED_INPUT | fyw=500 MPa | uses fyw",
        "OUTSIDE_RANGE | model=ec2-2023; fy=500 MPa; a_d=1.2 | a_d is 1.2",
        "NEGATIVE_LOAD | load=G - 3*Q | -40 kN",
        "NEGATIVE_LOAD | W={distribution: gumbel, mean: -8 kN, cov: 0.2, period: 1}; reference_period=50; load=G + Q - W | largest value",
        "NO_MODEL_UNCERTAINTY | theta=10 deg; resistance=V; load=G*cos(theta) + Q | ec2-2004",
        "NO_MODEL_UNCERTAINTY | theta={distribution: normal, mean: 0.2, sd: 0.02}; resistance=V*cos(theta) | ec2-2004",
        "NO_MODEL_UNCERTAINTY | theta=1.1 | ec2-2004",
        "NO_MODEL_UNCERTAINTY | resistance=V; load=theta*(G + Q) | ec2-2004",
        "NO_MODEL_UNCERTAINTY | resistance=V; sigma_cp=2 MPa | tests: FILE",
        "UNUSED_INPUT | x={distribution: normal, mean: 1, sd: 1}; correlation=[[x, G, 0.5]] | uses x",
        "UNUSED_INPUT | sweep={reference_period: [10, 50]} | cannot be swept",
        "SWEEP_OVERRIDES | h=550 mm; d=h - 50 mm; sweep={d: [400 mm, 500 mm]} | replaces its formula"
      })
  void aSlipIsNamed(Warning.Key key, String settings, String fact) {
    assertThat(check(BEAM, settings.split("; ")).warnings())
        .anyMatch(warning -> warning.key() == key && warning.text().contains(fact));
  }

  @Test
  void aNegativeLoadIsFoundInAnyFormOfLimitState() {
    String study =
        BEAM.replace(
            "resistance: theta * V\nload: G + Q",
            "limit_states: {a: theta*V - G, b: theta*V - (Q - G)}\nsystem: series");
    assertThat(check(study).warnings())
        .singleElement()
        .returns(Warning.Key.NEGATIVE_LOAD, Warning::key);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=1",
        "rho_l=As/(bw*d)",
        "e={distribution: normal, mean: 0, sd: 3 %}; load=(G + Q)*(1 + e)"
      })
  void aSoundStudyDrawsNone(String settings) {
    assertThat(check(BEAM, settings.split("; ")).warnings()).isEmpty();
  }
}
