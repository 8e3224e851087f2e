id: zsutty
title: Zsutty's regression formula
source: Zsutty 1968, ACI Journal 65(11), with his extensions of 1971
about: A regression on slender beams without stirrups, extended to short spans and by a 45° truss.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  a_d: {range: [2.5, null]}
  rho_l: {}
  fc: {unit: MPa}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0}
  K: {default: 2.17, limits: [0, null], about: "coefficient: 2.17 is 60 in psi; 2.2 and 2.3 are also in use"}
steps:
  v_c: {formula: K*cbrt(fc*rho_l/a_d), unit: MPa, clause: "1968", about: strength of a slender beam}
  arch: {formula: "max(1, 2.5/a_d)", clause: "1971", about: gain of a short span}
  v_s: {formula: "if(rho_w > 0, rho_w*fyw, 0)", unit: MPa, clause: "1971", about: stirrups' share}
  V: {formula: (arch*v_c + v_s)*bw*d, unit: N, clause: "1971", about: shear resistance}
warnings:
  - {when: rho_w > 0, say: "the regression was on beams without stirrups, and their term has no crushing limit."}
governs:
  - {when: arch > 1, say: short span (1971)}
  - {say: slender beam (1968)}
caveats:
  - {kind: limit, say: "Depth does not enter, so it overrates deep beams. Nothing is capped. The gain of a short span needs the load on top and the support beneath."}
  - {kind: unchecked, say: "The papers were not seen. The slender form and the factor for short spans each agree with one public program. The 1971 abstract confirms the boundary at a/d = 2.5 and that vertical stirrups are covered, but their term is from memory."}
size: {effect: false}
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    The oldest of these tests may be among those that the formula was fitted to. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that
    these figures are not fitted to, 10 lie within their 5 to 95 % band, 1 below it and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.0971
    cov: 0.1767
    fingerprint: 768.21619
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.07636322, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [13.38023, -21.22429, 64.23333, 7.844761, -30.22807, 84.99516, -5.830242, -2.267441, 13.17064, 66.22364, 3.069264, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.2254
    cov: 0.2029
    fingerprint: 844.05885
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.1833814, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [4.951228, -3.682895, 28.12704, 2.991333, -3.490533, 21.84091, 0.9460466, -3.420096, 5.01963, 28.96704, 1.040436, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.520256, weight: 7.300181, means: [0.1288439, 5.883597, -3.631293, 3.721725, 0.09132364], products: [1.411777, -0.7883264,
        4.11626, 0.189681, -0.9342137, 7.163771, 0.1615064, -0.6263226, 2.173668, 5.349685, 0.2037379, -0.8027327, 6.389932, 2.036329, 18.82381]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 0.8637
    cov: 0.2360
    fingerprint: 786.86487
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [-0.1741265]
    products: [1.134431]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0.5082154, weight: 7.184274, means: [-0.1783615], products: [0.7918082]}
