package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.betashear.model.catalogue.Catalogue;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class CodeValuesTest {
  /** The file's last column names the program that each value agrees with. */
  @ParameterizedTest
  @CsvFileSource(resources = "code-values.csv", numLinesToSkip = 1)
  void agreesWithOtherPrograms(
      String id, String mode, String beam, double kilonewtons, String source) {
    Model model = Catalogue.shipped(id);
    Map<String, Double> factors = mode.equals("design") ? model.designFactors(Map.of()) : Map.of();
    CalculationSheet sheet = model.evaluate(Beams.of(beam), factors);
    assertThat(sheet.resistance().value() / 1000).as(source).isCloseTo(kilonewtons, within(1e-4));
    assertThat(sheet.governs()).isNotEmpty();
  }
}
