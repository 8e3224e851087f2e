package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.betashear.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BreslerPisterTest {
  private static final String BEAM = "bresler-pister";
  private static final String CRITERION = "bresler-pister-criterion";
  private static final ReportTable BEAMS = ReportTable.read("bresler-pister-beams");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gaston T2Ma",
        "Laupa S-1",
        "Laupa S-13",
        "Moody-B 3",
        "Viest-Morrow B56B4",
        "Viest-Morrow B70A4"
      })
  void givesTheStrengthsPrintedInTable7(String name) {
    ReportTable.Row beam = BEAMS.named(name);
    assertThat(beam.step(BEAM, "V")).isCloseTo(beam.value("V_report"), withinPercentage(1));
  }

  @Test
  void statesItsFitToTheBeams() {
    double psi = Units.of("psi").factor();
    BEAMS.where(row -> row.is("in_table8", "1")).assertStated(BEAM, 0);
    BEAMS
        .where(
            row ->
                row.value("fc") > 3000 * psi && row.value("rho_l") * row.value("fy") > 1000 * psi)
        .assertStated(BEAM, 1);
  }

  @Test
  void givesNoStrengthWhereTheReportGivesNone() {
    BoundModel weak = Beams.bind(BEAM, "bw=7in d=10.6in fc=920psi fy=45ksi rho_l=0.0081");
    assertThat(weak.resistance().value()).isZero();
    assertThat(weak.warnings()).anyMatch(text -> text.text().contains("V is 0"));
  }

  /** The report's Eq. 23, with the 0.079 fc of its Eq. 15. */
  @Test
  void aPointOfInflectionCarriesPureShearOnItsSoundBand() {
    String beam = "bw=200mm d=500mm fc=30MPa";
    double plain = Beams.kilonewtons("bresler-pister-inflection", beam);
    assertThat(plain).isCloseTo(0.4 * 100 * 0.079 * 30, withinPercentage(0.2));
    assertThat(Beams.kilonewtons("bresler-pister-inflection", beam + " sigma_cp=-0.4MPa"))
        .isLessThan(plain)
        .isCloseTo(
            Beams.kilonewtons("bresler-pister-inflection", beam + " sigma=-1MPa"), within(1e-9));
  }

  /** The coefficients printed for the report's Eq. 13, which have three digits. */
  @ParameterizedTest
  @CsvSource({
    "1, 6, 0.622, 10.1, 5.8, -18.6, 2.09",
    "1, 3, 0.504, 9.50, 8.63, -27.2, 4.13",
    "0, 6, 0.622, 7.86, -8.46, 0, 0",
    "0, 3, 0.504, 7.01, -8.85, 0, 0"
  })
  void theCriterionGivesThePrintedPolynomials(
      int parabola, int cylinder, double a, double b, double c, double d, double e) {
    for (double s : new double[] {0, 0.2, 0.4, 0.6}) {
      String point =
          "fc=30MPa sigma=" + 30 * s + "MPa parabola=" + parabola + " cylinder=" + cylinder;
      double printed = 30 * 0.1 * Math.sqrt(a + s * (b + s * (c + s * (d + s * e))));
      assertThat(Beams.kilonewtons(CRITERION, point)).isCloseTo(printed, withinPercentage(0.7));
    }
  }

  @Test
  void theCriterionStatesItsFitToTheTubes() {
    ReportTable tubes = ReportTable.read("bresler-pister-tubes");
    tubes.assertStated(CRITERION, 0, row -> row.step(CRITERION, "utilisation"));
    tubes.assertStated(CRITERION, 1, row -> row.step(CRITERION, "utilisation", "parabola=1"));
    assertThat(tubes.of(row -> row.step(CRITERION, "utilisation")).getMin())
        .isCloseTo(0.58, within(0.005));
  }
}
