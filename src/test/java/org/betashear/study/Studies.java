package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.AbstractThrowableAssert;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.betashear.input.BadInputException;
import org.betashear.input.Fault;
import org.betashear.input.FileSource;
import org.betashear.reliability.Estimate;
import org.betashear.reliability.Execution;
import org.betashear.study.definition.Change;
import org.betashear.study.definition.StudySource;
import org.betashear.study.execution.CaseExecutor;
import org.betashear.study.execution.ResultStore;
import org.betashear.study.result.CalibrationResult;
import org.betashear.study.result.Calibrations;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.SizeEffectResult;

/** Studies from text, for tests. */
public final class Studies {
  /**
   * The benchmark beam. An independent program gives pf = 1.04812e-4 and a mean V of 169.148 kN.
   */
  public static final String BEAM =
      """
      title: Floor beam B12
      model: ec2-2004
      variables:
        bw:    {distribution: normal, mean: 300 mm, sd: 6 mm}
        d:     {distribution: normal, mean: 500 mm, sd: 10 mm}
        As:    {distribution: normal, mean: 2250 mm2, cov: 0.02}
        fc:    {distribution: weibull, mean: 38 MPa, cov: 0.15}
        theta: {distribution: lognormal, mean: 1.1, cov: 0.14}
        G:     {distribution: normal, mean: 50 kN, cov: 0.10}
        Q:     {distribution: gumbel, mean: 30 kN, cov: 0.35}
      resistance: theta * V
      load: G + Q
      target_beta: 3.8
      """;

  private Studies() {}

  /** Each setting is name=value, as for --set. */
  public static CheckedStudy check(String text, String... settings) {
    StudySource source = StudySource.of("s.yaml", text, FileSource.workingFolder());
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      source = source.with(Change.ofName(parts[0], parts[1], "--set"));
    }
    return CheckedStudy.of(source);
  }

  public static StudyResult run(String text, String... settings) {
    return run(check(text, settings), Execution.of(2));
  }

  public static StudyResult run(CheckedStudy study, Execution execution) {
    return StudyRunner.run(study, execution, CaseExecutor.HERE, ResultStore.NONE);
  }

  /** The call is refused, and every fault has this key. Facts in the message can follow. */
  public static AbstractThrowableAssert<?, ?> assertFault(Fault.Key key, ThrowingCallable call) {
    return assertThatThrownBy(call)
        .isInstanceOfSatisfying(
            BadInputException.class, e -> assertThat(e.faults()).map(Fault::key).containsOnly(key));
  }

  public static List<CalibrationResult> calibrations(StudyResult result) {
    return ((Calibrations) result.ofKind()).all();
  }

  public static SizeEffectResult sizeEffect(StudyResult result) {
    return (SizeEffectResult) result.ofKind();
  }

  public static CaseResult first(String text, String... settings) {
    return run(text, settings).results().get(0);
  }

  public static Estimate estimate(String text, String... settings) {
    return first(text, settings).reliability().estimate();
  }
}
