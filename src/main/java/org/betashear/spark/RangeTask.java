package org.betashear.spark;

import java.util.List;
import org.apache.spark.broadcast.Broadcast;
import org.betashear.reliability.Execution;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.Tally;
import org.betashear.reliability.sampling.FailureCounter;

/** Counts the failures in some ranges of a run. */
record RangeTask(Broadcast<SamplingRun> run, long seed, List<SampleScheduler.SampleRange> ranges)
    implements Task<List<Tally>> {
  @Override
  public List<Tally> run(Parcel parcel) {
    Execution execution = Cluster.taskExecution();
    FailureCounter counter = run.value().counter(parcel, seed);
    List<Tally> tallies = ranges.stream().map(range -> counter.count(range, execution)).toList();
    Cluster.requireWhole(execution);
    return tallies;
  }
}
