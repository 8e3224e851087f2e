package org.betashear.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class EndLabelsTest {
  @Test
  void crowdedLabelsMoveApartAboutTheirLinesAndStayOnTheChart() {
    assertThat(EndLabels.apart(new double[] {100, 100, 100, 300}, 10, 400))
        .containsExactly(85, 100, 115, 300);
    assertThat(EndLabels.apart(new double[] {0, 0, 400, 400}, 10, 400))
        .containsExactly(10, 25, 385, 400);
  }
}
