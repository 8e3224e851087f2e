id: aci318-ps
title: ACI 318-19, prestressed members
source: ACI 318M-19, 22.5.6.3
about: >-
  The lesser of the shears that cause flexure-shear and web-shear cracking, plus a 45° truss. A
  rectangle of normal-weight concrete with a straight tendon at depth d, under a point load.
inputs:
  bw: {unit: mm}
  h: {unit: mm}
  d: {unit: mm, about: depth of the tendon}
  a: {unit: mm}
  fc: {unit: MPa, range: [17, null]}
  sigma_cp: {unit: MPa, about: effective prestress at the centroid}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  fyw_max: {unit: MPa, default: 420, limits: [0, null], about: "cap on fyw; raise it to keep the scatter of stronger stirrups in a simulation"}
  k_ci: {default: 0.17, limits: [0, null], about: "lower bound of Vci; 0.14 if the prestress is under 40 % of the steel's strength"}
factors:
  phi: {value: 0.75, about: strength reduction factor for shear}
steps:
  a_h: {formula: a/h, clause: 9.9.1.1, about: shear span over h; below 2 it is a deep beam, range: [2, null]}
  fyt: {formula: "min(fyw, fyw_max)", unit: MPa, clause: 20.2.2.4, about: stirrup strength that counts, when: rho_w > 0}
  share: {formula: "rho_w*fyt/max(0.062*sqrt(fc), 0.35)", clause: 9.6.3.4, about: stirrups over their minimum, when: rho_w > 0}
  minimum: {formula: nominal(rho_w) > 0 and nominal(share) >= 1, clause: 9.6.3.4, about: 1 if the beam has its minimum stirrups}
  R: {formula: "if(minimum, sqrt(fc), min(sqrt(fc), 8.3))", clause: 22.5.3, about: root of fc that counts}
  dp: {formula: "max(d, 0.8*h)", unit: mm, clause: 22.5.2.1, about: depth that counts}
  f_face: {formula: sigma_cp*(1 + 6*(d - h/2)/h), unit: MPa, clause: 22.5.6.3.1, about: prestress at the tension face}
  Mcre: {formula: bw*h^2/6*(0.5*R + f_face), unit: Nmm, clause: (22.5.6.3.1d), about: moment that cracks the section}
  Vci: {formula: "max(0.05*R*bw*dp + Mcre/a, k_ci*R*bw*dp)", unit: N, clause: 22.5.6.3.1, about: flexure-shear cracking}
  Vcw: {formula: (0.29*R + 0.3*sigma_cp)*bw*dp, unit: N, clause: 22.5.6.3.2, about: web-shear cracking}
  Vc: {formula: "min(Vci, Vcw)", unit: N, clause: 22.5.6.3, about: concrete's share}
  v_tie: {formula: rho_w*fyt*(sin(alpha_w*pi/180) + cos(alpha_w*pi/180)), unit: MPa, clause: "22.5.8.5.3, 22.5.8.5.4", about: stirrups at yield, when: rho_w > 0}
  Vs: {formula: "if(rho_w > 0, min(v_tie, 0.66*sqrt(fc))*bw*dp, 0)", unit: N, clause: 22.5.1.2, about: "stirrups' share, within the crushing limit"}
  V: {formula: phi*(Vc + Vs), unit: N, clause: 22.5.1.1, about: shear resistance}
  s_max: {formula: "min(0.75*h, 600)/if(Vs > 0.33*sqrt(fc)*bw*dp, 2, 1)", unit: mm, clause: 9.7.6.2.2, about: greatest spacing of the stirrups, when: rho_w > 0}
refusals:
  - {when: sigma_cp <= 0, say: "sigma_cp must be above 0, as this model is for prestressed members. Use aci318-19 for others."}
warnings:
  - {when: rho_w > 0 and alpha_w < 89.99, say: "the code allows inclined stirrups only in members without prestress (22.5.8.5.2). They are counted all the same."}
modes:
  - {when: Vcw < Vci, say: web-shear cracking}
  - {say: flexure-shear cracking}
caps:
  - {when: Vc == Vci and Vci > 0.05*R*bw*dp + Mcre/a, say: Vci at its lower bound}
  - {when: not minimum and sqrt(fc) > 8.3, say: sqrt(fc) capped at 8.3 MPa}
  - {when: rho_w > 0 and fyw > fyw_max, say: fyw capped at fyw_max}
  - {when: rho_w > 0 and v_tie > 0.66*sqrt(fc), say: Vs capped by web crushing (22.5.1.2)}
caveats:
  - {kind: choice, say: "Self-weight and the tendon's slope are left out, and Mmax/Vi is the shear span."}
  - {kind: assumed, say: "The default of k_ci takes the effective prestress to be at least 40 % of the strength of all the tension steel."}
  - {kind: choice, say: "The minimum stirrups of members without prestress decide whether sqrt(fc) is capped. Vs includes the stirrups even when there are too few to meet the minimum."}
  - {kind: unchecked, say: "The standard's text was not seen. The formulas were compared with two individuals' programs. The rules for inclined stirrups and the limit for deep beams agree with an unknown author's public summary of the code, and the least fc with several public programs. Some clause numbers are from memory."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups is from memory. It is halved as the code asks when the stirrups carry much, and they are taken as fully used."}
size: {effect: false}
