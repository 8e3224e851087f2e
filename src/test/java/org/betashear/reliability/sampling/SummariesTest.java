package org.betashear.reliability.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.Summary;
import org.junit.jupiter.api.Test;

class SummariesTest {
  private static final Expr X = Expr.input(0);

  @Test
  void agreesWithCommonsMathOnAwkwardColumns() {
    List<DoubleUnaryOperator> shapes =
        List.of(
            u -> u,
            u -> 1e9 + u,
            u -> Math.tan(Math.PI * u),
            u -> Math.floor(3 * u),
            u -> u < 0.003 ? u : 7,
            u -> Math.exp(40 * u),
            u -> u < 0.6 ? Double.NaN : u,
            u -> u < 0.01 ? Double.NEGATIVE_INFINITY : u);
    for (DoubleUnaryOperator shape : shapes) {
      for (int count : new int[] {1, 2, 3, 21, 1000, 30_001}) {
        double[] all = new SplittableRandom(count).doubles(count).map(shape).toArray();
        all[0] = shape.applyAsDouble(0.9);
        double[] finite = Arrays.stream(all).filter(Double::isFinite).toArray();
        DescriptiveStatistics peer = new DescriptiveStatistics(finite);
        peer.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
        Summary summary = Summaries.of(all);
        assertThat(summary.undefined()).isEqualTo(count - finite.length);
        double[] actual = {
          summary.mean(), summary.sd(), summary.p05(), summary.p50(), summary.p95()
        };
        double[] expected = {
          peer.getMean(),
          peer.getStandardDeviation(),
          peer.getPercentile(5),
          peer.getPercentile(50),
          peer.getPercentile(95)
        };
        for (int i = 0; i < actual.length; i++) {
          assertThat(actual[i]).isCloseTo(expected[i], within(1e-11 * Math.abs(expected[i])));
        }
      }
    }
  }

  @Test
  void barsHoldTheirShareOfTheValues() {
    double[] values = new SplittableRandom(1).doubles(50_000).map(u -> -Math.log(u)).toArray();
    Summary.Histogram histogram = Summaries.of(values).histogram();
    double width = (histogram.upper() - histogram.lower()) / histogram.shares().size();
    assertThat(histogram.lower()).isCloseTo(0, within(0.01));
    for (int bar = 0; bar < histogram.shares().size(); bar++) {
      double left = histogram.lower() + bar * width;
      assertThat(histogram.shares().get(bar))
          .isEqualTo(
              Arrays.stream(values).filter(x -> x >= left && x < left + width).count() / 5e4);
    }
  }

  @Test
  void aConstantHasNoBarsAndNothingDefinedHasNoFigures() {
    List<Summary> summaries =
        Summaries.sample(List.of(Expr.of(0.1), Expr.UNDEFINED), 0, 1, 5000, Execution.serial());
    assertThat(summaries.get(0))
        .isEqualTo(
            new Summary(
                5000, 0, 0.1, 0, 0.1, 0.1, 0.1, new Summary.Histogram(0.1, 0.1, List.of()), null));
    assertThat(summaries.get(1).undefined()).isEqualTo(5000);
    assertThat(summaries.get(1).mean()).isNaN();
  }

  @Test
  void usesMonteCarlosOwnSamples() {
    Expr margin = X.plus(Expr.input(3));
    Summary fails =
        Summaries.sample(List.of(margin.atMost(Expr.ZERO)), 4, 9, 150_001, Execution.of(2)).get(0);
    Estimate estimate =
        MonteCarlo.estimate(
            Problem.of(4, margin), new Options(9, 150_001L, null), Execution.serial());
    assertThat(fails.mean()).isCloseTo(estimate.pf(), within(1e-15));
  }

  @Test
  void manyOutputsAreTheSameOnAnyThreadsAndAlone() {
    List<Expr> outputs = IntStream.range(0, 70).mapToObj(i -> X.plus(Expr.input(i))).toList();
    List<Summary> together = Summaries.sample(outputs, 70, 1, 5000, Execution.of(3));
    assertThat(together)
        .hasSize(70)
        .endsWith(
            Summaries.sample(outputs.subList(69, 70), 70, 1, 5000, Execution.serial()).get(0));
  }

  @Test
  void takesNoMoreThanItsLimit() {
    assertThat(Summaries.sample(List.of(X), 1, 1, Long.MAX_VALUE, Execution.of(2)).get(0).samples())
        .isEqualTo(1 << 20);
  }

  /** Φ⁻¹(1e-4) is −3.719. Nineteen intervals of twenty should hold it. */
  @Test
  void theIntervalOfTheLowFractileHoldsTheTruth() {
    List<Summary.LowFractile> tails =
        LongStream.range(0, 100)
            .mapToObj(
                seed ->
                    Summaries.sample(List.of(X), 1, seed, 200_000, Execution.serial())
                        .get(0)
                        .tail())
            .toList();
    assertThat(
            tails.stream()
                .filter(tail -> tail.lower() < -3.719016 && -3.719016 < tail.upper())
                .count())
        .isGreaterThanOrEqualTo(88);
    assertThat(tails.stream().mapToDouble(Summary.LowFractile::value).average().orElseThrow())
        .isCloseTo(-3.719, within(0.03));
    assertThat(tails).allMatch(tail -> tail.upper() - tail.lower() < 0.5);
  }

  @Test
  void fewOrUndefinedSamplesGiveNoLowFractile() {
    assertThat(Summaries.sample(List.of(X), 1, 1, 99_000, Execution.serial()).get(0).soundTail())
        .isEmpty();
    assertThat(
            Summaries.sample(List.of(X.plus(3).sqrt()), 1, 1, 200_000, Execution.serial())
                .get(0)
                .soundTail())
        .isEmpty();
  }
}
