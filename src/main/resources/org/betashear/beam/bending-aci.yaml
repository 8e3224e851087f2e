id: bending-aci
title: ACI 318-19, bending by the rectangular stress block
source: ACI 318M-19, 21.2.2 and 22.2
about: A stress block on the tension steel, with a flange, and with strain compatibility where the steel does not yield.
inputs:
  bw: {unit: mm}
  b: {unit: mm, about: width in compression}
  hf: {unit: mm, default: 0}
  d: {unit: mm}
  As: {unit: mm2}
  fc: {unit: MPa, range: [17, null]}
  fy: {unit: MPa}
  Es: {unit: MPa, default: 200000}
  sigma_cp: {unit: MPa, optional: true, about: "axial stress, only to be warned of"}
factors:
  phi_tension: {value: 0.9, about: strength reduction factor where tension controls}
  phi_compression: {value: 0.65, about: strength reduction factor where compression controls}
steps:
  beta_1: {formula: "clamp(0.85 - 0.05*(nominal(fc) - 28)/7, 0.65, 0.85)", clause: 22.2.2.4.3, about: depth of the block over that of the neutral axis}
  eps_cu: {formula: 0.003, clause: 22.2.2.1, about: ultimate strain}
  fb: {formula: 0.85*fc, unit: MPa, clause: 22.2.2.4.1, about: stress in the block}
  wings: {formula: (b - bw)*hf, unit: mm2, about: area of the flange beside the web}
  a_yield: {formula: "max(As*fy/(fb*b), (As*fy/fb - wings)/bw)", unit: mm, about: depth of the block if the bars yield}
  k: {formula: As*Es*eps_cu/fb, unit: mm2, about: stiffness of the bars over the block's stress}
  # From here on each random input stands in a formula as few times as it can, so that long runs can prove samples safe.
  q: {formula: "1 + if(wings > 0, wings/k, 0)", about: 1 and the flange's area beside the web over k}
  a_elastic:
    formula: 2*beta_1*d/min(1 + sqrt(1 + 4*b*beta_1*d/k), q + sqrt(q^2 + 4*bw*beta_1*d/k))
    unit: mm
    about: depth of the block if they stay elastic
  a: {formula: "min(a_yield, a_elastic)", unit: mm, about: depth of the block}
  t: {formula: "min(a, hf)", unit: mm, about: its depth within the flange}
  eps_t: {formula: eps_cu*(beta_1*d/a - 1), clause: 21.2.2, about: strain of the bars}
  phi_M: {formula: "phi_compression + (phi_tension - phi_compression)*clamp((eps_t - fy/Es)/0.003, 0, 1)", clause: Table 21.2.2, about: strength reduction factor}
  C: {formula: "min(As*fy, fb*(bw*a_elastic + (b - bw)*min(a_elastic, hf)))", unit: N, about: force in the block}
  M: {formula: phi_M*(C*(d - a/2) + fb*(b - bw)*t*(a - t)/2)/1e6, unit: kNm, clause: 22.3, about: bending resistance}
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
  - {kind: unchecked, say: "The standard's text was not seen. The factors were compared with the mento library."}
  - {kind: choice, say: "The strain is that at the bars' centroid, which is on the safe side with several layers."}
