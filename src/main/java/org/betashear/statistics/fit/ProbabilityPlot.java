package org.betashear.statistics.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.betashear.statistics.Interval;

/**
 * The failures at their plotting positions, and the fitted fractiles with a pointwise 95 % band.
 * Specimens of several sizes are shown at the value that is as likely in the smallest, and the
 * fit's own share of unseen specimens is counted below them all.
 */
public record ProbabilityPlot(List<PlotPoint> points, List<Fractile> line) {
  private static final int MOST_POINTS = 300;
  private static final int KEPT_IN_EACH_TAIL = 50;
  private static final int LINE_STEPS = 20;

  public record PlotPoint(double value, double probability) {}

  public record Fractile(double probability, double value, Interval interval) {}

  static ProbabilityPlot of(LikelihoodModel law, LikelihoodRegion region, Observations sample) {
    Observations alike =
        sample.isPooled()
            ? sample.withEnds(
                i -> inSmallest(law, sample, i, sample.value(i)),
                i -> inSmallest(law, sample, i, sample.upper(i)))
            : sample;
    double unseen = -Math.expm1(law.lnSeen(sample));
    List<PlotPoint> points =
        (sample.ranges() > 0 ? Turnbull.positions(alike) : positions(alike))
            .stream()
                .map(
                    point ->
                        new PlotPoint(point.value(), unseen + (1 - unseen) * point.probability()))
                .toList();
    if (points.isEmpty()) {
      return new ProbabilityPlot(points, List.of());
    }
    double from = Math.min(0.01, points.get(0).probability() / 2);
    double to = Math.min(0.999999, (1 + points.get(points.size() - 1).probability()) / 2);
    List<Fractile> line =
        IntStream.rangeClosed(0, LINE_STEPS)
            .mapToDouble(i -> logit(from) + (logit(to) - logit(from)) * i / LINE_STEPS)
            .mapToObj(logit -> fractile(law, region, 1 / (1 + Math.exp(-logit))))
            .toList();
    return new ProbabilityPlot(thinned(points), line);
  }

  static Fractile fractile(LikelihoodModel law, LikelihoodRegion region, double probability) {
    return new Fractile(
        probability, law.quantile(probability), region.of(other -> other.quantile(probability)));
  }

  /** Weibull's positions i / (n + 1), with Herd and Johnson's allowance for survivors. */
  static List<PlotPoint> positions(Observations unsorted) {
    Observations sample = unsorted.sorted();
    List<PlotPoint> points = new ArrayList<>();
    double surviving = 1;
    for (int i = 0; i < sample.size(); i++) {
      if (!sample.survived(i)) {
        double left = sample.size() - i;
        surviving *= left / (left + 1);
        points.add(new PlotPoint(sample.value(i), 1 - surviving));
      }
    }
    return points;
  }

  private static double inSmallest(LikelihoodModel law, Observations sample, int i, double value) {
    if (Double.isInfinite(value)) {
      return value;
    }
    double lnSeen = law.lnSeen(sample);
    double equivalent = law.valueAt(lnSeen + sample.links(i) * (law.lnSurvival(value) - lnSeen));
    return Double.isFinite(equivalent) ? equivalent : value;
  }

  private static double logit(double p) {
    return Math.log(p / (1 - p));
  }

  private static List<PlotPoint> thinned(List<PlotPoint> points) {
    int n = points.size();
    int stride = 1 + n / MOST_POINTS;
    return IntStream.range(0, n)
        .filter(i -> i < KEPT_IN_EACH_TAIL || i >= n - KEPT_IN_EACH_TAIL || i % stride == 0)
        .mapToObj(points::get)
        .toList();
  }
}
