id: bresler-pister
title: Bresler and Pister (1956), shear carried by the compression zone
source: B. Bresler and K. S. Pister, Strength of Concrete Under Combined Stresses, Berkeley, 1956
about: >-
  The compression zone alone carries the shear, and fails under the combined stress when the tension steel
  has yielded. For simply supported rectangular beams under point loads, without stirrups or prestress.
inputs:
  bw: {unit: in}
  d: {unit: in}
  fc: {unit: psi, range: [3000, null], about: strength of 6 × 12 in cylinders}
  fy: {unit: psi}
  rho_l: {}
  a_d: {optional: true, range: [3, null], about: "shear span over d, only to check the range"}
steps:
  rho_l_fy: {formula: rho_l*fy, unit: psi, clause: Eq. 21, about: yield force of the steel over bw d, range: [600, 1000]}
  sigma_over_fc: {formula: (3900 + 0.35*fc)/(3200 + fc), clause: Eq. 20, about: mean stress in the compression zone over fc}
  k: {formula: rho_l_fy/(sigma_over_fc*fc), clause: Eq. 22, about: depth of that zone over d}
  tau_over_fc:
    formula: 0.1*sqrt(max(0, 0.622 + 7.86*sigma_over_fc - 8.46*sigma_over_fc^2))
    clause: Eq. 14
    about: shear stress that the zone can add, over fc
  V: {formula: tau_over_fc*fc*bw*k*d, unit: lbf, clause: Eq. 17, about: shear resistance}
warnings:
  - {when: k > 1, say: "the compression zone comes out deeper than d, so the steel cannot yield and V is too high."}
  - {when: tau_over_fc == 0, say: "below about 1070 psi the compression alone exhausts the concrete, so V is 0."}
governs:
  - {when: tau_over_fc == 0, say: the compression zone crushes with no shear (Eq. 14)}
  - {say: shear-compression (Eq. 17)}
caveats:
  - {kind: limit, say: "Twice the steel gives twice the V, which overrates beams with more steel than the range allows."}
  - {kind: limit, say: "The authors chose the range after seeing their beams, so the fit to those beams flatters it. Flexure needs a check of its own."}
  - {kind: choice, say: "The shear stress comes from Eq. 14. The report's tables seem to read it from a lost figure, and differ by up to 6 % within the range."}
claims: [bresler-pister-line, bresler-pister-family, bresler-pister-link, bresler-pister-cylinders]
size: {effect: false, depths: [10.3 in, 14.8 in]}
own_tests:
  - tests: Table 8, the beams in range
    count: 22
    mean: 1.116
    cov: 0.168
    validate: bresler-pister-beams --where "in_table8 == 1"
  - tests: fc above 3000 psi, with more steel than the range allows
    count: 14
    mean: 0.661
    cov: 0.277
    validate: bresler-pister-beams --where "fc > 3000 psi and rho_l*fy > 1000 psi"
