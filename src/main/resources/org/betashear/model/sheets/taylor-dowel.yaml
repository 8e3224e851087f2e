id: taylor-dowel
title: Taylor (1971), dowel action of a layer of bars
source: H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: Not a beam, but one of its three forces. V is the dowel force that splits the concrete along the bars.
inputs:
  b_net: {of_beam: true, unit: mm, limits: [0, null], range: [58, 162], about: width of the web less that of the bars}
  bar: {of_beam: true, unit: mm, limits: [0, null], range: [16, 29], about: diameter of a bar}
  ft: {unit: MPa, range: [1.16, 4.83], about: "splitting strength, about a tenth of fc"}
  layers: {of_beam: true, default: 1, choices: [1, 2], about: layers of bars}
  slip: {of_beam: true, unit: mm, optional: true, limits: [0, null], about: displacement across the crack}
steps:
  Psp: {formula: "(4950 + b_net*ft*bar)*if(layers == 2, 1.4, 1)", unit: N, clause: Eq. 5.2, about: force that splits the dowel}
  V2: {formula: "if(slip <= 0.17, 1.55*slip^0.25, 0.5)*Psp", unit: N, clause: Eq. 5.1, about: dowel force at that slip, when: has(slip)}
  V: {formula: Psp, unit: N, about: dowel resistance}
warnings:
  - {when: layers == 2, say: "the factor of 1.4 on the dowel force rests on two tests."}
governs:
  - {say: splitting along the bars (Eq. 5.2)}
caveats:
  - {kind: limit, say: "It was fitted to the tests that it is judged on, and overrates his four full-size specimens by about a quarter."}
  - {kind: limit, say: "It holds for the layout that he tested, of two bars a layer."}
  - {kind: choice, say: "Two layers carry 40 % more, as in his chapter 5. His conclusions say 50 %."}
claims: [taylor-dowels]
size: {effect: true, say: "Most of his specimens were models at 2/7 scale. The constant of 4950 N does not scale."}
own_tests:
  - tests: the dowel tests of Table 5.4
    count: 68
    mean: 0.981
    cov: 0.193
    validate: taylor-dowels
