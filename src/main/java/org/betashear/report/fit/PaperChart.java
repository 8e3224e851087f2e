package org.betashear.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.betashear.report.Digits;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.Series;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.statistics.fit.ProbabilityPlot.Fractile;
import org.betashear.statistics.fit.ProbabilityPlot.PlotPoint;

/** A fit on its own probability paper, with the probability across and the values upward. */
final class PaperChart {
  private static final double[] MARKED = {
    1e-6, 1e-4, 0.001, 0.01, 0.05, 0.2, 0.5, 0.8, 0.95, 0.99, 0.999, 0.9999
  };

  /** Labels stand at least this share of the axis apart. */
  private static final double GAP = 0.075;

  private PaperChart() {}

  static ChartSpec of(Fit fit, String name, Display display, int colour) {
    FitFamily family = fit.family();
    List<Fractile> line = fit.plot().line();
    List<PlotPoint> points = fit.plot().points();
    double[] across = column(line, f -> family.paperHeight(f.probability()));
    // A threshold is taken off so that the line is straight; a band may then reach below the paper.
    double shift = fit.shift();
    double k = display.factor();
    double[] fitted = column(line, f -> k * (f.value() - shift));
    double[] measured = column(points, p -> k * (p.value() - shift));
    String title = display.titled(shift == 0 ? name : name + " − threshold");
    Axis values = family.hasLogarithmicPaper() ? Axis.log(title) : Axis.linear(title);
    if (shift != 0) {
      values =
          values.from(
              Math.min(fitted[0], measured[0])
                  / Math.pow(fitted[fitted.length - 1] / fitted[0], 0.25));
    }
    double[] lower =
        column(
            line,
            f ->
                shift != 0 && f.interval().lower() <= shift
                    ? Double.NEGATIVE_INFINITY
                    : k * (f.interval().lower() - shift));
    double[] upper = column(line, f -> k * (f.interval().upper() - shift));
    double[] heights = column(points, p -> family.paperHeight(p.probability()));
    return ChartSpec.builder(probabilities(family, across[0], across[across.length - 1]), values)
        .add(Series.line(family.id(), colour, across, fitted))
        .add(Series.band(fit.hasIntervals() ? "95 % band" : "", colour, across, lower, upper))
        .add(Series.points("failures", Series.GREY, heights, measured))
        .height(300)
        .build();
  }

  private static Axis probabilities(FitFamily family, double from, double to) {
    List<Axis.Tick> ticks = new ArrayList<>();
    DoubleStream.of(MARKED)
        .forEach(
            p -> {
              double place = family.paperHeight(p);
              if (place >= from
                  && (ticks.isEmpty()
                      || place - ticks.get(ticks.size() - 1).value() > GAP * (to - from))) {
                ticks.add(new Axis.Tick(place, Digits.brief(100 * p)));
              }
            });
    return Axis.linear("probability of a lower value (%)").from(from).to(to).withTicks(ticks);
  }

  private static <T> double[] column(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).toArray();
  }
}
