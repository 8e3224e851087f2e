package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.SheetStep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeModelsTest {
  private static final String BEAM = "bw=300mm d=500mm rho_l=1.5% fc=30MPa ";

  @Test
  void everySheetHasItsOwnIdAndEveryStepOfACodeItsClause() {
    for (String id : Catalogue.ids()) {
      assertThat(Catalogue.shipped(id).id()).isEqualTo(id);
    }
    for (String id : Catalogue.CODES) {
      assertThat(SheetStep.flatten(Catalogue.shipped(id).info().steps()))
          .allSatisfy(step -> assertThat(step.clause()).as("%s %s", id, step.name()).isNotEmpty());
    }
  }

  /**
   * Closed forms: light stirrups yield at cot θ = 2.5, and ACI adds (sin α + cos α) times the
   * truss.
   */
  @Test
  void inclinedStirrupsFollowTheTruss() {
    String stirrups = BEAM + "fy=500MPa rho_w=0.2% fyw=400MPa alpha_w=45deg";
    double truss = 0.8 * 300 * 450 * (2.5 + 1) * Math.sqrt(0.5) / 1000;
    assertThat(Beams.kilonewtons("ec2-2004", stirrups)).isCloseTo(truss, within(1e-9));
    assertThat(Beams.kilonewtons("ec2-2023", stirrups)).isCloseTo(truss, within(1e-9));
    double aci = (0.17 * Math.sqrt(30) + 0.8 * Math.sqrt(2)) * 150;
    assertThat(Beams.kilonewtons("aci318-14", stirrups)).isCloseTo(aci, within(1e-9));
    assertThat(Beams.kilonewtons("aci318-19", stirrups)).isCloseTo(aci, within(1e-9));
  }

  /** The reference tries 20,000 angles in equations (6.13) and (6.14). */
  @ParameterizedTest
  @CsvSource({"0.004, 45", "0.012, 60", "0.02, 75", "0.05, 45"})
  void theStrutAngleGivesTheLargestResistance(double ratio, double degrees) {
    double alpha = Math.toRadians(degrees);
    double best = 0;
    for (int i = 0; i <= 20_000; i++) {
      double cot = 1 + 1.5 * i / 20_000;
      double stress = Math.min(ratio * 500 * Math.sin(alpha), 0.528 * 30 / (1 + cot * cot));
      best = Math.max(best, stress * (cot + 1 / Math.tan(alpha)) * 135);
    }
    assertThat(
            Beams.kilonewtons(
                "ec2-2004", BEAM + "fyw=500MPa rho_w=" + ratio + " alpha_w=" + degrees + "deg"))
        .isCloseTo(best, withinPercentage(0.01));
  }

  /** The reference tries 20,000 angles in (8.59) and (8.60), down to the bound of (8.58). */
  @ParameterizedTest
  @CsvSource({"0.004, 45", "0.012, 60", "0.03, 45", "0.08, 60"})
  void theCompressionFieldMaySteepenPast45DegreesWithInclinedStirrups(
      double ratio, double degrees) {
    double alpha = Math.toRadians(degrees);
    double steepest = Math.tan(alpha / 2);
    double best = 0;
    for (int i = 0; i <= 20_000; i++) {
      double cot = steepest + (2.5 - steepest) * i / 20_000;
      double stress = Math.min(ratio * 500 * Math.sin(alpha), 0.5 * 30 / (1 + cot * cot));
      best = Math.max(best, stress * (cot + 1 / Math.tan(alpha)) * 135);
    }
    String stirrups = "fy=500MPa fyw=500MPa rho_w=" + ratio + " alpha_w=" + degrees + "deg";
    assertThat(Beams.kilonewtons("ec2-2023", BEAM + stirrups))
        .isCloseTo(best, withinPercentage(0.02));
  }

  /** Design stresses in MPa as printed in Table 3.8 of BS 8110-1:1997. */
  @ParameterizedTest
  @CsvSource({"0.15, 400, 0.34", "0.5, 250, 0.56", "1, 200, 0.75", "2, 300, 0.86", "3, 125, 1.22"})
  void bs8110GivesItsPrintedTable(double percent, double depth, double printed) {
    var beam = Beams.of("bw=1000mm fcu=25MPa rho_l=" + percent + "% d=" + depth + "mm");
    double resistance =
        Catalogue.shipped("bs8110").evaluate(beam, Map.of("gamma_m", 1.25)).resistance().value();
    assertThat(resistance / (1000 * depth)).isCloseTo(printed, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({
    "aci318-ps, sigma_cp=5MPa rho_w=0.2% fyw=400MPa, alpha_w=45deg, only in members without prestress",
    "csa-a23.3, sigma_cp=-2MPa, sigma_cp=-12MPa, cracks the compression face"
  })
  void warnsWhereItGoesBeyondTheCode(String id, String inside, String beyond, String warning) {
    String beam = BEAM + "a_d=3 h=550mm " + inside;
    assertThat(Beams.bind(id, beam).warnings()).noneMatch(w -> w.key() == Warning.Key.MODEL_CAVEAT);
    assertThat(Beams.bind(id, beam + " " + beyond).warnings())
        .anyMatch(w -> w.key() == Warning.Key.MODEL_CAVEAT && w.text().contains(warning));
  }

  /** As printed: four by the program WebDan, and the last in a calculation on the JSCE's forum. */
  @ParameterizedTest
  @CsvSource({
    "bw=200mm d=150mm a_d=3 rho_l=4% fc=30MPa, false, 41.95",
    "bw=1m d=2m rho_l=0.5% fc=60MPa, false, 961.08",
    "bw=300mm d=800mm a=800mm rho_l=1.5% fc=30MPa, false, 734.42",
    "bw=300mm d=500mm rho_l=1% fc=24MPa rho_w=0.00422333 fyw=345MPa, true, 245.30",
    "bw=1m d=504.5mm As=1435mm2 fc=24MPa, true, 160.3"
  })
  void jsceGivesWhatOthersPrint(String beam, boolean design, BigDecimal printed) {
    Model jsce = Catalogue.shipped("jsce");
    double resistance =
        jsce.evaluate(Beams.of(beam), design ? jsce.designFactors(Map.of()) : Map.of())
                .resistance()
                .value()
            / 1000;
    // The forum's figure is a product of factors that were rounded to three decimals.
    assertThat(resistance)
        .isCloseTo(printed.doubleValue(), within(printed.scale() == 2 ? 0.005 : 0.3));
  }

  @Test
  void nationalChoicesAndCapsAreInputs() {
    assertThat(Beams.kilonewtons("ec2-2004", BEAM + "C_Rc=0.15"))
        .isCloseTo(Beams.kilonewtons("ec2-2004", BEAM) * 0.15 / 0.18, within(1e-9));
    String strong = BEAM + "rho_w=0.2% fyw=550MPa ";
    assertThat(
            Beams.kilonewtons("aci318-19", strong + "fyw_max=1000MPa")
                - Beams.kilonewtons("aci318-19", strong))
        .isCloseTo(0.002 * 130 * 150, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ec2-2004  | rho_l=0.05%                          | lower bound of the concrete (6.2b)
          ec2-2004  | rho_l=3% d=150mm                     | concrete (6.2a); k capped at 2; rho_l capped at 0.02
          ec2-2004  | rho_w=0.2% fyw=500MPa                | stirrups yield at the flattest strut angle (6.8)
          ec2-2004  | rho_w=0.8% fyw=500MPa                | stirrups yield as the struts crush (6.8, 6.9)
          ec2-2004  | rho_w=3% fyw=500MPa                  | struts crush at 45° (6.9)
          aci318-19 | rho_w=0.2% fyw=500MPa                | minimum stirrups, Table 22.5.5.1(a); fyw capped at fyw_max
          mc2010    | a_d=3 rho_w=0.2% fyw=500MPa          | stirrups and concrete, level III (7.3-24)
          mc2010    | a_d=3 rho_l=4% rho_w=3% fyw=500MPa   | struts crush at 45° (7.3-26)
          csa-a23.3 | a_d=3 rho_l=4% rho_w=3% fyw=500MPa   | crushing limit (11.3.3)
          ec2-2004  | rho_w=0.02% fyw=500MPa               | concrete (6.2a); the truss carries less, so the stirrups add nothing
          ec2-2004  | rho_w=0.2% fyw=500MPa alpha_w=45deg  | inclined stirrups yield at the flattest strut angle (6.13)
          ec2-2004  | rho_w=5% fyw=500MPa alpha_w=45deg    | struts crush at 45° (6.14)
          ec2-2023  | fy=500MPa rho_w=1% fyw=500MPa alpha_w=45deg | inclined stirrups yield as the struts crush (8.59, 8.60)
          ec2-2023  | fy=500MPa a_d=1.5                    | concrete (8.27); a_cs held at d
          ec2-2023  | fy=500MPa a_d=3 h=550mm rho_w=0.2% fyw=500MPa sigma_cp=-1MPa | stirrups yield at the flattest strut angle (8.42); flattest strut steepened by axial tension
          mc2010    | a_d=3 dg=32mm                        | concrete, level II (7.3-21); k_dg held at 0.75
          mc2010    | a_d=3 fc=80MPa                       | concrete, level II (7.3-21); sqrt(fc) capped at 8 MPa; dg taken as 0 above 70 MPa
          mc2010    | a_d=3 fc=80MPa rho_w=5% fyw=500MPa   | struts crush at 45° (7.3-26); flattest strut held at 45°; eps_x capped at 0.003
          csa-a23.3 | a_d=3 fc=62MPa                       | concrete (11.3.4); dg reduced above 60 MPa
          csa-a23.3 | a_d=3 dg=32mm                        | concrete (11.3.4); sze held at 0.85 dv
          aci318-ps | a_d=1.5 h=600mm sigma_cp=5MPa        | web-shear cracking
          """)
  void namesWhatGoverned(String id, String changes, String governs) {
    assertThat(Beams.bind(id, BEAM + changes).governs()).isEqualTo(governs);
  }

  @Test
  void minimumStirrupsAreDecidedAtNominalValues() {
    // 0.08 sqrt(fc) passes these stirrups' 0.441 MPa at fc = 30.4 MPa.
    var beam = Beams.of("bw=300mm d=1000mm a_d=3 rho_l=1% rho_w=0.00105 fyw=420MPa fc=38MPa");
    Model model = Catalogue.shipped("mc2010");
    Expr detailed =
        model.bind(Beams.sampled(beam, List.of("fc"), Map.of("fc", 30.0)), Map.of()).resistance();
    assertThat(Beams.at(detailed, 45)).isGreaterThan(Beams.at(detailed, 30));
    BoundModel tooLight = model.bind(Beams.sampled(beam, List.of("fc"), Map.of()), Map.of());
    assertThat(Beams.at(tooLight.resistance(), 30)).isLessThan(0.7 * Beams.at(detailed, 30));
    assertThat(tooLight.warnings()).anyMatch(warning -> warning.text().contains("are not counted"));
  }

  @Test
  void stirrupsExactlyAtTheMinimumCount() {
    for (int fc = 20; fc <= 60; fc++) {
      String beam =
          "bw=300mm d=500mm a_d=3 rho_l=1% fyw=500MPa fc="
              + fc
              + "MPa rho_w=0.08*sqrt("
              + fc
              + ")/500";
      assertThat(Beams.bind("mc2010", beam).governs()).contains("level III");
    }
  }
}
