id: ec2-2004-uncracked
title: Eurocode 2 (2004), prestressed members not cracked in bending
source: EN 1992-1-1:2004, 6.2.2(2)
about: >-
  The shear at which the principal tension at the centroid reaches the tensile strength. It holds
  for single spans without stirrups, only where bending has not cracked the section.
inputs:
  bw: {unit: mm}
  h: {unit: mm}
  fc: {unit: MPa, range: [12, 90]}
  sigma_cp: {unit: MPa, default: 0}
  I_S: {of_beam: true, unit: mm, default: 2*h/3, limits: [0, null], about: "second moment of area over the first moment above the centroid; the default is a rectangle's"}
  alpha_l: {of_beam: true, default: 1, limits: [0, 1], about: share of the prestress that has been transferred at the section}
  alpha_ct: {default: 1, limits: [0, 1], about: "national choice: long-term factor on fctd"}
factors:
  gamma_c: {value: 1.5, about: partial factor for concrete}
steps:
  fctm: {formula: "if(fc <= 50, 0.3*cbrt(fc^2), 2.12*ln(1 + (fc + 8)/10))", unit: MPa, clause: Table 3.1, about: mean tensile strength}
  fctd: {formula: alpha_ct*0.7*fctm/gamma_c, unit: MPa, clause: (3.16), about: tensile strength that counts}
  V: {formula: "I_S*bw*sqrt(max(0, fctd*(fctd + alpha_l*sigma_cp)))", unit: N, clause: (6.4), about: shear resistance}
warnings:
  - when: sigma_cp <= 0
    say: there is no prestress, so bending will usually crack the section first. Use ec2-2004 for a cracked member.
governs:
  - {when: V == 0, say: axial tension alone cracks the section (6.4)}
  - {say: principal tension at the centroid (6.4)}
caveats:
  - {kind: limit, say: "Whether bending cracks the section is not checked."}
  - {kind: choice, say: "The 0.7 that turns fctm into its 5 % fractile stays in the mean resistance."}
  - {kind: unchecked, say: "The standard's text was not seen. The formula was compared with the fib's structuralcodes library. The tensile strength and the range of fc agree with the account of Table 3.1 on BuildingHow."}
size: {effect: false}
