package org.betashear.kernel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A graph compiled to a sequence of column operations. Threads may share it. */
public final class Program {
  final List<Instruction> constants = new ArrayList<>();
  final List<Instruction> inputs = new ArrayList<>();
  final List<Instruction> computed = new ArrayList<>();
  final List<Instruction> outputs;
  final int columns;
  final int stepCount;

  private Program(List<Instruction> steps, List<Instruction> outputs) {
    this.outputs = outputs;
    stepCount = steps.size();
    countReaders(steps, outputs);
    int[] free = new int[steps.size()];
    int freeCount = 0;
    int used = ColumnMath.SCRATCH_COLUMNS;
    for (Instruction step : steps) {
      if (step.readers == 0) {
        continue;
      }
      (step.isComputed() ? computed : step.isConstant() ? constants : inputs).add(step);
      // The column freed last is the likeliest to be in the cache. It is never an operand's.
      step.column = step.isComputed() && freeCount > 0 ? free[--freeCount] : used++;
      for (int i = 0; i < step.operands.size(); i++) {
        Instruction operand = step.operands.get(i);
        if (--operand.readers == 0 && operand.isComputed()) {
          free[freeCount++] = operand.column;
        }
      }
    }
    columns = used;
  }

  private static void countReaders(List<Instruction> steps, List<Instruction> outputs) {
    for (Instruction output : outputs) {
      output.readers++;
    }
    for (int s = steps.size() - 1; s >= 0; s--) {
      Instruction step = steps.get(s);
      for (int i = 0; step.readers > 0 && i < step.operands.size(); i++) {
        step.operands.get(i).readers++;
      }
    }
  }

  public static Program compile(List<Expr> outputs) {
    return compile(outputs, ValueRange.UNKNOWN);
  }

  /**
   * Compiles functions of standard normal inputs to run on {@link Xoshiro}'s uniform draws instead,
   * and on nothing else.
   */
  public static Program compileForDraws(List<Expr> outputs) {
    return compile(Graphs.overUniformInputs(outputs), ValueRange.UNIFORM);
  }

  private static Program compile(List<Expr> outputs, ValueRange inputs) {
    Lowering lowering = new Lowering(inputs);
    List<Instruction> lowered = lowering.lower(outputs);
    return new Program(lowering.steps(), lowered);
  }

  /** A new evaluator, for one thread, with columns of {@code capacity} rows. */
  public Evaluator evaluator(Kernel kernel, int capacity) {
    return new Evaluator(this, kernel, capacity);
  }

  /** The rows to run at once for speed: a power of two, so that all columns stay in the cache. */
  public int fastRows() {
    return columns <= 48 ? 2048 : columns <= 128 ? 1024 : columns <= 2048 ? 512 : 128;
  }

  /**
   * An evaluator for {@link #fastRows}. Its arrays are a little longer, to make each a whole number
   * of cache lines with its header: all are then aligned alike, and no load straddles two lines.
   */
  public Evaluator fastEvaluator(Kernel kernel) {
    return evaluator(kernel, fastRows() + 6);
  }

  /** The indices of the inputs that a run reads. */
  public BitSet inputs() {
    BitSet used = new BitSet();
    for (Instruction input : inputs) {
      used.set((int) input.offset);
    }
    return used;
  }

  /** The column operations in one run. */
  public int size() {
    return computed.size();
  }
}
