"""main_job.yaml in tuned NumPy: prints the failures in so many samples, and the seconds that they took.

The second argument multiplies the loads. It uses the fastest generator, columns that stay in the cache,
and exponential draws in place of logarithms.
"""

import math
import sys
import time

import numpy as np

ROWS = 4096
WEIBULL_SHAPE = 7.906926  # gives a CoV of 0.15
WEIBULL_SCALE = 38 / math.gamma(1 + 1 / WEIBULL_SHAPE)
THETA_SIGMA = math.sqrt(math.log1p(0.14**2))
THETA_MU = math.log(1.1) - THETA_SIGMA**2 / 2
GUMBEL_SCALE = 0.35 * 30e3 * math.sqrt(6) / math.pi
GUMBEL_MODE = 30e3 - np.euler_gamma * GUMBEL_SCALE
MEANS = np.array([[300], [500], [2250], [THETA_MU], [50e3 + GUMBEL_MODE]])
SDS = np.array([[6], [10], [45], [THETA_SIGMA], [5e3]])


def count_failures(samples: int, overload: float) -> int:
    generator = np.random.Generator(np.random.SFC64(2024))
    normals, exponentials = np.empty((5, ROWS)), np.empty((2, ROWS))
    means = MEANS.copy()
    means[3] -= math.log(overload)  # as a smaller theta, it costs nothing
    failures = 0
    for _ in range(samples // ROWS):
        generator.standard_normal(out=normals)
        generator.standard_exponential(out=exponentials)
        normals *= SDS
        normals += means
        width, depth, steel, ln_theta, load = normals
        strength = WEIBULL_SCALE * exponentials[0] ** (1 / WEIBULL_SHAPE)
        load -= GUMBEL_SCALE * np.log(exponentials[1])
        section = width * depth
        size = np.minimum(np.sqrt(200 / depth) + 1, 2)
        usual = np.cbrt(np.minimum(steel / section, 0.02) * strength) * (0.18 * 100 ** (1 / 3))
        stress = size * np.maximum(usual, 0.035 * np.sqrt(size * strength))
        failures += int(np.count_nonzero(np.exp(ln_theta) * stress * section <= load))
    return failures


if __name__ == "__main__":
    start = time.perf_counter()
    print(count_failures(int(sys.argv[1]), float(sys.argv[2])), time.perf_counter() - start)
