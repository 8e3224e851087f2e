package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.betashear.input.BadInputException;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.units.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaylorTest {
  private static final String SECTION = "bw=185mm h=370mm d=335mm ";
  private static final ReportTable BEAMS =
      ReportTable.read("taylor-beams").where(row -> row.is("use", "yes"));

  /** In kN and mm, from a separate Python program that sums the same strips one by one. */
  @ParameterizedTest
  @CsvSource({
    "bw=185mm h=370mm d=335mm rho_l=0.03 fcu=22.5MPa, 22.813, 6.073, 25.558, 174.08",
    "bw=200mm h=400mm d=370mm rho_l=0.0155 fcu=42.1MPa n_bars=3 bar=22mm, 17.254, 14.809, 29.886, 135.68",
    "bw=100mm h=250mm d=232.5mm rho_l=0.0135 fcu=32.4MPa n_bars=4 bar=10mm, 5.652, 6.474, 8.231, 85.02",
    "bw=400mm h=1000mm d=930mm rho_l=0.0135 fcu=36.6MPa n_bars=4 bar=40mm, 67.021, 16.529, 164.46, 332.1"
  })
  void agreesWithAnotherProgram(
      String beam, double zone, double dowel, double interlock, double axis) {
    Map<String, Quantity> steps = Beams.bind("taylor", beam).steps();
    assertThat(steps.get("V1").value() / 1000).isCloseTo(zone, withinPercentage(0.02));
    assertThat(steps.get("V2").value() / 1000).isCloseTo(dowel, withinPercentage(0.02));
    assertThat(steps.get("V3").value() / 1000).isCloseTo(interlock, withinPercentage(0.02));
    assertThat(steps.get("dn").value()).isCloseTo(axis, withinPercentage(0.02));
  }

  /** The reconstruction was fitted to this table, on the section of his example. */
  @ParameterizedTest
  @CsvSource({
    "0.5, 22.5, 0.590",
    "1, 22.5, 0.769",
    "1.5, 22.5, 0.772",
    "2, 22.5, 0.780",
    "2.5, 22.5, 0.885",
    "3, 22.5, 0.905",
    "1, 45, 0.832",
    "1.5, 45, 0.902",
    "2, 45, 0.880",
    "2.5, 45, 1.052",
    "3, 45, 1.090"
  })
  void staysNearHisTable73(double percent, double cube, double printed) {
    BoundModel beam = Beams.bind("taylor", SECTION + "rho_l=" + percent + "% fcu=" + cube + "MPa");
    assertThat(beam.steps().get("v").value()).isCloseTo(printed, withinPercentage(17));
    assertThat(beam.governs())
        .isEqualTo(percent < 2 ? "dowel splitting" : "loss of aggregate interlock");
    assertThat(beam.warnings()).anyMatch(text -> text.text().contains("reconstruction"));
  }

  /** The separate Python program gives 0.8955, 0.6539 and 0.6453 MPa at these scales. */
  @Test
  void losesStrengthOverHisSizesAndAlmostNoneBeyond() {
    assertThat(1 - stressAtScale(4) / stressAtScale(1)).isCloseTo(0.27, within(0.005));
    assertThat(1 - stressAtScale(16) / stressAtScale(4)).isBetween(0.0, 0.02);
    assertThat(Catalogue.shipped("taylor").info().size().orElseThrow().say())
        .contains("27 %", "less than 2 %");
  }

  private static double stressAtScale(int scale) {
    String section = "bw=" + 100 * scale + "mm h=" + 250 * scale + "mm d=" + 232.5 * scale + "mm";
    return Beams.bind("taylor", section + " rho_l=1.35% fcu=35MPa n_bars=4")
        .steps()
        .get("v")
        .value();
  }

  @Test
  void lightweightAggregateAndASecondLayerScaleTheirOwnForce() {
    String beam = SECTION + "rho_l=1% fcu=45MPa bar=20mm";
    Map<String, Quantity> plain = Beams.bind("taylor", beam).steps();
    Map<String, Quantity> both = Beams.bind("taylor", beam + " lightweight=1 layers=2").steps();
    assertThat(both.get("V3").value() / plain.get("V3").value()).isCloseTo(0.62, within(1e-12));
    assertThat(both.get("V2").value() / plain.get("V2").value()).isCloseTo(1.4, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "h=330mm, overall depth",
    "h=600mm, neutral axis",
    "n_bars=8 bar=25mm, wider than the web"
  })
  void refusesASectionThatCannotBe(String change, String cause) {
    assertThatThrownBy(() -> Beams.bind("taylor", SECTION + "rho_l=1% fcu=45MPa " + change))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void statesItsFitToHisBeams() {
    BEAMS.assertStated("taylor", 0);
  }

  /** The means come from a separate Python program, with fc = 0.8 fcu. */
  @ParameterizedTest
  @CsvSource({"unified-code-draft, 1.427", "aci318-63, 1.132"})
  void theCodesThatHeReviewsUnderrateHisBeams(String id, double mean) {
    assertThat(
            BEAMS
                .of(
                    row ->
                        row.value("V_test")
                            / row.step(id, "V", "fc=" + 0.8 * row.value("fcu") + "MPa"))
                .getMean())
        .isCloseTo(mean, within(5e-4));
  }

  @Test
  void theDowelLawStatesItsFitToTheDowelTests() {
    ReportTable.read("taylor-dowels").assertStated("taylor-dowel", 0);
  }

  /** Eq. 5.1 reaches the splitting force at 0.17 mm, and half of it remains. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.17, 1", "0.18, 0.5"})
  void theDowelForceFollowsItsSlip(double slip, double share) {
    BoundModel dowel =
        Beams.bind("taylor-dowel", "b_net=156mm bar=22mm ft=3MPa slip=" + slip + "mm");
    assertThat(dowel.steps().get("V2").value() / dowel.resistance().value())
        .isCloseTo(share, within(0.005));
  }
}
