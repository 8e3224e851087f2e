package org.betashear.study.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betashear.input.Warning;
import org.betashear.reliability.Execution;
import org.betashear.reliability.method.GuidedSampling;
import org.betashear.search.FactorSearch;
import org.betashear.search.Measurement;
import org.betashear.search.Objective;
import org.betashear.search.Penalty;
import org.betashear.statistics.Interval;
import org.betashear.study.binding.Situations;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.definition.Sweep;
import org.betashear.study.execution.Passes;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.CalibrationResult.BetaTrend;
import org.betashear.study.result.CalibrationResult.CalibratedFactor;
import org.betashear.study.result.CaseResult;
import org.betashear.units.Numbers;

/** Calibrates the factors of one model over the sweep. */
public final class Calibration {
  private final Situations situations;
  private final Execution execution;
  private final Penalty penalty;
  private final StudyDefinition study;
  private final int first;
  private final Factors factors;
  private final Objective objective;
  private final PassTrials trials;
  private final double[] before;
  private final Optional<FactorSearch> search;
  private final List<Optional<Interval>> evidenceIntervals;

  /** Runs it, for the model at this place in the study's list. */
  public Calibration(Passes passes, Execution execution, int entry, Penalty penalty) {
    situations = passes.situations();
    this.execution = execution;
    this.penalty = penalty;
    study = situations.study();
    first = entry * study.sweep().size();
    factors = new Factors(situations, entry);
    objective =
        new Objective(
            IntStream.range(0, study.sweep().size())
                .mapToDouble(i -> study.sweep().get(i).weight())
                .toArray(),
            study.rules().loadCases(),
            Objects.requireNonNull(study.settings().targetBeta()),
            penalty);
    trials = new PassTrials(passes, execution, entry, factors.calibrated());
    double[] start = factors.start();
    List<Measurement> measured = trials.measure(start);
    before = measured.stream().mapToDouble(Measurement::beta).toArray();
    boolean possible =
        start.length > 0 && measured.stream().anyMatch(Measurement::answered) && !trials.stopped();
    search =
        (possible
                ? Optional.of(FactorSearch.run(trials, objective, start, measured))
                : Optional.<FactorSearch>empty())
            .filter(done -> !trials.stopped());
    evidenceIntervals =
        search
            .map(
                done ->
                    done.intervals(
                        EvidenceErrors.of(situations, first, trials, done.thorough(), execution)))
            .orElse(Collections.nCopies(start.length, Optional.empty()));
  }

  /** At the calibrated factors. After a stop, at the last that were checked. */
  public List<CaseResult> results() {
    List<CaseResult> results = new ArrayList<>();
    for (int i = 0; i < before.length; i++) {
      double beta = before[i];
      trials
          .results()
          .get(i)
          .ifPresent(result -> results.add(result.inStudy(beta, Map.of(), null)));
    }
    return results;
  }

  /** Whether some factor had a hold on some β, or there was no search to show it. */
  public boolean hasAnswer() {
    return search.isEmpty()
        || !Arrays.equals(search.get().factors(), factors.start())
        || IntStream.range(0, factors.calibrated().size()).anyMatch(search.get()::moves);
  }

  public List<Warning> warnings() {
    CalibrationWarnings warnings = new CalibrationWarnings(situations, first, factors.calibrated());
    return warnings.of(search, trials.results());
  }

  public CalibrationResult result() {
    double[] after = search.map(FactorSearch::betas).orElseGet(trials::betas);
    double[] counted = objective.counted(after);
    Spreads was = new Spreads(objective, before);
    Spreads is = new Spreads(objective, after);
    return new CalibrationResult(
        situations.get(first).entry().label(),
        factors.shared(trials.factors()),
        IntStream.range(0, factors.calibrated().size()).mapToObj(this::factor).toList(),
        penalty == Penalty.ASYMMETRIC,
        was.where(i -> true),
        is.where(i -> true),
        objective.meanPenalty(before),
        objective.meanPenalty(after),
        trends(was, is),
        search.filter(FactorSearch::isSettled).isPresent() && hasAnswer(),
        search.isEmpty()
            ? List.of()
            : DesignValues.of(situations, execution, first, trials.factors(), counted),
        search.map(this::steps).orElse(List.of()));
  }

  private CalibratedFactor factor(int j) {
    String name = factors.calibrated().get(j);
    return new CalibratedFactor(
        name,
        factors.start()[j],
        Objects.requireNonNull(trials.factors().get(name)),
        search.flatMap(done -> done.interval(j)).orElse(null),
        evidenceIntervals.get(j).orElse(null),
        search.map(done -> done.curve(j)).orElse(List.of()),
        search.filter(FactorSearch::extrapolates).isPresent());
  }

  private List<BetaTrend> trends(Spreads was, Spreads is) {
    Map<String, Sweep.SweptValue> swept = new LinkedHashMap<>(study.sweep().names());
    if (study.rules().loadCases() > 1) {
      swept.remove(DesignRules.LEADING);
    }
    List<BetaTrend> trends = new ArrayList<>();
    swept.forEach(
        (name, value) ->
            trends.add(
                new BetaTrend(
                    name,
                    value.quantity().dimension(),
                    Spreads.along(name, trials.results(), was, is))));
    return trends.stream().filter(trend -> trend.levels().size() > 1).toList();
  }

  private List<String> steps(FactorSearch done) {
    List<String> steps = new ArrayList<>();
    steps.add(
        "The search followed the slopes of β, which FORM gave wherever it could be trusted. Method "
            + study.settings().method().id()
            + " measured every situation at the start, and "
            + (done.checks() == 1 ? "once" : Numbers.count(done.checks()) + " times")
            + " more to check the factors; the search was corrected by its difference from FORM.");
    if (study.method() instanceof GuidedSampling guided) {
      steps.add(
          ("With so many situations, auto sampled about FORM's design point, and made its wider search only where the two disagreed"
                  + " or FORM was in doubt. Unless the study sets target_cov or samples, each pf has a CoV of at most %s.")
              .formatted(Numbers.percent(guided.defaultCov())));
    }
    if (situations.get(first).member().hasSections()) {
      steps.set(
          0,
          "A beam is a system of sections, so the search took the slopes of β from the method itself. Where that is auto, it sampled about FORM's design points, and searched more widely only where the two disagreed.");
    }
    if (study.rules().loadCases() > 1) {
      steps.add(
          "Of each structure's load cases, the one with the lowest β counts (Turkstra's rule).");
    }
    return List.copyOf(steps);
  }
}
