package org.betashear.reliability.life;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Problem;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.method.Regions;
import org.betashear.reliability.rare.Clusters;
import org.betashear.reliability.rare.Gaussian;
import org.betashear.reliability.rare.Mixture;
import org.betashear.reliability.rare.WeightedDraw;

/**
 * Where lives are sampled: the lasting inputs from a mixture that covers both the structures that
 * fail and those that stand, and the loads with a tilt. No sample of its tuning enters an estimate.
 */
record LifeProposal(Mixture mixture, List<Tilt> tilts, long evaluations) {
  private static final int ROUNDS = 4;
  private static final int BATCHES = 8;
  private static final int CLUSTERS = 3;

  /** The part of the samples that goes to the structures which stand. */
  private static final double STANDING_SHARE = 0.2;

  /** A year with less than this share of pf gets no more samples than one with that much. */
  private static final double REMOTE_SHARE = 1e-9;

  /**
   * {@code everyYear}: whether each year is to be known as well as any other, or only their sum.
   */
  static LifeProposal tuned(
      LifePrograms programs, boolean everyYear, long seed, Execution execution) {
    LifeProposal proposal = surveyed(programs, everyYear, seed, execution);
    for (int round = 0; round < ROUNDS && !execution.stopped(); round++) {
      proposal = proposal.improved(programs, everyYear, round, seed, execution);
    }
    return proposal;
  }

  /** From the failures of the last year alone, and of earlier ones if the structure ages. */
  private static LifeProposal surveyed(
      LifePrograms programs, boolean thorough, long seed, Execution execution) {
    LifeProblem problem = programs.problem;
    List<Gaussian> sites =
        new ArrayList<>(List.of(Gaussian.unit(new double[programs.lasting.length])));
    List<double[]> all = new ArrayList<>();
    for (int year :
        (programs.ages()
                ? IntStream.of(problem.years(), (problem.years() + 1) / 2, 1)
                : IntStream.of(1))
            .distinct()
            .toArray()) {
      List<double[]> failures = Regions.failures(problem.inYear(year), thorough, seed, execution);
      sites.addAll(sitesAmong(failures, programs));
      all.addAll(failures);
    }
    if (problem.condition() != null) {
      sites.addAll(
          sitesAmong(
              Regions.failures(
                  new Problem(problem.dimension(), Expr.of(-1), List.of(), problem.condition()),
                  true,
                  seed,
                  execution),
              programs));
    }
    return new LifeProposal(
        Mixture.of(sites),
        Arrays.stream(programs.renewing)
            .mapToObj(
                input ->
                    Tilt.beyond(
                        all.stream().mapToDouble(point -> point[input]).average().orElse(0)))
            .toList(),
        0);
  }

  private static List<Gaussian> sitesAmong(List<double[]> failures, LifePrograms programs) {
    List<double[]> points =
        failures.stream()
            .map(
                point ->
                    Arrays.stream(programs.lasting).mapToDouble(input -> point[input]).toArray())
            .toList();
    return points.isEmpty()
        ? List.of()
        : Clusters.of(points, CLUSTERS).stream()
            .map(
                group ->
                    Gaussian.unit(Clusters.mean(group))
                        .fittedTo(group, Mixture.even(group.size()), group.size()))
            .toList();
  }

  private LifeProposal improved(
      LifePrograms programs, boolean everyYear, int round, long seed, Execution execution) {
    List<LifeWalk> walks =
        execution.map(
            BATCHES,
            batch ->
                new LifeWalk(
                    programs,
                    mixture,
                    tilts,
                    StreamPurpose.LIFE_TUNING.of(seed, round, batch),
                    true,
                    execution));
    LifeSums sums = new LifeSums(programs);
    walks.forEach(walk -> sums.add(walk.sums));
    double all = sums.upTo.get(programs.horizon - 1).failed();
    ToDoubleFunction<LifeWalk.Hit> worth =
        hit ->
            hit.weight()
                / (everyYear
                    ? Math.max(REMOTE_SHARE * all, sums.within.get(hit.window()).failed())
                    : all);
    List<LifeWalk.Hit> hits = walks.stream().flatMap(walk -> walk.hits.stream()).toList();
    double failing = hits.stream().mapToDouble(worth).sum();
    double atStart = walks.stream().mapToDouble(walk -> Arrays.stream(walk.atStart).sum()).sum();
    double atEnd = walks.stream().mapToDouble(walk -> Arrays.stream(walk.standing).sum()).sum();
    List<WeightedDraw.Failure> wanted = new ArrayList<>();
    for (LifeWalk walk : walks) {
      double[] weights = new double[LifeWalk.ROWS];
      Arrays.setAll(
          weights,
          row ->
              STANDING_SHARE
                  / 2
                  * (share(walk.atStart[row], atStart) + share(walk.standing[row], atEnd)));
      walk.hits.forEach(
          hit -> weights[hit.row()] += (1 - STANDING_SHARE) * worth.applyAsDouble(hit) / failing);
      IntStream.range(0, LifeWalk.ROWS)
          .filter(row -> weights[row] > 0)
          .forEach(
              row ->
                  wanted.add(
                      new WeightedDraw.Failure(
                          walk.points.get(row), weights[row], walk.responsibilities.get(row))));
    }
    List<Tilt> fitted =
        hits.isEmpty()
            ? tilts
            : IntStream.range(0, tilts.size()).mapToObj(j -> fit(hits, worth, failing, j)).toList();
    return new LifeProposal(
        wanted.isEmpty() || programs.lasting.length == 0
            ? mixture
            : mixture.fittedTo(wanted, execution),
        fitted,
        evaluations + sums.lives);
  }

  private static double share(double part, double whole) {
    return part > 0 ? part / whole : 0;
  }

  private static Tilt fit(
      List<LifeWalk.Hit> hits, ToDoubleFunction<LifeWalk.Hit> worth, double total, int input) {
    double mean = 0;
    double squares = 0;
    for (LifeWalk.Hit hit : hits) {
      double share = worth.applyAsDouble(hit) / total;
      mean += share * hit.loads()[input];
      squares += share * hit.loads()[input] * hit.loads()[input];
    }
    return Tilt.fitted(mean, squares - mean * mean);
  }
}
