package org.betashear.reliability.method;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.betashear.input.NoAnswerException;
import org.betashear.kernel.Evaluator;
import org.betashear.kernel.Expr;
import org.betashear.kernel.Program;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.Summary;
import org.betashear.reliability.sampling.Batch;
import org.betashear.reliability.sampling.Batches;
import org.betashear.reliability.sampling.EvenPoints;
import org.betashear.reliability.sampling.Summaries;
import org.betashear.units.Numbers;

/**
 * Sampling on evenly spread points. One set has no error of its own to show, so the samples are
 * split among independently randomised sets, and the interval comes from their scatter.
 */
record SpaceFillingSampling(String id, String setName, IntFunction<EvenPoints> pointsOfDimension)
    implements Method {
  private static final int SETS = 32;
  private static final int ROWS = 512;

  /** The size of a set when only a target CoV is given. */
  private static final int USUAL_SIZE = 1 << 13;

  /** The outputs summarised in one pass, at 8 MB each. */
  private static final int OUTPUTS_AT_ONCE = 4;

  @Override
  public Nature nature() {
    return Nature.SPACE_FILLING;
  }

  @Override
  public Estimate estimate(Problem problem, Options options, Execution execution) {
    List<Expr> outputs =
        new ArrayList<>(
            List.of(
                ConditionalEstimate.joint(problem).margin(), ConditionalEstimate.holds(problem)));
    outputs.addAll(problem.traits());
    Program program = EvenPoints.compile(outputs);
    EvenPoints points = pointsOfDimension.apply(problem.dimension());
    StoppingRule asked = StoppingRule.of(options);
    StoppingRule limits =
        asked.hasSamples()
            ? asked
            : new StoppingRule(asked.samples(), asked.cov(), StoppingRule.CAP);
    int size = limits.hasSamples() ? setSize(limits.samples()) : USUAL_SIZE;
    int traits = problem.traits().size();
    Batches batches =
        new Batches(new Batches.Plan(size, SETS, 1, true), limits, traits)
            .run(
                (set, samples) -> {
                  Evaluator evaluator =
                      program.evaluator(execution.kernel(), Math.min(ROWS, samples));
                  Counter counter = new Counter(evaluator, traits);
                  points.sweep(
                      program.inputs().stream().toArray(),
                      evaluator,
                      options.seed(),
                      set,
                      samples,
                      counter);
                  return counter.batch(samples);
                },
                problem.margin().isConstant() && !limits.hasSamples(),
                execution);
    if (batches.isEmpty()) {
      throw new NoAnswerException(
          "None of %s met the given condition. Check that it can hold; if it is only unlikely, use method auto."
              .formatted(Numbers.count(batches.samples(), "sample")));
    }
    return batches.estimate(
        id,
        "Sampling saw %s in %s, from %s"
            .formatted(
                Numbers.count(batches.failures(), "failure"),
                Numbers.count(batches.samples(), "sample"),
                Numbers.count(batches.batches(), "independently randomised " + setName)));
  }

  List<Summary> summarise(
      List<Expr> outputs, int dimension, long seed, long samples, Execution execution) {
    int size = setSize(samples);
    int count = (int) Math.min(samples, execution.stopped() ? size : Summaries.MAX_SAMPLES);
    EvenPoints points = pointsOfDimension.apply(dimension);
    List<Summary> summaries = new ArrayList<>();
    for (int first = 0; first < outputs.size(); first += OUTPUTS_AT_ONCE) {
      List<Expr> group = outputs.subList(first, Math.min(outputs.size(), first + OUTPUTS_AT_ONCE));
      Program program = EvenPoints.compile(group);
      double[][] values = new double[group.size()][count];
      execution.map(
          (count + size - 1) / size,
          set -> {
            Evaluator evaluator = program.evaluator(execution.kernel(), Math.min(ROWS, size));
            points.sweep(
                program.inputs().stream().toArray(),
                evaluator,
                seed,
                set,
                Math.min(size, count - set * size),
                (from, rows) -> {
                  for (int j = 0; j < values.length; j++) {
                    System.arraycopy(evaluator.output(j), 0, values[j], set * size + from, rows);
                  }
                });
            return set;
          });
      summaries.addAll(execution.map(List.of(values), Summaries::of));
    }
    return List.copyOf(summaries);
  }

  /** A power of two, at which Sobol's points are balanced. */
  private static int setSize(long samples) {
    return (int) Math.min(EvenPoints.LARGEST, Long.highestOneBit(Math.max(1, samples / SETS)));
  }

  /** Reads the margin, then whether the condition holds, then the traits. */
  private static final class Counter implements EvenPoints.Reader {
    private final Evaluator evaluator;
    private final double[] traits;
    private long accepted;
    private long failures;
    private long undefined;

    Counter(Evaluator evaluator, int traits) {
      this.evaluator = evaluator;
      this.traits = new double[traits];
    }

    @Override
    public void read(int from, int count) {
      double[] margins = evaluator.output(0);
      double[] holds = evaluator.output(1);
      for (int row = 0; row < count; row++) {
        accepted += (long) holds[row];
        if (!(margins[row] > 0)) {
          failures++;
          undefined += Double.isNaN(margins[row]) ? 1 : 0;
          for (int t = 0; t < traits.length; t++) {
            traits[t] += Batch.isTrue(evaluator.output(2 + t)[row]) ? 1 : 0;
          }
        }
      }
    }

    /** Sets that agree exactly still leave a doubt of about one failure among them all. */
    Batch batch(int samples) {
      return new Batch(
          samples, accepted, (double) failures, 1.0 / SETS, failures, undefined, traits);
    }
  }
}
