package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.betashear.units.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchumacherTest {
  private static final String ID = "schumacher";
  private static final ReportTable BEAMS = ReportTable.read("schumacher-beams");
  private static final String S25 =
      "b=4in bw=2in d=10.1in hf=3in a=37in As=0.602in2 fc=5350psi ft=464psi fpu=146ksi fpe=30565psi sigma_cp=530psi";

  @ParameterizedTest
  @CsvSource({"S5, 1.14, 0.231", "S9, 1.18, 0.435", "S15, 1.21, 0.248", "S21, 1.21, 0.249"})
  void givesTheValuesPrintedInTable6(String name, double stress, double depth) {
    assertThat(BEAMS.named(name).step(ID, "K")).isCloseTo(stress, withinPercentage(1));
    assertThat(BEAMS.named(name).step(ID, "ku")).isCloseTo(depth, withinPercentage(1));
  }

  /** His loads for S25 are totals, and follow from a prestress of 18.4 kip. */
  @Test
  void givesHisWorkedChecks() {
    assertThat(BEAMS.named("S30").step(ID, "Mu"))
        .isCloseTo(Units.of("kipin").toInternal(301), withinPercentage(1));
    BoundModel beam = Beams.bind(ID, S25);
    double kip = Units.of("kip").factor();
    assertThat(beam.steps().get("Vsc").value()).isCloseTo(24.8 / 2 * kip, withinPercentage(1));
    assertThat(beam.resistance().value()).isCloseTo(20.4 / 2 * kip, withinPercentage(1));
    assertThat(beam.governs()).isEqualTo("web cracking");
  }

  @Test
  void webCrushingFollowsCrackingAndLeavesVAlone() {
    BoundModel beam = Beams.bind(ID, S25 + " fcu=6160psi");
    assertThat(beam.governs()).contains("web crushing");
    assertThat(beam.steps().get("V_peak").value()).isGreaterThan(beam.resistance().value());
    assertThat(beam.resistance().value()).isEqualTo(Beams.bind(ID, S25).resistance().value());
  }

  @Test
  void aRectangleFailsOnlyInShearCompression() {
    BoundModel beam = Beams.bind(ID, "b=6in d=8.3in a_d=4 fc=6260psi omega_p=0.338 p_fse=915psi");
    assertThat(beam.governs()).isEqualTo("shear-compression");
    assertThat(beam.steps()).doesNotContainKeys("Vc", "Vweb");
    assertThat(beam.warnings()).isEmpty();
  }

  @Test
  void tooLittleSteelGivesNoStrengthAndSaysSo() {
    BoundModel beam = Beams.bind(ID, S25 + " omega_p=0.05");
    assertThat(beam.resistance().value()).isZero();
    assertThat(beam.warnings())
        .anyMatch(text -> text.text().contains("omega_p") && text.text().contains("V is 0"));
  }

  /** The added inputs only complete a beam: the step under test does not depend on them. */
  @Test
  void statesItsFitToEachTable() {
    BEAMS
        .where(row -> row.is("shear_failure", "1") && row.value("omega_p") >= 0.3)
        .assertStated(ID, 0);
    ReportTable moments = ReportTable.read("schumacher-moments");
    for (int entry = 1; entry <= 2; entry++) {
      String shape = entry == 1 ? "rectangle" : "I";
      moments
          .where(row -> row.is("shape", shape))
          .assertStated(ID, entry, row -> row.value("M_test") / row.step(ID, "Mu", "a_d=4"));
    }
    String rest = "hf=3in fc=5000psi omega_p=0.5 p_fse=500psi";
    ReportTable.read("schumacher-web-cracking")
        .assertStated(ID, 3, row -> row.value("V_crack") / row.step(ID, "Vc", rest));
    ReportTable.read("schumacher-web-crushing")
        .assertStated(ID, 4, row -> row.value("V_final") / row.step(ID, "Vweb", rest, "d=10in"));
  }
}
