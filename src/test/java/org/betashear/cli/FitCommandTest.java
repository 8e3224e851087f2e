package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class FitCommandTest {
  private static final String CORES =
      "fc_psi;4310;4120;4650;4480;3990;4230;4870;4390;4560;4180;4440;4290";

  @TempDir Path folder;

  /** Rows are joined by semicolons, and options by spaces. */
  private Cli fit(String rows, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), rows.replace(';', '\n') + "\n");
    return Cli.run(Stream.concat(Stream.of("fit", file), Stream.of(options.split(" "))).toArray());
  }

  @Test
  void givesFiguresInTheResultsUnitWhateverTheTableHas() throws IOException {
    Cli psi = fit("fc_psi;3000;4000;5000", "--json --distribution normal");

    double mpa = 0.00689475729;
    double sd = Math.sqrt(2e6 / 3) * mpa;
    assertThat(psi.number("/results/0/parameters/mean")).isCloseTo(4000 * mpa, within(1e-6));
    assertThat(psi.number("/results/0/log_likelihood"))
        .isCloseTo(-1.5 * (1 + Math.log(2 * Math.PI * sd * sd)), within(1e-6));
    assertThat(psi.json().at("/units/fc").asString()).isEqualTo("MPa");
    assertThat(
            fit("load_N;3000;4000;5000", "--json --distribution normal").number("/results/0/mean"))
        .isCloseTo(4, within(1e-9));
  }

  @Test
  void everyLineCanBePastedIntoAStudy() throws IOException {
    JsonNode results =
        fit(
                CORES,
                "--json --distribution normal,lognormal,weibull,weibull-3,gumbel,gumbel-min,gamma,frechet,exponential")
            .json()
            .get("results");

    assertThat(results).hasSize(9);
    for (JsonNode result : results) {
      String study =
          "outputs: [m]\nsamples: 10\nvariables:\n  m: mean(fc)\n  "
              + result.get("study_line").asString();
      assertThat(Studies.first(study).outputs().get("m").summary().mean())
          .isCloseTo(result.get("mean").doubleValue(), withinPercentage(0.02));
    }
  }

  @Test
  void saysWhenTheDataCannotTellDistributionsApart() throws IOException {
    Cli run = fit(CORES, "--distribution normal,lognormal,exponential --units us");

    assertThat(run.out().replaceAll("\\s+", " "))
        .contains(
            "cannot tell it apart from normal.",
            "1e-4 fractiles run from 3508 psi (normal)"); // SciPy's norm.ppf
  }

  @Test
  void survivorsMayBeMarkedEitherWay() throws IOException {
    String rows = "life,held,broke;1,0,1;2,0,1;3,1,0;6,1,0";

    for (String marks : new String[] {"--censored held", "--failed broke"}) {
      // An exponential mean is the total time over the failures.
      assertThat(
              fit(rows, "--json --column life --distribution exponential " + marks)
                  .number("/results/0/mean"))
          .isCloseTo(6, within(1e-12));
    }
  }

  @Test
  void theOrderOfRowsChangesNothing() throws IOException {
    assertThat(fit("x;3;1;4;1.5;9;2.6", "--json --distribution weibull").out())
        .isEqualTo(fit("x;9;4;3;2.6;1.5;1", "--json --distribution weibull").out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x;0;1;2;4|--distribution normal,weibull|weibull cannot be fitted: only positive",
        "x;101;103;108;121;160|--distribution weibull,weibull-3|weibull-3 cannot be fitted",
        "x;1;2;n/a;4|--distribution normal|skipped 1 of 4",
        "x,s;1,0;2,0;3,1;3,1;3,1;3,1;3,1;3,1|--distribution weibull --censored s|heavily censored",
        "x,v;1,5;2,5;4,5|--distribution weibull --volume v|assumed and not tested",
        "x;1;1;1;1;1;1;2;2;2;2;2;2|--distribution normal|rounded too coarsely",
      })
  void awkwardDataGiveOneFitAndAWarning(String rows, String options, String warning)
      throws IOException {
    JsonNode json = fit(rows, "--json " + options).json();

    assertThat(json.get("results")).hasSize(1);
    assertThat(json.get("warnings").toString()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x;3.1;3.1;3.1|--json|identical",
        "x;3.1|--json|one value",
        "x;0;1;2|--distribution weibull|zero",
        "x,s;1,1;2,1|--censored s|no specimen failed",
        "x,s;1,1;2,0|--censored s --failed s|Keep one",
        "x,v;1,1;2,0;3,1|--volume v|t.csv:3",
        "x,g;1,a;2,b|--group g|two groups",
        "x,g;1,1;2,1|--group g --volume g|like specimens",
        "x;1;2|--distribution weibul|Did you mean weibull?",
      })
  void badInputIsNamed(String rows, String options, String message) throws IOException {
    Cli run = fit(rows, options);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void writesAReportInWhichAColumnsNameStaysText() throws IOException {
    Path out = folder.resolve("out");

    Cli run = fit(CORES.replace("fc_psi", "<i>x"), "--distribution weibull,weibull-3 --out " + out);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("Probability plots", "data:image/", "&lt;i&gt;x")
        .doesNotContain("<i>");
    assertThat(Files.readAllLines(out.resolve("results.csv"))).hasSize(3);
  }
}
