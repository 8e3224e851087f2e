package org.betashear.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.Tally;
import org.betashear.study.execution.Pass;
import org.jspecify.annotations.Nullable;

/** Has the cluster count the plain samples of one situation, which the driver works through. */
final class SparkScheduler implements SampleScheduler {
  private static final int TASKS_PER_CORE = 4;
  private static final int MOST_RANGES_PER_TASK = 1024;

  /** Long enough to hide Spark's cost of a task, and short enough to lose little to a kill. */
  private static final double ROUND_SECONDS = 8;

  private final Cluster cluster;
  private final Pass<?> pass;
  private final int index;

  /** The state of each run so far. The last is that of the current one. */
  private final List<State> states = new ArrayList<>();

  private @Nullable Broadcast<SamplingRun> current;
  private int rangesPerTask = 16;

  SparkScheduler(Cluster cluster, Pass<?> pass, int index) {
    this.cluster = cluster;
    this.pass = pass;
    this.index = index;
  }

  @Override
  public Optional<State> resume(Problem problem, Options options) {
    current = null;
    states.add(new State(Tally.empty(problem.traits().size()), List.of()));
    return Optional.empty();
  }

  @Override
  public void completed(Problem problem, Options options, State state) {
    states.set(states.size() - 1, state);
  }

  @Override
  public int rangesPerRound(Execution execution) {
    return rangesPerTask * TASKS_PER_CORE * cluster.cores();
  }

  @Override
  public List<Tally> count(
      Problem problem,
      Options options,
      List<SampleRange> ranges,
      Function<SampleRange, Tally> local,
      Execution execution) {
    if (current == null) {
      current = cluster.share(new SamplingRun(pass, index, states.subList(0, states.size() - 1)));
    }
    int size = 1 + (ranges.size() - 1) / (TASKS_PER_CORE * cluster.cores());
    List<RangeTask> tasks = new ArrayList<>();
    for (List<SampleRange> part : Cluster.split(ranges, size)) {
      tasks.add(new RangeTask(current, options.seed(), part));
    }
    List<@Nullable Tally> counted = new ArrayList<>(Collections.nCopies(ranges.size(), null));
    AtomicLong done = new AtomicLong(ranges.get(0).from());
    long total = options.samples() == null ? StoppingRule.CAP : options.samples();
    long start = System.nanoTime();
    cluster.run(
        tasks,
        execution,
        (tallies, task) -> {
          for (int i = 0; i < tallies.size(); i++) {
            counted.set(task * size + i, tallies.get(i));
            execution.progress(done.addAndGet(tallies.get(i).samples()), total);
          }
        });
    double fitting = size * ROUND_SECONDS / ((System.nanoTime() - start) / 1e9);
    rangesPerTask = (int) Math.max(1, Math.min(MOST_RANGES_PER_TASK, fitting));
    // A range is missing only after a stop, when the local counter returns at once.
    return execution.map(
        ranges.size(),
        i -> Optional.ofNullable(counted.get(i)).orElseGet(() -> local.apply(ranges.get(i))));
  }
}
