package org.betashear.probability;

import org.betashear.kernel.Expr;

/**
 * A distribution made from another by a map of one tail's ln probability. The other tail and the
 * moments follow from that map. Subclasses are values, so that their moments can be remembered.
 */
interface DerivedDistribution extends Distribution {
  /** The tail in which the map is written. */
  Tail tail();

  /** ln of that tail's probability beyond x. */
  double lnTail(double x);

  /** The inverse of {@link #lnTail}. */
  Expr fromLnTail(Expr lnProbability);

  @Override
  default double lnCdf(double x) {
    return tail() == Tail.LOWER ? lnTail(x) : Tail.complement(lnTail(x));
  }

  @Override
  default double lnSurvival(double x) {
    return tail() == Tail.UPPER ? lnTail(x) : Tail.complement(lnTail(x));
  }

  @Override
  default Expr fromStandardNormal(Expr u) {
    return fromLnTail(tail().lnNormal(u));
  }

  @Override
  default Expr fromLnCdf(Expr lnP) {
    return fromLnTail(tail() == Tail.LOWER ? lnP : Tail.complement(lnP));
  }

  @Override
  default Expr fromLnSurvival(Expr lnQ) {
    return fromLnTail(tail() == Tail.UPPER ? lnQ : Tail.complement(lnQ));
  }

  @Override
  default double mean() {
    return Quadrature.of(this).mean();
  }

  @Override
  default double sd() {
    return Quadrature.of(this).sd();
  }
}
