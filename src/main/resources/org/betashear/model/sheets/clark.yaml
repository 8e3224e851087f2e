id: clark
title: Clark (1951), beams with stirrups
source: Clark 1951, as reviewed in the Iowa study and in H. P. J. Taylor, Fundamental Behaviour in Bending and Shear of Reinforced Concrete, London, 1971
about: An early formula with the shear span in it, from beams with far more steel than flexure needed. Vertical stirrups only.
inputs:
  bw: {unit: in}
  d: {unit: in}
  a_d: {range: [1, null]}
  rho_l: {}
  fc: {unit: psi}
  rho_w: {default: 0}
  j: {default: 0.875, limits: [0, 1], about: lever arm over d}
steps:
  v: {formula: 7000*rho_l + 0.12*fc/a_d + 2500*sqrt(rho_w), unit: psi, clause: "Iowa study; Taylor, chapter 2", about: shear strength on bw j d}
  V: {formula: v*bw*j*d, unit: lbf, about: shear resistance}
warnings:
  - {when: rho_w == 0, say: "it was made for beams with stirrups, and overrates those without."}
governs:
  - {when: rho_w > 0, say: concrete and stirrups}
  - {say: concrete}
caveats:
  - {kind: reconstructed, say: "The two reviews print it differently, each with a slip. This reading takes 0.12 from one and the root from the other."}
  - {kind: assumed, say: "The review gives no lever arm, so j is 7/8 unless given."}
  - {kind: limit, say: "The stirrups' strength does not enter, and Clark did not mean the formula for general use. The reviews give no range; that of a/d only keeps out the shortest spans."}
scatter: The review says nothing of its scatter.
size: {effect: false, say: It has no size effect.}
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    The formula was made for short beams with stirrups. Those here have an a/d of 1 or more, and Clark's own are left out. Of 11 slender beams without
    stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 9 lie within their 5 to 95 % band, 2 below it and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 0.7049
    cov: 0.2409
    fingerprint: 801.24680
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [-0.381574, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [27.40142, -22.08954, 64.23333, 0.4462232, -30.22807, 84.99516, -25.17749, -2.267441, 13.17064, 66.22364, 5.536036, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 116
    provisional: true
    mean: 0.9759
    cov: 0.3083
    fingerprint: 834.82104
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.49, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [-0.06683657, 5.855725, -3.537251, 3.84893, 0.1645801]
    products: [9.504997, 1.43448, 28.02686, 6.015539, -3.342602, 21.62247, -4.207061, -3.929148, 5.771299, 26.3169, 14.55534, 7.001516, 22.59695, 8.011581,
      54.2423]
    leverages: [0.00863, 0.102, 0.0604, 0.102, 0.0684, 0.102, 0.0977, 0.102, 0.0764, 0.11, 0.0765, 0.117, 0.0935, 0.11, 0.0977, 0.117]
    by_series: {series: 28, lambda: 3.589281, weight: 6.904412, means: [-0.1122773, 5.888885, -3.641607, 3.738344, 0.07639072], products: [3.028698, -0.6974095,
        4.079809, 0.9149276, -0.918013, 7.120589, -0.7901316, -0.6355405, 2.196252, 5.209813, 4.872889, -0.790048, 6.338493, 2.081606, 18.35971]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 0.5690
    cov: 0.2769
    fingerprint: 816.46766
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [-0.6015883]
    products: [1.538786]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0.9000702, weight: 4.868095, means: [-0.611378], products: [0.8217727]}
  short:
    source: Megahed 2024, Scientific Reports 14:14590
    count: 231
    mean: 1.1893
    cov: 0.2741
    fingerprint: 875.17605
    ranges: {d: [137 mm, 1559 mm], rho_l: [0.0026, 0.1133], fc: [11.3 MPa, 98 MPa], a_d: [1, 2.3]}
    trends: [d, rho_l, fc, a_d]
    means: [0.1348647, 6.090347, -4.090708, 3.471275, 0.3379113]
    products: [18.31845, -11.7139, 49.34343, 9.170754, -10.00761, 65.40255, -12.92469, 0.0348375, 10.99205, 55.65759, -3.907101, -2.518669, 4.558178, 2.156735,
      15.97643]
    leverages: [0.00433, 0.0366, 0.0603, 0.0643, 0.0267, 0.0428, 0.0699, 0.0734, 0.0197, 0.0404, 0.0656, 0.069, 0.0395, 0.0491, 0.0759, 0.0789]
  short-stirrups:
    source: Megahed 2024, Scientific Reports 14:14590
    count: 306
    mean: 1.1241
    cov: 0.2098
    fingerprint: 888.84862
    ranges: {d: [140 mm, 2000 mm], rho_l: [0.0028, 0.0434], fc: [16 MPa, 120 MPa], a_d: [1, 2.386], rho_w_fyw: [0.1488 MPa, 8.829 MPa]}
    trends: [d, rho_l, fc, a_d, rho_w_fyw]
    means: [0.0946417, 6.08975, -4.078905, 3.573475, 0.3273965, 0.4659492]
    products: [13.93676, -2.261793, 71.38702, 14.5546, -21.3069, 107.7118, -13.37617, -3.978211, 29.87249, 77.31773, -1.100283, 1.411236, 6.076245, 3.659318,
      17.8507, 9.611564, -22.34974, 52.4504, 12.91417, -6.581844, 151.073]
    leverages: [0.00327, 0.0353, 0.0334, 0.0494, 0.0224, 0.0353, 0.0343, 0.0502, 0.0198, 0.0425, 0.0349, 0.05, 0.0258, 0.0425, 0.0349, 0.0509, 0.0405, 0.0455,
      0.0421, 0.0617, 0.0419, 0.0471, 0.0432, 0.0625, 0.0415, 0.0465, 0.0438, 0.0628, 0.0432, 0.0484, 0.0447, 0.0636]
