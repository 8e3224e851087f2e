package org.betashear.reliability.method;

import java.util.List;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.Summary;
import org.betashear.reliability.sampling.LatinHypercube;
import org.betashear.reliability.sampling.MonteCarlo;
import org.betashear.reliability.sampling.ScrambledSobol;
import org.betashear.reliability.sampling.Summaries;
import org.jspecify.annotations.Nullable;

/** The methods that a study can name. */
public final class Methods {
  public static final Method AUTO = new Auto();
  public static final Method MONTE_CARLO = new PlainSampling();
  public static final Method FORM = new Form();

  private static final List<Method> ALL =
      List.of(
          AUTO,
          MONTE_CARLO,
          new SpaceFillingSampling(
              LatinHypercube.ID, "Latin hypercube", dimension -> new LatinHypercube()),
          new SpaceFillingSampling(ScrambledSobol.ID, "Sobol set", ScrambledSobol::new),
          FORM,
          new Sorm(),
          new ImportanceSampling(),
          new SubsetSimulation());

  private static final long PILOT = 1 << 14;
  private static final double LEAST_KEPT = 0.05;

  private Methods() {}

  /** The default comes first. */
  public static List<String> ids() {
    return ALL.stream().map(Method::id).toList();
  }

  public static Method of(String id) {
    return ALL.get(ids().indexOf(id));
  }

  /** The method, or {@code auto} if its plain samples would nearly all miss a condition. */
  public static Method unstarved(
      Method method, @Nullable Expr condition, int dimension, long seed, Execution execution) {
    if (condition == null || !method.nature().drawsPlainSamples()) {
      return method;
    }
    Expr holds = ConditionalEstimate.event(new Problem(dimension, Expr.ONE, List.of(), condition));
    return MonteCarlo.estimate(
                    Problem.of(dimension, holds), new Options(seed, PILOT, null), execution.aside())
                .pf()
            >= LEAST_KEPT
        ? method
        : AUTO;
  }

  /** The distribution of each output: from plain samples, unless the method has better points. */
  public static List<Summary> summarise(
      Method method,
      List<Expr> outputs,
      int dimension,
      long seed,
      long samples,
      Execution execution) {
    return method instanceof SpaceFillingSampling even
        ? even.summarise(outputs, dimension, seed, samples, execution)
        : Summaries.sample(outputs, dimension, seed, samples, execution);
  }

  private static final class PlainSampling implements Method {
    @Override
    public String id() {
      return MonteCarlo.ID;
    }

    @Override
    public Nature nature() {
      return Nature.COUNTING;
    }

    @Override
    public Estimate estimate(Problem problem, Options options, Execution execution) {
      return MonteCarlo.estimate(problem, options, execution);
    }
  }
}
