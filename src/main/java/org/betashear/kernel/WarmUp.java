package org.betashear.kernel;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Until the JIT has compiled a vector loop it is hundreds of times slower than its scalar twin. So
 * a background thread exercises each, and releases it for use only when it has seen it run fast.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals number the bits of one field.
final class WarmUp implements Runnable {
  /** Rows times operations: a smaller job loses more time to the warm-up than it wins back. */
  private static final long WORTHWHILE_WORK = 1L << 31;

  /** A compiled loop takes a tenth of this for a row, and one that allocates several times more. */
  private static final long FAST_NANOS_PER_ROW = 3;

  private static final int ROWS = 256;
  private static final int SHORT_CALLS = 200;
  private static final int MAX_TRIALS = 1000;
  private static final long PAUSE_NANOS = 50_000;

  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static volatile int ready;
  private static volatile boolean failed;

  /** Threads may lose each other's additions, which only delays the start. */
  private static long workSeen;

  private final long[] state = new long[4 * Xoshiro.LANES];
  private final double[] a = new double[ROWS];
  private final double[] result = new double[ROWS];

  private final long[] bits = new long[ROWS];

  private WarmUp() {}

  private static void start() {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(new WarmUp(), "betashear-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Starts the warm-up once there has been enough work to expect more. */
  static void noteWork(long work) {
    if (!STARTED.get()) {
      workSeen += work;
      expectWork((double) workSeen);
    }
  }

  static void expectWork(double work) {
    if (work > WORTHWHILE_WORK) {
      start();
    }
  }

  static boolean isReady(VectorHandles loop) {
    return (ready & (1 << loop.ordinal())) != 0;
  }

  /** Whether the warm-up ended with no loop fit for use, as on a JVM with no optimising JIT. */
  static boolean hasFailed() {
    return failed;
  }

  @Override
  public void run() {
    int compiled = 0;
    if (VectorModule.load()) {
      for (int i = 0; i < ROWS; i++) {
        a[i] = i;
      }
      for (VectorHandles loop : VectorHandles.values()) {
        if (!becomesFast(loop)) {
          break;
        }
        compiled |= 1 << loop.ordinal();
        ready = compiled;
      }
    }
    failed = compiled == 0;
  }

  private boolean becomesFast(VectorHandles loop) {
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
      for (int call = 0; call < SHORT_CALLS; call++) {
        exercise(loop, Xoshiro.LANES);
      }
      long start = System.nanoTime();
      exercise(loop, ROWS);
      if (System.nanoTime() - start < FAST_NANOS_PER_ROW * ROWS) {
        return true;
      }
      LockSupport.parkNanos(trial * PAUSE_NANOS);
    }
    return false;
  }

  private void exercise(VectorHandles loop, int rows) {
    switch (loop) {
      case SPLIT -> VectorHandles.split(a, result, result, rows);
      case UNIFORMS -> VectorHandles.uniforms(state, result, 0, rows);
      case BITS -> VectorHandles.bits(state, bits, rows);
      case SCALE -> VectorHandles.scale(result, a, rows);
      case COMPARE -> VectorHandles.compare(Outcomes.LESS, a, a, result, rows);
      case SELECT -> VectorHandles.select(a, a, a, result, rows);
      case SKIP_INSIDE -> {
        // Both ways out must have been seen, or the first failure would undo the compilation.
        VectorHandles.skipInside(a, 0, ROWS, 0, rows);
        VectorHandles.skipInside(a, 1, ROWS, 0, rows);
      }
    }
  }
}
