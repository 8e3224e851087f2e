package org.betashear.report.calibration;

import java.util.ArrayList;
import java.util.List;
import org.betashear.report.Digits;
import org.betashear.report.TextTable;
import org.betashear.statistics.Interval;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CalibrationResult.CalibratedFactor;
import org.betashear.study.result.CalibrationResult.Spread;

/** A calibration in a few lines. */
public final class CalibrationText {
  private CalibrationText() {}

  /** For the terminal. {@code beta} is the name of β, with its period. */
  public static String lines(List<CalibrationResult> calibrations, String beta) {
    StringBuilder text = new StringBuilder();
    for (CalibrationResult one : calibrations) {
      List<String> lines = new ArrayList<>();
      for (CalibratedFactor factor : one.calibrated()) {
        lines.add(
            factor.name()
                + " = "
                + value(factor)
                + (factor.interval() == null ? "" : "  (" + range(factor) + ")")
                + ", from "
                + Digits.brief(factor.start())
                + (one.settled() ? "" : "; not settled"));
      }
      lines.add(beta + ": " + spread(one.after()) + "; before, " + spread(one.before()));
      String indent = calibrations.size() > 1 ? "    " : "  ";
      if (calibrations.size() > 1) {
        text.append("  ").append(TextTable.plain(String.valueOf(one.model()))).append('\n');
      }
      lines.forEach(line -> text.append(indent).append(TextTable.plain(line)).append('\n'));
    }
    return text.toString();
  }

  static String value(CalibratedFactor factor) {
    return factor.interval() == null
        ? Digits.significant(factor.value(), 4)
        : ranged(factor, factor.interval()).value();
  }

  /** Empty if it was not sampled. */
  static String range(CalibratedFactor factor) {
    return factor.interval() == null ? "" : ranged(factor, factor.interval()).range();
  }

  static String range(Spread spread) {
    return Digits.fixed(spread.min(), 2) + " to " + Digits.fixed(spread.max(), 2);
  }

  private static Digits.Ranged ranged(CalibratedFactor factor, Interval interval) {
    return Digits.following(factor.value(), interval.lower(), interval.upper());
  }

  private static String spread(Spread spread) {
    return "mean " + Digits.fixed(spread.mean(), 2) + ", range " + range(spread);
  }
}
