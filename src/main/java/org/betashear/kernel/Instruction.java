package org.betashear.kernel;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One column of a program. Steps are equal when they do the same to the very same operands. */
final class Instruction {
  enum Action {
    /** The offset in every row. */
    CONSTANT,
    /** The input whose index is the offset. */
    INPUT,
    /** Scale × operand + offset, which spares the commonest constants a column. */
    AFFINE,
    OPERATION,
    CALL
  }

  final Action kind;
  final List<Instruction> operands;

  /**
   * The operands again, for a search that runs one row at a time. The first stands in for any that
   * is missing.
   */
  final Instruction first;

  final Instruction second;
  final Instruction third;

  final double scale;
  final double offset;
  private final @Nullable Op op;
  private final @Nullable ColumnFunction function;
  private final int hash;

  /** How many live steps and outputs have yet to read this one, while columns are assigned. */
  int readers;

  ValueRange bounds = ValueRange.UNKNOWN;

  /** Whether the bounds show that no row of this operation will need mending. */
  boolean ordinary;

  /** Its place among the steps of its program. */
  int index;

  /** Where an evaluator keeps this step's values. */
  int column;

  private Instruction(
      Action kind,
      List<Instruction> operands,
      double scale,
      double offset,
      @Nullable Op op,
      @Nullable ColumnFunction function) {
    this.kind = kind;
    this.operands = operands;
    first = operands.isEmpty() ? this : operands.get(0);
    second = operands.size() > 1 ? operands.get(1) : first;
    third = operands.size() > 2 ? operands.get(2) : first;
    this.scale = scale;
    this.offset = offset;
    this.op = op;
    this.function = function;
    long mixed = op == null ? kind.hashCode() : op.hashCode();
    mixed = mix(mix(mixed, Double.doubleToLongBits(scale)), Double.doubleToLongBits(offset));
    for (int i = 0; i < operands.size(); i++) {
      mixed = mix(mixed, operands.get(i).hash);
    }
    hash = (int) mixed;
  }

  private static long mix(long hash, long value) {
    long product = (hash + value) * 0x9E3779B97F4A7C15L;
    return product ^ (product >>> 32);
  }

  static Instruction constant(double value) {
    return new Instruction(Action.CONSTANT, List.of(), 0, value, null, null);
  }

  static Instruction input(int index) {
    return new Instruction(Action.INPUT, List.of(), 0, index, null, null);
  }

  static Instruction affine(double scale, Instruction operand, double offset) {
    return new Instruction(Action.AFFINE, List.of(operand), scale, offset, null, null);
  }

  static Instruction operation(Op op, List<Instruction> operands) {
    return new Instruction(Action.OPERATION, operands, 0, 0, op, null);
  }

  static Instruction call(ColumnFunction function, List<Instruction> operands) {
    return new Instruction(Action.CALL, operands, 0, 0, null, function);
  }

  Op op() {
    return Objects.requireNonNull(op);
  }

  ColumnFunction function() {
    return Objects.requireNonNull(function);
  }

  /** The range of a computed step's rows, from those of its operands. */
  ValueRange range(Function<Instruction, ValueRange> rangeOf) {

    ValueRange a = rangeOf.apply(first);
    if (kind != Action.OPERATION) {
      return kind == Action.AFFINE
          ? a.affine(scale, offset)
          : function().rises() ? a.through(function()) : ValueRange.UNKNOWN;
    }
    if (op == Op.MULTIPLY && second.equals(first)) { // a square, which is never negative
      ValueRange size = ValueRange.of(Op.ABS, a, a, a);
      return ValueRange.of(Op.MULTIPLY, size, size, size);
    }
    return ValueRange.of(op(), a, rangeOf.apply(second), rangeOf.apply(third));
  }

  boolean isConstant() {
    return kind == Action.CONSTANT;
  }

  /** Whether a run writes this step's column. */
  boolean isComputed() {
    return kind != Action.CONSTANT && kind != Action.INPUT;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Operands are already unique, and equals would recurse.
  public boolean equals(Object other) {
    if (!(other instanceof Instruction that)
        || kind != that.kind
        || op != that.op
        || function != that.function
        || Double.compare(scale, that.scale) != 0
        || Double.compare(offset, that.offset) != 0
        || operands.size() != that.operands.size()) {
      return false;
    }
    for (int i = 0; i < operands.size(); i++) {
      if (operands.get(i) != that.operands.get(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
