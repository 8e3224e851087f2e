# An inner girder of an American T-beam bridge of the 1950s, rated for HL-93. It is no real bridge.
# The girders are 7 ft apart. `share` is the engineer's to work out; in shear this is AASHTO's
# 0.2 + S/12 - (S/35)^2.
title: T-beam bridge, inner girder
model: aashto-lrfd
units: us
beam:
  spans: 50 ft
  support_width: 18 in
  section: {bw: 16 in, h: 45 in, d: 39 in, b: 84 in, hf: 6.5 in}
  concrete: 3300 psi
  steel: Grade 40
  bottom: 11#11
  stirrups: ["#4@12 in to 6 ft", "#4@16 in to 44 ft", "#4@12 in"]
  tributary: 7 ft
loads:
  railings: {type: permanent, load: 0.15 klf}
  asphalt:  {type: surfacing, load: 25 psf}
  trucks:   {type: traffic, vehicle: HL-93, share: {shear: 0.743, bending: 0.63}}
rate: trucks
