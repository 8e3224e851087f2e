package org.betashear.report.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.betashear.model.beam.BeamQuantity;
import org.betashear.report.chart.Axis;
import org.betashear.report.chart.ChartSpec;
import org.betashear.report.chart.PaperAxis;
import org.betashear.report.chart.Series;
import org.betashear.statistics.fit.Fit;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.statistics.fit.ProbabilityPlot.Fractile;
import org.betashear.statistics.fit.ProbabilityPlot.PlotPoint;

/** A fit on its own probability paper, with the probability across and the values upward. */
final class PaperChart {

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
    String title = display.titled(BeamQuantity.worded(name) + (shift == 0 ? "" : " − threshold"));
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
    return ChartSpec.builder(
            PaperAxis.of(family::paperHeight, across[0], across[across.length - 1]), values)
        .add(Series.line(family.id(), colour, across, fitted))
        .add(Series.band(fit.hasIntervals() ? "95 % band" : "", colour, across, lower, upper))
        .add(Series.points("failures", Series.GREY, heights, measured))
        .height(300)
        .build();
  }

  private static <T> double[] column(List<T> items, ToDoubleFunction<T> figure) {
    return items.stream().mapToDouble(figure).toArray();
  }
}
