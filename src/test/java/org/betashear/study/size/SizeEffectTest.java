package org.betashear.study.size;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.study.Studies.assertFault;

import java.util.List;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.Warning;
import org.betashear.study.Studies;
import org.betashear.study.result.MeasuredPoints;
import org.betashear.study.result.SizeCurve;
import org.betashear.study.result.SizeEffectResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeEffectTest {
  private static final String SIZES =
      "kind: size-effect\nsamples: 20000\nsweep: {d: [800 mm, 200 mm, 400 mm]}\n";
  private static final String LINK =
      "{distribution: weibull, mean: 1, shape: 24, reference_volume: (200 mm)^3, volume: d^3}";

  private static SizeEffectResult beam(String model, String fc, String theta, String more) {
    return Studies.sizeEffect(
        Studies.run(
            SIZES
                + """
                model: %s
                strength: theta*V/(bw*d)
                variables:
                  bw: 0.5*d
                  a: 3.5*d
                  rho_l: 1.4 %%
                  dg: 20 mm
                  fc: %s
                  theta: %s
                  batch: {distribution: lognormal, mean: 38 MPa, cov: 0.14}
                  weakest: %s
                %s
                """
                    .formatted(model, fc, theta, LINK, more)));
  }

  private static SizeEffectResult plain(String strength) {
    return Studies.sizeEffect(
        Studies.run(SIZES + "strength: " + strength + "\nvariables: {w: " + LINK + "}"));
  }

  @Test
  void aWeibullLinkGivesBackItsModulus() {
    SizeCurve curve = plain("w * 3 MPa").curves().get(0);

    assertThat(curve.laws().power().weibullModulus(3)).isCloseTo(24, within(1e-6));
    assertThat(curve.laws().favoursBazant()).isFalse();
    assertThat(curve.link().weibullLoss()).isCloseTo(1 - Math.pow(64, -1 / 24.0), within(1e-9));
  }

  @Test
  void theLossSplitsIntoStatisticsAndTheModelsOwn() {
    SizeCurve.Loss loss = beam("ec2-2004", "batch*weakest", "1", "").curves().get(0).laws().loss();

    // k falls from 2 to 1.5, and V goes with the cube root of fc.
    assertThat(loss.builtIn()).isCloseTo(0.25, within(1e-6));
    assertThat(loss.statistical()).isCloseTo(1 - Math.pow(64, -1 / 72.0), within(1e-6));
  }

  @Test
  void bazantAndYusModelFollowsHisLaw() {
    SizeCurve.Laws laws = beam("bazant-yu", "35 MPa", "1", "").curves().get(0).laws();

    // Their d0 = 3800 √dg / fc^(2/3), in inches and psi.
    double d0 = 25.4 * 3800 * Math.sqrt(20 / 25.4) / Math.pow(35 / 0.00689475729, 2 / 3.0);
    assertThat(laws.bazant().d0()).isCloseTo(d0, withinPercentage(0.01));
    assertThat(laws.favoursBazant()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "aci318-14|batch*weakest|1||",
        "ec2-2004|batch|1||",
        "ec2-2004|batch|{distribution: lognormal, from: model}||",
        "aci318-14|batch|(d / 200 mm)^-0.2||",
        "ec2-2004|batch*weakest|1|SIZE_EFFECT_TWICE|the model has one of its own, and the weakest link in weakest",
        "ec2-2004|batch|{distribution: lognormal, mean: (d / 200 mm)^-0.2, cov: 0.1}|SIZE_EFFECT_TWICE|the trend of theta",
        "aci318-14|batch*weakest|{distribution: lognormal, from: model}|SIZE_EFFECT_TWICE|theta already falls",
        "aci318-14|{distribution: normal, mean: 38 MPa, cov: 0.1, reference_volume: 1e7 mm3, volume: d^3}|1|ALL_SCATTER_SCALED|scales all of",
      })
  void warnsOfAStudyThatOverstatesTheEffect(
      String model, String fc, String theta, Warning.Key key, String fact) {
    List<Warning> warnings = beam(model, fc, theta, "").warnings();

    if (key == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().returns(key, Warning::key).asString().contains(fact);
    }
  }

  @Test
  void warnsPastAModelsTestedSizes() {
    assertThat(beam("bresler-pister", "batch", "1", "  fy: 400 MPa").warnings())
        .singleElement()
        .returns(Warning.Key.EXTRAPOLATED, Warning::key)
        .asString()
        .contains("d = 200 mm and 800 mm", "its source tested");
  }

  @Test
  void aStrengthThatIsNotPositiveHasNoLaw() {
    SizeEffectResult result = plain("w - 2");

    assertThat(result.curves().get(0).laws()).isNull();
    assertThat(result.warnings())
        .singleElement()
        .returns(Warning.Key.SIZES_LEFT_OUT, Warning::key)
        .asString()
        .contains("no size-effect law");
  }

  @Test
  void testsArePlottedByTheirOwnDimensions() {
    MeasuredPoints measured =
        beam("ec2-2004", "batch", "1.2", "tests: {file: taylor-beams, where: series == 'size'}")
            .measured();

    assertThat(measured.points()).hasSize(6);
    assertThat(measured.points().get(0).strength())
        .isCloseTo(24_200 / (100 * 232.5), within(1e-12));
    assertThat(measured.exponent()).isCloseTo(-0.0753638, within(1e-6)); // SciPy's linregress
  }

  @Test
  void theColumnsOfItsTestsAreNamed() {
    String study =
        SIZES
            + "model: ec2-2004\ntests: taylor-beams\nvariables: {bw: d/2, rho_l: 1 %, fc: 30 MPa}";
    assertThat(Studies.check(study).situations().tableNotes())
        .singleElement()
        .asString()
        .contains("V_test", "kN");
  }

  @Test
  void testsWithoutTheSizeAreBadInput() {
    assertThatThrownBy(() -> beam("ec2-2004", "batch", "1", "tests: iowa-tension"))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aStudyTakesItsVolumeFromTheRiskOfRupture() {
    SizeCurve curve =
        Studies.sizeEffect(
                Studies.run(
                    SIZES
                        + """
                strength: mean(fr)
                variables:
                  fr: {distribution: weibull, mean: 1, shape: 12, reference_volume: (200 mm)^3, volume: bent}
                  bent: pure_bending_volume(d, d, d, 12)
                """))
            .curves()
            .get(0);

    assertThat(curve.smallest().strength().mean()).isCloseTo(Math.pow(26, 1 / 12.0), within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "MALFORMED|three_point_volume(d, d, 12)|takes a width",
        "WRONG_UNIT|three_point_volume(d, d, 3, 12)|Give a length",
        "NOT_COVERED|three_point_volume(d, d, d*w, 12)|is random",
        "BAD_VALUE|shear_span_surface(d, d, d, 0)|must be above 0",
        "BAD_VALUE|tension_volume(d, d, d, 12, 1)|less than 1",
      })
  void wrongArgumentsAreNamed(Fault.Key key, String call, String message) {
    assertFault(key, () -> plain(call)).hasMessageContaining(message);
  }
}
