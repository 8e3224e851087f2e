package org.betashear.reliability.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.KnownProblem;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every method must do. Probabilities are closed forms, allowed five standard errors. */
class MethodsTest {
  private static final Options SOME = new Options(7, 100_001L, null);
  private static final Expr X = Expr.input(0);
  private static final Expr Y = Expr.input(1);

  static List<String> all() {
    return Methods.ids();
  }

  static Stream<String> sampling() {
    return all().stream().filter(id -> Methods.of(id).nature().isSampled());
  }

  private static Estimate run(String id, Problem problem, Options options) {
    return Methods.of(id).estimate(problem, options, Execution.serial());
  }

  private static void assertNear(Estimate estimate, double pf) {
    assertThat(estimate.pf()).isCloseTo(pf, withinPercentage(500 * estimate.cov()));
    assertThat(estimate.cov()).isLessThan(0.15);
  }

  @ParameterizedTest
  @MethodSource("all")
  void isTheSameOnAnyNumberOfThreads(String id) {
    Method method = Methods.of(id);
    Problem problem = KnownProblem.named(id.equals("auto") ? "RP110" : "RP75").problem();
    Options options = new Options(3, null, 0.03);
    assertThat(method.id()).isEqualTo(id);
    assertThat(method.estimate(problem, options, Execution.of(3)))
        .isEqualTo(method.estimate(problem, options, Execution.serial()));
  }

  @ParameterizedTest
  @MethodSource("all")
  void takesAConstantMargin(String id) {
    assertThat(run(id, Problem.of(2, Expr.of(-1)), SOME).pf()).isEqualTo(1);
    Estimate safe = run(id, Problem.of(0, Expr.ONE), SOME);
    assertThat(safe.pf() > 0).isFalse();
    assertThat(safe.warnings()).isNotEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "form", "sorm", "importance"})
  void givesUnusedInputsNoWeight(String id) {
    Estimate estimate = run(id, Problem.of(4, Expr.input(2).plus(4)), new Options(1, null, null));
    assertThat(estimate.designPoints().get(0).alpha()).containsExactly(0.0, 0.0, 1.0, 0.0);
    assertThat(estimate.beta()).isCloseTo(4, within(0.02));
  }

  @ParameterizedTest
  @MethodSource("sampling")
  void countsUndefinedSamplesAsFailuresAndSharesOutTraits(String id) {
    Expr margin = X.plus(3).sqrt();
    Estimate estimate =
        run(
            id,
            new Problem(2, margin, List.of(Y.lessThan(Expr.ZERO), Expr.ZERO), null),
            new Options(7, 400_000L, null));
    assertNear(estimate, ReliabilityIndex.pf(3));
    Estimate.Sampling sampling = estimate.sampling();
    assertThat(sampling.undefined()).isEqualTo(sampling.failures());
    assertThat(sampling.traitShares().get(0)).isCloseTo(0.5, within(0.11));
    assertThat(sampling.traitShares().get(1)).isZero();
    assertThat(sampling.trace())
        .hasSizeBetween(2, 200)
        .last()
        .extracting(Estimate.TracePoint::pf)
        .isEqualTo(estimate.pf());
  }

  @ParameterizedTest
  @MethodSource("sampling")
  void conditionsOnWhatIsGiven(String id) {
    Estimate estimate = run(id, KnownProblem.of("2 normal 0 1", "2.5 - x1", "x1 > 1"), SOME);
    assertNear(estimate, ReliabilityIndex.pf(2.5) / ReliabilityIndex.pf(1));
  }

  @ParameterizedTest
  @CsvSource({
    "importance, sliver",
    "importance, unlikely condition",
    "importance, RP111",
    "importance, yes or no",
    "subset, sliver",
    "subset, unlikely condition",
    "subset, beta 7",
    "subset, 'series, unlike scales'"
  })
  void reachesSmallProbabilities(String id, String name) {
    KnownProblem known = KnownProblem.named(name);
    assertNear(run(id, known.problem(), new Options(1, null, 0.08)), known.pf());
  }

  /** At a true coverage of 95 %, fewer than 33 of 40 happens once in 1,400 times. */
  @ParameterizedTest
  @CsvSource({"importance, RP22", "subset, RP22", "latin-hypercube, R-S", "quasi-monte-carlo, R-S"})
  void intervalsHoldTheTrueValue(String id, String name) {
    KnownProblem known = KnownProblem.named(name);
    Problem problem = known.problem();
    assertThat(
            LongStream.range(0, 40)
                .mapToObj(
                    seed ->
                        run(id, problem, new Options(seed, 4096L, null)).sampling().pfInterval()))
        .filteredOn(interval -> interval.lower() <= known.pf() && known.pf() <= interval.upper())
        .hasSizeGreaterThanOrEqualTo(33);
  }

  @ParameterizedTest
  @MethodSource("sampling")
  void reportsProgressAndStops(String id) {
    AtomicLong done = new AtomicLong();
    Execution execution =
        Execution.serial()
            .withProgress((now, total) -> done.set(now))
            .withStop(() -> done.get() > 50_000);
    Estimate estimate =
        Methods.of(id)
            .estimate(Problem.of(1, X.plus(2)), new Options(1, 1_000_000_000L, null), execution);
    assertThat(estimate.evaluations()).isLessThan(1_000_000);
    assertThat(estimate.warnings()).anyMatch(warning -> warning.key() == Warning.Key.STOPPED);
    assertNear(estimate, ReliabilityIndex.pf(2));
  }

  @ParameterizedTest
  @MethodSource("sampling")
  void endsAtOnceIfAlreadyStopped(String id) {
    Estimate estimate =
        Methods.of(id)
            .estimate(
                Problem.of(2, X.plus(Y).plus(9)),
                new Options(1, null, null),
                Execution.serial().withStop(() -> true));
    assertThat(estimate.warnings()).anyMatch(warning -> warning.key() == Warning.Key.STOPPED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"latin-hypercube", "quasi-monte-carlo"})
  void evenPointsBeatChance(String id) {
    Summary sum =
        Methods.summarise(Methods.of(id), List.of(X.plus(Y)), 2, 1, 65_536, Execution.of(2)).get(0);
    // Plain samples would leave a standard error of 0.0055.
    assertThat(sum.mean()).isCloseTo(0, within(0.001));
    assertThat(sum.sd()).isCloseTo(Math.sqrt(2), withinPercentage(1));
    assertThat(run(id, Problem.of(1, X.plus(2)), SOME).evaluations()).isEqualTo(100_001);
    assertThat(run(id, Problem.of(1, X.plus(2)), SOME).cov()).isLessThan(0.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"subset", "importance", "form", "sorm"})
  void hasNoAnswerWhenFailureIsImpossible(String id) {
    assertThatThrownBy(
            () -> run(id, KnownProblem.ofNormals(1, "1 + x1^2"), new Options(1, 1000L, null)))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("method auto");
  }

  @Test
  void anUndefinedRegionBeyondTheDesignPointIsNotMissedInSilence() {
    Problem problem = KnownProblem.ofNormals(2, "6 - x1 + 0*sqrt(6.1 + x2)");
    assertNear(run("importance", problem, SOME), ReliabilityIndex.pf(6) + ReliabilityIndex.pf(6.1));
    assertThat(run("subset", problem, new Options(1, 5000L, null)).warnings())
        .anyMatch(warning -> warning.key() == Warning.Key.UNDEFINED_SAMPLES);
  }

  @Test
  void subsetStepsOffAPlateau() {
    assertNear(
        run("subset", KnownProblem.ofNormals(1, "exp(min(1, 3.5 - x1)) - 1"), SOME),
        ReliabilityIndex.pf(3.5));
  }

  @Test
  void samplingAboutGivenCentresSharesItsErrorBetweenLikeProblems() {
    double[] errors = new double[2];
    for (int k = 0; k < 2; k++) {
      double beta = 4 + 0.1 * k;
      Estimate estimate =
          ImportanceSampling.about(
              Problem.of(2, Y.plus(beta)),
              List.of(new double[] {0, -beta}),
              4000,
              5,
              Execution.serial());
      assertNear(estimate, ReliabilityIndex.pf(beta));
      assertThat(estimate.evaluations()).isEqualTo(4000);
      errors[k] = estimate.pf() / ReliabilityIndex.pf(beta);
    }
    assertThat(errors[1]).isCloseTo(errors[0], within(0.002));
  }
}
