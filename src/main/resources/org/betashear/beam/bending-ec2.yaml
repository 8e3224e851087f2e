id: bending-ec2
title: Eurocode 2, bending by the rectangular stress block
source: EN 1992-1-1:2004, 3.1.7(3) and 6.1
about: A stress block on the tension steel, with a flange, and with strain compatibility where the steel does not yield.
inputs:
  bw: {unit: mm}
  b: {unit: mm, about: width in compression}
  hf: {unit: mm, default: 0}
  d: {unit: mm}
  As: {unit: mm2}
  fc: {unit: MPa, range: [12, null]}
  fy: {unit: MPa}
  Es: {unit: MPa, default: 200000}
  sigma_cp: {unit: MPa, optional: true, about: "axial stress, only to be warned of"}
  alpha_cc: {default: 1, limits: [0, 1], about: "national choice: long-term factor on fcd"}
factors:
  gamma_c: {value: 1.5, about: partial factor for concrete}
  gamma_s: {value: 1.15, about: partial factor for steel}
steps:
  over: {formula: "clamp(nominal(fc) - 50, 0, 40)", unit: MPa, about: strength above C50}
  lambda: {formula: 0.8 - over/400, clause: "(3.19), (3.20)", about: depth of the block over that of the neutral axis}
  eps_cu: {formula: "if(over > 0, 0.0026 + 0.035*((40 - over)/100)^4, 0.0035)", clause: Table 3.1, about: ultimate strain}
  fb: {formula: (1 - over/200)*alpha_cc*fc/gamma_c, unit: MPa, clause: "(3.21), (3.22)", about: stress in the block}
  fyd: {formula: fy/gamma_s, unit: MPa, clause: 3.2.7, about: yield strength}
  wings: {formula: (b - bw)*hf, unit: mm2, about: area of the flange beside the web}
  a_yield: {formula: "max(As*fyd/(fb*b), (As*fyd/fb - wings)/bw)", unit: mm, about: depth of the block if the bars yield}
  k: {formula: As*Es*eps_cu/fb, unit: mm2, about: stiffness of the bars over the block's stress}
  # From here on each random input stands in a formula as few times as it can, so that long runs can prove samples safe.
  q: {formula: "1 + if(wings > 0, wings/k, 0)", about: 1 and the flange's area beside the web over k}
  a_elastic:
    formula: 2*lambda*d/min(1 + sqrt(1 + 4*b*lambda*d/k), q + sqrt(q^2 + 4*bw*lambda*d/k))
    unit: mm
    about: depth of the block if they stay elastic
  a: {formula: "min(a_yield, a_elastic)", unit: mm, about: depth of the block}
  t: {formula: "min(a, hf)", unit: mm, about: its depth within the flange}
  C: {formula: "min(As*fyd, fb*(bw*a_elastic + (b - bw)*min(a_elastic, hf)))", unit: N, about: force in the block}
  M: {formula: (C*(d - a/2) + fb*(b - bw)*t*(a - t)/2)/1e6, unit: kNm, clause: "6.1", about: bending resistance}
governs:
  - {when: a_elastic < a_yield, say: the concrete crushes before the bars yield}
  - {when: hf > 0 and a > hf, say: "the bars yield, and the block leaves the flange"}
  - {say: the bars yield}
refusals:
  - when: has(sigma_cp) and sigma_cp < 0
    say: axial tension lowers the bending resistance, and this sheet leaves it out. Check that section by a sheet of your own.
warnings:
  - when: has(sigma_cp) and sigma_cp > 0
    say: the axial stress is left out of the bending resistance.
  - when: nominal(a_elastic) < nominal(a_yield)
    say: the section is over-reinforced, so the concrete crushes before the bars yield, with no warning.
caveats:
  - {kind: choice, say: "Compression bars and axial force are ignored, and the whole of the flange that is given counts."}
  - {kind: choice, say: "The shape of the block and the ultimate strain follow the specified strength, not each sample's."}
  - {kind: unchecked, say: "The standard's text was not seen. The factors were compared with the Blueprints library."}
