package org.betashear.reliability.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Kernel;
import org.betashear.reliability.Execution;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.sampling.Batch;

/** One batch of importance sampling. Its weights are in units of the mixture's {@code logUnit}. */
public final class WeightedDraw {
  public static final int SIZE = 2048;

  private static final int ROWS = 512;

  /** A failing sample, as the fitting of a mixture needs it. */
  public record Failure(double[] u, double weight, double[] responsibilities) {}

  private final Mixture mixture;
  private final MixtureWeights weights;
  private final Kernel kernel;
  private final double logUnit;
  private final Evaluator evaluator;
  private final boolean keep;
  private final List<Failure> kept = new ArrayList<>();
  private final double[][] columns;

  /** The failures of one column, gathered to be weighed together. */
  private final double[][] failed;

  private final int[] failedRows = new int[ROWS];
  private final double[] logWeights = new double[ROWS];
  private final double[] traitSums;
  private int samples;
  private double sum;
  private double squares;
  private long failures;
  private long undefined;

  public WeightedDraw(FailureEvent event, Mixture mixture, boolean keep, Execution execution) {
    this.mixture = mixture;
    this.keep = keep;
    kernel = execution.kernel();
    weights = mixture.weights(kernel, ROWS);
    logUnit = mixture.logUnit();
    evaluator = event.program().evaluator(kernel, ROWS);
    columns = new double[event.dimension()][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = evaluator.input(i);
    }

    failed = new double[columns.length][ROWS];
    traitSums = new double[event.traits()];
  }

  /** The failures among so many batches, each drawn from its own stream. */
  public static List<Failure> failures(
      FailureEvent event,
      Mixture mixture,
      int batches,
      IntFunction<RandomStream> streams,
      Execution execution) {
    IntFunction<List<Failure>> batch =
        b -> new WeightedDraw(event, mixture, true, execution).draw(SIZE, streams.apply(b)).kept;
    return execution.map(batches, batch).stream().flatMap(List::stream).toList();
  }

  public WeightedDraw draw(int size, RandomStream random) {
    double[] picks = new double[ROWS];
    while (samples < size) {
      int count = Math.min(ROWS, size - samples);
      random.uniforms(picks, count);
      for (double[] column : columns) {
        random.normals(column, count);
      }
      mixture.transform(columns, picks, count);
      evaluator.run(count);
      int found =
          kernel.rowsOutside(
              evaluator.output(0), Double.MIN_VALUE, Double.POSITIVE_INFINITY, failedRows, count);
      for (int i = 0; i < columns.length; i++) {
        gather(columns[i], failed[i], found);
      }
      weights.weigh(failed, logWeights, found);
      for (int k = 0; k < found; k++) {
        addFailure(k, failedRows[k]);
      }
      samples += count;
    }
    return this;
  }

  private void gather(double[] column, double[] gathered, int count) {
    for (int k = 0; k < count; k++) {
      gathered[k] = column[failedRows[k]];
    }
  }

  private void addFailure(int k, int row) {
    double weight = Math.exp(logWeights[k] - logUnit);
    undefined += Double.isNaN(evaluator.output(0)[row]) ? 1 : 0;
    failures++;
    sum += weight;
    squares += weight * weight;
    for (int t = 0; t < traitSums.length; t++) {
      traitSums[t] += Batch.isTrue(evaluator.output(1 + t)[row]) ? weight : 0;
    }
    if (keep && weight > 0) {
      kept.add(new Failure(Vectors.row(failed, k), weight, weights.responsibilities(k)));
    }
  }

  public Batch batch() {
    double variance =
        samples == 1 ? squares : (squares - sum * sum / samples) * samples / (samples - 1);
    return new Batch(samples, samples, sum, variance, failures, undefined, traitSums);
  }
}
