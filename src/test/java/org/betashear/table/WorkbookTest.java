package org.betashear.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betashear.study.Studies.assertFault;
import static org.betashear.table.Fixtures.options;
import static org.betashear.table.Fixtures.values;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.betashear.input.Fault;
import org.betashear.input.InputFile;
import org.betashear.input.Warning;
import org.betashear.table.file.XlsWorkbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  /**
   * A notes sheet, then four rows: plain, a date for fc, a formula never calculated, and totals.
   */
  private static byte[] xlsx() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      workbook.newWorksheet("Read me").value(0, 0, "Exported on Monday");
      Worksheet sheet = workbook.newWorksheet("Beams");
      sheet.value(1, 1, "fc (MPa)");
      sheet.value(1, 2, "ρ (%)");
      sheet.value(2, 1, 30.125);
      sheet.value(2, 2, 0.0103);
      sheet.style(2, 2).format("0.00%").set();
      sheet.value(3, 1, LocalDate.of(2020, 5, 30));
      sheet.style(3, 1).format("d-mmm").set();
      sheet.value(3, 2, "1,5");
      sheet.formula(4, 1, "B3*2");
      sheet.value(4, 2, 2);
      sheet.style(4, 2).format("0.0\" mm\"").set();
      sheet.formula(5, 1, "AVERAGE(B3:B5)");
      sheet.value(5, 2, 1.51);
    }
    return bytes.toByteArray();
  }

  private static Table read(byte[] bytes, String options) {
    return Tables.read(InputFile.of("misnamed.csv", bytes), options(options));
  }

  @Test
  void readsCellsAsTheyAreShown() throws IOException {
    Table table = read(xlsx(), "");
    assertThat(table.sheet()).contains("Beams");
    assertThat(values(table, "rho_l")).containsExactly(0.0103, 0.015, 0.02);
    UsableRows usable = table.usable(table.beamQuantity("fc"));
    assertThat(usable.values(table.beamQuantity("fc"))).containsExactly(30.125);
    assertThat(usable.skipped().warnings().get(0))
        .returns(Warning.Key.ROWS_SKIPPED, Warning::key)
        .asString()
        .contains("row 4 has '2020-05-30'", "row 5 has '=B3*2'", "row 6 sums up");
  }

  @Test
  void givesAMergedCellToEachOfItsRows() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(bytes, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("Beams");
      sheet.value(0, 0, "d");
      sheet.value(1, 0, "mm");
      sheet.value(0, 1, "rho_w");
      sheet.range(0, 1, 1, 1).merge();
      for (int row = 2; row < 5; row++) {
        sheet.value(row, 0, 100 * row);
      }
      sheet.value(2, 1, 0.002);
      sheet.range(2, 1, 3, 1).merge();
      sheet.hideRow(4);
    }
    Table table = read(bytes.toByteArray(), "");
    assertThat(values(table, "d")).containsExactly(200, 300, 400);
    assertThat(values(table, "rho_w")).containsExactly(0.002, 0.002, 0);
    assertThat(table.warnings().toString()).contains("hidden rows (1)", "merged cell");
  }

  @Test
  void takesTheSheetThatIsAskedFor() throws IOException {
    byte[] bytes = xlsx();
    assertThat(read(bytes, "sheet: 2").sheet()).contains("Beams");
    assertFault(Fault.Key.UNKNOWN, () -> read(bytes, "sheet: Beam"))
        .hasMessageContaining("Did you mean Beams?");
  }

  @Test
  void refusesAWorkbookThatIsCutOrUnpacksTooFar() throws IOException {
    byte[] bytes = xlsx();
    assertFault(Fault.Key.UNUSABLE, () -> read(Arrays.copyOf(bytes, bytes.length / 2), ""))
        .hasMessageContaining("damaged");
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 2_000_000_000);
    assertFault(Fault.Key.OVER_LIMIT, () -> read(bytes, ""))
        .hasMessageContaining("1,000,000,000 bytes");
  }

  @Test
  void readsTheOldFormat() throws IOException {
    XlsWorkbook.quietenLog4j();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      CellStyle perCent = workbook.createCellStyle();
      perCent.setDataFormat((short) 10);
      for (String name : new String[] {"2019", "2020"}) {
        Sheet sheet = workbook.createSheet(name);
        sheet.createRow(0).createCell(0).setCellValue("rho");
        for (int i = 1; i <= 2; i++) {
          Row row = sheet.createRow(i);
          row.createCell(0).setCellValue(0.01 * i);
          row.getCell(0).setCellStyle(perCent);
        }
      }
      workbook.write(bytes);
    }
    Table table = read(bytes.toByteArray(), "");
    assertThat(values(table, "rho_l")).containsExactly(0.01, 0.02);
    assertThat(table.warnings())
        .singleElement()
        .returns(Warning.Key.LAYOUT_IN_DOUBT, Warning::key)
        .asString()
        .contains("2019 is read, and not 2020", "--sheet");
  }
}
