package org.betashear.study.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betashear.reliability.Execution;
import org.betashear.study.binding.Situations;
import org.betashear.study.execution.Pass;
import org.betashear.study.execution.Passes;
import org.betashear.study.result.CaseResult;

/**
 * The pass that gives each situation's result.
 *
 * @param factors values that replace the study's, as a calibration tries them
 * @param brief whether β alone is wanted
 */
public record ResultPass(Map<String, Double> factors, boolean brief) implements Pass<CaseResult> {
  /** Of every situation as the study states it. A stop leaves some out. */
  public static List<CaseResult> overAll(Passes passes, Execution execution) {
    return passes
        .map(new ResultPass(Map.of(), false), 0, passes.situations().size(), execution)
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }

  @Override
  public String key() {
    return "Answer[factors=" + factors + ", brief=" + brief + "]";
  }

  @Override
  public CaseResult run(Situations situations, int index, Execution execution) {
    return new CaseRunner(situations.get(index).withFactors(factors)).run(brief, execution);
  }
}
