package org.betashear.report.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betashear.fitting.FitRequest;
import org.betashear.fitting.FitResult;
import org.betashear.fitting.Fits;
import org.betashear.report.Pages;
import org.betashear.report.page.Page;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.study.Studies;
import org.betashear.units.UnitSystem;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The five cores have a mean of 34 MPa, which is 4931 psi, and an sd of √8. */
class FitOutputTest {
  private final FitResult result =
      Fits.of(
          Fits.CORES,
          new FitRequest(
              List.of(FitFamily.NORMAL), "fc", null, null, "batch", null, null, null, 1));

  @Test
  void theJsonsLineIsAStudysEntryOfTheSameDistribution() {
    JsonNode fit = Pages.json(out -> FitJson.write(out, result)).at("/results/0");
    assertThat(fit.get("mean").asDouble()).isCloseTo(34, within(1e-9));
    String study =
        "variables:\n  "
            + fit.get("study_line").asString()
            + "\nlimit_state: fc - 30 MPa\nmethod: form";
    assertThat(Studies.estimate(study).beta()).isCloseTo(4 / Math.sqrt(8), within(1e-3));
  }

  @Test
  void peopleSeeTheirOwnUnits() {
    assertThat(FitText.of(result, UnitSystem.US)).contains("psi", "4931").doesNotContain("MPa");
    Page page = FitPage.of(result, UnitSystem.SI);
    assertThat(Pages.charts(page)).containsExactly("plot-normal");
    assertThat(Pages.rows(page))
        .anyMatch(row -> row.get(0).equals("normal") && row.toString().contains("34"));
  }
}
