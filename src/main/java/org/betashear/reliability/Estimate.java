package org.betashear.reliability;

import java.util.List;
import java.util.stream.Stream;
import org.betashear.input.Warning;
import org.betashear.statistics.Interval;
import org.jspecify.annotations.Nullable;

/**
 * What a method found.
 *
 * @param method the id of the method that gave pf
 * @param pf NaN if no failure was seen
 * @param beta NaN if no failure was seen, and infinite if every sample failed
 * @param sampling null for an approximation such as FORM
 * @param designPoints the nearest first
 * @param steps what the method did and how it ended, in sentences
 * @param suspectedPf a larger pf that the method's own checks point to; else NaN
 */
public record Estimate(
    String method,
    double pf,
    double beta,
    long evaluations,
    @Nullable Sampling sampling,
    List<DesignPoint> designPoints,
    @Nullable SecondOrder secondOrder,
    List<String> steps,
    List<Warning> warnings,
    double suspectedPf) {
  /** One that no check has put in doubt. */
  public Estimate(
      String method,
      double pf,
      double beta,
      long evaluations,
      @Nullable Sampling sampling,
      List<DesignPoint> designPoints,
      @Nullable SecondOrder secondOrder,
      List<String> steps,
      List<Warning> warnings) {
    this(
        method,
        pf,
        beta,
        evaluations,
        sampling,
        designPoints,
        secondOrder,
        steps,
        warnings,
        Double.NaN);
  }

  /** The same estimate, with a check's pf if that is larger than its own. */
  public Estimate suspecting(double checked) {
    return checked > pf
        ? new Estimate(
            method,
            pf,
            beta,
            evaluations,
            sampling,
            designPoints,
            secondOrder,
            steps,
            warnings,
            checked)
        : this;
  }

  /** The same estimate with steps before and after its own, and further warnings. */
  public Estimate noting(List<String> before, List<String> after, List<Warning> moreWarnings) {
    return new Estimate(
        method,
        pf,
        beta,
        evaluations,
        sampling,
        designPoints,
        secondOrder,
        Stream.of(before, steps, after).flatMap(List::stream).toList(),
        Stream.concat(warnings.stream(), moreWarnings.stream()).distinct().toList(),
        suspectedPf);
  }

  public Estimate with(List<DesignPoint> points) {
    return new Estimate(
        method, pf, beta, evaluations, sampling, points, secondOrder, steps, warnings, suspectedPf);
  }

  /** The same estimate, charged with the evaluations that prepared it. */
  public Estimate plus(long moreEvaluations) {
    return new Estimate(
        method,
        pf,
        beta,
        evaluations + moreEvaluations,
        sampling,
        designPoints,
        secondOrder,
        steps,
        warnings,
        suspectedPf);
  }

  /** Whether the approximation's pf is within a factor of 2 of this one, in the smaller tail. */
  public boolean agreesWith(double approximateBeta) {
    double side = beta < 0 ? -1 : 1;
    return Math.abs(
            Math.log(
                ReliabilityIndex.pf(side * approximateBeta) / ReliabilityIndex.pf(side * beta)))
        <= Math.log(2);
  }

  /** The coefficient of variation of pf; NaN if it was not sampled, or no failure was seen. */
  public double cov() {
    return sampling == null ? Double.NaN : sampling.cov();
  }

  /**
   * The error and the make-up of a sampled pf.
   *
   * @param cov NaN if no failure was seen
   * @param traitShares for each of the problem's traits, its share of pf; NaN with no failure
   * @param trace at most 200 points on the way to the estimate
   */
  public record Sampling(
      Interval pfInterval,
      Interval betaInterval,
      double cov,
      long failures,
      long undefined,
      List<Double> traitShares,
      List<TracePoint> trace) {}

  /** The estimate after some of the evaluations. */
  public record TracePoint(long evaluations, double pf, Interval pfInterval) {}

  /**
   * A point of the limit state that is nearest to the origin among its neighbours.
   *
   * @param alpha the unit gradient of the margin, so that u = −alpha × beta
   */
  public record DesignPoint(double beta, List<Double> u, List<Double> alpha) {
    public double[] uArray() {
      return u.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public double[] alphaArray() {
      return alpha.stream().mapToDouble(Double::doubleValue).toArray();
    }
  }

  /** SORM's pf by each formula; NaN where one does not apply. */
  public record SecondOrder(double breitung, double hohenbichler, double tvedt) {}
}
