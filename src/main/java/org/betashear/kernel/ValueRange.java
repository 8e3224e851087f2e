package org.betashear.kernel;

/**
 * Finite limits that every row of a column is known to keep, so none of them is NaN. Draws are
 * bounded, which settles most of a model's caps and guards before any sample is taken.
 */
record ValueRange(double lower, double upper) {
  /** Every comparison with these limits is false. */
  static final ValueRange UNKNOWN = new ValueRange(Double.NaN, Double.NaN);

  static final ValueRange UNIFORM = new ValueRange(0x1p-53, 1 - 0x1p-53);

  /** Far more than any function here errs by. Arithmetic needs none: its rounding keeps order. */
  private static final double SLACK = 1e-6;

  /** For functions whose error near a value of 0 is not a share of that value. */
  private static final double ROUNDING = 1e-12;

  /** Between two numbers, in either order. */
  static ValueRange of(double a, double b) {
    return Double.isFinite(a) && Double.isFinite(b)
        ? new ValueRange(Math.min(a, b), Math.max(a, b))
        : UNKNOWN;
  }

  /** Of an operation's result. Operands that it does not take are ignored. */
  static ValueRange of(Op op, ValueRange a, ValueRange b, ValueRange c) {
    if (op == Op.SELECT && a.isKnown()) {
      return a.excludesZero() ? b : a.lower == a.upper ? c : b.union(c);
    }
    if (!a.isKnown() || !b.isKnown()) {
      return UNKNOWN;
    }
    return switch (op) {
      case ADD, SUBTRACT, MULTIPLY, MIN, MAX, LESS, LESS_OR_EQUAL -> corners(op, a, b);
      case DIVIDE -> b.excludesZero() ? corners(op, a, b) : UNKNOWN;
      case POWER -> a.lower > 0 ? corners(op, a, b).widened(0) : UNKNOWN;
      case EQUAL ->
          a.upper < b.lower || b.upper < a.lower
              ? of(0, 0)
              : of(a.lower == b.upper && a.upper == b.lower ? 1 : 0, 1);
      case WHERE_POSITIVE -> b.lower > 0 ? a : UNKNOWN;
      case IS_DEFINED -> of(1, 1);
      case ABS -> a.excludesZero() ? a.ends(op) : of(0, Math.max(-a.lower, a.upper));
      case SQRT -> a.ends(op);
      case EXP, LN, CBRT, NORMAL_DRAW -> a.ends(op).widened(0);
      case EXPM1, LOG1P, ATAN, LN_NORMAL_CDF, NORMAL_QUANTILE, NORMAL_QUANTILE_OF_LN ->
          a.ends(op).widened(ROUNDING);
      case SIN, TAN -> a.isWithin(-1.5, 1.5) ? a.ends(op).widened(ROUNDING) : UNKNOWN;
      case COS -> a.isWithin(0, 3) ? a.ends(op).widened(ROUNDING) : UNKNOWN;
      case SELECT -> UNKNOWN;
    };
  }

  /** Of a function that {@link ColumnFunction#rises}. */
  ValueRange through(ColumnFunction function) {
    if (!isKnown()) {
      return UNKNOWN;
    }
    double[] ends = new double[2];
    function.apply(new double[][] {{lower, upper}}, ends, 2);
    return of(ends[0], ends[1]).widened(SLACK);
  }

  /** For an operation that only rises or only falls along each operand. */
  private static ValueRange corners(Op op, ValueRange a, ValueRange b) {
    double first = op.apply(a.lower, b.lower, 0);
    double second = op.apply(a.lower, b.upper, 0);
    double third = op.apply(a.upper, b.lower, 0);
    double fourth = op.apply(a.upper, b.upper, 0);
    return of(
        Math.min(Math.min(first, second), Math.min(third, fourth)),
        Math.max(Math.max(first, second), Math.max(third, fourth)));
  }

  private ValueRange ends(Op op) {
    return of(op.apply(lower, 0, 0), op.apply(upper, 0, 0));
  }

  private boolean isWithin(double least, double most) {
    return lower >= least && upper <= most;
  }

  ValueRange affine(double scale, double offset) {
    return of(scale * lower + offset, scale * upper + offset);
  }

  boolean isKnown() {
    return !Double.isNaN(lower);
  }

  boolean excludesZero() {
    return lower > 0 || upper < 0;
  }

  /** Whether these are positive numbers, far from overflow and from underflow. */
  boolean isOrdinary() {
    return lower > 1e-300 && upper < 1e300;
  }

  private ValueRange union(ValueRange other) {
    return of(Math.min(lower, other.lower), Math.max(upper, other.upper));
  }

  private ValueRange widened(double further) {
    return of(
        lower - SLACK * Math.abs(lower) - further - Double.MIN_NORMAL,
        upper + SLACK * Math.abs(upper) + further + Double.MIN_NORMAL);
  }
}
