id: csct
title: Critical shear crack theory, members without stirrups
source: Muttoni and Fernández Ruiz 2008, ACI Structural Journal 105(2)
about: >-
  The strength falls as the critical crack opens, and the crack opens with the bending strain at 0.6 d
  from the compression face, d/2 from the load. V is where the two meet.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  M_V: {unit: mm, of_beam: true, optional: true, limits: [0, null], about: moment over shear at the section}
  a_d: {range: [2.5, null], required_when: not has(M_V)}
  rho_l: {}
  fc: {unit: MPa}
  dg: {unit: mm, default: 16}
  Es: {unit: MPa, default: 200000}
  fy: {unit: MPa, optional: true, about: "yield strength of the bars, only to warn when they yield"}
steps:
  n: {formula: rho_l*Es/(10000*cbrt(fc)), clause: cracked section, about: steel ratio times the modular ratio}
  c: {formula: d*(sqrt(n*(n + 2)) - n), unit: mm, clause: cracked section, about: depth of the compression zone}
  M_V: {formula: "if(has(M_V), M_V, max(a_d - 0.5, 0.5)*d)", unit: mm, clause: control section, about: M/V at d/2 from the load}
  e_s: {formula: M_V/(rho_l*bw*d*Es*(d - c/3)), clause: cracked section, about: strain of the bars for each newton of shear}
  e1: {formula: "e_s*max(0, 0.6*d - c)/(d - c)", clause: control depth, about: the same at 0.6 d}
  ddg: {formula: "16 + if(fc > 60, 0, dg)", unit: mm, clause: failure criterion, about: roughness of the crack}
  C: {formula: bw*d*sqrt(fc)/3, unit: N, clause: failure criterion, about: resistance with a closed crack}
  V: {formula: 2*C/(1 + sqrt(1 + 480*e1*d/ddg*C)), unit: N, clause: failure criterion, about: the V that equals C/(1 + 120 e1 V d/ddg)}
warnings:
  - {when: has(fy) and e_s*V*Es > fy, say: "the bars yield before this shear is reached, and the model takes them as elastic."}
governs:
  - {when: e1 == 0, say: failure criterion with a closed crack}
  - {say: failure criterion of the critical crack}
caps:
  - {when: fc > 60, say: dg taken as 0 above 60 MPa}
caveats:
  - {kind: unchecked, say: "The paper was not seen. Only the form of the failure criterion was compared with another program, rc-strength-envelope-uq. The strain, the control section, Ec, the rule above 60 MPa and the range are from memory."}
  - {kind: unchecked, say: "That program takes the strain of the bars, at 0.9 d from the load, and caps sqrt(fc) and dg. It gives 3 to 30 % less."}
  - {kind: limit, say: "V drops by about a fifth as fc passes 60 MPa, where the crack is taken to cut the aggregate."}
size:
  effect: true
  say: The crack's width grows with the depth, so the strength of deep beams falls as the square root of the depth.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    dg = 16 mm is assumed. Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 10 lie within their 5 to
    95 % band, 1 below it and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.0763
    cov: 0.1297
    fingerprint: 751.02962
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.06563699, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [6.054059, -1.218577, 64.23333, -1.13551, -30.22807, 84.99516, 3.852281, -2.267441, 13.17064, 66.22364, -1.50242, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
