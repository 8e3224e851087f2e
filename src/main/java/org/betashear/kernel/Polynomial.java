package org.betashear.kernel;

import static org.betashear.kernel.Fma.fma;

import java.util.Arrays;

/** A polynomial whose degree is a multiple of eight, by Horner's rule. */
final class Polynomial {
  private final double[] coefficients;

  /** The highest power comes first. */
  Polynomial(double... coefficients) {
    this.coefficients = coefficients;
  }

  double at(double x) {
    double sum = coefficients[0];
    for (int k = 1; k < coefficients.length; k++) {
      sum = fma(sum, x, coefficients[k]);
    }
    return sum;
  }

  /** The result must not be x. */
  void at(double[] x, double[] result, int count) {
    Arrays.fill(result, 0, count, coefficients[0]);
    for (int k = 1; k < coefficients.length; k += 8) {
      eightTerms(k, x, result, count);
    }
  }

  /** The JIT vectorises only the innermost loop, so that must be the one over the rows. */
  private void eightTerms(int k, double[] x, double[] sum, int count) {
    double a = coefficients[k];
    double b = coefficients[k + 1];
    double c = coefficients[k + 2];
    double d = coefficients[k + 3];
    double e = coefficients[k + 4];
    double f = coefficients[k + 5];
    double g = coefficients[k + 6];
    double h = coefficients[k + 7];
    for (int i = 0; i < count; i++) {
      double t = x[i];
      double half = fma(fma(fma(fma(sum[i], t, a), t, b), t, c), t, d);
      sum[i] = fma(fma(fma(fma(half, t, e), t, f), t, g), t, h);
    }
  }
}
