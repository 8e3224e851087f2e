package org.betashear.reliability.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Op;
import org.betashear.kernel.Program;
import org.betashear.reliability.StreamPurpose;

/**
 * Takes apart the outer min, max, if and comparisons of a margin. One side of the limit state is
 * then a union of cut sets, each the region where all of some components are at most 0.
 *
 * <p>A search sees more in the parts than in the whole: every component has a slope, on a common
 * scale, where the whole has a plateau, a jump, or one component that hides the others. Cut sets
 * only guide searches. Whether a sample fails is always decided by the margin itself.
 */
public final class CutSets {
  private static final int MAX_CUTS = 256;
  private static final int MAX_SPLITS = 1000;
  private static final int SCALE_POINTS = 32;
  private static final List<List<Expr>> NOWHERE = List.of();
  private static final List<List<Expr>> EVERYWHERE = List.of(List.of());

  private int splits;

  private CutSets() {}

  /** The scaled components of each cut set of the safe side, or of the failing side. */
  public static List<List<Expr>> of(Expr margin, boolean safe) {
    List<List<Expr>> cuts = new CutSets().region(margin, safe);
    List<Expr> components = cuts.stream().flatMap(List::stream).distinct().toList();
    if (components.size() < 2) {
      return cuts;
    }
    Map<Expr, Expr> scaled = scaled(components);
    return cuts.stream()
        .map(cut -> cut.stream().map(c -> scaled.getOrDefault(c, c)).toList())
        .toList();
  }

  /** Where {@code e} is above 0 (or true), or where it is not. */
  private List<List<Expr>> region(Expr e, boolean above) {
    if (e.isConstant()) {
      return (e.value() > 0) == above ? EVERYWHERE : NOWHERE;
    }
    List<List<Expr>> whole = List.of(List.of(above ? e.negate() : e));
    if (!(e instanceof Expr.Operation operation) || ++splits > MAX_SPLITS) {
      return whole;
    }
    Expr a = e.operands().get(0);
    Expr b = e.operands().get(Math.min(1, e.operands().size() - 1));
    List<List<Expr>> parts =
        switch (operation.op()) {
          case MIN, WHERE_POSITIVE -> join(region(a, above), region(b, above), above);
          case MAX -> join(region(a, above), region(b, above), !above);
          case SELECT -> choice(a, region(b, above), region(e.operands().get(2), above));
          case LESS, LESS_OR_EQUAL -> b.is(0) ? region(a, !above) : region(b.minus(a), above);
          case EQUAL -> b.is(0) && isTruth(a) ? region(a, !above) : whole;
          case IS_DEFINED -> above ? EVERYWHERE : NOWHERE;
          case MULTIPLY ->
              a.isConstant() ? product(b, a, above) : b.isConstant() ? product(a, b, above) : whole;
          case ADD, SUBTRACT ->
              distributed(a, operation.op(), b).map(sum -> region(sum, above)).orElse(whole);
          case DIVIDE -> b.isConstant() ? product(a, b, above) : whole;
          default -> whole;
        };
    return parts.size() > MAX_CUTS ? whole : parts;
  }

  /** Moves a sum inside a term that branches: min(a, b) − s becomes min(a − s, b − s). */
  private static Optional<Expr> distributed(Expr a, Op op, Expr b) {
    return inBranches(a, part -> part.apply(op, b), false)
        .or(() -> inBranches(b, part -> a.apply(op, part), op == Op.SUBTRACT));
  }

  private static Optional<Expr> inBranches(Expr e, UnaryOperator<Expr> f, boolean falling) {
    if (!(e instanceof Expr.Operation operation)) {
      return Optional.empty();
    }
    List<Expr> parts = e.operands();
    Op larger = falling ? Op.MIN : Op.MAX;
    Op smaller = falling ? Op.MAX : Op.MIN;
    return Optional.ofNullable(
        switch (operation.op()) {
          case MIN -> f.apply(parts.get(0)).apply(smaller, f.apply(parts.get(1)));
          case MAX -> f.apply(parts.get(0)).apply(larger, f.apply(parts.get(1)));
          case ABS -> f.apply(parts.get(0)).apply(larger, f.apply(parts.get(0).negate()));
          case SELECT -> parts.get(0).select(f.apply(parts.get(1)), f.apply(parts.get(2)));
          default -> null;
        });
  }

  private List<List<Expr>> product(Expr e, Expr constant, boolean above) {
    return constant.is(0) ? region(constant, above) : region(e, (constant.value() > 0) == above);
  }

  private List<List<Expr>> choice(
      Expr condition, List<List<Expr>> then, List<List<Expr>> otherwise) {
    // Beside a branch that is in the region throughout, the other needs no condition.
    return join(
        then.isEmpty() || otherwise.equals(EVERYWHERE)
            ? then
            : join(region(condition, true), then, true),
        otherwise.isEmpty() || then.equals(EVERYWHERE)
            ? otherwise
            : join(region(condition, false), otherwise, true),
        false);
  }

  /** The intersection or the union. It stops growing once it is too large to be used. */
  private static List<List<Expr>> join(List<List<Expr>> a, List<List<Expr>> b, boolean both) {
    if (!both) {
      return a.equals(EVERYWHERE) || b.equals(EVERYWHERE) ? EVERYWHERE : concat(a, b);
    }
    List<List<Expr>> cuts = new ArrayList<>();
    for (int i = 0; i < a.size() && cuts.size() <= MAX_CUTS; i++) {
      for (List<Expr> other : b) {
        cuts.add(concat(a.get(i), other));
      }
    }
    return cuts;
  }

  private static <T> List<T> concat(List<T> a, List<T> b) {
    List<T> all = new ArrayList<>(a);
    all.addAll(b);
    return all;
  }

  private static boolean isTruth(Expr e) {
    return e instanceof Expr.Operation operation
        && List.of(Op.LESS, Op.LESS_OR_EQUAL, Op.EQUAL, Op.IS_DEFINED, Op.SELECT)
            .contains(operation.op());
  }

  /** Divides each component by its spread, which makes a linear one its distance from 0. */
  private static Map<Expr, Expr> scaled(List<Expr> components) {
    Program program = Program.compile(components);
    Evaluator evaluator = program.evaluator(Kernel.scalar(), SCALE_POINTS);
    program.inputs().stream()
        .forEach(
            i ->
                StreamPurpose.SCALES
                    .of(StreamPurpose.FIXED_SEED, i)
                    .normals(evaluator.input(i), SCALE_POINTS));
    evaluator.run(SCALE_POINTS);
    Map<Expr, Expr> scaled = new HashMap<>();
    for (int j = 0; j < components.size(); j++) {
      double[] values =
          Arrays.stream(evaluator.output(j), 0, SCALE_POINTS)
              .filter(Double::isFinite)
              .sorted()
              .toArray();
      double spread = 1;
      if (values.length > 0) {
        double low = values[values.length / 6];
        double high = values[values.length * 5 / 6];
        spread = high > low ? (high - low) / 2 : low != 0 ? Math.abs(low) : 1;
      }
      scaled.put(components.get(j), components.get(j).over(spread));
    }
    return scaled;
  }
}
