id: unified-code-draft
title: The draft British unified code, as Taylor states it
source: Table 7.2 and chapter 2 of H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: A table of shear strength against steel ratio and cube strength, plus 0.8 of a truss. It is meant as a lower bound.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  rho_l: {range: [0.005, null]}
  fcu: {unit: MPa, range: [22.5, null]}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  lightweight: {of_beam: true, default: 0, choices: [0, 1], about: 1 for a lightweight aggregate that cracks as roughly as Lytag}
steps:
  v_22:
    formula: interp(100*rho_l, 0.5, 0.40, 1, 0.50, 1.5, 0.60, 2, 0.65, 2.5, 0.70, 3, 0.75)
    unit: MPa
    clause: Table 7.2
    about: its column for 22.5 MPa
  v_30:
    formula: interp(100*rho_l, 0.5, 0.50, 1, 0.60, 1.5, 0.70, 2, 0.75, 2.5, 0.80, 3, 0.85)
    unit: MPa
    clause: Table 7.2
    about: its column for 30 MPa
  v_37:
    formula: interp(100*rho_l, 0.5, 0.60, 1, 0.70, 1.5, 0.80, 2, 0.85, 2.5, 0.90, 3, 0.95)
    unit: MPa
    clause: Table 7.2
    about: its column for 37.5 MPa
  v_45:
    formula: interp(100*rho_l, 0.5, 0.65, 1, 0.80, 1.5, 0.90, 2, 1.00, 2.5, 1.05, 3, 1.10)
    unit: MPa
    clause: Table 7.2
    about: its column for 45 MPa
  v_table: {formula: "interp(fcu, 22.5, v_22, 30, v_30, 37.5, v_37, 45, v_45)", unit: MPa, clause: Table 7.2, about: between the columns}
  v_c: {formula: "v_table*if(lightweight, 1 - 0.38*0.6, 1)", unit: MPa, clause: "Taylor, chapter 9", about: concrete's share}
  v_s: {formula: "if(rho_w > 0, 0.8*rho_w*fyw/sin(alpha_w*pi/180), 0)", unit: MPa, clause: "Taylor, chapter 2", about: stirrups' share}
  v: {formula: v_c + v_s, unit: MPa, about: nominal shear strength}
  V: {formula: v*bw*d, unit: N, about: shear resistance}
  s_max: {formula: 0.75*d, unit: mm, about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - {when: lightweight, say: "the lightweight factor is Taylor's proposal from three blocks of Lytag. For smoother cracks he keeps the draft's 0.5."}
governs:
  - {when: rho_w > 0, say: concrete and stirrups}
  - {say: concrete (Table 7.2)}
caps:
  - {when: fcu > 45, say: fcu capped at 45 MPa}
  - {when: rho_l > 0.03, say: rho_l capped at 0.03}
caveats:
  - {kind: choice, say: "The table is interpolated along straight lines, and held at its edges, which is unsafe below them."}
  - {kind: limit, say: "The material factor is taken out of the table, and the stirrups' term has no crushing limit."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups is that of the later CP 110, from memory."}
scatter: The table pools several workers' opinions of a lower bound, and Taylor puts the mean of tests at about 1.3 times it.
claims: [taylor-narrow, later-tests]
size: {effect: false}
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    fcu = fc/0.8 is assumed. The oldest of these tests may be among those that the formula was fitted to. Of 11 slender beams without stirrups, 1400
    to 1922 mm deep, that these figures are not fitted to, 11 lie within their 5 to 95 % band, 0 below it and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.6312
    cov: 0.2194
    fingerprint: 747.59099
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.4666549, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [17.63622, -22.64457, 64.23333, 14.24807, -30.22807, 84.99516, 3.894757, -2.267441, 13.17064, 66.22364, -2.960288, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.8074
    cov: 0.2323
    fingerprint: 827.30225
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.5662557, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [6.39457, -4.960364, 28.12704, 4.388262, -3.490533, 21.84091, 3.731533, -3.420096, 5.01963, 28.96704, 1.249278, 6.728559, 23, 6.616483, 55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.016534, weight: 8.37002, means: [0.4915772, 5.884315, -3.628845, 3.72322, 0.09444478], products: [1.76396, -0.8767699,
        4.381633, 0.6588772, -0.9877829, 7.373667, 0.8007179, -0.6884229, 2.243721, 5.560104, -0.1935537, -0.7878032, 6.599811, 2.101584, 19.23573]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 1.2051
    cov: 0.2602
    fingerprint: 767.52237
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.1537103]
    products: [1.34574]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0.4476002, weight: 7.759958, means: [0.1563934], products: [1.00754]}
