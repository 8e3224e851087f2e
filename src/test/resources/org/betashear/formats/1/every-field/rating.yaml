# The checkpoint beside this file holds a whole run: a sampled design, a system, outputs and modes.
model: bs8110
variables:
  bw: 300 mm
  d:  {distribution: normal, mean: 500 mm, sd: 10 mm}
  As: 2250 mm2
  fcu: {distribution: weibull, mean: 45 MPa, cov: 0.15}
  theta: {distribution: lognormal, mean: 1.1, cov: 0.14}
  level: 80 kN
  Q:  {distribution: gumbel, mean: level, cov: 0.2}
limit_states: {shear: theta*V - Q, bearing: 400 kN - Q}
system: series
design: {solve: level}
target_beta: 2
method: importance
target_cov: 0.1
