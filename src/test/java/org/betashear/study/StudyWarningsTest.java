package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.study.Studies.BEAM;

import org.betashear.input.Warning;
import org.betashear.study.result.CaseResult;
import org.junit.jupiter.api.Test;

class StudyWarningsTest {
  private static final String T2MA =
      """
      model: bresler-pister
      variables:
        {bw: 6 in, d: 10.6 in, rho_l: 1.38 %, fy: 47.7 ksi, fc: {distribution: weibull, mean: 4320 psi, cov: 0.15}}
      limit_state: V - 7 kip
      """;

  @Test
  void aSoundStudyHasNone() {
    assertThat(Studies.check(BEAM).warnings()).isEmpty();
  }

  @Test
  void aMisspeltOptionalInput() {
    assertThat(Studies.check(BEAM, "sigmacp=2 MPa").warnings())
        .singleElement()
        .returns(Warning.Key.UNUSED_INPUT, Warning::key)
        .asString()
        .contains("sigmacp", "Did you mean sigma_cp?");
  }

  @Test
  void aModelUncertaintyThatIsMissingOrUnused() {
    assertThat(Studies.check(T2MA).warnings())
        .anyMatch(warning -> warning.key() == Warning.Key.NO_MODEL_UNCERTAINTY);
    assertThat(Studies.check(BEAM, "resistance=V").warnings())
        .anyMatch(warning -> warning.key() == Warning.Key.NO_MODEL_UNCERTAINTY);
  }

  @Test
  void failuresOutsideTheRange() {
    // Closed form: the Weibull probability below 3000 psi, over that below the failing strength.
    CaseResult result = Studies.first(T2MA, "method=monte-carlo", "samples=1e6");
    assertThat(result.reliability().pfOutsideRange()).isCloseTo(0.367813, within(0.01));
    assertThat(result.warnings())
        .anyMatch(
            w ->
                w.key() == Warning.Key.OUTSIDE_RANGE
                    && w.text().contains("37 % of pf")
                    && w.text().contains("fc"));
    assertThat(Studies.first(T2MA, "method=form", "limit_state=V - 5 kip").warnings())
        .anyMatch(warning -> warning.key() == Warning.Key.OUTSIDE_RANGE);
  }

  @Test
  void undefinedSamplesAndNegativeStrengths() {
    // Closed form: Φ(−2.5) of the samples are negative, and Φ(−26/12) fail.
    CaseResult result =
        Studies.first(
            """
        variables: {fc: {distribution: normal, mean: 30 MPa, sd: 12 MPa}}
        limit_state: sqrt(fc / 1 MPa) - 2
        method: monte-carlo
        samples: 2e6
        """);
    assertThat(result.reliability().estimate().pf()).isCloseTo(0.0151301, withinPercentage(3));
    assertThat(result.reliability().estimate().sampling().undefined())
        .isCloseTo(12_419, withinPercentage(5));
    assertThat(result.warnings())
        .anyMatch(warning -> warning.key() == Warning.Key.UNDEFINED_SAMPLES)
        .anyMatch(warning -> warning.key() == Warning.Key.NEGATIVE_STRENGTH);
  }

  @Test
  void slipsThatStillMakeAStudy() {
    assertThat(Studies.check(BEAM, "theta.sd=14 %").warnings())
        .singleElement()
        .returns(Warning.Key.SPREAD_IN_DOUBT, Warning::key)
        .asString()
        .contains("0.14", "write cov");
    assertThat(
            Studies.check(BEAM.replace("resistance:", "  reference_period: 50\nresistance:"))
                .warnings())
        .singleElement()
        .returns(Warning.Key.UNUSED_INPUT, Warning::key)
        .asString()
        .contains("indentation");
  }

  @Test
  void theInputsSayWhereAMedianStandsIn() {
    // EN 1990 D7's characteristic value of these five cores is 26.39 MPa.
    String cores =
        "variables: {fc: {distribution: lognormal, data: [31.5 MPa, 38.2 MPa, 35.9 MPa, 29.4 MPa, 36.6 MPa]}}\noutputs: [fc]\nsamples: 10";
    assertThat(Studies.run(cores).setups().get(0).variables().get(0).evidence())
        .contains("median stands in", "between 26.39 MPa");
  }

  @Test
  void theMeanOfFewCoresIsNotToBeRead() {
    assertThat(
            Studies.run(
                    "variables: {x: {distribution: lognormal, data: [31, 38, 35]}}\noutputs: [x]\nsamples: 100")
                .warnings())
        .anyMatch(warning -> warning.key() == Warning.Key.HEAVY_TAIL);
  }

  @Test
  void aSweepTellsEachKindOnce() {
    assertThat(
            Studies.check(BEAM + "sweep: {f: [40 MPa, 95 MPa, 100 MPa, 105 MPa]}", "fc=f")
                .warnings())
        .singleElement()
        .returns(Warning.Key.OUTSIDE_RANGE, Warning::key)
        .asString()
        .contains("at f = 95 MPa", "2 more cases");
  }
}
