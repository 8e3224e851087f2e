package org.betashear.bench;

import java.lang.management.ManagementFactory;
import java.util.List;
import org.betashear.input.FileSource;
import org.betashear.reliability.Execution;
import org.betashear.reliability.Options;
import org.betashear.reliability.sampling.MonteCarlo;
import org.betashear.study.CheckedStudy;
import org.betashear.study.StudyRunner;
import org.betashear.study.binding.Margins;
import org.betashear.study.binding.Situations;
import org.betashear.study.definition.StudySource;
import org.betashear.study.execution.CaseExecutor;
import org.betashear.study.execution.ResultStore;

/**
 * A size-effect curve of ten models at twelve sizes, beside plain Monte Carlo on the same 120 beams
 * with as many samples. Prints each one's name and CPU nanoseconds a sample, on one core.
 */
public final class SizeCurveBenchmark {
  private static final long SAMPLES = 1_000_000;
  private static final int ROUNDS = 3;
  private static final String STUDY =
      """
      kind: size-effect
      model:
        - {id: bresler-pister, variables: {fc: batch*weakest}}
        - {id: aci318-14, variables: {fc: batch*weakest}}
        - aci318-19
        - bazant-yu
        - bs8110
        - csa-a23.3
        - csct
        - ec2-2004
        - ec2-2023
        - mc2010
      sweep: {d: [150mm, 200mm, 250mm, 300mm, 400mm, 500mm, 650mm, 800mm, 1m, 1.3m, 1.8m, 2.4m]}
      samples: 1e6
      variables:
        bw: {distribution: normal, mean: 0.5*d, cov: 0.02}
        a: 3.5*d
        dg: 20 mm
        rho_l: {distribution: normal, mean: 1.4 %, cov: 0.02}
        fy: {distribution: normal, mean: 400 MPa, cov: 0.06}
        fc: batch
        batch: {distribution: lognormal, mean: 38 MPa, cov: 0.14}
        weakest: {distribution: weibull, mean: 1, shape: 24, reference_volume: 5.56e6 mm3, volume: 0.15*d^3}
      """;

  private SizeCurveBenchmark() {}

  public static void main(String[] arguments) {
    Execution execution = Execution.of(1);
    CheckedStudy withLoad = check(STUDY + "limit_state: V - 0.4 MPa*mean(bw)*d\n");
    double samples = (double) SAMPLES * withLoad.study().size();
    double curve = Double.POSITIVE_INFINITY;
    double plain = Double.POSITIVE_INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
      curve =
          Math.min(
              curve,
              cpuTime(
                  () ->
                      StudyRunner.run(
                          check(STUDY), execution, CaseExecutor.HERE, ResultStore.NONE)));
      plain = Math.min(plain, cpuTime(() -> countFailures(withLoad.situations(), execution)));
    }
    System.out.println("curve " + curve / samples);
    System.out.println("plain " + plain / samples);
  }

  private static void countFailures(Situations situations, Execution execution) {
    for (int i = 0; i < situations.size(); i++) {
      MonteCarlo.estimate(
          Margins.of(situations.get(i)).problem(List.of()),
          new Options(1, SAMPLES, null),
          execution);
    }
  }

  private static CheckedStudy check(String text) {
    return CheckedStudy.of(StudySource.of("curve.yaml", text, FileSource.workingFolder()));
  }

  private static long cpuTime(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
  }
}
