package org.betashear.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The axis of probabilities on a probability paper. */
public final class PaperAxis {
  private static final double[] MARKED = {
    1e-6, 1e-4, 0.001, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999, 0.9999
  };

  /** Labels stand at least this share of the axis apart. */
  private static final double GAP = 0.075;

  private PaperAxis() {}

  /** Between two heights on the paper, which {@code height} gives for each probability. */
  public static Axis of(DoubleUnaryOperator height, double from, double to) {
    List<Axis.Tick> ticks = new ArrayList<>();
    for (double p : MARKED) {
      double place = height.applyAsDouble(p);
      if (place >= from
          && (ticks.isEmpty() || place - ticks.get(ticks.size() - 1).value() > GAP * (to - from))) {
        ticks.add(
            new Axis.Tick(
                place,
                BigDecimal.valueOf(p).movePointRight(2).stripTrailingZeros().toPlainString()));
      }
    }
    return Axis.linear("probability of a lower value (%)").from(from).to(to).withTicks(ticks);
  }
}
