id: mc2010
title: fib Model Code 2010, level II without stirrups and level III with them
source: fib Model Code for Concrete Structures 2010, 7.3.3
about: >-
  From the simplified modified compression field theory. The resistance falls as the strain at
  mid-depth grows with the load, so V is the shear that equals its own resistance.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  M_V: {unit: mm, of_beam: true, optional: true, limits: [0, null], about: moment over shear at the section}
  a_d: {range: [2, null], required_when: not has(M_V)}
  As: {unit: mm2}
  fc: {unit: MPa, range: [null, 120]}
  dg: {unit: mm, default: 16}
  Es: {unit: MPa, default: 200000}
  sigma_cp: {unit: MPa, default: 0}
  h: {unit: mm, required_when: sigma_cp != 0}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0}
  fy: {unit: MPa, optional: true, about: "yield strength of the bars, only to warn when they yield"}
factors:
  gamma_c: {value: 1.5, about: partial factor for concrete}
  gamma_s: {value: 1.15, about: partial factor for steel}
steps:
  z: {formula: 0.9*d, unit: mm, clause: 7.3.3.1, about: lever arm}
  M_V: {formula: "if(has(M_V), M_V, max(a_d - 1, 1)*d)", unit: mm, clause: 7.3.3.1, about: M/V at the control section}
  e1: {formula: (M_V/z + 1)/(2*Es*As), clause: (7.3-16), about: strain at mid-depth for each newton of shear}
  e0: {formula: "if(sigma_cp == 0, 0, -0.5*sigma_cp*bw*h/(2*Es*As))", clause: (7.3-16), about: strain from the axial force}
  B: {formula: "0.4*min(sqrt(fc), 8)*bw*z/gamma_c", unit: N, clause: (7.3-17), about: concrete's share at no strain}
  share: {formula: rho_w*fyw/(0.08*sqrt(fc)), clause: 7.3.3.3, about: stirrups over their minimum, when: rho_w > 0}
  minimum: {formula: nominal(rho_w) > 0 and nominal(share) >= 1, clause: 7.3.3.3, about: 1 if the beam has its minimum stirrups}
  k_dg: {formula: "max(0.75, 32/(16 + if(fc > 70, 0, dg)))", clause: (7.3-20), about: aggregate factor, when: not minimum}
  C: {formula: B*1300/(1000 + k_dg*z), unit: N, clause: (7.3-21), about: the same with the size effect, when: not minimum}
  V_II:
    formula: max(C/5.5, min(C, 2*C/(1 + 1500*e0 + sqrt((1 + 1500*e0)^2 + 6000*e1*C))))
    unit: N
    clause: (7.3-21)
    about: the V that equals C/(1 + 1500 eps_x), with eps_x from 0 to 0.003
    when: not minimum
  P: {formula: "min(1, cbrt(30/fc))*fc/gamma_c*bw*z", unit: N, clause: (7.3-28), about: strength of an uncracked web, when: minimum}
  S: {formula: rho_w*fyw/gamma_s*bw*z, unit: N, clause: (7.3-29), about: stirrups' share for a 45° strut, when: minimum}
  V_III:
    root: V_III - VR
    between: [0, "min(0.33*P, 2.75*S + B)"]
    single: true
    unit: N
    clause: 7.3.3.3
    about: the V that equals its resistance VR
    when: minimum
    steps:
      eps: {formula: "max(0, min(e0 + e1*V_III, 0.003))", clause: (7.3-16), about: strain at mid-depth}
      cot_min: {formula: "tan((70 - min(25, 10000*eps))*pi/180)", clause: (7.3-39), about: "flattest strut, 20° + 10000 eps"}
      k_eps: {formula: "min(0.65, 1/(1.2 + 55*(eps + (eps + 0.002)*cot_min^2)))", clause: "(7.3-40), (7.3-41)", about: reduction for cracked concrete}
      Vmax: {formula: k_eps*P*cot_min/(1 + cot_min^2), unit: N, clause: (7.3-26), about: struts crush at that angle}
      Vs: {formula: S*cot_min, unit: N, clause: (7.3-29), about: stirrups yield at that angle}
      Vc: {formula: "B/(1 + 1500*eps)*max(0, 1 - V_III/Vmax)", unit: N, clause: (7.3-43), about: concrete's share}
      cot2:
        formula: min(0.65*P/S, (sqrt(1.1881 + 220*(eps + 0.002)*P/S) - 1.09)/(110*(eps + 0.002))) - 1
        clause: (7.3-26), (7.3-29)
        about: square of the cotangent at which stirrups and struts fail together
      V45: {formula: "min(0.65, 1/(1.31 + 110*eps))*P/2", unit: N, clause: (7.3-26), about: struts crush at 45°}
      VR:
        formula: if(Vs < Vmax, Vs + Vc, min(V45, S) + S*(sqrt(max(1, cot2)) - 1))
        unit: N
        clause: (7.3-24)
        about: level III, or level II with a steeper strut where the flattest one crushes
  V: {formula: "if(minimum, V_III, V_II)", unit: N, clause: 7.3.3, about: shear resistance}
  eps_x: {formula: "max(0, min(e0 + e1*V, 0.003))", clause: (7.3-16), about: strain at mid-depth at failure}
  s_max: {formula: "min(0.75*d, 500)", unit: mm, clause: 7.13.5.2, about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - {when: rho_w > 0 and not minimum, say: "the stirrups are below the minimum, 0.08 sqrt(fc)/fyw, and are not counted."}
  - {when: has(fy) and eps_x > fy/(2*Es), say: "the bars yield before this shear is reached, so bending governs and the strain is underrated."}
governs:
  - {when: not minimum, say: "concrete, level II (7.3-21)"}
  - {when: Vs < Vmax, say: "stirrups and concrete, level III (7.3-24)"}
  - {when: cot2 <= 1, say: "struts crush at 45° (7.3-26)"}
  - {say: "stirrups yield as the struts crush, level II (7.3-26, 7.3-29)"}
caps:
  - {when: fc > 64 and (not minimum or Vs < Vmax), say: sqrt(fc) capped at 8 MPa}
  - {when: not minimum and k_dg == 0.75, say: k_dg held at 0.75}
  - {when: minimum and eps_x > 0.0025, say: flattest strut held at 45°}
  - {when: not minimum and fc > 70, say: dg taken as 0 above 70 MPa}
  - {when: eps_x == 0.003, say: eps_x capped at 0.003}
  - {when: eps_x == 0, say: eps_x held at 0}
caveats:
  - {kind: choice, say: "The control section lies d from the load, so M/V = a - d. With M/V = a a typical beam has 9 % less."}
  - {kind: choice, say: "Stirrups below the minimum are not counted. The axial force acts at mid-depth."}
  - {kind: limit, say: "Without minimum stirrups V drops suddenly as fc passes 70 MPa, where the aggregate stops counting. A simulation meets that step too."}
  - {kind: unchecked, say: "The code's text was not seen. The formulas and their numbers were compared with the fib's structuralcodes library, and the largest fc with the abstract of fib Bulletin 56."}
  - {kind: unchecked, say: "The control section and the range of a/d are from memory. So is holding the flattest strut at 45°: structuralcodes warns of a steeper strut, but does not hold it there."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups is from memory."}
size:
  effect: true
  say: Without minimum stirrups the strength falls as 1300/(1000 + k_dg z). With them there is no size effect.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    dg = 16 mm is assumed where a test gives none. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to,
    10 lie within their 5 to 95 % band, 0 below it and 1 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.2156
    cov: 0.1426
    fingerprint: 746.74983
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.1855041, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [7.554557, -9.45379, 64.23333, 4.788404, -30.22807, 84.99516, 1.836644, -2.267441, 13.17064, 66.22364, 1.43088, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.2736
    cov: 0.2105
    fingerprint: 832.34646
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.2211762, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [5.083375, -4.036671, 28.12704, 1.098565, -3.490533, 21.84091, 1.667046, -3.420096, 5.01963, 28.96704, -3.288621, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.586605, weight: 7.17944, means: [0.1713403, 5.883514, -3.631573, 3.721555, 0.09096632], products: [1.510069, -0.7082594,
        4.086291, -0.3450568, -0.9281276, 7.139946, 0.2249508, -0.6192737, 2.165711, 5.326001, -1.448512, -0.8043299, 6.366186, 2.028925, 18.77727]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 1.5457
    cov: 0.2286
    fingerprint: 746.74983
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.407172]
    products: [1.219733]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0.2025146, weight: 11.54808, means: [0.4214326], products: [1.026135]}
