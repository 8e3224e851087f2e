package org.betashear.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betashear.beam.Drawn.assertRefused;
import static org.betashear.beam.Drawn.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.function.IntFunction;
import org.betashear.beam.check.Mode;
import org.betashear.cli.Cli;
import org.betashear.input.Fault;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.study.Expansion;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Drawn beams that corrode and are inspected, and what is refused of them and of their traffic. */
class AssessmentTest {
  /** At 40 years it has lost 1 mm off each radius. */
  private static final Drawn OLD =
      Drawn.BARE.with(
          """
          corrosion: {starts: 20 years, rate: 0.05 mm/year}; links: φ8@200; age: 40 years; reference_period: 5
          loads.goods: {type: imposed, load: 8 kN/m2}; method: auto; target_cov: 0.3; target_beta: 3; outputs: [loss]
          """);

  /**
   * The mean loss now and in the last year: 1 − (1 − 2 depth/φ)², integrated by SciPy where it is
   * random.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.4375 | 0.52734 | title: one rate
          0      | 0.04449 | corrosion: {starts: 42, rate: 30 µm/year}
          0.3151 | 0.3633  | corrosion: {starts: 20, exposure: tidal}
          0.1561 | 0.2096  | corrosion: {starts: {distribution: uniform, min: 10 years, max: 50 years}, rate: 0.03 mm/year}
          0.1159 | 0.1437  | corrosion: {starts: 20, exposure: tidal}; measured: [{of: loss, value: 12 %, sd: 3 %}]
          """)
  void theCheckTakesTheLossOfNowAndTheOutputThatOfTheEnd(double now, double last, String changes) {
    JsonNode result = OLD.with(changes).result();
    assertThat(number(result, "/outputs/loss/mean")).isCloseTo(last, withinPercentage(1));
    double sound = OLD.with("corrosion: ~; outputs: ~").check().get(Mode.SHEAR).resistance() / 1000;
    assertThat(number(result, "/check/shear/resistance") / sound).isCloseTo(1 - now, within(0.002));
  }

  @Test
  void theExpandedStudyCorrodesAlike() {
    Drawn beam =
        OLD.with("corrosion: {exposure: wet, bars: true}; survived: true; target_cov: 0.1");
    String expanded = Expansion.of(Studies.check(beam.text()).situations(), Execution.of(2));
    assertThat(number(Drawn.json(expanded), "/results/0/beta"))
        .isCloseTo(beam.beta(), within(0.01));
  }

  /** The expected value is that of a sound beam, drawn with the steel that is left. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          links: φ8@200 | links: φ6@200
          links: none   | bottom: 4φ23
          corrosion: {starts: 20, rate: 0.05 mm/year, bars: true} | links: φ6@200; bottom: 4φ23
          """)
  void takesTheLinksOrTheBars(String changes, String left) {
    var found = OLD.with(changes).check();
    OLD.with(changes)
        .with("corrosion: ~; outputs: ~;" + left)
        .check()
        .forEach(
            (mode, use) ->
                assertThat(found.get(mode).resistance())
                    .as("%s", mode)
                    .isCloseTo(use.resistance(), withinPercentage(0.01)));
  }

  @Test
  void aScheduleInUsUnitsIsReportedWithItsTextAsText(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("t.csv"), "mark,links\n<i>B1,φ8@200\nB2,φ10@200\n");
    Drawn beams =
        OLD.with(
            """
            sweep: {file: t.csv}; units: us; rate: goods; annual_target_beta: 3.5; correlation: [[fy, fyw, 0.5]]
            variables.fc: {distribution: lognormal, data: [38 MPa, 42 MPa, 35 MPa, 44 MPa, 39 MPa, 41 MPa]}
            measured: [{of: "if(0<bw, bw, 0 mm)", value: 295 mm, sd: 4 mm}]
            """);
    Path study = Files.writeString(folder.resolve("s.yaml"), beams.text());
    Cli run = Cli.run("run", study, "--json", "--out", folder.resolve("out"), "--set", "age=30");
    assertThat(run.number("/results/0/outputs/loss/mean"))
        .isCloseTo(1 - Math.pow(6.5 / 8, 2), within(1e-6));
    assertThat(run.number("/results/1/outputs/loss/mean"))
        .isCloseTo(1 - Math.pow(8.5 / 10, 2), within(1e-6));
    assertThat(folder.resolve("out/results.csv"))
        .content()
        .contains("rating.code", "rating.target", "life.remaining");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("&lt;i&gt;B1", "0&lt;bw")
        .doesNotContain("<i>B1", "0<bw");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          MISSING     | beam.corrosion        | age: ~
          CONFLICT    | beam.corrosion        | corrosion: {rate: 0.03 mm/year, exposure: wet}
          BAD_VALUE   | beam.corrosion.rate   | corrosion: {rate: -0.03 mm/year}
          WRONG_UNIT  | beam.corrosion.rate   | corrosion: {rate: 0.03}
          BAD_VALUE   | beam.corrosion.starts | corrosion: {starts: 1995, rate: 0.03 mm/year}
          WRONG_UNIT  | age                   | age: 5 mm
          BAD_VALUE   | reference_period      | reference_period: 2.5
          NOT_COVERED | method                | method: form
          UNKNOWN     | rate                  | rate: lorries
          BAD_VALUE   | measured[1].age       | measured: [{of: fc, value: 30 MPa, sd: 3 MPa, age: 46}]
          BAD_VALUE   | measured[1].sd        | measured: [{of: fc, value: 30 MPa, sd: 0 MPa}]
          BAD_VALUE   | measured[1].sd        | measured: [{of: fc, value: 30 MPa, sd: -3 MPa}]
          WRONG_UNIT  | measured[1].sd        | measured: [{of: fc, value: 30 MPa, sd: 10 %}]
          AMBIGUOUS   | measured[1].of        | links: [φ12@100 to 5 m, φ8@300]; measured: [{of: V, value: 230 kN, sd: 5 kN}]
          CONFLICT    | measured[1].of        | measured: [{of: loss, value: 5 %, sd: 1 %}]
          NOT_COVERED | measured[1].of        | measured: [{of: imposed, value: 1, sd: 1}]
          CONFLICT    | survived              | basis: aashto; loads.goods: {type: traffic, vehicle: HL-93}; survived: true
          MISSING     | loads.goods           | basis: aashto; loads.goods: {type: traffic, vehicle: HS20}
          """)
  void refusesWithTheKeyAndThePlace(Fault.Key key, String place, String changes) {
    assertRefused(OLD.with(changes), key, place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CONFLICT   | vehicle.spacings    | {axles: [80 kN, 80 kN]}
          CONFLICT   | vehicle.spacings    | {axles: [80 kN], spacings: [2 m]}
          WRONG_UNIT | vehicle.spacings[1] | {axles: [80 kN, 80 kN], spacings: [2]}
          BAD_VALUE  | vehicle.impact      | {axles: [80 kN], impact: 1.3}
          UNKNOWN    | vehicle             | HS25
          BAD_VALUE  | share               | HL-93, share: 78
          CONFLICT   | load                | HL-93, load: 3 kN/m
          """)
  void refusesAVehicle(Fault.Key key, String place, String vehicle) {
    assertRefused(TrafficTest.under(vehicle), key, "loads.trucks." + place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    DEFAULT_IN_DOUBT | fc       | measured: [{of: fc, value: 25 MPa, sd: 2 MPa}]
    DEFAULT_IN_DOUBT | fc       | variables.fc: {distribution: lognormal, mean: 25 MPa, cov: 0.1}
    ROOT_IN_DOUBT    | annual   | rate: goods; annual_target_beta: 5.5
    PAST_IN_DOUBT    | goods    | basis: aashto; loads.goods: {type: traffic, vehicle: HL-93, share: 0.2}
    OUTSIDE_RANGE    | loss     | age: 60
    DEFAULT_IN_DOUBT | 20 years | loads.goods: {type: imposed, load: 8 kN/m2, renewal: 20}
    """)
  void warnsWhereTheAnswerMayMislead(Warning.Key key, String fact, String changes) {
    assertThat(Studies.run(OLD.with(changes).text()).warnings())
        .anyMatch(warning -> warning.key() == key && warning.text().contains(fact));
  }

  @Test
  void barsCorrodeInAShortStretchWithoutLinks() {
    assertThat(
            OLD.with("links: [φ8@200 to 3.3 m, none to 3.4 m, φ8@200]")
                .check()
                .get(Mode.BENDING)
                .resistance())
        .isCloseTo(
            OLD.with("links: none").check().get(Mode.BENDING).resistance(), withinPercentage(0.01));
  }

  @Test
  void aCalibrationHasNoPast() {
    assertRefused(
        OLD.with(
            "kind: calibration; calibrate: [gamma_s]; links: φ8@s; variables.s: 150 mm; design: {solve: s, equation: 1 - shear_utilisation}; survived: true"),
        Fault.Key.CONFLICT,
        "survived");
  }

  @Test
  void takesUpToEachLimitAndNoMore() {
    assertLimit(300, "age", n -> OLD.with("age: %s", n));
    assertLimit(300, "reference_period", n -> OLD.with("reference_period: %s", n));
    assertLimit(
        50,
        "measured",
        n ->
            OLD.with("measured: %s", Collections.nCopies(n, "{of: fc, value: 35 MPa, sd: 3 MPa}")));
    assertLimit(
        40,
        "loads.trucks.vehicle.axles",
        n ->
            TrafficTest.under(
                "{axles: %s, spacings: %s}"
                    .formatted(Collections.nCopies(n, "9 kN"), Collections.nCopies(n - 1, "1 m"))));
  }

  private static void assertLimit(int most, String place, IntFunction<Drawn> study) {
    assertThat(Studies.check(study.apply(most).text()).situations().size()).isOne();
    assertRefused(study.apply(most + 1), Fault.Key.OVER_LIMIT, place);
  }
}
