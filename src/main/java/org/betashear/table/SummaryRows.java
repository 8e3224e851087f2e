package org.betashear.table;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the rows that sum up the others, by their label, their formulas or their numbers. */
final class SummaryRows {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((sub|grand )?totals?|sum|mean|average|avg\\.?|summe|gesamt|mittelwert|moyenne|m[eé]dia|promedio|平均值?|合计)"
              + "( (value|of|for|all|series)\\b.*)?[ .:=]*");

  /** These could be a specimen's name, so they count only below the last specimen. */
  private static final Pattern STATISTIC =
      Pattern.compile(
          "(?iu)(median|min(imum)?|max(imum)?|count|variance|range|s\\.?d|st(andar)?d?\\.? ?(dev(iation)?)?"
              + "|c\\.?o?\\.?v|coefficient of variation|最[大小]值|标准差)[ .:=(%)]*");

  private SummaryRows() {}

  /** By their places in the grid. */
  static BitSet in(Rows rows, List<Column> columns) {
    BitSet found = new BitSet();
    int last = rows.size() - 1;
    for (int row = last; row >= 0; row--) {
      String label = RowFinder.firstCell(rows.grid(), rows.gridRow(row), columns);
      if (rows.grid().summedBy(rows.gridRow(row)) != null
          || (isWords(label)
              && (TOTAL.matcher(label).matches()
                  || (row == last && STATISTIC.matcher(label).matches())))
          || (row == last && row >= rows.size() - 2 && addsUp(rows, row, columns))) {
        found.set(rows.gridRow(row));
        last -= row == last ? 1 : 0;
      }
    }
    // Three beams named min, mean and max are cases, with nothing to sum up.
    return rows.size() - found.cardinality() < 2 ? new BitSet() : found;
  }

  /** A quick test that spares the patterns nearly every specimen. */
  private static boolean isWords(String label) {
    return !label.isEmpty()
        && Character.isLetter(label.charAt(0))
        && (!Character.isDigit(label.charAt(label.length() - 1)) || label.contains(" of "));
  }

  /** Whether a row without a name, below rows that have one, holds their sums or their means. */
  private static boolean addsUp(Rows rows, int row, List<Column> columns) {
    if (row < 2
        || !rows.label(row).isEmpty()
        || rows.label(0).isEmpty()
        || rows.label(1).isEmpty()) {
      return false;
    }
    boolean any = false;
    for (Column column : columns) {
      double value = number(rows.cell(row, column));
      if (!Double.isNaN(value)) {
        DoubleSummaryStatistics above =
            IntStream.range(0, row)
                .mapToDouble(i -> number(rows.cell(i, column)))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (!isNear(value, above.getSum()) && !isNear(value, above.getAverage())) {
          return false;
        }
        any |= above.getMax() > above.getMin();
      }
    }
    return any;
  }

  private static double number(String cell) {
    CellNumber number = CellNumber.parse(cell);
    return number == null
        ? Double.NaN
        : Double.isNaN(number.withPoint()) ? number.withComma() : number.withPoint();
  }

  /** As near as three digits come. */
  private static boolean isNear(double value, double exact) {
    return Math.abs(value - exact) <= 0.005 * Math.abs(exact);
  }
}
