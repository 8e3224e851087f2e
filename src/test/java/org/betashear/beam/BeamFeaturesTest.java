package org.betashear.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.beam.Drawn.FLOOR;
import static org.betashear.beam.Drawn.number;

import java.util.List;
import org.betashear.Result;
import org.betashear.Study;
import org.betashear.StudyException;
import org.betashear.input.Fault;
import org.betashear.reliability.method.Methods;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** A drawn beam with the other features of a study. Most must equal the beam typed out in full. */
class BeamFeaturesTest {
  private static final JsonNode PLAIN = FLOOR.result();
  private static final Drawn SPACED = FLOOR.with("links: φ8@s; variables.s: 150 mm");

  private static void assertSame(JsonNode result, JsonNode expected) {
    for (String field :
        List.of(
            "/beta",
            "/components/shear/beta",
            "/check/shear/utilisation",
            "/check/bending/utilisation")) {
      assertThat(number(result, field)).as(field).isCloseTo(number(expected, field), within(1e-3));
    }
  }

  static List<String> methods() {
    return Methods.ids();
  }

  /** Another program gives 2.772 in shear, and bending adds nothing to that. */
  @ParameterizedTest
  @MethodSource("methods")
  void eachMethod(String method) {
    String effort = method.matches(".*(carlo|hypercube)") ? "samples: 3e5" : "target_cov: 0.04";
    assertThat(FLOOR.with("links: φ8@350; method: %s; %s", method, effort).beta())
        .isCloseTo(2.772, within(0.08));
  }

  /** The sweep's last case is the floor beam itself, and the first differs from it. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {s: [300 mm, 200 mm]}           | links: φ8@s
          {h: [500 mm, 600 mm]}           | section: {bw: 300 mm, h: 900 mm, cover: 30 mm}
          {bw: [400 mm, 300 mm]}          | section: {bw: 900 mm, h: 600 mm, cover: 30 mm}
          {links: [φ10@200, φ8@200]}      | links: none
          {concrete: [20 MPa, C30/37]}    | concrete: C50/60
          {offices: [0, 3 kN/m2]}         | ''
          {offices: [9 kN/m, 3 kN/m2]}    | ''
          {model_factor: [0.9, 1]}        | variables.theta_E: {distribution: lognormal, mean: model_factor, cov: 0.1}
          """)
  void aSweep(String sweep, String changes) {
    JsonNode results = FLOOR.with(changes).with("sweep: " + sweep).json().get("results");
    assertSame(results.get(1), PLAIN);
    assertThat(number(results, "/0/beta")).isNotCloseTo(number(PLAIN, "/beta"), within(0.005));
  }

  /** Each may be refused. One that is taken must equal the beam that it means. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep: {offices.cov: [0.5]}                              | loads.offices: {type: imposed, load: 3 kN/m2, cov: 0.5}
          sweep: {span: [6 m]}; tributary: span*5/6                | spans: 6 m
          variables.M: 5 m; tributary: M                           | ''
          variables.M: 300 kNm; tributary: M/(60 kN)               | ''
          """)
  void aNameMeansWhatItSaysOrIsRefused(String changes, String meaning) {
    try {
      assertSame(FLOOR.with(changes).result(), FLOOR.with(meaning).result());
    } catch (StudyException refusal) {
      assertThat(refusal.getMessage()).containsAnyOf("sweep.", "variables.M");
    }
  }

  @Test
  void aSweepOfBothCoverAndDepthIsRefused() {
    Drawn both = FLOOR.with("sweep: {cover: [30 mm, 40 mm], d: [500 mm]}");
    Studies.assertFault(Fault.Key.CONFLICT, () -> Studies.check(both.text()));
  }

  @Test
  void setChangesTheDrawingALoadAndADefault() {
    Study changed =
        Study.parse(FLOOR.text())
            .set("links", "none")
            .set("offices", "1kN/m2")
            .set("fc.cov", "0.25");
    Drawn typed =
        FLOOR.with(
            """
            links: none; loads.offices: {type: imposed, load: 1 kN/m2}
            variables.fc: {distribution: lognormal, nominal: 30 MPa, fractile: 0.05, cov: 0.25}
            """);
    assertThat(changed.run().cases().get(0).beta().orElseThrow())
        .isCloseTo(typed.beta(), within(1e-4));
  }

  @Test
  void aListOfModelsSharesOneBasis() {
    JsonNode results = FLOOR.with("model: [aci318-19, ec2-2004]").json().get("results");
    assertSame(results.get(0), FLOOR.with("model: aci318-19; basis: eurocode").result());
    assertSame(results.get(1), PLAIN);
  }

  @Test
  void aDesignToTheTargetGivesItWhenPutBack() {
    double spacing = number(SPACED.with("design: {solve: s}").result(), "/design/s");
    assertThat(FLOOR.with("links: φ8@%s mm", spacing).beta()).isCloseTo(3.8, within(0.005));
  }

  /** By the closed form: 200 mm × 270.204 kN / 193.848 kN. */
  @Test
  void aDesignByTheCodeCheck() {
    JsonNode result = SPACED.with("design: {solve: s, equation: 1 - shear_utilisation}").result();
    assertThat(number(result, "/design/s")).isCloseTo(278.78, within(0.05));
    assertThat(result.get("verdict").asString()).isEqualTo("below");
  }

  @Test
  void aDesignToTheTargetThatFailsItsCodeCheckSaysSo() {
    JsonNode result =
        FLOOR
            .with(
                "loads.offices: {type: imposed, load: q}; variables.q: 3 kN/m2; design: {solve: q}")
            .result();
    assertThat(number(result, "/check/bending/utilisation")).isGreaterThan(1.1);
    assertThat(result.get("warnings").toString()).contains("code check");
  }

  @Test
  void aCalibratedFactorGivesTheTargetWhenPutBack() {
    Drawn designed = SPACED.with("design: {solve: s, equation: 1 - shear_utilisation}");
    double factor =
        number(
            designed.with("kind: calibration; calibrate: [gamma_s]").json(),
            "/calibrations/0/factors/gamma_s");
    assertThat(designed.with("factors: {gamma_s: %s}", factor).beta())
        .isCloseTo(3.8, within(0.005));
  }

  @Test
  void aConditionEqualsATruncation() {
    Drawn sampled = FLOOR.with("method: auto; target_cov: 0.03; links: φ8@350");
    double truncated =
        sampled
            .with("variables.theta_V: {distribution: lognormal, mean: 1.4, cov: 0.25, lower: 0.8}")
            .beta();
    assertThat(sampled.with("given: theta_V > 0.8").beta())
        .isCloseTo(truncated, within(0.06))
        .isGreaterThan(3);
  }

  /** By the closed form, two lognormals with a correlation are one. */
  @Test
  void aCorrelation() {
    double variance = Math.log(1.0625) + Math.log(1.01) - 2 * Math.log(1 + 0.5 * 0.25 * 0.1);
    double mean = 1.4 * Math.sqrt(1.01 / 1.0625) * Math.exp(variance / 2);
    Drawn joined =
        FLOOR.with(
            "variables.theta_E: 1; variables.theta_V: {distribution: lognormal, mean: %s, cov: %s}",
            mean, Math.sqrt(Math.expm1(variance)));
    assertThat(
            number(
                FLOOR.with("correlation: [[theta_V, theta_E, 0.5]]").result(),
                "/components/shear/beta"))
        .isCloseTo(number(joined.result(), "/components/shear/beta"), within(0.002));
  }

  @Test
  void sensitivityFindsTheModeThatGoverns() {
    JsonNode result = FLOOR.with("links: none; sensitivity: true").result();
    assertThat(number(result, "/sobol/theta_V/total")).isGreaterThan(0.5);
    assertThat(number(result, "/sobol/theta_M/total")).isLessThan(0.05);
  }

  /** The closed form of (6.2a) at C30 gives a utilisation of 1.8378. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lognormal, data: [21 MPa, 25 MPa, 23 MPa, 22 MPa, 26 MPa, 24 MPa]",
        "weibull, mean: 24 MPa, cov: 0.15"
      })
  void weakerConcreteLowersBetaAndLeavesTheCodeCheck(String distribution) {
    Drawn plain = FLOOR.with("links: none");
    JsonNode result = plain.with("variables.fc: {distribution: %s}", distribution).result();
    assertThat(number(result, "/beta")).isLessThan(plain.beta() - 0.4);
    assertThat(number(result, "/check/shear/utilisation")).isCloseTo(1.8378, within(0.001));
  }

  @ParameterizedTest
  @CsvSource({"consequence: CC1, 3.3", "consequence: CC3, 4.3", "model: aci318-19, 3.5"})
  void theBasisGivesTheTarget(String change, double target) {
    assertThat(Studies.check(FLOOR.with(change).text()).study().settings().targetBeta())
        .isEqualTo(target);
  }

  /** By the closed form, the stress block at the means carries 551 kNm. */
  @Test
  void theBendingResistanceIsAnOutput() {
    assertThat(number(FLOOR.with("outputs: [M]").result(), "/outputs/M/mean"))
        .isCloseTo(551, within(3.0));
  }

  @Test
  void theJavaApiGivesLabelsUtilisationsAndVerdicts() {
    List<Result> cases =
        Study.parse(FLOOR.with("sweep: {links: [φ8@200, φ8@285]}; target_beta: 3").text())
            .run()
            .cases();
    assertThat(cases.get(1).label().orElseThrow()).contains("φ8@285");
    assertThat(cases.get(0).utilisations()).containsOnlyKeys("shear", "bending");
    assertThat(cases.get(0).utilisations().get("shear")).isCloseTo(193.848 / 270.204, within(1e-4));
    assertThat(cases)
        .map(one -> one.verdict().orElseThrow())
        .containsExactly("meets", "fails-check");
  }

  /** The lambda is (6.8) at cot θ = 2.5, which governs here. */
  @Test
  void aModelInJavaSeesEachSection() {
    Drawn zoned = FLOOR.with("links: [φ8@150 to 1 m, φ8@400 to 6 m, φ8@150]");
    Result result =
        Study.parse(zoned.text())
            .model(
                x -> x.get("Asw") / x.get("s") * 0.9 * x.get("d") * x.get("fyw") * 2.5 / 1000,
                "Asw",
                "s",
                "d",
                "fyw")
            .run()
            .cases()
            .get(0);
    assertThat(result.beta().orElseThrow()).isCloseTo(zoned.beta(), within(0.01));
    assertThat(result.utilisations()).containsOnlyKeys("bending");
  }
}
