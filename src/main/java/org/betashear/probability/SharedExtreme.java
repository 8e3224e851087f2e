package org.betashear.probability;

import java.util.List;
import org.betashear.kernel.Expr;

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
   * @param dof the degrees of freedom of the sd; infinite if that is known
   */
  public record Knowledge(double n, double dof) {
    /** One more value, less the mean and over the predictive scale. */
    Distribution standard() {
      return Double.isInfinite(dof) ? Normal.STANDARD : new StudentT(0, 1, dof);
    }
  }

  /** For a parent that rises with a Student-t or a normal, between bounds that may be infinite. */
  public static Distribution of(
      Distribution parent, Knowledge known, double lower, double upper, Extremes extremes) {
    Distribution single = parent.truncated(lower, upper);
    if (extremes.changeNothing()) {
      return single;
    }
    Distribution standard = known.standard();
    return new SharedExtreme(
        single,
        new SharedScores.Shape(
            known,
            matching(standard, Normal.scoreOf(parent, lower)),
            matching(standard, Normal.scoreOf(parent, upper)),
            extremes));
  }

  @Override
  public double lnCdf(double x) {
    return Tail.LOWER.lnNormal(SharedScores.of(shape).ofExtreme(Normal.scoreOf(single, x)));
  }

  @Override
  public double lnSurvival(double x) {
    return Tail.UPPER.lnNormal(SharedScores.of(shape).ofExtreme(Normal.scoreOf(single, x)));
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

  private static double matching(Distribution standard, double score) {
    return Double.isInfinite(score) ? score : standard.fromStandardNormal(score);
  }
}
