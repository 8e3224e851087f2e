#!/usr/bin/env python3
"""Writes the `uncertainty` of every shipped sheet anew: src/evidence/refresh.py FOLDER [MODEL...]

FOLDER holds the tables of tests that docs/evidence.md names. They are other people's, and no part
of this project. Afterwards, rewrite the manual's model pages with UPDATE_DOCS=1 mvn -Dquick test.
"""
import csv
import json
import os
import re
import subprocess
import sys
import tempfile
import textwrap
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
SHEETS = ROOT / "src/main/resources/org/betashear/model/sheets"
PROGRAM = os.environ.get("BETASHEAR", str(ROOT / "betashear"))

SOURCES = {
    "slender": "R. Sarkhosh, PhD thesis, TU Delft 2014, Appendix D, mostly from the ACI-DAfStb database (Reineck et al. 2013)",
    "stirrups": "compilations by Megahed 2024, Fu and Feng 2021, J. Pérez-Aracil, Rouzbehe and esaleh32, not checked against the test reports",
    "short": "Megahed 2024, Scientific Reports 14:14590",
}


class Plan(NamedTuple):
    """The tables that speak for a model, what they must assume for it, and what its users should know."""

    tables: tuple[str, ...]
    say: str = ""
    assume: tuple[str, ...] = ()
    where: str = "a_d > 0"
    own_series: str = ""


PLAIN = ("slender",)
BOTH = ("slender", "stirrups")
AGGREGATE = "dg = 16 mm and h = d/0.9 are assumed where a test gives none."
OLD_TESTS = "The oldest of these tests may be among those that the formula was fitted to."
PLANS = {
    "ec2-2004": Plan(BOTH),
    "ec2-2023": Plan(BOTH, "dg = 16 mm is assumed where a test gives none, and the shear span is given. Without it V is lower, so these figures then err on the safe side.", ("fy=500MPa",)),
    "aci318-19": Plan(BOTH),
    "aci318-14": Plan(BOTH),
    "mc2010": Plan(BOTH, "dg = 16 mm is assumed where a test gives none."),
    "csa-a23.3": Plan(BOTH, AGGREGATE),
    "aashto-lrfd": Plan(BOTH, AGGREGATE),
    "as3600": Plan(BOTH, AGGREGATE),
    "jsce": Plan((*BOTH, "short"), "Horizontal web bars, which a third of the short beams had, are not counted."),
    "bs8110": Plan(BOTH, "fcu = fc/0.8 is assumed."),
    "csct": Plan(PLAIN, "dg = 16 mm is assumed."),
    "bazant-yu": Plan(PLAIN, "dg is not given."),
    "zsutty": Plan(BOTH, OLD_TESTS),
    "taylor": Plan(PLAIN, "The tests give no h, fcu, ft or bars, so h = d/0.9, fcu = fc/0.8, ft = 0.08 fcu and two bars were assumed."),
    "cfp": Plan(("stirrups",), "Only the tests that give fy count, as rectangles, and fcu = fc/0.8 is assumed."),
    "aci318-63": Plan(BOTH, OLD_TESTS),
    "unified-code-draft": Plan(BOTH, "fcu = fc/0.8 is assumed. " + OLD_TESTS),
    "truss": Plan(("stirrups",)),
    "moretto": Plan(BOTH, "The formula was made for beams with stirrups."),
    "clark": Plan((*BOTH, "short"), "The formula was made for short beams with stirrups. Those here have an a/d of 1 or more, and Clark's own are left out.", where="a_d >= 1", own_series="Clark"),
    "ferguson-thompson": Plan(PLAIN, "The formula was made for T-beams, and these tests give only the width of the web."),
    "laupa": Plan(("slender", "short"), "Only the tests within its range count, since V falls towards 0 in stronger concrete. " + OLD_TESTS, where="a_d >= 1 and a_d <= 5 and fc <= 6000 psi"),
}


def run(*words: str | Path) -> str:
    done = subprocess.run([PROGRAM, *map(str, words)], capture_output=True, encoding="utf-8", check=False)
    if done.returncode:
        sys.exit(done.stderr)
    return done.stdout


def rows(table: Path) -> list[dict[str, str]]:
    with table.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def join_stirrups(folder: Path, joined: Path) -> None:
    tests = rows(folder / "slender-stirrups.csv") + rows(folder / "slender-stirrups-2.csv")
    with joined.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(tests[0]))
        writer.writeheader()
        writer.writerows(tests)


def kinds(model: str, plan: Plan, folder: Path, joined: Path) -> str:
    others = plan.where + (f" and source != '{plan.own_series}'" if plan.own_series else "")
    options: dict[str, list[str | Path]] = {
        "slender": [folder / "sarkhosh-2014.csv", "--where", plan.where],
        "stirrups": [joined, "--series", "source", "--where", others, "--assume", "a_d=3"],
        "short": [folder / "short-beams.csv", "--series", "source", "--where", others],
    }
    assumed = [word for value in plan.assume for word in ("--assume", value)]
    blocks = [run("validate", model, *options[table], *assumed, "--uncertainty", "--source", SOURCES[table]) for table in plan.tables]
    return "".join(block.removeprefix("uncertainty:\n") for block in blocks)


def deep_beams(model: str, plan: Plan, folder: Path, scratch: Path) -> str:
    """Sets 11 beams that no sheet is fitted to against the band that `from: model` gives each."""
    table = folder / "large-no-stirrups.csv"
    assumed = [word for value in plan.assume for word in ("--assume", value)]
    ratios = [row["ratio"] for row in json.loads(run("validate", model, table, *assumed, "--json"))["results"][0]["rows"]]
    sweep = [{"bw": f"{t['bw (mm)']} mm", "d": f"{t['d (mm)']} mm", "a_d": t["a_d"], "rho_l": t["rho_l"], "fc": f"{t['fc (MPa)']} MPa"} for t in rows(table)]
    variables = {"theta": {"distribution": "lognormal", "from": "model"}, **dict(value.split("=") for value in plan.assume)}
    study = scratch / "study.json"
    study.write_text(json.dumps({"model": model, "sweep": sweep, "variables": variables, "outputs": ["theta"], "samples": 4e6}), encoding="utf-8")
    bands = [one["outputs"]["theta"] for one in json.loads(run("run", study, "--json", "--no-report", "--out", scratch / "out"))["results"]]
    below = sum(ratio < band["p05"] for ratio, band in zip(ratios, bands, strict=True))
    above = sum(ratio > band["p95"] for ratio, band in zip(ratios, bands, strict=True))
    return (f"Of {len(ratios)} slender beams without stirrups, 1400 to 1922 mm deep, that these figures are not fitted to, "
            f"{len(ratios) - below - above} lie within their 5 to 95 % band, {below} below it and {above} above.")


def write(model: str, say: str, figures: str) -> None:
    path = SHEETS / f"{model}.yaml"
    head = re.sub(r"(?ms)^(# Written by [^\n]*\n)?uncertainty:.*", "", path.read_text(encoding="utf-8"))
    lines = textwrap.fill(say.strip(), 150, initial_indent="    ", subsequent_indent="    ", break_on_hyphens=False)
    remark = f"  say: >-\n{lines}\n" if lines else ""
    path.write_text(f"{head}# Written by `betashear validate --uncertainty`. Compute it again after a change to the formulas.\nuncertainty:\n{remark}{figures}", encoding="utf-8")


def main() -> None:
    folder = Path(sys.argv[1]).resolve()
    plans = {model: PLANS[model] for model in sys.argv[2:] or PLANS}
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        join_stirrups(folder, scratch / "stirrups.csv")
        figures = {model: kinds(model, plan, folder, scratch / "stirrups.csv") for model, plan in plans.items()}
        # The check needs the new figures, so the program builds itself once with them.
        for model, plan in plans.items():
            write(model, plan.say, figures[model])
        checks = {model: deep_beams(model, plan, folder, scratch) for model, plan in plans.items() if "slender" in plan.tables}
        for model, check in checks.items():
            write(model, f"{plans[model].say} {check}", figures[model])
            print(model, check)


if __name__ == "__main__":
    main()
