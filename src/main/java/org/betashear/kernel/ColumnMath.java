package org.betashear.kernel;

/**
 * Every operation on columns, for one thread. A function is a few branch-free passes that hold over
 * its usual range; the rare rows outside that range are then mended one by one with {@link
 * Op#apply}. A result must not be one of the operands.
 */
public final class ColumnMath {
  static final int SCRATCH_COLUMNS = 6;

  private static final int EXPONENTS = SCRATCH_COLUMNS - 1;
  private static final double HUGE = 1e100;
  private static final double LARGEST_ANGLE = 1e5;

  private final Kernel kernel;

  private final double[][] scratch;
  private final int[] rows;

  public ColumnMath(Kernel kernel, int capacity) {
    this(kernel, new double[SCRATCH_COLUMNS][capacity]);
  }

  /** Works in the first {@link #SCRATCH_COLUMNS} of these columns. */
  ColumnMath(Kernel kernel, double[][] scratch) {
    this.kernel = kernel;
    this.scratch = scratch;
    this.rows = new int[scratch[0].length];
  }

  void apply(Op op, double[] a, double[] b, double[] c, double[] result, int count) {
    switch (op) {
      case ADD -> Arithmetic.add(a, b, result, count);
      case SUBTRACT -> Arithmetic.subtract(a, b, result, count);
      case MULTIPLY -> Arithmetic.multiply(a, b, result, count);
      case DIVIDE -> Arithmetic.divide(a, b, result, count);
      case MIN -> Arithmetic.min(a, b, result, count);
      case MAX -> Arithmetic.max(a, b, result, count);
      case ABS -> Arithmetic.abs(a, result, count);
      case SQRT -> Arithmetic.sqrt(a, result, count);
      case LESS -> kernel.compare(Outcomes.LESS, a, b, result, count);
      case LESS_OR_EQUAL -> kernel.compare(Outcomes.LESS_OR_EQUAL, a, b, result, count);
      case EQUAL -> kernel.compare(Outcomes.EQUAL, a, b, result, count);
      case IS_DEFINED -> kernel.compare(Outcomes.DEFINED, a, a, result, count);
      case SELECT -> kernel.select(a, b, c, result, count);
      case WHERE_POSITIVE -> Arithmetic.wherePositive(a, b, result, count);
      case POWER -> power(a, b, result, count);
      case CBRT -> cbrt(a, result, count);
      case EXP -> exp(a, result, count);
      case EXPM1 -> expm1(a, result, count);
      case LN -> ln(a, result, count);
      case LOG1P -> log1p(a, result, count);
      case SIN, COS, TAN -> circular(op, a, result, count);
      case ATAN -> atan(a, result, count);
      case LN_NORMAL_CDF -> lnNormalCdf(a, result, count);
      case NORMAL_QUANTILE -> normalQuantile(a, result, count);
      case NORMAL_DRAW -> normalDraws(a, result, count);
      case NORMAL_QUANTILE_OF_LN -> normalQuantileOfLn(a, result, count);
    }
  }

  /** A power, cube root, exponential or logarithm of rows that are known to need no mending. */
  void applyUnchecked(Op op, double[] a, double[] b, double[] result, int count) {
    switch (op) {
      case POWER -> uncheckedPower(a, b, scratch[0], result, count);
      case CBRT -> uncheckedCbrt(a, result, count);
      case EXP -> uncheckedExp(a, result, count);
      case LN -> uncheckedLn(a, result, count);
      default -> throw new IllegalArgumentException(op + " has no unchecked form");
    }
  }

  private void uncheckedPower(
      double[] a, double[] b, double[] exponent, double[] result, int count) {
    uncheckedLn(a, exponent, count);
    Arithmetic.multiply(exponent, b, exponent, count);
    uncheckedExp(exponent, result, count);
  }

  private void uncheckedCbrt(double[] a, double[] result, int count) {
    uncheckedLn(a, result, count);
    Arithmetic.affine(1.0 / 3, result, 0, result, count);
    uncheckedExp(result, result, count);
    ColumnLoops.refineCubeRoot(a, result, count);
  }

  private void uncheckedExp(double[] a, double[] result, int count) {
    Exponential.exp(kernel, a, scratch[EXPONENTS], result, count);
  }

  private void uncheckedLn(double[] a, double[] result, int count) {
    Exponential.ln(kernel, a, scratch[EXPONENTS], result, count);
  }

  private void exp(double[] a, double[] result, int count) {
    uncheckedExp(a, result, count);
    mend(Op.EXP, a, -Exponential.LIMIT, Exponential.LIMIT, result, count);
  }

  private void ln(double[] a, double[] result, int count) {
    uncheckedLn(a, result, count);
    mend(Op.LN, a, Double.MIN_NORMAL, Double.MAX_VALUE, result, count);
  }

  private void power(double[] a, double[] b, double[] result, int count) {
    double[] exponent = scratch[0];
    uncheckedPower(a, b, exponent, result, count);
    mendPowers(
        a,
        b,
        result,
        kernel.rowsOutside(exponent, -Exponential.LIMIT, Exponential.LIMIT, rows, count));
    mendPowers(
        a, b, result, kernel.rowsOutside(a, Double.MIN_NORMAL, Double.MAX_VALUE, rows, count));
  }

  private void mendPowers(double[] a, double[] b, double[] result, int found) {
    for (int i = 0; i < found; i++) {
      result[rows[i]] = Op.POWER.apply(a[rows[i]], b[rows[i]], 0);
    }
  }

  private void cbrt(double[] a, double[] result, int count) {
    uncheckedCbrt(a, result, count);
    mend(Op.CBRT, a, Double.MIN_NORMAL, Double.MAX_VALUE, result, count);
  }

  /** The logarithm shows what rounding exp(x) lost, which is all that matters near 0. */
  private void expm1(double[] a, double[] result, int count) {
    double[] lost = scratch[0];
    uncheckedExp(a, result, count);
    uncheckedLn(result, lost, count);
    Arithmetic.subtract(a, lost, lost, count);
    Arithmetic.multiply(lost, result, lost, count);
    Arithmetic.affine(1, result, -1, result, count);
    Arithmetic.add(result, lost, result, count);
    mend(Op.EXPM1, a, -Exponential.LIMIT, 8, result, count);
  }

  private void log1p(double[] a, double[] result, int count) {
    double[] lost = scratch[0];
    Arithmetic.affine(1, a, 1, result, count);
    uncheckedLn(result, result, count);
    ColumnLoops.lostByAddingOne(a, lost, count);
    Arithmetic.add(result, lost, result, count);
    mend(Op.LOG1P, a, Math.nextUp(-1.0), HUGE, result, count);
  }

  private void circular(Op op, double[] a, double[] result, int count) {
    Trigonometry.sine(a, op == Op.COS ? 0.5 : 0, scratch[0], scratch[1], result, count);
    if (op == Op.TAN) {
      Trigonometry.sine(a, 0.5, scratch[0], scratch[1], scratch[2], count);
      Arithmetic.divide(result, scratch[2], result, count);
    }
    mend(op, a, -LARGEST_ANGLE, LARGEST_ANGLE, result, count);
  }

  private void atan(double[] a, double[] result, int count) {
    Trigonometry.arctangent(a, scratch[0], scratch[1], result, count);
    mend(Op.ATAN, a, -HUGE, HUGE, result, count);
  }

  /** Either tail is ln(u) + v, with its own u and v, so that one logarithm serves both. */
  private void lnNormalCdf(double[] a, double[] result, int count) {
    double[] negative = scratch[0];
    double[] lowerU = scratch[1];
    double[] lowerV = scratch[2];
    double[] upperU = scratch[3];
    double[] upperV = scratch[4];
    Arithmetic.abs(a, result, count);
    Arithmetic.subtract(result, a, negative, count);
    Arithmetic.affine(1, result, 4, result, count);
    ColumnLoops.tailVariable(result, lowerV, count);
    StandardNormal.TAIL.at(lowerV, lowerU, count);
    Arithmetic.divide(lowerU, result, lowerU, count);
    Arithmetic.multiply(a, a, lowerV, count);
    Arithmetic.affine(-0.5, lowerV, 0, lowerV, count);

    uncheckedExp(lowerV, upperU, count);
    Arithmetic.multiply(upperU, lowerU, upperU, count);
    Arithmetic.affine(-1, upperU, 0, upperU, count);
    ColumnLoops.lostByAddingOne(upperU, upperV, count);
    Arithmetic.affine(1, upperU, 1, upperU, count);

    kernel.select(negative, lowerU, upperU, result, count);
    uncheckedLn(result, result, count);
    kernel.select(negative, lowerV, upperV, upperV, count);
    Arithmetic.add(result, upperV, result, count);
    mend(Op.LN_NORMAL_CDF, a, -HUGE, 37, result, count);
  }

  /** {@link Op#NORMAL_DRAW} of the first {@code count} rows. */
  public void normalDraws(double[] p, double[] result, int count) {
    NormalDraw.centre(p, result, count);
    mend(Op.NORMAL_DRAW, p, StandardNormal.EDGE, 1 - StandardNormal.EDGE, result, count);
  }

  private void normalQuantile(double[] p, double[] result, int count) {
    double[] q = scratch[0];
    Arithmetic.affine(-1, p, 1, q, count);
    StandardNormal.centre(p, q, result, count);
    mend(Op.NORMAL_QUANTILE, p, StandardNormal.EDGE, 1 - StandardNormal.EDGE, result, count);
  }

  private void normalQuantileOfLn(double[] a, double[] result, int count) {
    double[] q = scratch[1];
    double[] p = scratch[2];
    expm1(a, q, count);
    Arithmetic.affine(-1, q, 0, q, count);
    uncheckedExp(a, p, count);
    StandardNormal.centre(p, q, result, count);
    mend(Op.NORMAL_QUANTILE_OF_LN, a, StandardNormal.LN_EDGE, -StandardNormal.EDGE, result, count);
  }

  private void mend(Op op, double[] a, double lower, double upper, double[] result, int count) {
    int found = kernel.rowsOutside(a, lower, upper, rows, count);
    for (int i = 0; i < found; i++) {
      result[rows[i]] = op.apply(a[rows[i]], 0, 0);
    }
  }
}
