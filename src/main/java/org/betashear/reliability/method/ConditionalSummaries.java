package org.betashear.reliability.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Problem;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.Summary;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.rare.FailureEvent;
import org.betashear.reliability.rare.Mixture;
import org.betashear.reliability.rare.WeightedDraw;
import org.betashear.reliability.sampling.Summaries;
import org.jspecify.annotations.Nullable;

/** The distribution of some outputs among the samples that meet a condition, however rare it is. */
public final class ConditionalSummaries {
  /** With so many samples left, or this share of them, dropping the others is good enough. */
  private static final int ENOUGH = 1 << 14;

  private static final double ENOUGH_SHARE = 0.125;

  private static final int LEAST_BATCHES = 4;
  private static final int MOST_BATCHES = 64;

  private ConditionalSummaries() {}

  /** {@code given} is above 0 where the condition holds, and null if there is none. */
  public static List<Summary> of(
      Method method,
      List<Expr> outputs,
      @Nullable Expr given,
      int dimension,
      long seed,
      long samples,
      Execution execution) {
    if (given == null) {
      return Methods.summarise(method, outputs, dimension, seed, samples, execution);
    }
    List<Expr> columns = new ArrayList<>(outputs);
    columns.add(Expr.ONE);
    columns.replaceAll(column -> column.wherePositive(given));
    List<Summary> plain = Methods.summarise(method, columns, dimension, seed, samples, execution);
    Summary accepted = plain.get(outputs.size());
    if (accepted.samples() < Math.min(ENOUGH, ENOUGH_SHARE * samples)
        && !given.isConstant()
        && !execution.stopped()) {
      Expr event = ConditionalEstimate.event(new Problem(dimension, Expr.ONE, List.of(), given));
      List<Summary> weighted =
          nearCondition(
              new FailureEvent(new Problem(dimension, event, outputs, null)),
              seed,
              samples,
              execution);
      if (!weighted.isEmpty()
          && weighted.get(0).samples() + weighted.get(0).undefined() > accepted.samples()) {
        return weighted;
      }
    }
    return plain.subList(0, outputs.size()).stream()
        .map(summary -> summary.withUndefined(summary.undefined() - accepted.undefined()))
        .toList();
  }

  /** By importance sampling where the condition holds. Empty if no such sample is found. */
  private static List<Summary> nearCondition(
      FailureEvent event, long seed, long samples, Execution execution) {
    FailureSurvey survey = FailureSurvey.of(event, seed, execution);
    if (survey.sites().isEmpty()) {
      return List.of();
    }
    Mixture mixture = survey.proposal(event, seed, execution).mixture();
    int batches =
        (int) Math.max(LEAST_BATCHES, Math.min(MOST_BATCHES, samples / WeightedDraw.SIZE));
    IntFunction<RandomStream> streams = b -> StreamPurpose.OUTPUTS.of(seed, b);
    List<double[]> points =
        resample(WeightedDraw.failures(event, mixture, batches, streams, execution));
    if (points.isEmpty()) {
      return List.of();
    }
    return event.traitsAt(points).stream().map(Summaries::of).toList();
  }

  /**
   * As many points of equal weight as the draws are worth, picked at even steps of their weight.
   */
  private static List<double[]> resample(List<WeightedDraw.Failure> draws) {
    double[] weights = draws.stream().mapToDouble(WeightedDraw.Failure::weight).toArray();
    double[] shares = Vectors.times(1 / Arrays.stream(weights).sum(), weights);
    double worth = Math.floor(1 / Vectors.dot(shares, shares));
    List<double[]> points = new ArrayList<>();
    double reached = 0;
    for (int k = 0; k < shares.length; k++) {
      reached += shares[k] * worth;
      while (points.size() + 0.5 < reached) {
        points.add(draws.get(k).u());
      }
    }
    return points;
  }
}
