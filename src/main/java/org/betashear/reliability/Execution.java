package org.betashear.reliability;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.betashear.kernel.Kernel;

/**
 * How a method runs. Unless the run is stopped, nothing here changes its answer. Copies made by the
 * {@code with} methods share the same threads.
 */
public final class Execution {
  /** Hears how far one method has come. It may be called from any thread. */
  @FunctionalInterface
  public interface Progress {
    /** The total is the best guess so far, and may change. */
    void report(long done, long total);
  }

  private final int threads;
  private final Workers workers;
  private final Kernel kernel;
  private final Progress progress;
  private final BooleanSupplier stop;
  private final SampleScheduler rounds;

  private Execution(
      int threads,
      Workers workers,
      Kernel kernel,
      Progress progress,
      BooleanSupplier stop,
      SampleScheduler rounds) {
    this.threads = threads;
    this.workers = workers;
    this.kernel = kernel;
    this.progress = progress;
    this.stop = stop;
    this.rounds = rounds;
  }

  /** On the calling thread alone. */
  public static Execution serial() {
    return of(1);
  }

  /** On so many threads, the caller's among them, with the fastest kernel. */
  public static Execution of(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("threads must be at least 1, not " + threads);
    }
    return new Execution(
        threads,
        new Workers(threads),
        Kernel.fastest(),
        (done, total) -> {},
        () -> false,
        SampleScheduler.LOCAL);
  }

  public Execution withKernel(Kernel kernel) {
    return new Execution(threads, workers, kernel, progress, stop, rounds);
  }

  public Execution withProgress(Progress progress) {
    return new Execution(threads, workers, kernel, progress, stop, rounds);
  }

  /** Once {@code stop} is true, and it must stay so, a method returns what it has so far. */
  public Execution withStop(BooleanSupplier stop) {
    return new Execution(threads, workers, kernel, progress, stop, rounds);
  }

  public Execution withRounds(SampleScheduler rounds) {
    return new Execution(threads, workers, kernel, progress, stop, rounds);
  }

  /** For trial estimates, which are neither checkpointed nor shown as progress. */
  public Execution aside() {
    return new Execution(
        threads, workers, kernel, (done, total) -> {}, stop, SampleScheduler.LOCAL);
  }

  public int threads() {
    return threads;
  }

  public Kernel kernel() {
    return kernel;
  }

  public SampleScheduler rounds() {
    return rounds;
  }

  public boolean stopped() {
    return stop.getAsBoolean();
  }

  public void progress(long done, long total) {
    progress.report(done, total);
  }

  /**
   * The results of tasks 0 to count − 1, in order. A task may call this again. If tasks throw, the
   * first one's exception is thrown here as it is.
   */
  public <T> List<T> map(int count, IntFunction<T> task) {
    return workers.map(count, task);
  }

  public <A, T> List<T> map(List<A> items, Function<A, T> task) {
    return map(items.size(), i -> task.apply(items.get(i)));
  }
}
