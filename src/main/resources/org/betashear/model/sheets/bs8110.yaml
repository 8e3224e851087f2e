id: bs8110
title: BS 8110, reinforced beams
source: BS 8110-1:1997 with its 2005 amendment, 3.4.5, Tables 3.7 and 3.8
about: An empirical concrete term in the cube strength, plus a 45° truss.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  rho_l: {}
  fcu: {unit: MPa, range: [25, null]}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0}
  fyw_max: {unit: MPa, default: 500, limits: [0, null], about: "cap on fyw (460 before 2005); raise it to keep the scatter of stronger stirrups in a simulation"}
  a_d: {optional: true, range: [2, null], about: "shear span over d, only to check the range"}
factors:
  gamma_m: {value: 1.25, about: partial factor for concrete in shear}
  phi_s: {value: 0.87, about: factor on the stirrups' strength (0.95 before 2005)}
steps:
  v_s: {formula: "if(rho_w > 0, phi_s*rho_w*min(fyw, fyw_max), 0)", unit: MPa, clause: Table 3.7, about: stirrups' share}
  minimum: {formula: nominal(v_s) >= 0.4, clause: Table 3.7, about: 1 if the beam has its minimum links}
  D: {formula: "max(sqrt(sqrt(400/d)), if(minimum, 1, 0.67))", clause: Table 3.8, about: depth factor}
  p: {formula: "max(0.15, min(100*rho_l, 3))", clause: Table 3.8, about: percentage of steel that counts}
  v_c: {formula: "0.79/gamma_m*cbrt(p*min(fcu, 40)/25)*D", unit: MPa, clause: Table 3.8, about: concrete's share}
  v_max: {formula: "min(0.8*sqrt(fcu), 5)", unit: MPa, clause: 3.4.5.2, about: crushing limit}
  V: {formula: "min(v_c + v_s, v_max)*bw*d", unit: N, clause: 3.4.5.3, about: shear resistance}
  s_max: {formula: 0.75*d, unit: mm, clause: 3.4.5.5, about: greatest spacing of the stirrups, when: rho_w > 0}
governs:
  - {when: v_c + v_s > v_max, say: crushing limit (3.4.5.2)}
  - {when: rho_w > 0, say: concrete and links (Table 3.7)}
  - {say: concrete (Table 3.8)}
caps:
  - {when: v_c + v_s <= v_max and fcu > 40, say: fcu capped at 40 MPa}
  - {when: v_c + v_s <= v_max and rho_l > 0.03, say: rho_l capped at 0.03}
  - {when: v_c + v_s <= v_max and rho_l < 0.0015, say: rho_l raised to 0.0015}
  - {when: v_c + v_s <= v_max and D > sqrt(sqrt(400/d)), say: depth factor at its lower bound}
  - {when: v_c + v_s <= v_max and rho_w > 0 and fyw > fyw_max, say: fyw capped at fyw_max}
caveats:
  - {kind: choice, say: "The factor on fcu also applies below 25 MPa. Loads near a support get no enhancement."}
  - {kind: choice, say: "The crushing limit is the same for the mean and the design resistance."}
  - {kind: choice, say: "The minimum links are judged after phi_s, so links that give 0.40 to 0.46 MPa meet it for the mean resistance but not for the design one."}
  - {kind: unchecked, say: "The formulas were compared with Tekla's reference page and two public programs. Both factors agree with ArcelorMittal's design sheet, and the changes of 2005 with the Concrete Society's note on them. The ranges of validity are from memory."}
  - {kind: unchecked, say: "A copy of Table 3.8 from before 2005 gives the same stresses up to d = 400 mm, but never lets the depth factor fall below 1. This model follows Tekla, and lets it fall to 0.67 without minimum links."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups is from memory."}
size:
  effect: true
  say: The concrete's share falls as the fourth root of the depth, down to 2 m without minimum links and to 400 mm with them.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    fcu = fc/0.8 is assumed. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 11 lie within their 5
    to 95 % band, 0 below it and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.1853
    cov: 0.1820
    fingerprint: 754.45425
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.1550555, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [11.30836, -5.046227, 64.23333, 4.56193, -30.22807, 84.99516, 13.26223, -2.267441, 13.17064, 66.22364, -6.21661, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.4706
    cov: 0.2794
    fingerprint: 834.74265
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.3509863, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [8.362499, -2.160776, 28.12704, 5.609647, -3.490533, 21.84091, 6.65181, -3.420096, 5.01963, 28.96704, 6.017551, 6.728559, 23, 6.616483, 55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.36755, weight: 7.594242, means: [0.2665565, 5.883798, -3.630614, 3.722137, 0.09218956], products: [1.927309, -0.6652856,
        4.189232, 1.309387, -0.949002, 7.221679, 1.172576, -0.6434559, 2.193003, 5.407421, 1.622583, -0.7987683, 6.447715, 2.054327, 18.9371]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 1.0683
    cov: 0.2115
    fingerprint: 777.51878
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.04515447]
    products: [0.8352056]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0.1472956, weight: 13.00978, means: [0.05168073], products: [0.7458604]}
