id: csa-a23.3
title: CSA A23.3, general method
source: CSA A23.3, 11.3.3 to 11.3.6
about: >-
  From the simplified modified compression field theory. The resistance falls as the strain at
  mid-depth grows with the load, so V is the shear that equals its own resistance. Normal-density
  concrete.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  h: {unit: mm}
  M_V: {unit: mm, of_beam: true, optional: true, limits: [0, null], about: moment over shear at the section}
  a: {unit: mm, required_when: not has(M_V)}
  As: {unit: mm2}
  fc: {unit: MPa, range: [20, 80]}
  dg: {unit: mm, default: 16}
  Es: {unit: MPa, default: 200000}
  sigma_cp: {unit: MPa, default: 0}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0, range: [null, 500]}
  fy: {unit: MPa, optional: true, range: [null, 500], about: "yield strength of the bars, only to check the range and to warn when they yield"}
factors:
  phi_c: {value: 0.65, about: resistance factor for concrete}
  phi_s: {value: 0.85, about: resistance factor for steel}
steps:
  a_h: {formula: a/h, clause: 11.1.2, about: shear span over h; below 2 it is a deep beam, range: [2, null]}
  dv: {formula: "max(0.9*d, 0.72*h)", unit: mm, clause: "3.2", about: shear depth}
  M_V: {formula: "max(if(has(M_V), M_V, a - dv), dv)", unit: mm, clause: 11.3.6.4, about: M/V at the control section}
  e1: {formula: (M_V/dv + 1)/(2*Es*As), clause: 11.3.6.4, about: strain at mid-depth for each newton of shear}
  e0: {formula: "if(sigma_cp == 0, 0, -0.5*sigma_cp*bw*h/(2*Es*As))", clause: 11.3.6.4, about: strain from the axial force}
  share: {formula: rho_w*fyw/(0.06*sqrt(fc)), clause: 11.2.8.2, about: stirrups over their minimum, when: rho_w > 0}
  minimum: {formula: nominal(rho_w) > 0 and nominal(share) >= 1, clause: 11.2.8.2, about: 1 if the beam has its minimum stirrups}
  ag: {formula: "dg*max(0, min(1, (70 - fc)/10))", unit: mm, clause: 11.3.6.4, about: aggregate size that counts, when: not minimum}
  sze: {formula: "if(minimum, 300, dv*max(0.85, 35/(15 + ag)))", unit: mm, clause: 11.3.6.3, about: equivalent crack spacing}
  U: {formula: "phi_c*min(sqrt(fc), 8)*bw*dv", unit: N, clause: 11.3.4, about: concrete's share over beta}
  C: {formula: 0.4*1300/(1000 + sze)*U, unit: N, clause: 11.3.6.4, about: concrete's share at no strain}
  Vmax: {formula: 0.25*phi_c*fc*bw*dv, unit: N, clause: 11.3.3, about: crushing limit}
  V_plain:
    formula: max(0.05*U, C/5.5, min(C, 2*C/(1 + 1500*e0 + sqrt((1 + 1500*e0)^2 + 6000*e1*C))))
    unit: N
    clause: 11.3.4, 11.3.6.4
    about: the V that equals C/(1 + 1500 eps_x), with eps_x from 0 to 0.003 and beta at least 0.05
    when: rho_w == 0
  S: {formula: phi_s*rho_w*fyw*bw*dv, unit: N, clause: 11.3.5.1, about: stirrups' share for a 45° strut, when: rho_w > 0}
  V_stirrups:
    root: V_stirrups - (Vc + Vs)
    between: [0.8*S, "1.81*S + max(C, 0.05*U)"]
    single: true
    unit: N
    clause: 11.3.3
    about: the V that equals its resistance
    when: rho_w > 0
    steps:
      eps: {formula: "max(0, min(e0 + e1*V_stirrups, 0.003))", clause: 11.3.6.4, about: strain at mid-depth}
      cot_theta: {formula: tan((61 - 7000*eps)*pi/180), clause: 11.3.6.4, about: "strut angle, 29° + 7000 eps"}
      Vc: {formula: "max(0.05*U, C/(1 + 1500*eps))", unit: N, clause: 11.3.4, about: concrete's share}
      Vs: {formula: S*cot_theta, unit: N, clause: 11.3.5.1, about: stirrups' share}
  V: {formula: "min(Vmax, if(rho_w > 0, V_stirrups, V_plain))", unit: N, clause: 11.3.3, about: shear resistance}
  eps_x: {formula: "max(0, min(e0 + e1*V, 0.003))", clause: 11.3.6.4, about: strain at mid-depth at failure}
  s_max: {formula: "min(0.7*dv, 600)/if(V > 0.125*phi_c*fc*bw*dv, 2, 1)", unit: mm, clause: 11.3.8, about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - {when: has(fy) and eps_x > fy/(2*Es), say: "the bars yield before this shear is reached, so bending governs and the strain is underrated."}
  - when: sigma_cp < 0 and -sigma_cp - 6*V*M_V/(bw*h^2) > 0.6*sqrt(fc)
    say: axial tension cracks the compression face too. The code then asks for a larger strain (11.3.6.4) than is used here, so V may be too high.
governs:
  - {when: V == Vmax, say: crushing limit (11.3.3)}
  - {when: rho_w > 0, say: "concrete and stirrups (11.3.4, 11.3.5)"}
  - {say: concrete (11.3.4)}
caps:
  - {when: V < Vmax and fc > 64, say: sqrt(fc) capped at 8 MPa}
  - {when: V < Vmax and not minimum and fc > 60, say: dg reduced above 60 MPa}
  - {when: V < Vmax and not minimum and 35/(15 + ag) < 0.85, say: sze held at 0.85 dv}
  - {when: V < Vmax and eps_x == 0.003, say: eps_x capped at 0.003}
  - {when: V < Vmax and eps_x == 0, say: eps_x held at 0}
  - {when: V < Vmax and C/(1 + 1500*eps_x) < 0.05*U, say: beta held at 0.05}
caveats:
  - {kind: choice, say: "The control section lies dv from the load, and the crack spacing is dv."}
  - {kind: choice, say: "A negative strain is taken as 0. The code asks for a larger strain once axial tension has cracked the whole depth; here that only draws a warning."}
  - {kind: choice, say: "Vs includes the stirrups even when there are too few to meet the minimum. fyw is not capped."}
  - {kind: unchecked, say: "The formulas were compared with a public program for the 2024 edition. Those of 11.3.3 to 11.3.5 and 11.3.6.4, with the axial term, also agree with excerpts of the 2004 edition, whose formula for beta has no floor of 0.05."}
  - {kind: unchecked, say: "Both resistance factors and the control section agree with a published account of the 2004 method, in Advances in Engineering Structures, Mechanics & Construction. That account simplifies dv to 0.9 d; the bound of 0.72 h was found only in a public program."}
  - {kind: unchecked, say: "The ranges of validity, the clause numbers outside 11.3, the cracking stress behind the warning (0.6 sqrt(fc)), and that the 2014 and 2019 editions agree, are from memory."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups was compared with public programs and guides, not with the code's text. It is halved as the code asks when the stirrups carry much, and they are taken as fully used."}
size:
  effect: true
  say: Without minimum stirrups the strength falls as 1300/(1000 + sze). With them there is no size effect.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    dg = 16 mm and h = d/0.9 are assumed where a test gives none. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are
    not fitted to, 10 lie within their 5 to 95 % band, 0 below it and 1 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.2564
    cov: 0.1414
    fingerprint: 743.55541
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.2188032, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [7.274285, -8.275149, 64.23333, 4.480229, -30.22807, 84.99516, 3.089688, -2.267441, 13.17064, 66.22364, 1.023609, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.3085
    cov: 0.2027
    fingerprint: 827.99493
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.2493871, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [4.826508, -3.774869, 28.12704, 1.652213, -3.490533, 21.84091, 2.320339, -3.420096, 5.01963, 28.96704, -1.077591, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.583551, weight: 7.184908, means: [0.1963554, 5.883518, -3.631561, 3.721563, 0.09098252], products: [1.444659, -0.7309959,
        4.087648, -0.2593917, -0.9284034, 7.141025, 0.3765616, -0.6195931, 2.166072, 5.327073, -0.6460485, -0.804258, 6.367261, 2.02926, 18.77938]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 1.0766
    cov: 0.2384
    fingerprint: 767.89783
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.04509083]
    products: [1.187358]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0, weight: 20, means: [0.04509083], products: [1.187358]}
