package org.betashear.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betashear.study.Studies.assertFault;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is valid comes from YAML 1.2, and each line number from the text of the test. */
class YamlFaultsTest {
  private static Node.Mapping read(String text) {
    return Documents.read(InputFile.ofText("s.yaml", text)).mapping();
  }

  private static void assertRefused(Fault.Key key, String text, String... parts) {
    assertFault(key, () -> read(text)).hasMessageContainingAll(parts);
  }

  @Test
  void namesTheLineOfAControlCharacter() {
    assertRefused(Fault.Key.MALFORMED, "a: 1\r\n\r\n# from a PDF\f\r\n", "s.yaml:3", "U+000C");
    assertRefused(Fault.Key.MALFORMED, "a: 😀\nb: \u009B31m\n", "s.yaml:2", "U+009B");
    assertRefused(Fault.Key.MALFORMED, "title: beam\nb: \0 2\n", "s.yaml:2");
  }

  @Test
  void refusesATagThatWouldBeIgnored() {
    assertRefused(Fault.Key.MALFORMED, "a: 1\nb: {mean: !ksi 10}", "s.yaml:2", "!ksi");
    assertRefused(Fault.Key.MALFORMED, "a: !include {file: t.txt}", "s.yaml:1", "!include");
    assertRefused(Fault.Key.MALFORMED, "given: ! cracked", "s.yaml:1", "tag");
    assertThat(read("a: !!float 2").require("a").number()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a:\n  t: |\n    one\n    \ttwo\n  b: 1\n",
        "a:\n  b: 1\n  t: >\n    one\n    \ttwo",
        "a:\n  t: 'one\n    \ttwo'\n  b: 1\n",
        "a:\n  t: {x: 1,\n    \ty: 2}\n  b: 1\n",
        "a:\n  t: [1,\n\t2\n\t]\n  b: 1\n"
      })
  void takesATabWhereDepthMeansNothing(String text) {
    assertThat(read(text).require("a").mapping().require("b").number()).isEqualTo(1);
  }

  @Test
  void refusesATabThatLeavesTheDepthInDoubt() {
    assertRefused(Fault.Key.AMBIGUOUS, "a:\n  b:\n  \tc: 2\n", "s.yaml:3", "tab");
    assertRefused(Fault.Key.AMBIGUOUS, "a:\n  b: 1\n  \tc: 2\n", "s.yaml:3", "tab");
    assertRefused(Fault.Key.AMBIGUOUS, "a: |\n  text\n\tc: 2\n", "s.yaml:3", "tab");
    assertRefused(Fault.Key.AMBIGUOUS, "a:\n  b: [1]\n\tc: [2]\n", "s.yaml:3", "tab");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a: 1\nKEY: 2", "# first\nKEY: 2", "a:\n  KEY: 2", "a: 1\nb: {KEY: 2}"})
  void aKeyOfAnyLengthMeetsTheLimit(String text) {
    assertRefused(
        Fault.Key.OVER_LIMIT, text.replace("KEY", "k".repeat(2000)), "s.yaml:2", "limit of 200");
  }
}
