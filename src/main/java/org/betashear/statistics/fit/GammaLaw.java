package org.betashear.statistics.fit;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.statistics.distribution.GammaDistribution;

/** The gamma distribution by its shape and mean. A shape of 1 is the exponential. */
final class GammaLaw implements LikelihoodModel {
  private static final int MOST_STEPS = 200;

  /** Shapes are kept between this and its reciprocal, where the special functions hold. */
  private static final double LARGEST_SHAPE = 1e14;

  /** From this shape the exact series is slow, and Wilson and Hilferty's cube root is as good. */
  private static final double NEARLY_NORMAL = 1e7;

  private final double shape;
  private final double mean;
  private final GammaDistribution unitMean;

  /** k·ln k − k − ln Γ(k). */
  private final double lnNormaliser;

  private GammaLaw(double shape, double mean) {
    this.shape = shape;
    this.mean = mean;
    this.unitMean = GammaDistribution.of(shape, 1 / shape);
    this.lnNormaliser =
        shape > 1e3 // Stirling's series, where the difference would lose digits
            ? 0.5 * Math.log(shape / (2 * Math.PI)) - 1 / (12 * shape)
            : shape * Math.log(shape) - shape - Gamma.logGamma(shape);
  }

  static GammaLaw exponentialFor(Observations sample) {
    double exposure = 0;
    for (int i = 0; i < sample.size(); i++) {
      exposure += sample.links(i) * Math.max(0, sample.value(i));
    }
    return new GammaLaw(1, exposure / sample.failures());
  }

  static LikelihoodModel mostLikely(Observations sample) {
    if (sample.isPlain()) {
      return ofPlain(sample);
    }
    StretchedLaw guide = StretchedFit.logarithmic(BaseDistribution.NORMAL, sample, 0);
    double shape = limited(1 / (guide.scale() * guide.scale()));
    return Curvature.climb(new GammaLaw(shape, Math.exp(guide.location())), sample);
  }

  /** Solves ln k − ψ(k) = ln(mean) − mean(ln x), which is nearly linear in 1/k. */
  private static GammaLaw ofPlain(Observations sample) {
    double mean = sample.mean();
    double gap = -sample.withValues(i -> lnBelowTangent(sample.value(i) / mean)).mean();
    double shape = (3 + Math.sqrt(9 + 12 * gap)) / (12 * gap);
    if (!(shape < LARGEST_SHAPE && shape > 0)) {
      throw new CannotFitException("the values are too nearly equal");
    }
    for (int step = 0; step < MOST_STEPS && shape < 1e3; step++) {
      double miss = Math.log(shape) - Gamma.digamma(shape) - gap;
      shape = 1 / (1 / shape + miss / (shape * (1 - shape * Gamma.trigamma(shape))));
      if (Math.abs(miss) < 1e-9 * gap) {
        break;
      }
    }
    return new GammaLaw(shape, mean);
  }

  private static double lnBelowTangent(double ratio) {
    return Math.log(ratio) - (ratio - 1);
  }

  private static double limited(double shape) {
    return Math.max(1 / LARGEST_SHAPE, Math.min(LARGEST_SHAPE, shape));
  }

  double shape() {
    return shape;
  }

  double scale() {
    return mean / shape;
  }

  double mean() {
    return mean;
  }

  @Override
  public double lnDensity(double x) {
    return shape == 1
        ? -x / mean - Math.log(mean)
        : shape * lnBelowTangent(x / mean) - Math.log(x) + lnNormaliser;
  }

  @Override
  public double lnSurvival(double x) {
    double ratio = x / mean;
    if (!Double.isFinite(ratio)) {
      return Double.NEGATIVE_INFINITY;
    }
    if (shape > NEARLY_NORMAL) {
      return BaseDistribution.NORMAL.lnSurvival(
          (Math.cbrt(ratio) - 1 + 1 / (9 * shape)) * 3 * Math.sqrt(shape));
    }
    double below = ratio < 1 ? unitMean.cumulativeProbability(ratio) : 1;
    return below < 0.9 ? Math.log1p(-below) : Math.log(unitMean.survivalProbability(ratio));
  }

  @Override
  public double valueAt(double lnSurvival) {
    if (shape > NEARLY_NORMAL) {
      double z = BaseDistribution.NORMAL.valueAt(lnSurvival);
      return mean * Math.pow(1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape)), 3);
    }
    return mean
        * (lnSurvival > -0.7
            ? unitMean.inverseCumulativeProbability(-Math.expm1(lnSurvival))
            : unitMean.inverseSurvivalProbability(Math.exp(lnSurvival)));
  }

  @Override
  public GammaLaw moved(double along, double narrowing) {
    double narrowed = limited(shape * Math.exp(2 * narrowing));
    return new GammaLaw(narrowed, mean * Math.exp(along / Math.sqrt(narrowed)));
  }
}
