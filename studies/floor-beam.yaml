# An office floor beam without stirrups, checked in shear by EN 1992-1-1:2004 over 50 years.
#
# Its design resistance is 105 kN and its design shear 1.35 x 45 + 1.5 x 28 = 103 kN, so it just
# passes the code. This study asks how likely it is to fail.
#
# JCSS marks a figure from the JCSS Probabilistic Model Code, and TNO one from the calibration of
# Slobbe, Rozsas and others (TNO/shear_calibration). "Typical" values are not a standard's word.
title: Floor beam B12
model: ec2-2004
variables:
  bw: {distribution: normal, mean: 300 mm, sd: 5 mm}                         # TNO
  d:  {distribution: normal, mean: 500 mm, sd: 10 mm}                        # scatter: JCSS
  As: {distribution: normal, mean: 2250 mm2, cov: 0.02}                      # JCSS
  fc: {distribution: lognormal, nominal: 30 MPa, fractile: 0.05, cov: 0.15}  # C30/37; TNO

  # Test over calculated strength, for this beam, from the tests that the model's sheet cites.
  theta_R: {distribution: lognormal, from: model}
  # The error of the structural analysis, for shear in a frame: JCSS.
  theta_E: {distribution: lognormal, mean: 1, cov: 0.10}

  # Shear forces at the control section. Q is the largest in 50 years; its bias and CoV are typical.
  G: {distribution: normal, nominal: 45 kN, bias: 1, cov: 0.10}              # TNO
  Q: {distribution: gumbel, nominal: 28 kN, bias: 0.6, cov: 0.35}

resistance: theta_R * V
load: theta_E * (G + Q)
target_beta: 3.8       # EN 1990, reliability class 2
reference_period: 50   # years
