package org.betashear.reliability.rare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.betashear.kernel.Evaluator;
import org.betashear.reliability.Execution;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.sampling.Batch;

/** One batch of importance sampling. Its weights are in units of the mixture's {@code logUnit}. */
public final class WeightedDraw {
  public static final int SIZE = 2048;

  private static final int ROWS = 512;

  /** A failing sample, as the fitting of a mixture needs it. */
  public record Failure(double[] u, double weight, double[] responsibilities) {}

  private final Mixture mixture;
  private final Mixture.Widening scale;
  private final double logUnit;
  private final Evaluator evaluator;
  private final boolean keep;
  private final List<Failure> kept = new ArrayList<>();
  private final double[][] columns;
  private final double[] point;
  private final double[] traitSums;
  private int samples;
  private double sum;
  private double squares;
  private long failures;
  private long undefined;

  public WeightedDraw(FailureEvent event, Mixture mixture, boolean keep, Execution execution) {
    this.mixture = mixture;
    this.keep = keep;
    scale = mixture.scale();
    logUnit = mixture.logUnit();
    evaluator = event.program().evaluator(execution.kernel(), ROWS);
    columns = new double[event.dimension()][];
    for (int i = 0; i < columns.length; i++) {
      columns[i] = evaluator.input(i);
    }
    point = new double[columns.length];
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
      for (int row = 0; row < count; row++) {
        mixture.transform(read(row), picks[row]);
        for (int i = 0; i < point.length; i++) {
          columns[i][row] = point[i];
        }
      }
      evaluator.run(count);
      double[] margins = evaluator.output(0);
      for (int row = 0; row < count; row++) {
        if (!(margins[row] > 0)) {
          undefined += Double.isNaN(margins[row]) ? 1 : 0;
          addFailure(row);
        }
      }
      samples += count;
    }
    return this;
  }

  private double[] read(int row) {
    for (int i = 0; i < point.length; i++) {
      point[i] = columns[i][row];
    }
    return point;
  }

  private void addFailure(int row) {
    double weight = Math.exp(scale.logWeight(read(row)) - logUnit);
    failures++;
    sum += weight;
    squares += weight * weight;
    for (int t = 0; t < traitSums.length; t++) {
      traitSums[t] += Batch.isTrue(evaluator.output(1 + t)[row]) ? weight : 0;
    }
    if (keep && weight > 0) {
      kept.add(new Failure(point.clone(), weight, scale.responsibilities()));
    }
  }

  public Batch batch() {
    double variance =
        samples == 1 ? squares : (squares - sum * sum / samples) * samples / (samples - 1);
    return new Batch(samples, samples, sum, variance, failures, undefined, traitSums);
  }
}
