"""main_job.yaml as one fused loop in Numba, with the arguments and the output of main_job_numpy.py.

NumPy's fastest generator draws the columns, as Numba's own is slower. Compiling is not timed.
"""

import math
import sys
import time

import numba
import numpy as np
from main_job_numpy import GUMBEL_MODE, GUMBEL_SCALE, ROWS, THETA_MU, THETA_SIGMA, WEIBULL_SCALE, WEIBULL_SHAPE


@numba.njit("int64(float64[:, ::1], float64[:, ::1], float64)", fastmath=True, error_model="numpy")
def failures_among(normals: np.ndarray, exponentials: np.ndarray, overload: float) -> int:
    failures = 0
    for row in range(ROWS):
        depth = 500 + 10 * normals[1, row]
        section = (300 + 6 * normals[0, row]) * depth
        ratio = min((2250 + 45 * normals[2, row]) / section, 0.02)
        strength = WEIBULL_SCALE * exponentials[0, row] ** (1 / WEIBULL_SHAPE)
        size = min(1 + math.sqrt(200 / depth), 2.0)
        stress = size * max(0.18 * (100 * ratio * strength) ** (1 / 3), 0.035 * math.sqrt(size * strength))
        load = 50e3 + 5e3 * normals[4, row] + GUMBEL_MODE - GUMBEL_SCALE * math.log(exponentials[1, row])
        failures += math.exp(THETA_MU + THETA_SIGMA * normals[3, row]) * stress * section <= overload * load
    return failures


def count_failures(samples: int, overload: float) -> int:
    generator = np.random.Generator(np.random.SFC64(2024))
    normals, exponentials = np.empty((5, ROWS)), np.empty((2, ROWS))
    return sum(failures_among(generator.standard_normal(out=normals), generator.standard_exponential(out=exponentials), overload)
               for _ in range(samples // ROWS))


if __name__ == "__main__":
    start = time.perf_counter()
    print(count_failures(int(sys.argv[1]), float(sys.argv[2])), time.perf_counter() - start)
