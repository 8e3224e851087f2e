package org.betashear.validation.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.study.Studies.assertFault;

import java.util.Map;
import java.util.stream.Stream;
import org.betashear.input.Fault;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.model.Beams;
import org.betashear.model.Model;
import org.betashear.model.beam.BeamKind;
import org.betashear.model.beam.Inputs;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.model.sheet.TestSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SheetTestsTest {
  private static final String BEAM = "bw=300mm d=400mm fc=35MPa ";
  private static final String OLD_SHEET =
      "inputs: {d: {unit: mm}, C: {default: 1}}\nsteps: {V: {formula: C*d, unit: N}}\n";

  private static SheetTests tests(Model model, String beam) {
    return new SheetTests(
        model.bind(Inputs.of(Beams.of(beam), Place.NOWHERE), Map.of()), Place.NOWHERE);
  }

  private static SheetTests tests(String id, String beam) {
    return tests(Catalogue.shipped(id), beam);
  }

  static Stream<String> shipped() {
    return Catalogue.ids().stream()
        .filter(id -> Catalogue.shipped(id).info().uncertainty().isPresent());
  }

  @ParameterizedTest
  @MethodSource("shipped")
  void theFiguresAreOfTodaysFormulas(String id) {
    Model model = Catalogue.shipped(id);
    for (TestSet set : model.info().uncertainty().orElseThrow().sets()) {
      assertThat(set.fingerprint().orElseThrow()).as("%s reaches its beams", id).isGreaterThan(200);
      assertThat(Fingerprint.hasChanged(model, set))
          .as("%s has changed for %s: run src/evidence/refresh.py", id, set.beams())
          .isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "min(2, 1 + | min(1.9, 1 + | SLENDER",
        "rho_l, 0.02) | rho_l, 0.021) | SLENDER",
        "default: 0.035 | default: 0.04 | SLENDER",
        "formula: 0.9*d | formula: 0.899*d | SLENDER_STIRRUPS",
        "1 - fc/250 | 1 - fc/240 | SLENDER_STIRRUPS"
      })
  void aSmallChangeOfAnyBranchChangesTheFingerprint(String from, String to, BeamKind kind) {
    Model changed =
        Model.read(
            InputFile.ofText("m.yaml", Catalogue.sheet("ec2-2004").text(1).replace(from, to)));
    assertThat(
            Fingerprint.hasChanged(
                changed, changed.info().uncertainty().orElseThrow().of(kind).orElseThrow()))
        .isTrue();
  }

  /** NumPy's least squares on the tests themselves. At 100 mm the trend in d stops at 146 mm. */
  @ParameterizedTest
  @CsvSource({
    "aci318-14, d=300mm rho_l=1% a_d=3.5, 1.10838, 0.90596, GOOD",
    "aci318-14, d=300mm, 1.35195, 1.00186, GOOD",
    "aci318-14, d=100mm rho_l=1%, 1.43355, 1.13209, EXTRAPOLATED",
    "aci318-14, d=2000mm rho_l=1%, 0.62581, 0.49316, EXTRAPOLATED",
    "ec2-2004, rho_l=2.5% rho_w=0.2% fyw=500MPa, 1.35526, 0.961701, PROVISIONAL"
  })
  void followsWhatTheBeamGives(
      String id, String beam, double median, double low, Forecast.Grade grade) {
    Forecast forecast = tests(id, BEAM + beam).forecast(false);
    assertThat(forecast.quantile(0.5)).isCloseTo(median, withinPercentage(0.01));
    assertThat(forecast.quantile(0.05)).isCloseTo(low, withinPercentage(0.01));
    assertThat(forecast.grade()).isEqualTo(grade);
  }

  @Test
  void warnsOfABeamThatNoTestWasLike() {
    assertThat(
            tests("aci318-14", "bw=300mm d=160mm rho_l=0.6% fc=100MPa a_d=7")
                .forecast(false)
                .warnings("m"))
        .map(Warning::key)
        .containsExactly(Warning.Key.UNLIKE_THE_TESTS);
  }

  /** At 25 MPa the minimum is 0.4 MPa. */
  @ParameterizedTest
  @CsvSource({
    "a_d=2.4, 393",
    "a_d=2.39, 330",
    "a_d=1 rho_w=0.05% fyw=400MPa, 457",
    "rho_w=0.1% fyw=400MPa, 125",
    "rho_w=0.099% fyw=400MPa, 20"
  })
  void takesTheTestsOfTheBeamsKind(String more, int count) {
    assertThat(tests("jsce", "bw=300mm d=400mm rho_l=2% fc=25MPa " + more).set().count())
        .isEqualTo(count);
  }

  @ParameterizedTest
  @CsvSource({
    "ec2-2004, sigma_cp=2MPa, prestress",
    "aci318-14, a=750mm, short beams",
    "ec2-2004-uncracked, h=550mm, states no statistics"
  })
  void refusesAKindWithNoTests(String id, String more, String cause) {
    assertFault(Fault.Key.NOT_COVERED, () -> tests(id, BEAM + "rho_l=1% " + more))
        .hasMessageContainingAll(cause, "tests: FILE", "from: jcss");
  }

  @Test
  void warnsOfWhatTheTestsDidNotHave() {
    assertThat(
            tests("ec2-2004", BEAM + "rho_l=2% rho_w=0.2% fyw=500MPa alpha_w=45deg cot_max=2")
                .warnings())
        .map(Warning::key)
        .containsExactly(
            Warning.Key.PROVISIONAL_EVIDENCE,
            Warning.Key.EVIDENCE_MISMATCH,
            Warning.Key.EVIDENCE_MISMATCH);
  }

  /** The figures at 1200 mm are SciPy's, from a regression of the 393 tests on their depth. */
  @Test
  void theShortFormFollowsItsLineBothWays() {
    Model model =
        Model.read(
            InputFile.ofText(
                "m.yaml",
                OLD_SHEET
                    + "uncertainty: {tests: sarkhosh-2014, mean: 1.0897, cov: 0.1656, median: 1.0752, slope: -0.1504, sigma_ln: 0.1518}"));
    Forecast deep = tests(model, "d=1200mm").forecast(false);
    assertThat(deep.quantile(0.5)).isCloseTo(0.87411, withinPercentage(0.02));
    assertThat(deep.quantile(0.05)).isCloseTo(0.677911, withinPercentage(0.05));
    assertThat(deep.dof()).isEqualTo(391);
    assertThat(tests(model, "d=50mm").forecast(false).quantile(0.5))
        .isCloseTo(1.0752 * Math.pow(50 / 302.898, -0.1504), within(1e-9));
    assertFault(Fault.Key.NOT_COVERED, () -> tests(model, "d=400mm a_d=2"))
        .hasMessageContaining("shorter span");
  }

  @Test
  void theShortFormWithoutASlopeIsPooled() {
    Forecast forecast =
        tests(
                Model.read(
                    InputFile.ofText(
                        "m.yaml",
                        OLD_SHEET
                            + "uncertainty: {tests: {source: Ours, count: 10}, mean: 1.2, cov: 0.2}")),
                "d=20in")
            .forecast(false);
    assertThat(forecast.location()).isCloseTo(Math.log(1.2) - Math.log(1.04) / 2, within(1e-12));
    assertThat(forecast.scale()).isCloseTo(Math.sqrt(Math.log(1.04) * 1.1), within(1e-12));
    assertThat(forecast.dof()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BAD_VALUE | products: [10. | products: [0.0 | no tests give",
        "MALFORMED | trends: [d, rho_l, fc, a_d] | trends: [d] | need 3 numbers",
        "BAD_VALUE | count: 393 | count: 5 | 6 or more",
        "UNKNOWN | slender: | slendre: | Did you mean slender?",
        "MISSING | d: [146 mm | d: [0 mm | needs its range"
      })
  void aDamagedBlockIsRefused(Fault.Key key, String from, String to, String message) {
    assertFault(
            key,
            () ->
                Model.read(
                    InputFile.ofText(
                        "m.yaml", Catalogue.sheet("ec2-2004").text(1).replace(from, to))))
        .hasMessageContaining(message);
  }
}
