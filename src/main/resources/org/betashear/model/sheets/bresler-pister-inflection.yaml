id: bresler-pister-inflection
title: Bresler and Pister (1956), at a point of inflection
source: B. Bresler and K. S. Pister, Strength of Concrete Under Combined Stresses, Berkeley, 1956
about: >-
  Where a continuous beam without stirrups has cracked from both faces, a band of sound concrete 0.4 d deep
  carries all the shear, with no bending compression to help it.
inputs:
  bw: {unit: in}
  d: {unit: in}
  fc: {unit: psi, range: [3000, null], about: strength of 6 × 12 in cylinders}
  sigma_cp: {unit: psi, default: 0, about: "axial stress on bw d, compression positive"}
  sigma: {of_beam: true, unit: psi, default: "sigma_cp/0.4", about: "normal stress on the sound band, compression positive"}
steps:
  sigma_over_fc: {formula: sigma/fc, clause: Eq. 14, about: normal stress on the band over fc, range: [0, 1]}
  tau_over_fc:
    formula: 0.1*sqrt(max(0, 0.622 + 7.86*sigma_over_fc - 8.46*sigma_over_fc^2))
    clause: Eq. 14
    about: shear strength of the band over fc
  V: {formula: 0.4*bw*d*tau_over_fc*fc, unit: lbf, clause: Eq. 23, about: shear resistance}
warnings:
  - when: sigma < 0
    say: under axial tension this model is unsafe. With a tension of 0.008 fc on bw d it gives 0.031 fc on bw j d, where a test and a building failed at 0.02 fc.
governs:
  - {when: tau_over_fc == 0, say: the normal stress alone breaks the band (Eq. 14)}
  - {say: shear in the sound band (Eq. 23)}
caveats:
  - {kind: unchecked, warn: true, say: "The report prints no beam for it, only two test stresses on bw j d: 0.038 fc, where the model gives 0.036 fc, and 0.02 fc under axial tension, where it gives half as much again."}
  - {kind: choice, say: "The shear strength is Eq. 14's 0.079 fc, which the report rounds to 0.08. An axial force acts on the band alone."}
scatter: The report gives none for these beams. Its tubes scatter most in pure shear, which is the state of this band.
size: {effect: false, say: The model has no size effect.}
