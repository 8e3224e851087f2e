package org.betashear.reliability.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import org.betashear.kernel.Kernel;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler.SampleRange;
import org.betashear.reliability.Tally;

/** Sets a count that may skip samples beside one that evaluates them all. */
public record Sieving(boolean skipped, Tally tally) {
  /** It starts past the first block, and ends inside a column. */
  private static final SampleRange RANGE =
      new SampleRange(PlainSamples.BLOCK, 25 * PlainSamples.BLOCK + 777);

  public static Sieving checked(Problem problem, long seed) {
    FailureCounter plain = new FailureCounter(problem, seed, Kernel.scalar());
    Tally expected = plain.count(RANGE, Execution.serial());
    assertThat(plain.sieves()).isFalse();

    FailureCounter sieved = new FailureCounter(problem, seed, Kernel.scalar());
    sieved.expect(1_000_000_000);
    assertThat(sieved.count(RANGE, Execution.serial())).isEqualTo(expected);
    return new Sieving(sieved.sieves(), expected);
  }
}
