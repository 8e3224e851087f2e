package org.betashear.reliability.sampling;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.betashear.input.NoAnswerException;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Estimate.TracePoint;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.SampleScheduler.StoppingCheck;
import org.betashear.reliability.Tally;
import org.betashear.statistics.Interval;
import org.betashear.units.Numbers;

/** Turns a count of failures into an estimate, with its intervals and its warnings. */
final class BinomialEstimate {
  private static final double TAIL = 0.025;
  private static final double Z = 1.959963984540054;
  private static final int TRACE_POINTS = 200;
  private static final int FEW_FAILURES = 10;

  /** Why the sampling ended. */
  enum Ending {
    SAMPLES,
    TARGET,
    CAP,
    STOPPED
  }

  private BinomialEstimate() {}

  static Estimate of(Tally tally, List<StoppingCheck> looks, Ending ending, double targetCov) {
    if (tally.accepted() == 0) {
      throw new NoAnswerException(
          "None of %s samples met the given condition. Check that it can hold, or take more samples."
              .formatted(Numbers.count(tally.samples())));
    }
    long failures = tally.failures();
    double pf = failures == 0 ? Double.NaN : (double) failures / tally.accepted();
    Interval interval = clopperPearson(failures, tally.accepted());
    List<Double> shares = new ArrayList<>();
    for (long withTrait : tally.traits()) {
      shares.add((double) withTrait / failures);
    }
    List<TracePoint> trace = trace(looks, tally.samples());
    trace.add(new TracePoint(tally.samples(), (double) failures / tally.accepted(), interval));
    Estimate.Sampling sampling =
        new Estimate.Sampling(
            interval,
            ReliabilityIndex.beta(interval),
            tally.cov(),
            failures,
            tally.undefined(),
            List.copyOf(shares),
            List.copyOf(trace));
    return Estimate.of(MonteCarlo.ID, pf, ReliabilityIndex.beta(pf), tally.samples(), sampling)
        .then(step(tally, ending, targetCov))
        .warning(warnings(tally, interval, ending, targetCov));
  }

  /** Clopper and Pearson's exact interval. The library's own takes no more than 2^31 trials. */
  static Interval clopperPearson(long failures, long trials) {
    double k = (double) failures;
    double rest = (double) (trials - failures);
    return new Interval(
        k == 0 ? 0 : BetaDistribution.of(k, rest + 1).inverseCumulativeProbability(TAIL),
        rest == 0 ? 1 : BetaDistribution.of(k + 1, rest).inverseSurvivalProbability(TAIL));
  }

  /** Wilson's interval is as good as the exact one for a chart's band, and needs no search. */
  private static Interval wilson(long failures, long trials) {
    double centre = failures + Z * Z / 2;
    double spread = Z * Math.sqrt(failures * (1 - (double) failures / trials) + Z * Z / 4);
    double scale = trials + Z * Z;
    return new Interval(
        failures == 0 ? 0 : (centre - spread) / scale,
        failures == trials ? 1 : (centre + spread) / scale);
  }

  private static List<TracePoint> trace(List<StoppingCheck> looks, long before) {
    List<TracePoint> points = new ArrayList<>();
    int stride = looks.size() / (TRACE_POINTS - 1) + 1;
    for (int i = 0; i < looks.size(); i += stride) {
      StoppingCheck look = looks.get(i);
      if (look.accepted() > 0 && look.samples() < before) {
        points.add(
            new TracePoint(
                look.samples(),
                (double) look.failures() / look.accepted(),
                wilson(look.failures(), look.accepted())));
      }
    }
    return points;
  }

  private static String step(Tally tally, Ending ending, double targetCov) {
    String among =
        tally.accepted() == tally.samples()
            ? ""
            : "the " + Numbers.count(tally.accepted()) + " that met the given condition, of ";
    return "Plain sampling saw "
        + Numbers.count(tally.failures(), "failure")
        + " in "
        + among
        + Numbers.count(tally.samples())
        + " samples"
        + switch (ending) {
          case SAMPLES -> ", the number asked for.";
          case TARGET -> ", and met the target CoV of " + Numbers.rough(targetCov) + ".";
          case CAP -> ", its limit.";
          case STOPPED -> ", and was stopped.";
        };
  }

  private static List<Warning> warnings(
      Tally tally, Interval interval, Ending ending, double targetCov) {
    List<Warning> warnings = new ArrayList<>();
    String samples = Numbers.count(tally.accepted()) + " samples";
    if (tally.failures() == 0) {
      warnings.add(
          Warning.Key.NO_FAILURE_SEEN.of(
              "No failure was seen in %s, so there is only a bound: pf is below %s. Take more samples, or use method auto.",
              samples, Numbers.rough(interval.upper())));
    } else if (tally.failures() == tally.accepted()) {
      warnings.add(allFailed(samples));
    } else if (ending == Ending.CAP) {
      warnings.add(
          Warning.Key.TARGET_COV_MISSED.of(
              "Sampling reached its limit of %s samples with a CoV of %s, short of the target of %s. Set samples higher, or use method auto.",
              Numbers.count(tally.samples()),
              Numbers.rough(tally.cov()),
              Numbers.rough(targetCov)));
    } else if (tally.failures() < FEW_FAILURES && tally.failures() < tally.accepted() / 2) {
      warnings.add(
          Warning.Key.ROUGH_ESTIMATE.of(
              "With only %s in %s, pf is rough: go by its interval, or take more samples.",
              Numbers.count(tally.failures(), "failure"), samples));
    }
    if (ending == Ending.STOPPED) {
      warnings.add(stopped(Numbers.count(tally.samples(), "sample")));
    }
    return List.copyOf(warnings);
  }

  /** The two warnings that any sampling can draw. */
  static Warning allFailed(String samples) {
    return Warning.Key.ALL_FAILED.of(
        "Every one of %s failed, so beta has only an upper bound. Check the sign and the units of the limit state.",
        samples);
  }

  static Warning stopped(String samples) {
    return Warning.Key.STOPPED.of(
        "Sampling was stopped after %s, so this result is partial.", samples);
  }
}
