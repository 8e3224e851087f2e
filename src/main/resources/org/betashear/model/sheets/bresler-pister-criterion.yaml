id: bresler-pister-criterion
title: Bresler and Pister (1956), plain concrete under normal and shear stress
source: B. Bresler and K. S. Pister, Strength of Concrete Under Combined Stresses, Berkeley, 1956
about: >-
  Not a beam, but the failure criterion behind the beam model: the mean shear stress at failure is a line or a
  parabola in the mean normal stress. It gives the shear strength tau_u beside a normal stress, and V on an area.
inputs:
  fc: {unit: psi, range: [2700, 6600], about: strength of the cylinders that `cylinder` names}
  sigma: {of_beam: true, unit: psi, about: "normal stress, compression positive"}
  tau: {of_beam: true, unit: psi, optional: true, about: a shear stress to check against the criterion}
  parabola: {default: 0, choices: [0, 1], about: "0 for the cautious line, 1 for the parabola through the middle of the tests"}
  cylinder: {of_beam: true, default: 6, choices: [3, 6], about: "diameter in inches of the cylinders that gave fc: 3 × 6 or 6 × 12"}
  Ae: {of_beam: true, unit: in2, default: 1000 mm2, limits: [0, null], about: "area that carries the stresses; by default V in kN is tau_u in MPa"}
steps:
  A: {formula: "if(cylinder == 6, 0.050, 0.045)", clause: Eqs. 10 and 11, about: constant term}
  B: {formula: "if(parabola, if(cylinder == 6, 1.224, 1.274), if(cylinder == 6, 0.949, 0.941))", clause: Eqs. 10 and 11, about: linear term}
  C: {formula: "if(parabola, if(cylinder == 6, -0.826, -1.160), 0)", clause: Eqs. 10 and 11, about: square term}
  sigma_over_fc: {formula: sigma/fc, about: normal stress over fc, range: [0, 1]}
  sigma_a: {formula: sigma/3, unit: psi, clause: Eq. 12, about: mean normal stress}
  tau_a_limit: {formula: "max(0, A*fc + B*sigma_a + C*sigma_a^2/fc)", unit: psi, clause: Eqs. 10 and 11, about: mean shear stress at failure}
  tau_u: {formula: "sqrt(max(0, (tau_a_limit/0.366)^2 - sigma^2)/3)", unit: psi, clause: Eq. 13, about: shear strength}
  tau_over_fc: {formula: tau_u/fc, clause: Eq. 13, about: shear strength over fc}
  tau_a: {formula: 0.366*sqrt(sigma^2 + 3*tau^2), unit: psi, clause: Eq. 12, about: mean shear stress, when: has(tau)}
  utilisation: {formula: tau_a/tau_a_limit, about: the concrete fails at 1, when: has(tau) and tau_a_limit > 0}
  V: {formula: tau_u*Ae, unit: lbf, clause: Eq. 24, about: shear force on the area}
governs:
  - {when: tau_u == 0, say: the normal stress alone breaks the concrete}
  - {when: parabola, say: the parabola}
  - {say: the line}
caveats:
  - {kind: choice, say: "The report prints the parabolas' square terms without a sign. Only a minus gives its Eq. 13."}
  - {kind: limit, say: "Tubes in pure shear fell below the line, the weakest to 0.58 of it. No tube was tested in tension."}
claims: [bresler-pister-line]
size: {effect: false, say: "Each cylinder size has its own constants, since the small cylinders were 7 to 20 % stronger."}
own_tests:
  - tests: tubes, mean shear stress against the line
    count: 65
    mean: 1.038
    cov: 0.116
    validate: bresler-pister-tubes --step tau_a_limit --map tau_a_limit_test=tau_a
  - tests: tubes, against the parabola
    count: 65
    mean: 0.983
    cov: 0.106
    validate: bresler-pister-tubes --step tau_a_limit --map tau_a_limit_test=tau_a --assume parabola=1
