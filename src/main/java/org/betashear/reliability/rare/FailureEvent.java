package org.betashear.reliability.rare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.kernel.Op;
import org.betashear.kernel.Program;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.PointEvaluator;
import org.betashear.reliability.Problem;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.search.CutSets;
import org.betashear.reliability.search.DesignPointSearch.Solution;
import org.betashear.reliability.search.DesignPoints;
import org.betashear.reliability.search.MultiStart;

/** A problem without a condition, renumbered to just the inputs that it uses, and compiled. */
public final class FailureEvent {
  /** A score is below this exactly where the sample fails. */
  public static final double FAILS_BELOW = Double.MIN_NORMAL;

  /** A missed region matters from this share of pf. */
  public static final double NOTABLE_SHARE = 0.01;

  private static final double FAR = 1e300;

  private final int fullDimension;
  private final int[] inputs;
  private final List<Expr> outputs;
  private final Program program;

  public FailureEvent(Problem problem) {
    List<Expr> graphs = new ArrayList<>(List.of(problem.margin()));
    graphs.addAll(problem.traits());
    int[] used = Graphs.inputs(graphs).stream().toArray();
    fullDimension = problem.dimension();
    inputs = used;
    outputs = Graphs.substitute(graphs, i -> Expr.input(Arrays.binarySearch(used, i)));
    program = Program.compile(outputs);
  }

  public int dimension() {
    return inputs.length;
  }

  public int traits() {
    return outputs.size() - 1;
  }

  /** Gives the margin, and then each trait. */
  Program program() {
    return program;
  }

  public DesignPoints designPoints(List<double[]> hints, Execution execution) {
    return DesignPoints.of(outputs.get(0), dimension(), hints, execution);
  }

  /**
   * Compiles a measure of how far a sample is from failing, with a slope wherever the cut sets have
   * one. It is never NaN, and is −∞ exactly where the margin is undefined.
   */
  public Program compileScore() {
    Expr margin = outputs.get(0);
    Expr guide = Expr.of(FAR);
    for (List<Expr> cut : CutSets.of(margin, false)) {
      Expr worst = Expr.of(-FAR);
      for (Expr component : cut) {
        worst = component.apply(Op.IS_DEFINED).select(worst.max(component), worst);
      }
      guide = guide.min(worst);
    }
    Expr score = Expr.ZERO.lessThan(margin).select(guide.max(FAILS_BELOW), guide.min(0));
    return Program.compile(
        List.of(margin.apply(Op.IS_DEFINED).select(score, Expr.of(Double.NEGATIVE_INFINITY))));
  }

  /**
   * Whether a probe at this distance from the origin finds the margin undefined. Such a region
   * fails, but no slope leads to it: a normal strength below 0 is the usual one.
   */
  public boolean isUndefinedAt(double distance) {
    PointEvaluator margin = PointEvaluator.scalar(program);
    List<double[]> probes =
        MultiStart.directions(margin.inputs(), dimension()).stream()
            .map(d -> Vectors.times(distance, d))
            .toList();
    return Arrays.stream(margin.at(probes)).anyMatch(Double::isNaN);
  }

  /** Each trait's values at some points. */
  public List<double[]> traitsAt(List<double[]> points) {
    return outputs.stream()
        .skip(1)
        .map(trait -> PointEvaluator.scalar(Program.compile(List.of(trait))).at(points))
        .toList();
  }

  /** From the problem's numbering of inputs to this one. */
  public double[] shorten(double[] point) {
    return Arrays.stream(inputs).mapToDouble(i -> point[i]).toArray();
  }

  /** Back in the problem's numbering. */
  public List<Estimate.DesignPoint> lengthen(List<Solution> points) {
    return points.stream()
        .map(
            p ->
                new Solution(p.beta(), lengthen(p.u()), lengthen(p.alpha()), p.onKink())
                    .toDesignPoint())
        .toList();
  }

  /** The same of one point. An input that the event does not use is 0. */
  public double[] lengthen(double[] point) {
    double[] full = new double[fullDimension];
    for (int i = 0; i < inputs.length; i++) {
      full[inputs[i]] = point[i];
    }
    return full;
  }
}
