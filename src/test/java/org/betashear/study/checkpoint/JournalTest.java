package org.betashear.study.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final List<String> VALUES = List.of("one", "β = 3.8", "three");

  @TempDir private Path folder;

  private record Sample(double[] numbers, Map<String, Double> named, String text, Long none) {}

  private record Other(double[] numbers) {}

  private byte[] whole() throws IOException {
    try (Journal journal = Journal.open(folder.resolve("whole"))) {
      for (String value : VALUES) {
        journal.append("key", value.getBytes(UTF_8));
      }
    }
    return Files.readAllBytes(folder.resolve("whole"));
  }

  private static List<String> values(Journal journal) {
    return journal.read("key").stream().map(bytes -> new String(bytes, UTF_8)).toList();
  }

  private static List<String> linesBefore(byte[] content, int end) {
    return VALUES.subList(
        0, (int) new String(content, 0, end, UTF_8).chars().filter(c -> c == '\n').count());
  }

  @Test
  void aFileCutAtAnyByteKeepsItsWholeLinesAndGrowsOn() throws IOException {
    byte[] whole = whole();
    for (int end = 0; end <= whole.length; end++) {
      Path file = Files.write(folder.resolve("cut"), Arrays.copyOf(whole, end));
      try (Journal journal = Journal.open(file)) {
        assertThat(values(journal)).isEqualTo(linesBefore(whole, end));
        journal.append("key", "x".getBytes(UTF_8));
      }
      try (Journal journal = Journal.open(file)) {
        assertThat(journal.isDamaged()).isFalse();
        assertThat(values(journal)).hasSize(linesBefore(whole, end).size() + 1).endsWith("x");
      }
    }
  }

  @Test
  void aChangedByteIsNeverRead() throws IOException {
    byte[] whole = whole();
    for (int at = 0; at < whole.length; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 1;
      try (Journal journal = Journal.open(Files.write(folder.resolve("changed"), changed))) {
        assertThat(values(journal)).isEqualTo(linesBefore(whole, at));
      }
    }
  }

  @Test
  void recordsComeBackToTheLastBitAndOnlyInTheirOwnShape() {
    double[] numbers = {0.1, -0.0, Double.MIN_VALUE, Double.NaN, Double.NEGATIVE_INFINITY, 2e23};
    byte[] json = RecordJson.write(new Sample(numbers, Map.of("a", Double.NaN), "a\tb\nc", null));
    Sample back = RecordJson.read(Sample.class, json).orElseThrow();
    assertThat(Arrays.equals(back.numbers(), numbers)).isTrue();
    assertThat(RecordJson.write(back)).isEqualTo(json).doesNotContain('\n', '\t');
    assertThat(RecordJson.read(Other.class, json)).isEmpty();
  }
}
