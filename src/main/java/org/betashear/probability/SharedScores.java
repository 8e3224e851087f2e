package org.betashear.probability;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.betashear.kernel.ColumnFunction;
import org.betashear.kernel.Op;

/**
 * Ties the normal score u of a {@link SharedExtreme} to the score v that the same number has as a
 * single value. The tie is smooth and nearly straight, so a spline through some exact points holds
 * it. Each point averages the extreme's probability over the unknown mean and sd, by the trapezoid
 * rule.
 */
final class SharedScores implements ColumnFunction {
  /** All that the tie depends on. The bounds are those of a standard Student-t. */
  record Shape(SharedExtreme.Knowledge known, double lower, double upper, Extremes extremes) {}

  /** The extreme at one mean and sd. */
  private record Abscissa(double lnWeight, Distribution extreme) {}

  private static final BoundedCache<Shape, SharedScores> TIES =
      new BoundedCache<>(SharedScores::new);

  /** The points reach a probability of 1e-19, and the tie goes on straight. */
  private static final double REACH = 9;

  private static final double STEP = 0.2;
  private static final int MOST_STEPS = 600;
  private static final double LEAST_LN_WEIGHT = -60;

  private final PolynomialSplineFunction toSingle;
  private final PolynomialSplineFunction toExtreme;

  private SharedScores(Shape shape) {
    List<Abscissa> nodes = nodes(shape);
    Distribution single = shape.known().standard().truncated(shape.lower(), shape.upper());
    TreeMap<Double, Double> points = new TreeMap<>();
    double middle = score(nodes, single.median());
    points.put(0.0, middle);
    for (int direction : new int[] {-1, 1}) {
      // Next to a bound, further scores round to the bound itself.
      double farthest = Double.isFinite(direction < 0 ? shape.lower() : shape.upper()) ? 7 : 35;
      double v = 0;
      double u = middle;
      double step = STEP / 4;
      for (int i = 0;
          i < MOST_STEPS && Math.abs(v) < farthest && (i < 2 || direction * u < REACH);
          i++) {
        v += direction * step;
        double rise = direction * (score(nodes, single.fromStandardNormal(v)) - u);
        if (!(rise > 0 && Double.isFinite(rise))) {
          break;
        }
        u += direction * rise;
        points.put(v, u);
        step = Math.min(STEP, step * Math.max(STEP, (Math.abs(u) - REACH) / 4) / rise);
      }
    }
    double[] vs = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    double[] us = points.values().stream().mapToDouble(Double::doubleValue).toArray();
    toSingle = new SplineInterpolator().interpolate(us, vs);
    toExtreme = new SplineInterpolator().interpolate(vs, us);
  }

  static SharedScores of(Shape shape) {
    return TIES.get(shape);
  }

  double ofExtreme(double v) {
    return at(toExtreme, v);
  }

  @Override
  public void apply(double[][] arguments, double[] result, int count) {
    for (int i = 0; i < count; i++) {
      result[i] = at(toSingle, arguments[0][i]);
    }
  }

  private static double at(PolynomialSplineFunction spline, double x) {
    if (spline.isValidPoint(x)) {
      return spline.value(x);
    }
    double[] knots = spline.getKnots();
    double end = x < knots[0] ? knots[0] : knots[knots.length - 1];
    return spline.value(end) + (x - end) * spline.derivative().value(end);
  }

  /** Over y = ln(χ² / dof) and the mean's standard error w. The heaviest come first. */
  private static List<Abscissa> nodes(Shape shape) {
    double n = shape.known().n();
    double dof = shape.known().dof();
    double yStep = Math.min(0.08, Math.sqrt(0.5 / dof));
    double wStep = Math.min(0.5, 0.15 * Math.sqrt(Math.max(1, n)));
    List<Abscissa> nodes = new ArrayList<>();
    for (int i = -2500; i <= 100; i++) {
      double y = i * yStep;
      // A known sd has the one node y = 0.
      double lnDensity = i == 0 ? 0 : dof / 2 * (y - Math.expm1(y));
      if (!(lnDensity >= LEAST_LN_WEIGHT)) {
        continue;
      }
      double spread = Math.exp(-y / 2) / Math.sqrt(n + 1);
      int reach = (int) (Math.sqrt(2 * (lnDensity - LEAST_LN_WEIGHT)) / wStep);
      for (int j = -reach; j <= reach; j++) {
        double w = j * wStep;
        addNode(shape, new Normal(w * spread, Math.sqrt(n) * spread), lnDensity - w * w / 2, nodes);
      }
    }
    nodes.sort(Comparator.comparingDouble(node -> -node.lnWeight));
    return nodes;
  }

  /** Weighed by its share between the bounds, so that one value is the truncated Student-t. */
  private static void addNode(Shape shape, Normal normal, double lnWeight, List<Abscissa> nodes) {
    boolean vanishes =
        normal.lnCdf(shape.lower()) == normal.lnCdf(shape.upper())
            || normal.lnSurvival(shape.lower()) == normal.lnSurvival(shape.upper());
    if (!vanishes) {
      Distribution one = normal.truncated(shape.lower(), shape.upper());
      double lnShare =
          one instanceof Truncated cut ? cut.lnWhole() + Tail.complement(cut.lnCut()) : 0;
      nodes.add(new Abscissa(lnWeight + lnShare, shape.extremes().of(one)));
    }
  }

  /** The extreme's normal score at x, from the smaller of its tails. */
  private static double score(List<Abscissa> nodes, double x) {
    double below = lnSum(nodes, Tail.LOWER, x);
    double above = lnSum(nodes, Tail.UPPER, x);
    double score =
        Op.NORMAL_QUANTILE_OF_LN.apply(Math.min(below, above) - lnAdd(below, above), 0, 0);
    return below < above ? score : -score;
  }

  private static double lnSum(List<Abscissa> nodes, Tail tail, double x) {
    double sum = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < nodes.size() && nodes.get(i).lnWeight > sum - 22; i++) {
      double term = nodes.get(i).lnWeight + tail.lnProbability(nodes.get(i).extreme, x);
      sum = term > sum - 40 ? lnAdd(sum, term) : sum;
    }
    return sum;
  }

  private static double lnAdd(double a, double b) {
    return Math.max(a, b) + Math.log1p(Math.exp(-Math.abs(a - b)));
  }
}
