id: laupa
title: Laupa (1955), shear-compression moment
source: Laupa, Siess and Newmark 1955, as reviewed in the Iowa study
about: The concrete above an inclined crack crushes at a limiting moment. For rectangular beams without stirrups under point loads.
inputs:
  bw: {unit: in}
  d: {unit: in}
  a_d: {range: [1, 5]}
  rho_l: {}
  rho_c: {of_beam: true, default: 0, limits: [0, 0.2], about: compression steel over bw d}
  fc: {unit: psi, range: [null, 6000]}
  n: {of_beam: true, default: 5 + 10000/fc, limits: [1, null], about: modular ratio}
steps:
  k: {formula: sqrt((n*rho_l)^2 + 2*n*rho_l) - n*rho_l, about: depth of the elastic neutral axis over d}
  Ms: {formula: "bw*d^2*fc*(k + n*rho_c)*max(0, 0.57 - 4.5e-5*fc)", unit: lbfin, clause: Iowa study, about: moment at shear-compression failure}
  V: {formula: Ms/(a_d*d), unit: lbf, about: shear resistance}
warnings:
  - {when: fc > 6333, say: "above about 6300 psi the formula weakens with stronger concrete, and it reaches 0 at 12,700 psi."}
governs:
  - {say: shear-compression}
caveats:
  - {kind: unchecked, warn: true, say: "The constants are read from a poor scan, with the help of memory. No other statement of them was found."}
  - {kind: assumed, say: "The review defines neither k nor n. Here k is elastic and leaves out the compression steel. The default of n and the ranges are from memory."}
scatter: The review says nothing of its scatter.
size: {effect: false, say: It has no size effect.}
