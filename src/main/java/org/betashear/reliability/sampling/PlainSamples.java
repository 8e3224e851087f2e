package org.betashear.reliability.sampling;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Kernel;
import org.betashear.kernel.Program;
import org.betashear.kernel.Sieve;
import org.betashear.kernel.Xoshiro;

/**
 * Evaluates a program on the plain samples of a seed, a column at a time. Each input of each block
 * has its own stream, so every graph sees the same sample, whichever inputs it uses. For one
 * thread.
 */
final class PlainSamples {
  /** The samples that share streams. Changing it changes every result. */
  static final int BLOCK = 4096;

  /** The raw draws of so many samples stay in the cache beside a sieve's tables. */
  private static final int SIEVED_ROWS = 512;

  /** A sieved call ends after this many samples, so that a stop is soon heard. */
  private static final int LONGEST_SIEVING = 16 * BLOCK;

  private final int rows;
  private final Evaluator evaluator;
  private final Kernel kernel;
  private final long seed;
  private final int[] inputs;
  private final Xoshiro[] streams;
  private long[][] bits = new long[0][];
  private int[] outside = new int[0];
  private int evaluated;

  /** For a program from {@link Program#compileForDraws}, and the inputs to draw. */
  PlainSamples(Program program, BitSet inputs, long seed, Kernel kernel) {
    this.evaluator = program.fastEvaluator(kernel);
    this.rows = program.fastRows();
    this.kernel = kernel;
    this.seed = seed;
    // The program's own come first, since a sieve looks at those.
    BitSet own = program.inputs();
    this.inputs =
        IntStream.concat(own.stream(), inputs.stream().filter(input -> !own.get(input))).toArray();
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
      stream(i, from).uniforms(kernel, evaluator.input(inputs[i]), count);
    }
    evaluated = count;
    evaluator.run(count);
    return count;
  }

  /** The same, but only the samples outside the sieve's boxes come into the column. */
  int evaluate(long from, long to, Sieve sieve) {
    int chunk = Math.min(SIEVED_ROWS, rows / 2);
    if (outside.length == 0) {
      bits = new long[inputs.length + 1][chunk + 6]; // aligned alike, as an evaluator's columns are
      outside = new int[chunk];
    }
    int passed = 0;
    evaluated = 0;
    while (from + passed < to && passed < LONGEST_SIEVING && evaluated + chunk <= rows) {
      int count = (int) Math.min(chunk, to - from - passed);
      for (int i = 0; i < inputs.length; i++) {
        stream(i, from + passed).bits(kernel, bits[i], count);
      }
      int found = sieve.rowsOutside(bits, bits[inputs.length], outside, count);
      for (int i = 0; i < inputs.length; i++) {
        gather(bits[i], evaluator.input(inputs[i]), found);
      }
      evaluated += found;
      passed += count;
    }
    evaluator.run(evaluated);
    return passed;
  }

  /** The rows of the column that the last call filled. */
  int evaluated() {
    return evaluated;
  }

  private Xoshiro stream(int i, long sample) {
    if (sample % BLOCK == 0) {
      streams[i] = new Xoshiro(seed, sample / BLOCK, inputs[i]);
    }
    return streams[i];
  }

  private void gather(long[] drawn, double[] column, int found) {
    for (int k = 0; k < found; k++) {
      column[evaluated + k] = Xoshiro.uniform(drawn[outside[k]]);
    }
  }

  double[] input(int index) {
    return evaluator.input(index);
  }

  double[] output(int index) {
    return evaluator.output(index);
  }
}
