package org.betashear.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the nodes of a graph into steps: each distinct step once, and in its cheapest form. */
final class Lowering {
  /** Adding it changes nothing, not even the sign of a zero. */
  private static final double NO_OFFSET = -0.0;

  private static final int LARGEST_MULTIPLIED_POWER = 16;

  private final Map<Instruction, Instruction> unique = new HashMap<>(256);
  private final List<Instruction> steps = new ArrayList<>();

  private final ValueRange inputBounds;

  Lowering(ValueRange inputBounds) {
    this.inputBounds = inputBounds;
  }

  /** Every step so far, each after its operands. A cheaper form may have left some unused. */
  List<Instruction> steps() {
    return steps;
  }

  /** The steps that hold the outputs. None is an input, which the caller may overwrite. */
  List<Instruction> lower(List<Expr> outputs) {
    List<Instruction> lowered = Graphs.rewrite(outputs, this::lower);
    for (int j = 0; j < lowered.size(); j++) {
      if (lowered.get(j).kind == Instruction.Action.INPUT) {
        lowered.set(j, add(Instruction.affine(1, lowered.get(j), NO_OFFSET)));
      }
    }
    return lowered;
  }

  private Instruction lower(Expr node, List<Instruction> operands) {
    if (node instanceof Expr.Operation operation) {
      Instruction settled = settled(operation.op(), operands);
      if (settled != null) {
        return settled;
      }
      // An exponent that only its bounds made constant keeps the general form, and so its rounding.
      boolean generalPower = operation.op() == Op.POWER && !node.operands().get(1).isConstant();
      return operands.size() == 2 && !generalPower
          ? binary(operation.op(), operands.get(0), operands.get(1))
          : add(Instruction.operation(operation.op(), operands));
    }
    if (node instanceof Expr.Call call) {
      return add(Instruction.call(call.function(), operands));
    }
    return node instanceof Expr.Input input
        ? add(Instruction.input(input.index()))
        : constant(node.value());
  }

  /** What an operation comes to if its operands' bounds decide it, and otherwise null. */
  private @Nullable Instruction settled(Op op, List<Instruction> operands) {
    Instruction a = operands.get(0);
    Instruction b = operands.get(Math.min(1, operands.size() - 1));
    boolean below = a.bounds.upper() < b.bounds.lower();
    boolean above = a.bounds.lower() > b.bounds.upper();
    return switch (op) {
      case MIN -> below ? a : above ? b : null;
      case MAX -> below ? b : above ? a : null;
      case LESS, LESS_OR_EQUAL -> below || above ? constant(below ? 1 : 0) : null;
      case EQUAL ->
          below || above
              ? constant(0)
              : a.isConstant() && a.equals(b) && a.bounds.isKnown() ? constant(1) : null;
      case WHERE_POSITIVE -> b.bounds.lower() > 0 ? a : null;
      case IS_DEFINED -> a.bounds.isKnown() ? constant(1) : null;
      case SELECT ->
          a.bounds.excludesZero() ? b : a.isConstant() && a.offset == 0 ? operands.get(2) : null;
      default -> null;
    };
  }

  private Instruction binary(Op op, Instruction a, Instruction b) {
    if (a.isConstant() && (op == Op.ADD || op == Op.MULTIPLY) && !b.isConstant()) {
      return binary(op, b, a);
    }
    if (a.isConstant() && op == Op.SUBTRACT) {
      return plus(times(b, -1), a.offset);
    }
    if (!b.isConstant()) {
      return operation(op, a, b);
    }
    return switch (op) {
      case ADD -> plus(a, b.offset);
      case SUBTRACT -> plus(a, -b.offset);
      case MULTIPLY -> times(a, b.offset);
      case POWER -> power(a, b.offset);
      default -> operation(op, a, b);
    };
  }

  private Instruction times(Instruction x, double factor) {
    // Two products merge only where that rounds alike.
    boolean merges = isProduct(x) && (Math.abs(factor) == 1 || Math.abs(x.scale) == 1);
    return add(
        merges
            ? Instruction.affine(x.scale * factor, x.operands.get(0), NO_OFFSET)
            : Instruction.affine(factor, x, NO_OFFSET));
  }

  private Instruction plus(Instruction x, double term) {
    return add(
        isProduct(x)
            ? Instruction.affine(x.scale, x.operands.get(0), term)
            : Instruction.affine(1, x, term));
  }

  private static boolean isProduct(Instruction x) {
    return x.kind == Instruction.Action.AFFINE && Double.compare(x.offset, NO_OFFSET) == 0;
  }

  private Instruction power(Instruction x, double exponent) {
    double quarters = 4 * exponent;
    if (exponent == 0
        || quarters != Math.rint(quarters)
        || Math.abs(exponent) > LARGEST_MULTIPLIED_POWER) {
      return operation(Op.POWER, x, constant(exponent));
    }
    if (exponent < 0) {
      return operation(Op.DIVIDE, constant(1), power(x, -exponent));
    }
    if (exponent == 1) {
      return x;
    }
    if (exponent < 1) {
      return power(add(Instruction.operation(Op.SQRT, List.of(x))), 2 * exponent);
    }
    double whole = Math.floor(exponent);
    double part = whole < exponent ? whole : Math.floor(whole / 2);
    return operation(Op.MULTIPLY, power(x, part), power(x, exponent - part));
  }

  private Instruction constant(double value) {
    return add(Instruction.constant(value));
  }

  private Instruction operation(Op op, Instruction a, Instruction b) {
    return add(Instruction.operation(op, List.of(a, b)));
  }

  private Instruction add(Instruction step) {
    Instruction known = unique.putIfAbsent(step, step);
    if (known != null) {
      return known;
    }
    step.index = steps.size();
    steps.add(step);
    if (inputBounds.isKnown()) {
      bound(step);
    }
    return step;
  }

  private void bound(Instruction step) {
    step.bounds =
        switch (step.kind) {
          case CONSTANT -> ValueRange.of(step.offset, step.offset);
          case INPUT -> inputBounds;
          case AFFINE, OPERATION -> step.range(operand -> operand.bounds);
          // A table would have to be built out to the farthest draws.
          case CALL -> ValueRange.UNKNOWN;
        };
    step.ordinary =
        step.kind == Instruction.Action.OPERATION
            && switch (step.op()) {
              case LN, CBRT -> step.operands.get(0).bounds.isOrdinary();
              case EXP -> step.bounds.isOrdinary();
              case POWER -> step.bounds.isOrdinary() && step.operands.get(0).bounds.isOrdinary();
              default -> false;
            };
  }
}
