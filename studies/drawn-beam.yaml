# An office floor beam, as its drawing gives it. The Eurocodes' basis supplies the statistics, the
# combinations and the target: `betashear expand studies/drawn-beam.yaml` shows each with its source.
title: Office floor beam B1
project: {job: Example, by: "", checked: "", date: ""}
model: ec2-2004
beam:
  spans: [7 m]
  section: {bw: 300 mm, h: 600 mm, cover: 30 mm}
  concrete: C30/37
  steel: B500
  bottom: 4φ25
  links: [φ8@200 to 1.75 m, φ8@300 to 5.25 m, φ8@200]
  tributary: 5 m
loads:
  floor:   {type: permanent, load: 5.5 kN/m2}
  offices: {type: imposed, load: 3 kN/m2}
