package org.betashear.report.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.betashear.input.InputFile;
import org.betashear.model.Model;
import org.betashear.report.Pages;
import org.betashear.report.page.Page;
import org.betashear.table.Table;
import org.betashear.table.TableOptions;
import org.betashear.table.Tables;
import org.betashear.validation.Predictions;
import org.betashear.validation.Validation;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** The model gives 100, 200 and 400 kN, so the ratios are 0.8, 1.2 and 1.3. */
class ValidationOutputTest {
  private final Model model =
      Model.read(
          InputFile.ofText(
              "half.yaml", "inputs: {d: {unit: mm}}\nsteps: {V: {formula: d/2, unit: kN}}"));
  private final Table table =
      Tables.read(
          InputFile.ofText(
              "t.csv", "beam,d (mm),V_test (kN)\n=B1,200,80\nB2,400,240\nB3,800,520\nB4,,90\n"),
          TableOptions.NONE);
  private final Validation validation = Validation.of(List.of(model), table);

  @Test
  void programsGetEachRatioAndTheirMean() {
    JsonNode result = Pages.json(out -> ValidationData.json(out, validation)).at("/results/0");
    assertThat(result.get("mean").asDouble()).isCloseTo(1.1, within(1e-12));
    assertThat(result.at("/skipped_rows/0/line").asInt()).isEqualTo(5);
    StringWriter csv = new StringWriter();
    ValidationData.csv(csv, validation);
    assertThat(csv.toString().lines())
        .hasSize(4)
        .element(1)
        .asString()
        .startsWith("half,'=B1,2,80,100,0.8");
  }

  @Test
  void peopleSeeTheUnsafeBeam() {
    assertThat(ValidationText.summary(validation))
        .containsPattern("mean +1.10 ")
        .contains("33.3 %");
    Page page = ValidationPage.of(validation);
    assertThat(Pages.charts(page)).contains("test-calculated", "trend");
    assertThat(Pages.rows(page))
        .anyMatch(row -> row.get(0).contains("=B1") && row.contains("0.80"));
  }

  @Test
  void aSkippedBeamKeepsItsPlace() {
    List<Predictions> models = List.of(Predictions.of(model, Map.of(), table));
    assertThat(BeamsOutput.text(table, models, false))
        .contains("400.0")
        .containsPattern("B4 +skipped");
    assertThat(
            Pages.json(out -> BeamsOutput.json(out, table, models, List.of()))
                .at("/results/2/V")
                .asDouble())
        .isEqualTo(400);
  }
}
