package org.betashear.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Runs a program on its own columns: fill the inputs, run, read the outputs. For one thread. */
public final class Evaluator {
  private final Program program;
  private final Kernel kernel;
  private final ColumnMath math;
  private final int capacity;
  private final double[][] columns;
  private double[][] inputs = new double[8][];

  Evaluator(Program program, Kernel kernel, int capacity) {
    this.program = program;
    this.kernel = kernel;
    this.capacity = capacity;
    // Allocated together, columns lie back to back; see Program.fastEvaluator.
    columns = new double[program.columns][capacity];
    math = new ColumnMath(kernel, columns);
    for (Instruction input : program.inputs) {
      makeRoomForInput((int) input.offset);
      inputs[(int) input.offset] = columns[input.column];
    }
    for (Instruction constant : program.constants) {
      Arrays.fill(columns[constant.column], constant.offset);
    }
  }

  public int capacity() {
    return capacity;
  }

  /** The column of an input, used or not: always the same array, which a run leaves as it is. */
  public double[] input(int index) {
    makeRoomForInput(index);
    if (inputs[index] == null) {
      inputs[index] = new double[capacity];
    }
    return inputs[index];
  }

  private void makeRoomForInput(int index) {
    if (index >= inputs.length) {
      inputs = Arrays.copyOf(inputs, 2 * index);
    }
  }

  /** The column of an output: always the same array, to be read only. */
  public double[] output(int index) {
    return columns[program.outputs.get(index).column];
  }

  /** Computes the first {@code count} rows. No row depends on another. */
  public void run(int count) {
    Objects.checkIndex(count, capacity + 1);
    if (count >= 64) {
      kernel.noteWork((long) count * program.size());
    }
    for (int s = 0; s < program.computed.size(); s++) {
      run(program.computed.get(s), count);
    }
  }

  private void run(Instruction step, int count) {
    double[] result = columns[step.column];
    double[] a = columns[step.first.column];
    if (step.kind == Instruction.Action.AFFINE) {
      Arithmetic.affine(step.scale, a, step.offset, result, count);
    } else if (step.kind == Instruction.Action.OPERATION) {
      double[] b = columns[step.second.column];
      if (step.ordinary) {
        math.applyUnchecked(step.op(), a, b, result, count);
      } else {
        math.apply(step.op(), a, b, columns[step.third.column], result, count);
      }
    } else {
      List<Instruction> operands = step.operands;
      double[][] arguments = new double[operands.size()][];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = columns[operands.get(i).column];
      }
      step.function().apply(arguments, result, count);
    }
  }
}
