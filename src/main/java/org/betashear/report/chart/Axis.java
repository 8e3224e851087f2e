package org.betashear.report.chart;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One axis of a chart.
 *
 * @param lower NaN to follow the data; likewise {@code upper}
 * @param ticks empty to have them chosen
 * @param downward whether its values grow down the page
 */
public record Axis(
    String title,
    boolean logarithmic,
    double lower,
    double upper,
    List<Tick> ticks,
    boolean downward) {
  /** A labelled place on an axis. */
  public record Tick(double value, String label) {}

  public Axis {
    ticks = List.copyOf(ticks);
  }

  public static Axis linear(String title) {
    return new Axis(title, false, Double.NaN, Double.NaN, List.of(), false);
  }

  /** Values of 0 and less cannot be shown on it. */
  public static Axis log(String title) {
    return new Axis(title, true, Double.NaN, Double.NaN, List.of(), false);
  }

  /** For a vertical axis of names: the one at index i stands at −i, so the first is on top. */
  public static Axis categories(List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(i -> new Tick(-i, names.get(i))).toList();
    return new Axis("", false, 0.4 - names.size(), 0.6, ticks, false);
  }

  public Axis from(double value) {
    return new Axis(title, logarithmic, value, upper, ticks, downward);
  }

  public Axis to(double value) {
    return new Axis(title, logarithmic, lower, value, ticks, downward);
  }

  /** As a sagging moment is drawn. */
  public Axis upsideDown() {
    return new Axis(title, logarithmic, lower, upper, ticks, true);
  }

  /** With ticks of one's own, as for probability paper. Those beyond the data are not shown. */
  public Axis withTicks(List<Tick> own) {
    return new Axis(title, logarithmic, lower, upper, own, downward);
  }
}
