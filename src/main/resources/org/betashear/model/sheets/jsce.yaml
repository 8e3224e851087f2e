id: jsce
title: JSCE, slender and short beams without axial force
source: JSCE Standard Specifications for Concrete Structures 2007, Design, 9.2.2.2
about: >-
  An empirical concrete term with a size factor, plus a 45° truss. Below a/d = 2 a formula for short
  beams takes their place, in which the stirrups only add to the arch.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  rho_l: {}
  fc: {unit: MPa, range: [null, 80]}
  a_d: {optional: true, range: [0.5, null], about: "shear span over d; without it the beam is slender"}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  fyw_max: {unit: MPa, default: 400, limits: [0, null], about: "cap on fyw; raise it to keep the scatter of stronger stirrups in a simulation"}
factors:
  gamma_c: {value: 1.3, about: material factor for concrete}
  gamma_bc: {value: 1.3, about: member factor for what the concrete carries}
  gamma_bs: {value: 1.1, about: member factor for what the stirrups carry}
steps:
  short: {formula: has(a_d) and nominal(a_d) < 2, clause: short beams, about: 1 for a short beam}
  fcd: {formula: fc/gamma_c, unit: MPa, clause: 9.2.2.2(1), about: compressive strength}
  beta_d: {formula: "min(1.5, sqrt(sqrt(1000/d)))", clause: 9.2.2.2(1), about: size factor}
  beta_p: {formula: "min(1.5, if(short, (1 + sqrt(100*rho_l))/2, cbrt(100*rho_l)))", clause: 9.2.2.2(1), about: effect of the bars}
  f_vcd: {formula: "min(0.72, 0.2*cbrt(fcd))", unit: MPa, clause: 9.2.2.2(1), about: shear strength of the concrete, when: not short}
  Vc: {formula: beta_d*beta_p*f_vcd*bw*d/gamma_bc, unit: N, clause: 9.2.2.2(1), about: concrete's share, when: not short}
  Vs:
    formula: if(rho_w > 0, rho_w*min(fyw, fyw_max)*(sin(alpha_w*pi/180) + cos(alpha_w*pi/180))*bw*d/1.15/gamma_bs, 0)
    unit: N
    clause: 9.2.2.2(1)
    about: stirrups' share, with a lever arm of d/1.15
    when: not short
  Vmax: {formula: "min(7.8, 1.25*sqrt(fcd))*bw*d/gamma_bc", unit: N, clause: 9.2.2.2(3), about: crushing limit, when: not short}
  beta_a: {formula: 5/(1 + a_d^2), clause: short beams, about: effect of the shear span, when: short}
  beta_w: {formula: "if(nominal(rho_w) < 0.002, 0, max(0, 4.2*cbrt(100*rho_w)*(a_d - 0.75)/sqrt(fcd)))", clause: short beams, about: effect of the stirrups, when: short}
  Vd: {formula: (beta_d + beta_w)*beta_p*beta_a*0.19*sqrt(fcd)*bw*d/gamma_bc, unit: N, clause: short beams, about: resistance of the arch, when: short}
  V: {formula: "if(short, Vd, min(Vc + Vs, Vmax))", unit: N, clause: 9.2.2.2, about: shear resistance}
  s_max: {formula: "min(d/2, 300)", unit: mm, clause: detailing, about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - {when: rho_w > 0 and not short and nominal(rho_w) < 0.0015, say: "the stirrups are below the minimum of 0.15 %, and are still counted."}
  - {when: short and rho_w > 0 and alpha_w < 89.99, say: "the formula for short beams takes no account of the stirrups' angle."}
governs:
  - {when: short, say: short beam}
  - {when: V == Vmax, say: crushing limit (9.2.2.2)}
  - {when: rho_w > 0, say: concrete and stirrups (9.2.2.2)}
  - {say: concrete (9.2.2.2)}
caps:
  - {when: beta_d == 1.5, say: beta_d capped at 1.5}
  - {when: beta_p == 1.5, say: beta_p capped at 1.5}
  - {when: not short and f_vcd == 0.72, say: f_vcd capped at 0.72 MPa}
  - {when: not short and rho_w > 0 and fyw > fyw_max, say: fyw capped at fyw_max}
  - {when: short and rho_w > 0 and nominal(rho_w) < 0.002, say: stirrups below 0.2 % do not count}
caveats:
  - {kind: choice, say: "Whether the beam is short is decided at its nominal a/d, so V jumps at 2. A short beam has no crushing limit, and its bearings are not checked."}
  - {kind: limit, say: "The factor for axial force needs the bending strength, and is left out."}
  - {kind: unchecked, say: "The standard's text was not seen. The formulas were compared with the public program WebDan, which seems to follow Japan's railway standard. Its sample output has the same three factors."}
  - {kind: unchecked, say: "The concrete's share and its two factors reproduce a calculation to the 2002 edition on the JSCE's forum."}
  - {kind: unchecked, say: "That the 2007 edition has these formulas, its clause numbers, the cap on fyw, the minimum and the spacing of stirrups, and the ranges of validity are from memory."}
size:
  effect: true
  say: The concrete's share falls as the fourth root of d beyond 198 mm. The truss has no size effect.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    Horizontal web bars, which a third of the short beams had, are not counted. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these
    figures are not fitted to, 11 lie within their 5 to 95 % band, 0 below it and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.3066
    cov: 0.1559
    fingerprint: 749.59331
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.2558473, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [8.942797, -5.034823, 64.23333, 1.253235, -30.22807, 84.99516, 4.970842, -2.267441, 13.17064, 66.22364, -6.01717, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.6742
    cov: 0.2542
    fingerprint: 825.98065
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.4863782, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [7.004325, -0.522856, 28.12704, 3.201127, -3.490533, 21.84091, 4.879365, -3.420096, 5.01963, 28.96704, 2.893391, 6.728559, 23, 6.616483, 55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 4.919788, weight: 5.390942, means: [0.4149089, 5.882236, -3.635818, 3.719017, 0.08555152], products: [1.293984, -0.1928448,
        3.641974, 0.2901855, -0.8370276, 6.78376, 0.6181104, -0.513925, 2.046691, 4.976778, 0.3189837, -0.8259219, 6.013041, 1.918311, 18.08708]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 1.2909
    cov: 0.2072
    fingerprint: 768.76180
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.2343268]
    products: [0.8584652]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0, weight: 20, means: [0.2343268], products: [0.8584652]}
  short:
    source: Megahed 2024, Scientific Reports 14:14590
    count: 330
    mean: 1.6068
    cov: 0.3647
    fingerprint: 841.97327
    ranges: {d: [137 mm, 1559 mm], rho_l: [0.0026, 0.1133], fc: [11.3 MPa, 98 MPa], a_d: [0.3, 2.35]}
    trends: [d, rho_l, fc, a_d]
    means: [0.4257956, 6.121567, -4.116762, 3.510946, 0.1410523]
    products: [28.34635, -3.290962, 70.67243, 16.23761, -12.07411, 97.86411, 11.35427, 5.528917, 21.79131, 79.19366, 19.38263, -10.77115, 8.400806, -5.511069,
      62.50756]
    leverages: [0.00304, 0.0245, 0.0415, 0.0433, 0.018, 0.03, 0.0458, 0.047, 0.032, 0.0348, 0.0548, 0.0548, 0.0462, 0.0463, 0.0595, 0.0596]
  short-stirrups:
    source: Megahed 2024, Scientific Reports 14:14590
    count: 457
    mean: 1.4704
    cov: 0.2016
    fingerprint: 854.87607
    ranges: {d: [140 mm, 2000 mm], rho_l: [0.0027, 0.0434], fc: [14 MPa, 120 MPa], a_d: [0.2699, 2.386], rho_w_fyw: [0.1488 MPa, 12.79 MPa]}
    trends: [d, rho_l, fc, a_d, rho_w_fyw]
    means: [0.3668507, 6.117471, -4.078218, 3.588482, 0.1286299, 0.4330483]
    products: [16.55919, 8.885909, 85.60221, 8.40024, -28.34787, 155.9354, 5.285722, -0.7214475, 38.11473, 107.9897, 11.3107, -11.94636, 29.07236, -13.56313,
      99.88528, 1.848723, -27.21057, 57.43458, 11.29092, -2.475038, 225.1479]
    leverages: [0.00219, 0.0279, 0.0239, 0.0364, 0.0156, 0.0281, 0.0242, 0.0365, 0.0229, 0.0282, 0.0309, 0.0404, 0.024, 0.0289, 0.0311, 0.041, 0.0265, 0.0301,
      0.0294, 0.0423, 0.0282, 0.0318, 0.0297, 0.0424, 0.0282, 0.0312, 0.0368, 0.0473, 0.0306, 0.0337, 0.0382, 0.0481]
