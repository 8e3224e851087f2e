package org.betashear.statistics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.betashear.statistics.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each bound on a simulated rate is at least 3.5 of its standard errors away. */
class FitTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void aNormalMeanGetsStudentsInterval() {
    Interval mean = Fit.of(FitFamily.NORMAL, Samples.PLAIN, 1).parameters().get(0).interval();

    assertThat(mean.lower()).isCloseTo(35.05738, within(1e-3)); // SciPy's t.interval
    assertThat(mean.upper()).isCloseTo(39.42262, within(1e-3));
  }

  @Test
  void aShapeGetsItsProfileInterval() {
    Interval shape = Fit.of(FitFamily.WEIBULL, Samples.PLAIN, 1).parameters().get(0).interval();

    // SciPy's brentq on the closed-form profile likelihood
    assertThat(shape.lower()).isCloseTo(5.844583, withinPercentage(0.02));
    assertThat(shape.upper()).isCloseTo(11.49928, withinPercentage(0.02));
  }

  @Test
  void intervalsFromSixValuesCoverTheTruth() {
    double p05 = Math.pow(-Math.log(0.95), 1 / 8.0);
    long covered =
        IntStream.range(0, 400)
            .mapToObj(i -> Samples.weibull(random, 6, NEVER, row -> 1))
            .map(
                s -> LikelihoodRegion.around(FitFamily.WEIBULL, FitFamily.WEIBULL.mostLikely(s), s))
            .map(region -> region.of(law -> law.quantile(0.05)))
            .filter(interval -> interval.lower() < p05 && p05 < interval.upper())
            .count();

    assertThat(covered / 400.0).isBetween(0.905, 0.99);
  }

  @Test
  void aThresholdThatCouldBeAnywhereHasOpenIntervals() {
    List<Fit.Parameter> parameters =
        Fit.of(FitFamily.WEIBULL_3, Observations.of(3.1, 3.6, 3.8, 4.0, 4.1, 4.4, 4.9), 1)
            .parameters();

    assertThat(parameters.get(2).interval()).isEqualTo(new Interval(-NEVER, 3.1));
    assertThat(parameters.get(0).interval()).isEqualTo(new Interval(0, NEVER));
  }

  /** SciPy's goodness_of_fit. */
  @ParameterizedTest
  @CsvSource({"NORMAL, 0.1322273, 0.987", "WEIBULL, 0.318297, 0.574", "GUMBEL, 0.1659894, 0.956"})
  void andersonDarlingAllowsForTheFit(FitFamily family, double statistic, double p) {
    AndersonDarling test = Fit.of(family, Samples.PLAIN, 1).andersonDarling();

    assertThat(test.statistic()).isCloseTo(statistic, within(2e-5));
    assertThat(test.p()).isCloseTo(p, within(0.06));
  }

  @Test
  void theBootstrapsPIsUniformForCensoredSamplesOfSeveralSizes() {
    double[] p =
        IntStream.range(0, 12)
            .mapToObj(i -> Samples.weibull(random, 300, 0.7, row -> row % 2 == 0 ? 1 : 8))
            .mapToDouble(
                s ->
                    AndersonDarling.of(FitFamily.WEIBULL, FitFamily.WEIBULL.mostLikely(s), s, 1)
                        .p())
            .toArray();

    assertThat(Arrays.stream(p).average().orElseThrow()).isBetween(0.2, 0.8);
  }

  @Test
  void aLargeTableIsFittedAndTestedFromAThinnerOne() {
    Observations sample = Samples.weibull(random, 20_000, NEVER, row -> 1);

    Fit.Parameter shape = Fit.of(FitFamily.WEIBULL, sample, 1).parameters().get(0);

    // The large-sample standard error of a Weibull shape is 0.78 shape / √n.
    assertThat(shape.interval().upper() - shape.interval().lower())
        .isCloseTo(2 * 1.96 * 0.78 * 8 / Math.sqrt(20_000), withinPercentage(4));
    assertThat(Fit.of(FitFamily.NORMAL, sample, 1).andersonDarling().p()).isLessThan(0.002);
  }

  /** EN 1990, Tables D1 and D2, with the CoV unknown. */
  @ParameterizedTest
  @CsvSource({"4, 2.63, 11.40", "5, 2.33, 7.85", "10, 1.92, 4.51", "30, 1.73, 3.44"})
  void annexDMatchesItsTables(int n, double characteristic, double design) {
    AnnexD values =
        AnnexD.of(
            FitFamily.NORMAL, Observations.of(IntStream.range(0, n).asDoubleStream().toArray()));
    double sd = Math.sqrt(n * (n + 1) / 12.0);

    assertThat(((n - 1) / 2.0 - values.characteristic()) / sd)
        .isCloseTo(characteristic, within(0.01));
    assertThat(((n - 1) / 2.0 - values.design()) / sd).isCloseTo(design, within(0.03));
  }

  @Test
  void annexDIsNotForSurvivorsOrTooFewValues() {
    assertThat(AnnexD.of(FitFamily.NORMAL, Samples.mixed()).characteristic()).isNaN();
    assertThat(AnnexD.of(FitFamily.NORMAL, Observations.of(1, 2, 4)).design()).isNaN();
  }

  @Test
  void thePlotLineIsTheLeastSquaresLine() {
    WeibullLine line = WeibullLine.of(Samples.PLAIN).orElseThrow();

    assertThat(line.shape()).isCloseTo(8.574376, within(1e-6)); // SciPy's linregress
    assertThat(line.scale()).isCloseTo(39.29416, within(1e-5));
  }

  @Test
  void thePlotLineFindsTheThresholdOfExactFractiles() {
    double[] exact =
        IntStream.rangeClosed(1, 15)
            .mapToDouble(i -> 20 + 7 * Math.pow(-Math.log1p(-i / 16.0), 1 / 1.8))
            .toArray();

    WeibullLine line = WeibullLine.withThreshold(Observations.of(exact)).orElseThrow();

    assertThat(line.shift()).isCloseTo(20, within(1e-4));
    assertThat(line.shape()).isCloseTo(1.8, within(1e-4));
  }

  @Test
  void theWeakestLinkTestRejectsATrueLawOneTimeInTwenty() {
    assertThat(rejections(15, row -> Math.pow(8, row % 3))).isBetween(0.02, 0.08);
    assertThat(rejections(10, row -> 1 + row)).isBetween(0.02, 0.08);
  }

  @Test
  void theWeakestLinkTestRejectsStrengthsThatIgnoreSize() {
    for (IntToDoubleFunction size :
        List.<IntToDoubleFunction>of(i -> i % 2 * 63 + 1, i -> i * i + 1)) {
      double[] links = IntStream.range(0, 20).mapToDouble(size).toArray();
      Observations sample = Samples.of(Samples.VALUES, new boolean[20], links);

      assertThat(Fit.of(FitFamily.WEIBULL, sample, 1).weakestLink().orElseThrow().p())
          .isLessThan(0.01);
    }
  }

  @Test
  void predictedMeansFollowWeibullsLaw() {
    Fit fit = Fit.of(FitFamily.WEIBULL, Samples.weibull(random, 20, NEVER, i -> i % 2 * 7 + 1), 1);

    assertThat(fit.weakestLink().orElseThrow().sizes().get(1).predictedMean())
        .isCloseTo(fit.distribution().minimumOf(8).mean(), withinPercentage(1e-6));
  }

  @Test
  void scatterSplitsIntoItsParts() {
    // Mean squares by hand: 1 within, and 3 × 16 between.
    GroupScatter scatter =
        GroupScatter.of(
                List.of(
                    new double[] {9, 10, 11}, new double[] {13, 14, 15}, new double[] {17, 18, 19}))
            .orElseThrow();

    assertThat(scatter.within().sd()).isCloseTo(1, within(1e-12));
    assertThat(scatter.between().sd()).isCloseTo(Math.sqrt(47 / 3.0), within(1e-12));
    assertThat(scatter.sdOfMeans()).isCloseTo(4, within(1e-12));
    assertThat(scatter.p()).isCloseTo(Math.pow(1 + 48 / 3.0, -3), within(1e-12)); // F(2, 6)
    assertThat(scatter.within().interval().upper())
        .isCloseTo(Math.sqrt(6 / 1.237344), within(1e-5));
    assertThat(GroupScatter.of(List.of(new double[] {1}, new double[] {2}))).isEmpty();
  }

  private double rejections(int n, IntToDoubleFunction size) {
    return IntStream.range(0, 1000)
            .mapToObj(i -> Samples.weibull(random, n, NEVER, size))
            .map(s -> WeakestLinkTest.of(FitFamily.WEIBULL, FitFamily.WEIBULL.mostLikely(s), s))
            .filter(test -> !test.orElseThrow().holds())
            .count()
        / 1000.0;
  }
}
