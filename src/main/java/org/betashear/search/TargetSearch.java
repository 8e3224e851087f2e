package org.betashear.search;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.betashear.reliability.Estimate;
import org.betashear.search.RootSearch.Root;
import org.betashear.statistics.Interval;
import org.jspecify.annotations.Nullable;

/** Finds the value of a constant at which β meets a target: roughly first, then by the method. */
public final class TargetSearch {
  /** β at a value of the constant; empty where there is none. */
  public interface Curve extends DoubleFunction<Optional<Estimate>> {}

  /**
   * The value found.
   *
   * @param interval null if β was not sampled
   * @param other a second value that meets the target, if one was seen
   */
  public record TargetRoot(Root root, @Nullable Interval interval, Optional<Root> other) {}

  private static final double PRECISION = 1e-7;
  private static final double EXACT_ENOUGH = 2e-6;

  /** A sampled β this many standard errors from the target has reached it. */
  private static final double WITHIN_NOISE = 0.7;

  /** A step of β of fewer standard errors may be noise. */
  private static final double NOISE_STEP = 4;

  /** The change in β over which a sampled slope is taken, unless noise asks for more. */
  private static final double SLOPE_SPAN = 0.1;

  /** Stands for the β of a failure that is impossible or certain. */
  private static final double FAR = 40;

  private final Curve curve;
  private final double target;
  private final Map<Double, Optional<Estimate>> seen = new HashMap<>();
  private final RootSearch search = new RootSearch(this::miss, PRECISION);

  private TargetSearch(Curve curve, double target) {
    this.curve = curve;
    this.target = target;
  }

  /**
   * The first of the rough curves that has a root gives the start for the exact one. With none, the
   * exact one is searched from afar.
   */
  public static Optional<TargetRoot> find(
      List<Curve> roughCurves, Curve exactCurve, double start, double target) {
    TargetSearch exact = new TargetSearch(exactCurve, target);
    for (TargetSearch rough :
        roughCurves.isEmpty()
            ? List.of(exact)
            : roughCurves.stream().map(curve -> new TargetSearch(curve, target)).toList()) {
      Optional<Root> near = rough.search.from(start, Double.NaN);
      if (near.isPresent()) {
        double x = near.get().x();
        double slope = rough.slope(x, near.get().slope());
        Optional<Root> other = rough.search.besides(new Root(x, slope, false));
        return (roughCurves.isEmpty() ? near : exact.search.from(x, slope))
            .map(exact::besideNoise)
            .map(
                root ->
                    new TargetRoot(
                        root,
                        exact.interval(root, slope),
                        other.filter(o -> Math.abs(o.x() - root.x()) > 0.05 * Math.abs(root.x()))));
      }
    }
    return Optional.empty();
  }

  /** For a curve that is known to have one root at most, so that no other is looked for. */
  public static Optional<TargetRoot> findOnly(Curve curve, double start, double target) {
    TargetSearch exact = new TargetSearch(curve, target);
    return exact
        .search
        .from(start, Double.NaN)
        .map(exact::besideNoise)
        .map(root -> new TargetRoot(root, exact.interval(root, root.slope()), Optional.empty()));
  }

  /** An adaptive method's β moves in small steps of its own, which are no jump of the structure. */
  private Root besideNoise(Root root) {
    Measurement above = at(root.x());
    Measurement below =
        seen.keySet().stream()
            .filter(x -> at(x).beta() < target)
            .min(Comparator.comparingDouble(x -> Math.abs(x - root.x())))
            .map(this::at)
            .orElse(Measurement.NO_ANSWER);
    boolean noise =
        above.beta() - below.beta() < NOISE_STEP * Math.hypot(above.error(), below.error());
    return root.atJump() && noise ? new Root(root.x(), root.slope(), false) : root;
  }

  private Optional<Estimate> estimate(double x) {
    return seen.computeIfAbsent(x, curve::apply);
  }

  private Measurement at(double x) {
    return estimate(x).map(Measurement::of).orElse(Measurement.NO_ANSWER);
  }

  private double miss(double x) {
    Measurement found = at(x);
    if (Double.isNaN(found.beta())) {
      // With no failure seen there is a bound, which may or may not tell the side.
      double least =
          estimate(x).map(Estimate::sampling).map(s -> s.betaInterval().lower()).orElse(Double.NaN);
      return least > target ? least - target : Double.NaN;
    }
    double miss = Math.max(-FAR, Math.min(FAR, found.beta())) - target;
    return Math.abs(miss) <= Math.max(EXACT_ENOUGH, WITHIN_NOISE * found.error()) ? 0 : miss;
  }

  /** Over a step that is long enough to rise above the noise, and toward the lower β. */
  private double slope(double x, double guess) {
    double span = at(x).error() == 0 ? 1e-3 : Math.max(SLOPE_SPAN, 8 * at(x).error());
    double size = x == 0 ? 1 : Math.abs(x);
    double step = Double.isFinite(span / guess) ? -span / guess : 0.05 * size;
    double slope = Double.NaN;
    for (int i = 0; i < 4; i++) {
      step = Math.copySign(Math.min(Math.abs(step), 0.9 * size), step);
      double change = at(x + step).beta() - at(x).beta();
      slope = Double.isFinite(change) ? change / step : slope;
      if (Math.abs(change) > span / 2 && Math.abs(change) < 4 * span) {
        break;
      }
      step = Double.isFinite(span / (change / step)) ? -span / (change / step) : -step / 2;
    }
    return Double.isFinite(slope) ? slope : guess;
  }

  private @Nullable Interval interval(Root root, double guess) {
    Measurement found = at(root.x());
    if (found.error() == 0 || root.atJump()) {
      return null;
    }
    double slope = slope(root.x(), guess);
    double centre = root.x() - (found.beta() - target) / slope;
    double half = Interval.Z95 * found.error() / Math.abs(slope);
    return new Interval(Math.min(root.x(), centre - half), Math.max(root.x(), centre + half));
  }
}
