package org.betashear.table.cell;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of its own column that a workbook's formula sums up, as one in a row of totals does. */
public record SummedRange(int firstLine, int lastLine) {
  private static final Pattern SUM =
      Pattern.compile(
          "(?:SUM|AVERAGE|SUBTOTAL|MEDIAN|STDEV|VAR|MIN|MAX|COUNT|PERCENTILE|QUARTILE)[.A-Z]{0,9}"
              + "\\((?:\\d+,)?\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?\\1\\$?(\\d{1,7})[,)]");

  /** Null for any other formula. */
  static @Nullable SummedRange of(String formula, int column) {
    Matcher sum = SUM.matcher(formula);
    return sum.find() && columnOf(sum.group(1)) == column
        ? new SummedRange(Integer.parseInt(sum.group(2)), Integer.parseInt(sum.group(3)))
        : null;
  }

  /** The column of an address such as F2, from 0. */
  public static int columnOf(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && Character.isLetter(address.charAt(i)); i++) {
      column = 26 * column + address.charAt(i) - 'A' + 1;
    }
    return column - 1;
  }
}
