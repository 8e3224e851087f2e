package org.betashear.reliability;

import java.util.Comparator;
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
  /** By β. One that saw no failure comes after all that did. */
  public static final Comparator<Estimate> LOWEST_FIRST =
      Comparator.comparingDouble(Estimate::beta);

  /** One with no design point, and so far no step and no warning. */
  public static Estimate of(
      String method, double pf, double beta, long evaluations, @Nullable Sampling sampling) {
    return new Estimate(
        method, pf, beta, evaluations, sampling, List.of(), null, List.of(), List.of(), Double.NaN);
  }

  /** The same estimate, with a check's pf if that is larger than its own. */
  public Estimate suspecting(double checked) {
    return checked > pf ? copy(evaluations, designPoints, steps, warnings, checked) : this;
  }

  /** The same estimate, with the steps that led up to it. */
  public Estimate after(List<String> earlier) {
    return told(Stream.concat(earlier.stream(), steps.stream()).toList(), warnings);
  }

  public Estimate then(String step) {
    return told(Stream.concat(steps.stream(), Stream.of(step)).toList(), warnings);
  }

  public Estimate warning(List<Warning> more) {
    return told(steps, Stream.concat(warnings.stream(), more.stream()).distinct().toList());
  }

  /** The same figures, with other steps and warnings in place of its own. */
  public Estimate told(List<String> otherSteps, List<Warning> otherWarnings) {
    return copy(evaluations, designPoints, otherSteps, otherWarnings, suspectedPf);
  }

  public Estimate with(List<DesignPoint> points) {
    return copy(evaluations, points, steps, warnings, suspectedPf);
  }

  /** The same estimate, charged with the evaluations that prepared it. */
  public Estimate plus(long moreEvaluations) {
    return copy(evaluations + moreEvaluations, designPoints, steps, warnings, suspectedPf);
  }

  /** Its figures alone, without what led to them. */
  public Estimate brief() {
    return of(
        method,
        pf,
        beta,
        evaluations,
        sampling == null
            ? null
            : new Sampling(
                sampling.pfInterval,
                sampling.betaInterval,
                sampling.cov,
                sampling.failures,
                sampling.undefined,
                List.of(),
                List.of()));
  }

  private Estimate copy(
      long count, List<DesignPoint> at, List<String> log, List<Warning> doubts, double larger) {
    return new Estimate(method, pf, beta, count, sampling, at, secondOrder, log, doubts, larger);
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
