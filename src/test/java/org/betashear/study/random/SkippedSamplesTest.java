package org.betashear.study.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.betashear.kernel.Expr;
import org.betashear.reliability.sampling.Sieving;
import org.betashear.study.Studies;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.ValueLevel;
import org.betashear.study.random.RandomDrawing.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Skipping changes no count of failures, undefined samples or modes. More studies: -Dsieved=500.
 */
class SkippedSamplesTest {
  private static final long STUDIES = Long.getLong("sieved", 30);

  private static boolean skips(String text, long seed) {
    Situation situation = Studies.check(text).situations().get(0).loadCases().get(0);
    List<Expr> modes =
        situation.member().focus().model(ValueLevel.SAMPLED).stream()
            .flatMap(model -> model.modes().values().stream())
            .toList();
    try {
      return Sieving.checked(Margins.of(situation).problem(modes), seed).skipped();
    } catch (AssertionError e) {
      throw new AssertionError("seed " + seed + ":\n" + text, e);
    }
  }

  @Test
  void inRandomStudies(@TempDir Path folder) {
    assertThat(
            LongStream.range(0, STUDIES)
                .filter(seed -> skips(new RandomStudy(seed, folder).text.toString(), seed))
                .count())
        .isGreaterThan(STUDIES / 4);
  }

  @Test
  void inRandomDrawnBeams() {
    assertThat(
            LongStream.range(0, STUDIES / 5)
                .filter(seed -> skips(RandomDrawing.of(seed, Wording.PLAIN).text(), seed))
                .count())
        .isPositive();
  }
}
