package org.betashear.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betashear.study.Studies.assertFault;
import static org.betashear.table.Fixtures.values;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.betashear.input.Fault;
import org.betashear.input.InputFile;
import org.betashear.table.file.XlsWorkbook;
import org.junit.jupiter.api.Test;

/** Workbooks written by hand after ECMA-376. Each expected value is what a spreadsheet shows. */
class WorkbookCellsTest {
  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final String UNCALCULATED = "<calcPr fullCalcOnLoad='1'/>";
  private static final String HEADER =
      "<row><c t='s'><v>0</v></c><c t='inlineStr'><is><t>sigma_cp_MPa</t></is></c></row>";

  /** Strict Open XML, with single quotes and no addresses. Style 1 is a date. */
  private static Table xlsx(String settings, String rows, String merges) throws IOException {
    String space = " xmlns='" + STRICT + "spreadsheetml/main'";
    Map<String, String> parts =
        Map.of(
            "xl/workbook.xml",
            """
            <workbook%s xmlns:r='%sofficeDocument/relationships'>%s
            <sheets><sheet name='Beams' r:id='a'/></sheets></workbook>"""
                .formatted(space, STRICT, settings),
            "xl/_rels/workbook.xml.rels",
            "<Relationships><Relationship Id='a' Target='/xl/one.xml'/></Relationships>",
            "xl/styles.xml",
            "<styleSheet><cellXfs><xf/><xf numFmtId='14'/></cellXfs></styleSheet>",
            "xl/sharedStrings.xml",
            "<sst><si><r><t>fc_x000D_\n</t></r><r><t>(MPa)</t></r><rPh><t>efu</t></rPh></si></sst>",
            "xl/one.xml",
            "<worksheet%s><sheetData>%s</sheetData>%s</worksheet>"
                .formatted(space, HEADER + rows, merges));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return Tables.read(InputFile.of("t.xlsx", bytes.toByteArray()), TableOptions.NONE);
  }

  private static String row(double fc, String more) {
    return "<row><c><v>" + fc + "</v></c>" + more + "</row>";
  }

  private static String skipped(Table table, String quantity) {
    return table.usable(table.beamQuantity(quantity)).skipped().some();
  }

  @Test
  void readsStrictFilesEscapesAndIsoDates() throws IOException {
    Table table = xlsx("", row(31, "") + "<row><c t='d'><v>2024-05-02T00:00:00</v></c></row>", "");
    assertThat(values(table, "fc")).containsExactly(31);
    assertThat(skipped(table, "fc")).startsWith("row 3 has '2024-05-02' for fc");
  }

  @Test
  void aStoredZeroIsNoResultInAWorkbookThatAwaitsCalculation() throws IOException {
    String rows = row(31, "<c><v>0</v></c>") + row(35, "<c><f>1-1</f><v>0</v></c>");
    assertThat(skipped(xlsx(UNCALCULATED, rows, ""), "sigma_cp")).startsWith("row 3 has '=1-1'");
    assertThat(values(xlsx("", rows, ""), "sigma_cp")).containsExactly(0, 0);
  }

  @Test
  void aResultOfEmptyTextIsABlank() throws IOException {
    String rows = row(31, "<c><v>2</v></c>") + row(35, "<c t='str'><f>\"\"</f><v/></c>");
    assertThat(values(xlsx(UNCALCULATED, rows, ""), "sigma_cp")).containsExactly(2, 0);
  }

  @Test
  void quotesADateInTheWorkbooksOwnSystem() throws IOException {
    String rows = row(31, "") + "<row><c s='1'><v>43980</v></c></row>";
    assertThat(skipped(xlsx("", rows, ""), "fc")).contains("2020-05-29");
    assertThat(skipped(xlsx("<workbookPr date1904='true'/>", rows, ""), "fc"))
        .contains("2024-05-30");
  }

  @Test
  void findsAMergeHoweverItIsWritten() throws IOException {
    Table table =
        xlsx(
            "",
            row(31, "<c><v>2</v></c>") + row(35, "") + row(29, ""),
            "<mergeCells><mergeCell\n ref = 'B2:B3'></mergeCell></mergeCells>");
    assertThat(values(table, "sigma_cp")).containsExactly(2, 2, 0);
  }

  @Test
  void refusesASheetThatIsDamagedOrTooWide() {
    assertFault(Fault.Key.UNUSABLE, () -> xlsx("", "<row><c><v>31</v></row>", ""))
        .hasMessageContaining("damaged");
    assertFault(Fault.Key.OVER_LIMIT, () -> xlsx("", "<row><c r='ZZZZZZ2'><v>1</v></c></row>", ""))
        .hasMessageContaining("1,000 columns");
  }

  /** A column of x: 31, a formula never calculated, one that gives 0, and a date. */
  private static Table xls(boolean from1904) throws IOException {
    XlsWorkbook.quietenLog4j();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (HSSFWorkbook workbook = new HSSFWorkbook()) {
      var dates = workbook.getInternalWorkbook().findFirstRecordBySid(DateWindow1904Record.sid);
      ((DateWindow1904Record) dates).setWindowing((short) (from1904 ? 1 : 0));
      CellStyle date = workbook.createCellStyle();
      date.setDataFormat((short) 14);
      Sheet sheet = workbook.createSheet("Cores");
      sheet.createRow(0).createCell(0).setCellValue("x");
      sheet.createRow(1).createCell(0).setCellValue(31);
      sheet.createRow(2).createCell(0).setCellFormula("A2+1");
      sheet.createRow(3).createCell(0).setCellFormula("A2-31");
      sheet.createRow(4).createCell(0).setCellValue(43980);
      sheet.getRow(4).getCell(0).setCellStyle(date);
      workbook.write(bytes);
    }
    return Tables.read(InputFile.of("t.xls", bytes.toByteArray()), TableOptions.NONE);
  }

  @Test
  void theOldFormatIsReadByTheSameRules() throws IOException {
    assertThat(values(xls(false), "x")).containsExactly(31, 0);
    assertThat(skipped(xls(false), "x")).contains("row 3 has '=A2+1'", "2020-05-29");
    assertThat(skipped(xls(true), "x")).contains("2024-05-30");
  }

  @Test
  void leavesTheHostsSystemPropertiesAlone() throws IOException {
    xls(false);
    assertThat(System.getProperties().stringPropertyNames())
        .noneMatch(name -> name.startsWith("log4j"));
  }
}
