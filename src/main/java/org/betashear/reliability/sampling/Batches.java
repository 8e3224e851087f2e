package org.betashear.reliability.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.betashear.input.Warning;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Estimate.TracePoint;
import org.betashear.reliability.Execution;
import org.betashear.reliability.ReliabilityIndex;
import org.betashear.reliability.StoppingRule;
import org.betashear.statistics.Interval;
import org.betashear.units.Numbers;

/**
 * Runs independent batches until a limit is met, and adds them up in order. The size of a round
 * follows from the results alone, so the threads change nothing.
 */
public final class Batches {
  private static final int LARGEST_ROUND = 512;
  private static final int TRACE_POINTS = 200;

  /** With fewer failures or survivors than this, counts get the exact binomial interval. */
  private static final int FEW = 30;

  /** Draws batch number {@code index}, the same on whichever thread. */
  @FunctionalInterface
  public interface Source {
    Batch draw(long index, int samples);
  }

  /**
   * How a method is cut into batches.
   *
   * @param size the samples in a batch; the last may have fewer
   * @param least the batches to run before a CoV is believed
   * @param unit what a sum of 1 stands for, so that the squares of tiny weights stay doubles
   * @param counts whether a sum is a count of failures
   */
  public record Plan(int size, int least, double unit, boolean counts) {}

  private final Plan plan;
  private final StoppingRule limits;
  private final double[] traitSums;
  private final List<TracePoint> trace = new ArrayList<>();
  private long batches;
  private long samples;
  private long evaluations;
  private long failures;
  private long undefined;
  private double weight;
  private double sum;
  private double within;
  private double sumSquares;
  private double sumProducts;
  private double weightSquares;
  private boolean stopped;

  public Batches(Plan plan, StoppingRule limits, int traits) {
    this.plan = plan;
    this.limits = limits;
    traitSums = new double[traits];
  }

  /** Runs to the end. With {@code giveUp}, a first round without a failure is the end. */
  public Batches run(Source source, boolean giveUp, Execution execution) {
    for (int round = nextRound(); round > 0 && !stopped; round = nextRound()) {
      long first = batches;
      long start = samples;
      long expected =
          Math.max(
              expectedSamples(), Math.min(limits.samples(), start + (long) round * plan.size()));
      AtomicLong done = new AtomicLong(start);
      List<Batch> results =
          execution.map(
              round,
              i -> {
                int size = sizeFrom(start + (long) i * plan.size());
                Batch batch =
                    first + i > 0 && execution.stopped()
                        ? Batch.NONE
                        : source.draw(first + i, size);
                execution.progress(done.addAndGet(size), expected);
                return batch;
              });
      results.forEach(this::add);
      if (giveUp && failures == 0) {
        break;
      }
    }
    return this;
  }

  private int sizeFrom(long start) {
    return (int) Math.min(plan.size(), limits.samples() - start);
  }

  private int nextRound() {
    long wanted =
        batches == 0 ? plan.least() : Math.max(2, (expectedSamples() - samples) / plan.size() + 1);
    if (batches > 0 && limits.hasTarget()) {
      long affordable = (limits.evaluations() - evaluations) / Math.max(1, evaluations / batches);
      wanted = isOnTarget() ? 0 : Math.min(wanted, Math.min(3 * batches, affordable));
    }
    long left =
        samples >= limits.samples() ? 0 : (limits.samples() - samples - 1) / plan.size() + 1;
    return (int) Math.min(LARGEST_ROUND, Math.min(wanted, left));
  }

  private long expectedSamples() {
    double shortfall = cov() / limits.cov();
    long most = Math.min(limits.samples(), limits.evaluations());
    return Double.isNaN(shortfall)
        ? (batches == 0 && limits.hasTarget() ? 0 : most)
        : Math.min(most, (long) (samples * shortfall * shortfall));
  }

  private boolean isOnTarget() {
    return cov() <= limits.cov() && failures >= FEW;
  }

  private void add(Batch batch) {
    if (batch.evaluations() == 0) {
      stopped = true;
      return;
    }
    batches++;
    samples += sizeFrom(samples);
    evaluations += batch.evaluations();
    failures += batch.failures();
    undefined += batch.undefined();
    weight += (double) batch.weight();
    sum += batch.sum();
    within += batch.variance();
    sumSquares += batch.sum() * batch.sum();
    sumProducts += batch.sum() * (double) batch.weight();
    weightSquares += (double) batch.weight() * (double) batch.weight();
    for (int t = 0; t < traitSums.length; t++) {
      traitSums[t] += batch.traitSums()[t];
    }
    // Points 10 % apart reach any count that a long holds within the limit on their number.
    if (sum > 0
        && (batches > 3 || !plan.counts())
        && trace.size() < TRACE_POINTS - 1
        && (trace.isEmpty()
            || evaluations > 1.1 * (double) trace.get(trace.size() - 1).evaluations())) {
      trace.add(new TracePoint(evaluations, pf(), around(pf(), cov(), Interval.Z95)));
    }
  }

  public long samples() {
    return samples;
  }

  public long batches() {
    return batches;
  }

  public long evaluations() {
    return evaluations;
  }

  public long failures() {
    return failures;
  }

  public boolean isEmpty() {
    return weight == 0;
  }

  /** NaN with no failure. */
  double pf() {
    return sum > 0 ? Math.min(1, plan.unit() * sum / weight) : Double.NaN;
  }

  /** From the larger of two variances: the batches' own, and the scatter between them. */
  double cov() {
    if (plan.counts() && (batches < 4 || failures < FEW)) {
      return failures == 0 ? Double.NaN : Math.sqrt((1 - failures / weight) / (double) failures);
    }
    double mean = sum / weight;
    double residuals = sumSquares - 2 * mean * sumProducts + mean * mean * weightSquares;
    double between = batches < 4 ? 0 : residuals * (double) batches / (double) (batches - 1);
    return Math.sqrt(Math.max(0, Math.max(within, between))) / sum;
  }

  private Interval interval() {
    if (plan.counts()
        && weight > 0
        && (batches < 4 || Math.min((double) failures, weight - failures) < FEW)) {
      return BinomialEstimate.clopperPearson(failures, (long) weight);
    }
    // Student's quantile to second order, where the scatter between replicates is all there is.
    double quantile =
        plan.counts()
            ? Interval.Z95 + 2.37 / (batches - 1.0) + 2.82 / ((batches - 1.0) * (batches - 1.0))
            : Interval.Z95;
    return sum > 0 ? around(pf(), cov(), quantile) : new Interval(0, 1);
  }

  /** Symmetric in ln pf, since these estimates are skewed to the right. */
  static Interval around(double pf, double cov, double quantile) {
    double factor = StrictMath.exp(quantile * Math.sqrt(StrictMath.log1p(cov * cov)));
    return new Interval(pf / factor, Math.min(1, pf * factor));
  }

  /** The result, with one step: what was done, and then how it ended. */
  public Estimate estimate(String method, String done) {
    Interval interval = interval();
    List<TracePoint> points = new ArrayList<>(trace);
    points.removeIf(point -> point.evaluations() == evaluations);
    points.add(new TracePoint(evaluations, sum > 0 ? pf() : 0, interval));
    boolean shortOfTarget = limits.hasTarget() && !isOnTarget() && !stopped;
    String ending =
        stopped
            ? ", and was stopped."
            : shortOfTarget
                ? ", its limit."
                : limits.hasTarget()
                    ? ", and met the target CoV of " + Numbers.rough(limits.cov()) + "."
                    : ", as asked.";
    Estimate.Sampling sampling =
        new Estimate.Sampling(
            interval,
            ReliabilityIndex.beta(interval),
            cov(),
            failures,
            undefined,
            Arrays.stream(traitSums).mapToObj(part -> part / sum).toList(),
            List.copyOf(points));
    return Estimate.of(method, pf(), ReliabilityIndex.beta(pf()), evaluations, sampling)
        .told(List.of(done + ending), warnings(interval, shortOfTarget));
  }

  private List<Warning> warnings(Interval interval, boolean shortOfTarget) {
    List<Warning> warnings = new ArrayList<>();
    String among = Numbers.count(samples, "sample");
    if (!(sum > 0)) {
      warnings.add(
          Warning.Key.NO_FAILURE_SEEN.of(
              "No failure was seen in %s, so there is only a bound: pf is below %s. Take more samples%s",
              among,
              Numbers.rough(interval.upper()),
              plan.counts() ? ", or use method auto." : "."));
    } else if (pf() == 1) {
      warnings.add(BinomialEstimate.allFailed(among));
    } else if (shortOfTarget) {
      warnings.add(
          Warning.Key.TARGET_COV_MISSED.of(
              "Sampling reached its limit after %s with a CoV of %s, short of the target of %s. Set samples higher.",
              Numbers.count(evaluations, "evaluation"),
              Numbers.rough(cov()),
              Numbers.rough(limits.cov())));
    } else if (cov() > 0.3) {
      warnings.add(
          Warning.Key.ROUGH_ESTIMATE.of(
              "With a CoV of %s, pf is rough, and so is its interval. Take more samples.",
              Numbers.rough(cov())));
    }
    if (stopped) {
      warnings.add(BinomialEstimate.stopped(among));
    }
    return List.copyOf(warnings);
  }
}
