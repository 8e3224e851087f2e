# Step 3 of docs/refitting.md: gamma_c for the code's formula, and for the one that step 2 wrote.
# The scatter of the strengths and loads is that of studies/calibrate-ec2.yaml.
title: gamma_c before and after the refit
kind: calibration
model: [ec2-2004, ../../out/ec2-size/refitted.yaml]
calibrate: [gamma_c]
sweep: {depth: [200 mm, 300 mm, 450 mm, 700 mm, 1100 mm]}
variables:
  bw: 300 mm
  rho_l: 1.2 %
  a_d: 3.5
  d:  {distribution: normal, nominal: depth, bias: 1, sd: 10 mm}
  fc: in_situ * cylinder
  cylinder: {distribution: lognormal, nominal: 30 MPa, fractile: 0.05, cov: 0.10}
  in_situ:  {distribution: lognormal, nominal: 1, bias: 0.95, cov: 0.12}
  theta_R:  {distribution: lognormal, from: model}
  theta_E:  {distribution: lognormal, mean: 1, cov: 0.10}
  Sk: 100 kN   # only a start
  G: {distribution: normal, nominal: 0.65*Sk, bias: 1, cov: 0.10}
  Q: {distribution: gumbel, nominal: 0.35*Sk, bias: 0.6, cov: 0.35}
design: {solve: Sk, equation: "V - max(1.35*G + 0.7*1.5*Q, 0.85*1.35*G + 1.5*Q)"}
resistance: theta_R * V
load: theta_E * (G + Q)
target_beta: 3.8
reference_period: 50
