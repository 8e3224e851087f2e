id: ec2-2023
title: Eurocode 2 (2023), members with and without stirrups
source: EN 1992-1-1:2023, 8.2.1 to 8.2.3
about: >-
  A closed form of the critical shear crack theory without stirrups, and a compression field with no
  concrete term with them. Giving the shear span switches on the option of (8.29).
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  rho_l: {}
  fc: {unit: MPa, range: [12, 100]}
  fy: {unit: MPa, range: [400, 700]}
  dg: {unit: mm, default: 16, range: [8, null], about: "aggregate size, the code's D_lower"}
  sigma_cp: {unit: MPa, default: 0}
  a_d: {required_when: sigma_cp != 0}
  h: {unit: mm, required_when: sigma_cp != 0}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0, range: [400, 700]}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  k_tc: {default: 1, limits: [0, 1], about: "national choice: sustained-load factor on fcd; 0.85 if loaded before 90 days"}
  fc_ref: {unit: MPa, default: 40, limits: [0, null], about: "national choice: strength above which concrete counts as brittle"}
  nu: {default: 0.5, limits: [0, 1], about: strength of cracked struts over fcd}
  cot_max: {default: 2.5, limits: [1, null], about: "cotangent of the flattest strut without axial force; 2 for stirrups of ductility class A"}
factors:
  gamma_v: {value: 1.4, about: partial factor for shear without stirrups}
  gamma_c: {value: 1.5, about: partial factor for concrete}
  gamma_s: {value: 1.15, about: partial factor for steel}
steps:
  slenderness: {formula: a_d, clause: 8.2.2, about: "shear span over d; a shorter span has a direct strut, which is not counted", when: has(a_d), range: [2, null]}
  z: {formula: 0.9*d, unit: mm, clause: 8.2.1(3), about: lever arm}
  ddg: {formula: "min(40, 16 + dg*min(1, 60/fc)^2)", unit: mm, clause: 8.2.1(4), about: roughness of the crack}
  tau_min: {formula: 11/gamma_v*sqrt(fc*gamma_s/fy*ddg/d), unit: MPa, clause: (8.20), about: least shear strength}
  a_cs: {formula: "max(a_d - 1, 1)*d", unit: mm, clause: (8.30), about: "M/V at the control section", when: has(a_d)}
  a_v: {formula: "if(has(a_d), min(d, sqrt(a_cs*d/4)), d)", unit: mm, clause: (8.29), about: length that sets the size effect}
  V0: {formula: 0.66/gamma_v*cbrt(100*rho_l*fc*ddg/a_v)*bw*z, unit: N, clause: (8.27), about: resistance without axial force}
  Nt: {formula: -sigma_cp*bw*h, unit: N, clause: (8.31), about: "axial force, tension positive", when: sigma_cp != 0}
  T: {formula: Nt*d/(3*a_cs), unit: N, clause: (8.31), about: "its term in k_vp = 1 + T/V", when: sigma_cp != 0}
  Vn:
    root: Vn^2*(Vn + T) - V0^3
    between: [0, 2*(V0 + abs(T))]
    unit: N
    clause: (8.27), (8.31)
    about: the V that equals V0 / cbrt(k_vp)
    when: sigma_cp != 0
  V_N: {formula: "if(sigma_cp == 0, V0, min(Vn, cbrt(10)*V0))", unit: N, clause: (8.31), about: "with the axial force, k_vp at least 0.1"}
  Vc: {formula: "max(V_N, tau_min*bw*z)", unit: N, clause: (8.27), about: resistance without stirrups}
  fcd: {formula: "min(1, cbrt(fc_ref/fc))*k_tc*fc/gamma_c", unit: MPa, clause: "(5.3), (5.4)", about: compressive strength, when: rho_w > 0}
  share: {formula: rho_w*fyw/(0.08*sqrt(fc)*sin(alpha_w*pi/180)), clause: (12.4), about: stirrups over their minimum, when: rho_w > 0}
  f_tie: {formula: rho_w*fyw/gamma_s*sin(alpha_w*pi/180), unit: MPa, clause: (8.59), about: stirrups' yield force across the web, when: rho_w > 0}
  cot_alpha: {formula: tan((90 - alpha_w)*pi/180), clause: (8.59), about: slope of the stirrups, when: rho_w > 0}
  r: {formula: 0.1*Nt/(f_tie*bw*z), clause: 8.2.3(4), about: axial tension against the stirrups, when: rho_w > 0 and sigma_cp < 0}
  cot_lim:
    formula: >-
      if(sigma_cp >= 0, cot_max, if(r >= (cot_max - 1)*(1 + cot_alpha), 1,
      (cot_max - cot_alpha + sqrt((cot_max + cot_alpha)^2 - 4*r))/2))
    clause: 8.2.3(4)
    about: flattest strut; under tension cot_max - 0.1 Nt/V, solved with V of the stirrups
    when: rho_w > 0
  cot_theta:
    formula: min(cot_lim, sqrt(max(tan(alpha_w*pi/360)^2, nu*fcd/f_tie - 1)))
    clause: (8.41), (8.58)
    about: strut angle at which stirrups and struts fail together, within its limits
    when: rho_w > 0
  Vs: {formula: f_tie*bw*z*(cot_theta + cot_alpha), unit: N, clause: "(8.42), (8.59)", about: stirrups yield, when: rho_w > 0}
  Vmax: {formula: nu*fcd*bw*z*(cot_theta + cot_alpha)/(1 + cot_theta^2), unit: N, clause: "(8.44), (8.60)", about: struts crush, when: rho_w > 0}
  V: {formula: "if(rho_w > 0, max(Vc, min(Vs, Vmax)), Vc)", unit: N, clause: 8.2.1, about: shear resistance}
  s_max: {formula: 0.75*d*(1 + cot_alpha), unit: mm, clause: Table 12.1, about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - when: rho_w > 0 and nominal(share) < 1
    say: the stirrups are below the minimum of (12.4), and are still counted.
governs:
  - {when: V > Vc and alpha_w < 89.99 and Vs < 0.999999*Vmax, say: inclined stirrups yield at the flattest strut angle (8.59)}
  - {when: V > Vc and alpha_w < 89.99 and Vmax < 0.999999*Vs, say: struts crush at their steepest angle (8.60)}
  - {when: V > Vc and alpha_w < 89.99, say: "inclined stirrups yield as the struts crush (8.59, 8.60)"}
  - {when: V > Vc and Vs < 0.999999*Vmax, say: stirrups yield at the flattest strut angle (8.42)}
  - {when: V > Vc and Vmax < 0.999999*Vs, say: struts crush at their steepest angle (8.44)}
  - {when: V > Vc, say: "stirrups yield as the struts crush (8.42, 8.44)"}
  - {when: Vc > V_N, say: least shear strength (8.20)}
  - {say: concrete (8.27)}
caps:
  - {when: rho_w > 0 and V == Vc, say: "the truss carries less, so the stirrups add nothing"}
  - {when: V > Vc and sigma_cp < 0 and cot_theta == cot_lim, say: flattest strut steepened by axial tension}
  - {when: V == V_N and has(a_d) and a_d < 2, say: a_cs held at d}
  - {when: V == Vc and ddg == 40, say: ddg capped at 40 mm}
  - {when: V == V_N and sigma_cp > 0 and Vn > V_N, say: k_vp held at 0.1}
caveats:
  - {kind: choice, say: "The control section lies d from the load, so M/V = a - d. The axial force stays fixed as V grows."}
  - {kind: choice, say: "With stirrups V is not less than the resistance without them."}
  - {kind: choice, say: "By default the load comes after 90 days (k_tc) and the stirrups are of ductility class B or C (cot_max). The warning on too few stirrups allows those classes no reduction."}
  - {kind: choice, say: "Not used: the alternative (8.32) for compression, a flatter strut under compression, the strain-based nu of (8.45), and the direct strut of short spans."}
  - {kind: unchecked, say: "The standard's text was not seen. The formulas were compared with Blueprints and with a module proposed for the fib's structuralcodes library, which also confirms those for inclined stirrups and their range of angles."}
  - {kind: unchecked, say: "The control section, the numbers of paragraphs and the ranges of a/d, fc, fy, fyw and dg are from memory. TNO's calibration of a draft takes M/V = a, which gives a typical beam 7 % less."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups is from memory."}
size:
  effect: true
  say: Without stirrups the strength falls as the cube root of the depth. The compression field has no size effect.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    dg = 16 mm is assumed where a test gives none, and the shear span is given. Without it V is lower, so these figures then err on the safe side. Of
    11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 11 lie within their 5 to 95 % band, 0 below it and
    0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    say: 'Assumed where not given: fy = 500 MPa.'
    count: 393
    mean: 1.1112
    cov: 0.1274
    fingerprint: 763.65352
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.09746125, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [6.307765, 0.9893238, 64.23333, -3.288109, -30.22807, 84.99516, -2.483911, -2.267441, 13.17064, 66.22364, -2.802869, -8.482255, 12.62621,
      -3.181243, 21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3, fy = 500 MPa.'
    count: 125
    provisional: true
    mean: 1.4073
    cov: 0.2898
    fingerprint: 855.99778
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.3016469, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [10.01764, -4.029035, 28.12704, -2.258528, -3.490533, 21.84091, 2.231057, -3.420096, 5.01963, 28.96704, -14.16192, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.376082, weight: 7.577184, means: [0.2700116, 5.883786, -3.630653, 3.722113, 0.0921395], products: [3.684783, -0.3685571,
        4.184999, -1.237859, -0.9481455, 7.218325, -0.03561224, -0.6424634, 2.191883, 5.40407, -6.150858, -0.7990012, 6.444366, 2.053284, 18.93053]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3, fy = 500 MPa.'
    count: 20
    provisional: true
    mean: 1.3747
    cov: 0.2338
    fingerprint: 768.86838
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.2897994]
    products: [1.193468]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0, weight: 20, means: [0.2897994], products: [1.193468]}
