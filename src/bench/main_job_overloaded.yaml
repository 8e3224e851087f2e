# The benchmark beam under 1.4 times its loads: pf is near 1e-2, so far fewer samples can be skipped.
title: Benchmark beam, overloaded
model: ec2-2004
variables:
  bw:    {distribution: normal, mean: 300 mm, sd: 6 mm}
  d:     {distribution: normal, mean: 500 mm, sd: 10 mm}
  As:    {distribution: normal, mean: 2250 mm2, cov: 0.02}
  fc:    {distribution: weibull, mean: 38 MPa, cov: 0.15}
  theta: {distribution: lognormal, mean: 1.1, cov: 0.14}
  G:     {distribution: normal, mean: 70 kN, cov: 0.10}
  Q:     {distribution: gumbel, mean: 42 kN, cov: 0.35}
resistance: theta * V
load: G + Q
method: monte-carlo
