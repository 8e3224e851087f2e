package org.betashear.probability;

import java.util.function.DoubleUnaryOperator;
import org.betashear.kernel.Expr;

/**
 * A normal core with a Weibull lower tail, after Bažant and Pang. The core is rescaled so that the
 * tail has the probability that is asked for, and they meet where their densities are equal.
 *
 * @param lnRescale ln of the factor on the core's probability of a higher value
 */
public record GaussWeibull(Normal core, Weibull lowerTail, double joint, double lnRescale)
    implements DerivedDistribution {
  public static final double USUAL_GRAFT = 0.001;

  private static final int MOST_STEPS = 100;

  /** With the mean and sd of its core. */
  public static GaussWeibull of(double mean, double sd, double shape, double graft) {
    Normal core = new Normal(Require.positive("a gauss-weibull mean", mean), sd);
    Require.that(graft > 0 && graft < 1, "the graft", "between 0 and 1", graft);
    double risk = -Math.log1p(-graft);
    // The hazards of the two parts are equal at the joint, and x times the core's only rises.
    double lnWanted =
        Math.log(
            Require.positive("a gauss-weibull shape", shape) * risk * sd * Math.sqrt(2 * Math.PI));
    DoubleUnaryOperator excess =
        x -> Math.log(x) - Math.pow((x - mean) / sd, 2) / 2 - core.lnSurvival(x) - lnWanted;
    double joint =
        Brent.EXACT.root(
            excess, Math.max(1e-300, mean - 40 * sd), mean + (1 + Math.sqrt(shape * risk)) * sd);
    return new GaussWeibull(
        core,
        new Weibull(shape, joint * Math.pow(risk, -1 / shape)),
        joint,
        -risk - core.lnSurvival(joint));
  }

  /** With the mean and sd of the whole, from which those of the core differ a little. */
  public static GaussWeibull ofMoments(double mean, double sd, double shape, double graft) {
    GaussWeibull law = of(mean, sd, shape, graft);
    for (int step = 0; step < MOST_STEPS; step++) {
      if (Math.abs(law.mean() - mean) + Math.abs(law.sd() - sd) < 1e-8 * sd) {
        return law;
      }
      law = of(law.core.mean() + mean - law.mean(), law.core.sd() * sd / law.sd(), shape, graft);
    }
    throw new IllegalArgumentException("no gauss-weibull with this tail has that mean and sd");
  }

  @Override
  public Tail tail() {
    return Tail.UPPER;
  }

  @Override
  public double lnTail(double x) {
    return x < joint ? lowerTail.lnSurvival(x) : lnRescale + core.lnSurvival(x);
  }

  @Override
  public Expr fromLnTail(Expr lnQ) {
    double atJoint = lnTail(joint);
    // Each part is held at the joint where the other applies. A search would take an `if` for a
    // kink.
    return core.fromLnSurvival(lnQ.min(atJoint).minus(lnRescale))
        .times(lowerTail.fromLnSurvival(lnQ.max(atJoint)).over(joint));
  }
}
