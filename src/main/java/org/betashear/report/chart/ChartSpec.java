package org.betashear.report.chart;

import java.util.ArrayList;
import java.util.List;

/**
 * What a chart shows, free of any drawing library.
 *
 * @param height in pixels, without the legend; the width is always {@link #WIDTH}
 * @param labelsAtEnds whether lines are named at their right ends, and not in the legend
 */
public record ChartSpec(
    Axis x,
    Axis y,
    List<Series> series,
    List<ReferenceLine> rules,
    int height,
    boolean labelsAtEnds) {
  public static final int WIDTH = 720;

  /** A labelled reference line right across the chart, such as a target. */
  public record ReferenceLine(boolean vertical, double value, String label) {}

  public ChartSpec {
    series = List.copyOf(series);
    rules = List.copyOf(rules);
  }

  public static Builder builder(Axis x, Axis y) {
    return new Builder(x, y);
  }

  /** A chart with one row for each name, as high as they need: for bars, or points at y = −i. */
  public static Builder rows(Axis x, List<String> names) {
    return new Builder(x, Axis.categories(names)).height(76 + 28 * names.size());
  }

  /** Whether there is no point that the axes could show. */
  public boolean isEmpty() {
    for (Series one : series) {
      for (int i = 0; i < one.x().length; i++) {
        if (Scale.canShow(x, one.x()[i]) && Scale.canShow(y, one.y()[i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes the series in the order of the legend. Areas are always drawn below lines. */
  public static final class Builder {
    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private final List<ReferenceLine> rules = new ArrayList<>();
    private int height = 340;
    private boolean labelsAtEnds;

    private Builder(Axis x, Axis y) {
      this.x = x;
      this.y = y;
    }

    public Builder add(Series one) {
      series.add(one);
      return this;
    }

    public Builder horizontalRule(double value, String label) {
      rules.add(new ReferenceLine(false, value, label));
      return this;
    }

    public Builder verticalRule(double value, String label) {
      rules.add(new ReferenceLine(true, value, label));
      return this;
    }

    public Builder height(int pixels) {
      height = pixels;
      return this;
    }

    public Builder labelAtEnds() {
      labelsAtEnds = true;
      return this;
    }

    public ChartSpec build() {
      return new ChartSpec(x, y, series, rules, height, labelsAtEnds);
    }
  }
}
