package org.betashear.study.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betashear.beam.Drawn.number;

import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.betashear.beam.Drawn;
import org.betashear.beam.check.Mode;
import org.betashear.reliability.Execution;
import org.betashear.study.Expansion;
import org.betashear.study.Studies;
import org.betashear.study.random.RandomDrawing.Wording;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

/** For a longer search, give the first seed and their number: -Dbeams.from=100 -Dbeams=500. */
class RandomDrawingsTest {
  static LongStream seeds() {
    long from = Long.getLong("beams.from", 3);
    return LongStream.range(from, from + Long.getLong("beams", 2));
  }

  @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
  void theWordingDoesNotChangeTheCodeCheck(@ForAll long seed) {
    Drawn plain = RandomDrawing.of(seed, Wording.PLAIN);
    double[] expected = utilisations(plain);
    for (Wording wording : new Wording[] {Wording.MIRRORED, Wording.IN_PARTS}) {
      assertThat(utilisations(RandomDrawing.of(seed, wording)))
          .as("%s:%n%s", wording, plain.text())
          .containsExactly(expected, within(0.002));
    }
  }

  private static double[] utilisations(Drawn study) {
    var modes = study.check();
    return new double[] {
      modes.get(Mode.SHEAR).utilisation(), modes.get(Mode.BENDING).utilisation()
    };
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsWhatMustBeTrueOfAnyBeam(long seed) {
    Drawn plain = RandomDrawing.of(seed, Wording.PLAIN);
    JsonNode result = plain.result();
    double beta = number(result, "/beta");
    String text = plain.text();
    assertThat(
            result
                .get("sections")
                .valueStream()
                .mapToDouble(one -> one.get("beta").asDouble(99))
                .min()
                .orElseThrow())
        .as("the weakest section of%n%s", text)
        .isCloseTo(beta, within(0.01));
    for (Wording wording : new Wording[] {Wording.MIRRORED, Wording.IN_PARTS}) {
      assertThat(RandomDrawing.of(seed, wording).beta())
          .as("%s:%n%s", wording, text)
          .isCloseTo(beta, within(0.01));
    }
    String expanded = Expansion.of(Studies.check(text).situations(), Execution.of(2));
    assertThat(number(Drawn.json(expanded), "/results/0/beta"))
        .as("expanded:%n%s", text)
        .isCloseTo(beta, within(0.002));
  }
}
