package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForcePathTest {
  private static final ReportTable BEAMS = ReportTable.read("cfp-beams");

  /** In N and mm. The paper designs with a cube strength of 55 MPa. */
  @ParameterizedTest
  @CsvSource({
    "X, 53.5",
    "z, 213.33",
    "Mf, 83621580",
    "Va, 46085.19",
    "Mc, 47128960",
    "Vc, 34717.47",
    "h_kink, 1094",
    "Tsv, 11367.72",
    "Asv, 24.71"
  })
  void givesThePapersDesignExample(String step, double printed) {
    assertThat(BEAMS.named("PCB6").step("cfp", step, "fcu=55MPa"))
        .isCloseTo(printed, withinPercentage(0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"PCB5", "PCB6"})
  void givesThePapersPredictions(String name) {
    ReportTable.Row beam = BEAMS.named(name);
    assertThat(beam.step("cfp", "V", "fcu=55MPa"))
        .isCloseTo(beam.value("V_report"), withinPercentage(0.05));
  }

  /** From a separate Python program. The paper rounds dz up to 1 mm, and so prints twice these. */
  @ParameterizedTest
  @CsvSource({"dz, 0.78, 0.005", "sigma_conf, 0.22, 0.005", "Asf_per_100mm, 9.6, 0.05"})
  void sizesTheHoops(String step, double expected, double lastDigit) {
    assertThat(BEAMS.named("PCB6").step("cfp", step, "fcu=55MPa"))
        .isCloseTo(expected, within(lastDigit));
  }

  @Test
  void linksTurnAShearFailureIntoAFlexuralOne() {
    String beam = "bw=200mm d=400mm a=1200mm As=1500mm2 fy=500MPa fcu=40MPa fyw=400MPa";
    BoundModel plain = Beams.bind("cfp", beam);
    assertThat(plain.governs()).startsWith("shear");
    assertThat(plain.warnings()).anyMatch(text -> text.text().contains("three tests"));
    double needed = plain.steps().get("Asv").value() / (200 * 400);
    assertThat(Beams.bind("cfp", beam + " rho_w=" + 1.001 * needed).governs()).isEqualTo("flexure");
    assertThat(Beams.bind("cfp", beam + " rho_w=" + 0.999 * needed).governs()).startsWith("shear");
  }

  @Test
  void statesItsFitToTheBeams() {
    BEAMS.assertStated("cfp", 0);
  }
}
