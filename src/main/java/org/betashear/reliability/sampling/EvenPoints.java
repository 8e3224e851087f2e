package org.betashear.reliability.sampling;

import java.util.List;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.kernel.Program;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.StreamPurpose;

/**
 * Randomised sets of points that cover the unit cube more evenly than chance. Threads may share it.
 */
public interface EvenPoints {
  /** The most points in one set. */
  int LARGEST = 1 << 16;

  /** One coordinate of one set, read in order. */
  @FunctionalInterface
  interface Coordinate {
    /** Writes points {@code from} to {@code from + count}, each strictly between 0 and 1. */
    void fill(int from, int count, double[] column);
  }

  Coordinate coordinate(int index, int size, RandomStream random);

  /** Compiles graphs of normal inputs to take these points. */
  static Program compile(List<Expr> outputs) {
    return Program.compile(Graphs.overUniformInputs(outputs));
  }

  /** Sees each filled column of a set. */
  @FunctionalInterface
  interface Reader {
    void read(int from, int count);
  }

  /**
   * Runs the evaluator over one set. An input's points do not depend on what other inputs there
   * are.
   */
  default void sweep(
      int[] inputs, Evaluator evaluator, long seed, long set, int size, Reader reader) {
    Coordinate[] coordinates = new Coordinate[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      coordinates[i] =
          coordinate(inputs[i], size, StreamPurpose.REPLICATES.of(seed, set, inputs[i]));
    }
    for (int from = 0; from < size; from += evaluator.capacity()) {
      int count = Math.min(evaluator.capacity(), size - from);
      for (int i = 0; i < inputs.length; i++) {
        coordinates[i].fill(from, count, evaluator.input(inputs[i]));
      }
      evaluator.run(count);
      reader.read(from, count);
    }
  }

  /** Keeps a point off the faces of the cube, where rounding may put it. */
  static double inside(double p) {
    return p < 1 ? p : Math.nextDown(1.0);
  }
}
