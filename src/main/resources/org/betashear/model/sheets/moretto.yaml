id: moretto
title: Moretto (1945), beams with stirrups
source: Moretto 1945, as reviewed in the Iowa study and in H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: An empirical sum of stirrups, concrete and tension steel, from beams with far more steel than flexure needed.
inputs:
  bw: {unit: in}
  d: {unit: in}
  rho_l: {}
  fc: {unit: psi}
  rho_w: {default: 0}
  fyw: {unit: psi, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  K: {of_beam: true, default: sin(alpha_w*pi/180) + cos(alpha_w*pi/180), limits: [0, null], about: effect of the stirrups' angle}
  j: {default: 0.875, limits: [0, 1], about: lever arm over d}
  a_d: {optional: true, range: [2.5, null], about: "shear span over d, only to check the range"}
steps:
  v_s: {formula: "if(rho_w > 0, K*rho_w*fyw, 0)", unit: psi, clause: "Taylor, chapter 2", about: stirrups' share}
  v: {formula: v_s + 0.10*fc + 5000*rho_l, unit: psi, clause: "Taylor, chapter 2", about: shear strength on bw j d}
  V: {formula: v*bw*j*d, unit: lbf, about: shear resistance}
warnings:
  - {when: rho_w == 0, say: "it was made for beams with stirrups, and greatly overrates those without."}
governs:
  - {when: rho_w > 0, say: concrete and stirrups}
  - {say: concrete}
caveats:
  - {kind: assumed, say: "The review gives no lever arm, so j is 7/8 unless given."}
  - {kind: unchecked, say: "The formula is taken from a review, which gives neither its tests nor a range of validity. The range of a/d only keeps it to slender beams."}
scatter: The review says nothing of its scatter.
size: {effect: false, say: It has no size effect.}
uncertainty:
  tests: sarkhosh-2014
  mean: 0.3718
  cov: 0.2763
  median: 0.3555
  slope: -0.3632
  sigma_ln: 0.2826
  say: These beams have no stirrups, which is not the kind that the formula was made for.
