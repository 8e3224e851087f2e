package org.betashear.reliability.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.betashear.input.Warning;
import org.betashear.kernel.Expr;
import org.betashear.reliability.Execution;
import org.betashear.reliability.KnownProblem;
import org.betashear.reliability.Problem;
import org.junit.jupiter.api.Test;

class SobolIndicesTest {
  private static SobolIndices of(Problem problem) {
    return SobolIndices.compute(problem.margin(), problem.dimension(), 1, Execution.of(2));
  }

  /** Ishigami and Homma's closed form, here beside a large mean and an unused input. */
  @Test
  void matchesTheIshigamiFunction() {
    Problem problem =
        KnownProblem.of(
            "4 uniform -3.14159265359 3.14159265359",
            "1e7 + sin(x1) + 7*sin(x3)^2 + 0.1*x4^4*sin(x1)",
            "");
    SobolIndices sobol = of(problem);
    double[] first = {0.313905, 0, 0.442411, 0};
    double[] total = {0.557589, 0, 0.442411, 0.243684};
    for (int i = 0; i < 4; i++) {
      SobolIndices.Index index = sobol.indices().get(i);
      double width = index.firstInterval().upper() - index.firstInterval().lower();
      assertThat(width).isLessThan(0.005);
      assertThat(index.first()).isCloseTo(first[i], within(width + 1e-6));
      assertThat(index.total()).isCloseTo(total[i], within(0.002));
    }
    assertThat(sobol.samples()).isEqualTo(1 << 18);
    assertThat(sobol).isEqualTo(SobolIndices.compute(problem.margin(), 4, 1, Execution.serial()));
  }

  @Test
  void saysWhatItLeavesOut() {
    assertThat(of(KnownProblem.ofNormals(2, "sqrt(3 + x1) + x2")).warnings())
        .singleElement()
        .returns(Warning.Key.SOBOL_INCOMPLETE, Warning::key)
        .asString()
        .contains("undefined");
    SobolIndices constant = of(Problem.of(1, Expr.ONE));
    assertThat(constant.indices().get(0).first()).isNaN();
    assertThat(constant.warnings())
        .singleElement()
        .returns(Warning.Key.NOTHING_RANDOM, Warning::key);
  }
}
