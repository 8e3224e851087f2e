package org.betashear.probability;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Brent's searches in one variable, for every root whose bracket is known. Only a root in each
 * sample, or one with no bracket, needs a search of another kind.
 */
public record Brent(double relativeAccuracy, double absoluteAccuracy) {
  /** For a root to its last digits, however small it is. */
  public static final Brent EXACT = new Brent(1e-15, 0);

  /** For a fit's parameters, which are of the order of 1. */
  public static final Brent FIT = new Brent(1e-12, 1e-10);

  private static final int MOST_EVALUATIONS = 5000;

  /** Of a function that has opposite signs at the two ends, given in either order. */
  public double root(DoubleUnaryOperator function, double end, double otherEnd) {
    return root(
        function, Math.min(end, otherEnd), 0.5 * end + 0.5 * otherEnd, Math.max(end, otherEnd));
  }

  double root(DoubleUnaryOperator function, double lower, double guess, double upper) {
    return new BrentSolver(relativeAccuracy, absoluteAccuracy, 0)
        .solve(MOST_EVALUATIONS, function::applyAsDouble, lower, upper, guess);
  }

  /** Where a function with one peak in the interval is highest. */
  public static double maximum(DoubleUnaryOperator function, double lower, double upper) {
    return new BrentOptimizer(1e-9, 1e-7)
        .optimize(
            new MaxEval(MOST_EVALUATIONS),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MAXIMIZE,
            new SearchInterval(lower, upper))
        .getPoint();
  }
}
