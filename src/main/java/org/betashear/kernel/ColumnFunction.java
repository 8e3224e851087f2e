package org.betashear.kernel;

/** Java code that a graph calls on columns. It must be pure, and safe to call from any thread. */
@FunctionalInterface
public interface ColumnFunction {
  /** Fills the first {@code count} entries of {@code result}, which is none of the arguments. */
  void apply(double[][] arguments, double[] result, int count);

  /**
   * Whether it rises with its one argument, to within 1e-7 of its value or of 1, so that its ends
   * bound it.
   */
  default boolean rises() {
    return false;
  }
}
