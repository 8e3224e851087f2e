package org.betashear.probability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.betashear.input.BadInputException;
import org.betashear.input.Place;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.probability.Nataf.Pair;
import org.junit.jupiter.api.Test;

class NatafTest {
  private static final Place PLACE = new Place("s.yaml", 4, "correlation");
  private static final List<String> NAMES = List.of("a", "b", "c", "e");
  private static final Distribution N = Normal.STANDARD;
  private static final Distribution SKEWED = Lognormal.ofMoments(1, 1);

  private static Pair pair(String first, String second, double value) {
    return new Pair(first, second, value, PLACE);
  }

  private static Nataf nataf(List<Distribution> marginals, Pair... pairs) {
    return Nataf.of(NAMES.subList(0, marginals.size()), marginals, List.of(pairs), PLACE);
  }

  private static List<Expr> inputs(int count) {
    return IntStream.range(0, count).mapToObj(Expr::input).toList();
  }

  private static double normalCorrelation(Distribution first, Distribution second, double value) {
    List<Expr> z = nataf(List.of(first, second), pair("b", "a", value)).normals(inputs(2));
    return Graphs.evaluate(z, new double[] {1, 0})[1];
  }

  private static void assertRefused(String message, List<Distribution> marginals, Pair... pairs) {
    assertThatThrownBy(() -> nataf(marginals, pairs))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("s.yaml:4: correlation")
        .hasMessageContaining(message);
  }

  @Test
  void matchesClosedForms() {
    Distribution uniform = new Uniform(2, 5);
    assertThat(normalCorrelation(new Normal(3, 2), N, -0.4)).isCloseTo(-0.4, within(1e-12));
    assertThat(normalCorrelation(SKEWED, SKEWED.shifted(4), 0.6))
        .isCloseTo(Math.log(1.6) / Math.log(2), within(1e-12));
    assertThat(normalCorrelation(N, SKEWED, 0.5))
        .isCloseTo(0.5 / Math.sqrt(Math.log(2)), within(1e-12));
    assertThat(normalCorrelation(uniform, uniform, 0.99))
        .isCloseTo(2 * Math.sin(Math.PI * 0.99 / 6), within(1e-12));
  }

  /** The references are double Gauss–Hermite integrals of SciPy's quantiles. */
  @Test
  void matchesTheDoubleIntegral() {
    assertThat(normalCorrelation(new Gumbel(5, 2), new Gumbel(1, 9), 0.8))
        .isCloseTo(0.8096650049394, within(1e-10));
    assertThat(normalCorrelation(new Weibull(1.5, 3), new Gamma(2, 7), -0.6))
        .isCloseTo(-0.7014255085513, within(1e-10));
  }

  @Test
  void anUncorrelatedVariableKeepsItsOwnInput() {
    List<Expr> u = inputs(4);
    List<Expr> z =
        nataf(
                List.of(N, N, N, new Constant(2)),
                pair("a", "c", 0.5),
                pair("a", "b", 0),
                pair("b", "e", 0.9))
            .normals(u);
    assertThat(z.get(1)).isSameAs(u.get(1));
    assertThat(Graphs.evaluate(z, new double[] {1, 7, 2, 0})[2])
        .isCloseTo(0.5 + Math.sqrt(3), within(1e-12));
  }

  /** For g = 3a + b + 2c in standard normals, γ is that gradient at unit length. */
  @Test
  void importanceIsTheGradientInTheVariablesOwnNormals() {
    Nataf nataf = nataf(List.of(N, N, N), pair("a", "c", 0.6));
    double[] alpha = {3 + 2 * 0.6, 1, 2 * 0.8};
    double length = Math.sqrt(4.2 * 4.2 + 1 + 1.6 * 1.6);
    double[] gamma =
        nataf.importance(
            new double[] {alpha[0] / length, alpha[1] / length, alpha[2] / length},
            new int[] {0, 1, 2});
    double root = Math.sqrt(14);
    assertThat(gamma).containsExactly(new double[] {3 / root, 1 / root, 2 / root}, within(1e-12));
    double[] whole = {alpha[2] / length, alpha[1] / length, alpha[0] / length};
    assertThat(nataf(List.of(N, N), pair("a", "b", 0.6)).importance(whole, new int[] {2, 0}))
        .containsExactly(new double[] {2 / root, 1 / root, 3 / root}, within(1e-12));
  }

  @Test
  void anImpossibleCorrelationIsRefusedWithTheRange() {
    assertRefused(
        "a and b cannot have a correlation of -0.7: their distributions allow only those between -0.5 and 1.",
        List.of(SKEWED, SKEWED),
        pair("a", "b", -0.7));
    assertRefused("between -0.832 and 0.832", List.of(N, SKEWED), pair("a", "b", 0.9));
    assertRefused("write it as a formula", List.of(N, N), pair("a", "b", 1));
  }

  @Test
  void aMatrixThatIsNotPositiveDefiniteNamesItsVariables() {
    assertRefused(
        "of a, c and e contradict", List.of(N, N, N, N), pair("a", "c", 0.9), pair("c", "e", 0.9));
    assertRefused(
        "of a, b and c are too strong",
        List.of(SKEWED, SKEWED, SKEWED),
        pair("a", "b", -0.4),
        pair("a", "c", -0.4),
        pair("b", "c", -0.4));
  }

  @Test
  void slipsAreNamed() {
    assertRefused(
        "b has no variance", List.of(N, new LogStudentT(0, 0.1, 30)), pair("a", "b", 0.3));
    assertRefused("x is not a variable with a distribution", List.of(N, N), pair("a", "x", 0.3));
    assertRefused("with itself", List.of(N, N), pair("a", "a", 0.3));
    assertRefused("given twice", List.of(N, N), pair("a", "b", 0.3), pair("b", "a", 0.3));
    assertRefused("between -1 and 1", List.of(N, N), pair("a", "b", 80));
  }
}
