package org.betashear.reliability.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Program;
import org.betashear.reliability.Execution;
import org.betashear.reliability.PointEvaluator;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.search.DesignPointSearch.Solution;

/**
 * All the design points that could be found, each checked against the margin itself.
 *
 * @param points the nearest first
 * @param missedNearer whether a probe crossed the limit state nearer than the first point
 */
public record DesignPoints(List<Solution> points, boolean missedNearer, long evaluations) {
  /** How far to either side of a point the margin must show the right sign. */
  private static final double ASIDE = 5e-3;

  /** The hints are failing points, from which to search as well. */
  public static DesignPoints of(
      Expr margin, int dimension, List<double[]> hints, Execution execution) {
    PointEvaluator columns = PointEvaluator.scalar(Program.compile(List.of(margin)));
    boolean originSafe = columns.at(new double[dimension]) > 0;
    List<MultiStart> searches =
        execution.map(
            CutSets.of(margin, !originSafe),
            cut ->
                new MultiStart(
                        cut.stream().reduce(Expr::max).orElse(Expr.ZERO), dimension, execution)
                    .run(originSafe ? hints : List.of()));
    List<Solution> points = new ArrayList<>();
    long evaluations = 0;
    for (MultiStart search : searches) {
      evaluations += search.evaluations();
      for (Solution point : search.found()) {
        if (points.stream().noneMatch(p -> MultiStart.isSame(p, point))
            && isOnLimitState(point, columns, originSafe)) {
          points.add(originSafe ? point : reversed(point));
        }
      }
    }
    // Rounded, so that the order of symmetric points does not hang on their last digits.
    points.sort(Comparator.comparingLong(p -> Math.round(1e6 * Math.abs(p.beta()))));
    boolean missedNearer = false;
    if (!points.isEmpty()) {
      double radius = Math.abs(points.get(0).beta()) - 0.05;
      List<double[]> probes = new ArrayList<>();
      for (double[] direction : MultiStart.directions(columns.inputs(), dimension)) {
        probes.add(Vectors.times(Math.max(0, radius), direction));
      }
      for (double value : columns.at(probes)) {
        missedNearer |= (value > 0) != originSafe;
      }
    }
    return new DesignPoints(List.copyOf(points), missedNearer, evaluations + columns.evaluations());
  }

  /** The points that count beside the nearest, whose tails are at least this share of its tail. */
  public List<Solution> within(double share) {
    return points.stream().filter(p -> tail(p) >= share * tail(points.get(0))).toList();
  }

  /** The probability beyond a point's tangent plane. */
  public static double tail(Solution point) {
    return ReliabilityIndex.pf(Math.abs(point.beta()));
  }

  /** Rejects a point inside another region, and one where the margin only touches 0. */
  private static boolean isOnLimitState(Solution point, PointEvaluator margin, boolean originSafe) {
    List<double[]> before = new ArrayList<>(List.of(Vectors.plus(point.u(), ASIDE, point.alpha())));
    if (point.onKink()) {
      // Where an if only joins two smooth pieces, its corner has nearer neighbours.
      int dimension = point.u().length;
      for (double[] direction : MultiStart.directions(margin.inputs(), dimension)) {
        double[] beside = Vectors.plus(point.u(), 20 * ASIDE, direction);
        before.add(Vectors.times((point.beta() - ASIDE) / Vectors.norm(beside), beside));
      }
    }
    // The wedge behind a kink may be too narrow to hold the straight way on.
    return Arrays.stream(margin.at(before)).allMatch(value -> (value > 0) == originSafe)
        && (point.onKink()
            || (margin.at(Vectors.plus(point.u(), -ASIDE, point.alpha())) > 0) != originSafe);
  }

  /** From the nearest safe point, as the cut sets of the safe side give it. */
  private static Solution reversed(Solution point) {
    return new Solution(
        0 - point.beta(), point.u(), Vectors.times(-1, point.alpha()), point.onKink());
  }
}
