package org.betashear.study.analysis;

import java.util.Map;
import org.betashear.reliability.Execution;
import org.betashear.study.binding.Situations;
import org.betashear.study.execution.Pass;
import org.betashear.study.result.CaseResult;

/**
 * The pass that gives each situation's result.
 *
 * @param factors values that replace the study's, as a calibration tries them
 * @param brief whether β alone is wanted
 */
public record ResultPass(Map<String, Double> factors, boolean brief) implements Pass<CaseResult> {
  @Override
  public String key() {
    return "Answer[factors=" + factors + ", brief=" + brief + "]";
  }

  @Override
  public CaseResult run(Situations situations, int index, Execution execution) {
    return CaseRunner.run(situations.get(index).withFactors(factors), brief, execution);
  }
}
