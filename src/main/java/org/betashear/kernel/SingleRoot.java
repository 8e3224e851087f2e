package org.betashear.kernel;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves an equation with one root in every row, by secant steps inside a bracket. A row leaves the
 * column as soon as it is solved, so its result owes nothing to the others.
 *
 * <p>The arguments are the two bounds, and then the residual's inputs from 1 on. Its input 0 is x.
 */
final class SingleRoot implements ColumnFunction {
  /**
   * After a residual this share of the smaller at the bounds, and of the bracket, one more step
   * reaches rounding. The larger would not do: a steep end makes any residual look small.
   */
  private static final double NEAR = 1e-8;

  /**
   * Steps that do not solve a row are followed by bisections, down to this share of the bracket.
   */
  private static final int SECANT_STEPS = 12;

  private static final int BISECTIONS = 40;

  private final Program residual;
  private final Queue<Rows> idle = new ConcurrentLinkedQueue<>();

  SingleRoot(Program residual) {
    this.residual = residual;
  }

  @Override
  public void apply(double[][] arguments, double[] result, int count) {
    Rows rows = idle.poll();
    if (rows == null || rows.evaluator.capacity() < count) {
      rows =
          new Rows(
              residual.evaluator(Kernel.fastest(), count > 64 ? arguments[0].length : 64),
              arguments.length - 2);
    }
    rows.solve(arguments, result, count);
    idle.add(rows);
  }

  /** The rows that are not solved yet. For one thread. */
  private static final class Rows {
    private final Evaluator evaluator;
    private final double[] x;
    private final double[] value;
    private final double[] previous;
    private final double[] previousValue;

    /** Where the residual is below 0, and where it is above. */
    private final double[] below;

    private final double[] above;
    private final double[] tolerance;
    private final double[][] given;
    private final double[][] moving;
    private final int[] places;
    private final int[] solved;
    private int count;

    Rows(Evaluator evaluator, int inputs) {
      this.evaluator = evaluator;
      x = evaluator.input(0);
      value = evaluator.output(0);
      previous = new double[x.length];
      previousValue = new double[x.length];
      below = new double[x.length];
      above = new double[x.length];
      tolerance = new double[x.length];
      places = new int[x.length];
      solved = new int[x.length];
      given = IntStream.rangeClosed(1, inputs).mapToObj(evaluator::input).toArray(double[][]::new);
      moving =
          Stream.concat(
                  Stream.of(given), Stream.of(x, previous, previousValue, below, above, tolerance))
              .toArray(double[][]::new);
    }

    void solve(double[][] arguments, double[] result, int rows) {
      count = rows;
      for (int i = 0; i < given.length; i++) {
        System.arraycopy(arguments[i + 2], 0, given[i], 0, count);
      }
      System.arraycopy(arguments[0], 0, x, 0, count);
      evaluator.run(count);
      System.arraycopy(x, 0, previous, 0, count);
      System.arraycopy(value, 0, previousValue, 0, count);
      System.arraycopy(arguments[1], 0, x, 0, count);
      evaluator.run(count);
      retire(bracket(), result);
      for (int step = 0; step < SECANT_STEPS + BISECTIONS && count > 0; step++) {
        evaluator.run(count);
        retire(advance(step < SECANT_STEPS), result);
      }
      for (int i = 0; i < count; i++) {
        result[places[i]] = x[i];
      }
    }

    /** Takes the first step from the two bounds, and lists the rows that need no other. */
    private int bracket() {
      int found = 0;
      for (int i = 0; i < count; i++) {
        double low = previous[i];
        double high = x[i];
        double atLow = previousValue[i];
        double atHigh = value[i];
        places[i] = i;
        below[i] = atLow < 0 ? low : high;
        above[i] = atLow < 0 ? high : low;
        double size = Math.min(Math.abs(atLow), Math.abs(atHigh));
        tolerance[i] = NEAR * Math.min(size, Math.abs(high - low));
        x[i] = within(low - atLow * (high - low) / (atHigh - atLow), low, high);
        if (Math.abs(atHigh) == size) {
          previous[i] = high;
          previousValue[i] = atHigh;
        }
        if (!(size > 0 && (atLow < 0) != (atHigh < 0))) {
          x[i] = atLow == 0 ? low : atHigh == 0 && size == 0 ? high : Double.NaN;
          solved[found++] = i;
        }
      }
      return found;
    }

    /** Takes one step, and lists the rows that it solves or finds undefined. */
    private int advance(boolean bySecant) {
      int found = 0;
      for (int i = 0; i < count; i++) {
        double here = x[i];
        double at = value[i];
        double next = here - at * (here - previous[i]) / (at - previousValue[i]);
        previous[i] = here;
        previousValue[i] = at;
        double other = at < 0 ? above[i] : below[i];
        (at < 0 ? below : above)[i] = here;
        boolean inside = (next - here) * (other - next) >= 0;
        if (Math.abs(at) > tolerance[i]) {
          x[i] = inside && bySecant ? next : 0.5 * (here + other);
        } else {
          x[i] = inside || Double.isNaN(at) ? next : here;
          solved[found++] = i;
        }
      }
      return found;
    }

    private static double within(double value, double end, double otherEnd) {
      return (value - end) * (otherEnd - value) >= 0 ? value : 0.5 * (end + otherEnd);
    }

    /** Fills the gaps that solved rows leave with the last of the others. */
    private void retire(int found, double[] result) {
      for (int k = 0; k < found; k++) {
        result[places[solved[k]]] = x[solved[k]];
      }
      int left = count - found;
      for (int gap = 0, last = found - 1, from = count - 1;
          gap < found && solved[gap] < left;
          from--) {
        if (solved[last] == from) {
          last--;
        } else {
          places[solved[gap]] = places[from];
          for (double[] column : moving) {
            column[solved[gap]] = column[from];
          }
          gap++;
        }
      }
      count = left;
    }
  }
}
