id: as3600
title: AS 3600, general method, members without prestress
source: AS 3600:2018 with Amendment 2, 8.2.3 to 8.2.5
about: >-
  From the simplified modified compression field theory. The resistance falls as the strain at
  mid-depth grows with the load, so V is the shear that equals its own resistance. In design that is
  phi times the ultimate one, so the strain is that at the design shear. Normal-weight concrete.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  h: {unit: mm}
  M_V: {unit: mm, of_beam: true, optional: true, limits: [0, null], about: moment over shear at the section}
  a: {unit: mm, required_when: not has(M_V)}
  As: {unit: mm2}
  fc: {unit: MPa, range: [20, 100]}
  dg: {unit: mm, default: 16}
  Es: {unit: MPa, default: 200000}
  sigma_cp: {unit: MPa, default: 0, about: "axial stress from loads, compression positive"}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0, range: [null, 800]}
  fy: {unit: MPa, optional: true, about: "yield strength of the bars, only to warn when they yield"}
factors:
  phi: {value: 0.75, about: capacity reduction factor with the minimum stirrups}
  phi_plain: {value: 0.7, about: the same without them}
steps:
  a_over_d: {formula: a/d, clause: "12.1", about: shear span over d; below 2 it is a non-flexural member, when: has(a), range: [2, null]}
  dv: {formula: "max(0.9*d, 0.72*h)", unit: mm, clause: 8.2.1.9, about: shear depth}
  arm: {formula: "max(if(has(M_V), M_V, a - dv), dv)", unit: mm, clause: 8.2.4.2, about: M/V that counts}
  e1: {formula: (arm/dv + 1)/(2*Es*As), clause: 8.2.4.2, about: strain at mid-depth for each newton of shear}
  e0: {formula: "if(sigma_cp == 0, 0, -0.5*sigma_cp*bw*h/(2*Es*As))", clause: 8.2.4.2, about: strain from the axial force}
  share: {formula: rho_w*fyw/(0.08*sqrt(fc)), clause: 8.2.1.7, about: stirrups over their minimum, when: rho_w > 0}
  minimum: {formula: nominal(rho_w) > 0 and nominal(share) >= 1, clause: 8.2.1.7, about: 1 if the beam has its minimum stirrups}
  factor: {formula: "if(minimum, phi, phi_plain)", clause: Table 2.2.2, about: the factor that applies}
  kdg: {formula: "if(nominal(fc) > 65, 2, max(0.8, 32/(16 + dg)))", clause: 8.2.4.2, about: effect of the aggregate, when: not minimum}
  C: {formula: "factor*0.4*if(minimum, 1, 1300/(1000 + kdg*dv))*min(sqrt(fc), 8)*bw*dv", unit: N, clause: "8.2.4.1, 8.2.4.2", about: concrete's share at no strain}
  S: {formula: "if(rho_w > 0, factor*rho_w*fyw*bw*dv, 0)", unit: N, clause: 8.2.5.2, about: stirrups' share for a 45° strut}
  U: {formula: factor*0.55*0.9*fc*bw*dv, unit: N, clause: 8.2.3.3, about: "crushing limit, but for the strut's angle"}
  V_plain:
    formula: max(C/5.5, min(C, 2*C/(1 + 1500*e0 + sqrt((1 + 1500*e0)^2 + 6000*e1*C))))
    unit: N
    clause: 8.2.4.1, 8.2.4.2
    about: the V that equals C/(1 + 1500 eps_x), with eps_x from 0 to 0.003
    when: rho_w == 0
  V_stirrups:
    root: V_stirrups - min(Vc + Vs, Vmax)
    between: ["min(0.8*S, 0.42*U)", "min(1.81*S + C, 0.51*U)"]
    unit: N
    clause: 8.2.3.1
    about: the V that equals its resistance
    when: rho_w > 0
    steps:
      eps: {formula: "max(0, min(e0 + e1*V_stirrups, 0.003))", clause: 8.2.4.2, about: strain at mid-depth}
      cot_theta: {formula: tan((61 - 7000*eps)*pi/180), clause: 8.2.4.2, about: "strut angle, 29° + 7000 eps"}
      Vc: {formula: C/(1 + 1500*eps), unit: N, clause: 8.2.4.1, about: concrete's share}
      Vs: {formula: S*cot_theta, unit: N, clause: 8.2.5.2, about: stirrups' share}
      Vmax: {formula: U*cot_theta/(1 + cot_theta^2), unit: N, clause: 8.2.3.3, about: crushing limit}
  V: {formula: "if(rho_w > 0, V_stirrups, V_plain)", unit: N, clause: 8.2.3.1, about: shear resistance}
  eps_x: {formula: "max(0, min(e0 + e1*V, 0.003))", clause: 8.2.4.2, about: strain at mid-depth at failure}
  s_max: {formula: "min(0.5*h, if(h > 1200, 600, 300))", unit: mm, clause: 8.3.2.2, about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - {when: has(fy) and eps_x > fy/(2*Es), say: "the bars yield before this shear is reached, so bending governs and the strain is underrated."}
  - when: sigma_cp < 0 and -sigma_cp - 6*V*arm/(bw*h^2) > 0.6*sqrt(fc)
    say: axial tension cracks the compression face too. The code then doubles the strain (8.2.4.2), which is not done here, so V may be too high.
governs:
  - {when: rho_w > 0 and Vmax < Vc + Vs, say: crushing limit (8.2.3.3)}
  - {when: rho_w > 0, say: "concrete and stirrups (8.2.4, 8.2.5)"}
  - {say: concrete (8.2.4)}
caps:
  - {when: fc > 64, say: sqrt(fc) capped at 8 MPa}
  - {when: not minimum and nominal(fc) > 65, say: the aggregate does not count above 65 MPa}
  - {when: eps_x == 0.003, say: eps_x capped at 0.003}
  - {when: eps_x == 0, say: eps_x held at 0}
caveats:
  - {kind: choice, say: "Without M_V the section lies dv from the load. A negative strain is taken as 0. Whether fc is above 65 MPa is decided at its nominal value."}
  - {kind: choice, say: "Vs includes the stirrups even when there are too few to meet the minimum. Crushing is not checked without stirrups, where it cannot govern."}
  - {kind: unchecked, say: "From memory, the standard also takes 0.7 where crushing governs. That is not applied for you: give phi."}
  - {kind: choice, say: "The wider spacing of stirrups that is allowed under a low shear, 0.75 h or 500 mm, is not applied, since they are taken as fully used."}
  - {kind: unchecked, say: "The standard's text was not seen. The formulas were compared with the public program utilityscripts, and the spacing and the 0.9 in the crushing limit with ClearCalcs's account of Amendment 2."}
  - {kind: unchecked, say: "The ranges of validity, the warning on axial tension and the spacing of 600 mm in beams deeper than 1200 mm are from memory."}
size:
  effect: true
  say: Without minimum stirrups the strength falls as 1300/(1000 + kdg dv). With them there is no size effect.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    dg = 16 mm and h = d/0.9 are assumed where a test gives none. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are
    not fitted to, 10 lie within their 5 to 95 % band, 0 below it and 1 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.2300
    cov: 0.1447
    fingerprint: 745.47967
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.1970764, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [7.648045, -9.621755, 64.23333, 4.867548, -30.22807, 84.99516, 2.366312, -2.267441, 13.17064, 66.22364, 1.228393, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.3101
    cov: 0.2021
    fingerprint: 827.91613
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.2506724, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [4.813965, -3.741412, 28.12704, 1.783761, -3.490533, 21.84091, 2.220083, -3.420096, 5.01963, 28.96704, -0.908298, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.503825, weight: 7.330716, means: [0.197998, 5.883618, -3.631222, 3.721768, 0.09141384], products: [1.434686, -0.7343894,
        4.123838, -0.1935484, -0.9357515, 7.169791, 0.3486575, -0.6281039, 2.175678, 5.355677, -0.5795588, -0.8023259, 6.395936, 2.0382, 18.83557]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 1.1110
    cov: 0.1937
    fingerprint: 766.50998
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.08622517]
    products: [0.7897336]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0.02186149, weight: 18.47778, means: [0.0874835], products: [0.7750899]}
