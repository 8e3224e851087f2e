package org.betashear.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Walks over graphs. None recurses, and each visits a shared node once. */
public final class Graphs {
  private Graphs() {}

  /** The outputs at one point, whose entry i is the value of input i. */
  public static double[] evaluate(List<Expr> outputs, double[] point) {
    List<Expr> folded = substitute(outputs, index -> Expr.of(point[index]));
    double[] values = new double[folded.size()];
    for (int j = 0; j < values.length; j++) {
      values[j] = folded.get(j).value();
    }
    return values;
  }

  /** The outputs with each input replaced, and constants folded. Each index is asked for once. */
  public static List<Expr> substitute(List<Expr> outputs, IntFunction<Expr> replacement) {
    Map<Integer, Expr> replaced = new HashMap<>();
    return rewrite(
        outputs,
        (node, operands) ->
            node instanceof Expr.Input input
                ? replaced.computeIfAbsent(input.index(), replacement::apply)
                : rebuild(node, operands));
  }

  /** The outputs with some inputs replaced. What depends on none of them keeps its nodes. */
  public static List<Expr> replace(List<Expr> outputs, Map<Integer, Expr> replacements) {
    return rewrite(
        outputs,
        (node, operands) ->
            node instanceof Expr.Input input
                ? replacements.getOrDefault(input.index(), node)
                : rebuild(node, operands));
  }

  /**
   * A graph in two stages, for inputs that change while the others stay.
   *
   * @param once all that does not depend on the changing inputs
   * @param outputs of those inputs, and of {@code once} as the inputs from some index on
   */
  public record Stages(List<Expr> once, List<Expr> outputs) {}

  /** {@code first} is the index of the first of {@code once}, and must be above every input's. */
  public static Stages stages(List<Expr> outputs, Set<Integer> changing, int first) {
    Set<Expr> changes = new HashSet<>();
    Map<Expr, Expr> carried = new LinkedHashMap<>();
    UnaryOperator<Expr> carry =
        node ->
            node.isConstant() || changes.contains(node)
                ? node
                : carried.computeIfAbsent(node, key -> Expr.input(first + carried.size()));
    List<Expr> images =
        rewrite(
            outputs,
            (node, operands) -> {
              if (node instanceof Expr.Input input
                  ? !changing.contains(input.index())
                  : operands.stream().noneMatch(changes::contains)) {
                return node;
              }
              Expr image = rebuild(node, operands.stream().map(carry).toList());
              changes.add(image);
              return image;
            });
    List<Expr> later = images.stream().map(carry).toList();
    return new Stages(List.copyOf(carried.keySet()), later);
  }

  /** The indices of the inputs that the outputs depend on. */
  public static BitSet inputs(List<Expr> outputs) {
    BitSet used = new BitSet();
    for (Expr node : nodes(outputs)) {
      if (node instanceof Expr.Input input) {
        used.set(input.index());
      }
    }
    return used;
  }

  /**
   * The same outputs as functions of Φ(input), which is uniform. Whatever needs only the
   * probability, such as a Weibull or Gumbel variable, then never passes through a normal value.
   */
  public static List<Expr> overUniformInputs(List<Expr> outputs) {
    return rewrite(
        outputs,
        (node, operands) -> {
          if (node instanceof Expr.Input) {
            return node.apply(Op.NORMAL_DRAW);
          }
          if (is(node, Op.LN_NORMAL_CDF)) {
            Expr z = operands.get(0);
            if (is(z, Op.NORMAL_DRAW)) {
              return first(z).ln();
            }
            if (is(z, Op.MULTIPLY) && z.operands().get(1).is(-1) && is(first(z), Op.NORMAL_DRAW)) {
              return Expr.ONE.minus(first(first(z))).ln();
            }
          }
          if (is(node, Op.EXP) && is(first(node), Op.LN_NORMAL_CDF) && is(operands.get(0), Op.LN)) {
            return first(operands.get(0));
          }
          return rebuild(node, operands);
        });
  }

  /** Every node under the outputs, each after its operands. */
  static List<Expr> nodes(List<Expr> outputs) {
    List<Expr> ordered = new ArrayList<>();
    Graphs.<Boolean>rewrite(outputs, (node, operands) -> ordered.add(node));
    return ordered;
  }

  /** Maps each node, given what its operands were mapped to, and returns the outputs' images. */
  static <T> List<T> rewrite(List<Expr> outputs, BiFunction<Expr, List<T>, T> rule) {
    Map<Expr, T> images = new HashMap<>(256);
    Deque<Visit<T>> path = new ArrayDeque<>();
    Visit<T> visit = new Visit<>(Expr.ZERO, outputs, new ArrayList<>());
    while (!path.isEmpty() || !visit.isComplete()) {
      if (visit.isComplete()) {
        T image = rule.apply(visit.node(), visit.images());
        images.put(visit.node(), image);
        visit = path.pop();
        visit.images().add(image);
        continue;
      }
      Expr next = visit.operands().get(visit.images().size());
      T known = images.get(next);
      if (known != null) {
        visit.images().add(known);
      } else if (next.operands().isEmpty()) {
        T image = rule.apply(next, List.of());
        images.put(next, image);
        visit.images().add(image);
      } else {
        path.push(visit);
        visit = new Visit<>(next, next.operands(), new ArrayList<>(next.operands().size()));
      }
    }
    return visit.images();
  }

  /** A node on the way down, with the images of its operands so far. The outputs have a dummy. */
  private record Visit<T>(Expr node, List<Expr> operands, List<T> images) {
    boolean isComplete() {
      return images.size() == operands.size();
    }
  }

  private static Expr rebuild(Expr node, List<Expr> operands) {
    if (operands.equals(node.operands())) {
      return node;
    }
    if (node instanceof Expr.Call call) {
      return Expr.call(call.function(), operands);
    }
    Op op = ((Expr.Operation) node).op();
    Expr a = operands.get(0);
    return switch (op) {
      case SELECT -> a.select(operands.get(1), operands.get(2));
      case WHERE_POSITIVE -> a.wherePositive(operands.get(1));
      default -> operands.size() == 1 ? a.apply(op) : a.apply(op, operands.get(1));
    };
  }

  private static boolean is(Expr node, Op op) {
    return node instanceof Expr.Operation operation && operation.op() == op;
  }

  private static Expr first(Expr node) {
    return node.operands().get(0);
  }
}
