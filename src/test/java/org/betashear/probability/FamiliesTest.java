package org.betashear.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.statistics.NormalKnowledge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the shared suite does not reach. Expected values are closed forms unless a test says. */
class FamiliesTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e-3, 0.0128, 0.013, 0.15, 1, 4, 30})
  void everyFamilyHasTheMomentsThatItWasGiven(double cov) {
    double sd = 38 * cov;
    for (Distribution d :
        List.of(
            Lognormal.ofMoments(38, sd),
            Weibull.ofMoments(38, sd),
            Frechet.ofMoments(38, sd),
            Gumbel.ofMoments(38, sd),
            GumbelMin.ofMoments(38, sd),
            Gamma.ofMoments(38, sd),
            Uniform.ofMoments(38, sd),
            Beta.ofMoments(38, sd, 1, 1e5))) {
      assertThat(d.mean()).as("%s", d).isCloseTo(38, withinPercentage(1e-10));
      assertThat(d.sd()).as("%s", d).isCloseTo(sd, withinPercentage(1e-7));
      assertThat(d.quantile(d.cdf(38))).as("%s", d).isCloseTo(38, withinPercentage(1e-8));
    }
  }

  @Test
  void extremesOfExtremeValueFamiliesStayInTheFamily() {
    assertThat(new Weibull(2, 6).shifted(5).minimumOf(9)).isEqualTo(new Weibull(2, 2).shifted(5));
    assertThat(new Frechet(2, 6).maximumOf(9)).isEqualTo(new Frechet(2, 18));
    assertThat(new Gumbel(1, 2).maximumOf(Math.E)).isEqualTo(new Gumbel(3, 2));
    assertThat(new GumbelMin(1, 2).minimumOf(Math.E)).isEqualTo(new GumbelMin(-1, 2));
  }

  @Test
  void aTailDecidesWhichMomentsThereAre() {
    assertThat(new Frechet(1.5, 1).sd()).isNaN();
    assertThat(new Frechet(0.9, 1).truncated(2, INF).mean()).isNaN();
    assertThat(new LogStudentT(0, 0.1, 4).minimumOf(50).mean()).isNaN();
    assertThat(new LogStudentT(0, 0.1, 4).truncated(-INF, 3).mean()).isBetween(1.0, 1.02);
    // Half a Student-t of 2 degrees of freedom has the mean √2, and no variance.
    assertThat(new StudentT(0, 1, 2).truncated(0, INF).mean())
        .isCloseTo(Math.sqrt(2), within(1e-10));
    assertThat(new StudentT(0, 1, 2).truncated(0, INF).sd()).isNaN();
  }

  @Test
  void tablesGiveWayToAnExactSearchBeyondTheirReach() {
    // A gamma of shape 1 is exponential, and a beta (2, 1) is the root of a uniform.
    Expr u = Expr.input(0);
    List<Expr> graphs =
        List.of(new Gamma(1, 1).fromStandardNormal(u), new Beta(2, 1, 0, 1).fromStandardNormal(u));
    for (double at : new double[] {-37, -32, -31.99, -15, 0, 15, 31.99, 32, 37}) {
      double[] x = Graphs.evaluate(graphs, new double[] {at});
      assertThat(x[0]).isCloseTo(-Normal.STANDARD.lnSurvival(at), withinPercentage(1e-9));
      assertThat(x[1]).isCloseTo(Math.sqrt(Normal.STANDARD.cdf(at)), withinPercentage(1e-9));
    }
    assertThat(Graphs.evaluate(graphs, new double[] {Double.NaN})[0]).isNaN();
    assertThat(Graphs.evaluate(graphs, new double[] {-INF})).containsExactly(0, 0);
    assertThat(Graphs.evaluate(graphs, new double[] {INF})).containsExactly(INF, 1);
  }

  @Test
  void aTableIsSmoothEnoughForFiniteDifferencesAcrossItsJoints() {
    List<Expr> graph = List.of(new Gamma(1, 1).fromStandardNormal(Expr.input(0)));
    for (double u = -6; u <= 6; u += 0.125) {
      double above = Graphs.evaluate(graph, new double[] {u + 1e-6})[0];
      double below = Graphs.evaluate(graph, new double[] {u - 1e-6})[0];
      double hazard = Math.exp(-u * u / 2) / Math.sqrt(2 * Math.PI) / Normal.STANDARD.survival(u);
      assertThat((above - below) / 2e-6).isCloseTo(hazard, withinPercentage(1e-5));
    }
  }

  /** So deep in a tail, Mills's ratio has its series and a Gumbel is exponential. */
  @Test
  void probabilitiesMayLieBelowTheSmallestDouble() {
    assertThat(Normal.STANDARD.truncated(50, INF).mean())
        .isCloseTo(50 + 1 / 50.0 - 2 / 125e3 + 10 / 3125e5, within(1e-9));
    assertThat(new Gumbel(0, 1).truncated(2000, INF).mean()).isCloseTo(2001, within(1e-9));
    assertThat(new GumbelMin(0, 1).maximumOf(1e-4).median())
        .isCloseTo(-1e4 * Math.log(2), within(1e-8));
    assertThat(new Gamma(1, 1).minimumOf(1e-4).median()).isCloseTo(1e4 * Math.log(2), within(1e-8));
    assertThat(new Frechet(1000, 1).minimumOf(1e-4).median()).isCloseTo(1024, within(1e-8));
    assertThat(new Weibull(1000, 1024).maximumOf(1e-4).median()).isCloseTo(1, within(1e-11));
  }

  @Test
  void nonsenseIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Normal(1, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> Weibull.ofMoments(-1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Beta.ofMoments(0.5, 0.5, 0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Uniform(0, 1).truncated(2, 3));
    assertThatIllegalArgumentException().isThrownBy(() -> new Uniform(0, 1).truncated(-INF, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Normal.STANDARD.maximumOf(0));
  }

  @Test
  void aPriorFromResultsIsThoseResults() {
    NormalKnowledge pooled =
        NormalKnowledge.of(new double[] {3, 5, 10})
            .updatedBy(NormalKnowledge.of(new double[] {4, 8}));
    assertThat(pooled.mean()).isCloseTo(6, within(1e-14));
    assertThat(pooled.sd()).isCloseTo(Math.sqrt(34 / 4.0), within(1e-14));
    assertThat(pooled.n()).isEqualTo(5);
    assertThat(pooled.dof()).isEqualTo(4);
  }

  @Test
  void thePredictiveFormGivesTheFactorsOfEn1990TableD1() {
    double[][] table = {{3, 3.37}, {4, 2.63}, {5, 2.33}, {6, 2.18}, {10, 1.92}, {30, 1.73}};
    for (double[] row : table) {
      assertThat(-new NormalKnowledge(0, 1, row[0], row[0] - 1).predictive().quantile(0.05))
          .isCloseTo(row[1], within(0.01));
    }
  }
}
