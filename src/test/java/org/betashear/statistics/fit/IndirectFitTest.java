package org.betashear.statistics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Samples are drawn from a Weibull of shape 8 and scale 1, whose closed form is the truth. */
class IndirectFitTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double STEP = 0.08;
  private static final double PROOF = 0.8;

  private final SplittableRandom random = new SplittableRandom(5);

  enum Recording {
    CLASSES,
    BELOW_THE_GAUGE,
    PROOF_LOADED,
    PROOF_LOADED_CLASSES_OF_TWO_SIZES
  }

  private Observations draw(Recording recording, int n) {
    boolean sized = recording == Recording.PROOF_LOADED_CLASSES_OF_TWO_SIZES;
    boolean proved = sized || recording == Recording.PROOF_LOADED;
    double[] lowers = new double[n];
    double[] uppers = new double[n];
    double[] links = new double[n];
    for (int i = 0; i < n; i++) {
      links[i] = sized && i % 2 == 1 ? 3 : 1;
      double risk = (proved ? Math.pow(PROOF, 8) : 0) + random.nextExponential() / links[i];
      double strength = Math.pow(risk, 1 / 8.0);
      lowers[i] = strength;
      uppers[i] = strength;
      if (sized || recording == Recording.CLASSES) {
        double steps = Math.floor((strength - PROOF) / STEP);
        lowers[i] = PROOF + steps * STEP;
        uppers[i] = PROOF + (steps + 1) * STEP;
      } else if (recording == Recording.BELOW_THE_GAUGE && strength < 0.85) {
        lowers[i] = -NEVER;
        uppers[i] = 0.85;
      }
    }
    return Observations.between(lowers, uppers, links, proved ? PROOF : -NEVER);
  }

  @ParameterizedTest
  @EnumSource
  void intervalsCoverTheTrueFractile(Recording recording) {
    double p05 = Math.pow(-Math.log(0.95), 1 / 8.0);
    long missed =
        IntStream.range(0, 100)
            .mapToObj(i -> draw(recording, 60))
            .map(
                s -> LikelihoodRegion.around(FitFamily.WEIBULL, FitFamily.WEIBULL.mostLikely(s), s))
            .map(region -> region.of(law -> law.quantile(0.05)))
            .filter(interval -> p05 < interval.lower() || interval.upper() < p05)
            .count();

    assertThat(missed).isLessThan(15);
  }

  @ParameterizedTest
  @EnumSource
  void pIsUniformUnderTheTrueLaw(Recording recording) {
    double[] p =
        IntStream.range(0, 12)
            .mapToDouble(
                seed -> {
                  Observations sample = draw(recording, 60);
                  LikelihoodModel law = FitFamily.WEIBULL.mostLikely(sample);
                  return AndersonDarling.of(FitFamily.WEIBULL, law, sample, seed).p();
                })
            .toArray();

    assertThat(Arrays.stream(p).average().orElseThrow()).isBetween(0.2, 0.8);
    assertThat(DoubleStream.of(p).filter(value -> value < 0.05).count()).isLessThan(5);
  }

  @ParameterizedTest
  @EnumSource
  void plotPointsLieOnTheTrueLine(Recording recording) {
    ProbabilityPlot plot = Fit.of(FitFamily.WEIBULL, draw(recording, 5000), 1).plot();

    assertThat(plot.points())
        .hasSizeGreaterThan(4)
        .allSatisfy(
            point ->
                assertThat(point.probability())
                    .isCloseTo(-Math.expm1(-Math.pow(point.value(), 8)), within(0.04)));
  }
}
