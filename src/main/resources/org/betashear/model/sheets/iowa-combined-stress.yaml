id: iowa-combined-stress
title: The Iowa study, web cracking of pretensioned I-beams by combined stress
source: A study of the shear strength of pretensioned I-beams without end blocks, Iowa Engineering Experiment Station
about: >-
  The shear at which the principal tension first reaches ft on a grid over the web, with the stresses from the
  anchorage, the reaction and the loads. For doubly symmetric beams with straight strands under two equal loads.
  The grid's columns are 6 in apart, from 3 in off the end; lines 2, 3 and 4 are the web's top, middle and bottom.
inputs:
  h: {unit: in, range: [17, 19]}
  b: {unit: in, range: [8, 10]}
  bw: {unit: in, range: [3.5, 4.5]}
  hf: {unit: in, about: depth of a flange at its edge}
  haunch: {of_beam: true, unit: in, default: 0, limits: [0, null], about: depth of the taper from a flange to the web}
  a: {unit: in, constant: true, limits: [9, 1200]}
  overhang: {of_beam: true, unit: in, constant: true, limits: [0, 1200], range: [3, 27], about: distance from the beam's end to the reaction}
  span: {of_beam: true, unit: in, constant: true, limits: [0, null], about: distance between the reactions}
  pattern: {of_beam: true, choices: [0, 1, 2, 3, 4, 6], about: "the study's strand pattern I to IV or VI, or 0 for no anchorage stresses"}
  P: {of_beam: true, unit: lbf, limits: [0, null], about: effective prestressing force}
  e: {of_beam: true, unit: in, about: its eccentricity below mid-depth}
  fc: {unit: psi, optional: true, about: "cylinder strength, only to estimate ft"}
  ft: {unit: psi, estimate: 6.1*sqrt(fc), about: strength in direct tension}
  V_applied: {of_beam: true, unit: lbf, optional: true, limits: [0, null], about: a shear at which to find the largest principal tension}
  sigma_cp: {unit: psi, default: 0, about: "axial stress, which the model ignores"}
  rho_w: {default: 0, about: "stirrups, which the model ignores"}
steps:
  uw: {formula: h/2 - hf - haunch, unit: in, about: half the depth of the web}
  A: {formula: bw*h + (b - bw)*(2*hf + haunch), unit: in2, about: area of the gross section}
  I:
    formula: bw*h^3/12 + (b - bw)*(hf^3/6 + hf*(h - hf)^2/2 + haunch^3/18 + haunch*(uw + 2*haunch/3)^2)
    unit: in4
    about: its second moment
  Q: {formula: bw*h^2/8 + (b - bw)*(hf*(h - hf) + haunch*(uw + 2*haunch/3))/2, unit: in3, about: first moment of half of it}
  fB: {formula: P/A + P*e*h/(2*I), unit: psi, about: prestress at the bottom}
  f_top: {formula: P/A - P*e*h/(2*I), unit: psi, about: prestress at the top}
  V: {computed: "least shear at which (Sx + ft)(Sy + ft) = Ss^2 at a grid point", unit: lbf, about: shear that cracks the web}
  x: {computed: that point's column, unit: in, about: distance of the crack from the beam's end}
  line: {computed: that point's line, about: "2 is the top of the web, 3 its middle and 4 its bottom"}
  Sx: {computed: prestress + bending + local stress, unit: psi, about: "horizontal stress there, compression positive"}
  Sy: {computed: C2 fB + local stress, unit: psi, clause: Table 2, about: vertical stress there}
  Ss: {computed: C1 fB + V Q/(I bw) + local stress, unit: psi, clause: Table 1, about: shear stress there}
  tension: {computed: largest over the whole grid, unit: psi, about: principal tension under V_applied, when: has(V_applied)}
refusals:
  - {when: uw <= 0, say: "the flanges and haunches leave no web. Check h, hf and haunch."}
  - {when: span < 1.999999*a, say: "span must be at least twice a, since the two loads stand a from each support."}
  - {when: V > 1e30, say: "no grid point ever cracks, because the shear span is too short for this method."}
warnings:
  - {when: a <= 1.000001*h, say: "a is not above h, and the study found that the method does not hold for such short spans."}
  - {when: f_top < -ft, say: "the prestress alone cracks the top of the beam, which the method does not cover."}
  - {when: V == 0, say: "the prestress alone cracks the web, so V is 0."}
  - {when: pattern == 0, say: "pattern 0 leaves out the anchorage stresses, which can nearly double V for a support near the beam's end."}
  - {when: pattern == 6, say: "the method missed an early crack near the end of one beam of pattern VI."}
  - {when: rho_w > 0, say: "the stirrups are ignored: V is the shear that cracks the web, not the most that it can carry."}
  - {when: sigma_cp != 0, say: "sigma_cp is ignored: prestress enters through P and e."}
modes:
  - {when: V == 0, say: web cracked by the prestress alone}
  - {when: x < 30, say: web cracking in the anchorage zone}
  - {say: web cracking beyond the anchorage zone}
caveats:
  - {kind: unchecked, warn: true, say: "No measured cracking load survives from the study, so this model has been checked against no test result."}
  - {kind: reconstructed, say: "The grid, the flanges and the build-up of prestress are worked back from the study's tables. It only found stresses at measured loads; solving for V is added here."}
  - {kind: assumed, say: "Points over the reaction, and on line 4 within 9 in of the load, are left out. The gross section is used, and dead load is ignored."}
  - {kind: limit, say: "The anchorage stresses hold for the study's section alone. With ft as the limit V is mostly on the safe side: all but one of 30 beams cracked at a higher tension, most below the modulus of rupture, 1.49 ft."}
  - {kind: limit, say: "The build-up of prestress was measured for pattern I alone, and assumed for the others. Beam 2, which had no web steel, split at release."}
claims: [iowa-band, iowa-size]
size: {effect: false}
