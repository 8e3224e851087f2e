package org.betashear.search;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds where a costly function is 0, from a start and with no bracket. The function may jump, and
 * is NaN where it is undefined, which the libraries' solvers do not survive. A straight line takes
 * three calls.
 */
public final class RootSearch {
  /**
   * A root.
   *
   * @param slope NaN if it is not known
   * @param atJump whether the function leaps over 0; x is then on its positive side
   */
  public record Root(double x, double slope, boolean atJump) {}

  private static final int SECANT_STEPS = 12;
  private static final int MOST_STEPS = 150;
  private static final double LONGEST_RATIO = 16;
  private static final double[] DOUBLINGS = {0.5, 1, 2, 3, 4, 6, 8, 11, 15, 20, 30};
  private static final double[] NEIGHBOURS = {0.5, 2, 0.1, 10};

  private final DoubleUnaryOperator function;
  private final double precision;
  private final TreeMap<Double, Double> seen = new TreeMap<>();

  /** The left ends of brackets that held a pole. */
  private final Set<Double> poles = new HashSet<>();

  /** {@code precision} is relative, in x. */
  public RootSearch(DoubleUnaryOperator function, double precision) {
    this.function = function;
    this.precision = precision;
  }

  /** A root with the sign of the start, or with either if that is 0. The slope may be NaN. */
  public Optional<Root> from(double start, double slope) {
    return secant(start, slope).or(() -> scan(start));
  }

  /** A second root within a factor of ten of this one, if a few trials show one. */
  public Optional<Root> besides(Root root) {
    for (double ratio : NEIGHBOURS) {
      double x = root.x() == 0 ? Math.log(ratio) : ratio * root.x();
      double value = at(x);
      if (value == 0) {
        return Optional.of(new Root(x, Double.NaN, false));
      }
      if (value * root.slope() * (x - root.x()) < 0) {
        double beside = root.x() + 1e-3 * (x - root.x());
        Optional<Root> other = at(beside) * value < 0 ? between(beside, x) : Optional.empty();
        if (other.isPresent()) {
          return other;
        }
      }
    }
    return Optional.empty();
  }

  private double at(double x) {
    return seen.computeIfAbsent(x, function::applyAsDouble);
  }

  private Optional<Root> secant(double start, double guess) {
    double a = start;
    if (at(a) == 0 || Math.abs(at(a) / guess) <= precision * Math.abs(a)) {
      double slope = Double.isNaN(guess) ? slope(a, nudged(a)) : guess;
      return Optional.of(new Root(a, slope, false));
    }
    double b = Double.isFinite(at(a) / guess) ? limited(a, a - at(a) / guess) : nudged(a);
    double scale = Math.max(Math.abs(at(a)), Math.abs(at(b)));
    for (int i = 0; i < SECANT_STEPS && Double.isFinite(slope(a, b)); i++) {
      if (isRoot(b, a, scale)) {
        return Optional.of(new Root(b, slope(a, b), false));
      }
      if (at(a) * at(b) < 0) {
        return between(a, b);
      }
      if (slope(a, b) == 0) {
        break;
      }
      double next = limited(b, b - at(b) / slope(a, b));
      a = b;
      b = next;
    }
    return Optional.empty();
  }

  private static double nudged(double x) {
    return x == 0 ? 1 : 1.05 * x;
  }

  private static double limited(double from, double to) {
    return from == 0 ? to : from * Math.max(1 / LONGEST_RATIO, Math.min(LONGEST_RATIO, to / from));
  }

  private double slope(double a, double b) {
    return (at(b) - at(a)) / (b - a);
  }

  private boolean isRoot(double x, double previous, double scale) {
    double size = Math.abs(at(x));
    return size == 0
        || (Double.isFinite(scale)
            && size <= 1e-3 * scale
            && size <= precision * Math.abs(x * slope(previous, x)));
  }

  /** Outward from the start, then toward each edge of the function's domain. */
  private Optional<Root> scan(double start) {
    for (double doublings : DOUBLINGS) {
      double ratio = Math.pow(2, doublings);
      at(start == 0 ? ratio : start * ratio);
      at(start == 0 ? -ratio : start / ratio);
      Optional<Root> root = amongSeen();
      if (root.isPresent()) {
        return root;
      }
    }
    at(0);
    List<Double> points = List.copyOf(seen.keySet());
    Optional<Root> root = amongSeen();
    for (int i = 1; i < points.size() && root.isEmpty(); i++) {
      approachEdge(points.get(i - 1), points.get(i));
      root = amongSeen();
    }
    return root;
  }

  private void approachEdge(double left, double right) {
    if (Double.isNaN(at(left)) == Double.isNaN(at(right)) || left * right == 0) {
      return;
    }
    double inside = Double.isNaN(at(left)) ? right : left;
    double outside = Double.isNaN(at(left)) ? left : right;
    double sign = at(inside);
    for (int i = 0; i < MOST_STEPS && !isNarrow(inside, outside) && at(inside) * sign > 0; i++) {
      double middle = (inside + outside) / 2;
      if (Double.isNaN(at(middle))) {
        outside = middle;
      } else {
        inside = middle;
      }
    }
  }

  private Optional<Root> amongSeen() {
    for (double x : List.copyOf(seen.keySet())) {
      Map.Entry<Double, Double> next = seen.higherEntry(x);
      if (at(x) == 0) {
        return Optional.of(new Root(x, Double.NaN, false));
      }
      if (next != null && at(x) * next.getValue() < 0 && !poles.contains(x)) {
        Optional<Root> root = between(x, next.getKey());
        if (root.isPresent()) {
          return root;
        }
      }
    }
    return Optional.empty();
  }

  /** Secant steps inside a bracket, and a bisection whenever three of them have not halved it. */
  private Optional<Root> between(double first, double second) {
    double low = Math.min(first, second);
    double high = Math.max(first, second);
    double scale = Math.max(Math.abs(at(low)), Math.abs(at(high)));
    double previous = first;
    double last = second;
    double width = high - low;
    for (int i = 1; i <= MOST_STEPS && !isNarrow(low, high); i++) {
      double x = last - at(last) / slope(previous, last);
      if (!(x > low && x < high) || (i % 4 == 0 && high - low > width / 2)) {
        x = (low + high) / 2;
      }
      if (Double.isNaN(at(x))) {
        return Optional.empty();
      }
      if (isRoot(x, at(x) * at(low) > 0 ? low : high, scale)) {
        return Optional.of(new Root(x, slope(last, x), false));
      }
      if (at(x) * at(low) > 0) {
        low = x;
      } else {
        high = x;
      }
      width = i % 4 == 0 ? high - low : width;
      previous = last;
      last = x;
    }
    double gap = Math.abs(at(high) - at(low));
    if (gap > 1e3 * scale || Double.isInfinite(gap)) {
      poles.add(low);
      return Optional.empty();
    }
    boolean jump = gap > 1e3 * precision * scale;
    return Optional.of(new Root(at(low) > 0 ? low : high, slope(first, second), jump));
  }

  private boolean isNarrow(double a, double b) {
    return Math.abs(b - a) <= precision * Math.max(Math.abs(a), Math.abs(b));
  }
}
