id: bazant-yu
title: Bažant and Yu's size-effect formula, members without stirrups
source: Bažant and Yu 2005, Journal of Structural Engineering 131(12)
about: The energetic size-effect law of fracture mechanics, with coefficients fitted to tests. This is the fit to the mean.
inputs:
  bw: {unit: in}
  d: {unit: in}
  a_d: {range: [2.5, null]}
  rho_l: {}
  fc: {unit: psi}
  dg: {unit: in, optional: true}
  mu: {default: 13.3, limits: [0, null], about: "coefficient: 13.3 fits the mean, and the paper proposes 10 for design"}
steps:
  kappa: {formula: "if(has(dg), 3800*sqrt(dg), 3330)", clause: transitional size, about: effect of the aggregate}
  d0: {formula: kappa/cbrt(fc^2), unit: in, clause: transitional size, about: depth at which the size effect takes over}
  v: {formula: mu*rho_l^(3/8)*(1 + 1/a_d)*sqrt(fc/(1 + d/d0)), unit: psi, clause: size-effect law, about: shear strength}
  V: {formula: v*bw*d, unit: lbf, clause: size-effect law, about: shear resistance}
governs:
  - {when: d > d0, say: "size-effect law, nearer to fracture (d above d0)"}
  - {say: "size-effect law, nearer to plasticity (d below d0)"}
caveats:
  - {kind: unchecked, say: "The formula, its constants and its range are from memory of the paper, and no other statement of them was found. Only its fit to the tests makes it plausible."}
size:
  effect: true
  say: The strength is constant for shallow beams and falls as the square root of the depth for deep ones.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    dg is not given. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 10 lie within their 5 to 95 %
    band, 0 below it and 1 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.0376
    cov: 0.1317
    fingerprint: 759.43043
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.02835239, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [6.70285, -0.258484, 64.23333, -6.346204, -30.22807, 84.99516, -5.303004, -2.267441, 13.17064, 66.22364, -2.714947, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
