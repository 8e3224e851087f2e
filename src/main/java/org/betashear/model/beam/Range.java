package org.betashear.model.beam;

import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;
import org.betashear.units.Numbers;
import org.betashear.units.Unit;

/** The numbers between two bounds, both included. An open end is infinite. */
public record Range(double min, double max) {
  public static final Range ALL = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  /** Forgives rounding, so that a ratio such as a/d is not outside a bound that it meets. */
  private static final double SLACK = 1e-12;

  public boolean isBounded() {
    return Double.isFinite(min) || Double.isFinite(max);
  }

  /** False for an undefined number. */
  public boolean excludes(double number) {
    return number < lowest() || number > highest();
  }

  /** Such as "12 to 90 MPa" or "at least 2", for bounds that are numbers of that unit. */
  public String describe(Unit unit) {
    if (Double.isFinite(min) && Double.isFinite(max)) {
      return Numbers.format(unit.symbol().equals("rad") ? Math.toDegrees(min) : min)
          + " to "
          + format(max, unit);
    }
    if (Double.isFinite(min)) {
      return "at least " + format(min, unit);
    }
    return Double.isFinite(max) ? "at most " + format(max, unit) : "";
  }

  /** A number of that unit, with its symbol. People read angles in degrees. */
  public static String format(double number, Unit unit) {
    return unit.symbol().equals("rad")
        ? Numbers.format(Math.toDegrees(number)) + " deg"
        : (Numbers.format(number) + " " + unit.symbol()).strip();
  }

  /** 1 where x is outside, and 0 where it is inside or undefined. */
  public Expr outside(Expr x) {
    Expr below = Double.isFinite(min) ? x.lessThan(Expr.of(lowest())) : Expr.ZERO;
    Expr above = Double.isFinite(max) ? Expr.of(highest()).lessThan(x) : Expr.ZERO;
    return x.apply(Op.IS_DEFINED).and(below.plus(above));
  }

  /** Adds columns that are all above 0 just where x is inside. */
  public void addMargins(Expr x, List<Expr> margins) {
    if (Double.isFinite(min)) {
      margins.add(x.minus(lowest()));
    }
    if (Double.isFinite(max)) {
      margins.add(Expr.of(highest()).minus(x));
    }
  }

  private double lowest() {
    return min - Math.max(SLACK * Math.abs(min), Double.MIN_NORMAL);
  }

  private double highest() {
    return max + Math.max(SLACK * Math.abs(max), Double.MIN_NORMAL);
  }
}
