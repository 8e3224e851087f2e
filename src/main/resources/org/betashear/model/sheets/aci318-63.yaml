id: aci318-63
title: ACI 318-63, as Taylor states it
source: ACI 318-63, as reviewed in H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: An empirical concrete term plus a 45° truss, for simply supported beams under point loads.
inputs:
  bw: {unit: in}
  d: {unit: in}
  M_V: {unit: in, of_beam: true, optional: true, limits: [0, null], about: moment over shear at the section}
  a_d: {range: [2, null], required_when: not has(M_V)}
  rho_l: {}
  fc: {unit: psi}
  rho_w: {default: 0}
  fyw: {unit: psi, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
steps:
  v_c: {formula: "1.9*sqrt(fc) + 2500*rho_l/if(has(M_V), max(M_V/d, 1), a_d)", unit: psi, clause: "Taylor, chapter 2", about: concrete's share}
  v_s: {formula: "if(rho_w > 0, (sin(alpha_w*pi/180) + cos(alpha_w*pi/180))*rho_w*fyw, 0)", unit: psi, clause: "Taylor, chapter 2", about: stirrups' share}
  v: {formula: v_c + v_s, unit: psi, about: nominal shear strength}
  V: {formula: v*bw*d, unit: lbf, about: shear resistance}
  s_max: {formula: "d/if(v > 6*sqrt(fc), 4, 2)", unit: in, clause: 1706(b), about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - {when: v_c > 3.5*sqrt(fc) or v > 10*sqrt(fc), say: "the strength passes the code's own caps (3.5 and, with stirrups, 10 times the root of fc in psi), which are not applied."}
governs:
  - {when: rho_w > 0, say: concrete and stirrups}
  - {say: concrete}
caveats:
  - {kind: limit, say: "Taylor gives none of the code's caps or its strength reduction factor, so none is applied. V d/M is d/a."}
  - {kind: unchecked, say: "The code's text was not seen. The caps that draw a warning are from memory, though a textbook's account of ACI 318-11 has the same formula with the 3.5. The range of a/d only keeps out deep beams."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups is from memory. It is halved as the code asks when the stirrups carry much, and they are taken as fully used."}
scatter: Taylor thinks it safe for as long as practice stays within the tests behind it.
size: {effect: false, say: "It has no size effect, and Taylor notes that the tests behind the codes were mostly 200 to 400 mm deep."}
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    The oldest of these tests may be among those that the formula was fitted to. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that
    these figures are not fitted to, 10 lie within their 5 to 95 % band, 1 below it and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.3242
    cov: 0.2161
    fingerprint: 772.94531
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.2549283, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [22.0169, -26.3093, 64.23333, 23.61273, -30.22807, 84.99516, -10.07758, -2.267441, 13.17064, 66.22364, 1.537228, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.4341
    cov: 0.2237
    fingerprint: 845.07373
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.3365406, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [5.989499, -4.86975, 28.12704, 4.033146, -3.490533, 21.84091, 0.5553102, -3.420096, 5.01963, 28.96704, -0.2318799, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.404591, weight: 7.520743, means: [0.2752673, 5.883748, -3.630783, 3.722034, 0.0919737], products: [1.574896, -0.8607867,
        4.170995, 0.5547895, -0.9453103, 7.207221, 0.1722092, -0.6391781, 2.188176, 5.392983, -0.4892925, -0.7997691, 6.433279, 2.049833, 18.90879]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 0.9317
    cov: 0.2786
    fingerprint: 789.72355
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [-0.1084803]
    products: [1.541675]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 1.013714, weight: 4.453817, means: [-0.1152944], products: [0.8585524]}
