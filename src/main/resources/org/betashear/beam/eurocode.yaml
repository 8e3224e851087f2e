# A figure with no source is only typical, and the report says so.
# No standard's own text was seen: its figures were compared with public programs.
# JCSS is the JCSS Probabilistic Model Code. TNO is the calibration of shear formulas by Slobbe,
# Rozsas and others (TNO/shear_calibration).
id: eurocode
title: EN 1990 and EN 1992, with the recommended values
models: [ec2-2004, ec2-2004-uncracked, ec2-2023, mc2010]

reference_period: {value: 50, source: EN 1990}
target_beta: {value: 3.8, source: "EN 1990, class 2"}
consequence:
  CC1: {value: 3.3, source: "EN 1990, class 1"}
  CC2: {value: 3.8, source: "EN 1990, class 2"}
  CC3: {value: 4.3, source: "EN 1990, class 3"}

density: {value: 25 kN/m3, source: EN 1991-1-1}
bending: bending-ec2
# Of the moment where bars stop, over d, in a beam with links: z cot(theta)/2. Without links it is d.
shift: {value: 1.125, source: "EN 1992-1-1, 9.2.1.3, from memory"}
# A member at least five times as wide as deep counts as a slab, which may do without.
links_required: {value: bw < 5*h, source: "EN 1992-1-1, 6.2.1(4), from memory"}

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
  theta_E: {distribution: lognormal, mean: 1, cov: 0.10, source: JCSS}

# Each is a factor on the nominal load. It is the largest in `period` years, and changes every
# `renewal` years. Those under `times` keep one value for life.
loads:
  permanent: {distribution: normal, bias: 1, cov: 0.10, source: TNO}
  imposed:
    distribution: gumbel
    bias: 0.2
    cov: 1.1
    period: 5
    renewal: 5
    source: Nadolski, Rozsas and Sykora 2019
  storage: {}   # the study must give its statistics
  snow:
    distribution: gumbel
    bias: 0.391
    cov: 0.60
    period: 1
    renewal: 1
    source: TNO
    times:
      roof: {distribution: normal, bias: 1, cov: 0.15, source: TNO}
      model: {distribution: lognormal, bias: 1, cov: 0.10, source: TNO}
  traffic:
    vehicles: [LM1]   # any other needs its own statistics
    distribution: gumbel
    bias: 0.627
    cov: 0.075
    period: 1
    renewal: 1
    source: TNO
    times:
      model: {distribution: normal, bias: 1, cov: 0.142, source: TNO}

factors:
  gamma_G: {value: 1.35, source: "EN 1990, Table A1.2(B)"}
  gamma_G_inf: {value: 1, source: "EN 1990, Table A1.2(B)"}
  gamma_Q: {value: 1.5, source: "EN 1990, Table A1.2(B)"}
  xi: {value: 0.85, source: "EN 1990, Table A1.2(B)"}
  psi0_imposed: {value: 0.7, source: "EN 1990, Table A1.1"}
  psi0_storage: {value: 1, source: "EN 1990, Table A1.1"}
  psi0_snow: {value: 0.5, source: "EN 1990, Table A1.1"}
  gamma_traffic: {value: 1.35, source: "EN 1990, Table A2.4(B)"}
  psi0_traffic: {value: 0.8, source: TNO}

# Sets of combinations. A study takes the first, unless it names another under `combinations`.
# A permanent load has [adverse, favourable], and a variable one [leading, accompanying].
combinations:
  "6.10":
    "6.10":
      permanent: [gamma_G, gamma_G_inf]
      imposed: [gamma_Q, gamma_Q*psi0_imposed]
      storage: [gamma_Q, gamma_Q*psi0_storage]
      snow: [gamma_Q, gamma_Q*psi0_snow]
      traffic: [gamma_traffic, gamma_traffic*psi0_traffic]
  6.10a/b:
    6.10a:
      permanent: [gamma_G, gamma_G_inf]
      imposed: gamma_Q*psi0_imposed
      storage: gamma_Q*psi0_storage
      snow: gamma_Q*psi0_snow
      traffic: gamma_traffic*psi0_traffic
    6.10b:
      permanent: [xi*gamma_G, gamma_G_inf]
      imposed: [gamma_Q, gamma_Q*psi0_imposed]
      storage: [gamma_Q, gamma_Q*psi0_storage]
      snow: [gamma_Q, gamma_Q*psi0_snow]
      traffic: [gamma_traffic, gamma_traffic*psi0_traffic]
