package org.betashear.probability;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * A distribution's values on an even grid of u. The trapezoid rule on such a grid converges
 * geometrically for a smooth function under the normal density (Trefethen and Weideman, 2014), and
 * the grid can grow as far as a heavy tail needs. Where the density has a joint, the steps end at
 * it, and each takes Gauss's rule.
 */
final class Quadrature {
  private static final double STEP = 0.125;
  private static final int FEWEST_STEPS = 68;
  private static final int MOST_STEPS = 296; // to u = 37, where the density nears underflow
  private static final int GAUSS_POINTS = 5;
  private static final BoundedCache<Distribution, Quadrature> GRIDS =
      new BoundedCache<>(Quadrature::new);

  private record Abscissa(double u, double weight, double value) {}

  /** A place within a step, and its share of the step. */
  private record Part(double offset, double share) {}

  private final Distribution distribution;
  private final List<Part> parts;
  private final double median;
  private final Deque<Abscissa> grid = new ArrayDeque<>();
  private final double mean;
  private final double sd;

  static Quadrature of(Distribution distribution) {
    return GRIDS.get(distribution);
  }

  private Quadrature(Distribution distribution) {
    this.distribution = distribution;
    parts = parts(distribution);
    median = distribution.median();
    double order = Math.min(distribution.lowerTailIndex(), distribution.upperTailIndex());
    grid.addAll(step(0));
    if (order > 1) {
      walk(-1, order > 2 ? 2 : 1, grid::addFirst);
      walk(1, order > 2 ? 2 : 1, grid::addLast);
    }
    mean = order > 1 ? median + moment(grid, median, 1) : Double.NaN;
    sd = order > 2 ? Math.sqrt(moment(grid, mean, 2)) : Double.NaN;
  }

  private static List<Part> parts(Distribution distribution) {
    double joint = distribution.joint();
    double start = Double.isNaN(joint) ? joint : Normal.scoreOf(distribution, joint) % STEP;
    if (Double.isNaN(start)) {
      return List.of(new Part(0, 1));
    }
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(GAUSS_POINTS, 0, 1);
    return IntStream.range(0, GAUSS_POINTS)
        .mapToObj(i -> new Part(start + STEP * rule.getPoint(i), rule.getWeight(i)))
        .toList();
  }

  private List<Abscissa> step(int index) {
    List<Abscissa> points = new ArrayList<>();
    for (Part part : parts) {
      double u = index * STEP + part.offset;
      double weight = part.share * STEP * Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI);
      points.add(new Abscissa(u, weight, u == 0 ? median : distribution.fromStandardNormal(u)));
    }
    return points;
  }

  /** Fills one side of the grid until it adds nothing to the moment. */
  private void walk(int direction, int power, Consumer<Abscissa> add) {
    double sum = 0;
    for (int index = 1; index <= MOST_STEPS; index++) {
      List<Abscissa> points = step(direction * index);
      double term = Math.abs(moment(points, median, power));
      if (!Double.isFinite(term)) {
        return;
      }
      points.forEach(add);
      sum += term;
      if (index >= FEWEST_STEPS && term <= 1e-15 * sum) {
        return;
      }
    }
  }

  private static double moment(Collection<Abscissa> points, double about, int power) {
    double sum = 0;
    for (Abscissa point : points) {
      sum += Math.pow(point.value - about, power) * point.weight;
    }
    return sum;
  }

  double mean() {
    return mean;
  }

  double sd() {
    return sd;
  }

  /** The standardised variable's coefficients in the orthonormal Hermite polynomials of u. */
  double[] hermiteCoefficients(int count) {
    double[] roots = new double[count + 1];
    Arrays.setAll(roots, Math::sqrt);
    double[] coefficients = new double[count];
    for (Abscissa point : grid) {
      double previous = 0;
      double current = (point.value - mean) / sd * point.weight;
      for (int k = 0; k < count; k++) {
        coefficients[k] += current;
        double next = (point.u * current - roots[k] * previous) / roots[k + 1];
        previous = current;
        current = next;
      }
    }
    return coefficients;
  }
}
