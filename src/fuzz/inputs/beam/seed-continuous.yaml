beam:
  spans: [7 m, 6 m, 2 m]
  ends: [pinned, free]
  support_width: 400 mm
  section: {bw: 350 mm, h: 650 mm, cover: 30 mm}
  concrete: C35/45
  steel: B500B
  bottom: [5T25 to 7 m, 3T25]
  top: [2T16 to 4.5 m, 5T25 to 9.5 m, 3T20]
  links: [T10@200 to 4.5 m, T10@150 to 9 m, T10@250]
  tributary: 4.5 m
loads:
  slab:    {type: permanent, load: 6.5 kN/m2}
  column:  {type: permanent, load: 90 kN, at: 3.5 m}
  parapet: {type: permanent, load: 12 kN, at: 15 m}
  people:  {type: imposed, load: 4 kN/m2}
  drift:   {type: snow, load: [0.8 kN/m2, 2 kN/m2], from: 7 m}
