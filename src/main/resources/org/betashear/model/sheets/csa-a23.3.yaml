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
  a: {unit: mm}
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
  M_V: {formula: "max(a - dv, dv)", unit: mm, clause: 11.3.6.4, about: M/V at the control section}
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
uncertainty:
  tests: sarkhosh-2014
  mean: 1.2564
  cov: 0.1414
  median: 1.2446
  slope: -0.1288
  sigma_ln: 0.1260
  say: dg = 16 mm and h = d/0.9 are assumed.
