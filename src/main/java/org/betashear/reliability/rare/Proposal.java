package org.betashear.reliability.rare;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.betashear.reliability.Execution;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.Vectors;
import org.betashear.units.Numbers;

/**
 * A mixture tuned to a failure event by a few trial rounds (population Monte Carlo). No trial
 * sample enters an estimate, so the tuning cannot bias one.
 *
 * @param pf as the last round saw it; 0 if it saw no failure
 * @param cost the squared CoV of one sample in that round; infinite if it saw no failure
 */
public record Proposal(Mixture mixture, double pf, double cost, int rounds, long evaluations) {
  /** Above this cost a few weights carry the sum, and its variance may be worse than it looks. */
  static final double TRUSTED_COST = 50;

  private static final int LEAST_ROUNDS = 2;
  private static final int MAX_ROUNDS = 7;
  private static final double GOOD_COST = 7;

  /** Bounds the memory of a round. */
  private static final int MAX_KEPT_NUMBERS = 1 << 22;

  public static Proposal tune(
      FailureEvent event, List<Gaussian> sites, long seed, Execution execution) {
    Proposal proposal = new Proposal(Mixture.of(sites), 0, Double.POSITIVE_INFINITY, 0, 0);
    int numbers = event.dimension() + sites.size();
    int least = 2 + Math.min(8, (numbers + sites.size()) / 32);
    int most = Math.max(2, Math.min(32, MAX_KEPT_NUMBERS / WeightedDraw.SIZE / numbers));
    int batches = Math.min(least, most);
    while (proposal.rounds < MAX_ROUNDS
        && (proposal.rounds < LEAST_ROUNDS || proposal.cost > GOOD_COST)
        && !execution.stopped()) {
      // A poor fit has few samples that count, so it needs more of them to get better.
      if (proposal.rounds >= LEAST_ROUNDS && proposal.cost > 3 * GOOD_COST) {
        batches = Math.min(most, 2 * batches);
      }
      proposal = proposal.improved(event, batches, seed, execution);
    }
    return proposal;
  }

  /** The same proposal, charged with one that was tried and dropped. */
  public Proposal after(Proposal dropped) {
    return new Proposal(
        mixture, pf, cost, rounds + dropped.rounds, evaluations + dropped.evaluations);
  }

  public boolean isTrusted() {
    return cost <= TRUSTED_COST;
  }

  private Proposal improved(FailureEvent event, int batches, long seed, Execution execution) {
    IntFunction<RandomStream> streams = b -> StreamPurpose.TUNING.of(seed, rounds, b);
    List<WeightedDraw.Failure> failures =
        WeightedDraw.failures(event, mixture, batches, streams, execution);
    int samples = batches * WeightedDraw.SIZE;
    double[] weights = failures.stream().mapToDouble(WeightedDraw.Failure::weight).toArray();
    double sum = Arrays.stream(weights).sum();
    double shares = Vectors.norm(Vectors.times(1 / sum, weights));
    if (!(shares > 0 && shares <= 1.01)) {
      return new Proposal(mixture, 0, Double.POSITIVE_INFINITY, rounds + 1, evaluations + samples);
    }
    return new Proposal(
        mixture.fittedTo(failures, execution),
        sum / samples * StrictMath.exp(mixture.logUnit()),
        samples * shares * shares - 1,
        rounds + 1,
        evaluations + samples);
  }

  public String step() {
    return "A mixture of normal densities at %s was fitted to the failures in %s."
        .formatted(Numbers.count(mixture.sites(), "site"), Numbers.count(rounds, "trial round"));
  }
}
