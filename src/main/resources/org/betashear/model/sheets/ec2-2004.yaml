id: ec2-2004
title: Eurocode 2 (2004), members with and without stirrups
source: EN 1992-1-1:2004, 6.2.2 and 6.2.3, with the recommended values
about: >-
  An empirical concrete resistance without stirrups, and a truss with a variable strut angle and no
  concrete term with them. The strut angle is the one that gives the largest resistance.
inputs:
  bw: {unit: mm}
  d: {unit: mm}
  rho_l: {}
  fc: {unit: MPa, range: [12, 90]}
  sigma_cp: {unit: MPa, default: 0}
  rho_w: {default: 0}
  fyw: {unit: MPa, required_when: rho_w > 0, range: [400, 600]}
  alpha_w: {unit: deg, default: 90, range: [45, 90]}
  a_d: {optional: true, range: [2, null], about: "shear span over d, only to check the range"}
  alpha_cc: {default: 1, limits: [0, 1], about: "national choice: long-term factor on fcd"}
  C_Rc: {default: 0.18, limits: [0, null], about: "national choice: C_Rd,c times gamma_c"}
  C_min: {default: 0.035, limits: [0, null], about: "national choice: coefficient of v_min"}
  k1: {default: 0.15, limits: [0, null], about: "national choice: coefficient of the axial stress"}
  cot_max: {default: 2.5, limits: [1, null], about: "national choice: cotangent of the flattest strut"}
  nu_1: {optional: true, limits: [0, 1], about: "national choice: strength of cracked struts over fcd, if not nu"}
factors:
  gamma_c: {value: 1.5, about: partial factor for concrete}
  gamma_s: {value: 1.15, about: partial factor for steel}
steps:
  fcd: {formula: alpha_cc*fc/gamma_c, unit: MPa, clause: (3.15), about: compressive strength}
  nu: {formula: 0.6*(1 - fc/250), clause: (6.6N), about: reduction for cracked concrete}
  k: {formula: "min(2, 1 + sqrt(200/d))", clause: 6.2.2(1), about: size factor}
  rho: {formula: "min(rho_l, 0.02)", clause: 6.2.2(1), about: steel ratio that counts}
  sigma: {formula: "min(sigma_cp, 0.2*fcd)", unit: MPa, clause: 6.2.2(1), about: axial stress that counts, when: sigma_cp != 0}
  v_c: {formula: C_Rc/gamma_c*k*cbrt(100*rho*fc), unit: MPa, clause: (6.2a), about: shear strength of the concrete}
  v_min: {formula: C_min*k*sqrt(k*fc), unit: MPa, clause: (6.3N), about: its lower bound}
  v: {formula: "max(v_c, v_min) + if(sigma_cp == 0, 0, k1*sigma)", unit: MPa, clause: "(6.2a), (6.2b)", about: with the axial stress}
  v_max: {formula: 0.5*nu*fcd, unit: MPa, clause: (6.5), about: crushing limit without stirrups}
  Vc: {formula: "max(0, min(v, v_max))*bw*d", unit: N, clause: 6.2.2, about: resistance without stirrups}
  z: {formula: 0.9*d, unit: mm, clause: 6.2.3(1), about: lever arm, when: rho_w > 0}
  alpha_cw:
    formula: if(sigma_cp <= 0, 1, min(1 + sigma_cp/fcd, 1.25, 2.5*(1 - sigma_cp/fcd)))
    clause: (6.11N)
    about: effect of compression on the struts
    when: rho_w > 0
  f_strut: {formula: "alpha_cw*if(has(nu_1), nu_1, nu)*fcd", unit: MPa, clause: 6.2.3(3), about: strength of the struts, when: rho_w > 0}
  share: {formula: rho_w*fyw/(0.08*sqrt(fc)*sin(alpha_w*pi/180)), clause: (9.5N), about: stirrups over their minimum, when: rho_w > 0}
  f_tie: {formula: rho_w*fyw/gamma_s*sin(alpha_w*pi/180), unit: MPa, clause: (6.13), about: stirrups' yield force across the web, when: rho_w > 0}
  cot_alpha: {formula: tan((90 - alpha_w)*pi/180), clause: 6.2.3(4), about: slope of the stirrups, when: rho_w > 0}
  cot_theta:
    formula: min(cot_max, sqrt(max(1, f_strut/f_tie - 1)))
    clause: (6.7N)
    about: strut angle at which stirrups and struts fail together, within its limits
    when: rho_w > 0
  Vs: {formula: f_tie*bw*z*(cot_theta + cot_alpha), unit: N, clause: "(6.8), (6.13)", about: stirrups yield, when: rho_w > 0}
  Vmax: {formula: f_strut*bw*z*(cot_theta + cot_alpha)/(1 + cot_theta^2), unit: N, clause: "(6.9), (6.14)", about: struts crush, when: rho_w > 0}
  V: {formula: "if(rho_w > 0, max(Vc, min(Vs, Vmax)), Vc)", unit: N, clause: 6.2.1, about: shear resistance}
  s_max: {formula: 0.75*d*(1 + cot_alpha), unit: mm, clause: (9.6N), about: greatest spacing of the stirrups, when: rho_w > 0}
refusals:
  - when: sigma_cp >= fcd and rho_w > 0
    say: sigma_cp reaches fcd, so the struts have no strength left (6.11N). Check the axial stress and its unit.
warnings:
  - when: rho_w > 0 and nominal(share) < 1
    say: the stirrups are below the minimum of (9.5N), and are still counted.
governs:
  - {when: V > Vc and alpha_w < 89.99 and Vs < 0.999999*Vmax, say: "inclined stirrups yield at the flattest strut angle (6.13)"}
  - {when: V > Vc and alpha_w < 89.99 and Vmax < 0.999999*Vs, say: "struts crush at 45° (6.14)"}
  - {when: V > Vc and alpha_w < 89.99, say: "inclined stirrups yield as the struts crush (6.13, 6.14)"}
  - {when: V > Vc and Vs < 0.999999*Vmax, say: "stirrups yield at the flattest strut angle (6.8)"}
  - {when: V > Vc and Vmax < 0.999999*Vs, say: "struts crush at 45° (6.9)"}
  - {when: V > Vc, say: "stirrups yield as the struts crush (6.8, 6.9)"}
  - {when: v <= 0, say: axial tension leaves the concrete no resistance (6.2a)}
  - {when: v > v_max, say: crushing limit without stirrups (6.5)}
  - {when: v_min > v_c, say: lower bound of the concrete (6.2b)}
  - {say: concrete (6.2a)}
caps:
  - {when: rho_w > 0 and V == Vc, say: "the truss carries less, so the stirrups add nothing"}
  - {when: V == Vc and d < 200, say: k capped at 2}
  - {when: V == Vc and rho_l > 0.02, say: rho_l capped at 0.02}
  - {when: V == Vc and sigma_cp > 0.2*fcd, say: sigma_cp capped at 0.2 fcd}
caveats:
  - {kind: choice, say: "Stirrups never lower V: under 6.2.1 a shear that the concrete alone resists needs no truss. Too few stirrups for (9.5N) draw a warning, and count."}
  - {kind: choice, say: "alpha_cw applies to any axial compression, not only to prestress."}
  - {kind: choice, say: "The struts take nu unless nu_1 is given. The higher value of (6.10N) comes with a lower stress in the stirrups, which is not applied for you."}
  - {kind: choice, say: "Loads near a support get no relief (6.2.2(6))."}
  - {kind: unchecked, say: "The standard's text was not seen. The formulas, those for inclined stirrups too, were compared with the fib's structuralcodes library. The ranges of fc and fyw agree with published guides to the code and with public quotations of 3.2.2(3)."}
  - {kind: unchecked, say: "The ranges of a/d and of the stirrups' angle are from memory."}
  - {kind: unchecked, say: "The limit on the spacing of stirrups was compared with public programs and guides, not with the code's text."}
size:
  effect: true
  say: The factor k falls with depth towards 1, more slowly than tests of deep beams do. The truss has no size effect.
# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.
uncertainty:
  say: >-
    Of 11 slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, 11 lie within their 5 to 95 % band, 0 below it
    and 0 above.
  slender:
    source: R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)
    count: 393
    mean: 1.0897
    cov: 0.1656
    fingerprint: 766.34551
    ranges: {d: [146 mm, 1200 mm], rho_l: [0.005306, 0.06635], fc: [20.11 MPa, 105.4 MPa], a_d: [2.443, 8.268]}
    trends: [d, rho_l, fc, a_d]
    means: [0.07254606, 5.713397, -3.985829, 3.596857, 1.241777]
    products: [10.45848, -9.662662, 64.23333, 9.88519, -30.22807, 84.99516, -2.288685, -2.267441, 13.17064, 66.22364, -3.840057, -8.482255, 12.62621, -3.181243,
      21.09213]
    leverages: [0.00255, 0.0321, 0.0217, 0.033, 0.0196, 0.0364, 0.029, 0.0374, 0.0385, 0.0415, 0.0399, 0.0425, 0.0417, 0.042, 0.0437, 0.045]
  slender-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 125
    provisional: true
    mean: 1.4330
    cov: 0.3263
    fingerprint: 856.73032
    ranges: {d: [161 mm, 1750 mm], rho_l: [0.0101, 0.08378], fc: [13.4 MPa, 125.3 MPa], a_d: [2.434, 4.2], rho_w_fyw: [0.4 MPa, 8.015 MPa]}
    trends: [d, rho_l, fc, rho_w_fyw]
    means: [0.3112096, 5.84784, -3.525607, 3.808861, 0.1860651]
    products: [11.92236, -4.834385, 28.12704, -1.715578, -3.490533, 21.84091, 2.377557, -3.420096, 5.01963, 28.96704, -15.80976, 6.728559, 23, 6.616483,
      55.36284]
    leverages: [0.00801, 0.102, 0.0604, 0.102, 0.0589, 0.102, 0.086, 0.102, 0.0729, 0.11, 0.0732, 0.116, 0.0931, 0.11, 0.0931, 0.116]
    by_series: {series: 29, lambda: 4.047459, weight: 6.440156, means: [0.2762793, 5.882997, -3.633306, 3.720511, 0.08875587], products: [4.399471, -0.3959324,
        3.902719, -0.9232298, -0.8906859, 6.993461, 0.1204338, -0.5759382, 2.116777, 5.181278, -6.907097, -0.8137238, 6.220527, 1.983418, 18.49218]}
  slender-few-stirrups:
    source: compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports
    say: 'Assumed where not given: a_d = 3.'
    count: 20
    provisional: true
    mean: 1.2854
    cov: 0.2387
    fingerprint: 769.67640
    ranges: {d: [270 mm, 1925 mm], rho_l: [0.0036, 0.02794], fc: [26.2 MPa, 80 MPa], a_d: [2.81, 3.67], rho_w_fyw: [0.193 MPa, 0.6228 MPa]}
    trends: []
    means: [0.2217229]
    products: [1.22847]
    leverages: [0.0501]
    by_series: {series: 6, lambda: 0.01834964, weight: 18.70496, means: [0.2226074], products: [1.209471]}
