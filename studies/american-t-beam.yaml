# A T-beam of 24 ft by ACI 318-19, with the combinations of ASCE 7-16.
# A US bar stands in quotes where its # begins a value, since YAML would take it for a comment.
title: T-beam TB-3
model: aci318-19
units: us
beam:
  spans: 24 ft
  support_width: 16 in
  section: {bw: 14 in, h: 28 in, cover: 1.5 in, b: 48 in, hf: 5 in}
  concrete: 4000 psi
  steel: Grade 60
  bottom: 4#9
  stirrups: ["#3@8 in to 6 ft", "#3@12 in to 18 ft", "#3@8 in"]
  tributary: 15 ft
loads:
  slab:    {type: dead, load: 80 psf}
  offices: {type: live, load: 100 psf}
