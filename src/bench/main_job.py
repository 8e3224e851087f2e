#!/usr/bin/env python3
"""The main job, main_job.yaml by plain sampling, beside tuned NumPy, Numba and OpenTURNS; then the same overloaded.

betashear is timed from outside, as whole processes: its time for a sample is the extra time for extra samples.
The programs take turns, and the best of three rounds counts. Every pf is checked. It exits 1 if a target is missed.
"""

import json
import math
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import benchlib

HERE = Path(__file__).resolve().parent
DEBIAN_PYTHON = "/usr/bin/python3"  # python3-numba and python3-openturns are installed for this one
TO_TWO_PERCENT = 4096 * 5860  # the samples that give a CoV of 2 %
OPENTURNS_SAMPLES = 2_000_000


@dataclass(frozen=True)
class Job:
    study: str
    overload: float
    pf: float  # only to catch a program that is fast because it is wrong
    short: int  # the JIT has finished within the short run, so it cancels
    long: int


USUAL = Job("main_job.yaml", 1.0, 1.048e-4, 400_000_000, 1_200_000_000)
OVERLOADED = Job("main_job_overloaded.yaml", 1.4, 9.493e-3, 200_000_000, 500_000_000)


def timed(command: Sequence[str], java_options: str = "") -> tuple[str, float]:
    environment = os.environ | {"BETASHEAR_OPTS": f"{os.environ.get('BETASHEAR_OPTS', '')} {java_options}"}
    start = time.perf_counter()
    done = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", env=environment, check=True)
    return done.stdout, time.perf_counter() - start


def check(name: str, job: Job, failures: int, samples: int) -> None:
    expected = job.pf * samples
    if abs(failures - expected) > 5 * math.sqrt(expected) + 0.001 * expected:
        sys.exit(f"{name} counted {failures} failures in {samples} samples, not about {expected:.0f}")


def betashear(job: Job, samples: int, *flags: str, java_options: str = "") -> float:
    """The seconds of a whole run."""
    with tempfile.TemporaryDirectory() as folder:
        text, seconds = timed([benchlib.launcher(), "run", str(HERE / job.study), "--samples", str(samples),
                               "--json", "--no-report", "--out", folder, *flags], java_options)
    check("betashear", job, json.loads(text)["results"][0]["failures"], samples)
    return seconds


def peer(python: str, name: str, job: Job, samples: int) -> tuple[float, float]:
    """The seconds of a whole run, and of one sample in its loop."""
    text, seconds = timed([python, "-B", str(HERE / f"main_job_{name}.py"), str(samples), str(job.overload)])
    failures, sampling = text.split()
    check(name, job, int(failures), samples)
    return seconds, float(sampling) / samples


def is_installed(module: str) -> bool:
    return Path(DEBIAN_PYTHON).exists() and subprocess.run(
        [DEBIAN_PYTHON, "-c", f"import {module}"], capture_output=True, check=False).returncode == 0


def best_times(job: Job, threads: Sequence[int], peers: dict[str, int]) -> dict[str, float]:
    """The seconds of a sample, by peer or number of threads, and of the two whole waits."""
    rounds = []
    for _ in range(3):
        times = {"wait": betashear(job, TO_TWO_PERCENT)}
        times["numpy wait"], times["numpy"] = peer(sys.executable, "numpy", job, TO_TWO_PERCENT)
        for count in threads:
            times[f"short {count}"] = betashear(job, job.short, "--threads", str(count))
            times[f"long {count}"] = betashear(job, job.long, "--threads", str(count))
        rounds.append(times | {name: peer(DEBIAN_PYTHON, name, job, samples)[1] for name, samples in peers.items()})
    best = {name: min(times[name] for times in rounds) for name in rounds[0]}
    return best | {str(count): (best[f"long {count}"] - best[f"short {count}"]) / (job.long - job.short) for count in threads}


def report(what: str, ratio: float, figures: str, least: float = 0, most: float = math.inf) -> bool:
    met = least <= ratio <= most
    target = f"at least {least}" if least else f"at most {most}"
    print(f"{what:38}{ratio:7.2f} ×  ({figures}; target: {target}){'' if met else '  MISSED'}", flush=True)
    return met


def report_peers(prefix: str, best: dict[str, float], targets: dict[str, float]) -> list[bool]:
    return [report(f"{prefix}one core against {name}", best[name.lower()] / best["1"],
                   f"{best['1'] * 1e9:.1f} and {best[name.lower()] * 1e9:.1f} ns a sample", least=least)
            for name, least in targets.items() if name.lower() in best]


def main() -> int:
    benchlib.launcher()
    peers = {"numba": TO_TWO_PERCENT, "openturns": OPENTURNS_SAMPLES}
    for name in [name for name in peers if not is_installed(name)]:
        print(f"{name} is skipped: install python3-{name}")
        del peers[name]

    best = best_times(USUAL, (1, 2), peers)
    wait, numpy_wait = best["wait"], best["numpy wait"]
    met = [*report_peers("", best, {"NumPy": 10, "Numba": 5, "OpenTURNS": 25}),
           report("two threads against one", best["1"] / best["2"], f"{best['2'] * 1e9:.1f} and {best['1'] * 1e9:.1f} ns", least=1.7),
           report("wait for a CoV of 2 %, over NumPy's", wait / numpy_wait, f"{wait:.2f} and {numpy_wait:.2f} s", most=0.6)]
    peers.pop("openturns", None)
    met += report_peers("overloaded: ", best_times(OVERLOADED, (1,), peers), {"NumPy": 3, "Numba": 2})
    print(f"1e9 samples in a 256 MB heap took {betashear(USUAL, 10**9, java_options='-Xmx256m'):.1f} s")
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
