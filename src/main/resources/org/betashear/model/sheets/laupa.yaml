id: laupa
title: Laupa (1955), shear-compression moment
source: Laupa, Siess and Newmark 1955, as reviewed in the Iowa study
about: The concrete above an inclined crack crushes at a limiting moment. For rectangular beams without stirrups under point loads.
inputs:
  bw: {unit: in}
  d: {unit: in}
  a_d: {range: [1, 5]}
  rho_l: {}
  rho_c: {of_beam: true, default: 0, limits: [0, 0.2], about: compression steel over bw d}
  fc: {unit: psi, range: [null, 6000]}
  n: {of_beam: true, default: 5 + 10000/fc, limits: [1, null], about: modular ratio}
steps:
  k: {formula: sqrt((n*rho_l)^2 + 2*n*rho_l) - n*rho_l, about: depth of the elastic neutral axis over d}
  Ms: {formula: "bw*d^2*fc*(k + n*rho_c)*max(0, 0.57 - 4.5e-5*fc)", unit: lbfin, clause: Iowa study, about: moment at shear-compression failure}
  V: {formula: Ms/(a_d*d), unit: lbf, about: shear resistance}
warnings:
  - {when: fc > 6333, say: "above about 6300 psi the formula weakens with stronger concrete, and it reaches 0 at 12,700 psi."}
governs:
  - {say: shear-compression}
caveats:
  - {kind: unchecked, warn: true, say: "The constants are read from a poor scan, with the help of memory. No other statement of them was found."}
  - {kind: assumed, say: "The review defines neither k nor n. Here k is elastic and leaves out the compression steel. The default of n and the ranges are from memory."}
scatter: The review says nothing of its scatter.
size: {effect: false, say: It has no size effect.}
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    Only the tests within its range count, since V falls towards 0 in stronger concrete. The oldest of these tests may be among those that the formula
    was fitted to. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 7 lie within their 5 to 95 %
    band, 3 below it and 1 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 263
    mean: 1.0047
    cov: 0.2200
    fingerprint: 633.79813
    ranges: {d: [166 mm, 1200 mm], rho_l: [0.007404, 0.0437], fc: [20.11 MPa, 41.33 MPa], a_d: [2.443, 4.971]}
    trends: [d, rho_l, fc, a_d]
    means: [-0.0183071, 5.746565, -4.103749, 3.375692, 1.198893]
    products: [11.97865, -13.86952, 38.24021, 2.580959, -11.89283, 43.68644, -2.798912, 3.083026, -4.214216, 9.287255, 7.388712, -4.812258, 4.283674, -1.503082,
      9.006313]
    leverages: [0.00381, 0.0511, 0.0255, 0.0516, 0.019, 0.0616, 0.037, 0.0616, 0.022, 0.0513, 0.0329, 0.0518, 0.0374, 0.0616, 0.0401, 0.0616]
  short:
    source: Megahed 2024, Scientific Reports 14:14590
    count: 170
    provisional: true
    mean: 1.1955
    cov: 0.2368
    fingerprint: 716.18568
    ranges: {d: [137 mm, 1400 mm], rho_l: [0.0026, 0.0735], fc: [11.3 MPa, 40.8 MPa], a_d: [1, 2.35]}
    trends: [d, rho_l, fc, a_d]
    means: [0.1509965, 6.072671, -4.174955, 3.191654, 0.3327394]
    products: [9.444316, -9.085874, 36.38721, 4.168418, -5.383534, 41.41893, 1.488252, 0.9803823, 0.1295895, 10.41549, 1.041822, -0.4843774, 2.525873, -0.4460556,
      10.56882]
    leverages: [0.00589, 0.0437, 0.0822, 0.0883, 0.0624, 0.0628, 0.114, 0.118, 0.0317, 0.0537, 0.0866, 0.0928, 0.0624, 0.0686, 0.119, 0.124]
    by_series: {series: 33, lambda: 1.728219, weight: 15.78503, means: [0.1554145, 6.082984, -4.160876, 3.235957, 0.322572], products: [4.76433, -3.989013,
        14.55965, 0.1203313, -1.936685, 16.39341, 0.9645648, 0.04520787, 0.8939013, 4.684346, -0.4941403, -0.02845456, 0.4566254, -0.3719878, 3.356739]}
