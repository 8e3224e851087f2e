# The checkpoint beside this file holds a whole run: both passes of a calibration, SORM and Sobol indices.
kind: calibration
variables:
  Rk: 100 kN
  R: {distribution: lognormal, nominal: Rk, bias: 1.2, cov: 0.1}
  S: {distribution: gumbel, nominal: 60 kN, bias: 0.8, cov: 0.2}
factors: {gamma_R: 1.3}
design: {solve: Rk, equation: R/gamma_R - 1.5*S}
resistance: R
load: S
calibrate: [gamma_R]
target_beta: 3.8
method: sorm
sensitivity: true
