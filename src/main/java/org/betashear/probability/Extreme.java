package org.betashear.probability;

import org.betashear.kernel.Expr;

/**
 * The extreme of n independent values. All n lie in the lower tail when their maximum does, and in
 * the upper tail when their minimum does, so that tail's probability is raised to the power n.
 */
record Extreme(Distribution parent, Tail tail, double n) implements DerivedDistribution {
  Extreme {
    Require.positive("the number of values", n);
  }

  @Override
  public double lnTail(double x) {
    return n * tail.lnProbability(parent, x);
  }

  @Override
  public Expr fromLnTail(Expr lnProbability) {
    return tail.quantile(parent, lnProbability.times(1 / n));
  }

  @Override
  public double lowerTailIndex() {
    return parent.lowerTailIndex() * (tail == Tail.LOWER ? n : 1);
  }

  @Override
  public double upperTailIndex() {
    return parent.upperTailIndex() * (tail == Tail.UPPER ? n : 1);
  }

  @Override
  public double joint() {
    return parent.joint();
  }
}
