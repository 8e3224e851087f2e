package org.betashear.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.betashear.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reliability report sets its figures beside each claim of its model's source. */
class SourceClaimsTest {
  private static String report(Path folder, Object... study) throws IOException {
    Cli.run(
            Stream.concat(
                    Stream.of("run", "--json", "--method", "form", "--out", folder),
                    Stream.of(study))
                .toArray())
        .json();
    return Files.readString(folder.resolve("report.html"));
  }

  @Test
  void taylorsClaimsStandBesideTheBeamsProportions(@TempDir Path folder) throws IOException {
    String page = report(folder, "studies/taylor-beam-2.yaml", "--set", "bw=100mm");
    assertThat(page)
        .contains(
            "Taylor (1971), chapters 6 and 9",
            "d/bw is 3.7: narrower than his own beams",
            "within the sizes that its source tested");
  }

  @Test
  void breslerAndPistersOpenQuestionGetsItsAnswer(@TempDir Path folder) throws IOException {
    assertThat(report(folder, "studies/t2ma-weibull.yaml"))
        .contains(
            "fc is weibull, with a CoV of 15",
            "add compare_families",
            "No variable is a weakest link");
    assertThat(report(folder, "studies/t2ma-weibull.yaml", "--set", "compare_families=fc"))
        .contains("fc is taken in each family, and β is")
        .containsOnlyOnce("What its source says");
    assertThat(folder.resolve("chart-families.svg")).content().contains("gauss-weibull, β");
  }
}
