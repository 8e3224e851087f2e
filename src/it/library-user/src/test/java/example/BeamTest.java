package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.betashear.Results;
import org.betashear.Study;
import org.betashear.StudyException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A resistance of 200 ± 20 kN against a load of 125 ± 15 kN has β = 75 / 25 = 3, in closed form.
 */
class BeamTest {
  private static final String STUDY =
      """
      variables:
        v: {distribution: normal, mean: 2 MPa, sd: 0.2 MPa}
        S: {distribution: normal, mean: 125 kN, sd: 15 kN}
      method: form
      """;

  private static double beta(Results results) {
    return results.cases().get(0).beta().orElseThrow();
  }

  @Test
  void formulasGiveBetaAndAReport(@TempDir Path folder) throws Exception {
    Results results = Study.parse(STUDY + "limit_state: v * 1e5 mm2 - S").run();
    assertEquals(3, beta(results), 1e-5);
    results.save(folder);
    assertTrue(Files.readString(folder.resolve("report.html")).contains("3.00"));
  }

  @Test
  void soDoLambdas() {
    Study study =
        Study.parse(STUDY)
            .model(x -> 100 * x.get("v"), "v")
            .limitState(x -> x.get("V") - x.get("S"), "V", "S");
    assertEquals(3, beta(study.run()), 1e-5);
  }

  @Test
  void theCommandsLibrariesDoNotComeWithIt() {
    for (String name :
        List.of(
            "picocli.CommandLine",
            "me.tongfei.progressbar.ProgressBar",
            "org.jline.terminal.Terminal")) {
      assertThrows(ClassNotFoundException.class, () -> Class.forName(name));
    }
  }

  @Test
  void badInputIsAnException() {
    assertTrue(
        assertThrows(StudyException.class, () -> Study.parse(STUDY + "limit_state: v - S").run())
            .isBadInput());
  }
}
