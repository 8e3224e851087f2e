package org.betashear.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.SampleScheduler;
import org.betashear.reliability.sampling.FailureCounter;
import org.betashear.study.binding.Situations;
import org.betashear.study.execution.Pass;
import org.jspecify.annotations.Nullable;

/**
 * Names one run of plain sampling. A problem holds code and cannot travel, so an executor finds it
 * by working through the situation as the driver did, up to where this run begins.
 */
final class SamplingRun implements Serializable {
  private static final long serialVersionUID = 1;

  private final Pass<?> pass;
  private final int index;
  private final List<SampleScheduler.State> earlier;
  private transient @Nullable FailureCounter found;

  private static final class Reached extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Problem problem;

    Reached(Problem problem) {
      super(null, null, false, false);
      this.problem = problem;
    }
  }

  /** Takes how the situation's earlier runs ended, so that they are not sampled again. */
  SamplingRun(Pass<?> pass, int index, List<SampleScheduler.State> earlier) {
    this.pass = pass;
    this.index = index;
    this.earlier = List.copyOf(earlier);
  }

  /** Made once on each executor, so that its tasks share what it proves safe. */
  synchronized FailureCounter counter(Parcel parcel, long seed) {
    if (found == null) {
      Execution execution = Cluster.taskExecution();
      Problem problem = find(parcel.situations(), execution);
      Cluster.requireWhole(execution);
      found = new FailureCounter(problem, seed, execution.kernel());
    }
    return found;
  }

  private Problem find(Situations situations, Execution execution) {
    Iterator<SampleScheduler.State> ends = earlier.iterator();
    SampleScheduler replay =
        new SampleScheduler() {
          @Override
          public Optional<State> resume(Problem problem, Options options) {
            if (ends.hasNext()) {
              return Optional.of(ends.next());
            }
            throw new Reached(problem);
          }
        };
    try {
      pass.run(situations, index, execution.withRounds(replay));
    } catch (Reached reached) {
      return reached.problem;
    }
    throw new IllegalStateException("the executor did not come to the driver's sampling");
  }
}
