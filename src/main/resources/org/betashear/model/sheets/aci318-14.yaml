id: aci318-14
title: ACI 318-14, members without prestress, simple method
source: ACI 318M-14, 22.5.5.1, 22.5.6.1, 22.5.7.1 and 22.5.10.5
about: A concrete term that depends on fc alone, plus a 45° truss. Normal-weight concrete.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  fc: {unit: MPa, range: [17, null]}
  sigma_cp: {unit: MPa, default: 0, about: "axial stress from loads, compression positive"}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  fyw_max: {unit: MPa, default: 420, limits: [0, null], about: "cap on fyw; raise it to keep the scatter of stronger stirrups in a simulation"}
  a: {unit: mm, optional: true, about: "shear span, only to check the range"}
  h: {unit: mm, default: d/0.9, about: "overall depth, only to check the range"}
factors:
  phi: {value: 0.75, about: strength reduction factor for shear}
steps:
  a_h: {formula: a/h, clause: 9.9.1.1, about: shear span over h; below 2 it is a deep beam, when: has(a), range: [2, null]}
  fyt: {formula: "min(fyw, fyw_max)", unit: MPa, clause: 20.2.2.4, about: stirrup strength that counts, when: rho_w > 0}
  share: {formula: "rho_w*fyt/max(0.062*sqrt(fc), 0.35)", clause: 9.6.3.3, about: stirrups over their minimum, when: rho_w > 0}
  minimum: {formula: nominal(rho_w) > 0 and nominal(share) >= 1, clause: 9.6.3.3, about: 1 if the beam has its minimum stirrups}
  R: {formula: "if(minimum, sqrt(fc), min(sqrt(fc), 8.3))", clause: 22.5.3, about: root of fc that counts}
  F: {formula: "max(0, 1 + sigma_cp/if(sigma_cp >= 0, 14, 3.5))", clause: "22.5.6.1, 22.5.7.1", about: effect of the axial stress}
  Vc: {formula: 0.17*F*R*bw*d, unit: N, clause: 22.5.5.1, about: concrete's share}
  v_tie: {formula: rho_w*fyt*(sin(alpha_w*pi/180) + cos(alpha_w*pi/180)), unit: MPa, clause: "22.5.10.5.3, 22.5.10.5.4", about: stirrups at yield, when: rho_w > 0}
  Vs: {formula: "if(rho_w > 0, min(v_tie, 0.66*sqrt(fc))*bw*d, 0)", unit: N, clause: 22.5.1.2, about: "stirrups' share, within the crushing limit"}
  V: {formula: phi*(Vc + Vs), unit: N, clause: 22.5.1.1, about: shear resistance}
  s_max: {formula: "min(d/2, 600)/if(Vs > 0.33*sqrt(fc)*bw*d, 2, 1)", unit: mm, clause: 9.7.6.2.2, about: greatest spacing of the stirrups, when: rho_w > 0}
governs:
  - {when: F == 0, say: axial tension leaves the concrete no share (22.5.7.1)}
  - {when: rho_w > 0, say: concrete and stirrups (22.5.1.1)}
  - {say: concrete (22.5.5.1)}
caps:
  - {when: not minimum and sqrt(fc) > 8.3, say: sqrt(fc) capped at 8.3 MPa}
  - {when: rho_w > 0 and fyw > fyw_max, say: fyw capped at fyw_max}
  - {when: rho_w > 0 and v_tie > 0.66*sqrt(fc), say: Vs capped by web crushing (22.5.1.2)}
caveats:
  - {kind: limit, say: "Neither depth nor longitudinal steel enters, so it overrates deep, lightly reinforced beams without stirrups."}
  - {kind: choice, say: "Vs includes the stirrups even when there are too few to meet the minimum. The minimum is the same for any angle of the stirrups."}
  - {kind: unchecked, say: "The standard's text was not seen. The formulas, the term for inclined stirrups and the least fc were compared with public programs of unknown origin. The limit for deep beams and the lifting of the cap on sqrt(fc) were checked only for the 2019 edition. Some clause numbers are from memory."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups was compared with public programs and guides, not with the code's text. It is halved as the code asks when the stirrups carry much, and they are taken as fully used."}
size: {effect: false}
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 10 lie within their 5 to 95 % band, 1 below it
    and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.3816
    cov: 0.2418
    fingerprint: 771.13822
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.2917263, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [26.44892, -28.23778, 64.23333, 30.52372, -30.22807, 84.99516, -7.849881, -2.267441, 13.17064, 66.22364, 0.7910725, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.6072
    cov: 0.2829
    fingerprint: 838.14439
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.4386975, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [8.680502, -4.769614, 28.12704, 5.142789, -3.490533, 21.84091, 1.368163, -3.420096, 5.01963, 28.96704, 1.19549, 6.728559, 23, 6.616483, 55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 5.347301, weight: 4.992712, means: [0.3614685, 5.881939, -3.636787, 3.718446, 0.08431451], products: [1.592972, -0.7922461,
        3.542948, 0.8455705, -0.8165029, 6.703608, 0.1318354, -0.4902341, 2.019897, 4.899445, -0.1891341, -0.8302053, 5.93406, 1.893437, 17.93319]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 0.9830
    cov: 0.3095
    fingerprint: 787.07907
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [-0.06208823]
    products: [1.81359]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 1.367733, weight: 3.522277, means: [-0.06398632], products: [0.8970201]}
