package org.betashear.kernel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/**
 * The least value that a program's outputs can take while each draw stays within a range, by
 * interval arithmetic on the very steps that an evaluator runs. For one thread.
 */
public final class BoxBounds {
  private final Program program;
  private final ValueRange[] ranges;
  private final Function<Instruction, ValueRange> rangeOf;
  private final Map<Integer, Instruction> inputs = new HashMap<>();

  /** The steps whose ranges have changed since the last answer. */
  private final boolean[] changed;

  /** The steps of which the first output is the least, such as the sections of a beam. */
  private final List<Instruction> parts = new ArrayList<>();

  private long work;

  /** For a program from {@link Program#compileForDraws}. Every draw starts with its whole range. */
  public BoxBounds(Program program) {
    this.program = program;
    ranges = new ValueRange[program.stepCount];
    changed = new boolean[program.stepCount];
    Arrays.fill(ranges, ValueRange.UNKNOWN);
    Arrays.fill(changed, true);
    rangeOf = step -> ranges[step.index];
    program.constants.forEach(constant -> ranges[constant.index] = constant.bounds);
    for (Instruction input : program.inputs) {
      inputs.put((int) input.offset, input);
      ranges[input.index] = ValueRange.UNIFORM;
    }
    Set<Instruction> seen = new HashSet<>();
    Deque<Instruction> open = new ArrayDeque<>(program.outputs.subList(0, 1));
    while (!open.isEmpty()) {
      Instruction step = open.pop();
      if (step.kind == Instruction.Action.OPERATION && step.op() == Op.MIN) {
        step.operands.stream().filter(seen::add).forEach(open::push);
      } else {
        parts.add(step);
      }
    }
  }

  /** Keeps the draws of an input that the program reads between two numbers, each from 0 to 1. */
  public void confine(int input, double lower, double upper) {
    int index = Objects.requireNonNull(inputs.get(input)).index;
    ranges[index] =
        ValueRange.of(
            Math.max(lower, ValueRange.UNIFORM.lower()),
            Math.min(upper, ValueRange.UNIFORM.upper()));
    changed[index] = true;
  }

  /** NaN if the output may be undefined or infinite, or nothing can be shown of it. */
  public double least(int output) {
    for (Instruction step : program.computed) {
      if (isStale(step)) {
        ValueRange range = step.range(rangeOf);
        changed[step.index] =
            Double.compare(range.lower(), ranges[step.index].lower()) != 0
                || Double.compare(range.upper(), ranges[step.index].upper()) != 0;
        ranges[step.index] = range;
        work++;
      }
    }
    Arrays.fill(changed, false);
    return ranges[program.outputs.get(output).index].lower();
  }

  /** The same of each part of the first output, as {@link #least} last found it. */
  public double[] leastOfParts() {
    double[] least = new double[parts.size()];
    for (int j = 0; j < least.length; j++) {
      least[j] = ranges[parts.get(j).index].lower();
    }
    return least;
  }

  /** The steps that have been worked out so far. */
  public long work() {
    return work;
  }

  private boolean isStale(Instruction step) {
    for (int i = 0; i < step.operands.size(); i++) {
      if (changed[step.operands.get(i).index]) {
        return true;
      }
    }
    return changed[step.index];
  }
}
