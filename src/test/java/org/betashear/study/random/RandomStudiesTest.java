package org.betashear.study.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * For a longer search, give the first seed and their number: -Dstudies.from=1000 -Dstudies=5000.
 */
class RandomStudiesTest {
  @TempDir Path folder;

  static LongStream seeds() {
    long from = Long.getLong("studies.from", 1);
    return LongStream.range(from, from + Long.getLong("studies", 14));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void keepsWhatMustBeTrueOfAnyStudy(long seed) {
    RandomStudy study = new RandomStudy(seed, folder);
    assertThat(Invariants.breachedBy(study)).as("seed %d:%n%s", seed, study.text).isEmpty();
  }

  static LongStream histories() {
    long from = Long.getLong("studies.from", 1);
    return LongStream.range(from, from + Long.getLong("histories", 2));
  }

  @ParameterizedTest
  @MethodSource("histories")
  void keepsWhatMustBeTrueOfAnyHistory(long seed) {
    new RandomHistory(new RandomStudy(seed, folder)).check();
  }
}
