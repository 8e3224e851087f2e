package org.betashear.study.calibration;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.reliability.Execution;
import org.betashear.search.Response;
import org.betashear.study.binding.EvidenceFactors;
import org.betashear.study.binding.Situation;
import org.betashear.study.binding.Situations;
import org.betashear.study.result.CaseResult;
import org.betashear.study.variable.RandomVariable;
import org.betashear.validation.uncertainty.Forecast;

/**
 * How far the tests behind a model uncertainty leave each β in doubt, to first order. The errors of
 * their coefficients and of their scatter are each shared by all the situations that rest on them.
 */
final class EvidenceErrors {
  private record SharedError(String tests, List<String> trends, int part) {}

  private static final int SCATTER = -1;

  private final Map<SharedError, double[]> changes = new LinkedHashMap<>();
  private final int cases;

  private EvidenceErrors(int cases) {
    this.cases = cases;
  }

  /** For each error, the change of every β at the end of its 95 % interval. None without tests. */
  static Collection<double[]> of(
      Situations situations, int first, PassTrials trials, BitSet thorough, Execution execution) {
    List<Optional<CaseResult>> results = trials.results();
    List<Map<String, Forecast>> forecasts =
        execution.map(
            results.size(),
            i -> forecasts(situations.get(first + i), results.get(i), trials.factors()));
    Map<String, Double> factors = new LinkedHashMap<>(trials.factors());
    for (String name :
        forecasts.stream().flatMap(byName -> byName.keySet().stream()).distinct().toList()) {
      factors.put(EvidenceFactors.onMedian(name), 1.0);
      factors.put(EvidenceFactors.onScatter(name), 1.0);
    }
    if (factors.size() == trials.factors().size()) {
      return List.of();
    }
    List<Response> responses = trials.probe(Collections.unmodifiableMap(factors), thorough, true);
    List<String> order = List.copyOf(factors.keySet());
    EvidenceErrors errors = new EvidenceErrors(results.size());
    for (int i = 0; i < results.size(); i++) {
      List<Double> slopes = responses.get(i).slopes();
      if (slopes.isEmpty()) {
        continue;
      }
      for (Map.Entry<String, Forecast> named : forecasts.get(i).entrySet()) {
        errors.add(
            i,
            named.getValue(),
            slopes.get(order.indexOf(EvidenceFactors.onMedian(named.getKey()))),
            slopes.get(order.indexOf(EvidenceFactors.onScatter(named.getKey()))));
      }
    }
    return trials.stopped() ? List.of() : errors.changes.values();
  }

  private static Map<String, Forecast> forecasts(
      Situation stated, Optional<CaseResult> result, Map<String, Double> factors) {
    Map<String, Forecast> forecasts = new LinkedHashMap<>();
    if (result.isEmpty() || result.get().noAnswer() != null) {
      return forecasts;
    }
    for (Map.Entry<String, RandomVariable> named :
        result.get().in(stated, factors).member().focus().modelUncertainties().entrySet()) {
      Forecast forecast = named.getValue().provenance().forecast();
      if (forecast != null) {
        forecasts.put(named.getKey(), forecast);
      }
    }
    return forecasts;
  }

  private void add(int index, Forecast forecast, double byMedian, double byScatter) {
    double reach = forecast.regression().reach();
    double[] parts = forecast.locationErrors();
    for (int part = SCATTER; part < parts.length; part++) {
      double change =
          part == SCATTER
              ? byScatter * forecast.regression().scatterError()
              : byMedian * parts[part];
      SharedError error =
          new SharedError(forecast.tests().origin(), forecast.regression().names(), part);
      changes.computeIfAbsent(error, key -> new double[cases])[index] += reach * change;
    }
  }
}
