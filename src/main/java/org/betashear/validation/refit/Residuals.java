package org.betashear.validation.refit;

import java.util.Arrays;
import java.util.Map;
import org.betashear.table.RowBinder;
import org.betashear.validation.Comparison;

/** ln(V_test / V) of some tests as a function of the coefficients, with each test's weight. */
final class Residuals {
  private static final double STEP = 1e-5;

  private final Comparison start;
  private final Coefficients coefficients;
  private final int[] rows;
  private final double[] weights;

  Residuals(Comparison start, Coefficients coefficients, int[] rows, double[] weights) {
    this.start = start;
    this.coefficients = coefficients;
    this.rows = rows;
    this.weights = weights;
  }

  Residuals only(int[] tests) {
    return new Residuals(
        start,
        coefficients,
        Arrays.stream(tests).map(test -> rows[test]).toArray(),
        Arrays.stream(tests).mapToDouble(this::weight).toArray());
  }

  int size() {
    return rows.length;
  }

  double weight(int test) {
    return weights[test];
  }

  Coefficients coefficients() {
    return coefficients;
  }

  /** Not finite where the model gives no resistance with these values. */
  double[] at(double[] values) {
    RowBinder beams =
        new RowBinder(
            start.model(), Map.of(), coefficients.named(values), start.predictions().table());
    double[] residuals = new double[rows.length];
    for (int test = 0; test < rows.length; test++) {
      residuals[test] =
          beams.bind(rows[test]) instanceof RowBinder.Bound bound
              ? StrictMath.log(start.tested().value(rows[test]) / bound.beam().resistance().value())
              : Double.NaN;
    }
    return residuals;
  }

  /** Of ln V by each coefficient, one row a test. At a coefficient's limit the step is backward. */
  double[][] slopes(double[] values, double[] residuals) {
    double[][] slopes = new double[rows.length][values.length];
    double[] defaults = coefficients.defaults();
    for (int j = 0; j < values.length; j++) {
      double[] moved = values.clone();
      double step =
          STEP
              * Math.max(
                  Math.abs(values[j]), defaults[j] == 0 ? 0.01 : 0.01 * Math.abs(defaults[j]));
      step = coefficients.inputs().get(j).limits().excludes(values[j] + step) ? -step : step;
      moved[j] += step;
      double[] there = at(moved);
      for (int test = 0; test < rows.length; test++) {
        double slope = (residuals[test] - there[test]) / step;
        slopes[test][j] = Double.isFinite(slope) ? slope : 0;
      }
    }
    return slopes;
  }
}
