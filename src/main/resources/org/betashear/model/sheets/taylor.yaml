id: taylor
title: Taylor (1971), compression zone, dowel action and aggregate interlock
source: H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: >-
  Three forces cross one critical crack, which opens until the dowel splits or the interlock gives way. For
  rectangular beams under point loads, without stirrups, and with gravel of 9 to 19 mm.
inputs:
  bw: {unit: mm}
  h: {unit: mm}
  d: {unit: mm, range: [230, 930]}
  rho_l: {range: [0.005, 0.03]}
  fcu: {unit: MPa, range: [22.5, 60]}
  ft: {unit: MPa, estimate: 0.08*fcu, about: splitting strength}
  n_bars: {of_beam: true, default: 2, limits: [1, null], about: bars in each layer}
  layers: {of_beam: true, default: 1, choices: [1, 2], about: layers of bars}
  bar: {of_beam: true, unit: mm, default: sqrt(4*rho_l*bw*d/(pi*n_bars*layers)), limits: [0, null], about: diameter of a bar}
  lightweight: {of_beam: true, default: 0, choices: [0, 1], about: 1 for a lightweight aggregate that cracks as roughly as Lytag}
  a_d: {optional: true, range: [3, null], about: "shear span over d, only to check the range"}
steps:
  mp: {formula: rho_l*200000/(4500*sqrt(fcu)), about: steel ratio times the modular ratio}
  dn: {formula: d*(sqrt(mp^2 + 2*mp) - mp), unit: mm, about: depth of the elastic neutral axis}
  k: {formula: 2*dn/(3*d - dn), clause: Eq. 7.7, about: share of the compression zone}
  b_net: {formula: bw - n_bars*bar, unit: mm, clause: Eq. 5.2, about: width of concrete beside the bars}
  Psp: {formula: "(4950 + b_net*ft*bar)*if(layers == 2, 1.4, 1)", unit: N, clause: Eq. 5.2, about: force that splits the dowel}
  fSu:
    formula: (0.78 + 0.009*(fcu - 32))*if(lightweight, 0.62, 1)
    unit: MPa
    clause: Chapter 6
    about: interlock strength of a crack that opens as much as it slips
  n: {formula: exp(-60*rho_l), clause: Eq. 7.9, about: compatibility factor}
  r0: {formula: 4.5*n, clause: Eq. 7.9, about: opening over slip at the level of the steel}
  yb: {formula: 2*d - h, unit: mm, about: depth below which the bars halve the opening}
  su: {formula: "0.5*(d - dn)/(r0*max(yb - dn, (h - dn)/2))", unit: mm, about: slip at which the crack is 0.5 mm wide and interlock ends}
  s_split: {formula: "min(0.17, su)", unit: mm, clause: Eq. 5.1, about: "slip at which the dowel splits, unless interlock ends first"}
  V2_split: {formula: 1.55*Psp*s_split^0.25, unit: N, clause: Eq. 5.1, about: dowel force at s_split}
  V3_split: {computed: "sum over 50 strips of bw dy fSu f(opening/slip) g(opening)", unit: N, clause: Chapter 6, about: interlock force at s_split}
  V2_u: {formula: "if(su > 0.17, 0.5*Psp, V2_split)", unit: N, clause: Eq. 5.1, about: dowel force at su}
  V3_u: {computed: the same sum, unit: N, clause: Chapter 6, about: interlock force at su}
  splits: {formula: su > 0.17 and V2_split + V3_split >= V2_u + V3_u, about: 1 if the beam is strongest as the dowel splits}
  slip: {formula: "if(splits, s_split, su)", unit: mm, about: slip at failure}
  V2: {formula: "if(splits, V2_split, V2_u)", unit: N, about: dowel action}
  V3: {formula: "if(splits, V3_split, V3_u)", unit: N, about: aggregate interlock}
  V: {formula: (V2 + V3)/(1 - k), unit: N, clause: Eq. 7.5, about: shear resistance}
  V1: {formula: k*V, unit: N, clause: Eq. 7.7, about: shear in the compression zone}
  share_compression: {formula: V1/V, about: its share of V; he measured 0.10 to 0.25}
  share_dowel: {formula: V2/V, about: its share of V; he measured 0.15 to 0.25}
  share_interlock: {formula: V3/V, about: its share of V; he measured 0.33 to 0.60}
  v: {formula: V/(bw*d), unit: MPa, about: nominal shear strength}
refusals:
  - {when: d >= h, say: "d must be less than the overall depth h."}
  - {when: dn >= yb, say: "the zone of the bars reaches the neutral axis: h is too large for d. Check both."}
  - {when: b_net <= 0, say: "the bars are together wider than the web. Check n_bars, bar and layers."}
warnings:
  - {when: lightweight, say: "the factor of 0.62 on interlock rests on three blocks of Lytag. Other lightweight aggregates crack more smoothly."}
  - {when: n_bars != 2, say: "the dowel law holds for the two bars a layer that he tested."}
  - {when: layers == 2, say: "the factor of 1.4 on the dowel force rests on two tests."}
modes:
  - {when: splits, say: dowel splitting}
  - {say: loss of aggregate interlock}
caveats:
  - {kind: reconstructed, warn: true, say: "This is a reconstruction from Taylor's laws for the three forces, fitted to his printed results. His own program is lost."}
  - {kind: assumed, say: "The figures of the interlock law are lost. Its slopes against fcu and opening/slip are fitted to his blocks; its last width, 0.5 mm, and the crack's shape, 4.5, to his Tables 7.3 and 7.4. The moduli are assumed. It still misses Table 7.3 by up to 17 %."}
  - {kind: limit, say: "His law for the crack's opening, Eq. 7.9, rests on tests with 1 % of steel alone, and he found his model too strong for light steel."}
  - {kind: limit, say: "In his model the dowel had usually split before failure. The mode of dowel splitting is this reconstruction's, and not his."}
  - {kind: limit, say: "Neither the shear span nor the aggregate size enters, and flexure needs a check of its own."}
claims: [taylor-scatter, taylor-size, taylor-narrow, taylor-aggregate, later-tests]
size:
  effect: false
  depths: [232.5 mm, 930 mm]
  say: >-
    The model's shear stress falls by about 27 % over his three sizes, but only because the dowel law's constant of 4950 N
    inflates the small beams. Beyond them it falls by less than 2 %, so it says nothing of deep beams.
own_tests:
  - tests: his shear failures without stirrups
    count: 18
    mean: 1.379
    cov: 0.091
    validate: taylor-beams --where "use == 'yes'"
  - tests: share of the compression zone, Eq. 7.7, on each gauge line of beams 8 and 9 near failure
    count: 23
    mean: 0.809
    cov: 0.245
    validate: taylor-compression-zone --step k --where "(beam == 8 and stage == 19) or (beam == 9 and stage == 14)"
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    The tests give no h, fcu, ft or bars, so h = d/0.9, fcu = fc/0.8, ft = 0.08 fcu and two bars were assumed. Of 11 slender beams without stirrups,
    1400 to 1922 mm deep, that these figures are not fitted to, 10 lie within their 5 to 95 % band, 0 below it and 1 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.2411
    cov: 0.1908
    fingerprint: 768.70643
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.1957874, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [17.11607, -7.298287, 64.23333, 6.623012, -30.22807, 84.99516, -18.09436, -2.267441, 13.17064, 66.22364, -3.899642, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
