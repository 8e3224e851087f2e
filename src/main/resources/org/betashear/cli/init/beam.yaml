# A beam as it is drawn. Change what differs, then: betashear run THIS-FILE
title: Beam B1
project: {job: "", client: "", by: "", checked: "", date: ""}   # heads the report
model: ec2-2004        # the shear model; `betashear models` lists them

beam:
  spans: [7 m]         # between the supports' centres; [7 m, 6 m] for two
  ends: [pinned, pinned]   # or fixed, or free for a cantilever
  support_width: 300 mm
  section: {bw: 300 mm, h: 600 mm, cover: 30 mm}   # or d for cover; b and hf for a flange
  concrete: C30/37
  steel: B500
  bottom: 4T25         # or 4φ25, 2T25 + 2T20, 4#8; add top where the beam hogs
  links: [T8@200 to 1.75 m, T8@300 to 5.25 m, T8@200]   # zones, measured from the left end
  tributary: 5 m       # the width that loads per area act on

# Nominal loads, with no factors. The beam's own weight is added.
loads:
  floor:   {type: permanent, load: 5.5 kN/m2}
  offices: {type: imposed, load: 3 kN/m2}
  # wall:  {type: permanent, load: 8 kN/m, from: 0 m, to: 3 m}
  # post:  {type: permanent, load: 40 kN, at: 2.5 m}

# The rest comes from a basis: `betashear expand THIS-FILE` shows it. Any part can be replaced.
# variables:
#   fc: {distribution: lognormal, data: [36.2 MPa, 41.0 MPa, 33.8 MPa, 39.5 MPa, 37.1 MPa]}   # cores
# consequence: CC3
