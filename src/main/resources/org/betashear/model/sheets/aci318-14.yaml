id: aci318-14
title: ACI 318-14, members without prestress, simple method
source: ACI 318M-14, 22.5.5.1, 22.5.6.1, 22.5.7.1 and 22.5.10.5
about: A concrete term that depends on fc alone, plus a 45° truss. Normal-weight concrete.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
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
  share: {formula: "rho_w*fyt/max(0.062*sqrt(fc), 0.35)", clause: 9.6.3.3, about: stirrups over their minimum, when: rho_w > 0}
  minimum: {formula: nominal(rho_w) > 0 and nominal(share) >= 1, clause: 9.6.3.3, about: 1 if the beam has its minimum stirrups}
  R: {formula: "if(minimum, sqrt(fc), min(sqrt(fc), 8.3))", clause: 22.5.3, about: root of fc that counts}
  F: {formula: "max(0, 1 + sigma_cp/if(sigma_cp >= 0, 14, 3.5))", clause: "22.5.6.1, 22.5.7.1", about: effect of the axial stress}
  Vc: {formula: 0.17*F*R*bw*d, unit: N, clause: 22.5.5.1, about: concrete's share}
  v_tie: {formula: rho_w*fyt*(sin(alpha_w*pi/180) + cos(alpha_w*pi/180)), unit: MPa, clause: "22.5.10.5.3, 22.5.10.5.4", about: stirrups at yield, when: rho_w > 0}
  Vs: {formula: "if(rho_w > 0, min(v_tie, 0.66*sqrt(fc))*bw*d, 0)", unit: N, clause: 22.5.1.2, about: "stirrups' share, within the crushing limit"}
  V: {formula: phi*(Vc + Vs), unit: N, clause: 22.5.1.1, about: shear resistance}
  s_max: {formula: "min(d/2, 600)/if(Vs > 0.33*sqrt(fc)*bw*d, 2, 1)", unit: mm, clause: 9.7.6.2.2, about: greatest spacing of the stirrups, when: rho_w > 0}
governs:
  - {when: F == 0, say: axial tension leaves the concrete no share (22.5.7.1)}
  - {when: rho_w > 0, say: concrete and stirrups (22.5.1.1)}
  - {say: concrete (22.5.5.1)}
caps:
  - {when: not minimum and sqrt(fc) > 8.3, say: sqrt(fc) capped at 8.3 MPa}
  - {when: rho_w > 0 and fyw > fyw_max, say: fyw capped at fyw_max}
  - {when: rho_w > 0 and v_tie > 0.66*sqrt(fc), say: Vs capped by web crushing (22.5.1.2)}
caveats:
  - {kind: limit, say: "Neither depth nor longitudinal steel enters, so it overrates deep, lightly reinforced beams without stirrups."}
  - {kind: choice, say: "Vs includes the stirrups even when there are too few to meet the minimum. The minimum is the same for any angle of the stirrups."}
  - {kind: unchecked, say: "The standard's text was not seen. The formulas, the term for inclined stirrups and the least fc were compared with public programs of unknown origin. The limit for deep beams and the lifting of the cap on sqrt(fc) were checked only for the 2019 edition. Some clause numbers are from memory."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups was compared with public programs and guides, not with the code's text. It is halved as the code asks when the stirrups carry much, and they are taken as fully used."}
size: {effect: false}
uncertainty: {tests: sarkhosh-2014, mean: 1.3816, cov: 0.2418, median: 1.3387, slope: -0.4396, sigma_ln: 0.1895}
