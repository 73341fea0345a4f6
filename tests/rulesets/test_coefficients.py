"""The Manuals' coefficients for eccentric bolt groups. docs/validation.md gives the sources.

In coefficients.csv the numbered columns are bolts in a line. The angle is from the vertical, and ex runs from the
centroid to where the load crosses its horizontal axis. An ex of C' is pure moment, with a coefficient in inches.
"""

import csv
from collections import Counter
from math import cos, radians, sin
from pathlib import Path

import pytest

from faying import Checker

with Path(__file__).with_name("coefficients.csv").open(newline="") as stream:
    ROWS = list(csv.DictReader(stream))


@pytest.fixture(scope="module")
def checker():
    return Checker()


def printed(row):
    return {int(name): float(value) for name, value in row.items() if name.isdigit() and value}


def coefficient(checker, row, bolts):
    ruleset, basis = ("aisc-1978", "service") if row["table"] == "8th" else ("aisc-360-22-lrfd", "factored")
    if row["ex"] == "C'":
        load = {"moment": -10}
    else:
        angle = radians(float(row["angle"]))
        load = {"shear_x": -sin(angle), "shear_y": -cos(angle), "moment": -cos(angle) * float(row["ex"])}
    pattern = {"rows": bolts, "pitch": float(row["pitch"])}
    if row["lines"] != "1":
        pattern |= {"lines": int(row["lines"]), "gauge": float(row["gauge"])}
    document = {
        "kind": "joint",
        "units": "US",
        "fasteners": {"grade": "A325", "diameter": 0.75},
        "pattern": pattern,
        "plies": [{"side": side, "thickness": 1, "steel": "A36"} for side in "ab"],
        "loads": [{"type": basis, **load}],
    }
    checks = checker.check(document, ruleset).to_dict("summary")["checks"]
    return next(check for check in checks if check["id"] == "fasteners.fastener_shear")["figures"]["coefficient"]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: "-".join(list(row.values())[:6]))
def test_coefficients_agree_within_one_percent_or_a_hundredth(checker, row):
    published = printed(row)
    computed = {bolts: coefficient(checker, row, bolts) for bolts in published}
    assert computed == pytest.approx(published, rel=0.01, abs=0.01)


def test_every_cell_is_read():
    cells = Counter(row["table"] for row in ROWS for _ in printed(row))
    assert cells == {"7-6": 231, "7-7": 288, "scattered": 5, "8th": 56}
