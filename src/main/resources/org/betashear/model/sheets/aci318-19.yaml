id: aci318-19
title: ACI 318-19, members without prestress
source: ACI 318M-19, 22.5
about: >-
  A concrete term, which has a size factor where the minimum stirrups are missing, plus a 45° truss.
  Normal-weight concrete.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  rho_l: {}
  fc: {unit: MPa, range: [17, null]}
  sigma_cp: {unit: MPa, default: 0, about: "axial stress from loads, compression positive"}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  fyw_max: {unit: MPa, default: 420, limits: [0, null], about: "cap on fyw; raise it to keep the scatter of stronger stirrups in a simulation"}
  a: {unit: mm, optional: true, about: "shear span, only to check the range"}
  h: {unit: mm, default: d/0.9, about: "overall depth, only to check the range"}
factors:
  phi: {value: 0.75, about: strength reduction factor for shear}
steps:
  a_h: {formula: a/h, clause: 9.9.1.1, about: shear span over h; below 2 it is a deep beam, when: has(a), range: [2, null]}
  fyt: {formula: "min(fyw, fyw_max)", unit: MPa, clause: 20.2.2.4, about: stirrup strength that counts, when: rho_w > 0}
  share: {formula: "rho_w*fyt/max(0.062*sqrt(fc), 0.35)", clause: 9.6.3.4, about: stirrups over their minimum, when: rho_w > 0}
  minimum: {formula: nominal(rho_w) > 0 and nominal(share) >= 1, clause: 9.6.3.4, about: 1 if the beam has its minimum stirrups}
  R: {formula: "if(minimum, sqrt(fc), min(sqrt(fc), 8.3))", clause: 22.5.3, about: root of fc that counts}
  lambda_s: {formula: "min(1, sqrt(2/(1 + 0.004*d)))", clause: 22.5.5.1.3, about: size factor, when: not minimum}
  K: {formula: "if(minimum, max(0.17, 0.66*cbrt(rho_l)), 0.66*lambda_s*cbrt(rho_l))", clause: Table 22.5.5.1, about: coefficient of the concrete term}
  v: {formula: "K*R + min(sigma_cp/6, 0.05*fc)", unit: MPa, clause: "Table 22.5.5.1, 22.5.5.1.2", about: with the axial stress}
  Vc: {formula: "max(0, min(v, 0.42*R))*bw*d", unit: N, clause: 22.5.5.1.1, about: concrete's share}
  v_tie: {formula: rho_w*fyt*(sin(alpha_w*pi/180) + cos(alpha_w*pi/180)), unit: MPa, clause: "22.5.8.5.3, 22.5.8.5.4", about: stirrups at yield, when: rho_w > 0}
  Vs: {formula: "if(rho_w > 0, min(v_tie, 0.66*sqrt(fc))*bw*d, 0)", unit: N, clause: 22.5.1.2, about: "stirrups' share, within the crushing limit"}
  V: {formula: phi*(Vc + Vs), unit: N, clause: 22.5.1.1, about: shear resistance}
  s_max: {formula: "min(d/2, 600)/if(Vs > 0.33*sqrt(fc)*bw*d, 2, 1)", unit: mm, clause: 9.7.6.2.2, about: greatest spacing of the stirrups, when: rho_w > 0}
governs:
  - {when: v <= 0, say: axial tension leaves the concrete no share (Table 22.5.5.1)}
  - {when: v > 0.42*R, say: upper limit of the concrete's share (22.5.5.1.1)}
  - {when: not minimum, say: "less than the minimum stirrups, Table 22.5.5.1(c)"}
  - {when: K > 0.17, say: "minimum stirrups, Table 22.5.5.1(b)"}
  - {say: "minimum stirrups, Table 22.5.5.1(a)"}
caps:
  - {when: sigma_cp/6 > 0.05*fc, say: axial term capped at 0.05 fc}
  - {when: not minimum and sqrt(fc) > 8.3, say: sqrt(fc) capped at 8.3 MPa}
  - {when: rho_w > 0 and fyw > fyw_max, say: fyw capped at fyw_max}
  - {when: rho_w > 0 and v_tie > 0.66*sqrt(fc), say: Vs capped by web crushing (22.5.1.2)}
caveats:
  - {kind: choice, say: "With minimum stirrups the larger of equations (a) and (b) is taken, as the code allows either."}
  - {kind: choice, say: "Vs includes the stirrups even when there are too few to meet the minimum. The minimum is the same for any angle of the stirrups."}
  - {kind: unchecked, say: "The standard's text was not seen. The formulas were compared with the mento library and one other program. The term for inclined stirrups, the clause numbers and the limit for deep beams agree with an unknown author's public summary of the code, and the least fc with several public programs."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups was compared with public programs and guides, not with the code's text. It is halved as the code asks when the stirrups carry much, and they are taken as fully used."}
size:
  effect: true
  say: Without minimum stirrups the strength of deep beams falls as the square root of the depth. With them there is no size effect.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 9 lie within their 5 to 95 % band, 0 below it
    and 2 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.4215
    cov: 0.1653
    fingerprint: 744.37175
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.3379656, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [10.89641, -1.960039, 64.23333, -5.870551, -30.22807, 84.99516, -11.24629, -2.267441, 13.17064, 66.22364, -5.995523, -8.482255, 12.62621,
      -3.181243, 21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.4600
    cov: 0.2608
    fingerprint: 840.27695
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.3488957, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [7.043165, -3.233792, 28.12704, 2.382125, -3.490533, 21.84091, -0.05942926, -3.420096, 5.01963, 28.96704, -0.02006888, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 5.321172, weight: 5.01535, means: [0.2981998, 5.881956, -3.636731, 3.718479, 0.08438513], products: [1.380349, -0.6482156,
        3.548578, -0.01784122, -0.817672, 6.708173, -0.2546612, -0.491583, 2.021423, 4.903837, -0.2896512, -0.8299669, 5.938553, 1.894853, 17.94194]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 1.3316
    cov: 0.1975
    fingerprint: 771.63172
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.2680038]
    products: [0.7371826]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0, weight: 20, means: [0.2680038], products: [0.7371826]}
