package org.betashear.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Minimises the objective on a smooth stand-in for the study's method: each probed β plus the
 * offset at which the method last found it. A factor that starts above 0 moves by its logarithm, in
 * which β is nearly straight.
 */
final class Descent {
  private static final int MOST_STEPS = 80;
  private static final double LONGEST_STEP = 0.7;
  private static final double TOLERANCE = 5e-5;
  private static final double SAMPLED_TOLERANCE = 1e-3;

  /** Where FORM misses β by more than this, its slopes are not trusted either. */
  private static final double LARGEST_OFFSET = 0.3;

  private static final double[] LEAPS = {-0.35, 0.35, -0.7, 0.7, -1.4, 1.4};

  private final Trials trials;
  private final Objective objective;
  private final double[] start;
  private final BitSet thorough = new BitSet();
  private double[] offsets = new double[0];
  private double[] place;
  private List<Response> responses;

  Descent(Trials trials, Objective objective, double[] start) {
    this.trials = trials;
    this.objective = objective;
    this.start = start;
    place = new double[start.length];
    responses = probe(place, true);
  }

  double[] factors() {
    return factorsAt(place);
  }

  /** A factor's value after a move of its coordinate from here. */
  double factor(int factor, double move) {
    return factorsAt(moved(factor, move))[factor];
  }

  /** Makes the stand-in agree with the method here. Where that saw no failure, FORM's β stays. */
  void anchor(List<Measurement> measured) {
    int trusted = thorough.cardinality();
    for (int i = 0; i < measured.size(); i++) {
      double offset = measured.get(i).beta() - responses.get(i).beta();
      if (Double.isFinite(offset)
          && Math.abs(offset) > LARGEST_OFFSET + 3 * measured.get(i).error()) {
        thorough.set(i);
      }
    }
    if (thorough.cardinality() > trusted) {
      responses = probe(place, true);
    }
    offsets = new double[measured.size()];
    Arrays.setAll(
        offsets,
        i -> {
          double offset = measured.get(i).beta() - responses.get(i).beta();
          return !measured.get(i).answered() ? Double.NaN : Double.isFinite(offset) ? offset : 0;
        });
  }

  /** Returns whether it reached a minimum. */
  boolean run() {
    double radius = LONGEST_STEP;
    for (int i = 0; i < MOST_STEPS && !trials.stopped(); i++) {
      Tangent tangent = tangent();
      double[] step = tangent.step(radius);
      double length = Arrays.stream(step).map(Math::abs).max().orElse(0);
      if (!(length > (tangent.isSampled() ? SAMPLED_TOLERANCE : TOLERANCE))) {
        if (!leaveFlat(tangent)) {
          return true;
        }
        radius = LONGEST_STEP;
      } else {
        Arrays.setAll(step, j -> place[j] + step[j]);
        radius = moveTo(step) ? Math.min(LONGEST_STEP, 1.5 * radius) : length / 3;
      }
    }
    return false;
  }

  Tangent tangent() {
    double[] factors = factors();
    double[][] slopes = new double[responses.size()][start.length];
    for (int i = 0; i < slopes.length; i++) {
      List<Double> own = responses.get(i).slopes();
      for (int j = 0; j < own.size(); j++) {
        slopes[i][j] = own.get(j) * (start[j] > 0 ? factors[j] : 1);
      }
    }
    return new Tangent(
        objective, betas(responses), slopes, responses.stream().anyMatch(Response::sampled));
  }

  /** The situations in which FORM is not to be trusted. */
  BitSet thorough() {
    return (BitSet) thorough.clone();
  }

  /** Each β after a move along one coordinate, by a pass of its own. */
  double[] along(int factor, double move) {
    return betas(move == 0 ? responses : probe(moved(factor, move), false));
  }

  /** A factor that moves nothing here may do so further off, beyond a minimum resistance. */
  private boolean leaveFlat(Tangent tangent) {
    for (int j = 0; j < start.length; j++) {
      for (int k = 0; k < LEAPS.length && !tangent.moves(j); k++) {
        double[] there = along(j, LEAPS[k]);
        if (objective.meanPenalty(there) < objective.meanPenalty(tangent.betas()) - 1e-6
            && moveTo(moved(j, LEAPS[k]))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean moveTo(double[] next) {
    List<Response> there = probe(next, true);
    boolean better = !trials.stopped() && objective.improves(betas(there), betas(responses));
    if (better) {
      place = next;
      responses = there;
    }
    return better;
  }

  private double[] moved(int factor, double move) {
    double[] moved = place.clone();
    moved[factor] += move;
    return moved;
  }

  private double[] factorsAt(double[] point) {
    return IntStream.range(0, start.length)
        .mapToDouble(j -> start[j] > 0 ? start[j] * StrictMath.exp(point[j]) : start[j] + point[j])
        .toArray();
  }

  private List<Response> probe(double[] point, boolean withSlopes) {

    return trials.probe(factorsAt(point), thorough(), withSlopes);
  }

  private double[] betas(List<Response> probed) {
    return IntStream.range(0, probed.size())
        .mapToDouble(i -> probed.get(i).beta() + offsets[i])
        .toArray();
  }
}
