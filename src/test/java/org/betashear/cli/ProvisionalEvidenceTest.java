package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProvisionalEvidenceTest {
  private static final String STUDY =
      """
      model: ec2-2004
      method: form
      variables:
        bw: 300 mm
        d: 400 mm
        rho_l: 2.5 %
        fc: 35 MPa
        rho_w: 0.2 %
        fyw: 500 MPa
        theta: {distribution: lognormal, from: model}
        S: 160 kN
      resistance: theta*V
      load: S
      """;

  @TempDir Path folder;

  private Cli run(String study, Object... more) {
    return Cli.run(
        Stream.concat(
                Stream.of(
                    "run",
                    SmallTable.write(folder, "s.yaml", study),
                    "--out",
                    folder.resolve("out")),
                Stream.of(more))
            .toArray());
  }

  /** V is 270 kN, so β is a lognormal's closed form. */
  @Test
  void theGeneralFigureStandsBesideTheTests() {
    double sigma = Math.sqrt(Math.log(1.0625));
    double expected = (Math.log(1.4 * 270 / 160) - sigma * sigma / 2) / sigma;
    Cli own = run(STUDY, "--json", "--no-report");
    assertThat(own.number("/results/0/beta_alternatives/jcss")).isCloseTo(expected, within(1e-5));
    assertThat(own.number("/results/0/beta_alternatives/by_series"))
        .isLessThan(own.number("/results/0/beta") - 0.3);
    assertThat(own.err()).contains("125");
    Cli general = run(STUDY.replace("from: model", "from: jcss"), "--json", "--no-report");
    assertThat(general.number("/results/0/beta")).isCloseTo(expected, within(1e-5));
    assertThat(general.json().at("/results/0").has("beta_alternatives")).isFalse();
    assertThat(general.err()).contains("belongs to no formula");
  }

  /**
   * At 160 kN β is 3.93 by the tests and 3.37 by the JCSS; with 0.8 % of stirrups the order turns.
   */
  @ParameterizedTest
  @CsvSource({
    "0.2 %, 160, 3, meets",
    "0.2 %, 160, 3.6, in-doubt",
    "0.2 %, 160, 4.5, below",
    "0.8 %, 400, 3.3, in-doubt"
  })
  void theVerdictRestsOnBothProcedures(String stirrups, int load, double target, String verdict) {
    Cli run =
        run(
            STUDY.replace("0.2 %", stirrups).replace("160 kN", load + " kN")
                + "target_beta: "
                + target,
            "--json",
            "--no-report");
    assertThat(run.json().at("/results/0/verdict").asString()).as(run.out()).isEqualTo(verdict);
  }

  @Test
  void theSummaryTheReportAndTheCsvShowAllThree() {
    Cli run = run(STUDY + "target_beta: 3.6");
    assertThat(run.out())
        .contains(
            "in doubt", "3.37 with the JCSS's general figure", "with a term for each test series");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("with a term for each test series", "The evidence is provisional", "rho_w_fyw");
    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("beta_alternatives.jcss", "beta_alternatives.by_series");
    assertThat(folder.resolve("out/chart-evidence.svg")).exists();
  }

  @Test
  void theAlternativesAreOfTheDesignedBeam() {
    Cli rated = run(STUDY + "target_beta: 3.8\ndesign: {solve: S}", "--json", "--no-report");
    Cli fixed =
        run(
            STUDY.replace("160 kN", rated.number("/results/0/design/S") + " kN"),
            "--json",
            "--no-report");
    assertThat(rated.number("/results/0/beta_alternatives/jcss"))
        .isCloseTo(fixed.number("/results/0/beta_alternatives/jcss"), within(1e-5));
  }

  @Test
  void aDesignEquationTakesThetaAsOneUnlessItStatesANominalValue() {
    String designed = STUDY + "design: {solve: S, equation: theta*nominal(V) - 2*S}";
    assertThat(run(designed, "--json", "--no-report").number("/results/0/design/S"))
        .isCloseTo(135, within(1e-6));
    assertThat(
            run(
                    designed.replace("from: model", "from: model, nominal: 1.2"),
                    "--json",
                    "--no-report")
                .number("/results/0/design/S"))
        .isCloseTo(162, within(1e-6));
  }

  @Test
  void aQuantityThatOnlyTheTrendsUseIsNotCalledUnused() {
    assertThat(run(STUDY.replace("ec2-2004", "aci318-14"), "--no-report").err())
        .doesNotContain("Nothing uses");
  }

  @Test
  void anUnusedThetaThatOneCaseRefusesCostsNoResult() {
    String study =
        STUDY
                .replace("theta*V", "other*V")
                .replace(
                    "S: 160 kN",
                    "S: 160 kN + sigma_cp*1e4 mm2\n  other: {distribution: lognormal, mean: 1, cov: 0.2}")
            + "sweep: {sigma_cp: [0 MPa, 2 MPa]}";
    assertThat(run(study, "--json", "--no-report").json().get("results")).hasSize(2);
  }
}
