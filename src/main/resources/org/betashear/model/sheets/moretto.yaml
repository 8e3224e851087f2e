id: moretto
title: Moretto (1945), beams with stirrups
source: Moretto 1945, as reviewed in the Iowa study and in H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: An empirical sum of stirrups, concrete and tension steel, from beams with far more steel than flexure needed.
inputs:
  bw: {unit: in}
  d: {unit: in}
  rho_l: {}
  fc: {unit: psi}
  rho_w: {default: 0}
  fyw: {unit: psi, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  K: {of_beam: true, default: sin(alpha_w*pi/180) + cos(alpha_w*pi/180), limits: [0, null], about: effect of the stirrups' angle}
  j: {default: 0.875, limits: [0, 1], about: lever arm over d}
  a_d: {optional: true, range: [2.5, null], about: "shear span over d, only to check the range"}
steps:
  v_s: {formula: "if(rho_w > 0, K*rho_w*fyw, 0)", unit: psi, clause: "Taylor, chapter 2", about: stirrups' share}
  v: {formula: v_s + 0.10*fc + 5000*rho_l, unit: psi, clause: "Taylor, chapter 2", about: shear strength on bw j d}
  V: {formula: v*bw*j*d, unit: lbf, about: shear resistance}
warnings:
  - {when: rho_w == 0, say: "it was made for beams with stirrups, and greatly overrates those without."}
governs:
  - {when: rho_w > 0, say: concrete and stirrups}
  - {say: concrete}
caveats:
  - {kind: assumed, say: "The review gives no lever arm, so j is 7/8 unless given."}
  - {kind: unchecked, say: "The formula is taken from a review, which gives neither its tests nor a range of validity. The range of a/d only keeps it to slender beams."}
scatter: The review says nothing of its scatter.
size: {effect: false, say: It has no size effect.}
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    The formula was made for beams with stirrups. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 9
    lie within their 5 to 95 % band, 2 below it and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 0.3718
    cov: 0.2763
    fingerprint: 860.65027
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [-1.034314, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [39.69301, -23.32899, 64.23333, 12.04366, -30.22807, 84.99516, -36.89303, -2.267441, 13.17064, 66.22364, -0.3542028, -8.482255, 12.62621,
      -3.181243, 21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 0.6091
    cov: 0.3204
    fingerprint: 887.64612
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [-0.547577, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [13.20534, -0.6059865, 28.12704, 7.234634, -3.490533, 21.84091, -10.31257, -3.420096, 5.01963, 28.96704, 12.63926, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 2.813875, weight: 8.895356, means: [-0.5877367, 5.884656, -3.627665, 3.723949, 0.09594805], products: [3.482907, -0.7494619,
        4.511827, 1.221346, -1.013851, 7.475947, -1.746875, -0.7186787, 2.277825, 5.663787, 4.294257, -0.7799593, 6.702518, 2.133403, 19.43773]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 0.3114
    cov: 0.2755
    fingerprint: 864.94160
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [-1.204476]
    products: [1.562573]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0.7766951, weight: 5.416022, means: [-1.208695], products: [0.9007294]}
