package org.betashear.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import org.betashear.input.NoAnswerException;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.KnownProblem;
import org.betashear.reliability.Method;
import org.betashear.reliability.Options;
import org.betashear.reliability.Problem;
import org.betashear.reliability.method.Methods;

/** Our side of rare_events.py. It prints rows of tab-separated values. */
public final class RareEvents {
  private static final int WARM_UP_ROUNDS = 3;

  private RareEvents() {}

  /** {@code time}, or {@code coverage METHOD SEEDS PATTERN} for the problems whose names match. */
  public static void main(String[] args) {
    if (args[0].equals("time")) {
      time(KnownProblem.all().subList(0, KnownProblem.PUBLIC));
    } else {
      Method method = Methods.of(args[1]);
      KnownProblem.all().stream()
          .filter(known -> known.name().matches(args[3]))
          .forEach(known -> coverage(known, method, Integer.parseInt(args[2])));
    }
  }

  /** Each problem's text, and auto's result and CPU time on one thread of a warm JVM. */
  private static void time(List<KnownProblem> problems) {
    Method auto = Methods.AUTO;
    for (int round = WARM_UP_ROUNDS; round >= 0; round--) {
      for (KnownProblem known : problems) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        Estimate estimate =
            auto.estimate(known.problem(), new Options(1 + round, null, null), Execution.serial());
        double seconds =
            (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        if (round == 0) {
          System.out.printf(
              Locale.ROOT,
              "%s\t%g\t%s\t%s\t%s\t%g\t%g\t%d\t%g%n",
              known.name(),
              known.pf(),
              String.join(";", known.variables()),
              known.limitState(),
              estimate.method(),
              estimate.pf(),
              estimate.cov(),
              estimate.evaluations(),
              seconds);
        }
      }
    }
  }

  /**
   * The runs whose interval holds the true pf, those within 8 %, those that warn, and the extremes.
   */
  private static void coverage(KnownProblem known, Method method, int seeds) {
    Problem problem = known.problem();
    int covered = 0;
    int close = 0;
    int warned = 0;
    double worst = 0;
    long evaluations = 0;
    for (int seed = 1; seed <= seeds; seed++) {
      Options options =
          new Options(seed, method.id().equals("subset") ? Long.valueOf(10_000) : null, null);
      try {
        Estimate estimate = method.estimate(problem, options, Execution.serial());
        Estimate.Sampling sampling = estimate.sampling();
        double error = Math.abs(estimate.pf() / known.pf() - 1);
        covered +=
            sampling.pfInterval().lower() <= known.pf()
                    && known.pf() <= sampling.pfInterval().upper()
                ? 1
                : 0;
        close += error <= 0.08 ? 1 : 0;
        warned += estimate.warnings().isEmpty() ? 0 : 1;
        worst = Math.max(worst, error);
        evaluations = Math.max(evaluations, estimate.evaluations());
      } catch (NoAnswerException e) {
        warned++; // It counts against the coverage too.
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%s\t%d\t%d\t%d\t%.3f\t%d%n",
        known.name(),
        covered,
        close,
        warned,
        worst,
        evaluations);
  }
}
