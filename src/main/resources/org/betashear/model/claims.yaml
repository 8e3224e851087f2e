# What the reports say of scatter and size, in our words. Sheets, reports and the manual draw on these.
# `beside` is the figure of a run that is set against the claim.
bresler-pister-line:
  source: Bresler and Pister (1956), Part III
  beside: scatter
  say: Their tubes scatter, so they design with a line near the lower edge of the tests.
bresler-pister-family:
  source: Bresler and Pister (1956), Part V
  beside: family
  say: They leave open whether the strength of one link of a chain is Weibull or normal, and do not compare the two on their cylinders.
bresler-pister-link:
  source: Bresler and Pister (1956), Part V
  beside: link
  say: >-
    They try the weakest link, by which a larger body holds a weaker spot, on cylinders alone. They know no such theory for combined
    stress, reject Weibull's for concrete, and warn that unmodified it takes too much from full-size members.
bresler-pister-cylinders:
  source: Bresler and Pister (1956), Part V
  beside: halving
  say: >-
    The weakest link did not predict their 3 × 6 in cylinders from the 6 × 12 in ones: it gave 31, 22 and 21 % more strength where they
    measured 6, 11 and 20 %. They blame constants from too few cylinders, and perhaps curing and end restraint.
schumacher-scatter:
  source: Schumacher (1961), section 15
  beside: scatter
  say: >-
    He gives no statistics. He suspects that dowel action and the pattern of cracks cause the scatter, and found no link between it and
    the shear span, the prestress or the amount of steel.
schumacher-size:
  source: Schumacher (1961), section 16
  beside: depth
  say: >-
    He expects size to matter. For want of tests he takes the cracking shear as proportional to the section, an exponent of 0, and counts
    that as a limit on Eq. 27. His one small beam S42 stood apart, but differed in web, steel and prestress too, so he names no cause.
iowa-band:
  source: The Iowa study, discussion of the load tests
  beside: concrete
  say: >-
    It gives no statistics, only that the tension along the cracks lay between the tensile strength and the modulus of rupture in 26 of
    30 beams: one lay below, and three far above. Its tensile specimens have a CoV of about 6 % within a batch, and as much between batches.
iowa-size:
  source: The Iowa study, its test beams
  beside: depth
  say: All its beams had one section, 18 in deep, and it says nothing of size.
taylor-scatter:
  source: Taylor (1971), chapters 2, 4 and 6
  beside: scatter
  say: >-
    Five like beams had a CoV of 9.1 %, which he takes as normal, and the two ends of one beam differed by up to 22 %. He blames part of
    the scatter in published tests on the mixing of cracking loads with failure loads.
taylor-dowels:
  source: Taylor (1971), chapter 5
  beside: scatter
  say: His 16 like dowel specimens lay within ±15 % of a line against the tensile strength.
taylor-blocks:
  source: Taylor (1971), chapter 6
  beside: scatter
  say: He counts large scatter as the drawback of his interlock blocks, and thinks that a much larger rig would lessen it.
taylor-size:
  source: Taylor (1971), chapter 6
  beside: quadrupling
  say: >-
    At four times the size, one beam kept 85 % of its strength with unscaled aggregate, and one 92.5 % with scaled. That is barely
    significant beside a CoV of 9.1 %.
taylor-narrow:
  source: Taylor (1971), chapters 6 and 9
  beside: proportions
  say: >-
    He saw no design problem up to a depth of 1 m in beams of ordinary shape; his own had d/bw = 2.3. He did see one in deep, narrow
    beams with a/d over 2.5 (Kani's reached 6 to 1), and wanted extra stirrups where much steel crowds the web.
taylor-aggregate:
  source: Taylor (1971), chapters 6 and 9
  beside: aggregate
  say: >-
    He put part of the loss that others reported down to aggregate that was not scaled with the beam, and Kani's to a fixed width and
    spacing of cracks.
cfp-size:
  source: Seraj, Kotsovos and Pavlović, section 3
  beside: depth
  say: Their beams are all of one size, and they say nothing of size.
later-tests:
  source: Later tests
  beside: deep-beams
  say: Deep beams have since shown Taylor's clearing of ordinary shapes to be unsafe, and most codes now have a size term.
bazant-energy:
  source: Bažant (1984)
  beside: energy
  say: "He explains the loss by the energy that a crack releases: it is slight below a size d0, and tends to a slope of −1/2 above it."
