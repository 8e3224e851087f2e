# Bresler and Pister (1956, Part V) leave open whether concrete strength is Weibull or normal, and
# their own cylinders cannot tell the two apart:
#   betashear fit bresler-pister-cylinders --column fc --distribution weibull,normal --where "mix == 4500 and size == '6x12'"
# Here one beam has four families in turn, with the same mean and CoV. Weibull's lower tail is the
# heaviest, so its pf is the highest, though the mean resistance is the same.
#
# A CoV of 15 % is typical of a site, and 4 % is that of their cylinders of one mix.
title: Weibull or normal strength
model: aci318-19
compare_families: fc
sweep: {cov_fc: [0.15, 0.04]}
variables:
  fc: {distribution: weibull, mean: 38 MPa, cov: cov_fc}
  bw: 300 mm
  d: {distribution: normal, mean: 500 mm, sd: 10 mm}
  rho_l: 1.5 %
  theta: {distribution: lognormal, from: model}
  G: {distribution: normal, mean: 45 kN, cov: 0.10}
  Q: {distribution: gumbel, mean: 17 kN, cov: 0.35}   # the largest in 50 years
resistance: theta * V
load: G + Q
reference_period: 50
