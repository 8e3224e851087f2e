package org.betashear.reliability.sampling;

import java.util.BitSet;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Program;
import org.betashear.kernel.Xoshiro;

/**
 * Evaluates a program on the plain samples of a seed, a column at a time. Each input of each block
 * has its own stream, so every graph sees the same sample, whichever inputs it uses. For one
 * thread.
 */
final class PlainSamples {
  /** The samples that share streams. Changing it changes every result. */
  static final int BLOCK = 4096;

  private final int rows;
  private final Evaluator evaluator;
  private final Kernel kernel;
  private final long seed;
  private final int[] inputs;
  private final Xoshiro[] streams;

  /** For a program from {@link Program#compileForDraws}, and the inputs to draw. */
  PlainSamples(Program program, BitSet inputs, long seed, Kernel kernel) {
    this.evaluator = program.fastEvaluator(kernel);
    this.rows = program.fastRows();
    this.kernel = kernel;
    this.seed = seed;
    this.inputs = new int[inputs.cardinality()];
    for (int i = 0, index = -1; i < this.inputs.length; i++) {
      index = inputs.nextSetBit(index + 1);
      this.inputs[i] = index;
    }
    this.streams = new Xoshiro[this.inputs.length];
  }

  /**
   * Evaluates the next column of samples before {@code to}, and returns its length.
   *
   * @param from the start of a block, or where the last call ended
   */
  int evaluate(long from, long to) {
    int count = (int) Math.min(rows, to - from);
    for (int i = 0; i < inputs.length; i++) {
      if (from % BLOCK == 0) {
        streams[i] = new Xoshiro(seed, from / BLOCK, inputs[i]);
      }
      streams[i].uniforms(kernel, evaluator.input(inputs[i]), count);
    }
    evaluator.run(count);
    return count;
  }

  double[] input(int index) {
    return evaluator.input(index);
  }

  double[] output(int index) {
    return evaluator.output(index);
  }
}
