package org.betashear.reliability.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.kernel.Program;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Vectors;

/**
 * FORM from one start, in microseconds, for callers who solve many like problems. It finds the
 * design point nearest to its start and looks for no other; the {@code form} method does.
 *
 * <p>An instance is for one thread.
 */
public final class DesignPointSearch {
  private static final double ASIDE = 5e-3;

  /**
   * A design point.
   *
   * @param beta negative if the origin fails
   * @param alpha a unit vector, positive for a resistance, so that u = −alpha × beta
   * @param onKink whether the limit state has no tangent plane there
   */
  public record Solution(double beta, double[] u, double[] alpha, boolean onKink) {
    /** False on a kink, and where the margin jumps or bends as it crosses 0. */
    public boolean isSmoothOn(Expr margin) {
      List<Expr> graph = List.of(margin);
      double safer = Graphs.evaluate(graph, Vectors.plus(u, ASIDE, alpha))[0];
      double worse = Graphs.evaluate(graph, Vectors.plus(u, -ASIDE, alpha))[0];
      return !onKink
          && Math.abs(safer + worse - 2 * Graphs.evaluate(graph, u)[0])
              < 0.1 * Math.abs(safer - worse);
    }

    public Estimate.DesignPoint toDesignPoint() {
      return new Estimate.DesignPoint(
          beta, Arrays.stream(u).boxed().toList(), Arrays.stream(alpha).boxed().toList());
    }
  }

  private final int dimension;
  private final int[] inputs;
  private final MarginGradient slopes;

  DesignPointSearch(Program program, int dimension) {

    this.dimension = dimension;
    inputs = program.inputs().get(0, dimension).stream().toArray();
    slopes = new MarginGradient(program, inputs);
  }

  public static DesignPointSearch of(Expr margin, int dimension) {
    return new DesignPointSearch(Program.compile(List.of(margin)), dimension);
  }

  public Optional<Solution> fromOrigin() {
    return from(new double[dimension]);
  }

  /** Empty if it does not converge. The best start is the {@code u} of a like problem. */
  Optional<Solution> from(double[] start) {
    double sign = slopes.faceOrigin();
    SmoothSearch smooth = new SmoothSearch(slopes, used(start));
    if (smooth.run()) {
      // A point that faces away from the origin is on the far side of a region.
      return smooth.beta() < -1e-9
          ? Optional.empty()
          : Optional.of(solution(sign, Math.max(0, smooth.beta()), smooth.gradient(), false));
    }
    KinkSearch kink = new KinkSearch(slopes, smooth.point());
    if (!smooth.isUsable() || !kink.run() || Vectors.norm(kink.point()) == 0) {
      return Optional.empty();
    }
    double[] inward = Vectors.times(-1, kink.point());
    return Optional.of(solution(sign, Vectors.norm(inward), inward, kink.isOnKink()));
  }

  /** Of the margin, in all searches so far. */
  public long evaluations() {
    return slopes.evaluations();
  }

  private double[] used(double[] point) {
    double[] used = new double[inputs.length];
    for (int i = 0; i < used.length; i++) {
      used[i] = point[inputs[i]];
    }
    return used;
  }

  private Solution solution(double sign, double distance, double[] inward, boolean onKink) {
    double[] u = new double[dimension];
    double[] alpha = new double[dimension];
    double length = Vectors.norm(inward);
    for (int i = 0; i < inputs.length; i++) {
      // Adding 0 turns −0 into 0.
      alpha[inputs[i]] = sign * inward[i] / length + 0.0;
      u[inputs[i]] = -distance * inward[i] / length + 0.0;
    }
    return new Solution(sign * distance + 0.0, u, alpha, onKink);
  }
}
