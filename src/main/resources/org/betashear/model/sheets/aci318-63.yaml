id: aci318-63
title: ACI 318-63, as Taylor states it
source: ACI 318-63, as reviewed in H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: An empirical concrete term plus a 45° truss, for simply supported beams under point loads.
inputs:
  bw: {unit: in}
  d: {unit: in}
  a_d: {range: [2, null]}
  rho_l: {}
  fc: {unit: psi}
  rho_w: {default: 0}
  fyw: {unit: psi, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
steps:
  v_c: {formula: 1.9*sqrt(fc) + 2500*rho_l/a_d, unit: psi, clause: "Taylor, chapter 2", about: concrete's share}
  v_s: {formula: "if(rho_w > 0, (sin(alpha_w*pi/180) + cos(alpha_w*pi/180))*rho_w*fyw, 0)", unit: psi, clause: "Taylor, chapter 2", about: stirrups' share}
  v: {formula: v_c + v_s, unit: psi, about: nominal shear strength}
  V: {formula: v*bw*d, unit: lbf, about: shear resistance}
  s_max: {formula: "d/if(v > 6*sqrt(fc), 4, 2)", unit: in, clause: 1706(b), about: greatest spacing of the stirrups, when: rho_w > 0}
warnings:
  - {when: v_c > 3.5*sqrt(fc) or v > 10*sqrt(fc), say: "the strength passes the code's own caps (3.5 and, with stirrups, 10 times the root of fc in psi), which are not applied."}
governs:
  - {when: rho_w > 0, say: concrete and stirrups}
  - {say: concrete}
caveats:
  - {kind: limit, say: "Taylor gives none of the code's caps or its strength reduction factor, so none is applied. V d/M is d/a."}
  - {kind: unchecked, say: "The code's text was not seen. The caps that draw a warning are from memory, though a textbook's account of ACI 318-11 has the same formula with the 3.5. The range of a/d only keeps out deep beams."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups is from memory. It is halved as the code asks when the stirrups carry much, and they are taken as fully used."}
scatter: Taylor thinks it safe for as long as practice stays within the tests behind it.
size: {effect: false, say: "It has no size effect, and Taylor notes that the tests behind the codes were mostly 200 to 400 mm deep."}
uncertainty:
  tests: sarkhosh-2014
  mean: 1.3242
  cov: 0.2161
  median: 1.2904
  slope: -0.4096
  sigma_ln: 0.1696
  say: The oldest of these tests may be among those that the formula was fitted to.
