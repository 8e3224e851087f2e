package org.betashear.probability;

import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;

/**
 * An extreme of values that share one unknown mean and sd, as those estimated from the same results
 * do. Raising their predictive distribution to a power would draw the parameters afresh for each.
 *
 * @param single the predictive distribution of one value, after any truncation
 */
public record SharedExtreme(Distribution single, SharedScores.Shape shape) implements Distribution {
  /**
   * How well the parameters of a normal variable are known.
   *
   * @param n as how many results the mean counts
   * @param dof the degrees of freedom of the sd
   */
  public record Knowledge(double n, double dof) {}

  /** For a parent that rises with a Student-t, between bounds that may be infinite. */
  public static Distribution of(
      Distribution parent, Knowledge known, double lower, double upper, Extremes extremes) {
    Distribution single = parent.truncated(lower, upper);
    if (extremes.changeNothing()) {
      return single;
    }
    StudentT standard = new StudentT(0, 1, known.dof());
    return new SharedExtreme(
        single,
        new SharedScores.Shape(
            known,
            matching(standard, score(parent, lower)),
            matching(standard, score(parent, upper)),
            extremes));
  }

  @Override
  public double lnCdf(double x) {
    return Tail.LOWER.lnNormal(SharedScores.of(shape).ofExtreme(score(single, x)));
  }

  @Override
  public double lnSurvival(double x) {
    return Tail.UPPER.lnNormal(SharedScores.of(shape).ofExtreme(score(single, x)));
  }

  @Override
  public Expr fromStandardNormal(Expr u) {
    return single.fromStandardNormal(Expr.call(SharedScores.of(shape), List.of(u)));
  }

  @Override
  public double mean() {
    return Quadrature.of(this).mean();
  }

  @Override
  public double sd() {
    return Quadrature.of(this).sd();
  }

  /** The far tails come from a large sd, which every value then has. */
  @Override
  public double lowerTailIndex() {
    return single.lowerTailIndex();
  }

  @Override
  public double upperTailIndex() {
    return single.upperTailIndex();
  }

  /** The standard normal value with the same probability. */
  private static double score(Distribution distribution, double x) {
    if (Double.isInfinite(x)) {
      return x;
    }
    double below = distribution.lnCdf(x);
    double above = distribution.lnSurvival(x);
    double least = Math.min(below, above);
    double score = Double.isInfinite(least) ? least : Op.NORMAL_QUANTILE_OF_LN.apply(least, 0, 0);
    return below < above ? score : -score;
  }

  private static double matching(StudentT standard, double score) {
    return Double.isInfinite(score) ? score : standard.fromStandardNormal(score);
  }
}
