package org.betashear.report.size;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.probability.Weibull;
import org.betashear.report.Digits;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.PaperAxis;
import org.betashear.report.chart.Series;
import org.betashear.report.page.Page;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.study.result.MeasuredPoints;
import org.betashear.study.result.SizeCurve;
import org.betashear.units.Unit;

/** A weakest link at each size, on the paper where a Weibull distribution is straight. */
record ChainPaper(Curves curves, SizeCurve.Link link) {
  private static final double FROM = FitFamily.WEIBULL.paperHeight(1e-6);
  private static final double TO = FitFamily.WEIBULL.paperHeight(0.9999);
  private static final int STEPS = 80;

  /** It adds nothing for a link that is Weibull already, since its lines are only parallel. */
  void addTo(Page.Builder page) {
    if (link.chains().stream().allMatch(chain -> chain.law() instanceof Weibull)) {
      return;
    }
    Unit unit = curves.units().unitOf(link.dimension());
    ChartSpec.Builder chart =
        ChartSpec.builder(
            Axis.log(unit.titled(BeamQuantity.worded(link.variable()))),
            PaperAxis.of(FitFamily.WEIBULL::paperHeight, FROM, TO));
    double[] heights =
        IntStream.rangeClosed(0, STEPS).mapToDouble(i -> FROM + (TO - FROM) * i / STEPS).toArray();
    for (int i = 0; i < link.chains().size(); i++) {
      SizeCurve.Link.Chain chain = link.chains().get(i);
      double[] values =
          Arrays.stream(heights)
              .map(
                  height -> unit.fromInternal(chain.law().quantile(-Math.expm1(-Math.exp(height)))))
              .toArray();
      chart.add(
          Series.line(curves.size(chain.size()) + ", " + links(chain.links()), i, values, heights));
      double[] tests = testsAt(chain.size()).map(unit::fromInternal).sorted().toArray();
      if (tests.length > 0) {
        chart.add(
            Series.points(
                Digits.count(tests.length, "test") + " of " + curves.size(chain.size()),
                i,
                tests,
                IntStream.rangeClosed(1, tests.length)
                    .mapToDouble(rank -> FitFamily.WEIBULL.paperHeight(rank / (tests.length + 1.0)))
                    .toArray()));
      }
    }
    page.subheading("The chain on Weibull paper")
        .figure(
            "weibull-paper",
            chart.height(440).build(),
            link.variable()
                + " at each size, as the weakest of so many links. On this paper a Weibull distribution is a straight line, whose slope is its modulus, and a normal one is bent."
                + " The longer the chain, the more of it follows the far tail of one link.");
  }

  private static String links(double count) {
    return count >= 100 || Math.abs(count - Math.rint(count)) < 0.005
        ? Digits.count(Math.round(count), "link")
        : Digits.significant(count, 3) + " links";
  }

  /** Tests are of the strength, so they belong here only if that is the link itself. */
  private DoubleStream testsAt(double size) {
    MeasuredPoints measured = curves.result().measured();
    return measured == null || !curves.result().strength().equals(link.variable())
        ? DoubleStream.empty()
        : measured.points().stream()
            .filter(point -> Math.abs(point.size() / size - 1) < 0.01)
            .mapToDouble(MeasuredPoints.TestPoint::strength);
  }
}
