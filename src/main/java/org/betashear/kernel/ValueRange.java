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

  /** Between two numbers, in either order. */
  static ValueRange of(double a, double b) {
    return Double.isFinite(a) && Double.isFinite(b)
        ? new ValueRange(Math.min(a, b), Math.max(a, b))
        : UNKNOWN;
  }

  /** Of an operation's result. Operands that it does not take are ignored. */
  static ValueRange of(Op op, ValueRange a, ValueRange b, ValueRange c) {
    if (!a.isKnown() || !b.isKnown()) {
      return UNKNOWN;
    }
    return switch (op) {
      case ADD, SUBTRACT, MULTIPLY, MIN, MAX, SQRT, LESS, LESS_OR_EQUAL -> corners(op, a, b);
      case DIVIDE -> b.excludesZero() ? corners(op, a, b) : UNKNOWN;
      case POWER -> a.lower > 0 ? corners(op, a, b).widened() : UNKNOWN;
      case EXP, LN, CBRT, NORMAL_DRAW -> corners(op, a, b).widened();

      case SELECT -> b.union(c);
      default -> UNKNOWN;
    };
  }

  /** For an operation that only rises or only falls along each operand. */
  private static ValueRange corners(Op op, ValueRange a, ValueRange b) {
    return of(op.apply(a.lower, b.lower, 0), op.apply(a.lower, b.upper, 0))
        .union(of(op.apply(a.upper, b.lower, 0), op.apply(a.upper, b.upper, 0)));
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

  private ValueRange widened() {
    return of(
        lower - SLACK * Math.abs(lower) - Double.MIN_NORMAL,
        upper + SLACK * Math.abs(upper) + Double.MIN_NORMAL);
  }
}
