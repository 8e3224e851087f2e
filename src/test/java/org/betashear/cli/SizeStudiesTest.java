package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked studies of size and scatter say what their comments and the manual claim. */
class SizeStudiesTest {
  private static final double PSI = 0.00689475729;

  @TempDir Path out;

  private Cli run(String study) {
    return Cli.run(
        "run",
        "studies/" + study + ".yaml",
        "--json",
        "--no-report",
        "--samples",
        50_000,
        "--out",
        out);
  }

  /** The normal's gain is the mean of the weakest of 1/8 of a link, by SciPy's quad. */
  @ParameterizedTest
  @CsvSource({"0, 3000, 3840, 26.5", "1, 4500, 5270, 26.9", "2, 6000, 6250, 19.7"})
  void theCylindersFollowFromTheirFits(int row, int mix, double printed, double plotLineShape) {
    Cli study = run("bresler-pister-cylinders");
    Cli weibull = large(mix, "weibull");
    Cli normal = large(mix, "normal");

    String outputs = "/results/" + row + "/outputs/";
    assertThat(study.number(outputs + "weibull/mean"))
        .isCloseTo(
            weibull.number("/results/0/mean")
                * Math.pow(8, 1 / weibull.number("/results/0/parameters/shape")),
            withinPercentage(0.2));
    assertThat(study.number(outputs + "normal/mean"))
        .isCloseTo(
            normal.number("/results/0/mean") + 2.8001 * normal.number("/results/0/sd"),
            withinPercentage(0.3));
    assertThat(study.number(outputs + "threshold/mean") / PSI)
        .isCloseTo(printed, withinPercentage(1));
    assertThat(weibull.number("/plot_line/shape"))
        .isCloseTo(plotLineShape, within(0.05)); // NumPy's polyfit
  }

  @Test
  void taylorsStudyShowsEachModelBesideHisTests() throws IOException {
    Cli study =
        Cli.run("run", "studies/taylor-size.yaml", "--json", "--samples", 20_000, "--out", out);

    assertThat(study.number("/results/0/outputs/strength/cov")).isCloseTo(0.091, within(0.003));
    assertThat(
            study.number("/results/2/outputs/strength/mean")
                / study.number("/results/1/outputs/strength/mean"))
        .isCloseTo(0.96, within(0.005));
    assertThat(study.number("/fits/1/loss/built_in")).isCloseTo(0, within(0.001));
    assertThat(study.json().at("/fits/2/bazant/d0").isNull()).isTrue();
    assertThat(study.number("/fits/4/power_law/exponent"))
        .isCloseTo(-0.25, within(1e-9)); // BS 8110's own
    assertThat(study.json().at("/measured/points")).hasSize(6);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Beside the reports", "his own depths", "100.0 % by aci318-14", "not of taylor");
  }

  @Test
  void aWeibullStrengthFailsMoreOftenThanANormalOne() {
    Cli study =
        Cli.run("run", "studies/weibull-or-normal.yaml", "--json", "--no-report", "--out", out);

    // Quadrature over all five variables, in NumPy, with its own regression of the 393 tests
    assertThat(study.number("/results/0/pf")).isCloseTo(1.1041e-05, withinPercentage(6));
    assertThat(study.number("/results/4/pf")).isCloseTo(3.6029e-06, withinPercentage(6));
  }

  /** Below the graft the chain is a Weibull of modulus 24 in three dimensions: −3/24. */
  @Test
  void aChainsTailIsWeibullAtEverySize() throws IOException {
    Cli study = Cli.run("run", "studies/chain.yaml", "--json", "--out", out);
    assertThat(study.number("/fits/0/tail/exponent")).isCloseTo(-0.125, within(0.005));
    assertThat(study.number("/fits/0/power_law/exponent")).isGreaterThan(-0.1);
    assertThat(
            study.number("/results/5/outputs/strength/mean")
                / study.number("/results/4/outputs/strength/mean"))
        .isCloseTo(Math.pow(2, -0.125), within(0.001));
    assertThat(out.resolve("chart-weibull-paper.svg"))
        .content()
        .contains("66 tests of 3 in", "32,768 links");
  }

  @Test
  void iowasScatterExplainsOnlyPartOfItsRatio() {
    Cli fit =
        Cli.run(
            "fit",
            "iowa-tension",
            "--column",
            "ft",
            "--group",
            "batch",
            "--distribution",
            "normal",
            "--json");
    Cli study = run("iowa-tension");

    assertThat(fit.number("/scatter/within/cov")).isCloseTo(0.058, within(5e-4));
    assertThat(fit.number("/scatter/weibull_modulus")).isCloseTo(22, within(0.5));
    // Third-point loading has an effective volume of V (m + 3) / (6 (m + 1)²).
    assertThat(study.number("/results/2/outputs/by_volume/mean"))
        .isCloseTo(Math.pow(256 / (180 * 25 / 529.0), 1 / 22.0), within(1e-8));
    assertThat(study.number("/results/0/outputs/by_volume/mean")).isCloseTo(1.49, within(0.005));
  }

  private static Cli large(int mix, String distribution) {
    return Cli.run(
        "fit",
        "bresler-pister-cylinders",
        "--column",
        "fc",
        "--distribution",
        distribution,
        "--json",
        "--where",
        "size == '6x12' and mix == " + mix);
  }
}
