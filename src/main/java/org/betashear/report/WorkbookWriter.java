package org.betashear.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.betashear.report.page.ControlCharacters;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes a table as an xlsx workbook of one sheet. The same content gives the same bytes. */
public final class WorkbookWriter {
  /** Excel's limit for a cell. */
  private static final int LONGEST = 32_767;

  private static final int WIDEST = 60;

  /** What a cell holds. */
  public sealed interface Cell {
    /** It stays text, even if it looks like a formula. */
    record Text(String value) implements Cell {}

    /**
     * A number, or an empty cell if it is not finite.
     *
     * @param decimals how many are shown; -1 for scientific notation
     */
    record Figure(double value, int decimals) implements Cell {}
  }

  private WorkbookWriter() {}

  /** Leaves the stream open. No row may be longer than the titles. */
  public static void write(
      OutputStream out, String sheetName, List<String> titles, List<List<Cell>> rows) {
    ByteArrayOutputStream dated = new ByteArrayOutputStream();
    try {
      try (Workbook workbook = new Workbook(dated, "betashear", null)) {
        workbook.setCompressionLevel(1);
        // The library leaves an apostrophe unescaped in the filter's range.
        fill(workbook.newWorksheet(safe(sheetName).replace('\'', '’')), titles, rows);
      }
      copyWithoutDate(dated.toByteArray(), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void fill(Worksheet sheet, List<String> titles, List<List<Cell>> rows)
      throws IOException {
    for (int column = 0; column < titles.size(); column++) {
      int at = column;
      int widest =
          rows.stream()
              .filter(row -> at < row.size())
              .mapToInt(row -> width(row.get(at)))
              .max()
              .orElse(0);
      // The filter's button takes some of the title's room.
      sheet.width(column, Math.min(WIDEST, Math.max(widest, titles.get(column).length() + 2) + 2));
      sheet.value(0, column, safe(titles.get(column)));
      sheet.style(0, column).bold().set();
    }
    sheet.freezePane(0, 1);
    sheet.setAutoFilter(0, 0, rows.size(), titles.size() - 1);
    for (int row = 1; row <= rows.size(); row++) {
      List<Cell> cells = rows.get(row - 1);
      for (int column = 0; column < cells.size(); column++) {
        if (cells.get(column) instanceof Cell.Text text && !text.value().isEmpty()) {
          sheet.value(row, column, safe(text.value()));
        } else if (cells.get(column) instanceof Cell.Figure figure
            && Double.isFinite(figure.value())) {
          sheet.value(row, column, figure.value());
          sheet.style(row, column).format(format(figure.decimals())).set();
        }
      }
    }
  }

  private static String format(int decimals) {
    return decimals < 0 ? "0.00E+00" : decimals == 0 ? "0" : "0." + "0".repeat(decimals);
  }

  private static int width(Cell cell) {
    if (cell instanceof Cell.Figure figure) {
      int digits =
          figure.decimals() < 0 || !Double.isFinite(figure.value())
              ? 0
              : (int) Math.log10(1 + Math.abs(figure.value()));
      return 1 + digits + format(figure.decimals()).length();
    }
    return ((Cell.Text) cell).value().length();
  }

  private static String safe(String text) {
    String spelt = ControlCharacters.spelt(text);
    // Excel would read _x0007_ as a control character.
    return spelt
        .substring(0, Math.min(spelt.length(), LONGEST))
        .replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
  }

  /** The library always writes the time of day into the workbook's properties. */
  private static void copyWithoutDate(byte[] workbook, OutputStream out) throws IOException {
    try (ZipFile from = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream to = new ZipOutputStream(CloseShieldOutputStream.wrap(out))) {
      for (ZipArchiveEntry part : Collections.list(from.getEntries())) {
        ZipEntry entry = new ZipEntry(part.getName());
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        to.putNextEntry(entry);
        if (part.getName().equals("docProps/core.xml")) {
          String xml = new String(from.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
          to.write(
              xml.replaceAll("<dcterms:created.*</dcterms:created>", "")
                  .getBytes(StandardCharsets.UTF_8));
        } else {
          from.getInputStream(part).transferTo(to);
        }
      }
    }
  }
}
