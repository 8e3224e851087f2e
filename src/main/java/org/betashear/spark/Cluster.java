package org.betashear.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.betashear.input.BadInputException;
import org.betashear.kernel.Kernel;
import org.betashear.reliability.Execution;
import scala.Function1;
import scala.collection.Iterator;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** A connection to Spark that runs the tasks of one study. Any thread may use it. */
final class Cluster {
  private static final long POLL_MILLIS = 100;
  private static final long PATIENCE_SECONDS = Long.getLong("betashear.spark.patience", 180);

  /** Executors have stopped joining after 2 s with no new one, and at the latest after 30 s. */
  private static final int QUIET_POLLS = 20;

  private static final int MOST_POLLS = 300;

  private final JavaSparkContext spark;
  private final Broadcast<Parcel> parcel;
  private final Consumer<String> warn;
  private volatile boolean warnedOfKernel;
  private volatile boolean settled;

  private record RollCall() implements Task<Boolean> {
    @Override
    public Boolean run(Parcel parcel) {
      return true;
    }
  }

  private record Reply<T>(T value, String kernel) implements Serializable {}

  private record Runner<T>(Broadcast<Parcel> parcel)
      implements Function1<Iterator<Task<T>>, Reply<T>>, Serializable {
    @Override
    public Reply<T> apply(Iterator<Task<T>> tasks) {
      return new Reply<>(tasks.next().run(parcel.value()), Kernel.fastest().name());
    }
  }

  private Cluster(JavaSparkContext spark, Parcel parcel, Consumer<String> warn) {
    this.spark = spark;
    this.parcel = spark.broadcast(parcel);
    this.warn = warn;
  }

  static Cluster connect(String master, Parcel parcel, Consumer<String> warn) {
    Master.check(master);
    JavaSparkContext spark;
    try {
      spark = new JavaSparkContext(SparkSettings.of(master));
    } catch (Exception e) { // Scala throws checked exceptions that it does not declare.
      throw Master.fault(
          "Spark could not start on %s (%s). Check the master and Spark's settings."
              .formatted(master, firstLine(e)));
    }
    return new Cluster(spark, parcel, warn);
  }

  /** For a task: one thread, which stops when Spark cancels the task. */
  static Execution taskExecution() {
    TaskContext task = TaskContext.get();
    return Execution.serial().withStop(task::isInterrupted);
  }

  /** Keeps what a cancelled task has cut short from being returned or cached. */
  static void requireWhole(Execution execution) {
    if (execution.stopped()) {
      throw new IllegalStateException("the task was cancelled");
    }
  }

  static <T> List<List<T>> split(List<T> items, int size) {
    List<List<T>> parts = new ArrayList<>();
    for (int from = 0; from < items.size(); from += size) {
      parts.add(List.copyOf(items.subList(from, Math.min(items.size(), from + size))));
    }
    return parts;
  }

  /** Those of the executors that have joined so far. */
  int cores() {
    requireRunning();
    return spark.defaultParallelism();
  }

  /**
   * The cores once executors have stopped joining. Spark starts before the first has, and counts 2
   * until then.
   */
  int settledCores(Execution execution) {
    if (!settled && !spark.isLocal()) {
      // A task waits for the first executor, and makes a cluster that grows on demand start one.
      run(List.of(new RollCall()), execution, (present, task) -> {});
      int quietPolls = 0;
      for (int i = 0; i < MOST_POLLS && quietPolls < QUIET_POLLS && !execution.stopped(); i++) {
        int before = cores();
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        quietPolls = cores() == before ? quietPolls + 1 : 0;
      }
      settled = true;
    }
    return cores();
  }

  <T> Broadcast<T> share(T value) {
    requireRunning();
    return spark.broadcast(value);
  }

  /**
   * Hands each task's value and number to the taker, on this thread, until all are in or a stop.
   */
  <T> void run(List<? extends Task<T>> tasks, Execution execution, ObjIntConsumer<T> taker) {
    if (execution.stopped()) {
      return;
    }
    requireRunning();
    BlockingQueue<Map.Entry<Integer, Reply<T>>> replies = new LinkedBlockingQueue<>();
    SimpleFutureAction<BoxedUnit> job = submit(tasks, replies);
    try {
      int left = tasks.size();
      long lastStaffed = System.nanoTime();
      while (left > 0 && !(execution.stopped() && replies.isEmpty())) {
        boolean ended = job.isCompleted();
        Map.Entry<Integer, Reply<T>> reply = replies.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        if (reply != null) {
          noteKernel(reply.getValue().kernel());
          taker.accept(reply.getValue().value(), reply.getKey());
          left--;
        } else if (ended && !execution.stopped()) {
          throw lost(firstLine(job.value().get().failed().get()));
        }
        if (reply != null || hasExecutors()) {
          lastStaffed = System.nanoTime();
        } else if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - lastStaffed)
            >= PATIENCE_SECONDS) {
          throw lost("it had no executor for " + PATIENCE_SECONDS + " s");
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    } finally {
      if (!job.isCompleted() && !spark.sc().isStopped()) {
        job.cancel();
      }
    }
  }

  void close() {
    spark.close();
  }

  private <T> SimpleFutureAction<BoxedUnit> submit(
      List<? extends Task<T>> tasks, BlockingQueue<Map.Entry<Integer, Reply<T>>> replies) {
    List<Object> numbers =
        IntStream.range(0, tasks.size()).<Object>mapToObj(Integer::valueOf).toList();
    return spark
        .sc()
        .submitJob(
            spark.parallelize(new ArrayList<Task<T>>(tasks), tasks.size()).rdd(),
            new Runner<T>(parcel),
            CollectionConverters.asScala(numbers).toList(),
            (number, reply) -> {
              replies.add(Map.entry((Integer) number, reply));
              return BoxedUnit.UNIT;
            },
            () -> BoxedUnit.UNIT);
  }

  /** The driver counts as one, and in local mode it is the only one. */
  private boolean hasExecutors() {
    return spark.isLocal() || spark.statusTracker().getExecutorInfos().length > 1;
  }

  private void requireRunning() {
    if (spark.sc().isStopped()) {
      throw lost("the master ended the application");
    }
  }

  private void noteKernel(String kernel) {
    if (!kernel.equals(Kernel.fastest().name()) && kernel.equals("scalar") && !warnedOfKernel) {
      warnedOfKernel = true;
      warn.accept(
          "An executor's Java has no vector module, so it runs slower. The result is the same.");
    }
  }

  private static BadInputException lost(String cause) {
    return Master.fault(
        ("Spark could not finish the work (%s). Check that the cluster runs this release of Spark on Java 17 or later, and has"
                + " free cores and memory. Then give the same command with --resume.")
            .formatted(cause));
  }

  private static String firstLine(Throwable fault) {
    return String.valueOf(fault.getMessage()).lines().findFirst().orElse(fault.toString());
  }
}
