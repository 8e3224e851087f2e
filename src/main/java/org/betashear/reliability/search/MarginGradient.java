package org.betashear.reliability.search;

import java.util.Arrays;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Program;

/**
 * A margin and its gradient over just the inputs that it uses, signed so that it is positive at the
 * origin. A gradient is one run of the columns. For one thread.
 */
final class MarginGradient {
  private static final double STEP = 1e-5;
  private static final int MAX_ROWS = 128;

  private final Evaluator evaluator;
  private final double[][] columns;
  private final double[] output;
  private double sign = 1;
  private long evaluations;

  MarginGradient(Program program, int[] inputs) {
    evaluator = program.evaluator(Kernel.scalar(), Math.max(1, Math.min(MAX_ROWS, inputs.length)));
    columns = new double[inputs.length][];
    for (int i = 0; i < inputs.length; i++) {
      columns[i] = evaluator.input(inputs[i]);
    }
    output = evaluator.output(0);
  }

  /** Sets the sign, and returns it: −1 if the origin fails. */
  double faceOrigin() {
    sign = 1;
    sign = value(new double[columns.length]) > 0 ? 1 : -1;
    return sign;
  }

  double value(double[] u) {
    for (int i = 0; i < u.length; i++) {
      columns[i][0] = u[i];
    }
    evaluator.run(1);
    evaluations++;
    return sign * output[0];
  }

  /** By forward differences from the known value at u. */
  double[] gradient(double[] u, double value) {
    double[] gradient = new double[u.length];
    for (int from = 0; from < u.length; from += MAX_ROWS) {
      int rows = Math.min(MAX_ROWS, u.length - from);
      for (int i = 0; i < u.length; i++) {
        Arrays.fill(columns[i], 0, rows, u[i]);
      }
      for (int row = 0; row < rows; row++) {
        columns[from + row][row] += STEP;
      }
      evaluator.run(rows);
      for (int row = 0; row < rows; row++) {
        gradient[from + row] = (sign * output[row] - value) / STEP;
      }
    }
    evaluations += u.length;
    return gradient;
  }

  long evaluations() {
    return evaluations;
  }
}
