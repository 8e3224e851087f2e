package org.betashear.spark;

import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.util.ShutdownHookManager;
import org.betashear.reliability.Execution;
import org.betashear.reliability.SampleScheduler;
import org.betashear.study.checkpoint.RecordJson;
import org.betashear.study.checkpoint.StudyFiles;
import org.betashear.study.definition.Settings;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.execution.CaseExecutor;
import org.betashear.study.execution.PassJob;
import scala.runtime.BoxedUnit;

/** Shares a study out on Spark: many situations whole, and few or long ones by their samples. */
public record SparkExecutor(Cluster cluster, Settings settings) implements CaseExecutor {
  private static final int TASKS_PER_CORE = 8;
  private static final int MOST_CASES_PER_TASK = 32;

  /** Cases are cut for at least so many cores, because executors may join at any time. */
  private static final int CORES_TO_COME = 128;

  /** So many samples are too much work to leave to one core, or to lose with an executor. */
  private static final long LONG_RUN = 1_000_000_000;

  /** Starts Spark, which must be on the class path, for a checked study. */
  public static CaseExecutor connect(
      String master, StudyDefinition study, StudyFiles files, Consumer<String> warn) {
    // The last of Spark's own hooks, for until they have run its workers write to the folder.
    ShutdownHookManager.addShutdownHook(
        0,
        () -> {
          SparkProcess.removeScratch();
          return BoxedUnit.UNIT;
        });
    SparkProcess.followParent();
    return new SparkExecutor(
        Cluster.connect(master, new Parcel(study.source(), files), warn), study.settings());
  }

  @Override
  public <R> void work(PassJob<R> assignment) {
    List<Integer> open = assignment.open();
    if (open.size() <= 1 || isSharedBySamples(open.size(), assignment.execution())) {
      assignment
          .execution()
          .map(
              open,
              index ->
                  assignment.runHere(index, new SparkScheduler(cluster, assignment.pass(), index)));
      return;
    }
    int size = casesPerTask(open.size(), cluster.cores());
    List<CaseTask> tasks =
        Cluster.split(open, size).stream()
            .map(part -> new CaseTask(assignment.pass(), part))
            .toList();
    cluster.run(
        tasks,
        assignment.execution(),
        (results, task) -> {
          for (int index : tasks.get(task).indices()) {
            byte[] json = results.get(index);
            if (json == null) {
              assignment.runHere(index, SampleScheduler.LOCAL);
            } else {
              assignment.accept(
                  index, RecordJson.readResult(assignment.pass(), json).orElseThrow());
            }
          }
        });
  }

  @Override
  public void close() {
    cluster.close();
  }

  static int casesPerTask(int cases, int cores) {
    int tasks = TASKS_PER_CORE * Math.max(cores, CORES_TO_COME);
    return Math.min(MOST_CASES_PER_TASK, 1 + (cases - 1) / tasks);
  }

  private boolean isSharedBySamples(int situations, Execution execution) {
    Long samples = settings.options().samples();
    boolean isLong = samples != null && samples >= LONG_RUN;
    return switch (settings.method().nature()) {
      case COUNTING -> isLong || situations < cluster.settledCores(execution);
      case COUNTING_OR_STEERED -> isLong && situations < cluster.settledCores(execution);
      case APPROXIMATION, SPACE_FILLING, STEERED -> false;
    };
  }
}
