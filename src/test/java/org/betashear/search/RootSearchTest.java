package org.betashear.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.betashear.search.RootSearch.Root;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every expected root is a closed form. */
class RootSearchTest {
  private static Optional<Root> root(DoubleUnaryOperator f, double start) {
    return new RootSearch(f, 1e-10).from(start, Double.NaN);
  }

  @Test
  void aStraightLineTakesThreeCalls() {
    AtomicInteger calls = new AtomicInteger();
    assertThat(root(x -> calls.incrementAndGet() * 0 + 61.3 - x, 100).orElseThrow().x())
        .isCloseTo(61.3, within(1e-9));
    assertThat(calls).hasValue(3);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-6, 0.3, 2, 7, 1e3, 1e7})
  void theStartMayBeFarOff(double start) {
    for (DoubleUnaryOperator f :
        new DoubleUnaryOperator[] {
          x -> Math.pow(x, 9) - 512,
          x -> Math.log(x / 2),
          x -> Math.atan(50 * (x - 2)),
          x -> Math.min(1, 2 - x)
        }) {
      Root root = root(f, start).orElseThrow();
      assertThat(root.x()).isCloseTo(2, withinPercentage(1e-6));
      assertThat(root.atJump()).isFalse();
    }
  }

  @Test
  void findsARootBesideTheEdgeOfTheDomain() {
    assertThat(root(x -> Math.sqrt(x - 3) - 0.01, 100).orElseThrow().x())
        .isCloseTo(3.0001, within(1e-8));
  }

  @Test
  void aJumpIsTakenOnItsPositiveSide() {
    Root root = root(x -> x <= 5 ? 7 - x : 4 - x, 1).orElseThrow();
    assertThat(root.atJump()).isTrue();
    assertThat(root.x()).isBetween(5 - 1e-8, 5.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 1, 2.9, 3.2, 40})
  void aPoleIsNoRootAndNorIsAnAsymptote(double start) {
    assertThat(root(x -> 1 / (x - Math.PI), start)).isEmpty();
    assertThat(root(x -> x * x + 1, start)).isEmpty();
  }

  @Test
  void seesASecondRoot() {
    RootSearch search = new RootSearch(x -> (x - 2) * (x - 5), 1e-10);
    Root first = search.from(1, Double.NaN).orElseThrow();
    assertThat(first.x()).isCloseTo(2, within(1e-8));
    assertThat(search.besides(first).orElseThrow().x()).isCloseTo(5, within(1e-8));
  }
}
