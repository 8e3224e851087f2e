package org.betashear.statistics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.betashear.probability.Weibull;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FamilyTest {
  /** SciPy 1.17: Nelder–Mead on the likelihood built from its logpdf and logsf. */
  @ParameterizedTest
  @CsvSource({
    "NORMAL, plain, -58.6614429, 37.24 4.545481",
    "NORMAL, mixed, -54.2369105, 43.04999 6.590704",
    "LOGNORMAL, plain, -58.3715531, 3.610016 0.1211923",
    "LOGNORMAL, mixed, -53.4319316, 3.763042 0.1740118",
    "WEIBULL, plain, -59.8259087, 8.46312 39.29527",
    "WEIBULL, mixed, -55.2758080, 8.076188 45.5048",
    "WEIBULL_3, plain, -57.9565635, 2.061238 10.11598 28.26909",
    "WEIBULL_3, mixed, -52.4802371, 1.669385 18.59872 28.96673",
    "GUMBEL, plain, -58.6284071, 35.04653 3.971261",
    "GUMBEL, mixed, -52.9632678, 40.33388 7.123402",
    "GAMMA, plain, -58.4284220, 68.0312 0.5473959",
    "GAMMA, mixed, -53.6659998, 36.29778 1.197443",
    "GUMBEL_MIN, plain, -60.9342803, 39.58524 4.701545",
    "GUMBEL_MIN, mixed, -56.4921193, 45.36492 4.848581",
    "FRECHET, plain, -59.1574959, 8.906074 34.81298",
    "FRECHET, mixed, -52.6421373, 5.09407 40.2908",
    "EXPONENTIAL, plain, -92.3476690, 37.24",
    "EXPONENTIAL, mixed, -79.6156065, 148.54",
  })
  void findsTheMaximumThatSciPyFinds(
      FitFamily family, String kind, double best, String parameters) {
    Observations sample = kind.equals("plain") ? Samples.PLAIN : Samples.mixed();
    LikelihoodModel law = family.mostLikely(sample);

    assertThat(law.lnLikelihood(sample)).isCloseTo(best, within(1e-6));
    String[] expected = parameters.split(" ");
    for (int i = 0; i < expected.length; i++) {
      assertThat(family.readings().get(i).from().applyAsDouble(law))
          .isCloseTo(Double.parseDouble(expected[i]), withinPercentage(1e-3));
    }
    assertThat(family.distribution(law).quantile(1e-4))
        .isCloseTo(law.quantile(1e-4), withinPercentage(1e-4));
  }

  @Test
  void fitsFiveFailuresAmongAHundredSurvivors() {
    double[] values = new double[105];
    boolean[] survived = new boolean[105];
    double[] links = new double[105];
    Arrays.setAll(values, i -> Math.min(i + 1, 6));
    Arrays.fill(survived, 5, 105, true);
    Arrays.fill(links, 1);

    Weibull fitted =
        (Weibull) Fit.of(FitFamily.WEIBULL, Samples.of(values, survived, links), 1).distribution();

    // SciPy's weibull_min.fit of CensoredData
    assertThat(fitted.shape()).isCloseTo(1.215545, withinPercentage(0.001));
    assertThat(fitted.scale()).isCloseTo(71.83224, withinPercentage(0.001));
  }

  @ParameterizedTest
  @EnumSource
  void doesNotDependOnTheUnit(FitFamily family) {
    for (double unit : new double[] {1e-9, 1e12}) {
      double[] scaled = Arrays.stream(Samples.VALUES).map(x -> x * unit).toArray();
      assertThat(family.fit(scaled).median() / unit)
          .isCloseTo(family.fit(Samples.VALUES).median(), withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @EnumSource
  void refusesIdenticalValues(FitFamily family) {
    assertThatThrownBy(() -> family.fit(3.1, 3.1, 3.1, 3.1)).hasMessageContaining("identical");
  }

  @Test
  void aGammaOfNearlyEqualValuesIsTheNormal() {
    Observations tight = Observations.of(1000.0001, 1000.0002, 1000.0004, 1000.0003, 1000.0007);

    assertThat(Fit.of(FitFamily.GAMMA, tight, 1).p05().value())
        .isCloseTo(FitFamily.NORMAL.mostLikely(tight).quantile(0.05), within(1e-8));
  }

  @Test
  void aZeroStopsOnlyTheFamiliesOfPositiveValues() {
    assertThatThrownBy(() -> FitFamily.WEIBULL.fit(0, 1, 2))
        .hasMessageContaining("there is a zero");
    assertThat(FitFamily.NORMAL.fit(0, 1, 2).mean()).isCloseTo(1, within(1e-12));
  }

  @Test
  void saysWhichWayAThresholdRunsOff() {
    assertThatThrownBy(() -> FitFamily.WEIBULL_3.fit(101, 103, 108, 121, 160))
        .hasMessageContaining("nears the smallest value");
    assertThatThrownBy(() -> FitFamily.WEIBULL_3.fit(1, 40, 52, 57, 59, 60, 61, 62))
        .hasMessageContaining("as the threshold falls");
  }

  /** Few values, ties, outliers, tiny and huge spreads, and nearly all of them survivors. */
  @Test
  void anyAwkwardSampleGivesAFitInsideItsIntervalsOrAReason() {
    SplittableRandom random = new SplittableRandom(5);
    int fitted = 0;
    for (int trial = 0; trial < 45; trial++) {
      FitFamily family = FitFamily.values()[trial % FitFamily.values().length];
      Observations sample = awkward(random);
      try {
        LikelihoodModel law = family.mostLikely(sample);
        LikelihoodRegion region = LikelihoodRegion.around(family, law, sample);
        assertThat(law.quantile(0.05))
            .isBetween(
                region.of(other -> other.quantile(0.05)).lower(),
                region.of(other -> other.quantile(0.05)).upper());
        assertThat(AndersonDarling.statistic(law, sample)).isNotNegative();
        fitted++;
      } catch (CannotFitException e) {
        assertThat(e.getMessage()).doesNotContain("converge");
      }
    }
    assertThat(fitted).isGreaterThan(25);
  }

  static Observations awkward(SplittableRandom random) {
    int n = 2 + random.nextInt(12);
    double spread = Math.pow(10, random.nextDouble(-5, 0.5));
    double survivors = random.nextBoolean() ? 0 : random.nextDouble(0.9);
    boolean pooled = random.nextInt(3) == 0;
    double[] values = new double[n];
    boolean[] survived = new boolean[n];
    double[] links = new double[n];
    for (int i = 0; i < n; i++) {
      double z = Math.rint(2 * random.nextGaussian()) / 2 + (random.nextInt(20) == 0 ? 6 : 0);
      values[i] = 30 * Math.exp(spread * z);
      survived[i] = random.nextDouble() < survivors;
      links[i] = pooled && i > 0 ? Math.pow(8, random.nextInt(4)) : 1;
    }
    return Samples.of(values, survived, links);
  }
}
