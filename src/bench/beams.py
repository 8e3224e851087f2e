#!/usr/bin/env python3
"""The wait for a drawn beam beside that for one section, and a schedule of 400 beams beside one of 40.

Each is a whole command with its report, in a heap of 1 GB. A long schedule samples about FORM's
design points, so some of its rows are also run alone, by the whole of auto, and compared.
Last, that beam corrodes for 10, 50 and 100 years, beside its single β.
"""
import json
import os
import random
import statistics
import subprocess
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import benchlib

STUDIES = benchlib.ROOT / "studies"
HEADER = "mark,span (m),bw (mm),h (mm),bottom,top,links,tributary (m),offices (kN/m2)\n"
REPEATS = 5
COMPARED = 20


class Cost(NamedTuple):
    wait: float
    cpu: float
    megabytes: float


def run(out: Path, *arguments: str | Path) -> Cost:
    start = time.perf_counter()
    process = subprocess.Popen([benchlib.launcher(), "run", *arguments, "--out", out], stdout=subprocess.DEVNULL,
                               stderr=subprocess.DEVNULL, env={**os.environ, "BETASHEAR_OPTS": "-Xmx1g"})
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        raise SystemExit(f"run {arguments} failed")
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def rows(count: int) -> str:
    """One beam in four has two spans."""
    draw = random.Random(1).choice
    lines = []
    for i in range(count):
        span = draw([5, 5.5, 6, 6.5, 7, 7.5, 8])
        spans, top = (f"{span}+{span}", "4T25") if i % 4 == 3 else (span, "")
        lines.append(f"B{i + 1},{spans},{draw([300, 350])},{draw([550, 600, 650, 700])},{draw(['4T25', '3T25', '4T32'])},{top},"
                     f"{draw(['T8@200', 'T10@250', 'T10@200'])},{draw([3, 4, 5])},{draw([2, 3, 5])}\n")
    return HEADER + "".join(lines)


def schedule(folder: Path, count: int) -> tuple[Cost, list[float], int]:
    table, out = folder / f"{count}.csv", folder / f"out-{count}"
    table.write_text(rows(count), encoding="utf-8")
    cost = run(out, STUDIES / "schedule.yaml", "--table", table)
    results = json.loads((out / "results.json").read_text(encoding="utf-8"))["results"]
    return cost, [result["beta"] for result in results], (out / "report.html").stat().st_size


def years(folder: Path) -> None:
    beam = (STUDIES / "drawn-beam.yaml").read_text(encoding="utf-8")
    corroding = beam.replace("\nbeam:\n", "\nbeam:\n  corrosion: {starts: 0 years, exposure: unsheltered}\n")
    studies = {"a single β": beam} | {f"{count} years": f"{corroding}age: 0\nreference_period: {count}\n" for count in (10, 50, 100)}
    studies["100 years, to a CoV of 0.5 %"] = studies["100 years"] + "target_cov: 0.005\n"
    print("\n| | wait | CPU | peak memory |\n|---|--:|--:|--:|")
    for name, text in studies.items():
        (folder / "years.yaml").write_text(text, encoding="utf-8")
        cost = sorted(run(folder / "years", folder / "years.yaml") for _ in range(3))[1]
        print(f"| {name} | {cost.wait:.1f} s | {cost.cpu:.1f} s | {cost.megabytes:.0f} MB |")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        waits = [[run(folder / name, STUDIES / f"{name}.yaml").wait for name in ("floor-beam", "drawn-beam")] for _ in range(REPEATS + 1)]
        section, beam = (statistics.median(column[1:]) for column in zip(*waits))
        print(f"floor-beam.yaml {section:.2f} s, drawn-beam.yaml {beam:.2f} s: {beam / section:.2f} times as long\n")
        print("| beams | wait | CPU | peak memory | report |\n|--:|--:|--:|--:|--:|")
        found = {count: schedule(folder, count) for count in (40, 400)}
        for count, (cost, _, size) in found.items():
            print(f"| {count} | {cost.wait:.0f} s | {cost.cpu:.0f} s | {cost.megabytes:.0f} MB | {size / 1000:.0f} kB |")
        print(f"\n400 beams cost {found[400][0].cpu / found[40][0].cpu:.1f} times the CPU time of 40.")
        alone = schedule(folder, COMPARED)[1]
        gap = max(abs(a - b) for a, b in zip(alone, found[400][1]))
        print(f"Its first {COMPARED} differ from the whole of auto by at most {gap:.3f} in β.")
        years(folder)


if __name__ == "__main__":
    main()
