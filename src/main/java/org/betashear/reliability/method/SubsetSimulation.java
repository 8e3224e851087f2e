package org.betashear.reliability.method;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.kernel.Program;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.rare.FailureEvent;
import org.betashear.reliability.rare.SubsetRun;
import org.betashear.reliability.sampling.Batch;
import org.betashear.reliability.sampling.Batches;
import org.betashear.units.Numbers;

/**
 * Subset simulation. The samples of a level are split among independent runs, which keeps memory
 * bounded, fills the threads, and lets the runs check each other's variance.
 */
final class SubsetSimulation implements Method {
  static final String ID = "subset";

  private static final int LEAST_RUNS = 8;

  @Override
  public String id() {
    return ID;
  }

  @Override
  public Nature nature() {
    return Nature.STEERED;
  }

  @Override
  public Estimate estimate(Problem problem, Options options, Execution execution) {
    return ConditionalEstimate.steered(
        problem,
        options,
        execution,
        (joint, limits) -> {
          FailureEvent event = new FailureEvent(joint);
          Estimate estimate = run(event, event.compileScore(), limits, options.seed(), execution);
          if (Double.isNaN(estimate.pf()) && !execution.stopped()) {
            throw new NoAnswerException(
                "Subset simulation stalled: its levels stopped falling, or reached their limit of "
                    + SubsetRun.MAX_LEVELS
                    + ", before any sample failed. Failure may be impossible or lie beyond a plateau, or samples may be too few."
                    + " Use method auto, which searches in other ways too and else gives a bound.");
          }
          return estimate.warning(missed(event, estimate));
        });
  }

  private static List<Warning> missed(FailureEvent event, Estimate estimate) {
    Estimate.Sampling sampling = estimate.sampling();
    return sampling != null
            && sampling.undefined() == 0
            && estimate.pf() > 0
            && event.isUndefinedAt(
                ReliabilityIndex.beta(FailureEvent.NOTABLE_SHARE * estimate.pf()))
        ? List.of(
            Warning.Key.UNDEFINED_SAMPLES.of(
                "The limit state is undefined in a region that subset simulation never reached, so pf may be too low. Use method auto."))
        : List.of();
  }

  /** The samples in one run's level: fewer where they have many inputs. */
  static int runSize(FailureEvent event) {
    return Math.max(2048, Math.min(8192, (1 << 20) / Math.max(1, event.dimension())));
  }

  /** Its pf is NaN if every run stalled. */
  static Estimate run(
      FailureEvent event, Program score, StoppingRule limits, long seed, Execution execution) {
    int size = runSize(event);
    if (limits.hasSamples()) {
      long runs = (limits.samples() - 1) / size + 1;
      size = (int) ((limits.samples() - 1) / runs + 1);
    }
    AtomicInteger levels = new AtomicInteger();
    AtomicInteger stalled = new AtomicInteger();
    Batches batches =
        new Batches(new Batches.Plan(size, LEAST_RUNS, 1, false), limits, event.traits())
            .run(
                (index, samples) -> {
                  SubsetRun run =
                      new SubsetRun(
                          event, score, samples, StreamPurpose.SUBSET.of(seed, index), execution);
                  Batch batch = run.run();
                  levels.accumulateAndGet(run.levels(), Math::max);
                  stalled.addAndGet(batch.failures() == 0 && batch.evaluations() > 0 ? 1 : 0);
                  return batch;
                },
                true,
                execution);
    String lost = " (" + Numbers.count(stalled.get()) + " stalled, and count as 0)";
    String done =
        "Subset simulation took up to %s of %s, in %s"
            .formatted(
                Numbers.count(levels.get(), "level"),
                Numbers.count(batches.samples(), "sample"),
                Numbers.count(batches.batches(), "independent run"));
    return batches.estimate(ID, stalled.get() == 0 ? done : done + lost);
  }
}
