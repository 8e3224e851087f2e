package org.betashear.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.beam.Drawn.BARE;
import static org.betashear.beam.Drawn.FLOOR;
import static org.betashear.beam.Drawn.number;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Map;
import java.util.stream.Stream;
import org.betashear.beam.check.Mode;
import org.betashear.cli.Cli;
import org.betashear.study.binding.CodeCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class BeamValuesTest {
  private static final Drawn ZONED =
      FLOOR.with("links: [φ8@200 to 1.75 m, φ8@300 to 5.25 m, φ8@200]");
  private static final Drawn THINNED =
      FLOOR.with("bottom: 5φ25; links: [φ8@150 to 1 m, φ8@400 to 6 m, φ8@150]");
  private static final Drawn TWO_SPANS =
      BARE.with(
          """
          spans: [7 m, 7 m]; support_width: 400 mm; section: {bw: 350 mm, h: 650 mm, d: 590 mm}
          concrete: C35/45; steel: B500B; bottom: 5T25; top: 6-25; links: Ø10@200
          loads.g: {type: dead, load: 30 kN/m}; loads.q: {type: live, load: 22 kN/m}
          loads.column: {type: dead, load: 90 kN, at: 4.5 m}
          """);
  private static final Drawn AMERICAN =
      loaded(
          "1.2 klf",
          "1.5 klf",
          """
          model: aci318-19; units: us; spans: 24 ft; concrete: 4000 psi; steel: Grade 60; bottom: 4#9
          section: {bw: 14 in, h: 28 in, d: 25.5 in, b: 48 in, hf: 5 in}; links: ~; stirrups: "#3@10 in"
          """);

  private static Drawn loaded(String permanent, String imposed, String changes) {
    return BARE.with(
            "loads.g: {type: permanent, load: %s}; loads.q: {type: imposed, load: %s}",
            permanent, imposed)
        .with(changes);
  }

  /** Each gives x (or ?), the effect and the resistance in shear, and then the same in bending. */
  static Stream<Arguments> simpleBeams() {
    return Stream.of(
        arguments(
            "closed form: the floor beam", "549.5 193.815 270.204  3500 402.413 408.372", ZONED),
        arguments(
            "closed form: links that thin out",
            "1000 164.25 135.102  3500 402.413 491.486",
            THINNED),
        arguments(
            "closed form: an American T", "647.7 199.52 266.513  3657.6 443.434 604.376", AMERICAN),
        arguments(
            "closed form: bars that stop",
            "549.5 193.815 270.204  1100 298.118 219.369",
            ZONED.with("bottom: [2φ25 to 1100 mm, 4φ25 to 5900 mm, 2φ25]")),
        arguments(
            "closed form: 6.10a/b",
            "549.5 174.73 270.204  3500 362.72 408.372",
            FLOOR.with("combinations: 6.10a/b")),
        arguments(
            "closed form: snow leads, and imposed loads take ψ0",
            "549.5 240.32 270.204  3500 498.88 408.372",
            FLOOR.with("loads.snow: {type: snow, load: 3 kN/m2}")),
        arguments(
            "closed form: a slab strip",
            "189 30.5184 97.6381  2500 41.25 58.7337",
            loaded(
                "1.5 kPa",
                "2.5 kN/m2",
                """
            spans: 5 m; section: {bw: 1 m, h: 220 mm, cover: 25 mm}; tributary: 1 m
            concrete: C25; steel: 500 MPa; bottom: φ12@150; top: ~; links: ~
            """)));
  }

  static Stream<Arguments> heavyBeams() {
    return Stream.of(
        arguments(
            "closed form: a stress block below the flange",
            "660 326.95 600.5  4500 862.08 1146.5",
            loaded(
                "32 kN/m",
                "22 kN/m",
                """
            spans: 9 m; section: {bw: 300 mm, h: 750 mm, d: 660 mm, b: 700 mm, hf: 100 mm}
            concrete: C25/30; bottom: 6φ32; links: φ10@150
            """)),
        arguments(
            "closed form: bars that do not yield",
            "420 105.31 253.92  3000 183.68 240.96",
            loaded(
                "16 kN/m",
                "10 kN/m",
                "spans: 6 m; section: {bw: 250 mm, h: 500 mm, d: 420 mm}; concrete: C20/25; bottom: 6φ25; links: φ8@150")),
        arguments(
            "closed form: ACI's φ in the transition",
            "510 242.46 292.25  3500 496.67 607.69",
            loaded(
                "30 kN/m",
                "25 kN/m",
                """
            model: aci318-19; section: {bw: 300 mm, h: 600 mm, d: 510 mm}
            concrete: 42 MPa; steel: 420 MPa; bottom: 4φ32 + 2φ25; links: φ10@175
            """)),
        arguments(
            "closed form: an indirect support",
            "150 432.55 902.81  ? 681.46 908.17",
            loaded(
                "55 kN/m",
                "35 kN/m",
                """
            spans: 6 m; support_width: 300 mm; support: indirect; section: {bw: 300 mm, h: 600 mm, d: 510 mm}
            concrete: C80/95; bottom: 6φ32; links: φ12@125; loads.post: {type: dead, load: 60 kN, at: 2 m}
            """)),
        arguments(
            "closed form: a web that crushes at the face",
            "150 725.69 637.88  ? 951.4 1211.7",
            loaded(
                "130 kN/m",
                "65 kN/m",
                """
            spans: 5 m; support_width: 300 mm; section: {bw: 250 mm, h: 700 mm, d: 630 mm, b: 1200 mm, hf: 180 mm}
            concrete: C25/30; bottom: 6φ32; links: 4φ12@100; loads.post: {type: dead, load: 60 kN, at: 1.5 m}
            """)));
  }

  static Stream<Arguments> restrainedBeams() {
    return Stream.of(
        arguments(
            "another program: two spans", "6210 380.571 453.311  7000 577.423 655.124", TWO_SPANS),
        arguments(
            "closed form: a cantilever",
            "2260 119.48 414.9  2800 319.91 400.26",
            loaded("45 kN, at: 0 m", "30 kN, at: 0 m", "spans: 2.8 m; ends: [free, fixed]")),
        arguments(
            "closed form: a frame's moments",
            "540 231.28 414.9  0 337.5 400.26",
            loaded(
                "24 kN/m, end_moments: [-150 kNm, -60 kNm]",
                "14 kN/m, end_moments: [-90 kNm, -35 kNm]",
                "spans: 8 m")),
        arguments(
            "PyCBA: columns on the supports",
            "5460 220.13 414.9  6000 274.64 400.26",
            loaded(
                "28 kN/m",
                "18 kN/m",
                """
            spans: [6 m, 5 m]; loads.upstairs: {type: imposed, load: 400 kN, at: 11 m}
            loads.columns: {type: permanent, load: 1500 kN, at: [0 m, 6001 mm]}
            """)),
        arguments(
            "PyCBA: a varying load across a support",
            "5540 304.77 414.9  ? 371.54 400.26",
            loaded(
                "[10 kN/m, 70 kN/m], from: 2 m, to: 10 m",
                "12 kN/m",
                "spans: [5 m, 7 m]; top: 5φ25")),
        arguments(
            "PyCBA: two overhangs, in mixed units",
            "7476 226.17 414.9  ? 341.64 401.22",
            loaded(
                "1.5 klf, from: 0 ft, to: 32.6 ft",
                "24 kN/m",
                """
            spans: [4.1 ft, 22.2 ft, 6.3 ft]; ends: [free, free]; section: {bw: 12 in, h: 0.6 m, d: 540 mm}
            loads.parapet: {type: dead, load: 4 kip, at: 32.6 ft}; loads.sign: {type: live, load: 20 kN, at: 0 m}
            """)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"simpleBeams", "heavyBeams", "restrainedBeams"})
  void theCodeCheck(String source, String expected, Drawn study) {
    Map<Mode, CodeCheck.Use> modes = study.check();
    for (Mode mode : Mode.values()) {
      String[] figures = expected.split("  ", -1)[mode == Mode.SHEAR ? 0 : 1].split(" ", -1);
      double unit = mode == Mode.SHEAR ? 1e3 : 1e6;
      CodeCheck.Use use = modes.get(mode);
      if (!figures[0].equals("?")) {
        assertThat(use.point().x())
            .as("x in %s", mode)
            .isCloseTo(Double.parseDouble(figures[0]), within(1.0));
      }
      assertThat(use.point().effect().value() / unit)
          .isCloseTo(Double.parseDouble(figures[1]), withinPercentage(0.1));
      assertThat(use.resistance() / unit)
          .isCloseTo(Double.parseDouble(figures[2]), withinPercentage(0.1));
    }
  }

  /**
   * β of the beam, in shear and in bending, or ?. NumPy's are by 2^19 weighted Sobol points, with
   * the resistance's uncertainty integrated exactly. For the point load it fits the sheet's moments
   * again at 13 sections; ignoring a/d would give 4.67.
   */
  static Stream<Arguments> indices() {
    String snowy =
        "loads.offices: {type: imposed, load: %s kN/m2}; loads.snow: {type: snow, load: %s kN/m2}";
    return Stream.of(
        arguments("another program: the floor beam", "4.293 4.646 4.340", "meets", ZONED),
        arguments(
            "another program: more load",
            "4.017 ? ?",
            "fails-check",
            ZONED.with("loads.offices: {type: imposed, load: 3.6 kN/m2}")),
        arguments("another program: links that thin out", "3.116 3.116 5.182", "below", THINNED),
        arguments("another program: wide links", "? 2.772 ?", "below", FLOOR.with("links: φ8@350")),
        arguments("another program: two spans", "4.087 4.095 4.819", "meets", TWO_SPANS),
        arguments("another program: an American T", "? ? 4.597", "meets", AMERICAN),
        arguments("NumPy: snow leads", "3.313 3.890 3.344", "below", FLOOR.with(snowy, 2, 3)),
        arguments(
            "NumPy: imposed loads lead", "3.646 4.153 3.678", "below", FLOOR.with(snowy, 4, 0.8)),
        arguments(
            "NumPy: a point load, no links, and the model's tests",
            "? 4.528 ?",
            "meets",
            loaded(
                "60 kN, at: 3 m",
                "50 kN, at: 3 m",
                "spans: 6 m; links: none; variables.theta_V: ~")));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("indices")
  void beta(String source, String expected, String verdict, Drawn study) {
    JsonNode result = study.with("method: auto").result();
    String[] pointers = {"/beta", "/components/shear/beta", "/components/bending/beta"};
    for (int i = 0; i < pointers.length; i++) {
      String figure = expected.split(" ", -1)[i];
      if (!figure.equals("?")) {
        assertThat(number(result, pointers[i]))
            .as(pointers[i])
            .isCloseTo(Double.parseDouble(figure), within(0.04));
      }
    }
    assertThat(result.get("verdict").asString()).isEqualTo(verdict);
  }

  /** By another program. */
  @Test
  void onDefaultsAloneTheVerdictHangsOnProvisionalTests() {
    JsonNode result = ZONED.with("method: ~; variables.theta_V: ~; target_beta: 4.19").result();
    assertThat(number(result, "/beta")).isCloseTo(4.084, within(0.08));
    assertThat(number(result, "/beta_alternatives/jcss")).isCloseTo(4.293, within(0.04));
    assertThat(number(result, "/beta_alternatives/by_series")).isCloseTo(3.66, within(0.1));
    assertThat(number(result, "/reference_period")).isEqualTo(50);
    assertThat(result.get("verdict").asString()).isEqualTo("in-doubt");
  }

  /** By the closed form of (6.2a), with 2.37 in². */
  @Test
  void aCalloutServesAsAnArea() {
    assertThat(
            Cli.run("eval", "ec2-2004", "bw=300mm", "d=500mm", "fc=30MPa", "As=3#8", "--json")
                .number("/results/0/V"))
        .isCloseTo(137.833, withinPercentage(0.1));
  }
}
