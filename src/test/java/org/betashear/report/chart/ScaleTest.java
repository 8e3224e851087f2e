package org.betashear.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ScaleTest {
  private static List<String> labels(Axis axis, double... values) {
    return Scale.fit(axis, DoubleStream.of(values)).ticks().stream().map(Axis.Tick::label).toList();
  }

  @Test
  void linearTicksShareTheirDecimals() {
    assertThat(labels(Axis.linear(""), 2.4, 4.6))
        .containsExactly("2.5", "3.0", "3.5", "4.0", "4.5");
  }

  @Test
  void logTicksSuitTheSpan() {
    assertThat(labels(Axis.log(""), 1e-7, 1e-4)).containsExactly("1e−7", "1e−6", "1e−5", "1e−4");
    assertThat(labels(Axis.log(""), 150, 2400)).containsExactly("200", "500", "1000", "2000");
    assertThat(labels(Axis.log(""), 0.8, 1.4))
        .containsExactly("0.8", "0.9", "1", "1.1", "1.2", "1.3", "1.4");
  }

  @Test
  void valuesThatCannotBeShownAreIgnored() {
    assertThat(labels(Axis.log(""), 0, -1, Double.NaN, Double.POSITIVE_INFINITY, 150, 2400))
        .isEqualTo(labels(Axis.log(""), 150, 2400));
  }

  @Property(seed = "1", tries = 300)
  void anyRangeGetsAFewDistinctTicks(
      @ForAll @DoubleRange(min = -20, max = 20) double start,
      @ForAll @DoubleRange(max = 6) double root,
      @ForAll boolean log) {
    Axis axis = log ? Axis.log("") : Axis.linear("");
    assertThat(labels(axis, Math.pow(10, start), Math.pow(10, start + root * root)))
        .hasSizeBetween(3, 12)
        .doesNotHaveDuplicates();
  }
}
