package org.betashear.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import org.betashear.report.page.TableBlock;
import org.junit.jupiter.api.Test;

class TextFormatsTest {
  @Test
  void csvKeepsTextFromBecomingAFormula() {
    StringWriter out = new StringWriter();
    new CsvWriter(out).row(List.of("=1+1", " @x", "-d", "a;=b", "say \"no\"", "plain"));
    assertThat(out).hasToString("'=1+1,' @x,'-d,\"a;=b\",\"say \"\"no\"\"\",plain\r\n");
  }

  @Test
  void csvNumbersStayNumbers() {
    StringWriter out = new StringWriter();
    new CsvWriter(out)
        .number(-1.5)
        .number(Double.NaN)
        .number(300)
        .number(1.25e-9)
        .integer(7)
        .endRow();
    assertThat(out).hasToString("-1.5,,300,1.25E-9,7\r\n");
  }

  @Test
  void aTerminalTableAlignsNumbersRightAndDropsControlCharacters() {
    TableBlock grid =
        TableBlock.builder()
            .text("model")
            .number("β")
            .row("a\u001b[2J", "10.25")
            .row("b", "3.71")
            .build();
    assertThat(TextTable.render(grid))
        .isEqualTo("  model      β\n  a [2J  10.25\n  b       3.71\n");
  }
}
