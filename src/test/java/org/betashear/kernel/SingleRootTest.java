package org.betashear.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import org.junit.jupiter.api.Test;

/** Every expected root is a closed form. */
class SingleRootTest {
  private static double[] roots(BinaryOperator<Expr> f, double lo, double hi, double... p) {
    Expr root = Roots.single(x -> f.apply(x, Expr.input(0)), Expr.of(lo), Expr.of(hi));
    Evaluator rows = Program.compile(List.of(root)).evaluator(Kernel.scalar(), p.length);
    System.arraycopy(p, 0, rows.input(0), 0, p.length);
    rows.run(p.length);
    return rows.output(0);
  }

  @Test
  void aSmoothRootIsRightToRoundingInEitherDirection() {
    assertThat(roots((x, p) -> x.times(x).minus(p), 1, 4, 2, 9))
        .containsExactly(new double[] {Math.sqrt(2), 3}, within(1e-13));
    assertThat(roots((x, p) -> p.minus(x.exp()), 3, 0, 3)[0]).isCloseTo(Math.log(3), within(1e-13));
  }

  @Test
  void aSteepEndDoesNotLoosenTheRoot() {
    assertThat(roots((x, p) -> p.minus(x.exp()), -50, 50, 3)[0])
        .isCloseTo(Math.log(3), within(1e-9));
    assertThat(roots((x, p) -> x.ln().minus(p), 100, 0, 1)[0]).isCloseTo(Math.E, within(1e-9));
    assertThat(roots((x, p) -> x.exp().minus(x.times(-1).exp()).minus(p), -50, 52, 1.5)[0])
        .isCloseTo(Math.log(2), within(1e-7));
  }

  @Test
  void aJumpOrAKinkIsFoundToABillionthOfTheBracket() {
    assertThat(roots((x, p) -> x.lessThan(p).select(Expr.of(-1), Expr.of(50)), 0, 1, 0.3)[0])
        .isCloseTo(0.3, within(1e-9));
    assertThat(roots((x, p) -> x.minus(p).max(x.minus(p).times(1e3)), 0, 1, 0.3)[0])
        .isCloseTo(0.3, within(1e-9));
  }

  @Test
  void anEndIsExactAndNoChangeOfSignGivesNoRoot() {
    assertThat(roots(Expr::minus, 1, 3, 1, 4, 2, Double.NaN, 3))
        .containsExactly(1, Double.NaN, 2, Double.NaN, 3);
    assertThat(roots((x, p) -> x.minus(p).wherePositive(x.minus(2).abs().minus(0.1)), 1, 3, 2)[0])
        .isNaN();
  }

  @Test
  void aRowOwesNothingToTheOthers() {
    BinaryOperator<Expr> f = (x, p) -> x.times(x).times(x).min(x.plus(6)).minus(p);
    double[] p = new Random(1).doubles(300, -1, 12).toArray();
    double[] together = roots(f, 0, 5, p);
    for (int row = 0; row < p.length; row++) {
      assertThat(roots(f, 0, 5, p[row])).containsExactly(together[row]);
      if (p[row] > 0 && p[row] < 11) {
        assertThat(together[row]).isCloseTo(Math.max(Math.cbrt(p[row]), p[row] - 6), within(1e-9));
      }
    }
  }
}
