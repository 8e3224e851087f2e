package org.betashear.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SharedExtremeTest {
  /** Each probability is SciPy's nested quadrature over the chi-squared and the mean. */
  @ParameterizedTest
  @CsvSource({
    "6, 5, -Infinity, 50, 1, 10, 1.92326091e-3",
    "6, 5, -Infinity, 50, 1, 0, 0.999976498",
    "30, 29, -Infinity, 1000, 1, 7, 5.03108318e-5",
    "6, 5, -1, 50, 1, 10, 1.98844725e-3",
    "6, 5, -3, 1, 20, -2, 0.611773526",
    "10, 9, -Infinity, 0.1, 1, 1, 1.93236203e-2",
    "8, 2, -Infinity, 50, 1, 300, 5.33220996e-5"
  })
  void isTheMeanOverTheUnknownParameters(
      double n,
      double dof,
      double lower,
      double largestOf,
      double smallestOf,
      double t,
      double survival) {
    SharedExtreme.Knowledge known = new SharedExtreme.Knowledge(n, dof);
    Extremes extremes = new Extremes(largestOf, smallestOf, 1, 1);
    double open = Double.POSITIVE_INFINITY;
    Distribution normal =
        SharedExtreme.of(new StudentT(50, 4, dof), known, 50 + 4 * lower, open, extremes);
    Distribution lognormal =
        SharedExtreme.of(
            new LogStudentT(1, 0.1, dof).shifted(2),
            known,
            2 + Math.exp(1 + 0.1 * lower),
            open,
            extremes);
    assertThat(normal.survival(50 + 4 * t)).isCloseTo(survival, withinPercentage(0.01));
    assertThat(normal.cdf(50 + 4 * t)).isCloseTo(1 - survival, withinPercentage(0.01));
    assertThat(normal.upperQuantile(survival)).isCloseTo(50 + 4 * t, withinPercentage(0.01));
    assertThat(lognormal.survival(2 + Math.exp(1 + 0.1 * t)))
        .isCloseTo(survival, withinPercentage(0.01));
  }

  /** Closed form: the largest of two has the mean of sigma times 1/√π, and E σ = 1.1894 s for 5. */
  @Test
  void hasTheMeanOfTheLargerOfTwo() {
    Distribution larger =
        SharedExtreme.of(
            new StudentT(0, Math.sqrt(7.0 / 6), 5),
            new SharedExtreme.Knowledge(6, 5),
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY,
            new Extremes(2, 1, 1, 1));
    assertThat(larger.mean()).isCloseTo(1.1894160774 / Math.sqrt(Math.PI), within(1e-5));
  }
}
