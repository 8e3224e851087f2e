# Weibull or normal? Bresler and Pister (1956, Part V) left it open. Today's answer, after Bažant and
# Pang, is both: one small element is normal but for its far tail, which is Weibull. A large body is
# a chain of such elements and fails with the weakest, so it follows that tail.
#
# The report shows the chain on Weibull paper, bent when it is short and straight when it is long.
# The points are their cylinders of the 4500 psi mix. Those end near a probability of 1 %, well above
# the graft, which is why they could not have settled the question.
#
# Assumed: that a 3 x 6 in cylinder is one element, and the tail's modulus and graft. The chain of
# eight comes out stronger than their 6 x 12 in cylinders, so volume is not all that differs.
# The warning is right for a real member: some of this scatter is between batches, and would not scale.
title: A chain passes from normal to Weibull as it grows
kind: size-effect
units: us
sweep: {diameter: [3 in, 6 in, 12 in, 24 in, 48 in, 96 in]}
strength: fc
tests: {file: bresler-pister-cylinders, where: mix == 4500}
variables:
  fc:
    distribution: gauss-weibull
    mean: 4886 psi     # as `fit` gives them for the small cylinders
    sd: 172 psi
    shape: 24          # a modulus that is often quoted for concrete
    graft: 0.001
    minimum_of: (diameter / 3 in)^3
