package org.betashear.study.variable;

import java.util.List;
import java.util.stream.Stream;
import org.betashear.input.Node;
import org.betashear.input.Place;
import org.betashear.probability.Constant;
import org.betashear.probability.Distribution;
import org.betashear.probability.GaussWeibull;
import org.betashear.probability.Weibull;
import org.betashear.units.Numbers;

/**
 * Another family in the place of a variable's own, with its mean and sd.
 *
 * @param shape the modulus of a grafted tail; NaN for that of the Weibull with these moments
 */
public record StandIn(String family, double shape, double graft) {
  /**
   * The families that are compared unless others are asked for, in the order in which they are
   * shown.
   */
  public static final List<String> USUAL =
      List.of("weibull", "gauss-weibull", "normal", "lognormal");

  /** All that a mean and an sd can set. */
  public static final List<String> FAMILIES =
      Stream.concat(
              USUAL.stream(), Stream.of("gumbel", "gumbel-min", "frechet", "gamma", "uniform"))
          .toList();

  Parent replace(Parent stated, Place place) {
    Distribution law = stated.distribution();
    if (law instanceof Constant) {
      return stated;
    }
    if (!(law.mean() > 0 && law.sd() > 0)) {
      throw place.notCovered(
          "compare_families needs a mean above 0 and an sd, and this distribution has not both. State it by mean and cov, or compare another variable.");
    }
    try {
      return new Parent(
          withMoments(law.mean(), law.sd()),
          stated.dimension(),
          new Provenance(words(law), null, List.of(), false),
          null,
          stated.warnings());
    } catch (IllegalArgumentException beyondReach) {
      throw place.notCovered(
          "no %s has this variable's CoV of %s. List the families to compare, as in compare_families: {variable: NAME, families: [gumbel, lognormal, gamma]}.",
          family, Numbers.percent(law.sd() / law.mean()));
    }
  }

  private Distribution withMoments(double mean, double sd) {
    DistributionFamily other = DistributionFamily.of(new Node.Scalar(Place.NOWHERE, family));
    return other.needsShape()
        ? GaussWeibull.ofMoments(mean, sd, modulus(mean, sd), graft)
        : other.ofMoments(mean, sd);
  }

  private double modulus(double mean, double sd) {
    return Double.isNaN(shape) ? Weibull.ofMoments(mean, sd).shape() : shape;
  }

  private String words(Distribution stated) {
    return "taken as "
        + family
        + " with the same mean and CoV"
        + (family.equals(DistributionFamily.GAUSS_WEIBULL.id())
            ? ", and a tail of modulus %s below the probability %s"
                .formatted(
                    Numbers.format(modulus(stated.mean(), stated.sd()), 3), Numbers.format(graft))
            : "");
  }
}
