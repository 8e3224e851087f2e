package org.betashear.study.variable;

import java.util.List;
import org.betashear.input.Warning;
import org.betashear.probability.Constant;
import org.betashear.probability.Distribution;
import org.betashear.units.Dimension;
import org.jspecify.annotations.Nullable;

/**
 * A distribution's entry, worked out for one model and sweep case.
 *
 * @param distribution after shift, truncation and extremes; a {@code Constant} for a spread of 0
 * @param nominal as written, or 1 for a model uncertainty: truncation and extremes do not move it
 * @param family the entry's {@code distribution}
 */
public record RandomVariable(
    Distribution distribution,
    Dimension dimension,
    @Nullable Double nominal,
    String family,
    Provenance provenance,
    @Nullable WeakestLink weakestLink,
    List<Warning> warnings) {

  /**
   * The variable is the smallest of n values, by {@code volume} or {@code minimum_of}.
   *
   * @param parentCov the CoV of one of those values
   */
  public record WeakestLink(double n, double parentCov) {}

  /** What {@code mean(x)} is: the mean, or the median where there is none. */
  public double centre() {
    return distribution.centre();
  }

  public boolean isConstant() {
    return distribution instanceof Constant;
  }

  /** For a normal variable that is meant to be positive, the chance that it is not; else 0. */
  public double chanceOfNegativeNormal() {
    return family.equals(DistributionFamily.NORMAL.id()) && distribution.median() > 0
        ? distribution.cdf(0)
        : 0;
  }
}
