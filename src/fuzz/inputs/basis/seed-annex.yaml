id: annex
extends: eurocode
factors: {gamma_G: {value: 1.2, source: ours}}
loads: {snow: {distribution: gumbel, bias: 0.4, cov: 0.5, period: 1}}
combinations: {own: {one: {permanent: [gamma_G, 1], imposed: [1.5, 1], snow: gamma_Q}}}
ratings: {operating: {gamma_Q: 1.2}}
