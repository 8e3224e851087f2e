package org.betashear.validation.refit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.stat.StatUtils;

/** The coefficients that minimise some residuals' weighted squares, by Levenberg and Marquardt. */
final class CoefficientFit {
  private static final int MOST_STEPS = 100;

  /** Stands for the residual of a test that gets no resistance, so that the search turns back. */
  private static final double UNDEFINED = 100;

  private final Residuals residuals;
  private double[] best;
  private double[] bestResiduals;
  private double[] tried;
  private double[] triedResiduals;

  /** It ends on the best values that it saw, settled or not. */
  CoefficientFit(Residuals residuals, double[] start) {
    this.residuals = residuals;
    best = start;
    tried = start;
    bestResiduals = residuals.at(start);
    triedResiduals = bestResiduals;
    LeastSquaresBuilder problem =
        new LeastSquaresBuilder()
            .start(start)
            .target(new double[residuals.size()])
            .model(values -> weighted(evaluate(values)), this::jacobian)
            .lazyEvaluation(true)
            .maxIterations(MOST_STEPS)
            .maxEvaluations(10 * MOST_STEPS);
    try {
      new LevenbergMarquardtOptimizer()
          .withCostRelativeTolerance(1e-9)
          .withParameterRelativeTolerance(1e-8)
          .withInitialStepBoundFactor(1)
          .optimize(problem.build());
    } catch (MathIllegalStateException unsettled) {
      // The slopes at the best values tell whether they are a minimum, however the search ended.
    }
  }

  double[] values() {
    return best.clone();
  }

  double[] residuals() {
    return bestResiduals.clone();
  }

  private double[] evaluate(double[] values) {
    if (!Arrays.equals(values, tried)) {
      tried = values.clone();
      triedResiduals = residuals.at(values);
      if (StatUtils.sumSq(weighted(triedResiduals)) < StatUtils.sumSq(weighted(bestResiduals))) {
        best = tried;
        bestResiduals = triedResiduals;
      }
    }
    return triedResiduals;
  }

  private double[] weighted(double[] plain) {
    return IntStream.range(0, plain.length)
        .mapToDouble(
            test ->
                Math.sqrt(residuals.weight(test))
                    * (Double.isFinite(plain[test]) ? plain[test] : UNDEFINED))
        .toArray();
  }

  private double[][] jacobian(double[] values) {
    double[][] slopes = residuals.slopes(values, evaluate(values));
    for (int test = 0; test < slopes.length; test++) {
      for (int j = 0; j < values.length; j++) {
        slopes[test][j] *= -Math.sqrt(residuals.weight(test));
      }
    }
    return slopes;
  }
}
