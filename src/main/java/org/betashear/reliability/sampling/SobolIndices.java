package org.betashear.reliability.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.betashear.input.Warning;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Graphs;
import org.betashear.kernel.Program;
import org.betashear.reliability.Execution;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.Vectors;
import org.betashear.statistics.Interval;
import org.betashear.units.Numbers;

/**
 * The share of an output's variance that each input explains: alone (first order, by Saltelli's
 * estimator of 2010) and with all its interactions (total, by Jansen's). The intervals come from
 * the scatter between independently scrambled Sobol sets.
 *
 * @param indices one an input, used or not; NaN throughout if the output does not vary
 * @param samples the base samples behind the figures
 */
public record SobolIndices(
    List<Index> indices, long samples, long evaluations, List<Warning> warnings) {
  /** One input's shares. An estimate near 0 may be slightly negative. */
  public record Index(double first, Interval firstInterval, double total, Interval totalInterval) {}

  private static final int SETS = 32;
  private static final int SIZE = 1 << 13;
  private static final int ROWS = 256;

  /** Student's 97.5 % point for 31 degrees of freedom. */
  private static final double QUANTILE = 2.04;

  /** The sums over one set, of values less a centre, so that a large mean costs no accuracy. */
  private static final class Sums {
    final double[] first;
    final double[] total;
    long count;
    double sum;
    double squares;

    Sums(int inputs) {
      first = new double[inputs];
      total = new double[inputs];
    }

    double variation() {
      return count == 0 ? 0 : (squares - sum * sum / (2.0 * count)) / 2;
    }
  }

  /** From 2^18 base samples, at as many evaluations each as there are inputs in use, plus two. */
  public static SobolIndices compute(Expr output, int dimension, long seed, Execution execution) {
    int[] inputs = Graphs.inputs(List.of(output)).stream().toArray();
    Program program = Program.compile(List.of(output));
    Program normals =
        EvenPoints.compile(IntStream.range(0, 2 * inputs.length).mapToObj(Expr::input).toList());
    EvenPoints points = new ScrambledSobol(2 * inputs.length);
    double centre = centre(program, inputs, execution);
    AtomicLong done = new AtomicLong();
    List<Sums> sets =
        execution.map(
            SETS,
            set -> {
              Sums sums = new Sums(inputs.length);
              Evaluator source = normals.evaluator(execution.kernel(), ROWS);
              Evaluator target = program.evaluator(execution.kernel(), ROWS);
              double[][] values = new double[inputs.length + 2][ROWS];
              if (set < 2 || !execution.stopped()) {
                points.sweep(
                    IntStream.range(0, 2 * inputs.length).toArray(),
                    source,
                    seed,
                    set,
                    SIZE,
                    (from, count) -> add(evaluate(source, target, inputs, values), centre, sums));
              }
              execution.progress(done.addAndGet(SIZE), (long) SETS * SIZE);
              return sums;
            });
    List<Sums> filled = sets.stream().filter(sums -> sums.count > 0).toList();
    double nothing = filled.stream().mapToDouble(Sums::variation).sum() > 0 ? 0 : Double.NaN;
    Interval none = new Interval(nothing, nothing);
    List<Index> indices =
        new ArrayList<>(Collections.nCopies(dimension, new Index(nothing, none, nothing, none)));
    for (int i = 0; i < inputs.length && nothing == 0; i++) {
      indices.set(inputs[i], index(filled, i));
    }
    long samples = filled.stream().mapToLong(sums -> sums.count).sum();
    return new SobolIndices(
        List.copyOf(indices),
        samples,
        (long) SETS * SIZE * (inputs.length + 2),
        warnings(indices, samples, execution));
  }

  /** The median of a few samples. */
  private static double centre(Program program, int[] inputs, Execution execution) {
    Evaluator evaluator = program.evaluator(execution.kernel(), ROWS);
    for (int input : inputs) {
      StreamPurpose.SCALES
          .of(StreamPurpose.FIXED_SEED, input)
          .normals(evaluator.input(input), ROWS);
    }
    evaluator.run(ROWS);
    double[] values =
        Arrays.stream(evaluator.output(0), 0, ROWS).filter(Double::isFinite).sorted().toArray();
    return values.length == 0 ? 0 : values[values.length / 2];
  }

  /** The output on matrix B, on matrix A, and on A with each column in turn taken from B. */
  private static double[][] evaluate(
      Evaluator source, Evaluator target, int[] inputs, double[][] values) {
    int n = inputs.length;
    for (int k = 0; k < n + 2; k++) {
      for (int i = k < 2 ? 0 : Math.max(0, k - 3); i < (k < 2 ? n : k - 1); i++) {
        boolean fromB = k == 0 || i == k - 2;
        System.arraycopy(source.output(fromB ? n + i : i), 0, target.input(inputs[i]), 0, ROWS);
      }
      target.run(ROWS);
      System.arraycopy(target.output(0), 0, values[k], 0, ROWS);
    }
    return values;
  }

  private static void add(double[][] values, double centre, Sums sums) {
    for (int row = 0; row < ROWS; row++) {
      double all = 0;
      for (double[] column : values) {
        all += column[row];
      }
      if (!Double.isFinite(all)) {
        continue;
      }
      double b = values[0][row] - centre;
      double a = values[1][row] - centre;
      sums.count++;
      sums.sum += a + b;
      sums.squares += a * a + b * b;
      for (int i = 0; i < sums.first.length; i++) {
        double change = values[i + 2][row] - values[1][row];
        sums.first[i] += b * change;
        sums.total[i] += change * change / 2;
      }
    }
  }

  private static Index index(List<Sums> sets, int i) {
    double[] variations = sets.stream().mapToDouble(Sums::variation).toArray();
    Interval first = ratio(sets.stream().mapToDouble(sums -> sums.first[i]).toArray(), variations);
    Interval total = ratio(sets.stream().mapToDouble(sums -> sums.total[i]).toArray(), variations);
    return new Index(
        (first.lower() + first.upper()) / 2, first, (total.lower() + total.upper()) / 2, total);
  }

  /** The interval of a ratio of sums, whose middle is the ratio. */
  private static Interval ratio(double[] parts, double[] wholes) {
    double whole = Arrays.stream(wholes).sum();
    double ratio = Arrays.stream(parts).sum() / whole;
    double residual = Vectors.norm(Vectors.plus(parts, -ratio, wholes));
    double half =
        QUANTILE * residual * Math.sqrt(parts.length / Math.max(1, parts.length - 1.0)) / whole;
    return new Interval(ratio - half, ratio + half);
  }

  private static List<Warning> warnings(List<Index> indices, long samples, Execution execution) {
    List<Warning> warnings = new ArrayList<>();
    long missing = (long) SETS * SIZE - samples;
    if (missing > 0) {
      warnings.add(
          Warning.Key.SOBOL_INCOMPLETE.of(
              "The Sobol indices leave out "
                  + Numbers.count(missing, "base sample")
                  + (execution.stopped()
                      ? ", because the run was stopped."
                      : " in which the limit state was undefined.")));
    }
    if (indices.stream().anyMatch(index -> Double.isNaN(index.total()))) {
      warnings.add(
          Warning.Key.NOTHING_RANDOM.of(
              "The limit state does not vary, so it has no Sobol indices."));
    } else if (indices.stream()
        .anyMatch(index -> index.totalInterval().upper() - index.total() > 0.05)) {
      warnings.add(
          Warning.Key.ROUGH_ESTIMATE.of(
              "The Sobol indices are rough, because a few extreme samples carry much of the variance. Go by their intervals."));
    }
    return List.copyOf(warnings);
  }
}
