# The beams of one floor. Each row of schedule.csv replaces what its columns name, and a blank cell
# keeps what stands here. A workbook serves as well.
title: Level 2 beams
model: ec2-2004
beam:
  spans: 7 m
  section: {bw: 300 mm, h: 600 mm, cover: 30 mm}
  concrete: C30/37
  steel: B500
  bottom: 4φ25
  links: φ8@200
  tributary: 5 m
loads:
  floor:   {type: permanent, load: 5.5 kN/m2}
  offices: {type: imposed, load: 3 kN/m2}
sweep: {file: schedule.csv}
