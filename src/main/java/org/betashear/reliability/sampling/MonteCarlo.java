package org.betashear.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler.SampleRange;
import org.betashear.reliability.SampleScheduler.State;
import org.betashear.reliability.SampleScheduler.StoppingCheck;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.Tally;

/**
 * Plain sampling. The stopping rule looks at the count only at fixed numbers of samples, about 3 %
 * apart, so a run ends at the same sample however its work is shared out.
 *
 * <p>{@link Batches} drives every other sampling. This one is apart because its state is a few
 * whole numbers that add up exactly in any grouping, which checkpoints store and clusters share,
 * and because a count has an exact interval. A batch has weights, and only its scatter to go by.
 */
public final class MonteCarlo {
  public static final String ID = "monte-carlo";

  private static final long LONGEST_RANGE = 1 << 18;
  private static final long ENOUGH_TO_FORECAST = 30;

  private final Problem problem;
  private final Options options;
  private final Execution execution;
  private final long limit;

  /** NaN, which no CoV meets, if only the number of samples ends the run. */
  private final double targetCov;

  private final List<StoppingCheck> looks = new ArrayList<>();
  private Tally tally;
  private long nextLook;
  private boolean targetMet;

  private MonteCarlo(Problem problem, Options options, Execution execution) {
    this.problem = problem;
    this.options = options;
    this.execution = execution;
    Long samples = options.samples();
    Double cov = options.targetCov();
    limit = samples == null ? StoppingRule.CAP : samples;
    targetCov = cov != null ? cov : samples == null ? Options.DEFAULT_COV : Double.NaN;
    if (limit < 1) {
      throw new IllegalArgumentException("samples must be at least 1, not " + limit);
    }
    State start =
        execution
            .rounds()
            .resume(problem, options)
            .orElse(new State(Tally.empty(problem.traits().size()), List.of()));
    tally = start.tally();
    looks.addAll(start.looks());
    long lastLook = looks.isEmpty() ? 0 : looks.get(looks.size() - 1).samples();
    nextLook = lookAfter(lastLook);
    targetMet = lastLook == tally.samples() && tally.cov() <= targetCov;
  }

  public static Estimate estimate(Problem problem, Options options, Execution execution) {
    return new MonteCarlo(problem, options, execution).run();
  }

  private Estimate run() {
    FailureCounter counter = new FailureCounter(problem, options.seed(), execution.kernel());
    boolean whole = true;
    while (whole && !isFinished()) {
      whole = runRound(counter);
    }
    execution.progress(tally.samples(), whole ? tally.samples() : expectedSamples());
    BinomialEstimate.Ending ending =
        !whole
            ? BinomialEstimate.Ending.STOPPED
            : targetMet
                ? BinomialEstimate.Ending.TARGET
                : Double.isNaN(targetCov)
                    ? BinomialEstimate.Ending.SAMPLES
                    : BinomialEstimate.Ending.CAP;
    return BinomialEstimate.of(tally, looks, ending, targetCov);
  }

  private boolean isFinished() {
    return targetMet || tally.samples() >= limit;
  }

  /** Returns false if the round was cut short. */
  private boolean runRound(FailureCounter counter) {
    List<SampleRange> ranges = plan();
    long total = expectedSamples();
    if (Double.isNaN(targetCov) || tally.failures() >= ENOUGH_TO_FORECAST) {
      counter.expect(total - tally.samples());
    }
    AtomicLong done = new AtomicLong(tally.samples());
    Function<SampleRange, Tally> reporting =
        range -> {
          Tally counted = counter.count(range, execution);
          long now = done.addAndGet(counted.samples());
          execution.progress(now, Math.max(now, total));
          return counted;
        };
    List<Tally> tallies = execution.rounds().count(problem, options, ranges, reporting, execution);
    int added = 0;
    while (added < ranges.size()
        && !targetMet
        && tally.samples() + tallies.get(added).samples() == ranges.get(added).to()) {
      add(tallies.get(added++));
    }
    execution.rounds().completed(problem, options, new State(tally, List.copyOf(looks)));
    if (targetMet || added == ranges.size()) {
      return true;
    }
    // These samples count in a partial answer, but a resumed run draws them again.
    for (Tally part : tallies.subList(added, tallies.size())) {
      tally = tally.plus(part);
    }
    return false;
  }

  private void add(Tally range) {
    tally = tally.plus(range);
    if (tally.samples() == nextLook) {
      looks.add(new StoppingCheck(tally.samples(), tally.accepted(), tally.failures()));
      targetMet = tally.cov() <= targetCov;
      nextLook = lookAfter(nextLook);
    }
  }

  /** The next ranges: up to where the run is expected to end, and none across a look. */
  private List<SampleRange> plan() {
    long from = tally.samples();
    long end = Double.isNaN(targetCov) ? limit : Math.min(expectedSamples(), 4 * from);
    int most = execution.rounds().rangesPerRound(execution);
    List<SampleRange> ranges = new ArrayList<>();
    long look = nextLook;
    do {
      long to = Math.min(look, from + LONGEST_RANGE);
      ranges.add(new SampleRange(from, to));
      from = to;
      look = to == look ? lookAfter(look) : look;
    } while (from < limit
        && ranges.size() < most
        && (from < end || ranges.size() < execution.threads()));
    return ranges;
  }

  private long lookAfter(long samples) {
    long blocks = Math.max(1, samples / PlainSamples.BLOCK / 32);
    return samples + Math.min(limit - samples, blocks * PlainSamples.BLOCK);
  }

  private long expectedSamples() {
    double shortfall = tally.cov() / targetCov;
    return Double.isNaN(shortfall)
        ? limit
        : Math.min(limit, (long) (tally.samples() * Math.max(1, shortfall * shortfall)));
  }
}
