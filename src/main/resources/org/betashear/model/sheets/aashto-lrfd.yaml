id: aashto-lrfd
title: AASHTO LRFD, general procedure, members without prestress
source: AASHTO LRFD Bridge Design Specifications (2017 and later), 5.7.3.3 and 5.7.3.4.2
about: >-
  From the simplified modified compression field theory. The resistance falls as the strain of the
  bars grows with the load, so V is the shear that equals its own resistance. In design that is phi
  times the nominal one, so the strain is that at the design shear. Normal-weight concrete.
inputs:
  bw: {unit: in}
  d: {unit: in}
  h: {unit: in}
  M_V: {unit: in, of_beam: true, optional: true, limits: [0, null], about: moment over shear at the section}
  a: {unit: in, required_when: not has(M_V)}
  As: {unit: in2}
  fc: {unit: ksi, range: [2.4, 15]}
  dg: {unit: in, default: 16 mm}
  Es: {unit: ksi, default: 29000}
  sigma_cp: {unit: ksi, default: 0, about: "axial stress from loads, compression positive"}
  rho_w: {default: 0}
  fyw: {unit: ksi, required_when: rho_w > 0, range: [null, 100]}
  fy: {unit: ksi, optional: true, about: "yield strength of the bars, only to warn when they yield"}
factors:
  phi: {value: 0.9, about: resistance factor for shear}
steps:
  a_over_d: {formula: a/d, clause: 5.7.1.2, about: shear span over d; below 2 it is a deep component, when: has(a), range: [2, null]}
  dv: {formula: "max(0.9*d, 0.72*h)", unit: in, clause: 5.7.2.8, about: shear depth}
  arm: {formula: "max(if(has(M_V), M_V, a - dv), dv)", unit: in, clause: 5.7.3.4.2, about: M/V that counts}
  e1: {formula: (arm/dv + 1)/(Es*As), clause: 5.7.3.4.2, about: strain of the bars for each kip of shear}
  e0: {formula: "if(sigma_cp == 0, 0, -0.5*sigma_cp*bw*h/(Es*As))", clause: 5.7.3.4.2, about: strain from the axial force}
  share: {formula: rho_w*fyw/(0.0316*sqrt(fc)), clause: 5.7.2.5, about: stirrups over their minimum, when: rho_w > 0}
  minimum: {formula: nominal(rho_w) > 0 and nominal(share) >= 1, clause: 5.7.2.5, about: 1 if the beam has its minimum stirrups}
  sxe: {formula: "max(12, min(1.38*dv/(dg + 0.63), 80))", unit: in, clause: 5.7.3.4.2, about: equivalent crack spacing, when: not minimum}
  C: {formula: "phi*0.0316*4.8*if(minimum, 1, 51/(39 + sxe))*sqrt(fc)*bw*dv", unit: kip, clause: "5.7.3.3, 5.7.3.4.2", about: concrete's share at no strain}
  Vmax: {formula: phi*0.25*fc*bw*dv, unit: kip, clause: 5.7.3.3, about: crushing limit}
  V_plain:
    formula: max(C/5.5, min(C, 2*C/(1 + 750*e0 + sqrt((1 + 750*e0)^2 + 3000*e1*C))))
    unit: kip
    clause: 5.7.3.3, 5.7.3.4.2
    about: the V that equals C/(1 + 750 eps_s), with eps_s from 0 to 0.006
    when: rho_w == 0
  S: {formula: phi*rho_w*fyw*bw*dv, unit: kip, clause: 5.7.3.3, about: stirrups' share for a 45° strut, when: rho_w > 0}
  V_stirrups:
    root: V_stirrups - (Vc + Vs)
    between: [0.8*S, 1.81*S + C]
    single: true
    unit: kip
    clause: 5.7.3.3
    about: the V that equals its resistance
    when: rho_w > 0
    steps:
      eps: {formula: "max(0, min(e0 + e1*V_stirrups, 0.006))", clause: 5.7.3.4.2, about: strain of the bars}
      cot_theta: {formula: tan((61 - 3500*eps)*pi/180), clause: 5.7.3.4.2, about: "strut angle, 29° + 3500 eps"}
      Vc: {formula: C/(1 + 750*eps), unit: kip, clause: 5.7.3.3, about: concrete's share}
      Vs: {formula: S*cot_theta, unit: kip, clause: 5.7.3.3, about: stirrups' share}
  V: {formula: "min(Vmax, if(rho_w > 0, V_stirrups, V_plain))", unit: kip, clause: 5.7.3.3, about: shear resistance}
  eps_s: {formula: "max(0, min(e0 + e1*V, 0.006))", clause: 5.7.3.4.2, about: strain of the bars at failure}
  s_max: {formula: "min(0.8*dv, 24)/if(V >= 0.125*phi*fc*bw*dv, 2, 1)", unit: in, clause: 5.7.2.6, about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - {when: has(fy) and eps_s > fy/Es, say: "the bars yield before this shear is reached, so bending governs and the strain is underrated."}
  - when: sigma_cp < 0 and -sigma_cp - 6*V*arm/(bw*h^2) > 0.24*sqrt(fc)
    say: axial tension cracks the compression face too. The code then doubles the strain (5.7.3.4.2), which is not done here, so V may be too high.
governs:
  - {when: V == Vmax, say: crushing limit (5.7.3.3)}
  - {when: rho_w > 0, say: concrete and stirrups (5.7.3.3)}
  - {say: concrete (5.7.3.3)}
caps:
  - {when: V < Vmax and not minimum and sxe == 12, say: sxe held at 12 in}
  - {when: V < Vmax and not minimum and sxe == 80, say: sxe capped at 80 in}
  - {when: V < Vmax and eps_s == 0.006, say: eps_s capped at 0.006}
  - {when: V < Vmax and eps_s == 0, say: eps_s held at 0}
caveats:
  - {kind: choice, say: "Without M_V the section lies dv from the load. The crack spacing is dv, and dv is never more than its least value, whatever the lever arm."}
  - {kind: choice, say: "A negative strain is taken as 0. Tendons add no stiffness and no vertical component."}
  - {kind: choice, say: "Vs includes the stirrups even when there are too few to meet the minimum. fyw is not capped, and the longitudinal steel is not checked for the shear (5.7.3.5)."}
  - {kind: unchecked, say: "The specification's text was not seen. The formulas were compared with WSDOT's WBFL and the fib's structuralcodes. dv, the least M/V, the crushing limit, phi and the spacing of stirrups were compared with WSDOT's PGSuper and XBRate."}
  - {kind: unchecked, say: "The ranges of validity, the warning on axial tension and the clause numbers of dv and of the spacing are from memory."}
size:
  effect: true
  say: Without minimum stirrups the strength falls as 51/(39 + sxe), up to a crack spacing of 80 in. With them there is no size effect.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    dg = 16 mm and h = d/0.9 are assumed where a test gives none. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are
    not fitted to, 10 lie within their 5 to 95 % band, 0 below it and 1 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.2469
    cov: 0.1518
    fingerprint: 748.82036
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.2094248, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [8.852138, -12.52626, 64.23333, 4.816626, -30.22807, 84.99516, -5.27661, -2.267441, 13.17064, 66.22364, 1.464919, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.2969
    cov: 0.1999
    fingerprint: 828.53215
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.241005, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [4.69006, -3.599974, 28.12704, 1.417699, -3.490533, 21.84091, 1.40075, -3.420096, 5.01963, 28.96704, -1.373859, 6.728559, 23, 6.616483, 55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 3.731985, weight: 6.928434, means: [0.1901427, 5.88334, -3.632158, 3.721201, 0.09022018], products: [1.377375, -0.6885635,
        4.023978, -0.3352408, -0.9154493, 7.090327, 0.1361791, -0.6045939, 2.149139, 5.276807, -0.7588765, -0.8075938, 6.316781, 2.013508, 18.68051]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 1.1088
    cov: 0.1840
    fingerprint: 768.55444
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.08634281]
    products: [0.7000996]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0, weight: 20, means: [0.08634281], products: [0.7000996]}
