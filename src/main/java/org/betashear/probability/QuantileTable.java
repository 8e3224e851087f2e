package org.betashear.probability;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.betashear.kernel.ColumnFunction;
import org.betashear.kernel.Expr;
import org.jspecify.annotations.Nullable;

/**
 * The quantile of an {@link Unbounded} variable as a piecewise polynomial in u. A piece is built
 * when a value first falls in it, by interpolation at Chebyshev's extreme points. Those include
 * both ends, so pieces meet. A piece that misses the tolerance is solved exactly instead, and so is
 * any value beyond the table.
 */
final class QuantileTable implements ColumnFunction {
  private static final int REACH = 32;
  private static final int PIECES_PER_UNIT = 8;
  private static final int PIECES = 2 * REACH * PIECES_PER_UNIT;
  private static final int DEGREE = 7;
  private static final double TOLERANCE = 1e-11;
  private static final double[] NO_POLYNOMIAL = {};
  private static final BoundedCache<Unbounded, QuantileTable> TABLES =
      new BoundedCache<>(QuantileTable::new);

  private final Unbounded variable;
  private final AtomicReferenceArray<double @Nullable []> pieces =
      new AtomicReferenceArray<>(PIECES);

  private QuantileTable(Unbounded variable) {
    this.variable = variable;
  }

  /** The variable's quantile at Φ(u). One constant is not worth a table. */
  static Expr at(Unbounded variable, Expr u) {
    return u.isConstant()
        ? Expr.of(variable.solve(u.value()))
        : Expr.call(TABLES.get(variable), List.of(u));
  }

  @Override
  public void apply(double[][] arguments, double[] result, int count) {
    double[] u = arguments[0];
    for (int i = 0; i < count; i++) {
      double position = (u[i] + REACH) * PIECES_PER_UNIT;
      int index = (int) position;
      double[] c = position >= 0 && index < PIECES ? piece(index) : NO_POLYNOMIAL;
      result[i] = c.length > DEGREE ? polynomial(c, u[i] - middleOf(index)) : variable.solve(u[i]);
    }
  }

  @Override
  public boolean rises() {
    return true;
  }

  private static double middleOf(int index) {
    return (index + 0.5) * (1.0 / PIECES_PER_UNIT) - REACH;
  }

  /** By Estrin's scheme, whose products do not wait for one another. */
  private static double polynomial(double[] c, double t) {
    double t2 = t * t;
    double low = c[0] + c[1] * t + (c[2] + c[3] * t) * t2;
    double high = c[4] + c[5] * t + (c[6] + c[7] * t) * t2;
    return low + high * (t2 * t2);
  }

  private double[] piece(int index) {
    double[] piece = pieces.getAcquire(index);
    if (piece == null) {
      piece = build(middleOf(index)); // threads that race here build the same numbers
      pieces.setRelease(index, piece);
    }
    return piece;
  }

  private double[] build(double middle) {
    double halfWidth = 0.5 / PIECES_PER_UNIT;
    double[] t = new double[DEGREE + 1];
    double[] c = new double[DEGREE + 1];
    for (int i = 0; i <= DEGREE; i++) {
      t[i] = halfWidth * StrictMath.cos(Math.PI * i / DEGREE);
      c[i] = variable.solve(middle + t[i]);
    }
    // Björck and Pereyra (1970): divided differences, then Newton's form to powers of t.
    for (int k = 1; k <= DEGREE; k++) {
      for (int i = DEGREE; i >= k; i--) {
        c[i] = (c[i] - c[i - 1]) / (t[i] - t[i - k]);
      }
    }
    for (int k = DEGREE - 1; k >= 0; k--) {
      for (int i = k; i < DEGREE; i++) {
        c[i] -= t[k] * c[i + 1];
      }
    }
    // The middle lies in the widest gap between the points, where the error is largest.
    double exact = variable.solve(middle);
    return Math.abs(c[0] - exact) <= TOLERANCE + 1e-14 * Math.abs(exact) ? c : NO_POLYNOMIAL;
  }
}
