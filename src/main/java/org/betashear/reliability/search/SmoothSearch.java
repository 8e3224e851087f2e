package org.betashear.reliability.search;

import static org.betashear.reliability.Vectors.dot;
import static org.betashear.reliability.Vectors.norm;
import static org.betashear.reliability.Vectors.plus;

/**
 * One descent to the nearest point of a smooth limit state: sequential quadratic programming with a
 * BFGS inverse Hessian and a merit function. Its first step is Hasofer and Lind's; the curvature
 * that it learns keeps the later ones from zigzagging.
 */
final class SmoothSearch {
  /** Beyond this distance Φ(−beta) is no longer a double. */
  static final double FARTHEST = 37.5;

  private static final int MAX_ITERATIONS = 50;
  private static final int MAX_HALVINGS = 10;
  private static final double LONGEST_STEP = 5;
  private static final double TOLERANCE = 2e-4;

  /** What is still accepted once noise in the margin stops all progress. */
  private static final double NOISY_TOLERANCE = 4e-3;

  private final MarginGradient slopes;
  private double[][] inverseHessian = new double[0][];
  private double[] u;
  private double value;
  private double[] gradient;

  SmoothSearch(MarginGradient slopes, double[] start) {
    this.slopes = slopes;
    u = start;
    value = slopes.value(u);
    gradient = slopes.gradient(u, value);
  }

  /** Returns whether it converged. */
  boolean run() {
    for (int i = 0; i < MAX_ITERATIONS && isUsable(); i++) {
      if (error() < TOLERANCE) {
        return true;
      }
      if (!step()) {
        if (inverseHessian.length == 0) {
          break;
        }
        inverseHessian = new double[0][];
      }
    }
    return isUsable() && error() < NOISY_TOLERANCE;
  }

  /** Whether the search stands where there is a slope to follow. */
  boolean isUsable() {
    double slope = norm(gradient);
    return slope > 0 && Double.isFinite(slope) && norm(u) < FARTHEST;
  }

  double[] point() {
    return u;
  }

  double[] gradient() {
    return gradient;
  }

  /** The distance of the tangent plane, whose error is the square of the point's. */
  double beta() {
    return (value - dot(gradient, u)) / norm(gradient);
  }

  /** How far the point is from the limit state, and from the normal through the origin. */
  private double error() {
    double slope = norm(gradient);
    double along = dot(gradient, u) / slope;
    return Math.max(
        10 * Math.abs(value) / slope, Math.sqrt(Math.max(0, dot(u, u) - along * along)));
  }

  private boolean step() {
    double[] hu = timesInverseHessian(u);
    double[] hg = timesInverseHessian(gradient);
    double multiplier = (value - dot(gradient, hu)) / dot(gradient, hg);
    double[] back = plus(hu, multiplier, hg);
    double slope = norm(gradient);
    double penalty = 2 * Math.max(Math.abs(multiplier), norm(u) / slope);
    double merit = merit(u, value, penalty);
    double length = Math.min(1, LONGEST_STEP / norm(back));
    for (int i = 0; i < MAX_HALVINGS; i++, length /= 2) {
      double[] next = plus(u, -length, back);
      double nextValue = slopes.value(next);
      if (length == 1 && merit(next, nextValue, penalty) >= merit && Math.abs(nextValue) < slope) {
        // A good step along a curved surface leaves it; judge the step after stepping back on.
        next = plus(next, -nextValue / (slope * slope), gradient);
        nextValue = slopes.value(next);
      }
      if (merit(next, nextValue, penalty) < merit) {
        moveTo(next, nextValue);
        return true;
      }
    }
    return false;
  }

  private static double merit(double[] point, double value, double penalty) {
    return dot(point, point) / 2 + penalty * Math.abs(value);
  }

  private void moveTo(double[] next, double nextValue) {
    double[] nextGradient = slopes.gradient(next, nextValue);
    double multiplier = -dot(nextGradient, next) / dot(nextGradient, nextGradient);
    double[] s = plus(next, -1, u);
    double[] y = plus(s, multiplier, plus(nextGradient, -1, gradient));
    // Long steps, and steps against the curvature, say nothing about the solution.
    if (norm(s) < 1.5 && dot(s, y) > 0.1 * norm(s) * Math.max(0.2 * norm(s), norm(y))) {
      learn(s, y);
    }
    u = next;
    value = nextValue;
    gradient = nextGradient;
  }

  private void learn(double[] s, double[] y) {
    int n = s.length;
    if (inverseHessian.length == 0) {
      inverseHessian = new double[n][];
      for (int i = 0; i < n; i++) {
        inverseHessian[i] = new double[n];
        inverseHessian[i][i] = 1;
      }
    }
    double[] hy = timesInverseHessian(y);
    double rho = 1 / dot(s, y);
    double outer = rho * (1 + rho * dot(y, hy));
    for (int i = 0; i < n; i++) {
      double onS = outer * s[i] - rho * hy[i];
      double onHy = rho * s[i];
      double[] row = inverseHessian[i];
      for (int j = 0; j < n; j++) {
        row[j] += onS * s[j] - onHy * hy[j];
      }
    }
  }

  /** No matrix stands for the identity. */
  private double[] timesInverseHessian(double[] v) {
    if (inverseHessian.length == 0) {
      return v;
    }
    double[] product = new double[v.length];
    for (int i = 0; i < v.length; i++) {
      product[i] = dot(inverseHessian[i], v);
    }
    return product;
  }
}
