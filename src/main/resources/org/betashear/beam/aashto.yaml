# A figure with no source is only typical, and the report says so.
# No standard's own text was seen: its figures were compared with public programs.
# JCSS is the JCSS Probabilistic Model Code. TNO is the calibration of shear formulas by Slobbe,
# Rozsas and others (TNO/shear_calibration).
id: aashto
title: AASHTO LRFD, Strength I
models: [aashto-lrfd]

reference_period: 75
target_beta: {value: 3.5, source: the calibration of AASHTO LRFD}

density: 150 pcf
bending: bending-aci
# Of the moment where bars stop, over d, in a beam with links. Without links it is d too.
shift: {value: 1, source: "AASHTO LRFD, 5.10.8.1.2, from memory"}
# shear is the factored one, against half of the concrete's simplified resistance. Slabs may do without.
links_required:
  value: bw < 5*h and shear > 0.5*0.9*0.166*sqrt(fc/1 MPa)*1 MPa*bw*0.9*d
  source: AASHTO LRFD, 5.7.2.3, from memory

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
  surfacing: {permanent: true, distribution: normal, bias: 1, cov: 0.25}
  # On the load with its impact. It has no period: one value holds for life. Any other vehicle needs
  # its own statistics, HS20 too, since it is lighter than HL-93 and the traffic is not.
  traffic: {vehicles: [HL-93], distribution: normal, bias: 1.05, cov: 0.18}
  imposed: {}   # the study must give its statistics

factors:
  gamma_DC: {value: 1.25, source: "AASHTO LRFD, Strength I"}
  gamma_DC_inf: {value: 0.9, source: "AASHTO LRFD, Strength I"}
  gamma_DW: {value: 1.5, source: "AASHTO LRFD, Strength I"}
  gamma_DW_inf: {value: 0.65, source: "AASHTO LRFD, Strength I"}
  gamma_LL: {value: 1.75, source: "AASHTO LRFD, Strength I"}

# A permanent load has [adverse, favourable].
combinations:
  Strength I:
    Strength I:
      permanent: [gamma_DC, gamma_DC_inf]
      surfacing: [gamma_DW, gamma_DW_inf]
      traffic: gamma_LL
      imposed: gamma_LL

# What `rate` gives beside the code's own factor, each with the factors that it replaces.
# They are LRFR's, with no condition factor and no system factor.
ratings:
  inventory: {}
  operating: {gamma_LL: 1.35}
