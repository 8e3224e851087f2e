package org.betashear.reliability.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Op;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler.SampleRange;
import org.betashear.reliability.Tally;
import org.junit.jupiter.api.Test;

/** Every expected count is that of the same samples, all evaluated. */
class SafeBoxesTest {
  private static final Expr A = Expr.input(0);
  private static final Expr B = Expr.input(1);
  private static final Expr C = Expr.input(2);

  /** Costly enough for skipping to pay, with pf near 1e-3. */
  private static final Expr MARGIN =
      A.times(0.15).exp().times(B.times(0.1).plus(1).sqrt()).minus(C.times(0.2).exp().times(0.45));

  private static Tally skipping(Problem problem) {
    Sieving found = Sieving.checked(problem, 1);
    assertThat(found.skipped()).isTrue();
    assertThat(found.tally().failures()).isPositive();
    return found.tally();
  }

  @Test
  void aSeriesAndAParallelSystemKeepTheirCounts() {
    Expr other = B.times(0.3).exp().minus(0.4);
    skipping(Problem.of(3, MARGIN.min(other)));
    skipping(Problem.of(3, MARGIN.max(other.minus(1))));
  }

  @Test
  void undefinedSamplesAreNeverSkipped() {
    assertThat(skipping(Problem.of(3, MARGIN.plus(B.plus(3).sqrt().times(0.01)))).undefined())
        .isPositive();
  }

  @Test
  void samplesThatBreakTheConditionAreStillCounted() {
    Tally tally = skipping(new Problem(3, MARGIN, List.of(), B.plus(2.5)));
    assertThat(tally.accepted()).isLessThan(tally.samples());
  }

  @Test
  void aTraitSeesTheInputsThatTheMarginDoesNotRead() {
    Tally tally =
        skipping(new Problem(4, MARGIN, List.of(Expr.input(3).lessThan(Expr.ZERO)), null));
    assertThat(tally.traits().get(0)).isStrictlyBetween(0L, tally.failures());
  }

  @Test
  void aNarrowBandOfFailureAmongTheMediansIsNotSteppedOver() {
    skipping(Problem.of(3, MARGIN.min(B.minus(0.1).abs().minus(0.002))));
  }

  @Test
  void whereNothingCanBeProvedAllSamplesAreEvaluated() {
    Expr waves = MARGIN.plus(A.times(40).plus(500).apply(Op.SIN).times(0.01));
    assertThat(Sieving.checked(Problem.of(3, waves), 1).skipped()).isFalse();
    assertThat(Sieving.checked(Problem.of(3, MARGIN.minus(0.7)), 1).skipped()).isFalse();
  }

  @Test
  void aLongRunOnManyThreadsHasTheCountOfItsShortParts() {
    Problem problem = Problem.of(3, MARGIN);
    long part = 1 << 22;
    long failures = 0;
    for (int k = 0; k < 10; k++) {
      FailureCounter counter = new FailureCounter(problem, 5, Kernel.fastest());
      failures +=
          counter.count(new SampleRange(k * part, (k + 1) * part), Execution.serial()).failures();
      assertThat(counter.sieves()).isFalse();
    }
    FailureCounter whole = new FailureCounter(problem, 5, Kernel.fastest());
    whole.expect(10 * part);
    whole.count(new SampleRange(0, 1), Execution.serial());
    assertThat(whole.sieves()).isTrue();
    assertThat(
            MonteCarlo.estimate(problem, new Options(5, 10 * part, null), Execution.of(3))
                .sampling()
                .failures())
        .isEqualTo(failures);
  }
}
