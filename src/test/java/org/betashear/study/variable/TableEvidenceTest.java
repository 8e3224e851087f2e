package org.betashear.study.variable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.study.Studies.assertFault;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.betashear.input.Fault;
import org.betashear.input.FileSource;
import org.betashear.input.InputFile;
import org.betashear.input.Warning;
import org.betashear.study.CheckedStudy;
import org.betashear.study.definition.StudySource;
import org.junit.jupiter.api.Test;

/** A study's variables from tables. The expected fractiles are SciPy's Student-t. */
class TableEvidenceTest {
  private static final Map<String, String> FILES =
      Map.of(
          "given.yaml",
              "{id: given, inputs: {d: {unit: mm}, R: {unit: kN}}, steps: {V: {formula: R + 0*d, unit: kN}}}",
          "tests.csv",
              """
          d_mm,R_kN,V_test_kN
          150,60,78
          200,75,84
          250,90,112
          300,120,125
          400,150,171
          500,200,196
          600,260,281
          800,340,318
          1000,450,441
          1200,600,522
          """,
          "cores.csv",
              "core;fc;age\nA;31,5;28\nB;38,2;28\nC;35,9;28\nD;29,4;28\nE;36,6;28\nF;broken;28\n");

  private final AtomicInteger lookUps = new AtomicInteger();

  private CheckedStudy study(String text) {
    FileSource files =
        path -> {
          lookUps.addAndGet(path.endsWith(".csv") ? 1 : 0);
          return Optional.ofNullable(FILES.get(path))
              .map(content -> InputFile.ofText(path, content));
        };
    return CheckedStudy.of(StudySource.of("s.yaml", text, files));
  }

  private static RandomVariable variable(CheckedStudy study, int index, String name) {
    return study.situations().get(index).distribution(name).orElseThrow();
  }

  private CheckedStudy swept(String tests) {
    return study(
        """
        model: given.yaml
        sweep: {d: [1000 mm, 300 mm, 2 m]}
        variables: {R: 100 kN, theta: {distribution: lognormal, tests: TESTS}}
        outputs: [theta]
        """
            .replace("TESTS", tests));
  }

  @Test
  void followsTheTrendToTheBeamsDepthAndReadsTheTableOnce() {
    CheckedStudy study = swept("{file: tests.csv, trend: d}");
    RandomVariable deep = variable(study, 0, "theta");
    assertThat(deep.distribution().quantile(0.5)).isCloseTo(0.931824584, withinPercentage(1e-5));
    assertThat(deep.distribution().quantile(0.05)).isCloseTo(0.814127367, withinPercentage(1e-5));
    assertThat(deep.warnings()).isEmpty();
    assertThat(variable(study, 2, "theta").warnings())
        .singleElement()
        .returns(Warning.Key.EXTRAPOLATED, Warning::key)
        .asString()
        .contains("150 to 1200 mm");
    assertThat(lookUps).hasValue(1);
  }

  @Test
  void pointsOutAnIgnoredTrendWhereItIsUnsafe() {
    CheckedStudy study = swept("tests.csv");
    RandomVariable deep = variable(study, 0, "theta");
    assertThat(deep.distribution().quantile(0.05)).isCloseTo(0.832829189, withinPercentage(1e-5));
    assertThat(deep.warnings())
        .singleElement()
        .returns(Warning.Key.TREND_IGNORED, Warning::key)
        .asString()
        .contains("12 %");
    assertThat(variable(study, 1, "theta").warnings()).isEmpty();
  }

  @Test
  void refusesATrendThatCannotBeFitted() {
    assertFault(Fault.Key.NO_DATA, () -> swept("{file: tests.csv, trend: fc}"))
        .hasMessageContaining("gives fc");
    assertFault(Fault.Key.NO_DATA, () -> swept("{file: tests.csv, trend: d, where: d < 210 mm}"))
        .hasMessageContaining("at least 3");
  }

  @Test
  void takesDataFromTheVariablesOwnColumn() {
    RandomVariable fc =
        variable(
            study(
                "{variables: {fc: {distribution: lognormal, data: {file: cores.csv, units: si}}}, limit_state: fc - 22 MPa}"),
            0,
            "fc");
    assertThat(fc.distribution().quantile(0.05)).isCloseTo(26.3888, withinPercentage(1e-3));
    assertThat(fc.warnings())
        .anyMatch(w -> w.key() == Warning.Key.ROWS_SKIPPED && w.text().contains("line 7 (F)"));
  }

  private static String beam(String model, String more) {
    return "{model: "
        + model
        + ", outputs: [theta], variables: {bw: 300 mm, d: 1200 mm, a_d: 3, rho_l: 1 %, fc: 38 MPa, "
        + more
        + "}}";
  }

  @Test
  void warnsOfTestsThatMadeTheModelOrAreOfAnotherKind() {
    String theta =
        "theta: {distribution: lognormal, tests: {file: taylor-beams, where: use == 'yes'}}";
    assertThat(variable(study(beam("taylor", theta)), 0, "theta").warnings())
        .anyMatch(w -> w.key() == Warning.Key.MODELS_OWN_TESTS)
        .noneMatch(w -> w.key() == Warning.Key.EXTRAPOLATED && w.text().contains("fc"));
    assertThat(
            variable(study(beam("ec2-2004", theta + ", rho_w: 0.2 %, fyw: 500 MPa")), 0, "theta")
                .warnings())
        .anyMatch(
            w ->
                w.key() == Warning.Key.EXTRAPOLATED
                    && w.text().contains("rho_w is 0.002 and the tests had 0."));
  }
}
