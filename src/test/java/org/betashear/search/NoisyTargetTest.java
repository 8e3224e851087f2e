package org.betashear.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.betashear.reliability.Estimate;
import org.betashear.statistics.Interval;
import org.junit.jupiter.api.Test;

class NoisyTargetTest {
  /** β = 5 − x/100 with a step across the target at x = 200, and a standard error of 0.01. */
  private static TargetSearch.TargetRoot find(double step) {
    TargetSearch.Curve curve =
        x -> {
          double beta = 5 - x / 100 + (x < 200 ? step : -step) / 2;
          Interval betas = new Interval(beta - 0.0196, beta + 0.0196);
          return Optional.of(
              Estimate.of(
                  "importance",
                  1e-3,
                  beta,
                  1,
                  new Estimate.Sampling(
                      new Interval(0, 1), betas, 0.03, 1, 0, List.of(), List.of())));
        };
    return TargetSearch.find(List.of(curve), curve, 150, 3).orElseThrow();
  }

  @Test
  void aStepWithinTheNoiseKeepsItsInterval() {
    TargetSearch.TargetRoot found = find(0.03);
    assertThat(found.root().atJump()).isFalse();
    assertThat(found.interval().lower()).isBetween(195.0, 200.0);
    assertThat(found.interval().upper()).isBetween(200.0, 205.0);
  }

  @Test
  void aLargerOneIsAJump() {
    assertThat(find(0.3).root().atJump()).isTrue();
  }
}
