package org.betashear.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.betashear.beam.Drawn;
import org.betashear.cli.Cli;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays the fuzzer's seeds, which must be accepted, and every input that once broke a parser. */
class ParsersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "formula",
        "quantity",
        "study",
        "sheet",
        "table",
        "schedule",
        "callout",
        "beam",
        "basis"
      })
  void keptInputsAreTakenOrRefusedCleanly(String parser) throws IOException {
    try (var files = Files.newDirectoryStream(Path.of("src/fuzz/inputs", parser))) {
      for (Path file : files) {
        byte[] input = Files.readAllBytes(file);
        assertThatCode(() -> Parsers.accepts(parser, input))
            .as("%s", file)
            .doesNotThrowAnyException();
        if (file.getFileName().toString().startsWith("seed")) {
          assertThat(Parsers.accepts(parser, input)).as("%s", file).isTrue();
        }
      }
    }
  }

  static Stream<Arguments> drawings() {
    return Stream.of(
        arguments("callout", "2φ25 + 2T20 + 3#8"),
        arguments("callout", "6 legs φ8@(s + 100 mm)"),
        arguments("callout", "C30/37"),
        arguments(
            "beam",
            Drawn.FLOOR
                .with("model: ~; method: ~; variables.theta_V: ~; links: [φ8@200 to 2 m, none]")
                .text()),
        arguments(
            "study",
            """
            model: ec2-2004
            beam: {spans: 9 m, section: {bw: 300 mm, h: 600 mm, d: 540 mm}, concrete: C30, steel: B500, bottom: 4T25,
              corrosion: {starts: 20 years, rate: 0.03 mm/year, bars: true}}
            loads:
              van: {type: traffic, vehicle: {axles: [20 kN, 30 kN], spacings: [4 m], lane: 2 kN/m, impact: 10 %},
                share: {shear: 0.7, bending: 0.6}, distribution: gumbel, bias: 0.8, cov: 0.1, period: 1}
            rate: van
            age: 40 years
            survived: true
            measured: [{of: fc, value: 35 MPa, sd: 3 MPa, age: 30}]
            """),
        arguments(
            "basis",
            Cli.run("basis", "eurocode")
                .out()
                .replace("id: eurocode", "id: own")
                .replaceAll("(?m)^ *#.*\n", "")));
  }

  /** Each time, a few characters of a sound input give way to a few from elsewhere in it. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("drawings")
  void damagedDrawingsAreTakenOrRefusedCleanly(String parser, String sound) {
    assertThat(Parsers.accepts(parser, sound.getBytes(UTF_8))).isTrue();
    Random random = new Random(1);
    for (int i = 0; i < Integer.getInteger("damages", 100); i++) {
      int at = random.nextInt(sound.length() - 3);
      int from = random.nextInt(sound.length() - 3);
      String damaged =
          sound.substring(0, at)
              + sound.substring(from, from + random.nextInt(4))
              + sound.substring(at + random.nextInt(4));
      assertThatCode(() -> Parsers.accepts(parser, damaged.getBytes(UTF_8)))
          .as(damaged)
          .doesNotThrowAnyException();
    }
  }
}
