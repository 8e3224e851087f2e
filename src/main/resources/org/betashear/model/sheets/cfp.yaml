id: cfp
title: Compressive-force path (Seraj, Kotsovos and Pavlović)
source: S. M. Seraj, M. D. Kotsovos and M. N. Pavlović, Compressive-force path and behaviour of prestressed concrete beams, Materials and Structures
about: >-
  A beam fails in flexure, or where the path of its compressive force kinks and pulls across the web. It also
  gives the links and flange hoops that would let the beam reach its flexural capacity. No partial factors.
inputs:
  b: {unit: mm}
  bw: {unit: mm}
  d: {unit: mm}
  hf: {unit: mm, optional: true}
  ht: {of_beam: true, unit: mm, default: 0, limits: [0, null], about: depth of a taper from the flange to the web}
  b1: {of_beam: true, unit: mm, default: bw, limits: [0, null], about: effective width}
  a: {unit: mm, about: "shear span; under distributed load 2 d, or h_kink if prestressed"}
  a_flex: {of_beam: true, unit: mm, default: a, limits: [1, null], about: largest moment over the shear at the support}
  As: {unit: mm2, about: area of the tendons or bars}
  fcu: {unit: MPa}
  fpu: {unit: MPa, optional: true}
  fy: {unit: MPa, required_when: not has(fpu)}
  fpe: {unit: MPa, default: 0, about: "effective prestress, which only places the links"}
  sigma_cp: {unit: MPa, default: 0, about: "axial stress, which the model ignores"}
  rho_w: {default: 0, about: area of the links beside the kink over bw and their spacing}
  fyw: {unit: MPa, required_when: rho_w > 0}
steps:
  a_over_d: {formula: a/d, about: shear span over d, range: [2, null]}
  fs: {formula: "if(has(fpu), fpu, fy)", unit: MPa, about: steel stress at failure}
  T: {formula: As*fs, unit: N, clause: Appendix, about: force in the steel}
  sc: {formula: 0.67*fcu, unit: MPa, clause: Appendix, about: uniform stress in the compression zone}
  Ac: {formula: T/sc, unit: mm2, about: area of that zone}
  y_flange: {formula: "if(has(hf), min(hf, Ac/b), Ac/b)", unit: mm, about: its depth in the flange}
  A_taper: {formula: "if(has(hf) and ht > 0, min(max(0, Ac - b*hf), (b + bw)/2*ht), 0)", unit: mm2, about: its area in the taper}
  flare: {formula: "if(ht > 0, (b - bw)/ht, 0)", about: width that the taper loses with depth}
  y_taper: {formula: "if(ht > 0, 2*A_taper/(b + sqrt(b^2 - 2*flare*A_taper)), 0)", unit: mm, about: its depth in the taper}
  y_web: {formula: "if(has(hf), max(0, Ac - b*hf - A_taper)/bw, 0)", unit: mm, about: its depth in the web}
  X: {formula: y_flange + y_taper + y_web, unit: mm, clause: Appendix, about: depth of the compression zone}
  Xg:
    formula: (b*y_flange^2/2 + A_taper*y_flange + b*y_taper^2/2 - flare*y_taper^3/3 + bw*y_web*(X - y_web/2))/Ac
    unit: mm
    about: depth of its centroid
  z: {formula: d - Xg, unit: mm, clause: Appendix, about: lever arm}
  Mf: {formula: T*z, unit: Nmm, clause: Appendix, about: flexural capacity}
  Va: {formula: Mf/a_flex, unit: N, clause: Appendix, about: shear at the flexural capacity}
  Mc:
    formula: 0.875*a*d*(0.342*b1 + 0.3*Mf/d^2*sqrt(z/a))*(16.66*bw*d/T)^0.25
    unit: Nmm
    clause: Eq. A1
    about: moment at which the path fails without links
  Vc: {formula: Mc/a, unit: N, clause: Eq. A2, about: transverse tension that the concrete carries}
  Vs: {formula: "if(rho_w > 0, rho_w*fyw*bw*d, 0)", unit: N, about: force in the links within a length d}
  V: {formula: "min(Va, Vc + Vs)", unit: N, about: shear resistance}
  h_kink: {formula: z*As*fpe/Va, unit: mm, clause: Appendix, about: distance of the kink from the support, when: fpe > 0}
  Tsv: {formula: "max(0, Va - Vc)", unit: N, clause: A3 (i), about: tension that links must carry to reach Mf}
  Asv: {formula: Tsv/fyw, unit: mm2, clause: A3 (i), about: "links needed in each length d, for d on both sides of the kink", when: has(fyw) and fyw > 0}
  dz: {formula: Tsv*X/(2*T), unit: mm, clause: A3 (ii), about: rise of the path when bond fails}
  x_reduced: {formula: 2*(Xg - dz), unit: mm, clause: A3 (ii), about: depth left to the compression zone}
  sigma_conf: {formula: "max(0, (T/(b*x_reduced) - sc)/5)", unit: MPa, clause: A3 (ii), about: confinement that it then needs}
  Asf_per_100mm: {formula: sigma_conf*b*100/fyw, unit: mm2, clause: A3 (ii), about: flange hoops needed in each 100 mm, when: has(fyw) and fyw > 0}
refusals:
  - {when: z <= 0, say: "the concrete cannot balance the force in the steel. Check As, the steel's strength and fcu."}
warnings:
  - {when: X > 0.5*d, say: "the compression zone is deeper than d/2, so the steel may not reach the stress that the model assumes."}
  - {when: not has(hf) and b > 1.001*bw, say: "with no hf, the whole compression zone is taken to lie in the flange."}
  - {when: sigma_cp != 0, say: "sigma_cp is ignored: in this model neither prestress nor axial force changes the strength. Its authors warn that heavy prestress may lower it."}
modes:
  - {when: Va <= Vc + Vs, say: flexure}
  - {say: shear at the kink of the force path}
caveats:
  - {kind: limit, warn: true, say: "Its paper has only three tests, all of one prestressed section, which cannot give a model uncertainty."}
  - {kind: limit, say: "It ignores prestress. The paper's more heavily prestressed beam failed in flexure about 15 % below its counterpart, and the authors warn that prestress may cost strength."}
  - {kind: assumed, say: "The figure that defines b1 is lost, so b1 is bw unless given. The paper's example implies 100 mm for a 40 mm web under a 200 mm flange."}
  - {kind: choice, say: "The paper designs links. V turns that rule round, and gives both of its printed predictions."}
  - {kind: choice, say: "The hoops are only indicative: the paper rounds on the way, and gets twice the area."}
scatter: The paper says nothing of scatter.
claims: [cfp-size]
size: {effect: false, depths: [240 mm, 240 mm]}
own_tests:
  - tests: its three beams, at their measured strength
    count: 3
    mean: 1.117
    cov: 0.094
    validate: cfp-beams
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    Only the tests that give fy count, as rectangles, and fcu = fc/0.8 is assumed.
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 107
    provisional: true
    mean: 1.2770
    cov: 0.3470
    fingerprint: 759.26611
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0107, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.5001 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.2057743, 5.829582, -3.457111, 3.783143, 0.2521439]
    products: [7.225326, -0.1756992, 26.66215, 4.894417, -1.592283, 16.25928, -1.681451, -2.649892, 4.699549, 26.18998, 5.848969, 8.563426, 17.90166, 5.91491,
      49.21943]
    leverages: [0.00935, 0.11, 0.0811, 0.114, 0.0633, 0.111, 0.101, 0.115, 0.0774, 0.126, 0.0923, 0.129, 0.102, 0.126, 0.102, 0.129]
    by_series: {series: 27, lambda: 1.564257, weight: 13.38605, means: [0.1448945, 5.856693, -3.553974, 3.743457, 0.1754298], products: [3.041888, -0.3645271,
        5.194059, 2.019932, -0.7585947, 7.339946, -0.3657613, -0.7257482, 2.412156, 6.042839, 2.418602, -0.2287639, 7.07832, 2.055996, 19.86957]}
