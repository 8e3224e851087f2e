package org.betashear.study.calibration;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.reliability.Execution;
import org.betashear.search.Measurement;
import org.betashear.search.Response;
import org.betashear.search.Trials;
import org.betashear.study.analysis.ResultPass;
import org.betashear.study.definition.StudyDefinition;
import org.betashear.study.execution.Pass;
import org.betashear.study.execution.Passes;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.LimitStateResult;

/** Runs the passes of one model's calibration, and keeps the results of the last whole one. */
final class PassTrials implements Trials {
  private static final long STEPS = 100_000;

  // The number of passes is not known beforehand, so each takes a share of the progress still to
  // come.
  private static final double FIRST_SHARE = 0.3;
  private static final double PROBE_SHARE = 0.08;
  private static final double CHECK_SHARE = 0.9;

  private final Passes passes;
  private final Execution execution;
  private final int entry;
  private final List<String> names;
  private Map<String, Double> factors = Map.of();
  private List<Optional<CaseResult>> results = List.of();
  private double done;

  PassTrials(Passes passes, Execution execution, int entry, List<String> names) {
    this.passes = passes;
    this.execution = execution;
    this.entry = entry;
    this.names = names;
  }

  /** Those of {@link #results}. */
  Map<String, Double> factors() {
    return factors;
  }

  /** One for each case of the sweep; empty where a stop came before the first pass reached it. */
  List<Optional<CaseResult>> results() {
    return results;
  }

  double[] betas() {
    return results.stream()
        .mapToDouble(one -> one.map(CaseResult::beta).orElse(Double.NaN))
        .toArray();
  }

  @Override
  public List<Response> probe(double[] values, BitSet thorough, boolean withSlopes) {
    return probe(byName(values), thorough, withSlopes);
  }

  List<Response> probe(Map<String, Double> values, BitSet thorough, boolean withSlopes) {
    return map(new SlopePass(values, thorough, withSlopes), PROBE_SHARE).stream()
        .map(response -> response.orElse(Response.NONE))
        .toList();
  }

  @Override
  public List<Measurement> measure(double[] values) {
    boolean first = results.isEmpty();
    boolean brief = first && !names.isEmpty();
    List<Optional<CaseResult>> found =
        map(new ResultPass(byName(values), brief), brief ? FIRST_SHARE : CHECK_SHARE);
    if (first || !stopped()) {
      results = found;
      factors = byName(values);
    }
    return found.stream().map(PassTrials::measurement).toList();
  }

  private static Measurement measurement(Optional<CaseResult> result) {
    LimitStateResult found = result.map(CaseResult::reliability).orElse(null);
    return found == null ? Measurement.NO_ANSWER : Measurement.of(found.estimate());
  }

  @Override
  public boolean stopped() {
    return execution.stopped();
  }

  private Map<String, Double> byName(double[] values) {
    Map<String, Double> byName = new LinkedHashMap<>();
    names.forEach(name -> byName.put(name, values[byName.size()]));
    return Collections.unmodifiableMap(byName);
  }

  private <R> List<Optional<R>> map(Pass<R> pass, double share) {
    StudyDefinition study = passes.situations().study();
    int cases = study.sweep().size();
    long total = STEPS * study.models().size();
    double from = entry + done;
    double span = share * (1 - done);
    done += span;
    Execution.Progress ofPass =
        (part, whole) ->
            execution.progress(
                (long) (STEPS * (from + span * (double) part / (double) whole)), total);
    return passes.map(pass, entry * cases, cases, execution.withProgress(ofPass));
  }
}
