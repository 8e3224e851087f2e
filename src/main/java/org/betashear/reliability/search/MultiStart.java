package org.betashear.reliability.search;

import static org.betashear.reliability.Vectors.dot;
import static org.betashear.reliability.Vectors.norm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Program;
import org.betashear.reliability.Execution;
import org.betashear.reliability.PointEvaluator;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.search.DesignPointSearch.Solution;

/** The design points of one cut set, from as many starts as keep finding new ones. */
public final class MultiStart {
  private static final int MAX_POINTS = 128;
  private static final int RANDOM_DIRECTIONS = 32;
  private static final double[] RADII = {2, 4, 6, 9, 14, 22, 35};

  /** Searches in a row that may find nothing new. */
  private static final int PATIENCE = 4;

  private final int dimension;
  private final int[] inputs;
  private final DesignPointSearch search;
  private final PointEvaluator margin;
  private final Execution execution;
  private final RandomStream random = StreamPurpose.PROBES.of(StreamPurpose.FIXED_SEED, 0);
  private final List<Solution> found = new ArrayList<>();

  /** The region sought is where {@code cut} is at most 0. It does not hold the origin. */
  MultiStart(Expr cut, int dimension, Execution execution) {
    Program program = Program.compile(List.of(cut));
    this.dimension = dimension;
    this.execution = execution;
    inputs = program.inputs().stream().toArray();
    search = new DesignPointSearch(program, dimension);
    margin = PointEvaluator.scalar(program);
  }

  /** Both ways along each of these inputs, and some directions between them. */
  public static List<double[]> directions(int[] inputs, int dimension) {
    List<double[]> directions = new ArrayList<>();
    for (int i = 0; i < 2 * inputs.length; i++) {
      directions.add(new double[dimension]);
      directions.get(i)[inputs[i / 2]] = i % 2 == 0 ? 1 : -1;
    }
    RandomStream random = StreamPurpose.PROBES.of(StreamPurpose.FIXED_SEED, 1);
    for (int k = 0; inputs.length > 1 && k < RANDOM_DIRECTIONS / 2; k++) {
      double[] z = normals(random, inputs, dimension);
      directions.add(Vectors.times(1 / norm(z), z));
      directions.add(Vectors.times(-1 / norm(z), z));
    }
    return directions;
  }

  /** Starts from the origin, then from probes around it, then from hints that lie in the region. */
  MultiStart run(List<double[]> hints) {
    tryFrom(new double[dimension]);
    List<double[]> directions = directions(inputs, dimension);
    if (!found.isEmpty()) {
      probe(directions, Math.abs(found.get(0).beta()) + 1.5, true);
    }
    for (int r = 0; r < RADII.length && found.isEmpty(); r++) {
      probe(directions, RADII[r], r == 0);
    }
    follow(hints);
    return this;
  }

  List<Solution> found() {
    return found;
  }

  long evaluations() {
    return search.evaluations() + margin.evaluations();
  }

  /** Starts from the lowest probes that point away from all that is known. */
  private void probe(List<double[]> directions, double radius, boolean alsoFromSafe) {
    List<double[]> probes = directions.stream().map(d -> Vectors.times(radius, d)).toList();
    double[] values = margin.at(probes);
    List<double[]> tried = new ArrayList<>();
    int fruitless = 0;
    for (int k :
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i]))
            .toList()) {
      double[] probe = probes.get(k);
      if (fruitless >= PATIENCE || isFinished() || (values[k] > 0 && !alsoFromSafe)) {
        return;
      }
      if (tried.stream().noneMatch(t -> isAligned(t, probe))
          && found.stream().noneMatch(s -> isAligned(s.u(), probe))) {
        tried.add(probe);
        fruitless = tryFrom(values[k] > 0 ? probe : crossing(probe)) ? 0 : fruitless + 1;
      }
    }
  }

  private void follow(List<double[]> hints) {
    double[] values = margin.at(hints);
    int fruitless = 0;
    for (int k = 0; k < values.length && fruitless < 2 * PATIENCE && !isFinished(); k++) {
      double[] hint = hints.get(k);
      if (values[k] <= 0 && found.stream().noneMatch(s -> -dot(s.alpha(), hint) > s.beta() - 0.5)) {
        fruitless = tryFrom(hint) ? 0 : fruitless + 1;
      }
    }
  }

  private boolean isFinished() {
    return found.size() >= MAX_POINTS || execution.stopped();
  }

  private static boolean isAligned(double[] a, double[] b) {
    return dot(a, b) > 0.85 * norm(a) * norm(b);
  }

  /** A point just outside the region, on the way from the origin to one inside. */
  private double[] crossing(double[] inside) {
    double outer = 1;
    double inner = 0;
    for (int i = 0; i < 10; i++) {
      double middle = (inner + outer) / 2;
      if (margin.at(Vectors.times(middle, inside)) > 0) {
        inner = middle;
      } else {
        outer = middle;
      }
    }
    return Vectors.times(inner, inside);
  }

  /** Returns whether it found a new point. */
  private boolean tryFrom(double[] start) {
    Optional<Solution> point =
        search.from(start).filter(this::isNew).map(this::offSaddle).filter(this::isNew);
    point.ifPresent(found::add);
    return point.isPresent();
  }

  /** A symmetric margin leads straight to a saddle, from which a nudge slides to a nearer point. */
  private Solution offSaddle(Solution point) {
    return inputs.length < 2
        ? point
        : search
            .from(Vectors.plus(point.u(), 0.15, normals(random, inputs, dimension)))
            .filter(other -> Math.abs(other.beta()) < Math.abs(point.beta()) - 1e-4)
            .orElse(point);
  }

  private boolean isNew(Solution point) {
    return found.stream().noneMatch(known -> isSame(known, point));
  }

  static boolean isSame(Solution a, Solution b) {
    return Vectors.distance(a.u(), b.u()) < 0.1;
  }

  private static double[] normals(RandomStream random, int[] inputs, int dimension) {
    double[] z = new double[inputs.length];
    random.normals(z, z.length);
    double[] point = new double[dimension];
    for (int i = 0; i < z.length; i++) {
      point[inputs[i]] = z[i];
    }
    return point;
  }
}
