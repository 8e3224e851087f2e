# Schumacher's prestressed I-beam S25, which failed at a shear of 11.9 kip. It burst with no sign of
# a diagonal crack, and he left it out of every equation, so it lends only its dimensions here.
#
# Its web cracks at about the shear that would crush its compression zone, so the scatter of the two
# strengths decides the mode. The report gives the share of each. The loads are made up.
title: Schumacher's beam S25
model: schumacher
variables:
  b:   4 in
  bw:  2 in
  d:   {distribution: normal, mean: 10.1 in, sd: 0.2 in}
  hf:  3 in
  a:   37 in
  As:  0.602 in2
  fpu: {distribution: normal, mean: 146 ksi, cov: 0.025}
  prestress: {distribution: normal, mean: 20.8 kip, cov: 0.08}
  fpe: prestress / As
  sigma_cp: prestress / 34.7 in2
  fc:  {distribution: lognormal, mean: 5350 psi, cov: 0.12}
  fcu: 1.15 * fc                                               # as its cubes and cylinders stood
  ft:  {distribution: lognormal, mean: 464 psi, cov: 0.17}     # his briquettes scatter this much at one fc
  # V_test / V of his own shear failures. The equations were fitted to them, so this flatters the model.
  theta:
    distribution: lognormal
    tests: {file: schumacher-beams, where: shear_failure == 1 and omega_p >= 0.3}
  G: {distribution: normal, mean: 2.4 kip, cov: 0.10}
  Q: {distribution: gumbel, mean: 1.2 kip, cov: 0.35}          # the largest in 50 years
resistance: theta * V
load: G + Q
target_beta: 3.8
reference_period: 50
units: us
