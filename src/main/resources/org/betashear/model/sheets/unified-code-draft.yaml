id: unified-code-draft
title: The draft British unified code, as Taylor states it
source: Table 7.2 and chapter 2 of H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: A table of shear strength against steel ratio and cube strength, plus 0.8 of a truss. It is meant as a lower bound.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  rho_l: {range: [0.005, null]}
  fcu: {unit: MPa, range: [22.5, null]}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  lightweight: {of_beam: true, default: 0, choices: [0, 1], about: 1 for a lightweight aggregate that cracks as roughly as Lytag}
steps:
  v_22:
    formula: interp(100*rho_l, 0.5, 0.40, 1, 0.50, 1.5, 0.60, 2, 0.65, 2.5, 0.70, 3, 0.75)
    unit: MPa
    clause: Table 7.2
    about: its column for 22.5 MPa
  v_30:
    formula: interp(100*rho_l, 0.5, 0.50, 1, 0.60, 1.5, 0.70, 2, 0.75, 2.5, 0.80, 3, 0.85)
    unit: MPa
    clause: Table 7.2
    about: its column for 30 MPa
  v_37:
    formula: interp(100*rho_l, 0.5, 0.60, 1, 0.70, 1.5, 0.80, 2, 0.85, 2.5, 0.90, 3, 0.95)
    unit: MPa
    clause: Table 7.2
    about: its column for 37.5 MPa
  v_45:
    formula: interp(100*rho_l, 0.5, 0.65, 1, 0.80, 1.5, 0.90, 2, 1.00, 2.5, 1.05, 3, 1.10)
    unit: MPa
    clause: Table 7.2
    about: its column for 45 MPa
  v_table: {formula: "interp(fcu, 22.5, v_22, 30, v_30, 37.5, v_37, 45, v_45)", unit: MPa, clause: Table 7.2, about: between the columns}
  v_c: {formula: "v_table*if(lightweight, 1 - 0.38*0.6, 1)", unit: MPa, clause: "Taylor, chapter 9", about: concrete's share}
  v_s: {formula: "if(rho_w > 0, 0.8*rho_w*fyw/sin(alpha_w*pi/180), 0)", unit: MPa, clause: "Taylor, chapter 2", about: stirrups' share}
  v: {formula: v_c + v_s, unit: MPa, about: nominal shear strength}
  V: {formula: v*bw*d, unit: N, about: shear resistance}
  s_max: {formula: 0.75*d, unit: mm, about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - {when: lightweight, say: "the lightweight factor is Taylor's proposal from three blocks of Lytag. For smoother cracks he keeps the draft's 0.5."}
governs:
  - {when: rho_w > 0, say: concrete and stirrups}
  - {say: concrete (Table 7.2)}
caps:
  - {when: fcu > 45, say: fcu capped at 45 MPa}
  - {when: rho_l > 0.03, say: rho_l capped at 0.03}
caveats:
  - {kind: choice, say: "The table is interpolated along straight lines, and held at its edges, which is unsafe below them."}
  - {kind: limit, say: "The material factor is taken out of the table, and the stirrups' term has no crushing limit."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups is that of the later CP 110, from memory."}
scatter: The table pools several workers' opinions of a lower bound, and Taylor puts the mean of tests at about 1.3 times it.
size: {effect: false, say: "It has no size effect, which Taylor thought acceptable up to his depth of 1 m."}
uncertainty:
  tests: sarkhosh-2014
  mean: 1.6312
  cov: 0.2194
  median: 1.5947
  slope: -0.3525
  sigma_ln: 0.1571
  say: fcu = fc/0.8 was assumed. The oldest of these tests may be among those behind the table.
