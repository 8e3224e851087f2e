package org.betashear.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoxBoundsTest {
  private static final int ROWS = 64;

  /** Against both kernels' own rows, the box's corners among them. */
  @ParameterizedTest
  @EnumSource(value = Op.class, mode = EnumSource.Mode.EXCLUDE, names = "NORMAL_DRAW")
  void noRowOfAnyOperationLeavesItsBounds(Op op) {
    Random random = new Random(op.name().hashCode());
    int proved = 0;
    for (int trial = 0; trial < 300; trial++) {
      Expr[] operands = new Expr[3];
      for (int i = 0; i < 3; i++) {
        double scale = Math.pow(10, random.nextInt(4) - 2);
        operands[i] = Expr.input(i).times(scale).plus(3 * scale * random.nextGaussian());
      }
      Expr value =
          op == Op.SELECT
              ? operands[0].max(Expr.ZERO).select(operands[1], operands[2])
              : op.compareTo(Op.IS_DEFINED) < 0
                  ? operands[0].apply(op, operands[1])
                  : operands[0].apply(op);
      proved += isBounded(Program.compileForDraws(List.of(value, value.times(-1))), random) ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(30);
  }

  private static boolean isBounded(Program program, Random random) {
    BoxBounds bounds = new BoxBounds(program);
    Evaluator rows =
        program.evaluator(random.nextBoolean() ? Kernel.scalar() : Kernel.fastest(), ROWS);
    for (int input : program.inputs().stream().toArray()) {
      double[] ends =
          IntStream.range(0, 2)
              .mapToDouble(k -> Math.max(0, Math.min(1, 1.2 * random.nextDouble() - 0.1)))
              .sorted()
              .toArray();
      bounds.confine(input, ends[0], ends[1]);
      for (int row = 0; row < ROWS; row++) {
        double draw =
            row < 8
                ? ends[(row >> input) & 1]
                : ends[0] + (ends[1] - ends[0]) * random.nextDouble();
        rows.input(input)[row] = Math.max(0x1p-53, Math.min(1 - 0x1p-53, draw));
      }
    }
    rows.run(ROWS);
    if (Double.isNaN(bounds.least(0))) {
      return false;
    }
    for (double value : rows.output(0)) {
      assertThat(value).isBetween(bounds.least(0), -bounds.least(1));
    }
    return true;
  }

  /** Φ(−1) = 0.158655 and Φ(2) = 0.977250, from tables. */
  @Test
  void theBoundOfAMonotoneMarginIsItsWorstCorner() {
    BoxBounds bounds =
        new BoxBounds(Program.compileForDraws(List.of(Expr.input(0).exp().minus(Expr.input(1)))));
    bounds.confine(0, 0.158655, 1);
    bounds.confine(1, 0, 0.977250);
    assertThat(bounds.least(0)).isCloseTo(Math.exp(-1) - 2, within(1e-4));
    bounds.confine(1, 0, 0.5);
    assertThat(bounds.least(0)).isCloseTo(Math.exp(-1), within(1e-4));
  }

  @Test
  void aSieveLeavesTheRowsThatLieInNoBox() {
    Random random = new Random(1);
    List<Sieve.Box> boxes =
        IntStream.range(0, Sieve.MOST_BOXES)
            .mapToObj(
                b ->
                    new Sieve.Box(
                        new int[] {b * 16, b == 0 ? 0 : random.nextInt(500)},
                        new int[] {b * 16 + 40, b < 2 ? Sieve.CELLS : 500 + random.nextInt(500)}))
            .toList();
    int count = 20_000;
    // Draws on both sides of the cells' edges.
    long[][] bits = new long[2][];
    for (int i = 0; i < 2; i++) {
      bits[i] = random.longs(count).map(draw -> (draw & (-1L << 54)) - (draw & 1)).toArray();
    }
    int[] expected =
        IntStream.range(0, count)
            .filter(
                row ->
                    boxes.stream()
                        .noneMatch(
                            box ->
                                IntStream.range(0, 2)
                                    .allMatch(
                                        i -> {
                                          double cell = Xoshiro.uniform(bits[i][row]) * Sieve.CELLS;
                                          return cell > box.from()[i] && cell < box.to()[i];
                                        })))
            .toArray();
    int[] rows = new int[count];
    assertThat(new Sieve(boxes).rowsOutside(bits, new long[count], rows, count))
        .isEqualTo(expected.length);
    assertThat(rows).startsWith(expected);
  }
}
