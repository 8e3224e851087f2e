package org.betashear.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;

/** Every expected root is a closed form. */
class RootsTest {
  private static final Expr P = Expr.input(0);

  /** Solves f(x, p) = 0 on columns, and checks that folding constants gives the same. */
  private static double root(BinaryOperator<Expr> f, double lo, double hi, double p) {
    Expr folded = Roots.bracketed(x -> f.apply(x, Expr.of(p)), Expr.of(lo), Expr.of(hi));
    Expr onColumns =
        Roots.bracketed(x -> f.apply(x, P), Expr.of(lo), Expr.of(hi), hi - lo, folded.value());
    double[] value = ProgramTest.run(List.of(onColumns), p);
    assertThat(value).containsExactly(folded.value());
    return value[0];
  }

  @Test
  void aSmoothRootIsRightToRoundingInEitherDirection() {
    assertThat(root((x, p) -> x.times(x).minus(p), 0, 1e4, 2))
        .isCloseTo(Math.sqrt(2), within(1e-14));
    assertThat(root((x, p) -> p.minus(x.exp()), -50, 50, 3)).isCloseTo(Math.log(3), within(1e-15));
    assertThat(root((x, p) -> x.ln().minus(p), 100, 0, 1)).isCloseTo(Math.E, within(2e-15));
  }

  @Test
  void aJumpOrAKinkIsFoundToABillionthOfTheBracket() {
    assertThat(root((x, p) -> x.lessThan(p).select(Expr.of(-1), Expr.of(50)), 0, 1, 0.3))
        .isCloseTo(0.3, within(1e-9));
    assertThat(root((x, p) -> x.minus(p).max(x.minus(p).times(1e3)), 0, 1, 0.3))
        .isCloseTo(0.3, within(1e-9));
  }

  @Test
  void aRootAtAnEndOrAtAMidpointIsExact() {
    for (double p : new double[] {1, 2, 3}) {
      assertThat(root(Expr::minus, 1, 3, p)).isEqualTo(p);
    }
    assertThat(root(Expr::minus, 2, 2, 2)).isEqualTo(2);
  }

  @Test
  void noChangeOfSignOrAnUndefinedValueGivesNoRoot() {
    assertThat(root(Expr::minus, 1, 3, 4)).isNaN();
    assertThat(root(Expr::minus, 1, 3, Double.NaN)).isNaN();
    assertThat(root((x, p) -> x.minus(p).wherePositive(x.minus(2).abs().minus(0.1)), 1, 3, 2.5))
        .isNaN();
  }

  /** The identity, by so many nested roots. */
  private static Expr nested(Expr target, int depth) {
    return depth == 0
        ? target
        : Roots.bracketed(
            x -> nested(x, depth - 1).minus(target), Expr.of(depth - 20), Expr.of(20 - depth));
  }

  @Test
  void rootsNestUpToALimit() {
    assertThat(ProgramTest.run(List.of(nested(P, 2)), 0.7)[0]).isCloseTo(0.7, within(1e-14));
    assertThatThrownBy(() -> nested(P, 9))
        .isInstanceOf(GraphTooLargeException.class)
        .hasMessageContaining("nested");
    assertThatThrownBy(
            () -> Roots.bracketed(x -> nested(nested(x.plus(P), 2), 2), Expr.ZERO, Expr.ONE))
        .isInstanceOf(GraphTooLargeException.class)
        .hasMessageContaining("operations");
  }

  @Test
  void aWideBracketIsNarrowedOrRefused() {
    BinaryOperator<Expr> cube = (x, p) -> x.times(x).times(x).minus(p);
    assertThat(root(cube, 0, 1e12, 27)).isCloseTo(3, within(1e-12));
    assertThat(root(cube, -1, 2, 0)).isCloseTo(0, within(1e-14));
    assertThatThrownBy(() -> root(cube, 0, 1e60, 27)).hasMessageContaining("between");
  }
}
