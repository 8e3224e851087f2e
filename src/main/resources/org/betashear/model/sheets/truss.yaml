id: truss
title: The classical truss analogy
source: Ritter's truss, as reviewed in H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: Yielding stirrups carry all the shear, and the concrete only forms the struts.
inputs:
  bw: {unit: mm}
  d: {unit: mm, optional: true}
  z: {of_beam: true, unit: mm, default: 0.875*d, limits: [0, null], about: "lever arm, 7/8 of d by default"}
  rho_w: {}
  fyw: {unit: MPa, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  alpha: {unit: deg, default: 45, limits: [1, 90], range: [21.8, 45], about: angle of the struts to the axis}
steps:
  V:
    formula: if(rho_w > 0, rho_w*fyw*bw*z*max(0, cos(alpha_w*pi/180) + sin(alpha_w*pi/180)/tan(alpha*pi/180)), 0)
    unit: N
    clause: Taylor, chapter 2
    about: shear resistance
warnings:
  - {when: rho_w == 0, say: "a truss without stirrups carries nothing, so V is 0."}
governs:
  - {say: stirrups yield}
caveats:
  - {kind: assumed, say: "The review gives no lever arm, so z is 7/8 of d unless given."}
  - {kind: limit, say: "Nothing checks the struts for crushing. The ranges of the angles are those of Eurocode 2."}
scatter: Taylor reports that it is generally on the safe side, and gives no figures.
size: {effect: false, say: It has no size effect.}
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 3.6511
    cov: 0.3752
    fingerprint: 805.21086
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [1.229236, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [16.53698, -7.748248, 28.12704, -3.802821, -3.490533, 21.84091, 3.548279, -3.420096, 5.01963, 28.96704, -22.05277, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.759492, weight: 6.882915, means: [1.188326, 5.883308, -3.632265, 3.721137, 0.09008439], products: [5.71243, -0.5719009,
        4.012676, -1.35988, -0.9131463, 7.081316, 0.4271043, -0.6019281, 2.146129, 5.267892, -8.389473, -0.8081774, 6.307816, 2.010708, 18.66296]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 4.2595
    cov: 0.2631
    fingerprint: 685.36555
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [1.413678]
    products: [1.49909]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0.3696561, weight: 8.655642, means: [1.39256], products: [1.157735]}
