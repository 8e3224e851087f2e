# EN 1992-1-1:2004 (6.2a) with its size term set free. With these defaults it is the code's formula,
# less its lower bound and its cap of 2 on k.
id: ec2-size
title: Eurocode 2 (2004) without stirrups, with a free size term
source: EN 1992-1-1:2004, 6.2.2
inputs:
  bw:    {unit: mm}
  d:     {unit: mm}
  rho_l: {}
  fc:    {unit: MPa}
  C:     {default: 0.18, limits: [0, null], about: coefficient of the strength}
  k_deep: {default: 1, about: what the size factor falls towards in a very deep beam}
factors:
  gamma_c: 1.5
steps:
  k: {formula: k_deep + sqrt(200/d), about: size factor}
  V: {formula: "C/gamma_c*k*cbrt(100*min(rho_l, 0.02)*fc)*bw*d", unit: N}
size: {effect: true}
