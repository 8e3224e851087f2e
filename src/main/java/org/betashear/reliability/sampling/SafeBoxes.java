package org.betashear.reliability.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.betashear.kernel.BoxBounds;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Program;
import org.betashear.kernel.Sieve;
import org.betashear.kernel.Xoshiro;
import org.betashear.probability.Normal;
import org.betashear.reliability.StreamPurpose;

/**
 * Finds boxes of draws in which every sample is proved to meet the condition and not to fail. The
 * search is a rule of thumb, which decides only how much is saved: each box is proved as it grows.
 */
final class SafeBoxes {
  private static final int PILOT = 1 << 13;

  /** The cells at which a box may end, about a quarter of a standard deviation apart. */
  private static final int[] EDGES =
      IntStream.rangeClosed(-14, 14)
          .map(step -> (int) Math.round(Sieve.CELLS * Normal.STANDARD.cdf(0.26 * step)))
          .distinct()
          .toArray();

  private static final int BINS = EDGES.length - 1;

  /** What bounding one step costs, in rows of evaluating it. */
  private static final double BOUNDING = 150;

  /** So many seeds may prove nothing before the search gives up. */
  private static final int PATIENCE = 24;

  private final BoxBounds bounds;
  private final int[] inputs;

  /** Each pilot sample that lies in no box so far, as the bin of each of its draws. */
  private final List<int[]> outside = new ArrayList<>();

  private final List<Sieve.Box> boxes = new ArrayList<>();

  /** The box that is growing: side 2i is input i's first bin, and 2i + 1 the one after its last. */
  private final int[] sides;

  private SafeBoxes(Program margin) {
    bounds = new BoxBounds(margin);
    inputs = margin.inputs().stream().toArray();
    sides = new int[2 * inputs.length];
    Xoshiro pilot = new Xoshiro(StreamPurpose.FIXED_SEED);
    long[] bits = new long[(inputs.length + 7) & -8];
    for (int sample = 0; sample < PILOT; sample++) {
      pilot.bits(Kernel.scalar(), bits, inputs.length);
      int[] bins = new int[inputs.length];
      Arrays.setAll(bins, i -> Math.abs(Arrays.binarySearch(EDGES, Sieve.cellOf(bits[i])) + 1) - 1);
      outside.add(bins);
    }
  }

  /** Whether a run is so long that a search which finds nothing is lost in it. */
  static boolean isWorthSeeking(Program margin, long samples) {
    int inputs = margin.inputs().cardinality();
    return inputs > 0
        && samples > 20 * BOUNDING * BINS * inputs
        && (double) samples * margin.size() > 4e8;
  }

  /**
   * As many boxes as pay in a run of so many samples; empty if sieving would cost more than it
   * saves.
   *
   * @param margin gives the margin, and then 1 where the condition holds
   */
  static Optional<Sieve> find(Program margin, long samples, BooleanSupplier stopped) {
    SafeBoxes search = new SafeBoxes(margin);
    int[] medians = new int[search.inputs.length];
    Arrays.fill(medians, BINS / 2);
    int misses = search.add(medians) ? 0 : PATIENCE / 2;
    while (search.boxes.size() < Sieve.MOST_BOXES
        && misses < PATIENCE
        && !search.outside.isEmpty()
        && !stopped.getAsBoolean()
        && BOUNDING * (double) search.bounds.work()
            < 0.25 * search.shareOutside() * (double) samples * margin.size()) {
      misses +=
          search.add(search.outside.get((misses + search.boxes.size()) % search.outside.size()))
              ? 0
              : 1;
    }
    // In nanoseconds, roughly.
    double evaluating = 0.4 * margin.size() + search.inputs.length;
    double sieving =
        0.7
            + 0.4 * search.inputs.length
            + search.shareOutside() * (evaluating + 2 * search.inputs.length);
    return sieving < 0.8 * evaluating ? Optional.of(new Sieve(search.boxes)) : Optional.empty();
  }

  private double shareOutside() {
    return (double) outside.size() / PILOT;
  }

  /** Grows a box about a sample, and returns false if not even its own bins can be proved safe. */
  private boolean add(int[] seed) {
    for (int i = 0; i < inputs.length; i++) {
      sides[2 * i] = seed[i];
      move(2 * i + 1, seed[i] + 1);
    }
    if (!isSafe()) {
      return false;
    }
    grow(weights());
    boxes.add(
        new Sieve.Box(
            IntStream.range(0, inputs.length).map(i -> EDGES[sides[2 * i]]).toArray(),
            IntStream.range(0, inputs.length).map(i -> EDGES[sides[2 * i + 1]]).toArray()));
    outside.removeIf(this::holds);
    return true;
  }

  /** Each step moves the side that gained the most samples for the margin that it last cost. */
  private void grow(double[][] below) {
    double[] start = bounds.leastOfParts();
    double[] margins = start;
    double[] lossRates = new double[sides.length];
    for (int step = 0; step < sides.length * BINS; step++) {
      int best = -1;
      double bestWorth = 0;
      for (int side = 0; side < sides.length; side++) {
        double worth =
            gain(side, below[side / 2]) / (lossRates[side] * length(side) + Double.MIN_NORMAL);
        if (worth > bestWorth) {
          best = side;
          bestWorth = worth;
        }
      }
      if (best < 0) {
        return;
      }
      int old = sides[best];
      double length = length(best);
      move(best, next(best));
      if (isSafe()) {
        double[] left = bounds.leastOfParts();
        lossRates[best] = loss(start, margins, left) / length;
        margins = left;
      } else {
        lossRates[best] = Double.POSITIVE_INFINITY;
        move(best, old);
      }
    }
  }

  /**
   * The share of its first margin that each part has lost, averaged with most weight on those
   * nearly spent.
   */
  private static double loss(double[] start, double[] before, double[] after) {
    double sum = 0;
    double weights = 0;
    for (int j = 0; j < start.length; j++) {
      double weight = start[j] / before[j] * start[j] / before[j];
      sum += weight * Math.max(0, before[j] - after[j]) / start[j];
      weights += weight;
    }
    return sum / weights;
  }

  private int next(int side) {
    return Math.max(0, Math.min(BINS, sides[side] + (side % 2 == 0 ? -1 : 1)));
  }

  /** The last bin runs on to the farthest draw, twenty steps away. */
  private double length(int side) {
    return next(side) % BINS == 0 ? 20 : 1;
  }

  /** The share by which a step of this side makes the box heavier. */
  private double gain(int side, double[] below) {
    return Math.abs(below[next(side)] - below[sides[side]])
        / (below[sides[side | 1]] - below[sides[side & ~1]]);
  }

  /**
   * For each input, the weight below each edge: half that of all samples, and half that of those
   * outside.
   */
  private double[][] weights() {
    double[][] below = new double[inputs.length][BINS + 1];
    for (int[] sample : outside) {
      for (int i = 0; i < inputs.length; i++) {
        below[i][sample[i] + 1] += 1.0 / outside.size();
      }
    }
    for (double[] weights : below) {
      for (int bin = 0; bin < BINS; bin++) {
        weights[bin + 1] += weights[bin] + (double) (EDGES[bin + 1] - EDGES[bin]) / Sieve.CELLS;
      }
    }
    return below;
  }

  private void move(int side, int to) {
    sides[side] = to;
    bounds.confine(
        inputs[side / 2],
        (double) EDGES[sides[side & ~1]] / Sieve.CELLS,
        (double) EDGES[sides[side | 1]] / Sieve.CELLS);
  }

  private boolean isSafe() {
    return bounds.least(1) > 0 && bounds.least(0) > 0;
  }

  private boolean holds(int[] sample) {
    for (int i = 0; i < sample.length; i++) {
      if (sample[i] < sides[2 * i] || sample[i] >= sides[2 * i + 1]) {
        return false;
      }
    }
    return true;
  }
}
