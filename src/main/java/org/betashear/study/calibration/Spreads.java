package org.betashear.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.betashear.search.Objective;
import org.betashear.study.result.CalibrationResult.Level;
import org.betashear.study.result.CalibrationResult.Spread;
import org.betashear.study.result.CaseResult;
import org.betashear.units.Quantity;

/** Sums up one β for each situation: in all, and along a swept constant. */
final class Spreads {
  /** Neighbouring values of a constant are pooled beyond this many. */
  private static final int MOST_LEVELS = 40;

  private final double[] betas;
  private final double[] counted;

  Spreads(Objective objective, double[] betas) {
    this.betas = betas;
    counted = objective.counted(betas);
  }

  static List<Level> along(
      String constant, List<Optional<CaseResult>> results, Spreads before, Spreads after) {
    double[] places =
        results.stream()
            .mapToDouble(
                one ->
                    one.map(result -> result.at().get(constant))
                        .map(Quantity::value)
                        .orElse(Double.NaN))
            .toArray();
    double[] distinct =
        Arrays.stream(places).filter(Double::isFinite).distinct().sorted().toArray();
    int count = Math.min(MOST_LEVELS, distinct.length);
    List<Level> levels = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double low = distinct[k * distinct.length / count];
      double high = distinct[(k + 1) * distinct.length / count - 1];
      IntPredicate there = i -> places[i] >= low && places[i] <= high;
      levels.add(new Level((low + high) / 2, before.where(there), after.where(there)));
    }
    return List.copyOf(levels);
  }

  Spread where(IntPredicate chosen) {
    int[] cases =
        IntStream.range(0, betas.length).filter(i -> counted[i] > 0).filter(chosen).toArray();
    if (cases.length == 0) {
      return new Spread(0, Double.NaN, Double.NaN, Double.NaN);
    }
    DoubleSummaryStatistics range =
        Arrays.stream(cases).mapToDouble(i -> betas[i]).summaryStatistics();
    double sum = Arrays.stream(cases).mapToDouble(i -> counted[i] * betas[i]).sum();
    double weight = Arrays.stream(cases).mapToDouble(i -> counted[i]).sum();
    return new Spread(cases.length, sum / weight, range.getMin(), range.getMax());
  }
}
