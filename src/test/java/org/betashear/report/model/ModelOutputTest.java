package org.betashear.report.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.betashear.input.InputFile;
import org.betashear.model.Beams;
import org.betashear.model.CalculationSheet;
import org.betashear.model.Model;
import org.betashear.report.Pages;
import org.betashear.units.UnitSystem;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

/** By hand, 0.2 × √25 × 300 × 500 is 150 kN, or 33.72 kip. */
class ModelOutputTest {
  private final Model model =
      Model.read(
          InputFile.ofText(
              "plain.yaml",
              """
          inputs: {bw: {unit: mm}, d: {unit: mm, range: [100, 400]}, fc: {unit: MPa}}
          steps:
            v: {formula: 0.2*sqrt(fc), unit: MPa, clause: (1)}
            V: {formula: v*bw*d, unit: N}
          """));
  private final CalculationSheet sheet =
      model.evaluate(Beams.of("bw=300mm d=500mm fc=25MPa"), Map.of());

  @Test
  void aCalculationShowsEachStepInTheReadersUnits() {
    assertThat(CalculationText.sheet(sheet, UnitSystem.SI)).contains("(1)", "0.2*sqrt(25)", "150");
    assertThat(CalculationText.comparison(List.of(sheet), false, UnitSystem.US)).contains("33.72");
    JsonNode json = Pages.json(out -> CalculationText.json(out, List.of(sheet), sheet.warnings()));
    assertThat(json.at("/results/0/V").asDouble()).isCloseTo(150, within(1e-9));
    assertThat(json.get("warnings")).hasSize(1);
  }

  @Test
  void aModelIsDescribedAsItsSheetStatesIt() {
    JsonNode described =
        Pages.json(out -> ModelsOutput.json(out, List.of(model.info()))).at("/results/0");
    assertThat(described.at("/inputs/1/range").toString()).isEqualTo("[100.0,400.0]");
    assertThat(described.get("uncertainty").isNull()).isTrue();
    assertThat(ModelsOutput.describe(model.info())).contains("100 to 400", "v*bw*d");
  }
}
