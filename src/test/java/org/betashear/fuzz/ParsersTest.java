package org.betashear.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Replays the fuzzer's seeds, which must be accepted, and every input that once broke a parser. */
class ParsersTest {
  @ParameterizedTest
  @ValueSource(strings = {"formula", "quantity", "study", "sheet", "table", "schedule"})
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
}
