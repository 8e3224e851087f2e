package org.betashear.reliability.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.betashear.kernel.Program;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.reliability.PointEvaluator;
import org.betashear.reliability.RandomStream;
import org.betashear.reliability.StoppingRule;
import org.betashear.reliability.StreamPurpose;
import org.betashear.reliability.Vectors;
import org.betashear.reliability.rare.Chains;
import org.betashear.reliability.rare.Clusters;
import org.betashear.reliability.rare.FailureEvent;
import org.betashear.reliability.rare.Gaussian;
import org.betashear.reliability.rare.Mixture;
import org.betashear.reliability.rare.Proposal;
import org.betashear.reliability.rare.SubsetRun;
import org.betashear.reliability.rare.WideSearch;
import org.betashear.reliability.sampling.Batch;
import org.betashear.reliability.sampling.Batches;
import org.betashear.reliability.search.DesignPoints;
import org.betashear.units.Numbers;

/**
 * Where a rare event's failures lie, sought in three ways that miss different things: by subset
 * simulation, among widened normals, and by FORM from the origin and from what those two found.
 *
 * @param scouts the subset simulation, which is also an independent estimate of pf
 * @param sites where to sample; none if no failure was found
 */
record FailureSurvey(
    Program score,
    Estimate scouts,
    DesignPoints designPoints,
    List<double[]> failures,
    List<Gaussian> sites,
    long evaluations,
    List<String> steps) {
  private static final int SCOUTS = 2;
  private static final int SCOUT_SIZE = 4096;
  private static final int POINTS_A_SCOUT = 600;

  /** The widened search's batches once nothing else has found a failure. */
  private static final int LAST_RESORT_BATCHES = 128;

  private static final int MOVES = 25;
  private static final int MAX_CLUSTERS = 12;
  private static final int FINE_CLUSTERS = 80;
  private static final int MAX_FINE_DIMENSION = 12;
  private static final int MAX_DESIGN_POINTS = 200;

  static FailureSurvey of(FailureEvent event, long seed, Execution execution) {
    Program score = event.compileScore();
    Map<Long, List<double[]>> scouted = new ConcurrentSkipListMap<>();
    Batches scouts =
        new Batches(
                new Batches.Plan(SCOUT_SIZE, SCOUTS, 1, false),
                StoppingRule.exactly(SCOUTS * SCOUT_SIZE),
                event.traits())
            .run(
                (index, size) -> {
                  SubsetRun run =
                      new SubsetRun(
                          event, score, size, StreamPurpose.SCOUTS.of(seed, index), execution);
                  Batch batch = run.run();
                  scouted.put(index, run.failures(POINTS_A_SCOUT));
                  return batch;
                },
                false,
                execution.withProgress((done, total) -> {}));
    // Only in few dimensions can more samples hope to hit a small island of failure.
    int batches = Math.max(4, Math.min(16, 96 / Math.max(1, event.dimension())));
    WideSearch wide = WideSearch.run(event, score, batches, seed, execution);
    long evaluations = scouts.evaluations() + wide.evaluations();
    if (scouts.failures() == 0 && wide.failures().size() < 20) {
      wide = WideSearch.run(event, score, LAST_RESORT_BATCHES, seed, execution);
      evaluations += wide.evaluations();
    }
    List<List<double[]>> found =
        List.of(scouted.values().stream().flatMap(List::stream).toList(), wide.failures());
    List<List<double[]>> settled =
        execution.map(
            2, k -> settle(found.get(k), score, StreamPurpose.CHAINS.of(seed, k), execution));
    List<double[]> failures = settled.stream().flatMap(List::stream).toList();
    DesignPoints points = event.designPoints(failures, execution);
    // In many dimensions a centre needs many points, so there are fewer clusters.
    int clusters = Math.min(MAX_CLUSTERS, 100 / Math.max(1, event.dimension()));
    List<Gaussian> sites = new ArrayList<>(sitesAt(points));
    sites.addAll(sitesAmong(settled.get(0), clusters, true));
    sites.addAll(sitesAmong(settled.get(1), clusters, false));
    String step =
        "A search for failures kept %s from subset simulation and %s from widened normals."
            .formatted(Numbers.count(found.get(0).size()), Numbers.count(found.get(1).size()));
    evaluations +=
        points.evaluations() + (long) MOVES * (found.get(0).size() + found.get(1).size());
    return new FailureSurvey(
        score,
        scouts.estimate(SubsetSimulation.ID, "A first subset simulation ran"),
        points,
        failures,
        sites,
        evaluations,
        List.of(step, Form.step(points)));
  }

  /** Tunes a mixture at the sites. If it fits poorly, there may be more regions than clusters. */
  Proposal proposal(FailureEvent event, long seed, Execution execution) {
    Proposal coarse = Proposal.tune(event, sites, seed, execution);
    if (coarse.isTrusted() || event.dimension() > MAX_FINE_DIMENSION || failures.isEmpty()) {
      return coarse;
    }
    Proposal fine =
        Proposal.tune(event, sitesAmong(failures, FINE_CLUSTERS, true), ~seed, execution);
    return fine.cost() < coarse.cost() ? fine.after(coarse) : coarse.after(fine);
  }

  /** A unit normal at each design point that could matter. */
  static List<Gaussian> sitesAt(DesignPoints points) {
    return points.within(1e-6).stream()
        .filter(p -> p.beta() > 0)
        .limit(MAX_DESIGN_POINTS)
        .map(p -> Gaussian.unit(p.u()))
        .toList();
  }

  /**
   * One site for all the points, and one for each cluster.
   *
   * @param typical whether the points are spread as failures are, so that their shape is of use
   */
  private static List<Gaussian> sitesAmong(List<double[]> points, int count, boolean typical) {
    if (points.isEmpty()) {
      return List.of();
    }

    List<List<double[]>> groups = new ArrayList<>(List.of(points));
    if (count > 1) {
      groups.addAll(Clusters.of(points, count));
    }
    List<Gaussian> sites = new ArrayList<>();
    for (List<double[]> group : groups) {
      Gaussian unit = Gaussian.unit(Clusters.mean(group));
      sites.add(typical ? unit.fittedTo(group, Mixture.even(group.size()), group.size()) : unit);
    }
    return sites;
  }

  /** Lets each point wander inside its region, toward where that region's probability lies. */
  private static List<double[]> settle(
      List<double[]> points, Program score, RandomStream random, Execution execution) {
    if (points.isEmpty()) {
      return points;
    }
    int count = points.size();
    Chains chains = new Chains(points.get(0).length, count);
    for (int i = 0; i < chains.points.length; i++) {
      for (int c = 0; c < count; c++) {
        chains.points[i][c] = points.get(c)[i];
      }
    }
    Arrays.fill(chains.steps, 0.4);
    PointEvaluator columns = new PointEvaluator(score, execution.kernel(), 512);
    for (int move = 0; move < MOVES; move++) {
      chains.step(count, columns, FailureEvent.FAILS_BELOW, random);
      for (int c = 0; c < count; c++) {
        // Regions differ in width, so each chain finds its own step.
        chains.steps[c] = Math.min(0.9, chains.steps[c] * (chains.moved[c] ? 1.6 : 0.75));
      }
    }
    List<double[]> settled = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      settled.add(Vectors.row(chains.points, c));
    }
    return settled;
  }
}
