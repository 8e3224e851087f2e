package org.betashear.probability;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.betashear.probability.Nataf.Pair;

/**
 * Two variables' correlation as a function of their normals' correlation r. By Mehler's formula it
 * is Σ aₖ bₖ rᵏ, where a and b are their Hermite coefficients, so no double integral is needed.
 */
final class CorrelationCurve {
  private static final int TERMS = 120;
  private static final BoundedCache<Distribution, double[]> COEFFICIENTS =
      new BoundedCache<>(shape -> Quadrature.of(shape).hermiteCoefficients(TERMS));

  private CorrelationCurve() {}

  /** The correlation of the normals that gives the variables the one asked for. */
  static double solve(Distribution first, Distribution second, Pair asked) {
    double[] a = coefficients(first, asked.first(), asked);
    double[] b = coefficients(second, asked.second(), asked);
    double lowest = at(a, b, -1);
    double highest = at(a, b, 1);
    if (!(asked.value() > lowest + 1e-10 && asked.value() < highest - 1e-10)) {
      throw asked.badValue(
          "%s and %s cannot have a correlation of %s: their distributions allow only those between %s and %s."
              + " Give one inside that range; if one variable fixes the other, write it as a formula.",
          asked.first(), asked.second(), asked.value(), inwards(lowest), inwards(highest));
    }
    return new Brent(1e-15, 1e-15).root(r -> at(a, b, r) - asked.value(), -1, asked.value(), 1);
  }

  private static double at(double[] a, double[] b, double r) {
    double sum = 0;
    for (int k = TERMS - 1; k >= 1; k--) {
      sum = (sum + a[k] * b[k]) * r;
    }
    return sum;
  }

  private static double[] coefficients(Distribution marginal, String name, Pair asked) {
    if (!(marginal.lowerTailIndex() > 2 && marginal.upperTailIndex() > 2)) {
      throw asked.notCovered(
          "%s has no variance, so it can have no Pearson correlation."
              + " That is so for a lognormal estimated from results, a normal from fewer than four, and a Frechet of shape 2 or less."
              + " State its mean and sd instead, or write the two variables as formulas of a common factor.",
          name);
    }
    return COEFFICIENTS.get(shapeOf(marginal));
  }

  /** Location and scale do not change a correlation, so a sweep of them shares coefficients. */
  private static Distribution shapeOf(Distribution marginal) {
    if (marginal instanceof Shifted shifted) {
      return shapeOf(shifted.parent());
    } else if (marginal instanceof Normal) {
      return Normal.STANDARD;
    } else if (marginal instanceof Lognormal lognormal) {
      return new Lognormal(0, lognormal.sigmaLn());
    } else if (marginal instanceof Gumbel) {
      return new Gumbel(0, 1);
    } else if (marginal instanceof Weibull weibull) {
      return new Weibull(weibull.shape(), 1);
    } else if (marginal instanceof Gamma gamma) {
      return new Gamma(gamma.shape(), 1);
    }
    return marginal;
  }

  /** A bound to three decimals, rounded so that whatever lies inside it can be had. */
  private static String inwards(double bound) {
    return BigDecimal.valueOf(bound)
        .setScale(8, RoundingMode.HALF_EVEN)
        .setScale(3, RoundingMode.DOWN)
        .stripTrailingZeros()
        .toPlainString();
  }
}
