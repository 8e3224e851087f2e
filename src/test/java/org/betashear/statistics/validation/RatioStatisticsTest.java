package org.betashear.statistics.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The expected values are SciPy's and NumPy's. */
class RatioStatisticsTest {
  private static final double[] CALCULATED = {60, 75, 90, 120, 150, 200, 260, 340, 450, 600};
  private static final double[] TESTED = {78, 84, 112, 125, 171, 196, 281, 318, 441, 522};
  private static final double[] DEPTHS = {150, 200, 250, 300, 400, 500, 600, 800, 1000, 1200};

  private static void check(IntervalEstimate figure, double... expected) {
    assertThat(new double[] {figure.value(), figure.lower(), figure.upper()})
        .containsExactly(expected, within(1e-7));
  }

  @Test
  void agreesWithSciPy() {
    RatioStatistics ratios = RatioStatistics.of(TESTED, CALCULATED);
    check(ratios.mean(), 1.06921745, 0.97206776, 1.16636713);
    check(ratios.p50(), 1.06121795, 0.93529412, 1.24444444);
    check(ratios.unsafe(), 0.4, 0.12155226, 0.73762192);
    check(ratios.vDelta(), 0.12672039, 0.08697968, 0.2335139);
    assertThat(ratios.cov().value()).isCloseTo(0.12701429, within(1e-7));
    assertThat(ratios.b().value()).isCloseTo(0.94501295, within(1e-7));
    assertThat(ratios.p05().value()).isCloseTo(0.89938235, within(1e-7));
    assertThat(ratios.p05().lower()).isNegative().isInfinite();
    assertThat(ratios.p05().upper()).isEqualTo(0.98);
  }

  @Test
  void theTrendAgreesWithSciPy() {
    double[] ratios = new double[TESTED.length];
    Arrays.setAll(ratios, i -> TESTED[i] / CALCULATED[i]);
    Trend trend = Trend.fit(DEPTHS, ratios).orElseThrow();
    check(trend.slope(), -0.15784267, -0.22906163, -0.08662372);
    assertThat(trend.p()).isCloseTo(9.1753772e-4, within(1e-10));
    assertThat(trend.lnCentre(1000)).isCloseTo(-0.0706106962, within(1e-9));
  }

  @Test
  void oneTestHasNoScatterAndOneDepthNoTrend() {
    RatioStatistics one = RatioStatistics.of(new double[] {11}, new double[] {10});
    assertThat(one.mean().upper()).isInfinite();
    assertThat(one.cov().value()).isNaN();
    assertThat(Trend.fit(new double[] {300, 300, 300}, new double[] {1, 1.1, 1.2})).isEmpty();
  }

  /**
   * Of 600 intervals that each hold 94 % of the time, fewer than 90 % hold once in 10,000 seeds.
   */
  @Test
  void theApproximateIntervalsHoldTheTruth() {
    Random random = new Random(1);
    double sigma = 0.2;
    double mean = Math.exp(sigma * sigma / 2);
    int[] held = new int[3];
    for (int trial = 0; trial < 600; trial++) {
      double[] calculated = random.doubles(40, 50, 500).toArray();
      double[] tested =
          Arrays.stream(calculated).map(v -> v * Math.exp(sigma * random.nextGaussian())).toArray();
      RatioStatistics ratios = RatioStatistics.of(tested, calculated);
      List<IntervalEstimate> figures = List.of(ratios.mean(), ratios.cov(), ratios.b());
      double[] truths = {mean, Math.sqrt(Math.expm1(sigma * sigma)), mean};
      for (int i = 0; i < held.length; i++) {
        held[i] +=
            figures.get(i).lower() <= truths[i] && truths[i] <= figures.get(i).upper() ? 1 : 0;
      }
    }
    assertThat(Arrays.stream(held).boxed())
        .allSatisfy(count -> assertThat(count).isBetween(540, 594));
  }
}
