package org.betashear.study.random;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.betashear.input.Warning;
import org.betashear.study.Studies;
import org.junit.jupiter.api.Test;

/** Random studies that have shown a fault. A jump under SORM is in {@code FormTest}. */
class FindingsTest {
  /** The same failure region must give the same factor, however its margin is written. */
  @Test
  void aCalibrationTakesNoSlopeAcrossAJump() {
    String study =
        """
        kind: calibration
        method: form
        target_beta: 2.42
        correlation: [[G, Q, 0.268]]
        sweep: [{chi: 0.852, weight: 2}, {chi: 1.1}]
        factors: {gamma_Q: 1.5}
        design: {solve: Sk, equation: V/1.4 - 1.2*G - gamma_Q*(chi*Q + 0.6*W)}
        calibrate: [gamma_Q]
        variables:
          V: 0.057*sqrt(fc)*d
          d: {distribution: uniform, mean: 522, cov: 0.0297, nominal: 500}
          fc: {distribution: lognormal, data: [36.7, 42.3, 36.9, 36.3, 41.6, 43.7, 35.9, 45.8], nominal: 30}
          theta: {distribution: normal, mean: 1.2, cov: 0.0931}
          Sk: 98
          G: {distribution: normal, mean: 0.488*Sk, cov: 0.119, lower: 0.418*Sk, nominal: 0.5*Sk}
          Q: {distribution: gumbel, mean: 0.151*Sk, cov: 0.343, maximum_of: 5, nominal: 0.3*Sk}
          W: {distribution: uniform, mean: 0.12*Sk, cov: 0.341, maximum_of: 50, nominal: 0.2*Sk}
          S: G + chi*Q + W
          R: theta*V
        """;
    assertThat(Studies.estimate(study, "limit_state=if(R > S, R/S, 0) - 1").beta())
        .isCloseTo(Studies.estimate(study, "limit_state=R - S").beta(), within(1e-3));
  }

  /** β is from SciPy's SLSQP, with the two limit states as constraints. */
  @Test
  void formFollowsTheCurvedCornerOfAParallelSystem() {
    String study =
        """
        method: form
        system: parallel
        limit_states: {shear: theta*0.057*sqrt(fc)*d - G - Q - W, bending: 233*d/500 - (G + 2*W)*2.2}
        variables:
          d: {distribution: uniform, mean: 517, cov: 0.0233}
          fc: {distribution: weibull, mean: 40.3, cov: 0.12, minimum_of: 6.54}
          theta: {distribution: lognormal, mean: 1.07, cov: 0.122}
          G: {distribution: lognormal, mean: 0.462*120, cov: 0.0957}
          Q: {distribution: frechet, mean: 0.291*120, cov: 0.258}
          W: {distribution: gumbel, mean: 0.105*120, cov: 0.332, maximum_of: 5}
        """;
    assertThat(Studies.estimate(study).beta()).isCloseTo(3.10306, within(1e-3));
  }

  /** Plain sampling gives β = 2.00 and FORM 2.34, so FORM's pf is 2.4 times too small. */
  @Test
  void formLooksAgainWhereItsFirstCheckCannotTell() {
    String study =
        """
      method: form
      limit_state: theta*0.057*sqrt(fc)*d - G - Q - W
      variables:
        d: {distribution: normal, mean: 500, cov: 0.025}
        fc: {distribution: weibull, mean: 45, cov: 0.135, minimum_of: 4.4}
        theta: {distribution: gumbel-min, mean: 1.02, cov: 0.118}
        G: {distribution: normal, mean: 0.401*112.5, cov: 0.104}
        Q: {distribution: frechet, mean: 0.171*112.5, cov: 0.337, maximum_of: 50}
        W: {distribution: gumbel, mean: 0.187*112.5, cov: 0.262}
      """;
    assertThat(Studies.estimate(study).warnings())
        .singleElement()
        .returns(Warning.Key.ESTIMATES_DISAGREE, Warning::key)
        .asString()
        .contains("16,000 samples", "much higher");
  }

  /** Either load can be the large one. β is NumPy's, with the two loads convolved. */
  @Test
  void importanceSamplingFindsBothWaysToFailUnderACondition() {
    String study =
        """
      method: importance
      seed: 958
      target_cov: 0.05
      model: ec2-2004
      resistance: R
      load: G + Q + W
      given: R > G + 64.6 kN
      correlation: [[G, d, -0.281]]
      variables:
        R: theta*V
        W: {distribution: lognormal, data: [9.97 kN, 10.3 kN, 9.81 kN, 9.05 kN, 8.79 kN, 9.9 kN, 11.2 kN, 9.93 kN, 11.9 kN, 10.2 kN, 13.4 kN, 9.61 kN]}
        Q: {distribution: gamma, mean: 0.12*116 kN, cov: 0.355}
        G: {distribution: lognormal, mean: 0.431*116 kN, cov: 0.0924}
        theta: {distribution: weibull, mean: 1.04, cov: 0.115}
        fc: {distribution: lognormal, data: [40.3 MPa, 32.3 MPa, 39.0 MPa, 36.5 MPa, 32.5 MPa, 35.8 MPa, 36.0 MPa, 38.7 MPa]}
        d: {distribution: normal, mean: 481 mm, cov: 0.0264}
        C_Rc: 0.205
        rho_l: 0.012
        bw: 300 mm
      """;
    assertThat(Studies.estimate(study).beta()).isCloseTo(5.962, within(0.03));
  }
}
