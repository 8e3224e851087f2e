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
uncertainty:
  tests: sarkhosh-2014
  mean: 1.1853
  cov: 0.1820
  median: 1.1677
  slope: -0.0786
  sigma_ln: 0.1671
  say: fcu = fc/0.8 is assumed.
