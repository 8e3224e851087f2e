package org.betashear.validation.refit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.betashear.input.NoAnswerException;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;

/** Each fold of the tests, predicted by the coefficients that the others give. */
final class CrossValidation {
  /** While folds times tests is no more, every fold is fitted in full. */
  private static final long SMALL = 10_000;

  /**
   * Else one step from the whole fit will do, if its result is straight to this share of the sd.
   */
  private static final double STRAIGHT = 0.01;

  private static final int MOST_FULL_FITS = 200;

  private final double[] heldOut;
  private final double[] squaredShifts;
  private final int folds;

  /** {@code foldOf} numbers each test's fold from 0, and {@code names} names a fold. */
  CrossValidation(
      Residuals tests,
      CoefficientFit whole,
      double[][] slopes,
      NormalEquations all,
      int[] foldOf,
      IntFunction<String> names) {
    double[] residuals = whole.residuals();
    double[] values = whole.values();
    double sd = Math.sqrt(StatUtils.sumSq(residuals) / residuals.length);

    Map<Integer, List<Integer>> members =
        IntStream.range(0, foldOf.length)
            .boxed()
            .collect(Collectors.groupingBy(test -> foldOf[test]));
    folds = members.size();
    heldOut = new double[tests.size()];
    squaredShifts = new double[values.length];
    int fullFits = 0;
    for (int fold = 0; fold < folds; fold++) {
      int[] own =
          members.getOrDefault(fold, List.of()).stream().mapToInt(Integer::intValue).toArray();
      NormalEquations rest = all.without(NormalEquations.of(tests, residuals, slopes, own));
      List<Integer> idle = rest.idle(all);
      List<Integer> lost = idle.isEmpty() ? rest.confounded() : idle;
      if (!lost.isEmpty()) {
        throw tests
            .coefficients()
            .place()
            .noData(
                "without %s the other tests cannot determine %s, so the fit cannot be cross-validated. Add tests, or fit fewer coefficients.",
                names.apply(fold), tests.coefficients().names(lost));
      }
      RealVector step = rest.step();
      double[] moved = step.add(MatrixUtils.createRealVector(values)).toArray();
      double[] straight =
          Arrays.stream(own)
              .mapToDouble(
                  test ->
                      residuals[test] - step.dotProduct(MatrixUtils.createRealVector(slopes[test])))
              .toArray();
      double[] found = tests.only(own).at(moved);
      boolean bent =
          !(MathArrays.distance(found, straight) <= STRAIGHT * sd * Math.sqrt(own.length));
      if ((long) folds * tests.size() <= SMALL || (bent && fullFits++ < MOST_FULL_FITS)) {
        int left = fold;
        moved =
            new CoefficientFit(
                    tests.only(
                        IntStream.range(0, foldOf.length)
                            .filter(test -> foldOf[test] != left)
                            .toArray()),
                    values)
                .values();
        found = tests.only(own).at(moved);
      }
      if (!Arrays.stream(found).allMatch(Double::isFinite)) {
        throw new NoAnswerException(
            "The refit does not converge under cross-validation: fitted to the other tests, the formula gives no resistance for "
                + names.apply(fold)
                + ". Fit fewer coefficients, or give them limits.");
      }
      keep(own, found, moved, values);
    }
  }

  private void keep(int[] own, double[] found, double[] moved, double[] values) {
    for (int i = 0; i < own.length; i++) {
      heldOut[own[i]] = found[i];
    }
    for (int j = 0; j < values.length; j++) {
      squaredShifts[j] += Math.pow(moved[j] - values[j], 2);
    }
  }

  /** Each test's ln(V_test / V) by the fit that did not see it. */
  double[] residuals() {
    return heldOut.clone();
  }

  int folds() {
    return folds;
  }

  /** The jackknife's standard error of a coefficient. */
  double error(int coefficient) {
    return Math.sqrt(squaredShifts[coefficient] * (folds - 1) / folds);
  }
}
