package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "eval",
        "validate",
        "fit",
        "models",
        "init",
        "check",
        "schema",
        "completion"
      })
  void itSpeaksInTheImperativeAndBreaksNoExample(String command) {
    String help = Cli.run(command, "--help").out();
    assertThat(help)
        .doesNotContainPattern("\\b(Run|Print|Write|Report|Replace|Goe|List|Fit)s ")
        .doesNotContainPattern("HOST:\\s");
    String examples = help.substring(help.indexOf("\nExample") + 1).split("\\R\\R")[0];
    assertThat(examples.lines().skip(1))
        .isNotEmpty()
        .allMatch(line -> line.startsWith("  ") && line.contains("betashear"));
  }
}
