package org.betashear.reliability.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Kernel;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.Tally;
import org.betashear.statistics.Interval;
import org.junit.jupiter.api.Test;

/** Probabilities are from tables of Φ; each check allows five standard errors. */
class MonteCarloTest {
  private static final Expr X = Expr.input(0);
  private static final Expr Y = Expr.input(1);
  private static final Problem BETA_3 = Problem.of(2, X.times(0.6).plus(Y.times(0.8)).plus(3));
  private static final Options TO_TARGET = new Options(1, null, 0.05);

  private static Estimate run(Problem problem, long samples) {
    return MonteCarlo.estimate(problem, new Options(1, samples, null), Execution.of(2));
  }

  private static void assertPf(Estimate estimate, double exact) {
    assertThat(estimate.pf()).isCloseTo(exact, within(5 * exact * estimate.sampling().cov()));
  }

  @Test
  void takesExactlyTheSamplesAskedFor() {
    Estimate estimate = run(BETA_3, 1_000_017);
    assertPf(estimate, 1.349898e-3);
    assertThat(estimate.evaluations()).isEqualTo(1_000_017);
    assertThat(estimate.beta())
        .isBetween(
            estimate.sampling().betaInterval().lower(), estimate.sampling().betaInterval().upper());
    assertThat(estimate.sampling().trace())
        .hasSizeBetween(20, 200)
        .last()
        .isEqualTo(
            new Estimate.TracePoint(1_000_017, estimate.pf(), estimate.sampling().pfInterval()));
    assertThat(estimate.warnings()).isEmpty();
  }

  @Test
  void stopsSoonAfterItsTargetAndAtTheSameSampleOnAnyThreads() {
    Estimate serial =
        MonteCarlo.estimate(BETA_3, TO_TARGET, Execution.serial().withKernel(Kernel.scalar()));
    assertThat(serial.sampling().cov()).isBetween(0.047, 0.05);
    assertThat(MonteCarlo.estimate(BETA_3, TO_TARGET, Execution.of(7))).isEqualTo(serial);
  }

  @Test
  void warnsWhenTheSamplesRunOutBeforeTheTarget() {
    Estimate estimate =
        MonteCarlo.estimate(BETA_3, new Options(1, 50_000L, 0.01), Execution.serial());
    assertThat(estimate.evaluations()).isEqualTo(50_000);
    assertThat(estimate.warnings())
        .singleElement()
        .returns(Warning.Key.TARGET_COV_MISSED, Warning::key)
        .asString()
        .contains("target of 0.01");
  }

  @Test
  void noFailureGivesABound() {
    Estimate estimate = run(Problem.of(0, Expr.ONE), 10_000);
    assertThat(estimate.pf()).isNaN();
    assertThat(estimate.beta()).isNaN();
    assertThat(estimate.sampling().pfInterval().lower()).isZero();
    assertThat(estimate.sampling().pfInterval().upper())
        .isCloseTo(1 - Math.pow(0.025, 1e-4), withinPercentage(1e-7));
    assertThat(estimate.warnings())
        .singleElement()
        .returns(Warning.Key.NO_FAILURE_SEEN, Warning::key)
        .asString()
        .contains("3.69e-4");
  }

  @Test
  void aMarginOfZeroAlwaysFails() {
    Estimate estimate =
        MonteCarlo.estimate(
            Problem.of(0, Expr.ZERO), new Options(1, null, null), Execution.serial());
    assertThat(estimate.pf()).isEqualTo(1);
    assertThat(estimate.beta()).isEqualTo(Double.NEGATIVE_INFINITY);
    assertThat(estimate.warnings()).singleElement().returns(Warning.Key.ALL_FAILED, Warning::key);
  }

  @Test
  void undefinedSamplesFailAndTraitsShareTheFailures() {
    // Undefined below −1 and failing below 0; the second trait has an input of its own.
    Expr margin = X.plus(1).sqrt().minus(1);
    List<Expr> traits =
        List.of(X.lessThan(Expr.of(-1)), Y.lessThan(Expr.ZERO), Expr.UNDEFINED, Expr.ONE);
    Estimate estimate = run(new Problem(2, margin, traits, null), 200_000);
    Estimate.Sampling sampling = estimate.sampling();
    assertPf(estimate, 0.5);
    assertThat(sampling.undefined() / 2e5).isCloseTo(0.158655, within(0.0041));
    assertThat(sampling.traitShares().get(0))
        .isEqualTo((double) sampling.undefined() / sampling.failures());
    assertThat(sampling.traitShares().get(1)).isCloseTo(0.5, within(0.008));
    assertThat(sampling.traitShares().subList(2, 4)).containsExactly(0.0, 1.0);
  }

  @Test
  void aConditionMakesPfARatioOfCounts() {
    assertPf(run(new Problem(1, X.minus(1), List.of(), X), 200_000), 0.682689);
    assertPf(run(new Problem(1, X.minus(1), List.of(), X.sqrt()), 200_000), 0.682689);
    assertThatThrownBy(() -> run(new Problem(1, X, List.of(), X.minus(20)), 1000))
        .isInstanceOf(NoAnswerException.class);
  }

  @Test
  void intervalsAreClopperAndPearsonsBeyondTheRangeOfAnInt() {
    // scipy.stats.binomtest(7, 20).proportion_ci(), and chi2.ppf(0.025, 20) / 2 and chi2.ppf(0.975,
    // 22) / 2.
    Interval small = BinomialEstimate.clopperPearson(7, 20);
    assertThat(new double[] {small.lower(), small.upper()})
        .containsExactly(new double[] {0.1539092, 0.5921885}, within(1e-7));
    Interval huge = BinomialEstimate.clopperPearson(10, 100_000_000_000_000L);
    assertThat(new double[] {huge.lower() * 1e14, huge.upper() * 1e14})
        .containsExactly(new double[] {4.795389, 18.390356}, within(1e-6));
  }

  /** Keeps each state, as a checkpoint would. */
  private record Keeping(List<State> states) implements SampleScheduler {
    @Override
    public Optional<State> resume(Problem problem, Options options) {
      return states.stream().reduce((first, second) -> second);
    }

    @Override
    public void completed(Problem problem, Options options, State state) {
      states.add(state);
    }

    @Override
    public int rangesPerRound(Execution execution) {
      return 3;
    }
  }

  @Test
  void aRunStoppedAtAnyMomentIsPartialAndResumesToTheUnbrokenResult() {
    Estimate unbroken = MonteCarlo.estimate(BETA_3, TO_TARGET, Execution.serial());
    for (int columns : new int[] {0, 1, 20, 87}) {
      Execution keeping = Execution.of(2).withRounds(new Keeping(new ArrayList<>()));
      AtomicInteger asked = new AtomicInteger();
      Estimate partial =
          MonteCarlo.estimate(
              BETA_3, TO_TARGET, keeping.withStop(() -> asked.incrementAndGet() > columns));
      assertThat(partial.evaluations()).isBetween(1L, unbroken.evaluations() - 1);
      assertThat(partial.warnings()).anyMatch(warning -> warning.key() == Warning.Key.STOPPED);
      assertThat(MonteCarlo.estimate(BETA_3, TO_TARGET, keeping)).isEqualTo(unbroken);
      assertThat(MonteCarlo.estimate(BETA_3, TO_TARGET, keeping))
          .as("resumed when already finished")
          .isEqualTo(unbroken);
    }
  }

  @Test
  void rangesCountedElsewhereAddUpToTheRun() {
    Tally first =
        new FailureCounter(BETA_3, 1, Kernel.fastest())
            .count(new SampleScheduler.SampleRange(0, 40_960), Execution.serial());
    Tally rest =
        new FailureCounter(BETA_3, 1, Kernel.fastest())
            .count(new SampleScheduler.SampleRange(40_960, 100_001), Execution.serial());
    assertThat(first.plus(rest).failures()).isEqualTo(run(BETA_3, 100_001).sampling().failures());
  }

  @Test
  void progressEndsAtItsTotal() {
    List<List<Long>> heard = new ArrayList<>();
    Estimate estimate =
        MonteCarlo.estimate(
            BETA_3,
            TO_TARGET,
            Execution.serial().withProgress((done, total) -> heard.add(List.of(done, total))));
    assertThat(heard).hasSizeGreaterThan(10).allMatch(pair -> pair.get(0) <= pair.get(1));
    assertThat(heard.get(heard.size() - 1)).containsOnly(estimate.evaluations());
  }
}
