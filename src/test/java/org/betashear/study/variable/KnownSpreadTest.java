package org.betashear.study.variable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.betashear.input.Warning;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tail probabilities of one variable, for which FORM is exact. */
class KnownSpreadTest {
  private static final String DATA = ", data: [3.1, 3.6, 2.8, 3.3]";

  private static String study(String entry, String limitState) {
    return "method: form\nreference_period: 50\nlimit_state: %s\nvariables:\n  R: {distribution: %s}"
        .formatted(limitState, entry);
  }

  /**
   * Closed forms, or SciPy's maximum of the likelihood. Extremes are integrated over the centre.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          normal, sd: 0.3                     | R - 2.2 | 1.434556e-3
          normal, cov: 0.1                    | R - 2.2 | 2.594304e-3
          normal, sd: 0.3, lower: 2           | R - 2.2 | 1.261465e-3
          normal, sd: 0.3, minimum_of: 100    | R - 1.8 | 1.469787e-3
          normal, sd: 0.3, period: 1          | 4.6 - R | 7.414045e-4
          lognormal, cov: 0.1                 | R - 2.2 | 4.465183e-4
          lognormal, sigma_ln: 0.1            | R - 2.2 | 4.599217e-4
          lognormal, cov: 0.1, shift: 1       | R - 2.2 | 1.113845e-4
          lognormal, sigma_ln: 0.1, volume: 8 m3, reference_volume: 1 m3 | R - 2.4 | 4.166267e-2
          weibull, shape: 12                  | R - 2   | 2.203825e-3
          weibull, shape: 12, shift: 1, minimum_of: 5 | R - 2.2 | 1.415867e-3
          gamma, cov: 0.1                     | R - 2.2 | 2.392197e-4
          frechet, shape: 12                  | R - 2.6 | 1.411299e-3
          gumbel, scale: 0.25                 | 5 - R   | 4.080503e-4
          gumbel, cov: 0.1                    | 5 - R   | 3.984457e-4
          gev, shape: -0.1, sd: 0.3           | 4.2 - R | 3.468819e-3
          """)
  void theResultsGiveOnlyTheCentre(String entry, String limitState, double pf) {
    assertThat(Studies.estimate(study(entry + DATA, limitState)).pf())
        .isCloseTo(pf, withinPercentage(0.05));
  }

  /** Φ(−1 / (0.3 √2)). */
  @Test
  void oneResultIsEnough() {
    assertThat(Studies.estimate(study("normal, sd: 0.3, data: [3.2]", "R - 2.2")).pf())
        .isCloseTo(9.211063e-3, withinPercentage(0.01));
  }

  @Test
  void warnsOfResultsThatScatterMoreThanTheSpreadAllows() {
    assertThat(Studies.first(study("normal, sd: 0.1" + DATA, "R - 2.8")).warnings())
        .map(Warning::key)
        .contains(Warning.Key.SPREAD_IN_DOUBT);
    assertThat(Studies.first(study("normal, sd: 0.3" + DATA, "R - 2.8")).warnings())
        .map(Warning::key)
        .doesNotContain(Warning.Key.SPREAD_IN_DOUBT);
  }

  /** SciPy's genextreme and triang, and the graft's formula with its joint found by brentq. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gauss-weibull, mean: 1, sd: 0.1, shape: 24                   | R - 0.55 | 4.05086e-6
          gauss-weibull, mean: 1, sd: 0.1, shape: 24, minimum_of: 1000 | R - 0.5  | 4.11183e-4
          gauss-weibull, mean: 1, sd: 0.1, shape: 24, minimum_of: 10   | R - 0.85 | 0.498981
          gauss-weibull, mean: 1, sd: 0.1, shape: 24, lower: 0.6       | R - 0.7  | 1.284956e-3
          gauss-weibull, mean: 1, sd: 0.1, shape: 24, graft: 0.05      | R - 0.7  | 4.533241e-4
          gauss-weibull, mean: 3, cov: 0.05, shape: 24, shift: 2       | R - 2.55 | 4.586044e-4
          gauss-weibull, nominal: 0.8, fractile: 0.05, cov: 0.1, shape: 24 | R - 0.8 | 0.05
          gev, location: 50, scale: 10, shape: -0.1                    | 110 - R  | 1.048521e-4
          gev, location: 50, scale: 10, shape: 1.2, upper: 500         | 300 - R  | 2.148322e-2
          gev, mean: 50, sd: 10, shape: -0.3, period: 1                | 78 - R   | 5.958907e-3
          gev, nominal: 50, fractile: 0.98, cov: 0.3, shape: 0.1       | 50 - R   | 0.02
          triangular, min: 20, mode: 30, max: 60, minimum_of: 3        | R - 21   | 7.481266e-3
          triangular, min: 20, mode: 30, max: 60, lower: 25            | R - 26   | 2.933333e-2
          """)
  void statedFamiliesTakeBoundsAndExtremes(String entry, String limitState, double pf) {
    assertThat(Studies.estimate(study(entry, limitState)).pf())
        .isCloseTo(pf, withinPercentage(0.01));
  }

  /** By quadrature of the normal's probability over the triangle. */
  @Test
  void aTriangularLoadIsSampledInItsTail() {
    String study =
        """
        variables:
          R: {distribution: normal, mean: 80, sd: 8}
          E: {distribution: triangular, min: 20, mode: 30, max: 60}
        limit_state: R - E
        """;

    assertThat(Studies.estimate(study).pf()).isCloseTo(6.396386e-5, withinPercentage(8));
  }
}
