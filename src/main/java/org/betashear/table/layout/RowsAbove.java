package org.betashear.table.layout;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Some specimens, to ask whether a row below them holds one of their statistics. */
final class RowsAbove {
  /** Authors round, cut off, or work from more digits than they print. */
  private static final double SLACK = 0.005;

  /** A value this many standard deviations from the mean is hardly a specimen's. */
  private static final double FAR = 4;

  /** A value is this much less likely to be a specimen's if it has more decimals than any. */
  private static final double MORE_DECIMALS = 0.05;

  /**
   * A row that holds a statistic.
   *
   * @param chance roughly, that a specimen would have these very numbers
   */
  record Match(Statistic statistic, double chance) {}

  /** One column's results. {@code step} is the value of their finest digit. */
  private record ColumnValues(
      DescriptiveStatistics all,
      DecimalMark mark,
      double mean,
      double sd,
      double step,
      Map<Statistic, double[]> known) {
    boolean has(Statistic statistic, double value, double slack) {
      double rounding = 0.5001 * Math.min(1, stepOf(value));
      for (double exact : known.computeIfAbsent(statistic, wanted -> wanted.of(all))) {
        if (Math.abs(value - exact) <= Math.max(rounding, (slack + 1e-12) * Math.abs(exact))) {
          return true;
        }
      }
      return false;
    }

    double distance(double value) {
      return Math.abs(value - mean) / sd;
    }

    /** The last digit's share of the scatter, and less by Chebyshev's bound far from the mean. */
    double chanceOf(double value) {
      double share = Math.min(1, stepOf(value) / (Math.sqrt(2 * Math.PI) * sd));
      double finer = stepOf(value) < Math.min(1, step) ? MORE_DECIMALS : 1;
      return share * finer / Math.max(1, Math.pow(distance(value), 2));
    }
  }

  private final Rows rows;
  private final int[] specimens;
  private final List<Column> measured;
  private final Map<Column, ColumnValues> results = new HashMap<>();

  RowsAbove(Rows rows, int[] specimens, List<Column> measured) {
    this.rows = rows;
    this.specimens = specimens;
    this.measured = measured;
  }

  /** Null if the row holds none. {@code suspect}: its name or place already sets it apart. */
  @Nullable Match match(int row, boolean suspect) {
    List<Column> filled = filled(row);
    for (Statistic statistic : Statistic.values()) {
      double chance = chance(row, filled, statistic, suspect);
      if (!Double.isNaN(chance)) {
        return new Match(statistic, chance);
      }
    }
    return null;
  }

  /**
   * Whether each of a row's numbers is out of all proportion, as a total that fails to add up is.
   */
  boolean dwarfedBy(int row) {
    for (Column column : filled(row)) {
      ColumnValues above = results.computeIfAbsent(column, this::read);
      if (!(number(rows.cell(row, column), above.mark) > 3 * above.all.getMax()
          && above.all.getMin() > above.all.getMax() / 3)) {
        return false;
      }
    }
    return !filled(row).isEmpty();
  }

  private List<Column> filled(int row) {
    return measured.stream()
        .filter(column -> CellNumber.parse(rows.cell(row, column)) != null)
        .toList();
  }

  /** NaN if it is not this statistic. One cell in four may hold something else, such as a count. */
  private double chance(int row, List<Column> filled, Statistic statistic, boolean suspect) {
    int spare = statistic.isTelling() ? filled.size() / 4 : 0;
    double chance = 1;
    boolean any = false;
    for (Column column : filled) {
      ColumnValues above = results.computeIfAbsent(column, this::read);
      double value = number(rows.cell(row, column), above.mark);
      boolean varies = above.sd > 1e-12 * Math.abs(above.mean);
      double slack = statistic.isTelling() && (suspect || above.distance(value) > FAR) ? SLACK : 0;
      if (above.has(statistic, value, slack)) {
        any |= varies;
        chance *= varies ? above.chanceOf(value) : 1;
      } else if (!((statistic == Statistic.TOTAL || !varies)
              && above.has(Statistic.MEAN, value, slack))
          && --spare < 0) {
        return Double.NaN; // beside totals, and under a constant, a mean is in order
      }
    }
    return any ? chance : Double.NaN;
  }

  private ColumnValues read(Column column) {
    DecimalMark mark = DecimalMark.POINT;
    int sampled = Math.min(specimens.length, Layout.SAMPLE);
    for (int i = 0; i < sampled; i++) {
      CellNumber cell = CellNumber.parse(rows.cell(specimens[i], column));
      mark = cell != null && cell.provenMark() == DecimalMark.COMMA ? DecimalMark.COMMA : mark;
    }
    DoubleStream.Builder values = DoubleStream.builder();
    double step = Double.POSITIVE_INFINITY;
    for (int i = 0; i < specimens.length; i++) {
      double value = number(rows.cell(specimens[i], column), mark);
      if (Double.isFinite(value)) {
        values.add(value);
        step = i < sampled ? Math.min(step, stepOf(value)) : step;
      }
    }
    DescriptiveStatistics all = new DescriptiveStatistics(values.build().toArray());
    return new ColumnValues(
        all, mark, all.getMean(), all.getStandardDeviation(), step, new EnumMap<>(Statistic.class));
  }

  private static double number(String text, DecimalMark usual) {
    CellNumber cell = CellNumber.parse(text);
    return cell == null
        ? Double.NaN
        : cell.value(cell.provenMark() == null ? usual : cell.provenMark());
  }

  /** The value of a number's last digit that is not 0: 0.1 for 34.30, and 100 for 400. */
  private static double stepOf(double value) {
    return Double.isFinite(value)
        ? Math.pow(10, -BigDecimal.valueOf(value).stripTrailingZeros().scale())
        : 1;
  }
}
