# A 45-year-old beam whose links corrode, with cores and an inspection. It is no real beam.
# docs/assessment.md builds this study step by step.
title: Quay beam Q4
model: ec2-2004
beam:
  spans: 8 m
  support_width: 300 mm
  section: {bw: 350 mm, h: 700 mm, cover: 35 mm}
  concrete: C25/30
  steel: B500
  bottom: 4φ32
  links: φ10@250
  tributary: 4 m
  corrosion: {starts: 25 years, exposure: airborne}
loads:
  deck:  {type: permanent, load: 6 kN/m2}
  goods: {type: imposed, load: 5 kN/m2, distribution: gumbel, bias: 0.6, cov: 0.25, period: 1, renewal: 1}
variables:
  fc: {distribution: lognormal, data: [38 MPa, 42 MPa, 35 MPa, 44 MPa, 39 MPa, 41 MPa, 37 MPa, 43 MPa]}
age: 45 years
survived: true
measured:
  - {of: loss, value: 14 %, sd: 3 %}
reference_period: 30
target_beta: 3.2
annual_target_beta: 4.2
rate: goods
outputs: [loss]
