#!/usr/bin/env python3
"""CPU time and peak memory of whole runs, at a usual size and at ten times it, and of start-up.

Runs have a heap of 256 MB. The last column is the growth beyond a run of the smallest size: near 10
or less means that time grows no faster than the job.
"""
import argparse
import math
import os
import random
import shlex
import statistics
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import benchlib

BEAM = (benchlib.ROOT / "studies" / "floor-beam.yaml").read_text(encoding="utf-8")
NORMAL = "{distribution: normal, mean: 1, sd: 0.1}"


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def variables(count: int) -> str:
    total = "+".join(f"x{i}" for i in range(count))
    definitions = "".join(f"  x{i}: {NORMAL}\n" for i in range(count))
    return f"limit_state: {total} - {count - 0.35 * count ** 0.5}\nvariables:\n{definitions}"


def formula(characters: int) -> str:
    terms = max(1, characters // 16)
    total = "+".join(f"sqrt(x+{1 + i / 1e4:.4f}*y)" for i in range(terms))
    return f"limit_state: ({total})/{terms} - 1.25\nvariables: {{x: {NORMAL}, y: {NORMAL}}}\nmethod: monte-carlo\nsamples: 2e7\n"


def sweep(cases: int) -> str:
    depths = ", ".join(f"{400 + 200 * i / cases} mm" for i in range(cases))
    return BEAM.replace("mean: 500 mm", "mean: depth") + f"method: form\nsweep: {{depth: [{depths}]}}\n"


def samples(count: int) -> str:
    return BEAM + f"method: monte-carlo\nsamples: {count}\n"


JOBS: dict[str, tuple[Callable[[int], str], int]] = {
    "random variables": (variables, 20),
    "characters of a formula": (formula, 1000),
    "sweep cases": (sweep, 100),
    "samples": (samples, 20_000_000),
}


def cost(command: Sequence[str], options: str = "") -> Cost:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as errors:
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=errors,
                                   env={**os.environ, "BETASHEAR_OPTS": options})
        _, status, usage = os.wait4(process.pid, 0)
        if status:
            errors.seek(0)
            raise SystemExit(f"{shlex.join(command)} failed:\n{errors.read()}")
    return Cost(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def run(study: str) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        file = Path(folder, "study.yaml")
        file.write_text(study, encoding="utf-8")
        return cost([benchlib.launcher(), "run", str(file), "--json", "--no-report", "--out", f"{folder}/out"], "-Xmx256m")


def beam_tests(count: int) -> str:
    """Made-up tests, in series of ten."""
    dice = random.Random(1)
    offsets = [dice.gauss(0, 0.1) for _ in range(count // 10)]
    rows = ["lab,bw (mm),d (mm),rho_l (%),fc (MPa),V_test (kN)"]
    for i in range(count):
        d, steel, fc = dice.uniform(150, 1200), dice.uniform(0.6, 2), dice.uniform(25, 70)
        shear = 0.09 * (0.3 + (200 / d) ** 0.5) * (steel * fc) ** (1 / 3) * d * math.exp(offsets[i // 10] + dice.gauss(0, 0.1))
        rows.append(f"L{i // 10},300,{d:.0f},{steel:.2f},{fc:.1f},{shear:.1f}")
    return "\n".join(rows)


def on_tests(count: int, refit: bool) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        table = Path(folder, "tests.csv")
        table.write_text(beam_tests(count), encoding="utf-8")
        if not refit:
            return run(BEAM.replace("from: model", f"tests: {{file: '{table}', trend: [d, rho_l, fc], series: lab}}"))
        sheet = benchlib.ROOT / "studies" / "refit" / "ec2-size.yaml"
        return cost([benchlib.launcher(), "refit", str(sheet), str(table), "--coefficients", "C,k_deep", "--series", "lab", "--json"], "-Xmx256m")


def row(name: str, job: Callable[[int], Cost], smallest: int, size: int) -> None:
    least, usual, tenfold = (job(n) for n in (smallest, size, 10 * size))
    ratio = (tenfold.seconds - least.seconds) / max(usual.seconds - least.seconds, 0.01)
    print(f"| {name} | {size:,} | {usual} | {tenfold} | {ratio:.1f} |", flush=True)


def growth() -> None:
    print("| job | usual size | its cost | at ten times | growth |\n|---|---|---|---|---|")
    for name, (study, size) in JOBS.items():
        row(name, lambda n: run(study(n)), 1, size)
    row("tests, with three trends and series", lambda n: on_tests(n, False), 100, 10_000)
    row("tests in a refit, by series", lambda n: on_tests(n, True), 100, 10_000)


def start_up(repeats: int) -> None:
    words = "eval ec2-2004 bw=300mm d=500mm rho_l=1.5% fc=30MPa".split()
    jar = benchlib.ROOT / "target" / "betashear.jar"
    ways = {
        "the launcher, with its archive of classes": ([benchlib.launcher(), *words], ""),
        "`java -jar`, with the JDK's archive alone": ([benchlib.jdk_tool("java"), "-jar", str(jar), *words], ""),
        "the launcher, with no sharing": ([benchlib.launcher(), *words], "-Xshare:off"),
    }
    print("\n| `eval` through | median cost |\n|---|---|")
    for name, (command, options) in ways.items():
        costs = [cost(command, options) for _ in range(repeats)]
        print(f"| {name} | {Cost(*map(statistics.median, zip(*costs)))} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--repeats", type=int, default=7, help="of each start-up")
    repeats = parser.parse_args().repeats
    growth()
    start_up(repeats)
