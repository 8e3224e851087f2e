package org.betashear.probability;

import org.betashear.kernel.Expr;
import org.betashear.kernel.Op;

/**
 * The distribution of one real variable. Each is immutable and cheap to build.
 *
 * <p>Probabilities travel as logarithms, which keep both tails: ln p is as exact at p = 1 − 1e-18
 * as at 1e-18. A quantile is defined once, as a graph, and a single value is that graph of a
 * constant.
 */
public interface Distribution {
  /** ln P(X ≤ x). */
  double lnCdf(double x);

  /** ln P(X > x). */
  double lnSurvival(double x);

  /** The mean, or NaN where there is none. */
  double mean();

  /** The standard deviation, or NaN where there is none. */
  double sd();

  /** The variable as an increasing function of a standard normal one. */
  Expr fromStandardNormal(Expr u);

  /** The x with ln P(X ≤ x) = lnP. */
  default Expr fromLnCdf(Expr lnP) {
    return fromStandardNormal(lnP.apply(Op.NORMAL_QUANTILE_OF_LN));
  }

  /** The x with ln P(X > x) = lnQ. */
  default Expr fromLnSurvival(Expr lnQ) {
    return fromStandardNormal(lnQ.apply(Op.NORMAL_QUANTILE_OF_LN).negate());
  }

  default double cdf(double x) {
    return Math.exp(lnCdf(x));
  }

  default double survival(double x) {
    return Math.exp(lnSurvival(x));
  }

  /** The x with P(X ≤ x) = p. */
  default double quantile(double p) {
    return fromLnCdf(Expr.of(Math.log(p))).value();
  }

  /** The x with P(X > x) = q. */
  default double upperQuantile(double q) {
    return fromLnSurvival(Expr.of(Math.log(q))).value();
  }

  /** The value at one value of the standard normal variable. */
  default double fromStandardNormal(double u) {
    return fromStandardNormal(Expr.of(u)).value();
  }

  default double median() {
    return fromStandardNormal(0);
  }

  /** The mean, or the median where there is no mean. */
  default double centre() {
    double mean = mean();
    return Double.isNaN(mean) ? median() : mean;
  }

  /** The order from which the lower tail's moments are infinite. */
  default double lowerTailIndex() {
    return Double.POSITIVE_INFINITY;
  }

  /** The order from which the upper tail's moments are infinite. */
  default double upperTailIndex() {
    return Double.POSITIVE_INFINITY;
  }

  /** The value at which two pieces of the density meet at an angle; NaN if it is smooth. */
  default double joint() {
    return Double.NaN;
  }

  /** This variable plus a constant. */
  default Distribution shifted(double shift) {
    return shift == 0 ? this : new Shifted(this, shift);
  }

  /**
   * This variable given that it lies between the bounds, either of which may be infinite.
   *
   * @throws IllegalArgumentException if it never does
   */
  default Distribution truncated(double lower, double upper) {
    return Truncated.of(this, lower, upper);
  }

  /** The largest of n independent values: F^n, for any positive real n. */
  default Distribution maximumOf(double n) {
    return n == 1 ? this : new Extreme(this, Tail.LOWER, n);
  }

  /** The smallest of n independent values: 1 − (1 − F)^n, for any positive real n. */
  default Distribution minimumOf(double n) {
    return n == 1 ? this : new Extreme(this, Tail.UPPER, n);
  }
}
