package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.beam.Drawn.number;

import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The expected values are the closed forms of a normal variable under normal errors. */
class MeasurementsTest {
  private static final Undrawn STUDY =
      Undrawn.of(
          """
          variables.R: {distribution: normal, mean: 160, sd: 25}; variables.S: {distribution: normal, mean: 100, sd: 20}
          resistance: R; load: S; outputs: [R]
          """);

  /** Each study knows as much of R as one reading of this value and error would tell. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          150 | 15    | method: auto
          150 | 15    | method: monte-carlo
          150 | 15    | method: latin-hypercube
          150 | 15    | method: quasi-monte-carlo
          150 | 15    | method: importance
          150 | 15    | method: subset
          190 | 0.001 | method: monte-carlo
          150 | 12    | measured: [{of: R, value: 141, sd: 15}, {of: 2*R, value: 332, sd: 40}]
          150 | 12    | measured: [{of: R, value: 141, sd: 15}, {of: R, value: 166, sd: 20}]
          128.75 | 18.75 | variables.X: {distribution: normal, mean: 0, sd: 1}; correlation: [[R, X, 0.8]]; measured: [{of: X, value: -1, sd: 0.01}]
          """)
  void givesThePosterior(double value, double error, String changes) {
    JsonNode result =
        STUDY.with("measured: [{of: R, value: %s, sd: %s}]; %s", value, error, changes).result();
    double sd = 1 / Math.hypot(1 / 25.0, 1 / error);
    double mean = (160 / 625.0 + value / error / error) * sd * sd;
    assertThat(number(result, "/beta")).isCloseTo((mean - 100) / Math.hypot(sd, 20), within(0.04));
    assertThat(number(result, "/unmeasured/beta")).isCloseTo(60 / Math.hypot(25, 20), within(0.04));
    assertThat(number(result, "/outputs/R/mean")).isCloseTo(mean, within(0.05 * sd));
    assertThat(number(result, "/outputs/R/sd")).isCloseTo(sd, within(0.05 * sd));
  }

  @Test
  void aSlipOfUnitIsBlamedOnTheMeasurement() {
    assertThatThrownBy(
            () -> Studies.run(STUDY.with("measured: [{of: R, value: 1600, sd: 1}]").text()))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("measurements");
  }

  /** Release 0.1.0 had no such keys, so a study could take these names from the command line. */
  @ParameterizedTest
  @CsvSource({"age", "rate", "beam"})
  void aConstantKeepsANameThatBecameAKey(String name) {
    assertThat(
            Studies.estimate(STUDY.with("method: form; load: S + %s", name).text(), name + "=28")
                .beta())
        .isCloseTo(32 / Math.hypot(25, 20), within(1e-4));
  }

  /** The second has R at 130 or 190 alike, and the third at 130 alone. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3.641 | false | measured: [{of: R, value: 150, sd: 1}, {of: S, value: 145, sd: 1}]
          1.833 | false | measured: [{of: abs(R - 160), value: 30, sd: 0.3}]
          1.5   | false | measured: [{of: abs(R - 160), value: 30, sd: 0.3}]; given: R < 160
          7.929 | true  | measured: [{of: R, value: 260, sd: 2}]
          2.495 | true  | measured: [{of: R, value: 120, sd: 2}, {of: R, value: 180, sd: 2}]
          """)
  void weighsSeveralAndWarnsOfTheUnlikely(double beta, boolean unlikely, String changes) {
    StudyResult result = Studies.run(STUDY.with(changes).text());
    assertThat(result.results().get(0).beta()).isCloseTo(beta, within(0.04));
    assertThat(
            result.warnings().stream()
                .anyMatch(one -> one.key() == Warning.Key.UNLIKELY_MEASUREMENT))
        .isEqualTo(unlikely);
  }
}
