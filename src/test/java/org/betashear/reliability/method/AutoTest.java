package org.betashear.reliability.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.KnownProblem;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AutoTest {

  private static Estimate auto(Problem problem, Options options) {
    return new Auto().estimate(problem, options, Execution.of(2));
  }

  /** 8 % is over 4.5 standard deviations: a false alarm once in 3,000 changes of seed. */
  @ParameterizedTest
  @MethodSource("org.betashear.reliability.KnownProblem#all")
  void isWithinEightPercentWithNoSetting(KnownProblem known) {
    Estimate estimate = auto(known.problem(), new Options(1, null, null));
    assertThat(estimate.pf()).isCloseTo(known.pf(), withinPercentage(8));
    assertThat(estimate.cov()).isLessThan(0.02);
    assertThat(estimate.evaluations()).isLessThan(30_000_000);
  }

  @Test
  void namesTheMethodThatGavePf() {
    assertThat(
            Stream.of("R-S", "beta 7", "thin ring")
                .map(
                    name ->
                        auto(KnownProblem.named(name).problem(), new Options(1, null, 0.1))
                            .method()))
        .containsExactly("monte-carlo", "importance", "subset");
  }

  @Test
  void addsTheDesignPointOnlyWhereFormAgrees() {
    Estimate plane = auto(KnownProblem.named("beta 7").problem(), new Options(1, null, null));
    assertThat(plane.designPoints().get(0).alpha().get(0)).isCloseTo(0.8, within(1e-4));
    assertThat(plane.steps())
        .anyMatch(step -> step.contains("cross-check") && step.contains("which agrees"));
    assertThat(plane.warnings()).isEmpty();
    assertThat(
            auto(KnownProblem.named("RP54").problem(), new Options(1, null, null)).designPoints())
        .isEmpty();
  }

  @Test
  void warnsWhenItsCrossCheckDisagrees() {
    assertThat(
            auto(KnownProblem.named("undefined").problem(), new Options(1, null, null)).warnings())
        .singleElement()
        .returns(Warning.Key.ESTIMATES_DISAGREE, Warning::key)
        .asString()
        .contains("subset simulation");
  }

  @Test
  void takesExactlyTheSamplesAskedFor() {
    Options options = new Options(1, 5001L, null);
    assertThat(auto(KnownProblem.named("R-S").problem(), options).evaluations()).isEqualTo(5001);
    assertThat(auto(KnownProblem.named("beta 7").problem(), options).steps())
        .anyMatch(step -> step.contains("in 5,001 fresh samples"));
  }

  @Test
  void meetsAStatedTarget() {
    Estimate estimate = auto(KnownProblem.named("beta 7").problem(), new Options(1, null, 0.003));
    assertThat(estimate.cov()).isBetween(0.002, 0.003);
  }

  @Test
  void givesABoundWhenFailureIsImpossible() {
    Estimate estimate =
        auto(
            KnownProblem.of("uniform 120 160; uniform 60 100", "x1 - x2", ""),
            new Options(1, null, null));
    assertThat(estimate.pf()).isNaN();
    // Clopper and Pearson's bound for no failure in n samples is 1 − 0.025^(1/n).
    assertThat(estimate.sampling().pfInterval().upper())
        .isCloseTo(-Math.log(0.025) / (1 << 22), withinPercentage(0.1));
    assertThat(estimate.warnings()).singleElement().asString().contains("may be impossible");
  }

  @Test
  void refusesAConditionThatCannotHold() {
    Problem problem = KnownProblem.of("2 uniform 0 1", "x1 - x2", "x1 > 2");
    assertThatThrownBy(() -> auto(problem, new Options(1, 1000L, null)))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("given condition");
  }
}
