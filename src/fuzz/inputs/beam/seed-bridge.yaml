beam:
  spans: [15 m, 15 m]
  support_width: 500 mm
  section: {bw: 500 mm, h: 1200 mm, d: 1100 mm, b: 2200 mm, hf: 200 mm}
  concrete: C35/45
  steel: B500
  bottom: 8φ32
  top: [4φ32 to 10 m, 8φ32 to 20 m, 4φ32]
  links: [φ12@175 to 10.5 m, φ12@125 to 19.5 m, φ12@175]
  tributary: 2.2 m
loads:
  surfacing: {type: permanent, load: 2.5 kN/m2}
  traffic:   {type: traffic, vehicle: LM1, share: 0.65}
rate: traffic
