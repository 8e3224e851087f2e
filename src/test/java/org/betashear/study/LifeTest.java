package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.beam.Drawn.number;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.betashear.Study;
import org.betashear.input.Warning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Unless a test says otherwise, the expected values are from a quadrature over the strength. */
class LifeTest {
  private static final NormalDistribution NORMAL = new NormalDistribution();

  /** Twice the half width that the program promises for a year's β. */
  private static final double ERROR = 0.04;

  private static final String IDLE =
      "variables.P: {distribution: normal, mean: 30, sd: 0.01, period: 5, renewal: 5}; load: P + Q;";

  private static final Undrawn WEARING =
      Undrawn.of(
          """
          variables.m: 330; variables.R: {distribution: lognormal, mean: m, cov: 0.15}
          variables.Q: {distribution: gumbel, mean: 80, cov: 0.25, period: 1}
          resistance: R*(1 - t/250 years); load: 30 + Q; age: 0; reference_period: 10
          """);

  /**
   * The chance of failing up to each year, from 0. The load keeps its value for {@code every}
   * years.
   */
  private static double[] pf(
      double mean, double age, int past, int every, int years, DoubleUnaryOperator likelihood) {
    double sigma = Math.sqrt(Math.log1p(0.15 * 0.15));
    double scale = 20 * Math.sqrt(6) / Math.PI;
    double[] failed = new double[years + 1];
    double all = 0;
    for (double z = -9; z < 9; z += 0.005) {
      double r = mean * Math.exp(sigma * z - sigma * sigma / 2);
      DoubleUnaryOperator hazard =
          year -> every * Math.exp((110 - r * (1 - (age + year) / 250)) / scale - 0.5772156649);
      double weight = NORMAL.density(z) * likelihood.applyAsDouble(r);
      for (int year = 0; year > -past; year -= every) {
        weight *= Math.exp(-hazard.applyAsDouble(year));
      }
      all += weight;
      double before = 0;
      for (int year = 1; year <= years; year++) {
        failed[year] -= weight * Math.expm1(-before - hazard.applyAsDouble(year));
        before += year % every == 0 ? hazard.applyAsDouble(year) : 0;
      }
    }
    double total = all;
    return IntStream.rangeClosed(0, years).mapToDouble(year -> failed[year] / total).toArray();
  }

  private static double beta(double pf) {
    return -NORMAL.inverseCumulativeProbability(pf);
  }

  private static double annual(double[] pf, int from, int years) {
    return beta(-Math.expm1((Math.log1p(-pf[from + years]) - Math.log1p(-pf[from])) / years));
  }

  private static void assertYears(JsonNode result, double[] pf, int window) {
    assertThat(number(result, "/beta")).isCloseTo(beta(pf[pf.length - 1]), within(ERROR));
    assertThat(result.get("by_year")).hasSize(pf.length - 1);
    for (int i = 0; i < pf.length - 1; i++) {
      JsonNode year = result.get("by_year").get(i);
      assertThat(number(year, "/beta")).as("%s", year).isCloseTo(beta(pf[i + 1]), within(ERROR));
      assertThat(number(year, "/beta_annual"))
          .as("%s", year)
          .isCloseTo(annual(pf, i / window * window, window), within(ERROR));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          330 | 0    | 0  | 1 | method: auto
          420 | 0    | 0  | 1 | method: importance
          330 | 60.5 | 60 | 1 | survived: true
          170 | 40   | 40 | 1 | survived: true
          330 | 60   | 60 | 1 | survived: true; method: monte-carlo; samples: 2e5
          330 | 60   | 0  | 1 | method: subset
          330 | 43   | 40 | 5 | survived: true; variables.Q: {distribution: gumbel, mean: 80, cov: 0.25, period: 1, renewal: 5}
          """)
  void eachYearIsRight(double mean, double age, int past, int every, String changes) {
    assertYears(
        WEARING.with("variables.m: %s; age: %s; %s", mean, age, changes).result(),
        pf(mean, age, past, every, 10, r -> 1),
        every);
  }

  @Test
  void thePastAMeasurementAndAConditionAreWeighedTogether() {
    assertYears(
        WEARING
            .with(
                "age: 40; survived: true; given: R > 240; measured: [{of: R*(1 - t/250 years), value: 220, sd: 10, age: 20}]")
            .result(),
        pf(330, 40, 40, 1, 10, r -> r > 240 ? NORMAL.density((0.92 * r - 220) / 10) : 0),
        1);
  }

  @Test
  void aSlowRenewalAveragesTheYearsButHidesNone() {
    double[] pf = pf(330, 0, 0, 1, 10, r -> 1);
    assertYears(WEARING.with(IDLE).result(), pf, 5);
    assertThat(
            number(WEARING.with(IDLE + "reference_period: 1").result(), "/by_year/0/beta_annual"))
        .isCloseTo(annual(pf, 0, 5), within(ERROR));
  }

  /** With 95 % intervals, fewer than 15 of 20 cover once in 3,000 sets of seeds. */
  @Test
  void theIntervalsCoverTheTruth() {
    double[] pf = pf(330, 20, 20, 1, 3, r -> 1);
    int[] covered = new int[2];
    for (int seed = 1; seed <= 20; seed++) {
      JsonNode result =
          WEARING
              .with("age: 20; survived: true; reference_period: 3; target_cov: 0.1; seed: %s", seed)
              .result();
      covered[0] += covers(result.get("beta_interval"), beta(pf[3]));
      covered[1] += covers(result.at("/by_year/1/beta_annual_interval"), annual(pf, 1, 1));
    }
    assertThat(IntStream.of(covered).min().orElseThrow()).isGreaterThanOrEqualTo(15);
  }

  private static int covers(JsonNode interval, double truth) {
    return number(interval, "/0") <= truth && truth <= number(interval, "/1") ? 1 : 0;
  }

  /**
   * By NumPy, years 6 and 7 have an annual β of 3.25 and 3.06, and a β until then of 3.03 and 2.83.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          6 | below | annual_target_beta: 3.15
          6 | below | target_beta: 2.92
          0 | below | annual_target_beta: 4.5; target_beta: 1.5
            | meets | annual_target_beta: 2
          5 | below | annual_target_beta: 3; resistance: if(t > 5 years, 0, R)
          """)
  void theRemainingLifeEndsAtTheFirstMiss(Integer years, String verdict, String changes) {
    JsonNode result = WEARING.with("resistance: R*(1 - t/25 years);" + changes).result();
    assertThat(result.get("remaining_life").toString()).isEqualTo(String.valueOf(years));
    assertThat(result.get("verdict").asString()).isEqualTo(verdict);
  }

  /**
   * Closed forms, as each variable is new every year: two members each fail in a year with Φ(−2.5).
   */
  @ParameterizedTest
  @CsvSource({"series, 0.012380772", "parallel, 3.8559943e-5"})
  void aSystemFailsWithinOneYear(String system, double annual) {
    String load = "{distribution: normal, mean: 0, sd: 1, period: 1}";
    Undrawn study =
        Undrawn.of("age: 0; reference_period: 10")
            .with(
                "variables.A: %s; variables.B: %s; limit_states: {a: 2.5 - A, b: 2.5 - B}; system: %s",
                load, load, system);
    assertYears(
        study.result(),
        IntStream.rangeClosed(0, 10).mapToDouble(n -> 1 - Math.pow(1 - annual, n)).toArray(),
        1);
  }

  /** The other study of each pair is the expected value. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          age: ~ | resistance: R
          method: monte-carlo | variables.P: {distribution: gamma, mean: 60, cov: 0.6, period: 5, renewal: 5}; load: P + Q; age: 23; survived: true; reference_period: 12
          """)
  void agreesWithTheStaticStudyAndThePlainSimulation(String other, String changes) {
    Undrawn study = WEARING.with(changes);
    assertThat(study.beta()).isCloseTo(study.with(other).beta(), within(ERROR));
  }

  @Test
  void sweepsDesignsAndCalibratesInTime() {
    double old = beta(pf(330, 60, 0, 1, 10, r -> 1)[10]);
    assertThat(number(WEARING.with("sweep: {age: [0, 60]}").json(), "/results/1/beta"))
        .isCloseTo(old, within(ERROR));
    Undrawn aimed = WEARING.with("age: 60; variables.m: 250; target_beta: %s", old);
    assertThat(number(aimed.with("design: {solve: m}").result(), "/design/m"))
        .isCloseTo(330, within(3.0));
    assertThat(
            number(
                aimed
                    .with(
                        "kind: calibration; factors: {g: 1}; design: {solve: m, equation: m - 200*g}; calibrate: [g]")
                    .json(),
                "/calibrations/0/factors/g"))
        .isCloseTo(1.65, within(0.02));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PAST_IN_DOUBT | variables.Q: {distribution: gumbel, mean: 80, cov: 0.25}; age: 50; survived: true
          FEW_RESULTS   | variables.Q: {distribution: lognormal, data: [60, 70, 80, 90, 100, 75], period: 1}
          """)
  void warnsOfALoadThatTimeMisreads(Warning.Key key, String changes) {
    assertThat(Studies.run(WEARING.with("target_cov: 0.2;" + changes).text()).warnings())
        .map(Warning::key)
        .contains(key);
  }

  @Test
  void theThreadsChangeNothing() {
    Study study =
        Study.parse(
            WEARING
                .with(IDLE + "age: 10; survived: true; measured: [{of: R, value: 300, sd: 9}]")
                .text());
    assertThat(study.threads(1).run().json().split("\"run\"", 2)[0])
        .isEqualTo(study.threads(2).run().json().split("\"run\"", 2)[0]);
  }
}
