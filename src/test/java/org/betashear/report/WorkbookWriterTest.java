package org.betashear.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.betashear.input.InputFile;
import org.betashear.report.WorkbookWriter.Cell;
import org.betashear.table.Table;
import org.betashear.table.TableOptions;
import org.betashear.table.Tables;
import org.junit.jupiter.api.Test;

class WorkbookWriterTest {
  private static byte[] workbook(String label) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    WorkbookWriter.write(
        out,
        "Results",
        List.of("label", "beta", "pf"),
        List.of(
            List.of(new Cell.Text(label), new Cell.Figure(3.81234, 2), new Cell.Figure(7e-5, -1)),
            List.of(new Cell.Text("007"), new Cell.Figure(Double.NaN, 2), new Cell.Figure(0, -1))));
    return out.toByteArray();
  }

  private static String part(byte[] workbook, String name) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
      while (!zip.getNextEntry().getName().equals(name)) {
        zip.closeEntry();
      }
      return new String(zip.readAllBytes(), UTF_8);
    }
  }

  @Test
  void readsBackWithEveryDigit() {
    Table table =
        Tables.read(InputFile.of("r.xlsx", workbook("=1+1 <φ>\u0007")), TableOptions.NONE);
    assertThat(table.sheet()).contains("Results");
    assertThat(table.texts("label")).containsExactly("=1+1 <φ>\\u0007", "007");
    assertThat(table.texts("beta")).containsExactly("3.81234", "");
    assertThat(table.numbers("pf").value(0)).isEqualTo(7e-5);
  }

  @Test
  void hasAFrozenHeaderAFilterAndNoFormula() throws IOException {
    byte[] workbook = workbook("=1+1");
    assertThat(part(workbook, "xl/worksheets/sheet1.xml"))
        .contains("state=\"frozen\"", "<autoFilter ref=\"A1:C3\"")
        .doesNotContain("<f>");
    assertThat(part(workbook, "xl/styles.xml")).contains("<b/>", "\"0.00\"", "\"0.00E+00\"");
  }

  @Test
  void cutsTextAtTheLimit() throws IOException {
    assertThat(part(workbook("x".repeat(40_000)), "xl/sharedStrings.xml"))
        .contains(">" + "x".repeat(32_767) + "<");
  }

  @Test
  void theSameContentGivesTheSameBytes() throws IOException {
    assertThat(workbook("B1")).isEqualTo(workbook("B1"));
    assertThat(part(workbook("B1"), "docProps/core.xml")).doesNotContain("created");
  }
}
