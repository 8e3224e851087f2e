"""Writes reference.tsv from each distribution's textbook CDF, in mpmath's long arithmetic.

Run it beside that file: python3 reference.py > reference.tsv
"""

from collections.abc import Callable

import mpmath as mp

mp.mp.dps = 70
Cdf = Callable[[mp.mpf], mp.mpf]
TAILS = ["1e-18", "1e-9", "1e-3", "0.3"]
INF = mp.inf


def normal(mean: float, sd: float) -> Cdf:
    return lambda x: mp.ncdf(x, mean, sd)


def weibull(shape: float, scale: float) -> Cdf:
    return lambda x: -mp.expm1(-((x / scale) ** shape))


def frechet(shape: float, scale: float) -> Cdf:
    return lambda x: mp.exp(-((x / scale) ** -shape))


def gumbel(location: float, scale: float) -> Cdf:
    return lambda x: mp.exp(-mp.exp((location - x) / scale))


def gamma(shape: float, scale: float) -> Cdf:
    return lambda x: mp.gammainc(shape, 0, x / scale, regularized=True)


def beta(a: float, b: float, low: float, high: float) -> Cdf:
    return lambda x: mp.betainc(a, b, 0, (x - low) / (high - low), regularized=True)


def student(location: float, scale: float, dof: float) -> Cdf:
    def cdf(x: mp.mpf) -> mp.mpf:
        t = (x - location) / scale
        tail = mp.betainc(dof / 2, 0.5, 0, dof / (dof + t * t), regularized=True) / 2
        return tail if t < 0 else 1 - tail

    return cdf


def triangular(low: int, mode: int, high: int) -> Cdf:
    def cdf(x: mp.mpf) -> mp.mpf:
        if mode == high or x < mode:
            return (x - low) ** 2 / ((high - low) * (mode - low))
        return 1 - (high - x) ** 2 / ((high - low) * (high - mode))

    return cdf


def gev(location: float, scale: float, shape: float) -> Cdf:
    power = -1 / mp.mpf(shape)
    return lambda x: mp.exp(-(max(0, 1 + shape * (x - location) / scale) ** power))


def joint(mean: float, sd: float, shape: float, graft: float) -> mp.mpf:
    """Where the densities of a rescaled normal core and a Weibull tail are equal."""
    p = mp.mpf(graft)

    def gap(x: mp.mpf) -> mp.mpf:
        core = (1 - p) / (1 - mp.ncdf(x, mean, sd)) * mp.npdf(x, mean, sd)
        return core + shape * (1 - p) * mp.log(1 - p) / x

    return mp.findroot(gap, (mean - 4.5 * sd, mean + sd), solver="bisect", maxsteps=300)


def grafted(mean: float, sd: float, shape: float, graft: float) -> Cdf:
    p, xg, core = mp.mpf(graft), joint(mean, sd, shape, graft), normal(mean, sd)
    tail = weibull(shape, xg / (-mp.log(1 - p)) ** (1 / mp.mpf(shape)))
    return lambda x: tail(x) if x < xg else p + (1 - p) * (core(x) - core(xg)) / (1 - core(xg))


def cut(cdf: Cdf, lower: float, upper: float) -> Cdf:
    below, above = cdf(mp.mpf(lower)), cdf(mp.mpf(upper))
    return lambda x: (cdf(x) - below) / (above - below)


def largest(cdf: Cdf, n: float) -> Cdf:
    return lambda x: cdf(x) ** n


def smallest(cdf: Cdf, n: float) -> Cdf:
    return lambda x: 1 - (1 - cdf(x)) ** n


# name: CDF, a range that holds all its mass that counts, and how many moments it has
CASES: dict[str, tuple[Cdf, float, float, int]] = {
    "normal": (normal(38, 5), -30, 100, 2),
    "lognormal": (lambda x: mp.ncdf(mp.log(x), 3.6, 0.4), 0, 1e4, 2),
    "weibull": (weibull(8, 40), 0, 80, 2),
    "weibull narrow": (weibull(500, 40), 0, 41, 2),
    "weibull shifted": (lambda x: weibull(1.5, 5)(x - 20), 20, 150, 2),
    "exponential": (weibull(1, 3), 0, 200, 2),
    "gumbel": (gumbel(91, 15), 0, 1000, 2),
    "gumbel-min": (lambda x: 1 - gumbel(-91, 15)(-x), -900, 180, 2),
    "frechet": (frechet(6, 2), 0.5, 1e7, 2),
    "uniform": (lambda x: x / 3, 0, 3, 2),
    "uniform below 0": (lambda x: 1 + x / 3, -3, 0, 2),
    "gamma": (gamma(3, 2), 0, 200, 2),
    "gamma skewed": (gamma(0.1, 2), 0, 150, 2),
    "gamma narrow": (gamma(400, 0.5), 80, 350, 2),
    "beta": (beta(2.5, 6, 0, 10), 0, 10, 2),
    "beta U-shaped": (beta(0.3, 0.4, -1, 0), -1, 0, 2),
    "student": (student(30, 4, 4), -1e9, 1e9, 2),
    "student 1": (student(0, 1, 1), -1e20, 1e20, 0),
    "student 200": (student(1, 0.2, 200), -2, 4, 2),
    "log-student": (lambda x: student(3.5, 0.1, 12)(mp.log(x)), 0, 1e9, 0),
    "normal above": (cut(normal(30, 12), 10, INF), 10, 200, 2),
    "normal above, far below": (cut(normal(40, 4), 0, INF), 0, 100, 2),
    "normal between": (cut(normal(0, 1), -0.5, 2), -0.5, 2, 2),
    "normal between, wide": (cut(normal(0, 1), -9, 8), -9, 8, 2),
    "normal far up": (lambda x: 1 - mp.ncdf(-x) / mp.ncdf(-12), 12, 18, 2),
    "normal far down": (cut(normal(0, 1), -21, -20), -21, -20, 2),
    "gumbel below": (cut(gumbel(91, 15), -100, 150), 0, 150, 2),
    "gamma above": (cut(gamma(3, 2), 60, 1e4), 60, 250, 2),
    "largest normal": (largest(normal(40, 4), 18250), 40, 100, 2),
    "smallest normal": (smallest(normal(40, 4), 512), -20, 50, 2),
    "smallest normal of 1/8": (lambda x: 1 - mp.ncdf(-x, -40, 4) ** 0.125, -10, 170, 2),
    "largest gumbel": (largest(gumbel(10, 2), 50), 5, 150, 2),
    "smallest gumbel": (smallest(gumbel(10, 2), 7.5), 0, 40, 2),
    "smallest weibull": (smallest(weibull(8, 40), 12.5), 0, 60, 2),
    "largest weibull": (largest(weibull(2, 5), 0.5), 0, 50, 2),
    "largest frechet": (largest(frechet(6, 2), 50), 1, 1e7, 2),
    "largest gamma": (largest(gamma(0.7, 1), 10), 0, 80, 2),
    "largest truncated": (largest(cut(normal(30, 12), 10, 70), 50), 10, 70, 2),
    "triangular": (triangular(20, 30, 60), 20, 60, 2),
    "triangular falling": (triangular(0, 0, 3), 0, 3, 2),
    "triangular rising": (triangular(-3, 0, 0), -3, 0, 2),
    "largest triangular": (largest(triangular(20, 30, 60), 3), 20, 60, 2),
    "gev bounded": (gev(50, 10, -0.1), -30, 150, 2),
    "gev heavy": (gev(50, 10, 0.15), 0, 1e7, 2),
    "gev nearly gumbel": (gev(50, 10, 1e-6), -10, 700, 2),
    "largest gev": (largest(gev(50, 10, -0.3), 50), 20, 84, 2),
    "smallest gev": (smallest(gev(50, 10, -0.1), 5), -30, 150, 2),
    "gauss-weibull": (grafted(1, 0.1, 24, 0.001), 0, 2.5, 2),
    "gauss-weibull, high graft": (grafted(38, 8, 6, 0.3), 0, 150, 2),
    "smallest gauss-weibull": (smallest(grafted(1, 0.1, 24, 0.001), 1000), 0, 1.5, 2),
}

# Where a density has a corner, which an integral must not straddle.
CORNERS: dict[str, mp.mpf] = {
    "triangular": 30,
    "largest triangular": 30,
    "gauss-weibull": joint(1, 0.1, 24, 0.001),
    "gauss-weibull, high graft": joint(38, 8, 6, 0.3),
    "smallest gauss-weibull": joint(1, 0.1, 24, 0.001),
}


def quantile(cdf: Cdf, p: mp.mpf, low: float, high: float) -> mp.mpf:
    """Bisects in asinh(1e250 x), which gives 20 digits at any magnitude."""
    unit = mp.mpf("1e-250")
    a, b = mp.asinh(low / unit), mp.asinh(high / unit)
    for _ in range(78):
        middle = (a + b) / 2
        a, b = (middle, b) if cdf(unit * mp.sinh(middle)) < p else (a, middle)
    return unit * mp.sinh(b)


def moments(cdf: Cdf, cuts: list[mp.mpf], middle: mp.mpf) -> tuple[mp.mpf, mp.mpf]:
    """By parts: E (X - c)^k is the integral of k (x - c)^(k - 1) (1[x > c] - F)."""
    seen: dict[mp.mpf, mp.mpf] = {}

    def excess(x: mp.mpf) -> mp.mpf:
        if x not in seen:
            with mp.workdps(70):
                seen[x] = int(x > middle) - cdf(x)
        return seen[x]

    with mp.workdps(16):
        first = mp.quad(excess, cuts)
        second = mp.quad(lambda x: 2 * (x - middle) * excess(x), cuts)
    return middle + first, mp.sqrt(second - first**2)


def main() -> None:
    print(f"# From mpmath {mp.__version__} at {mp.mp.dps} digits, by reference.py.")
    print(f"# name, mean, sd, then the lower and the upper quantile at each of {', '.join(TAILS)}")
    for name, (cdf, low, high, count) in CASES.items():
        tails = [mp.mpf(p) for p in TAILS]
        points = [quantile(cdf, q, low, high) for p in tails for q in (p, 1 - p)]
        cuts = sorted({mp.mpf(float(x)) for x in [low, high, CORNERS.get(name, low), *points]})
        middle = mp.mpf(float(points[-1]))
        figures = [*(moments(cdf, cuts, middle) if count else (mp.nan, mp.nan)), *points]
        print(name, *(repr(float(x)).replace("nan", "NaN") for x in figures), sep="\t", flush=True)


if __name__ == "__main__":
    main()
