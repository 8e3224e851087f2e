# The probability that a beam fails in shear. Run it with: betashear run FILE
# The numbers are typical values to start from. Replace them with your own.
title: My beam
model: ec2-2004          # gives V; `betashear models` lists the others, and a list compares them

variables:               # each a constant, a formula or a distribution, in any order
  bw: 300 mm
  d:  {distribution: normal, mean: 500 mm, sd: 10 mm}
  rho_l: 1.5 %
  fc: {distribution: lognormal, nominal: 30 MPa, fractile: 0.05, cov: 0.15}

  # Stirrups: two legs of 8 mm. For a beam without them, remove these three lines.
  Asw: 101 mm2
  s: 200 mm
  fyw: {distribution: normal, nominal: 500 MPa, mean: 560 MPa, sd: 30 MPa}

  theta_R: {distribution: lognormal, from: model}          # test over calculated strength
  theta_E: {distribution: lognormal, mean: 1, cov: 0.10}   # the error of the load effect

  G: {distribution: normal, mean: 85 kN, cov: 0.10}
  Q: {distribution: gumbel, mean: 30 kN, cov: 0.35}        # the largest in the reference period

resistance: theta_R * V
load: theta_E * (G + Q)

target_beta: 3.8         # EN 1990, reliability class 2
reference_period: 50     # years

# sweep: {s: [150 mm, 200 mm, 300 mm]}   # β along any constant
# units: us                              # for the terminal and the report
