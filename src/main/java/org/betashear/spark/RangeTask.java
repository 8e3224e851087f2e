package org.betashear.spark;

import java.util.List;
import java.util.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.betashear.reliability.Execution;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.Tally;
import org.betashear.reliability.sampling.MonteCarlo;

/** Counts the failures in some ranges of a run. */
record RangeTask(Broadcast<SamplingRun> run, long seed, List<SampleScheduler.SampleRange> ranges)
    implements Task<List<Tally>> {
  @Override
  public List<Tally> run(Parcel parcel) {
    Execution execution = Cluster.taskExecution();
    Function<SampleScheduler.SampleRange, Tally> counter =
        MonteCarlo.counter(run.value().problem(parcel), seed, execution);
    List<Tally> tallies = ranges.stream().map(counter).toList();
    Cluster.requireWhole(execution);
    return tallies;
  }
}
