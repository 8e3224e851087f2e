package org.betashear.reliability;

import java.util.List;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Program;

/** A program's first output at any number of points, with a count of them. For one thread. */
public final class PointEvaluator {
  private final Evaluator evaluator;
  private final int[] inputs;
  private long evaluations;

  public PointEvaluator(Program program, Kernel kernel, int capacity) {
    evaluator = program.evaluator(kernel, capacity);
    inputs = program.inputs().stream().toArray();
  }

  /** For a few points at a time, where vector instructions would not repay their warming up. */
  public static PointEvaluator scalar(Program program) {
    return new PointEvaluator(program, Kernel.scalar(), 64);
  }

  /** The inputs that the program reads. */
  public int[] inputs() {
    return inputs;
  }

  public long evaluations() {
    return evaluations;
  }

  /** At the first {@code count} rows of one column an input. */
  public void atRows(double[][] columns, int count, double[] result) {
    for (int from = 0; from < count; from += evaluator.capacity()) {
      int rows = Math.min(evaluator.capacity(), count - from);
      for (int input : inputs) {
        System.arraycopy(columns[input], from, evaluator.input(input), 0, rows);
      }
      run(rows, result, from);
    }
  }

  public double[] at(List<double[]> points) {
    double[] result = new double[points.size()];
    for (int from = 0; from < result.length; from += evaluator.capacity()) {
      int rows = Math.min(evaluator.capacity(), result.length - from);
      for (int input : inputs) {
        double[] column = evaluator.input(input);
        for (int row = 0; row < rows; row++) {
          column[row] = points.get(from + row)[input];
        }
      }
      run(rows, result, from);
    }
    return result;
  }

  public double at(double[] point) {
    return at(List.of(point))[0];
  }

  private void run(int rows, double[] result, int from) {
    evaluator.run(rows);
    System.arraycopy(evaluator.output(0), 0, result, from, rows);
    evaluations += rows;
  }
}
