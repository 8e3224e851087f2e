package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.model.Beams;
import org.betashear.model.Model;
import org.betashear.model.beam.Inputs;
import org.betashear.validation.uncertainty.SheetTests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are NumPy's: least squares, and REML with the whole covariance matrix. */
class TrendsTest {
  @TempDir Path folder;

  private Cli theta(String tests, String keys) {
    SmallTable.write(folder, "law.yaml", SmallTable.LAW);
    SmallTable.write(folder, "t.csv", tests);
    return SmallTable.theta(folder, "law.yaml", "tests: {file: t.csv, " + keys + "}");
  }

  @Test
  void followsTwoTrends() {
    Cli run = theta(SmallTable.TESTS, "trend: [d, rho_l]");
    assertThat(run.number("/evidence/0/p50")).isCloseTo(0.91333, within(1e-5));
    assertThat(run.number("/evidence/0/p05")).isCloseTo(0.62669, within(1e-5));
  }

  @Test
  void givesEachSeriesATermHoweverItsNameIsTyped() {
    Cli run = theta(SmallTable.TESTS.replace("B,670", " b ,670"), "trend: [d, rho_l], series: lab");
    assertThat(run.number("/evidence/0/sigma_between")).isCloseTo(0.209736, within(1e-6));
    assertThat(run.number("/evidence/0/sigma_within")).isCloseTo(0.076134, within(1e-6));
    assertThat(run.number("/evidence/0/p50")).isCloseTo(0.866431, within(1e-6));
    assertThat(run.number("/evidence/0/p05")).isCloseTo(0.514286, within(1e-6));
  }

  @Test
  void theBlockOfATableGivesWhatTheTableDoes() {
    Cli block =
        Cli.run(
            "validate",
            SmallTable.write(folder, "law.yaml", SmallTable.LAW),
            SmallTable.write(folder, "t.csv", SmallTable.TESTS),
            "--uncertainty",
            "--series",
            "lab",
            "--source",
            "Us: #1");
    Path sheet = SmallTable.write(folder, "own.yaml", SmallTable.LAW + block.out());
    Cli run = SmallTable.theta(folder, "own.yaml", "from: model");
    assertThat(run.number("/evidence/0/p05")).isCloseTo(0.62669, within(1e-5));
    Model model = Model.read(InputFile.of(sheet, Place.NOWHERE));
    SheetTests tests =
        new SheetTests(
            model.bind(Inputs.of(Beams.of("d=700mm rho_l=0.9%"), Place.NOWHERE), Map.of()),
            Place.NOWHERE);
    assertThat(tests.forecast(true).quantile(0.05)).isCloseTo(0.514286, within(1e-5));
    assertThat(tests.set().source()).isEqualTo("Us: #1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "trend: [d, rho_l], where: d < 230 mm | x | x | too few tests",
        "trend: [d, rho_l] | ,\\d\\.\\d, | ,1.5, | rho_l is constant",
        "trend: [d, rho_l] | ,(\\d+)0,\\d\\.\\d, | ,$10,$1e-2, | d and rho_l cannot be told apart",
        "series: lab, where: lab == 'A' | x | x | single series",
        "series: lab | B,670 | ,670 | names no series",
        "trend: fc | x | x | no test in t.csv gives fc",
        "trend: rho_w_fyw | x | x | has no stirrups",
        "trend: depth | x | x | rho_w_fyw"
      })
  void testsThatCannotShowWhatIsAskedGiveNoFigure(
      String keys, String from, String to, String cause) {
    Cli refused = theta(SmallTable.TESTS.replaceAll(from, to), keys);
    assertThat(refused.status()).as(refused.err()).isEqualTo(2);
    assertThat(refused.err()).contains(cause);
    assertThat(refused.out()).isEmpty();
  }

  @Test
  void aTrendThatOnlyTellsTwoSeriesApartIsRefused() {
    Cli refused =
        theta(
            "lab,d (mm),rho_l (%),V_test (kN)\nA,200,1,150\nA,200,1,170\nB,800,1,400\nB,800,1,430\n",
            "trend: d, series: lab");
    assertThat(refused.err()).contains("differences between the 2 series");
  }

  /** V_test = V × (ρw·fyw)^−0.3 in the tests with stirrups. */
  @Test
  void validateFitsTheStirrupsTrendOverTheTestsThatHaveThem() {
    Path sheet =
        SmallTable.write(
            folder,
            "m.yaml",
            "inputs: {rho_w: {default: 0}, fyw: {unit: MPa, required_when: rho_w > 0}}\nsteps: {V: {formula: 100, unit: kN}}");
    String rows =
        DoubleStream.of(0.5, 1, 2, 4)
            .mapToObj(x -> x / 500 + ",500," + 100 * Math.pow(x, -0.3) + "\n")
            .collect(Collectors.joining());
    Cli run =
        Cli.run(
            "validate",
            sheet,
            SmallTable.write(folder, "t.csv", "rho_w,fyw (MPa),V_test (kN)\n0,,55\n" + rows),
            "--json");
    assertThat(run.number("/results/0/trends/rho_w_fyw/slope")).isCloseTo(-0.3, within(1e-9));
    assertThat(run.number("/results/0/trends/rho_w_fyw/n")).isEqualTo(4);
  }
}
