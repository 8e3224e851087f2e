package org.betashear.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.betashear.report.page.ControlCharacters;

/**
 * Writes CSV by RFC 4180, a cell at a time. Jackson's CSV module would load databind, which a quick
 * run cannot afford.
 */
public final class CsvWriter {
  private static final MathContext DIGITS = new MathContext(12);
  private static final String FORMULA_STARTS = "=+-@＝＋－＠";

  private final Writer out;
  private boolean lineStarted;

  public CsvWriter(Writer out) {
    this.out = out;
  }

  /** A whole row of text, such as the header. */
  public CsvWriter row(List<String> cells) {
    cells.forEach(this::text);
    return endRow();
  }

  /** Text that a spreadsheet would take for a formula gets an apostrophe in front. */
  public CsvWriter text(String raw) {
    String text = ControlCharacters.spelt(raw);
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
    String safe = formula ? "'" + text : text;
    // A spreadsheet in another locale may split at semicolons or tabs.
    boolean quote = safe.chars().anyMatch(c -> ",;\"\t\n".indexOf(c) >= 0);
    return cell(quote ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
  }

  /** A number that is not finite leaves the cell empty. */
  public CsvWriter number(double value) {
    if (!Double.isFinite(value)) {
      return cell("");
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    return cell(
        rounded.scale() < 0 && Math.abs(value) < 1e15
            ? rounded.toPlainString()
            : rounded.toString());
  }

  public CsvWriter integer(long value) {
    return cell(Long.toString(value));
  }

  public CsvWriter endRow() {
    lineStarted = false;
    return write("\r\n");
  }

  private CsvWriter cell(String content) {
    write(lineStarted ? "," + content : content);
    lineStarted = true;
    return this;
  }

  private CsvWriter write(String text) {
    try {
      out.write(text);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
