package org.betashear.report.calibration;

import java.util.ArrayList;
import java.util.List;
import org.betashear.report.Digits;
import org.betashear.report.TextTable;
import org.betashear.statistics.Interval;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CalibrationResult.CalibratedFactor;
import org.betashear.study.result.CalibrationResult.Spread;
import org.jspecify.annotations.Nullable;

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
                + (ranges(factor).isEmpty() ? "" : "  (" + ranges(factor) + ")")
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

  /** To the digits that its first interval supports. */
  static String value(CalibratedFactor factor) {
    Interval leading =
        factor.evidenceInterval() != null ? factor.evidenceInterval() : factor.interval();
    return leading == null
        ? Digits.significant(factor.value(), 4)
        : ranged(factor, leading).value();
  }

  /** The tests' interval comes first, since it is the one that more samples cannot narrow. */
  static String ranges(CalibratedFactor factor) {
    String sampled = range(factor, factor.interval());
    if (factor.evidenceInterval() == null) {
      return sampled;
    }
    return range(factor, factor.evidenceInterval())
        + " by the tests"
        + (sampled.isEmpty() ? "" : "; " + sampled + " by sampling alone");
  }

  /** Empty if there is no such interval. */
  static String range(CalibratedFactor factor, @Nullable Interval interval) {
    return interval == null ? "" : ranged(factor, interval).range();
  }

  static String range(Spread spread) {
    return Digits.fixed(spread.min(), 2) + " to " + Digits.fixed(spread.max(), 2);
  }

  private static Digits.Ranged ranged(CalibratedFactor factor, Interval interval) {
    Digits.Ranged rounded = Digits.following(factor.value(), interval.lower(), interval.upper());
    // Codes state their factors to two decimals.
    return rounded.value().matches("\\d(\\.\\d)?")
        ? new Digits.Ranged(
            Digits.fixed(factor.value(), 2),
            Digits.fixed(interval.lower(), 2),
            Digits.fixed(interval.upper(), 2))
        : rounded;
  }

  private static String spread(Spread spread) {
    return "mean " + Digits.fixed(spread.mean(), 2) + ", range " + range(spread);
  }
}
