id: taylor-interlock
title: Taylor (1971), aggregate interlock across a crack
source: H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: >-
  Not a beam, but the largest of its three forces. It gives the shear stress fSu that a crack in gravel concrete can carry
  as it opens and slips, and V on an area.
inputs:
  fcu: {unit: MPa, range: [30, 52]}
  opening_over_slip: {of_beam: true, default: 1, limits: [0, null], range: [0.268, 2.145], about: how far the crack opens for each mm that it slips}
  opening: {of_beam: true, unit: mm, optional: true, limits: [0, null], range: [0, 0.5], about: width of the crack}
  lightweight: {of_beam: true, default: 0, choices: [0, 1], about: 1 for a lightweight aggregate that cracks as roughly as Lytag}
  dg: {unit: mm, optional: true, range: [9, 19], about: "aggregate size, only to check the range"}
  Ae: {of_beam: true, unit: mm2, default: 1000, limits: [0, null], about: "area of the crack; by default V in kN is fSu in MPa"}
steps:
  fS1: {formula: "(0.78 + 0.009*(fcu - 32))*if(lightweight, 0.62, 1)", unit: MPa, clause: Fig. 6.18, about: strength of a crack that opens as much as it slips}
  fSu: {formula: "fS1*max(0, 1 + 0.38/0.78*(1 - max(opening_over_slip, 0.268)))", unit: MPa, clause: Fig. 6.15, about: interlock strength}
  fS:
    formula: if(opening > 0.5, 0, fSu*interp(opening, 0, 0, 0.06, 0.55, 0.15, 0.7, 0.5, 1))
    unit: MPa
    clause: Fig. 6.13
    about: stress at that opening
    when: has(opening)
  V: {formula: fSu*Ae, unit: N, about: shear force on the area}
warnings:
  - {when: lightweight, say: "the factor of 0.62 on interlock rests on three blocks of Lytag. Other lightweight aggregates crack more smoothly."}
governs:
  - {say: loss of aggregate interlock}
caveats:
  - {kind: reconstructed, warn: true, say: "The figures of this law are lost. Its corners, and 0.78 MPa at an fcu of 32 MPa, are Taylor's. Its two slopes are fitted here to his blocks, and its last width, 0.5 mm, to his Tables 7.3 and 7.4."}
  - {kind: limit, say: "It overrates concrete whose aggregate breaks: his blocks of strong limestone concrete reached about 0.7 of it."}
claims: [taylor-blocks]
size: {effect: false, say: "All his blocks were of one size."}
own_tests:
  - tests: blocks of gravel concrete
    count: 23
    mean: 1.032
    cov: 0.233
    validate: taylor-interlock --step fSu --where "stirrup == 0 and (aggregate == 'gravel' or aggregate == 'rounded gravel')"
  - tests: blocks of Lytag, against the law for gravel
    count: 3
    mean: 0.615
    cov: 0.200
    validate: taylor-interlock --step fSu --where "aggregate == 'Lytag'"
  - tests: blocks of strong limestone concrete
    count: 3
    mean: 0.691
    cov: 0.224
    validate: taylor-interlock --step fSu --where "aggregate == 'limestone' and fcu > 50 MPa"
