id: truss
title: The classical truss analogy
source: Ritter's truss, as reviewed in H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: Yielding stirrups carry all the shear, and the concrete only forms the struts.
inputs:
  bw: {unit: mm}
  d: {unit: mm, optional: true}
  z: {of_beam: true, unit: mm, default: 0.875*d, limits: [0, null], about: "lever arm, 7/8 of d by default"}
  rho_w: {}
  fyw: {unit: MPa, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  alpha: {unit: deg, default: 45, limits: [1, 90], range: [21.8, 45], about: angle of the struts to the axis}
steps:
  V:
    formula: if(rho_w > 0, rho_w*fyw*bw*z*max(0, cos(alpha_w*pi/180) + sin(alpha_w*pi/180)/tan(alpha*pi/180)), 0)
    unit: N
    clause: Taylor, chapter 2
    about: shear resistance
warnings:
  - {when: rho_w == 0, say: "a truss without stirrups carries nothing, so V is 0."}
governs:
  - {say: stirrups yield}
caveats:
  - {kind: assumed, say: "The review gives no lever arm, so z is 7/8 of d unless given."}
  - {kind: limit, say: "Nothing checks the struts for crushing. The ranges of the angles are those of Eurocode 2."}
scatter: Taylor reports that it is generally on the safe side, and gives no figures.
size: {effect: false, say: It has no size effect.}
