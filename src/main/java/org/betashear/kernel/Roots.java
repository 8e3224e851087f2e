package org.betashear.kernel;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Solves an equation in every row, by bisections that are written out into the graph, or by a
 * {@link SingleRoot}.
 */
public final class Roots {
  private static final int LEAST_BISECTIONS = 30;
  private static final int MOST_BISECTIONS = 100;

  /** Bisection narrows the bracket to this share of the root, or to {@link #NOTHING}. */
  private static final double NARROW = 1e-6;

  private static final double NOTHING = 1e-15;
  private static final int MAX_DEPTH = 3;
  private static final int MAX_NODES = 400_000;

  /** The input that stands for the unknown, beyond all that a study has. */
  private static final int UNKNOWN = 1 << 20;

  /** Nested roots of constants add no nodes, but their time grows just as fast. */
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  private Roots() {}

  /**
   * An x between lo and hi where f changes sign: undefined if f has the same sign at both, or is
   * undefined on the way. Bisection finds a jump or a kink to 1e-9 of the bracket, and for
   * constants to 1e-6 of the root too. Two steps of false position then take a smooth root to
   * rounding.
   *
   * @throws GraphTooLargeException if roots are nested too deeply, f is too long, or the bracket is
   *     too wide
   */
  public static Expr bracketed(UnaryOperator<Expr> f, Expr lo, Expr hi) {
    return bracketed(f, lo, hi, Double.NaN, Double.NaN);
  }

  /** The same, with the bisections that a typical row's root needs in that row's bracket. */
  public static Expr bracketed(
      UnaryOperator<Expr> f, Expr lo, Expr hi, double typicalWidth, double typicalRoot) {
    int bisections = LEAST_BISECTIONS;
    while (bisections < MOST_BISECTIONS
        && isWide(Math.scalb(typicalWidth, -bisections), typicalRoot)) {
      bisections++;
    }
    int[] depth = DEPTH.get();
    if (depth[0] == MAX_DEPTH) {
      throw new GraphTooLargeException(
          "roots are nested more than " + MAX_DEPTH + " deep. Solve an inner one in closed form.");
    }
    depth[0]++;
    try {
      return solve(f, lo, hi, bisections);
    } finally {
      depth[0]--;
    }
  }

  /**
   * The same for an f with no such root in it, that changes sign only once, in about a fifth of the
   * steps.
   */
  public static Expr single(UnaryOperator<Expr> f, Expr lo, Expr hi) {
    Graphs.Stages residual =
        Graphs.stages(List.of(f.apply(Expr.input(UNKNOWN))), Set.of(UNKNOWN), UNKNOWN + 1);
    Program program =
        Program.compile(
            Graphs.substitute(residual.outputs(), index -> Expr.input(index - UNKNOWN)));
    return Expr.call(
        new SingleRoot(program),
        Stream.concat(Stream.of(lo, hi), residual.once().stream()).toList());
  }

  /** False if either is undefined. */
  private static boolean isWide(double width, double root) {
    return Math.abs(width) > Math.max(NOTHING, NARROW * Math.abs(root));
  }

  private static Expr solve(UnaryOperator<Expr> f, Expr lo, Expr hi, int bisections) {
    Expr atLo = f.apply(lo);
    Expr atHi = f.apply(hi);
    Expr rises = atLo.lessThan(atHi);
    Expr below = rises.select(lo, hi);
    Expr above = rises.select(hi, lo);
    Expr bracketed = atLo.min(atHi).lessThan(Expr.ZERO).and(Expr.ZERO.lessThan(atLo.max(atHi)));
    for (int i = 0;
        i < bisections
            || (bracketed.is(1)
                && below.isConstant()
                && isWide(above.value() - below.value(), below.value()));
        i++) {
      if (i == MOST_BISECTIONS) {
        throw new GraphTooLargeException(
            "the bounds under `between` are too far apart to find this root accurately. Bring them nearer to it.");
      }
      Expr middle = below.plus(above).times(0.5);
      Expr value = f.apply(middle);
      if (i == 0) {
        checkSize(middle, value, bisections);
      }
      Expr negative = value.lessThan(Expr.ZERO);
      below = negative.select(middle, below);
      above = negative.select(above, middle);
    }
    Expr root = polish(f, below, above);
    return atLo.not().select(lo, atHi.not().select(hi, bracketed.select(root, Expr.UNDEFINED)));
  }

  private static Expr polish(UnaryOperator<Expr> f, Expr below, Expr above) {
    // Evaluating the ends again costs less than carrying their values through the bisections.
    Expr atBelow = f.apply(below);
    Expr atAbove = f.apply(above);
    Expr x = falsePosition(below, atBelow, above, atAbove);
    Expr atX = f.apply(x);
    Expr negative = atX.lessThan(Expr.ZERO);
    return falsePosition(x, atX, negative.select(above, below), negative.select(atAbove, atBelow));
  }

  private static Expr falsePosition(Expr a, Expr atA, Expr b, Expr atB) {
    Expr share = atA.over(atA.minus(atB));
    return a.plus(b.minus(a).times(share.apply(Op.IS_DEFINED).select(share, Expr.ZERO)));
  }

  private static void checkSize(Expr x, Expr value, int bisections) {
    if (value.isConstant()) {
      return;
    }
    long before = Graphs.nodes(List.of(x)).size();
    long perStep = Graphs.nodes(List.of(x, value)).size() - before;
    if (before + bisections * perStep > MAX_NODES) {
      throw new GraphTooLargeException(
          "finding this root would take more than %s operations a sample. Nest fewer roots, or shorten the equation."
              .formatted(MAX_NODES));
    }
  }
}
