package org.betashear.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.betashear.reliability.Estimate;
import org.betashear.study.result.CaseResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One result of each method, as release 0.1.0 gave it, but for the mean of V under a condition. A
 * change here orphans users' checkpoints, so it must be meant, and be listed in {@code
 * Corrections}. Processors differ in the last digits.
 */
class PinnedResultsTest {
  private static final String STUDY =
      """
      model: ec2-2004
      variables:
        bw: 300 mm
        d:     {distribution: normal, mean: 500 mm, sd: 10 mm}
        As: 2250 mm2
        fc:    {distribution: weibull, mean: 38 MPa, cov: 0.15}
        theta: {distribution: lognormal, mean: 1.1, cov: 0.14}
        G:     {distribution: normal, mean: 50 kN, cov: 0.10}
        Q:     {distribution: gumbel, mean: 30 kN, cov: 0.35}
      correlation: [[G, Q, 0.3]]
      resistance: theta * V
      load: G + Q
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          method=auto | importance | 265072 | 0.00016620611872200238 | 169.16231540566
          method=auto; Q.mean=70kN | monte-carlo | 262144 | 0.04651641845703125 | 169.16231540566
          method=auto; given=theta*V>130kN | importance | 307880 | 7.691871716318985e-05 | 169.3180450349568
          method=monte-carlo; samples=1e6 | monte-carlo | 1000000 | 0.000174 | 169.161386380707
          method=latin-hypercube; samples=1e6 | latin-hypercube | 1000000 | 0.000164 | 169.16328842215
          method=quasi-monte-carlo; samples=1e6 | quasi-monte-carlo | 1000000 | 0.000168 | 169.163308586636
          method=form | form | 1367 | 0.00012466378502119284 | 169.16231540566
          method=sorm | sorm | 1398 | 0.00016389581513383673 | 169.16231540566
          method=importance | importance | 24943 | 0.0001639390850024987 | 169.16231540566
          method=subset; target_cov=0.1 | subset | 242501 | 0.00017131576861942333 | 169.16231540566
          """)
  void isUnchanged(String settings, String method, long evaluations, double pf, double meanV) {
    CaseResult result = Studies.first(STUDY, settings.split("; "));
    Estimate estimate = result.reliability().estimate();
    assertThat(estimate.method()).isEqualTo(method);
    assertThat(estimate.evaluations()).isEqualTo(evaluations);
    assertThat(estimate.pf()).isCloseTo(pf, withinPercentage(1e-7));
    assertThat(result.outputs().get("V").summary().mean() / 1000)
        .isCloseTo(meanV, withinPercentage(1e-7));
  }
}
