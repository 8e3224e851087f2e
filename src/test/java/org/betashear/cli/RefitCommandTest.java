package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** The expected values are SciPy's least_squares, with every fold fitted in full. */
class RefitCommandTest {
  @TempDir Path folder;

  private Cli refit(String law, String tests, String options) {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "refit",
                SmallTable.write(folder, "law.yaml", law),
                SmallTable.write(folder, "t.csv", tests),
                "--json"));
    words.addAll(List.of(options.replace("OUT", folder.resolve("out").toString()).split(" ")));
    return Cli.run(words.toArray());
  }

  private Cli refit(String options) {
    return refit(SmallTable.LAW, SmallTable.TESTS, options);
  }

  @Test
  void fitsAndLeavesOutEachTest() {
    Cli fit = refit("--coefficients C,n,d0");
    assertThat(fit.number("/results/0/coefficients/C")).isCloseTo(1.278843, withinPercentage(0.02));
    assertThat(fit.number("/results/0/coefficients/d0"))
        .isCloseTo(115.7392, withinPercentage(0.05));
    assertThat(fit.number("/results/0/intervals/n/1"))
        .isCloseTo(0.203906 + 0.262721, withinPercentage(0.05));
    assertThat(fit.number("/results/0/sigma_ln")).isCloseTo(0.201898, withinPercentage(0.001));
    assertThat(fit.number("/results/0/cross_validated/sigma_ln"))
        .isCloseTo(0.221071, withinPercentage(0.05));
  }

  @Test
  void leavesOutWholeSeries() {
    Cli fit = refit("--coefficients C,n,d0 --series lab");
    assertThat(fit.number("/results/0/cross_validated/sigma_ln"))
        .isCloseTo(0.274282, withinPercentage(0.05));
    assertThat(fit.number("/results/0/intervals/n/1"))
        .isCloseTo(0.203906 + 0.575392, withinPercentage(0.1));
  }

  @Test
  void balancesTheOctaves() {
    assertThat(refit("--coefficients C,n,d0 --balance d").number("/results/0/coefficients/d0"))
        .isCloseTo(227.247, withinPercentage(0.05));
  }

  /** ln C is a mean, so that leaving a test out gives n / (n − 1) times its residual. */
  @Test
  void aLongTableIsCrossValidatedAsExactly() {
    Cli fit =
        refit(
            SmallTable.LAW,
            SmallTable.TESTS
                + SmallTable.TESTS.substring(SmallTable.TESTS.indexOf('\n') + 1).repeat(9),
            "--coefficients C");
    assertThat(fit.number("/results/0/cross_validated/sigma_ln"))
        .isCloseTo(
            fit.number("/results/0/sigma_ln") * Math.sqrt(200 / 199.0), withinPercentage(0.002));
  }

  @Test
  void writesASheetThatRunsWithItsCrossValidatedUncertainty() throws IOException {
    Cli fit =
        refit(
            "title: 'A: \"law\", #1'\n" + SmallTable.LAW,
            SmallTable.TESTS,
            "--coefficients C,n,d0 --series lab --out OUT");
    Path sheet = folder.resolve("out/refitted.yaml");
    JsonNode model = Cli.run("models", sheet, "--json").json().at("/results/0");
    assertThat(model.get("title").asString()).isEqualTo("A: \"law\", #1, refitted");
    double sd = model.at("/uncertainty/kinds/0/sigma_ln").asDouble();
    assertThat(sd).isGreaterThan(1.2 * fit.number("/results/0/sigma_ln"));
    assertThat(Cli.run("eval", sheet, "d=500mm", "rho_l=1%", "--json").number("/results/0/V"))
        .isCloseTo(1.278843 * 500 / Math.sqrt(1 + 500 / 115.7392), withinPercentage(0.01));
    Cli study = SmallTable.theta(folder, "out/refitted.yaml", "from: model");
    assertThat(study.number("/evidence/0/sigma_ln")).isEqualTo(sd);
    assertThat(study.err()).doesNotContain("have changed");
    assertThat(folder.resolve("out/chart-residuals.svg")).exists();

    Files.writeString(sheet, Files.readString(sheet).replace("twin*C", "1.01*twin*C"));
    assertThat(SmallTable.theta(folder, "out/refitted.yaml", "from: model").err())
        .contains("have changed");
    assertThat(refit("--coefficients C --out OUT").status()).isEqualTo(2);
    assertThat(sheet).content().contains("1.01*twin");
  }

  @Test
  void aShippedSheetIsRefittedUnderAnotherId() {
    Cli fit =
        Cli.run(
            "refit",
            "ec2-2004",
            "taylor-beams",
            "--where",
            "use == 'yes'",
            "--coefficients",
            "C_Rc",
            "--out",
            folder,
            "--json");
    Cli eval =
        Cli.run(
            "eval",
            folder.resolve("refitted.yaml"),
            "bw=300mm",
            "d=500mm",
            "rho_l=1.5%",
            "fc=30MPa",
            "--json");
    assertThat(eval.json().at("/results/0/model").asString()).isEqualTo("ec2-2004-refit");
    assertThat(eval.number("/results/0/V"))
        .isCloseTo(
            156.7747 * fit.number("/results/0/coefficients/C_Rc") / 0.18, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "C,n,twin | cannot tell C and twin apart",
        "C,idle | idle changes V in none",
        "c | Did you mean C?",
        "d | no input of law with a number",
        "C,n,d0 --where d<230mm | too few tests",
        "C --series lab --where lab=='A' | single series",
        "C --series d --where d>500mm | series of its own",
        "C --balance fc | no fc above 0"
      })
  void badInputGivesItsCauseAndNoFigure(String options, String cause) {
    Cli refused = refit("--coefficients " + options);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(refused.out()).isEmpty();
  }

  /** The best n is 0.2, and tests whose strength rises with size want a d0 beyond infinity. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n: {default: 0.5} | n: {default: 0.9, limits: [0.8, 1]} | draw n on",
        "*d/sqrt | *(300*d)^0.2*30/sqrt | draw d0 on"
      })
  void aSearchThatDoesNotEndGivesNoFigure(String from, String to, String cause) {
    Cli refused =
        refit(
            SmallTable.LAW
                .replace(from, to)
                .replace("default: 300", "default: 300, limits: [0, null]"),
            SmallTable.TESTS,
            "--coefficients C,n,d0");
    assertThat(refused.status()).as(refused.err()).isEqualTo(3);
    assertThat(refused.err()).contains("does not converge", cause);
    assertThat(refused.out()).isEmpty();
  }

  @Test
  void warnsThatABeamsOwnValueWouldReplaceAFittedOne() {
    assertThat(
            refit(SmallTable.LAW.replace("d0", "dg"), SmallTable.TESTS, "--coefficients C,dg")
                .json()
                .get("warnings")
                .toString())
        .contains("dg describes a beam");
  }
}
