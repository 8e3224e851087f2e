package org.betashear.validation.refit;

import java.util.List;
import java.util.stream.IntStream;
import org.betashear.regression.Confounding;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** Least squares as a straight problem about some values: J′WJ and J′Wr over some tests. */
record NormalEquations(RealMatrix products, RealVector pull) {
  /** Below this share of its own, a coefficient's effect is lost in the error of the slopes. */
  private static final double LOST = 1e-7;

  static NormalEquations of(Residuals tests, double[] residuals, double[][] slopes, int[] chosen) {
    int size = tests.coefficients().size();
    double[][] products = new double[size][size];
    double[] pull = new double[size];
    for (int test : chosen) {
      for (int j = 0; j < size; j++) {
        pull[j] += tests.weight(test) * slopes[test][j] * residuals[test];
        for (int k = 0; k < size; k++) {
          products[j][k] += tests.weight(test) * slopes[test][j] * slopes[test][k];
        }
      }
    }
    return new NormalEquations(
        MatrixUtils.createRealMatrix(products), MatrixUtils.createRealVector(pull));
  }

  NormalEquations without(NormalEquations some) {
    return new NormalEquations(products.subtract(some.products), pull.subtract(some.pull));
  }

  /** The coefficients that have next to none of the effect here which they have in {@code all}. */
  List<Integer> idle(NormalEquations all) {
    return IntStream.range(0, pull.getDimension())
        .filter(j -> !(products.getEntry(j, j) > LOST * all.products.getEntry(j, j)))
        .boxed()
        .toList();
  }

  /** None may be {@link #idle}. */
  List<Integer> confounded() {
    return Confounding.among(products, LOST);
  }

  /** None may be {@link #confounded}. */
  RealMatrix inverse() {
    return new LUDecomposition(products, 0).getSolver().getInverse();
  }

  /** Gauss and Newton's. */
  RealVector step() {
    return inverse().operate(pull);
  }
}
