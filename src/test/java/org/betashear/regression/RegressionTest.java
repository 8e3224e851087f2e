package org.betashear.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegressionTest {
  /** The Dyestuff yields, for which lme4 publishes 1527.5 (se 19.38), 42.00 and 49.51. */
  @Test
  void findsThePublishedVariancesOfSixBatches() {
    double[] yields = {
      1545, 1440, 1440, 1520, 1580, 1540, 1555, 1490, 1560, 1495, 1595, 1550, 1605, 1510, 1560,
      1445, 1440, 1595, 1465, 1545, 1595, 1630, 1515, 1635, 1625, 1520, 1455, 1450, 1480, 1445
    };
    Regression fit =
        new Regression(
            new SeriesFit(
                    List.of(), List.of(yields), IntStream.range(0, 30).map(i -> i / 5).toArray())
                .moments());
    assertThat(fit.centre(new double[0])).isCloseTo(1527.5, within(1e-9));
    assertThat(fit.centreErrors(new double[0])[0]).isCloseTo(19.38, within(0.005));
    assertThat(fit.between()).isCloseTo(42.00, within(0.005));
    assertThat(fit.within()).isCloseTo(49.51, within(0.005));
    assertThat(fit.dof()).isEqualTo(5);
  }

  @Test
  void seriesWithEqualMeansHaveNoTermOfTheirOwn() {
    double[] y = {1, 3, 0, 4, 2, 2};
    Regression fit =
        new Regression(
            new SeriesFit(List.of(), List.of(y), new int[] {0, 0, 1, 1, 2, 2}).moments());
    assertThat(fit.between()).isCloseTo(0, within(1e-4));
    assertThat(fit.within()).isCloseTo(Math.sqrt(2), within(1e-6));
  }

  /** Commons Math fits the columns themselves, by QR. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void leavingAQuantityOutIsFittingWithoutIt(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] a = random.doubles(25).toArray();
    double[] b = Arrays.stream(a).map(x -> x + random.nextDouble()).toArray();
    double[] c = random.doubles(25).toArray();
    double[] y =
        IntStream.range(0, 25)
            .mapToDouble(i -> a[i] - b[i] + 2 * c[i] + random.nextGaussian())
            .toArray();
    Regression fit =
        new Regression(
            Moments.of(List.of("a", "b", "c"), List.of(y, a, b, c)).only(List.of("c", "a")));
    var other = new org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression();
    other.newSampleData(
        y,
        IntStream.range(0, 25).mapToObj(i -> new double[] {c[i], a[i]}).toArray(double[][]::new));
    assertThat(fit.slope("a")).isCloseTo(other.estimateRegressionParameters()[2], within(1e-10));
    assertThat(fit.slopeMargin("c") / fit.reach())
        .isCloseTo(other.estimateRegressionParametersStandardErrors()[1], within(1e-10));
    assertThat(fit.scatter()).isCloseTo(other.estimateRegressionStandardError(), within(1e-10));
    assertThat(fit.leverage(new double[] {c[4], a[4]}))
        .isCloseTo(other.calculateHat().getEntry(4, 4), within(1e-10));
  }
}
