package org.betashear.reliability.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.KnownProblem;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.ReliabilityIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every beta and design point here is plane geometry, unless a test names another source. */
class FormTest {
  private static Estimate form(String limitState) {
    return new Form()
        .estimate(
            KnownProblem.ofNormals(3, limitState), new Options(1, null, null), Execution.serial());
  }

  private static Estimate sorm(Problem problem) {
    return new Sorm().estimate(problem, new Options(1, null, null), Execution.serial());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      3 + 0.8*x1 - 0.6*x2                       | 3        | 0.8      | 1
      -1.2 + 0.8*x1 - 0.6*x2                    | -1.2     | 0.8      | 1
      0.8*x1 - 0.6*x2                           | 0        | 0.8      | 1
      min(0.8*x1 - 0.6*x2, 9 - x3)              | 0        | 0.8      | 1
      1e-12*(exp(3*(8 + 0.8*x1 - 0.6*x2)) - 1)  | 8        | 0.8      | 1
      30 + x1                                   | 30       | 1        | 1
      3 - x1 - 0.25*x2^2                        | 2.828427 | -0.707107 | 2
      3 - x1 + 5*x2^2                           | 3        | -1       | 1
      27 + x1^3                                 | 3        | 1        | 1
      min(2, 5.5 - x1) - 1                      | 4.5      | -1       | 1
      max(3 - x1, 1000*(4 - x2))                | 5        | -0.6     | 1
      max(4 - x1, 5 - x2) - 1                   | 5        | -0.6     | 1
      min(x1 - 3, x2 - 4)                       | -5       | 0.6      | 1
      if(x1 > 3, 4 - x2, 7 - x2)                | 5        | -0.6     | 2
      if(x1 > 3, 0, 2) - 1                      | 3        | -1       | 1
      if(x1 > 1, 5 - 0.6*x1, 5 - 0.6*x1) - 0.8*x2 | 5        | -0.6     | 1
      sqrt(4 + x1) - 0.5                        | 3.75     | 1        | 1
      """)
  void findsTheNearestPoint(String limitState, double beta, double alpha, int points) {
    Estimate estimate = form(limitState);
    assertThat(estimate.beta()).isCloseTo(beta, within(1e-4));
    assertThat(estimate.pf()).isEqualTo(ReliabilityIndex.pf(estimate.beta()));
    assertThat(estimate.designPoints()).hasSize(points);
    assertThat(estimate.designPoints().get(0).alpha().get(0)).isCloseTo(alpha, within(1e-3));
    assertThat(estimate.designPoints().get(0).u().get(0)).isCloseTo(-alpha * beta, within(3e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SECOND_DESIGN_POINT | 3 - x1*x2                        | 2.45
      SECOND_DESIGN_POINT | min(3 - x1, 1e6*(3.5 - x2))      | 3.50
      NOT_SMOOTH          | max(3 - x1, 4 - x2)              | overstates pf
      NEARER_FAILURE      | 5 - x1 + 0*sqrt(3 + x2)          | method auto
      ESTIMATES_DISAGREE  | 2 - x2 + 256*x1^4                | much lower
      """)
  void saysWhenItsPlaneIsNotTheWholeStory(Warning.Key key, String limitState, String fact) {
    assertThat(form(limitState).warnings())
        .singleElement()
        .returns(key, Warning::key)
        .asString()
        .contains(fact);
  }

  @Test
  void isQuietAndLeanOnAnOrdinaryProblem() {
    Estimate estimate =
        new Form()
            .estimate(
                KnownProblem.named("RP8").problem(),
                new Options(1, null, null),
                Execution.serial());
    assertThat(estimate.warnings()).isEmpty();
    assertThat(estimate.evaluations()).isLessThan(2000);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"exp(x1)", "(x1 - 3)^2", "-1 - x1^2", "exp(if(x1 + x2^2 > 3, 0, 2) + x3/100) - 2"})
  void refusesAPointThatIsNotACrossing(String limitState) {
    assertThatThrownBy(() -> form(limitState)).isInstanceOf(NoAnswerException.class);
  }

  @Test
  void refusesACondition() {
    Problem problem = KnownProblem.named("proof load").problem();
    assertThat(new Sorm().refusal(problem)).get().asString().contains("given", "auto");
    assertThatThrownBy(() -> sorm(problem)).isInstanceOf(NoAnswerException.class);
  }

  /** The values are OpenTURNS 1.20's. */
  @Test
  void sormGivesAllThreeFormulas() {
    Estimate estimate = sorm(KnownProblem.named("RP8").problem());
    assertThat(estimate.secondOrder().breitung()).isCloseTo(7.83712e-04, withinPercentage(0.05));
    assertThat(estimate.secondOrder().hohenbichler())
        .isCloseTo(8.00592e-04, withinPercentage(0.05))
        .isEqualTo(estimate.pf());
    assertThat(estimate.secondOrder().tvedt()).isCloseTo(7.91964e-04, withinPercentage(0.05));
  }

  @Test
  void sormCorrectsTheSafeSideWhenTheOriginFails() {
    Estimate safe = sorm(KnownProblem.ofNormals(2, "2 - x1 + 0.1*x2^2"));
    Estimate failing = sorm(KnownProblem.ofNormals(2, "x1 - 2 - 0.1*x2^2"));
    assertThat(safe.secondOrder().breitung())
        .isCloseTo(ReliabilityIndex.pf(2) / Math.sqrt(1.4), withinPercentage(0.01));
    assertThat(failing.beta()).isCloseTo(-safe.beta(), within(1e-6));
  }

  @Test
  void sormSaysWhichFormulaDoesNotApply() {
    Estimate curved = sorm(KnownProblem.ofNormals(2, "3 - x1 - 0.16*x2^2"));
    assertThat(curved.secondOrder().hohenbichler()).isNaN();
    assertThat(curved.pf())
        .isCloseTo(ReliabilityIndex.pf(3) / Math.sqrt(0.04), withinPercentage(0.5));
    assertThat(curved.warnings())
        .anyMatch(
            w ->
                w.key() == Warning.Key.NOT_SMOOTH
                    && w.text().contains("Hohenbichler's and Tvedt's"));
    Estimate corner = sorm(KnownProblem.ofNormals(2, "max(3 - x1, 4 - x2)"));
    assertThat(corner.method()).isEqualTo("form");
    assertThat(corner.warnings()).anyMatch(w -> w.key() == Warning.Key.NOT_SMOOTH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"if(g > 0, g, -1)", "if(g > 0, 1, g)", "if(g > 0, 1, -1)"})
  void sormFindsNoCurvatureWhereTheMarginJumps(String margin) {
    Estimate estimate =
        sorm(KnownProblem.ofNormals(2, margin.replace("g", "(3 - x1 - 0.05*x2^2)")));
    assertThat(estimate.method()).isEqualTo("form");
    assertThat(estimate.warnings()).anyMatch(warning -> warning.key() == Warning.Key.NOT_SMOOTH);
  }
}
