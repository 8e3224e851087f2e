package org.betashear.reliability.search;

import static org.betashear.reliability.Vectors.distance;
import static org.betashear.reliability.Vectors.dot;
import static org.betashear.reliability.Vectors.norm;
import static org.betashear.reliability.Vectors.plus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.betashear.reliability.Vectors;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.QRDecomposition;

/**
 * The nearest point where it may lie on a kink, as in a parallel system or under a minimum
 * resistance. It keeps the tangent planes from all sides of the kink and goes to the nearest point
 * behind them all (Kelley's cutting planes). It ends only when every plane was taken close by, so
 * the margin need not be convex.
 */
final class KinkSearch {
  private static final int MAX_ITERATIONS = 500;
  private static final double LONGEST_STEP = 2;
  private static final double CLOSE = 3e-3;
  private static final double TOLERANCE = 1e-4;

  /** The failing side is normal · u + offset ≤ 0. */
  private record Plane(double[] base, double[] normal, double offset, double slope) {}

  private final MarginGradient slopes;
  private final List<Plane> planes = new ArrayList<>();
  private double[] u;
  private boolean metKink;

  KinkSearch(MarginGradient slopes, double[] start) {
    this.slopes = slopes;
    u = start;
  }

  /** Returns whether it converged. */
  boolean run() {
    return run(false) || (metKink && run(true));
  }

  /** {@code acrossKink}: planes are renewed from beside the kink, which a curved one needs. */
  private boolean run(boolean acrossKink) {
    double[] base = u;
    int iterations = Math.min(MAX_ITERATIONS, 80 + 15 * u.length);
    for (int i = 0; i < iterations && norm(u) < SmoothSearch.FARTHEST && addPlane(base); i++) {
      double[] step = plus(nearestBehindPlanes(), -1, u);
      double length = norm(step);
      if (planes.isEmpty() || !Double.isFinite(length)) {
        return false;
      }
      u = plus(u, Math.min(1, LONGEST_STEP / length), step);
      metKink |= isOnKink();
      Plane stalest =
          Collections.max(planes, Comparator.comparingDouble(p -> distance(p.base(), u)));
      double age = distance(stalest.base(), u);
      if (age < CLOSE && length < TOLERANCE) {
        return Math.abs(slopes.value(u)) < TOLERANCE * stalest.slope();
      }
      if (length < 0.02 * age) {
        // Taken again from a tenth of the distance, a plane stays on its own side of the kink.
        double[] toward =
            acrossKink && isOnKink() ? toOwnSide(stalest, age) : plus(stalest.base(), -1, u);
        planes.remove(stalest);
        base = plus(u, 0.1, toward);
      } else {
        base = u;
      }
    }
    return false;
  }

  double[] point() {
    return u;
  }

  /** Whether planes that touch the point differ by more than curvature explains. */
  boolean isOnKink() {
    return planes.stream().anyMatch(p -> distance(p.normal(), planes.get(0).normal()) > 0.02);
  }

  /** A step of some length to where this plane governs, and not the others. */
  private double[] toOwnSide(Plane plane, double length) {
    double[] side = plane.normal();
    for (Plane other : planes) {
      side = plus(side, -1.0 / planes.size(), other.normal());
    }
    return Vectors.times(length / norm(side), side);
  }

  private boolean addPlane(double[] base) {
    double value = slopes.value(base);
    double[] gradient = slopes.gradient(base, value);
    double slope = norm(gradient);
    if (!(slope > 0 && Double.isFinite(slope))) {
      return false;
    }
    double[] normal = Vectors.times(1 / slope, gradient);
    planes.add(new Plane(base, normal, value / slope - dot(normal, base), slope));
    return true;
  }

  /** Drops the planes that do not touch the result. */
  private double[] nearestBehindPlanes() {
    double[] point = new double[u.length];
    while (!planes.isEmpty()) {
      ArrayRealVector multipliers = multipliers();
      if (!(multipliers.getMinValue() < 0)) {
        for (int k = 0; k < planes.size(); k++) {
          point = plus(point, -multipliers.getEntry(k), planes.get(k).normal());
        }
        break;
      }
      planes.remove(multipliers.getMinIndex());
    }
    return point;
  }

  private ArrayRealVector multipliers() {
    int count = planes.size();
    double[][] gram = new double[count][count];
    double[] offsets = new double[count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < count; j++) {
        gram[i][j] = dot(planes.get(i).normal(), planes.get(j).normal());
      }
      gram[i][i] += 1e-11; // Parallel planes then give large multipliers, and the outer one goes.
      offsets[i] = planes.get(i).offset();
    }
    return new ArrayRealVector(
        new QRDecomposition(new Array2DRowRealMatrix(gram, false))
            .getSolver()
            .solve(new ArrayRealVector(offsets, false)));
  }
}
