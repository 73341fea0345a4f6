"""Random loads by type, combined by an independent calculation."""

import random
from itertools import product

import pytest

from rulesets import independent as calc
from rulesets.independent import CSA, MODERN, RULESETS

# Factors on dead, live, roof live or snow, snow alone, wind and seismic.
LRFD = [
    (1.4, 0, 0, 0, 0, 0),
    (1.2, 1.6, 0.5, 0, 0, 0),
    (1.2, 1, 1.6, 0, 0, 0),
    (1.2, 0, 1.6, 0, 0.5, 0),
    (1.2, 1, 0.5, 0, 1, 0),
    (0.9, 0, 0, 0, 1, 0),
    (1.2, 1, 0, 0.2, 0, 1),
    (0.9, 0, 0, 0, 0, 1),
]
ASD = [
    (1, 1, 0, 0, 0, 0),
    (1, 0, 1, 0, 0, 0),
    (1, 0.75, 0.75, 0, 0, 0),
    (1, 0, 0, 0, 0.6, 0),
    (1, 0.75, 0.75, 0, 0.45, 0),
    (0.6, 0, 0, 0, 0.6, 0),
    (1, 0, 0, 0, 0, 0.7),
    (1, 0.75, 0, 0.75, 0, 0.525),
    (0.6, 0, 0, 0, 0, 0.7),
]
SERVICE = [(1, 1, 1, 0, 0, 0), (1, 1, 1, 0, 1, 0), (1, 1, 1, 0, 0, 1)]
LIMIT_STATES = [
    (dead, *variable)
    for dead in (1.25, 0.85)
    for variable in [
        (1.5, 1.5, 0, 0, 0),
        (0, 0, 0, 1.5, 0),
        (0, 0, 0, 0, 1.5),
        (1.05, 1.05, 0, 1.05, 0),
        (1.05, 1.05, 0, 0, 1.05),
    ]
]


def forces(loads, table, level, increase=1.0):
    """The force under every combination, with each variable load present or absent, over its increase."""

    def gravity(kind):
        return sum(load["tension"] for load in loads if load["type"] == kind)

    def lateral(kind, ratio):
        for load in loads:
            if load["type"] == kind:
                force = load["tension"] * (1 if load["level"] == level else ratio if level == "service" else 1 / ratio)
                yield from (force, -force) if load["reversing"] else (force,)

    choices = (
        [gravity("dead")],
        [0, gravity("live")],
        [0, gravity("roof_live"), gravity("snow")],
        [0, gravity("snow")],
        [0, *lateral("wind", 0.6)],
        [0, *lateral("seismic", 0.7)],
    )
    for factors in table:
        for values in product(*(choice if k else [0] for k, choice in zip(factors, choices, strict=True))):
            force = sum(k * value for k, value in zip(factors, values, strict=True))
            yield force / (increase if any(values[4:]) else 1)


def any_loads(rng):
    loads = [{"type": "dead", "tension": rng.uniform(-40, 60)}]
    for kind in ("live", "roof_live", "snow"):
        sign = rng.choice((1, 1, -1))
        loads += [{"type": kind, "tension": sign * rng.uniform(1, 40)} for _ in range(rng.choice((0, 1, 1, 2)))]
    for kind in rng.choices(("wind", "seismic"), k=rng.randint(0, 3)):
        level, reversing = rng.choice(("service", "strength")), rng.random() < 0.5
        loads.append({"type": kind, "tension": rng.uniform(-90, 90), "level": level, "reversing": reversing})
    return loads


@pytest.mark.parametrize("rules", RULESETS)
def test_the_worst_combination_governs(rules):
    rng, bolt = random.Random(rules), calc.Bolt("A325", 0.875, joint="slip_critical")
    plies = [{"name": side, "side": side, "thickness": 0.5, "width": 8, "end": 2, "steel": "A36"} for side in "ab"]
    splice = {"kind": "splice", "units": "US", "fasteners": bolt.document(), "pattern": {"rows": 4, "pitch": 3}}
    for _ in range(12):
        loads = any_loads(rng)
        if rules in MODERN:
            found = list(forces(loads, LRFD if rules.endswith("lrfd") else ASD, "strength"))
        else:
            found = list(forces(loads, *((LIMIT_STATES, "service") if rules == CSA else (SERVICE, "service", 4 / 3))))
        slipping = list(forces(loads, SERVICE, "service")) if rules == CSA else found
        yields = calc.tension_section(rules, "A36", 4, 3.5)[0]
        with calc.Comparison(splice | {"plies": plies, "loads": loads}, rules) as same:
            same("fasteners.fastener_shear", utilization=max(map(abs, found)) / (4 * calc.shear(rules, bolt)))
            same("fasteners.slip", utilization=max(map(abs, slipping)) / (4 * calc.slip(rules, bolt)))
            if max(found) > 0:
                same("a.tension_yield", utilization=max(found) / yields)
            if min(found) < 0:
                assert "a.compression" in same.checks
