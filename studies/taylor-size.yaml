# Taylor (1971) tested one beam at three scales. The report sets what he concluded beside this run.
# Add 1860 mm and 3720 mm to the sweep to see the codes part company.
#
# `taylor` has no aggregate input, and almost no size effect at practical sizes: it loses 4 % from
# 465 to 930 mm. Its drop from the smallest beam comes from a constant in the dowel formula, and not
# from any law of size. It is a reconstruction, and his tests average 1.4 times its strength.
title: Taylor's beams at three scales
kind: size-effect
model:
  - taylor
  - {id: bresler-pister, variables: {fc: batch*weakest}}     # it has no size effect of its own
  - aci318-14                                                # nor has this
  - aci318-19
  - bs8110
  - ec2-2004
  - ec2-2023
  - mc2010
sweep: {d: [232.5 mm, 465 mm, 930 mm]}
tests: {file: taylor-beams, where: series == 'size'}   # the smallest point is a mean of five beams
strength: theta*V/(bw*d)
variables:
  scale: d / 232.5 mm
  bw: scale * 100 mm
  h: scale * 250 mm
  a: 3.5*d
  rho_l: 1.35 %
  n_bars: 4
  dg: scale * 9.5 mm   # aggregate to scale; try --set dg=9.5mm
  fcu: 35 MPa          # his cubes gave 31 to 39.5 MPa
  fc: 0.8*fcu          # assumed
  fy: 423 MPa          # not printed: worked back from his dowel example

  # His five smallest beams, which he took as normal.
  theta: {distribution: normal, mean: 1, cov: 9.1 %}
  # Between batches, as in Bresler and Pister's cylinders. It does not scale.
  batch: {distribution: normal, mean: 0.8*fcu, cov: 0.03}
  # A typical modulus. A 6 x 12 in cylinder stands against the compression zone near the load.
  weakest: {distribution: weibull, mean: 1, shape: 24, reference_volume: 5.56e6 mm3, volume: 0.3*bw*d^2}
