id: ferguson-thompson
title: Ferguson and Thompson (1953), T-beams without stirrups
source: Ferguson and Thompson 1953, as reviewed in the Iowa study
about: A shear strength that depends on fc alone, from T-beams made to fail away from the reaction.
inputs:
  bw: {unit: in}
  d: {unit: in}
  fc: {unit: psi}
  j: {default: 0.875, limits: [0, 1], about: lever arm over d}
  a_d: {optional: true, range: [2.5, null], about: "shear span over d, only to check the range"}
steps:
  v: {formula: 145 + 0.02*fc, unit: psi, clause: Iowa study, about: shear strength on bw j d}
  V: {formula: v*bw*j*d, unit: lbf, about: shear resistance}
governs:
  - {say: diagonal tension}
caveats:
  - {kind: assumed, say: "The review gives no lever arm, so j is 7/8 unless given."}
  - {kind: unchecked, say: "The formula is taken from a review, which gives neither its tests nor a range of validity. The range of a/d only keeps it to slender beams."}
scatter: The review says nothing of its scatter.
size: {effect: false, say: It has no size effect.}
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    The formula was made for T-beams, and these tests give only the width of the web. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that
    these figures are not fitted to, 10 lie within their 5 to 95 % band, 1 below it and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 0.9092
    cov: 0.2429
    fingerprint: 800.05341
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [-0.1269379, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [26.74295, -27.84669, 64.23333, 29.82221, -30.22807, 84.99516, -9.0261, -2.267441, 13.17064, 66.22364, 0.4502477, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
