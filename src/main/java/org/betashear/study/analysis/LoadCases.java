package org.betashear.study.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.betashear.study.definition.DesignRules;
import org.betashear.study.result.CaseResult;
import org.betashear.units.Quantity;

/** What the load cases of Turkstra's rule say together. */
public final class LoadCases {
  private LoadCases() {}

  /** Adds ψ0 to each result, where its design point and that of the other load case are known. */
  public static List<CaseResult> withPsi0(List<CaseResult> results, DesignRules rules) {
    List<String> loads = List.copyOf(rules.accompanying().keySet());
    if (loads.isEmpty()) {
      return results;
    }
    Map<LoadCase, CaseResult> all = new HashMap<>();
    results.forEach(
        result -> all.put(new LoadCase(String.valueOf(result.model()), result.at()), result));
    List<CaseResult> completed = new ArrayList<>();
    for (CaseResult result : results) {
      Map<String, Double> psi0 = new LinkedHashMap<>();
      for (String load : loads) {
        Map<String, Quantity> at = new HashMap<>(result.at());
        at.put(DesignRules.LEADING, Quantity.plain(loads.indexOf(load) + 1));
        double leading =
            Optional.ofNullable(all.get(new LoadCase(String.valueOf(result.model()), at)))
                .map(other -> designPoint(other, load))
                .orElse(Double.NaN);
        double ratio = designPoint(result, load) / leading;
        if (Double.isFinite(ratio) && !Objects.equals(at, result.at())) {
          psi0.put(load, ratio);
        }
      }
      completed.add(result.inStudy(result.betaBefore(), Collections.unmodifiableMap(psi0), null));
    }
    return List.copyOf(completed);
  }

  private record LoadCase(String model, Map<String, Quantity> at) {}

  private static double designPoint(CaseResult result, String load) {
    return Optional.ofNullable(result.reliability())
        .map(found -> found.designPoint().get(load))
        .map(Quantity::value)
        .orElse(Double.NaN);
  }
}
