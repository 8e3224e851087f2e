id: schumacher
title: Schumacher (1961), prestressed rectangular and I-beams without stirrups
source: E. G. Schumacher, Ultimate Strength of Prestressed Concrete Beams in Shear, Leeds, 1961
about: >-
  The lesser of the shear-compression strength and, in an I-beam, the shear that cracks the web, which he takes
  as the end of its useful life. For simply supported beams with straight bonded tendons under point loads.
inputs:
  b: {unit: in}
  bw: {unit: in}
  d: {unit: in, range: [3.9, 10.5]}
  a_d: {range: [2.3, 5.5]}
  hf: {unit: in, required_when: nominal(bw) < 0.999*nominal(b), about: mean depth of the top flange}
  h: {unit: in, default: d + hf/2, required_when: nominal(bw) < 0.999*nominal(b), about: "overall depth, only to estimate sigma_cp"}
  fc: {unit: psi}
  As: {unit: in2, optional: true, about: area of the tendons}
  fpu: {unit: psi, optional: true}
  fpe: {unit: psi, optional: true}
  omega_p: {of_beam: true, default: As*fpu/(b*d*fc), limits: [0, null], range: [null, 0.79], about: "steel index, which follows from As and fpu"}
  p_fse: {of_beam: true, unit: psi, default: As*fpe/(b*d), limits: [0, null], range: [null, 1138], about: "prestressing force over b d, which follows from As and fpe"}
  ft: {unit: psi, estimate: 8*sqrt(fc), required_when: nominal(bw) < 0.999*nominal(b), range: [400, 700], about: "briquette strength, about 1.27 times the splitting strength"}
  sigma_cp: {unit: psi, estimate: p_fse*b*d/(bw*h + 2*(b - bw)*hf), required_when: nominal(bw) < 0.999*nominal(b), range: [300, 900], about: prestressing force over the area of concrete}
  fcu: {unit: psi, optional: true, about: "strength of 4 in cubes, for web crushing only"}
steps:
  flanged: {formula: nominal(bw) < 0.999*nominal(b), about: 1 for an I-beam}
  K: {formula: 1.5 - 0.715e-4*fc, clause: Eq. 22, about: mean stress in the compression zone over fc}
  ku: {formula: omega_p*(0.427 + 0.349e-3*p_fse), clause: Eq. 23, about: depth of that zone over d}
  k: {formula: "if(flanged, min(ku, hf/d), ku)", clause: Eq. 24, about: "the same, within the flange of an I-beam"}
  omega_p_I: {formula: omega_p, clause: Eq. 26, about: steel index of an I-beam, when: flanged, range: [0.3, null]}
  F:
    formula: max(0, (1.40 - 1.11*omega_p)*if(flanged, 2.76*omega_p - 0.19, 1))
    clause: Eqs. 25 and 26
    about: empirical correction
  Mu: {formula: "F*b*d^2*fc*max(0, K)*k*max(0, 1 - 0.42*k)", unit: lbfin, clause: Eq. 24, about: moment at shear-compression failure}
  Vsc: {formula: Mu/(a_d*d), unit: lbf, clause: Eq. 24, about: shear at that moment}
  bw_over_b: {formula: bw/b, clause: Eq. 27, about: width of the web over that of the flange, when: flanged, range: [0.27, 0.5]}
  Vc: {formula: "max(0, 7.2*ft + 10*sigma_cp)*(44/a_d + 16)*bw*d/480", unit: lbf, clause: Eq. 27, about: shear that cracks the web, when: flanged}
  Vweb:
    formula: b*bw*fcu*max(0, 0.376 - 0.044*a_d)
    unit: lbf
    clause: Eq. 30
    about: shear that crushes the cracked web; no part of V
    when: flanged and has(fcu)
  V: {formula: "if(flanged, min(Vsc, Vc), Vsc)", unit: lbf, about: shear resistance}
  V_peak: {formula: "max(Vc, Vweb)", unit: lbf, about: most that a beam whose web cracks will carry, when: flanged and has(fcu) and Vc < Vsc}
refusals:
  - {when: bw > 1.001*b, say: "the web bw is wider than the flange b. For a rectangle give only one of them."}
warnings:
  - {when: F == 0, say: "omega_p is so far outside the tests that Eqs. 25 and 26 leave no strength, so V is 0."}
  - when: flanged and Vc < Vsc and (d < 8 or d > 12 or b < 3 or b > 5)
    say: Eq. 27, which governs, holds only for d of about 10 in and b of about 4 in.
  - {when: flanged and sigma_cp > 1.6*ft, say: "sigma_cp is over 1.6 ft, beyond the tests behind Eq. 27."}
  - when: flanged and has(fcu) and Vc < Vsc and (a_d < 2.7 or a_d > 4.5 or fcu < 6000 or fcu > 8000 or b < 3.5 or b > 4.5)
    say: Vweb is outside the tests behind Eq. 30 (a/d 2.7 to 4.5, fcu 6000 to 8000 psi, b about 4 in). V does not depend on it.
modes:
  - {when: flanged and Vc < Vsc and has(fcu) and Vweb > Vc, say: web cracking with a reserve up to web crushing}
  - {when: flanged and Vc < Vsc, say: web cracking}
  - {say: shear-compression}
caps:
  - {when: flanged and Vsc <= Vc and ku > hf/d, say: compression zone capped at the flange}
caveats:
  - {kind: limit, say: "Every equation is judged on the beams that it was fitted to. Flexure needs a check of its own."}
  - {kind: limit, say: "Eq. 26 is far too low for I-beams with omega_p below 0.3. It was fitted to webs half as wide as the flange, and flanges a quarter of the depth."}
  - {kind: limit, say: "Vweb takes no account of depth, and holds only for sections like his."}
  - {kind: limit, say: "Cracking between web and flange is not checked: Eqs. 27 and 30 overrate his five such spans by about a tenth. Nor is splitting along the tendons, of which he has no data."}
  - {kind: choice, say: "Eq. 27's constant is 44, as in the list of figures: the summary's 14 does not fit the tests. Rectangles are not checked for web cracking."}
  - {kind: choice, say: "A value given for omega_p or p_fse is used as it is, and does not vary with fc or the tendons in a simulation."}
claims: [schumacher-scatter, schumacher-size]
size: {effect: false, depths: [3.9 in, 10.5 in]}
own_tests:
  - tests: his shear failures with omega_p of 0.3 or more, at first web crack or failure
    count: 33
    mean: 1.044
    cov: 0.200
    validate: schumacher-beams --where "shear_failure == 1 and omega_p >= 0.3"
  - tests: shear-compression moments of rectangles, Eq. 24
    count: 43
    mean: 1.010
    cov: 0.095
    validate: schumacher-moments --step Mu --map Mu_test=M_test --where "shape == 'rectangle'"
  - tests: shear-compression moments of I-beams, Eq. 24
    count: 12
    mean: 1.094
    cov: 0.268
    validate: schumacher-moments --step Mu --map Mu_test=M_test --where "shape == 'I'"
  - tests: web cracking, Eq. 27
    count: 51
    mean: 1.030
    cov: 0.160
    validate: schumacher-web-cracking --step Vc --map Vc_test=V_crack
  - tests: web crushing, Eq. 30
    count: 14
    mean: 1.001
    cov: 0.171
    validate: schumacher-web-crushing --step Vweb --map Vweb_test=V_final
  - tests: cracking between web and flange, against Eq. 27
    count: 5
    mean: 0.891
    cov: 0.064
    validate: schumacher-web-flange --step Vc --map Vc_test=V_crack
  - tests: failure after that cracking, against Eq. 30
    count: 5
    mean: 0.919
    cov: 0.133
    validate: schumacher-web-flange --step Vweb --map Vweb_test=V_final
