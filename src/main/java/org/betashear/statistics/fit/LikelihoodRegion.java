package org.betashear.statistics.fit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.betashear.probability.Brent;
import org.betashear.statistics.Interval;

/**
 * The laws on the edge of a likelihood region. The extremes of any quantity over them are its 95 %
 * profile-likelihood interval, so one outline serves parameters, fractiles and bands alike. The
 * edge is empty where the sample leaves the region open.
 *
 * @param reachesSmallestValue whether a threshold may lie anywhere up to the smallest value
 * @param hasNoLowestThreshold whether a threshold may lie any distance below it
 */
record LikelihoodRegion(
    List<LikelihoodModel> edge, boolean reachesSmallestValue, boolean hasNoLowestThreshold) {
  private static final int RAYS = 180;
  private static final int THRESHOLDS = 24;
  private static final int RAYS_AT_A_THRESHOLD = 36;
  private static final int MOST_DOUBLINGS = 12;

  /** With this many failures the log-likelihood is a paraboloid, and needs no search. */
  private static final int MANY = 2000;

  /** With the spread known to this share of itself, the region is nearly an ellipse. */
  private static final double SURE_SPREAD = 0.06;

  /** Fewer rays are traced where they would cross more rows than this in all. */
  private static final int ROW_BUDGET = 200_000;

  static LikelihoodRegion around(FitFamily family, LikelihoodModel best, Observations sample) {
    double drop = drop(sample.failures(), family.parameterCount());
    if (family == FitFamily.WEIBULL_3) {
      return overThresholds((StretchedLaw) best, sample, drop);
    }
    if (family.parameterCount() == 1) {
      double floor = best.lnLikelihood(sample) - drop;
      return new LikelihoodRegion(
          List.of(reach(best, sample, floor, 1, 0), reach(best, sample, floor, -1, 0)),
          false,
          false);
    }
    return new LikelihoodRegion(outline(best, sample, drop, RAYS), false, false);
  }

  Interval of(ToDoubleFunction<LikelihoodModel> quantity) {
    if (edge.isEmpty()) {
      return new Interval(Double.NaN, Double.NaN);
    }
    DoubleSummaryStatistics range = edge.stream().mapToDouble(quantity).summaryStatistics();
    return new Interval(range.getMin(), range.getMax());
  }

  /**
   * How far the log-likelihood may fall. The usual 1.92 is too little for a few failures; this
   * tends to it, and gives a normal mean exactly Student's interval.
   */
  private static double drop(int failures, int parameters) {
    if (parameters == 1) {
      return 1.9207 * (1 + 1.0 / (6 * failures)); // Bartlett's factor for an exponential mean
    }
    int freedom = Math.max(1, failures - parameters + 1);
    double t = TDistribution.of(freedom).inverseSurvivalProbability(0.025);
    return (freedom + parameters - 1) * Math.log1p(t * t / freedom) / 2;
  }

  private static List<LikelihoodModel> outline(
      LikelihoodModel best, Observations sample, double drop, int mostRays) {
    Curvature peak = Curvature.at(best, sample).asPeak();
    // Rays are spread evenly about the ellipse that the curvature predicts.
    double radius = Math.sqrt(2 * drop);
    double narrowingSd = Math.sqrt(peak.iuu() / peak.determinant());
    if (!sample.isDirect() && !(narrowingSd < SURE_SPREAD)) {
      return new SlicedOutline(sample, peak.value() - drop).around(best);
    }
    boolean search =
        sample.failures() < MANY || (!sample.isDirect() && narrowingSd > SURE_SPREAD / 3);
    int rays = search ? Math.min(mostRays, Math.max(24, ROW_BUDGET / sample.runCount())) : mostRays;
    List<LikelihoodModel> edge = new ArrayList<>();
    for (int ray = 0; ray < rays; ray++) {
      double angle = 2 * Math.PI * ray / rays;
      double narrowing = radius * Math.cos(angle) * narrowingSd;
      double along =
          radius * Math.sin(angle) / Math.sqrt(peak.iuu()) - narrowing * peak.iuv() / peak.iuu();
      edge.add(
          search
              ? reach(best, sample, peak.value() - drop, along, narrowing)
              : best.moved(along, narrowing));
    }
    return edge;
  }

  /** The law along a ray at which the log-likelihood has fallen to the floor. */
  static LikelihoodModel reach(
      LikelihoodModel best, Observations sample, double floor, double along, double narrowing) {
    DoubleUnaryOperator height =
        t -> {
          double above = best.moved(t * along, t * narrowing).lnLikelihood(sample) - floor;
          return above > -1e3 ? above : -1e3; // also where it is undefined
        };
    double inside = 0;
    double outside = 1;
    for (int i = 0; i < MOST_DOUBLINGS; i++) {
      if (height.applyAsDouble(outside) <= 0) {
        inside = Brent.FIT.root(height, inside, outside);
        break;
      }
      inside = outside;
      outside *= 2;
    }
    return best.moved(inside * along, inside * narrowing);
  }

  private static LikelihoodRegion overThresholds(
      StretchedLaw best, Observations sample, double drop) {
    ThresholdProfile profile = new ThresholdProfile(sample);
    double floor = best.lnLikelihood(sample) - drop;
    DoubleUnaryOperator height = depth -> profile.lnLikelihoodAt(depth) - floor;
    double start = profile.depthOf(best.shift());
    double shallow = limit(height, start, ThresholdProfile.SHALLOWEST);
    double deep = limit(height, start, ThresholdProfile.DEEPEST);
    List<LikelihoodModel> edge = new ArrayList<>();
    for (int i = 0; i <= THRESHOLDS; i++) {
      double depth = shallow + (deep - shallow) * (1 - Math.cos(Math.PI * i / THRESHOLDS)) / 2;
      LikelihoodModel law = profile.lawAt(depth);
      double left = Math.min(drop, law.lnLikelihood(sample) - floor);
      edge.addAll(left > 1e-6 ? outline(law, sample, left, RAYS_AT_A_THRESHOLD) : List.of(law));
    }
    return new LikelihoodRegion(
        edge, shallow == ThresholdProfile.SHALLOWEST, deep == ThresholdProfile.DEEPEST);
  }

  /** The first depth on the way to an end at which the height is 0, or else that end. */
  private static double limit(DoubleUnaryOperator height, double start, double end) {
    int steps = (int) Math.ceil(Math.abs(end - start) / ThresholdProfile.STEP);
    double step = (end - start) / steps;
    for (int i = 1; i <= steps; i++) {
      if (height.applyAsDouble(start + i * step) <= 0) {
        return Brent.FIT.root(height, start + (i - 1) * step, start + i * step);
      }
    }
    return end;
  }
}
