package org.betashear.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.study.Studies.assertFault;

import org.betashear.input.Fault;
import org.betashear.units.Units;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewedFormulasTest {
  /** With 100 in² of web, and 50 psi of stirrups where there are any. */
  private static final String BEAM = "bw=10in d=10in a_d=4 rho_l=0.02 fc=3600psi ";

  private static final String STIRRUPS = "rho_w=0.001 fyw=50ksi";

  /** The formulas as Taylor and the Iowa study print them, worked to a stress on bw d. */
  @ParameterizedTest
  @CsvSource({
    "aci318-63, '', 126.5",
    "aci318-63, " + STIRRUPS + ", 176.5",
    "aci318-63, " + STIRRUPS + " alpha_w=45deg, 197.2107",
    "moretto, " + STIRRUPS + ", 446.25",
    "moretto, " + STIRRUPS + " alpha_w=45deg j=1, 530.7107",
    "clark, rho_w=0.0025, 326.375",
    "ferguson-thompson, '', 189.875",
    "truss, " + STIRRUPS + ", 43.75",
    "truss, " + STIRRUPS + " alpha_w=45deg alpha=30deg z=10in, 96.5926",
    "kani-tooth, ft=480psi, 133",
    "laupa, n=12.5, 183.6",
    "laupa, n=12.5 rho_c=0.01, 229.5"
  })
  void givesThePrintedFormula(String id, String change, double psi) {
    assertThat(Beams.bind(id, BEAM + change).resistance().value())
        .isCloseTo(Units.of("lbf").toInternal(100 * psi), withinPercentage(1e-3));
  }

  /**
   * Taylor's Table 7.2: its entries, points between and beyond them, stirrups and his lightweight
   * factor.
   */
  @ParameterizedTest
  @CsvSource({
    "rho_l=0.5% fcu=22.5MPa, 0.40",
    "rho_l=1.5% fcu=30MPa, 0.70",
    "rho_l=2.5% fcu=37.5MPa, 0.90",
    "rho_l=2% fcu=45MPa, 1.00",
    "rho_l=1.25% fcu=41.25MPa, 0.80",
    "rho_l=4% fcu=60MPa, 1.10",
    "rho_l=1% fcu=30MPa rho_w=0.001 fyw=250MPa, 0.80",
    "rho_l=1% fcu=30MPa rho_w=0.001 fyw=250MPa alpha_w=45deg, 0.882843",
    "rho_l=1% fcu=22.5MPa lightweight=1, 0.386"
  })
  void theDraftCodeReadsItsTable(String beam, double stress) {
    assertThat(Beams.kilonewtons("unified-code-draft", "bw=100mm d=100mm " + beam))
        .isCloseTo(10 * stress, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({"clark, alpha_w=45deg", "laupa, ''", "ferguson-thompson, ''", "kani-tooth, ft=3MPa"})
  void refusesStirrupsThatItsFormulaLacks(String id, String change) {
    assertFault(Fault.Key.NOT_COVERED, () -> Beams.bind(id, BEAM + STIRRUPS + " " + change))
        .hasMessageContainingAll(id, "stirrups");
  }
}
