package org.betashear.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betashear.statistics.Interval;

/**
 * The search for partial factors. It descends on a fast stand-in, checks the point reached by the
 * study's own method, and corrects the stand-in until the check would no longer move the factors.
 */
public final class FactorSearch {
  /** The mean penalty at one value of a factor. */
  public record CurvePoint(double factor, double penalty) {}

  private static final int MOST_CHECKS = 6;
  private static final double TOLERANCE = 2e-4;

  /** A factor whose logarithm has moved this far is running away, and has found no minimum. */
  private static final double FARTHEST = 9;

  private static final int CURVE_STEPS = 6;
  private static final double CURVE_STEP = 0.04;

  /** Up to this many situations, each point of a penalty curve gets a pass. */
  private static final int MOST_FOR_A_TRUE_CURVE = 300;

  private final Objective objective;
  private final Descent descent;
  private double[] errors;
  private double[] shift;
  private boolean settled;
  private int checks;

  private FactorSearch(Objective objective, Descent descent, int factors) {
    this.objective = objective;
    this.descent = descent;
    errors = new double[factors];
    shift = new double[factors];
  }

  /** Runs the search from a start at which the method has found {@code before}. */
  public static FactorSearch run(
      Trials trials, Objective objective, double[] start, List<Measurement> before) {
    FactorSearch search =
        new FactorSearch(objective, new Descent(trials, objective, start), start.length);
    search.descent.anchor(before);
    boolean agreed = false;
    while (!agreed && search.checks < MOST_CHECKS && !trials.stopped()) {
      boolean reached = search.descent.run();
      agreed = search.check(trials) || !reached;
      search.settled = reached && agreed && !trials.stopped() && search.isNear(start);
    }
    return search;
  }

  private boolean check(Trials trials) {
    double[] expected = descent.tangent().step(1);
    List<Measurement> measured = trials.measure(descent.factors());
    descent.anchor(measured);
    checks++;
    Tangent tangent = descent.tangent();
    errors = tangent.errors(measured.stream().mapToDouble(Measurement::error).toArray());
    shift = tangent.step(1);
    Arrays.setAll(shift, j -> shift[j] - expected[j]);
    // Each check brings noise of its own, so later ones ask for less.
    return IntStream.range(0, shift.length)
        .allMatch(j -> Math.abs(shift[j]) <= TOLERANCE + checks * errors[j] / 2);
  }

  private boolean isNear(double[] start) {
    double[] factors = factors();
    return IntStream.range(0, start.length)
        .noneMatch(j -> start[j] > 0 && Math.abs(Math.log(factors[j] / start[j])) > FARTHEST);
  }

  public double[] factors() {
    return descent.factors();
  }

  /** The method's β for each situation, and FORM's where the method saw no failure. */
  public double[] betas() {
    return descent.tangent().betas();
  }

  public boolean isSettled() {
    return settled;
  }

  public int checks() {
    return checks;
  }

  /** A factor's 95 % interval from sampling, widened by what the last check would still change. */
  public Optional<Interval> interval(int factor) {
    double half = Interval.Z95 * errors[factor];
    return half > 0
        ? Optional.of(
            new Interval(
                descent.factor(factor, Math.min(0, shift[factor]) - half),
                descent.factor(factor, Math.max(0, shift[factor]) + half)))
        : Optional.empty();
  }

  /**
   * Each factor's interval from errors that all situations share. Each of those is independent of
   * the others, and changes every β by so much at the end of its own interval.
   */
  public List<Optional<Interval>> intervals(Collection<double[]> sharedErrors) {
    Tangent tangent = descent.tangent();
    List<double[]> shifts = sharedErrors.stream().map(tangent::shift).toList();
    List<Optional<Interval>> intervals = new ArrayList<>();
    for (int j = 0; j < errors.length; j++) {
      double half = 0;
      for (double[] moved : shifts) {
        half = Math.hypot(half, moved[j]);
      }
      intervals.add(
          half > 0
              ? Optional.of(new Interval(descent.factor(j, -half), descent.factor(j, half)))
              : Optional.empty());
    }
    return intervals;
  }

  /** The situations in which FORM is not to be trusted. */
  public BitSet thorough() {
    return descent.thorough();
  }

  public boolean moves(int factor) {
    return descent.tangent().moves(factor);
  }

  /** The situations that count, but that a small change of this factor leaves as they are. */
  public List<Integer> unmoved(int factor) {
    return descent.tangent().unmoved(factor);
  }

  /** The factors that can make up for each other in every situation. */
  public List<Integer> confounded() {
    return descent.tangent().confounded();
  }

  /** Whether {@link #curve} follows the tangents of β, because passes would cost too much. */
  public boolean extrapolates() {
    Tangent tangent = descent.tangent();
    return tangent.isSampled() || tangent.betas().length > MOST_FOR_A_TRUE_CURVE;
  }

  /** The penalty about one factor's value, with the others held. */
  public List<CurvePoint> curve(int factor) {
    Tangent tangent = descent.tangent();
    boolean extrapolates = extrapolates();
    List<CurvePoint> points = new ArrayList<>();
    for (int i = -CURVE_STEPS; i <= CURVE_STEPS; i++) {
      double move = i * CURVE_STEP;
      double[] betas = extrapolates ? tangent.along(factor, move) : descent.along(factor, move);
      points.add(new CurvePoint(descent.factor(factor, move), objective.meanPenalty(betas)));
    }
    return List.copyOf(points);
  }
}
