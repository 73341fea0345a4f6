import math
import random

import pytest

from faying.mechanics.centre import Curve, solve
from faying.mechanics.geometry import Side, rectangle
from faying.mechanics.net_sections import net_chain
from samples import checks, example

CURVE = Curve(10, 0.55, 0.34)


def random_group(rng):
    if rng.random() < 0.5:
        points = [(3.0 * x, 3.0 * y) for x in range(rng.randint(1, 4)) for y in range(rng.randint(2, 9))]
    else:
        points = [(rng.uniform(-15, 15), rng.uniform(-15, 15)) for _ in range(rng.randint(2, 16))]
    cx, cy = (sum(axis) / len(points) for axis in zip(*points, strict=True))
    return [(x - cx, y - cy) for x, y in points]


def test_the_fasteners_balance_any_load_from_concentric_to_pure_moment():
    rng = random.Random(1)
    for _ in range(1500):
        points, angle, size = random_group(rng), rng.uniform(0, math.tau), 10 ** rng.uniform(-3, 3)
        force = rng.choice([size, size, size, 0.0])
        load = (force * math.cos(angle), force * math.sin(angle), size * rng.choice([-1, 1]) * 10 ** rng.uniform(-5, 4))
        solution = solve(points, *load, CURVE)
        forces = [(1 - math.exp(-10 * delta)) ** 0.55 for delta in solution.deformations]
        pushes = [(f * ux, f * uy) for f, (ux, uy) in zip(forces, solution.directions, strict=True)]
        moment = sum(x * fy - y * fx for (x, y), (fx, fy) in zip(points, pushes, strict=True))
        resisted = (sum(fx for fx, _ in pushes), sum(fy for _, fy in pushes), moment)
        assert resisted == pytest.approx([solution.multiple * part for part in load], abs=2e-3)
        assert max(solution.deformations) == pytest.approx(0.34)


def test_the_trail_gives_the_centre_each_force_and_the_residual():
    symbols = {
        step["symbol"]: step["value"]
        for step in checks(example("eccentric-bracket"))["fasteners.fastener_shear"]["steps"]
    }
    assert {"xo", "yo", "C", *(f"F{number}" for number in range(1, 13))} <= symbols.keys()
    assert symbols["residual"] < 1e-6


def test_the_net_section_is_the_least_of_every_chain():
    rng, edge = random.Random(2), Side("sheared", "width")
    outline = rectangle(-10, -20, 10, 20, [edge] * 4)
    for _ in range(100):
        holes = [(x, rng.uniform(-3, 3)) for x in rng.sample(range(-8, 9, 2), rng.randint(1, 7))]
        holes.sort()
        widths = []
        for mask in range(1, 2 ** len(holes)):
            chain = [hole for index, hole in enumerate(holes) if mask >> index & 1]
            stagger = sum((b[1] - a[1]) ** 2 / (4 * (b[0] - a[0])) for a, b in zip(chain, chain[1:], strict=False))  # noqa: RUF007
            widths.append(20 - 0.875 * len(chain) + stagger)
        assert net_chain(holes, outline, 0.0, 1.0, 0.875).net(0.875) == pytest.approx(min(widths))


def test_a_joint_gives_the_same_result_however_it_is_turned():
    def turned(x, y):
        return [x * math.cos(0.5) - y * math.sin(0.5), x * math.sin(0.5) + y * math.cos(0.5)]

    upright, skewed = example("eccentric-bracket"), example("eccentric-bracket")
    skewed["pattern"] = {"points": [turned(x, 7.5 - 3 * row) for row in range(6) for x in (-2.75, 2.75)]}
    for ply in skewed["plies"]:
        ply["outline"] = [turned(*corner) for corner in ply["outline"]]
    for load in skewed["loads"]:
        load["shear_x"], load["shear_y"] = turned(0, load["shear_y"])
    used = [{name: check["utilization"] or 0 for name, check in checks(each).items()} for each in (upright, skewed)]
    assert used[1] == pytest.approx(used[0], rel=1e-4)
