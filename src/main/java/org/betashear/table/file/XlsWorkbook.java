package org.betashear.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.status.StatusConsoleListener;
import org.apache.logging.log4j.status.StatusLogger;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.betashear.input.InputFile;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.TableLimits;

/** An xls file, the format of Excel 97 to 2003. */
public final class XlsWorkbook implements Workbook {

  private final String file;
  private final HSSFWorkbook workbook;
  private final FormulaEvaluator evaluator;

  public XlsWorkbook(InputFile input) throws IOException {
    file = input.name();
    if (input.size() > TableLimits.XLS_BYTES) {
      throw TableLimits.exceeded(file, TableLimits.XLS_BYTES, "bytes in the xls format");
    }
    quietenLog4j();
    try (InputStream in = input.open()) {
      workbook = new HSSFWorkbook(in);
    }
    evaluator = workbook.getCreationHelper().createFormulaEvaluator();
  }

  /** POI logs through Log4j, which complains as it starts if nothing implements it. */
  public static synchronized void quietenLog4j() {
    String service = "META-INF/services/org.apache.logging.log4j.spi.Provider";
    if (XlsWorkbook.class.getClassLoader().getResource(service) == null) {
      StatusConsoleListener complaints = StatusLogger.getLogger().getFallbackListener();
      Level usual = complaints.getStatusLevel();
      complaints.setLevel(Level.OFF);
      LogManager.getContext(false);
      complaints.setLevel(usual);
    }
  }

  @Override
  public List<String> sheets() {
    return IntStream.range(0, workbook.getNumberOfSheets())
        .mapToObj(workbook::getSheetName)
        .toList();
  }

  @Override
  public boolean isHidden(String sheet) {
    return workbook.getSheetVisibility(workbook.getSheetIndex(sheet)) != SheetVisibility.VISIBLE;
  }

  @Override
  public CellGrid read(String sheet, int rows) {
    CellGrid grid = CellGrid.ofSheet(file, sheet);
    MergedCells merged =
        new MergedCells(
            workbook.getSheet(sheet).getMergedRegions().stream()
                .map(
                    range ->
                        new MergedCells.Merge(
                            range.getFirstRow() + 1,
                            range.getLastRow() + 1,
                            range.getFirstColumn()))
                .toList());
    for (Row row : workbook.getSheet(sheet)) {
      if (grid.size() == rows) {
        break;
      }
      List<String> cells = new ArrayList<>();

      for (int column = 0; column < row.getLastCellNum(); column++) {
        Cell cell = row.getCell(column);
        cells.add(cell == null ? "" : text(cell));
        if (cell != null && cell.getCellType() == CellType.FORMULA) {
          grid.noteFormula(row.getRowNum() + 1, column, formula(cell));
        }
      }
      merged.fill(row.getRowNum() + 1, cells, grid);
      grid.add(row.getRowNum() + 1, cells, row.getZeroHeight());
    }
    return grid;
  }

  private static String formula(Cell cell) {
    try {
      return cell.getCellFormula();
    } catch (RuntimeException unknownFunction) {
      // POI cannot spell out every formula. Its stored value is good all the same.
      return "";
    }
  }

  /**
   * A program that cannot calculate stores 0 or empty text, and this format has no sure mark of it.
   * So such a result is checked.
   */
  private boolean isUncalculated(Cell cell) {
    CellType stored = cell.getCachedFormulaResultType();
    boolean zero = stored == CellType.NUMERIC && cell.getNumericCellValue() == 0;
    boolean empty = stored == CellType.STRING && cell.getStringCellValue().isEmpty();
    if (!zero && !empty) {
      return false;
    }
    try {
      CellValue result = evaluator.evaluate(cell);
      return result.getCellType() == CellType.NUMERIC && result.getNumberValue() != 0;
    } catch (RuntimeException | StackOverflowError beyondPoi) {
      return false;
    }
  }

  private String text(Cell cell) {
    CellType type = cell.getCellType();
    if (type == CellType.FORMULA && isUncalculated(cell)) {
      return "=" + formula(cell);
    }
    return switch (type == CellType.FORMULA ? cell.getCachedFormulaResultType() : type) {
      case NUMERIC ->
          Double.isFinite(cell.getNumericCellValue())
              ? format(cell.getCellStyle()).show(BigDecimal.valueOf(cell.getNumericCellValue()))
              : "#NUM!";
      case STRING -> cell.getStringCellValue();
      case BOOLEAN -> String.valueOf(cell.getBooleanCellValue());
      case ERROR -> "#ERROR";
      default -> "";
    };
  }

  private CellFormat format(CellStyle style) {
    return CellFormat.of(
        style.getDataFormat(),
        style.getDataFormatString(),
        workbook.getInternalWorkbook().isUsing1904DateWindowing());
  }

  @Override
  public void close() throws IOException {
    workbook.close();
  }
}
