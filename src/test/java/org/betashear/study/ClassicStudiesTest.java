package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.betashear.cli.Cli;
import org.betashear.model.catalogue.Catalogue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** The classic models, sampled. */
class ClassicStudiesTest {
  /** One beam that gives every model what it reads. */
  private static final String BEAM =
      """
      variables:
        concrete: {distribution: weibull, mean: 1, cov: 0.12}
        fc: 40 MPa * concrete
        fcu: 50 MPa * concrete
        ft: 3.6 MPa * concrete
        fyw: 400 MPa * concrete
        h: 18 in
        b: 9 in
        bw: 4 in
        hf: 3.75 in
        haunch: 2 in
        d: 16 in
        a: 48 in
        overhang: 3 in
        span: 108 in
        pattern: 1
        P: 130.9 kip
        e: 3.82 in
        As: 800 mm2
        fy: 400 MPa
        fpu: 1800 MPa
        fpe: 700 MPa
        sigma: 5 MPa
        b_net: 100 mm
        bar: 22 mm
      samples: 4000
      """;

  @TempDir Path folder;

  static List<String> ids() {
    return Catalogue.CLASSICS;
  }

  /**
   * The median of a V that rises with the concrete is V at the median concrete, which folds to a
   * constant.
   */
  @ParameterizedTest
  @MethodSource("ids")
  void samplingAgreesWithOneBeam(String id) throws IOException {
    String stirrups = id.equals("truss") ? "rho_w: 0.002" : "rho_w: 0";
    String study = "model: " + id + "\n" + BEAM.replace("  fy:", "  " + stirrups + "\n  fy:");
    JsonNode sampled = run(study).at("/results/0/outputs/V");
    // The median of a Weibull variable of mean 1 and CoV 0.12, whose shape is 10.03.
    double atMedian =
        run(study, "--set", "concrete=1.0133").at("/results/0/outputs/V/mean").doubleValue();
    assertThat(sampled.get("sd").doubleValue()).isPositive();
    assertThat(sampled.get("p50").doubleValue()).isCloseTo(atMedian, withinPercentage(1.5));
  }

  /** The expected values come from a separate Python program. */
  @Test
  void taylorsModelAgreesWithAnotherProgram() throws IOException {
    JsonNode result =
        run("""
            model: taylor
            variables:
              bw: 185 mm
              h: 370 mm
              d: 335 mm
              rho_l: 1 %
              fcu: {distribution: weibull, mean: 45 MPa, cov: 0.12}
              S: {distribution: normal, mean: 40 kN, sd: 6 kN}
            limit_state: V - S
            method: monte-carlo
            samples: 1e5
            """)
            .at("/results/0");
    assertThat(result.at("/outputs/V/mean").doubleValue()).isCloseTo(54.785, withinPercentage(0.2));
    assertThat(result.get("pf").doubleValue()).isCloseTo(0.01766, withinPercentage(12));
  }

  /**
   * The strength in kN that each report, its formula or another program gives for the beam at its
   * means.
   */
  @ParameterizedTest
  @CsvSource({
    "t2ma-weibull, 35.6, 0",
    "t2ma-normal, 35.6, 0",
    "schumacher-s25, 48.9, 3",
    "iowa-beam-1, 94.9, 3",
    "taylor-beam-2, 61.9, 2",
    "cfp-pcb6, 34.7, 2"
  })
  void aWorkedStudyIsOfItsReportsBeam(String name, double kilonewtons, int modes) {
    JsonNode result =
        Cli.run(
                "run",
                "studies/" + name + ".yaml",
                "--json",
                "--no-report",
                "--out",
                folder,
                "--method",
                "monte-carlo",
                "--samples",
                20_000)
            .json()
            .at("/results/0");
    assertThat(result.at("/outputs/V/mean").doubleValue())
        .isCloseTo(kilonewtons, withinPercentage(2));
    assertThat(result.path("modes").size()).isEqualTo(modes);
    if (modes > 0) {
      assertThat(result.get("modes").valueStream().mapToDouble(JsonNode::doubleValue).sum())
          .isCloseTo(1, within(1e-6));
    }
  }

  private JsonNode run(String study, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), study);
    var words =
        new ArrayList<Object>(
            List.of("run", file, "--json", "--no-report", "--out", folder.resolve("out")));
    words.addAll(List.of(options));
    return Cli.run(words.toArray()).json();
  }
}
