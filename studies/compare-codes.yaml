# One beam without stirrups, at two depths, under seven codes.
#
# The codes' resistances differ widely, because each hides its own margin. `from: model` takes that
# margin out again: theta is each model's V_test / V on 393 tests, for this beam.
# So V shows how the codes differ, and beta how far the tests let each one be trusted.
title: One beam under seven codes
model: [ec2-2004, ec2-2023, aci318-19, aci318-14, mc2010, csa-a23.3, bs8110]
sweep:
  depth: [500 mm, 1000 mm]
variables:
  bw:    {distribution: normal, mean: 300 mm, sd: 5 mm}
  d:     {distribution: normal, mean: depth, sd: 10 mm}
  h:     depth + 50 mm
  a:     3.5 * depth
  As:    {distribution: normal, mean: 0.015 * 300 mm * depth, cov: 0.02}
  fc:    {distribution: lognormal, nominal: 30 MPa, fractile: 0.05, cov: 0.15}
  fcu:   1.25 * fc                       # for bs8110
  fy:    500 MPa                         # for ec2-2023
  theta: {distribution: lognormal, from: model}
  # The same shear stress at both depths, so that any fall in beta is the size effect.
  G:     {distribution: normal, mean: 0.32 MPa * 300 mm * depth, cov: 0.10}
  Q:     {distribution: gumbel, mean: 0.16 MPa * 300 mm * depth, cov: 0.35}   # the largest in 50 years
resistance: theta * V
load: G + Q
target_beta: 3.8
reference_period: 50
target_cov: 0.1
