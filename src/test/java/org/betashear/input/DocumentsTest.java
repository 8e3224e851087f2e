package org.betashear.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.betashear.study.Studies.assertFault;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static Node.Mapping read(String name, String text) {
    return Documents.read(InputFile.ofText(name, text)).mapping();
  }

  private static void assertRefused(Fault.Key key, String text, String... parts) {
    assertFault(key, () -> read("s.yaml", text)).hasMessageContainingAll(parts);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyUsualEncodingReadsAlike(String charset, boolean mark) {
    String text = (mark ? "\uFEFF" : "") + "title: Träger\r\nAs: 2250 mm²\r\n";
    var root =
        Documents.read(InputFile.of("s.yaml", text.getBytes(Charset.forName(charset)))).mapping();
    assertThat(root.require("title").text()).isEqualTo("Träger");
    assertThat(root.require("As").text()).isEqualTo("2250 mm²");
    assertThat(root.require("As").place()).hasToString("s.yaml:2: As");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a:\n\tb: 1\n",
        "a:\r  b:\t1\r",
        "a:\n\u00A0\u00A0b:\u00A01\n",
        "---\na: {b: 1}\n---\n",
        "```yaml\na: {b: 1}\n```\n",
        "x: &x {b: 1}\na: {<<: *x}",
        "{\n\t\"a\": {\"b\": 1,}, // c\n}"
      })
  void filesAsEditorsLeaveThem(String text) {
    assertThat(read("s.yaml", text).require("a").mapping().require("b").number()).isEqualTo(1);
  }

  private static String title(byte[] file) {
    return Documents.read(InputFile.of("s.yaml", file)).mapping().require("title").text();
  }

  @ParameterizedTest
  @CsvSource({"windows-1251,Балка", "GBK,混凝土梁", "Shift_JIS,コンクリート", "EUC-KR,콘크리트"})
  void anotherCodePageIsRefusedUnlessOnlyACommentIsInIt(String charset, String word) {
    assertFault(
            Fault.Key.AMBIGUOUS,
            () -> title(("\ntitle: " + word).getBytes(Charset.forName(charset))))
        .hasMessageContainingAll("s.yaml:2", "UTF-8");
    assertThat(title(("title: B1 # " + word).getBytes(Charset.forName(charset)))).isEqualTo("B1");
  }

  @Test
  void westernAccentsAndAStrayByteAreRead() {
    String western = "„Größe“ dégénéré, ação";
    assertThat(title(("title: " + western).getBytes(Charset.forName("windows-1252"))))
        .isEqualTo(western);
    byte[] mixed = "title: Балка ?".getBytes(Charset.forName("UTF-8"));
    mixed[mixed.length - 1] = (byte) 0xE4;
    assertThat(title(mixed)).isEqualTo("Балка ä");
  }

  @Test
  void jsonMayOpenWithACommentAndItsNanIsPlaced() {
    assertFault(
            Fault.Key.MALFORMED,
            () -> read("s.json", "// mine\n{\"a\": NaN}").require("a").number())
        .hasMessageContaining("s.json:2: a: NaN");
  }

  @Test
  void jsonKeepsLinesAndKeys() {
    Node item =
        read("s.json", "{\"a\":\n{\"b\": [1,\n\"2e5\"]}}")
            .require("a")
            .mapping()
            .require("b")
            .items()
            .get(1);
    assertThat(item.number()).isEqualTo(2e5);
    assertThat(item.place()).hasToString("s.json:3: a.b[2]");
  }

  @Test
  void commasThatYamlMisreadsNameTheirCure() {
    assertRefused(
        Fault.Key.AMBIGUOUS, "x: {mean: 0,5, sd: 1}", "s.yaml:1: x", "0,5", "decimal point");
    assertRefused(Fault.Key.AMBIGUOUS, "x: [0,1, 0,2]", "decimal point");
    assertRefused(Fault.Key.MALFORMED, "x: {mean: max(a, b), sd: 1}", "quotes");
    assertThat(read("s.yaml", "x: [1,2,3]").require("x").items()).hasSize(3);
  }

  @Test
  void faultsNameTheirLines() {
    assertRefused(Fault.Key.CONFLICT, "a: 1\nb: 2\na: 3", "s.yaml:3: a", "line 1");
    assertRefused(Fault.Key.MALFORMED, "a: 1\nb: {c: 2\nd: 3", "s.yaml:3", "opens on line 2");
    assertRefused(Fault.Key.AMBIGUOUS, "a:\n  b: 1\n\tc: 2", "s.yaml:3", "tab");
    assertRefused(Fault.Key.MALFORMED, "a: 1\n---\nb: 2", "second YAML document");
    assertRefused(Fault.Key.UNKNOWN, "a: *x", "&x");
    assertRefused(Fault.Key.MISSING, "# nothing", "empty");
    assertRefused(Fault.Key.MALFORMED, "{\"a\": 1}\n{}", "s.yaml:2", "after the closing brace");
  }

  @Test
  void limitsStopFilesThatWouldFillTheHeap() {
    StringBuilder laughs = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 12; i++) {
      laughs.append("a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n");
    }
    assertRefused(Fault.Key.OVER_LIMIT, laughs.toString(), "limit of 400000 values");
    assertRefused(Fault.Key.OVER_LIMIT, "a: " + "[".repeat(5000), "30 levels");
    assertRefused(Fault.Key.OVER_LIMIT, "#".repeat(5 << 20), "limit of 4 MB");
  }

  @Test
  void anUnknownKeyGetsASuggestion() {
    assertThatThrownBy(
            () -> read("s.yaml", "target_betta: 3").allowOnly(List.of("title", "target_beta")))
        .hasMessage("s.yaml:1: target_betta: unknown key. Did you mean target_beta?");
  }
}
