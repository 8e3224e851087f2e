# A figure with no source is only typical, and the report says so.
# No standard's own text was seen: its figures were compared with public programs.
# JCSS is the JCSS Probabilistic Model Code. TNO is the calibration of shear formulas by Slobbe,
# Rozsas and others (TNO/shear_calibration).
id: aci
title: ACI 318 with the combinations of ASCE 7-16
models: [aci318-19, aci318-14, aci318-ps, aci318-63]

reference_period: 50
target_beta: 3.5

density: 150 pcf
bending: bending-aci
# Of the moment where bars stop, over d, in a beam with links. Without links it is d too.
shift: {value: 1, source: "ACI 318-19, 9.7.3.3, from memory"}
# shear is the factored one. Slabs and shallow beams may do without.
links_required:
  value: bw < 5*h and h > 254 mm and shear > 0.75*0.083*sqrt(fc/1 MPa)*1 MPa*bw*d
  source: ACI 318-19, 9.6.3.1

variables:
  # fc_specified, fy_specified, fyw_specified and bw_specified are the values on the drawing.
  # The code check takes each variable's nominal value.
  fc: {distribution: lognormal, nominal: fc_specified, fractile: 0.05, cov: 0.15, source: TNO}
  fy: {distribution: normal, nominal: fy_specified, mean: fy_specified + 60 MPa, sd: 30 MPa, source: JCSS}
  fyw: {distribution: normal, nominal: fyw_specified, mean: fyw_specified + 60 MPa, sd: 30 MPa, source: JCSS}
  bw: {distribution: normal, nominal: bw_specified, mean: bw_specified, sd: 5 mm, source: TNO}
  d_error: {distribution: normal, nominal: 0 mm, mean: 0 mm, sd: 10 mm, source: "TNO and JCSS, without their bias"}
  bar_area: {distribution: normal, nominal: 1, bias: 1, cov: 0.02, source: JCSS}
  theta_V: {distribution: lognormal, from: model, source: the tests that the model's sheet cites}
  theta_M: {distribution: lognormal, mean: 1.2, cov: 0.15, source: JCSS}
  theta_E: {value: 1, source: the error of the analysis is inside the loads' figures}

# Each is a factor on the nominal load. It is the largest in `period` years, and changes every
# `renewal` years.
loads:
  permanent: {distribution: normal, bias: 1.05, cov: 0.10}
  imposed: {distribution: gumbel, bias: 1, cov: 0.25, period: 50, renewal: 5}
  storage: {}   # the study must give its statistics
  snow: {distribution: gumbel, bias: 0.82, cov: 0.26, period: 50, renewal: 1}

factors:
  gamma_D: {value: 1.2, source: "ASCE 7-16, 2.3.1"}
  gamma_D_alone: {value: 1.4, source: "ASCE 7-16, 2.3.1"}
  gamma_D_inf: {value: 0.9, source: "ASCE 7-16, 2.3.1, taken here wherever dead load relieves"}
  gamma_L: {value: 1.6, source: "ASCE 7-16, 2.3.1"}
  gamma_L_with_snow: {value: 1, source: "ASCE 7-16, 2.3.1"}
  gamma_S: {value: 1.6, source: "ASCE 7-16, 2.3.1"}
  gamma_S_with_live: {value: 0.5, source: "ASCE 7-16, 2.3.1"}

# A permanent load has [adverse, favourable]. ASCE 7-22 gives snow other factors, for other loads.
combinations:
  ASCE 7-16:
    "1":
      permanent: [gamma_D_alone, gamma_D_inf]
    "2":
      permanent: [gamma_D, gamma_D_inf]
      imposed: gamma_L
      storage: gamma_L
      snow: gamma_S_with_live
    "3":
      permanent: [gamma_D, gamma_D_inf]
      imposed: gamma_L_with_snow
      storage: gamma_L_with_snow
      snow: gamma_S
