package org.betashear.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.betashear.report.chart.Axis.Tick;

/**
 * An axis fitted to its data.
 *
 * @param start the lower end, as a decimal logarithm on a logarithmic axis; likewise {@code end}
 */
record Scale(Axis axis, double start, double end) {
  private static final double MARGIN = 0.04;
  private static final int MOST_TICKS = 9;
  private static final int FEWEST_TICKS = 4;
  private static final double[][] WITHIN_A_DECADE = {{1}, {1, 2, 5}, {1, 1.5, 2, 3, 5, 7}};

  static boolean canShow(Axis axis, double value) {
    return Double.isFinite(value) && (value > 0 || !axis.logarithmic());
  }

  static Scale fit(Axis axis, DoubleStream values) {
    boolean fixedStart = canShow(axis, axis.lower());
    boolean fixedEnd = canShow(axis, axis.upper());
    DoubleSummaryStatistics range =
        values.filter(v -> canShow(axis, v)).map(v -> along(axis, v)).summaryStatistics();
    double start =
        fixedStart ? along(axis, axis.lower()) : range.getCount() > 0 ? range.getMin() : 0;
    double end = fixedEnd ? along(axis, axis.upper()) : range.getCount() > 0 ? range.getMax() : 1;
    if (end - start <= 1e-9 * Math.abs(start)) {
      double half = axis.logarithmic() || start == 0 ? 0.5 : 0.1 * Math.abs(start);
      return new Scale(axis, fixedStart ? start : start - half, start + half);
    }
    double margin = MARGIN * (end - start);
    return new Scale(axis, fixedStart ? start : start - margin, fixedEnd ? end : end + margin);
  }

  /** 0 at the lower end and 1 at the upper; infinite or NaN for what cannot be shown. */
  double share(double value) {
    return (axis.downward() ? end - along(axis, value) : along(axis, value) - start)
        / (end - start);
  }

  /** The inverse of {@link #share}, on an axis that grows upward. */
  double valueAt(double share) {
    double along = start + share * (end - start);
    return axis.logarithmic() ? Math.pow(10, along) : along;
  }

  boolean shows(double value) {
    return Math.abs(share(value) - 0.5) <= 0.5 + 1e-9;
  }

  List<Tick> ticks() {
    if (!axis.ticks().isEmpty()) {
      return axis.ticks().stream().filter(tick -> shows(tick.value())).toList();
    }
    List<Double> values = axis.logarithmic() ? logTicks() : evenTicks(start, end);
    boolean exponents =
        values.stream().anyMatch(v -> v != 0 && (Math.abs(v) < 1e-4 || Math.abs(v) >= 1e6));
    List<BigDecimal> exact =
        values.stream()
            .map(v -> BigDecimal.valueOf(v).round(new MathContext(12)).stripTrailingZeros())
            .toList();
    int decimals =
        axis.logarithmic() ? 0 : exact.stream().mapToInt(BigDecimal::scale).max().orElse(0);
    return exact.stream()
        .map(v -> new Tick(v.doubleValue(), label(v, exponents, decimals)))
        .toList();
  }

  private static double along(Axis axis, double value) {
    return axis.logarithmic() ? Math.log10(value) : value;
  }

  /** The coarsest pattern that gives enough ticks; well within a decade, even steps do. */
  private List<Double> logTicks() {
    int stride = (int) Math.ceil((end - start) / MOST_TICKS);
    for (double[] pattern : WITHIN_A_DECADE) {
      List<Double> values = new ArrayList<>();
      for (int power = (int) Math.floor(start); power <= end; power++) {
        for (double factor : pattern) {
          double value = factor * Math.pow(10, power);
          if (power % stride == 0 && shows(value)) {
            values.add(value);
          }
        }
      }
      if (values.size() >= FEWEST_TICKS) {
        return values;
      }
    }
    return evenTicks(Math.pow(10, start), Math.pow(10, end));
  }

  private static List<Double> evenTicks(double lower, double upper) {
    double least = (upper - lower) / MOST_TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5)
            .map(f -> f * power)
            .filter(s -> s >= least)
            .findFirst()
            .orElse(10 * power);
    double first = Math.ceil(lower / step - 1e-9);
    List<Double> values = new ArrayList<>();
    for (int i = 0; i <= MOST_TICKS && (first + i) * step <= upper + 1e-9 * step; i++) {
      values.add((first + i) * step);
    }
    return values;
  }

  private static String label(BigDecimal value, boolean exponent, int decimals) {
    if (exponent && value.signum() != 0) {
      int power = value.precision() - value.scale() - 1;
      return (value.movePointLeft(power).stripTrailingZeros().toPlainString() + "e" + power)
          .replace('-', '−');
    }
    return value
        .setScale(Math.max(value.scale(), exponent ? 0 : decimals))
        .toPlainString()
        .replace('-', '−');
  }
}
