package org.betashear.kernel;

/**
 * Chooses between the scalar and the vector form of each loop. Both give the same bits, so the
 * choice may change at any moment, and never shows in a result.
 */
public final class Kernel {
  private enum Mode {
    SCALAR,
    VECTOR_ONCE_COMPILED,
    VECTOR
  }

  private static final Kernel SCALAR = new Kernel(Mode.SCALAR);
  private static final Kernel FASTEST = new Kernel(Mode.VECTOR_ONCE_COMPILED);

  private final Mode mode;

  private Kernel(Mode mode) {
    this.mode = mode;
  }

  public static Kernel scalar() {
    return SCALAR;
  }

  /**
   * The vector kernel, if this JVM can have it. It works as the scalar one does until a job is long
   * enough to pay for compiling the vector loops, so it suits jobs of any size.
   */
  public static Kernel fastest() {
    return FASTEST;
  }

  /** The vector loops even before they are compiled, when they are very slow. */
  public static Kernel vector() {
    return new Kernel(Mode.VECTOR);
  }

  /** Says how many rows are to come, so that a long job gets its vector loops early. */
  public void expect(Program program, long rows) {
    if (mode == Mode.VECTOR_ONCE_COMPILED) {
      WarmUp.expectWork((double) rows * program.size());
    }
  }

  /** Either "vector" or "scalar". */
  public String name() {
    return mode != Mode.SCALAR && !WarmUp.hasFailed() && VectorModule.isAvailable()
        ? "vector"
        : "scalar";
  }

  void noteWork(long rows) {
    if (mode == Mode.VECTOR_ONCE_COMPILED) {
      WarmUp.noteWork(rows);
    }
  }

  /** How many of the first rows go to a vector loop. */
  private int vectorRows(VectorHandles loop, int count) {
    boolean vector = mode == Mode.VECTOR || (mode != Mode.SCALAR && WarmUp.isReady(loop));
    return vector ? count & -Xoshiro.LANES : 0;
  }

  /** Splits each number into a mantissa between √½ and √2, and a power of two. */
  void split(double[] a, double[] mantissas, double[] exponents, int count) {
    int done = vectorRows(VectorHandles.SPLIT, count);
    if (done > 0) {
      VectorHandles.split(a, mantissas, exponents, done);
    }
    ScalarLoops.split(a, mantissas, exponents, done, count);
  }

  /** Multiplies each number by a power of two, in place. */
  void scale(double[] a, double[] rounded, int count) {
    int done = vectorRows(VectorHandles.SCALE, count);
    if (done > 0) {
      VectorHandles.scale(a, rounded, done);
    }
    ScalarLoops.scale(a, rounded, done, count);
  }

  /** For whole turns of the generator's lanes. */
  void uniforms(long[] state, double[] result, int from, int to) {
    if (vectorRows(VectorHandles.UNIFORMS, to - from) > 0) {
      VectorHandles.uniforms(state, result, from, to);
    } else {
      for (int lane = 0; lane < Xoshiro.LANES && from < to; lane++) {
        ScalarLoops.uniforms(state, lane, result, from + lane, to);
      }
    }
  }

  /** For whole turns of the generator's lanes. */
  void bits(long[] state, long[] result, int count) {
    if (vectorRows(VectorHandles.BITS, count) > 0) {
      VectorHandles.bits(state, result, count);
    } else {
      for (int lane = 0; lane < Xoshiro.LANES; lane++) {
        ScalarLoops.bits(state, lane, result, count);
      }
    }
  }

  void compare(Outcomes outcomes, double[] a, double[] b, double[] result, int count) {
    int done = vectorRows(VectorHandles.COMPARE, count);
    if (done > 0) {
      VectorHandles.compare(outcomes, a, b, result, done);
    }
    ScalarLoops.compare(outcomes, a, b, result, done, count);
  }

  void select(double[] a, double[] b, double[] c, double[] result, int count) {
    int done = vectorRows(VectorHandles.SELECT, count);
    if (done > 0) {
      VectorHandles.select(a, b, c, result, done);
    }
    ScalarLoops.select(a, b, c, result, done, count);
  }

  /** Lists the rows that are NaN or outside lower..upper, and returns how many there are. */
  public int rowsOutside(double[] a, double lower, double upper, int[] rows, int count) {
    int done = vectorRows(VectorHandles.SKIP_INSIDE, count);
    int found = 0;
    int next = 0;
    while (next < done) {
      int from = VectorHandles.skipInside(a, lower, upper, next, done);
      next = Math.min(done, (from & -Xoshiro.LANES) + Xoshiro.LANES);
      found = ScalarLoops.rowsOutside(a, lower, upper, rows, found, from, next);
    }
    return ScalarLoops.rowsOutside(a, lower, upper, rows, found, done, count);
  }
}
