"""A truss gusset's cuts, against a sweep of straight lines that is checked here by AISC 360-22's LRFD formulas."""

import random
from itertools import pairwise
from math import cos, hypot, pi, radians, sin, sqrt

import pytest

from samples import checks, times

FY, FU, E, HOLE, UNBRACED = 36, 58, 29_000, 0.875, 6
ANGLES = {"section": "double_angle", "leg": 6, "other_leg": 4, "thickness": 0.5, "gauge": 2, "steel": "A36"}


def joint(seed):
    """Two diagonals on a chord. The gusset is square, chamfered, or notched between the diagonals."""
    rng, members, pushes = random.Random(seed), [], []
    angles, tie = [rng.uniform(35, 60), rng.uniform(115, 145)], rng.uniform(30, 60)
    strut = -tie * sin(radians(angles[0])) / sin(radians(angles[1]))
    east = rng.uniform(-60, 60)
    west = east + tie * cos(radians(angles[0])) + strut * cos(radians(angles[1]))

    def add(angle, force, rows, start, lines=1, **more):
        pattern = {"rows": rows, "pitch": 3} | ({"lines": 2, "gauge": 2.5} if lines > 1 else {})
        members.append(ANGLES | {"angle": angle, "pattern": pattern, "unbraced": UNBRACED} | more)
        c, s, each = cos(radians(angle)), sin(radians(angle)), force / rows / lines
        for r in [start + 3 * row for row in range(rows)]:
            pushes.extend((r * c - x * s, r * s + x * c, each * c, each * s) for x in ([0], [-1.25, 1.25])[lines - 1])

    if seed % 2:
        add(0, east - west, rows := rng.randint(3, 7), -1.5 * (rows - 1), through=True, heel="left")
    else:
        for angle, force, heel in ((0, east, "left"), (180, west, "right")):
            add(angle, force, rng.randint(2, 4), 2.5, heel=heel, end=1.5)
            members[-1]["start"] = 2.5
    for angle, force in zip(angles, (tie, strut), strict=True):
        add(angle, force, rng.randint(2, 3), start := rng.uniform(9, 11), rng.choice([1, 1, 2]), end=1.5)
        members[-1]["start"] = start
    xs, top = [x for x, *_ in pushes], max(y for _, y, *_ in pushes) + rng.uniform(1.5, 3)
    left, right, low = min(xs) - rng.uniform(2, 4), max(xs) + rng.uniform(2, 4), -rng.uniform(2, 5)
    outline = [[left, low], [right, low], [right, top], [left, top]]
    if seed % 3 == 1:
        outline[:2] = [[left, 4], [min(left + 6, -11), low - 1], [max(right - 6, 11), low - 1], [right, 4]]
        outline[0][0], outline[3][0] = min(left, -13), max(right, 13)
    elif seed % 3 == 2:
        outline[3:3] = [[2, top], [0, rng.uniform(4, 8)], [-2, top]]
    return pushes, {
        "kind": "truss_joint",
        "units": "US",
        "fasteners": {"grade": "A325", "diameter": 0.75},
        "members": members,
        "gusset": {"thickness": rng.choice([0.3125, 0.375, 0.625]), "steel": "A36", "outline": outline},
        "loads": [{"type": "factored", "member_forces": [east, west, tie, strut]}],
    }


def cuts_at(level, corners, pushes):
    """Along y = level: each cut's width, holes, tension, shear and moment. Its holes are as wide as it finds them."""
    edges = [(n, a, b) for n, (a, b) in enumerate(pairwise([*corners, corners[0]])) if (a[1] > level) != (b[1] > level)]
    crossings = sorted((a[0] + (b[0] - a[0]) * (level - a[1]) / (b[1] - a[1]), n) for n, a, b in edges)
    for (x1, first), (x2, last) in zip(crossings[::2], crossings[1::2], strict=True):
        between = [corners[(last + 1 + n) % len(corners)] for n in range((first - last) % len(corners))]
        sides = [*pairwise([(x1, level), (x2, level), *between, (x1, level)])]

        def is_above(x, y, sides=sides):
            met = [a[0] + (b[0] - a[0]) * (y - a[1]) / (b[1] - a[1]) for a, b in sides if (a[1] > y) != (b[1] > y)]
            return sum(at > x for at in met) % 2

        above = [each for each in pushes if (each[1] > level if len(crossings) == 2 else is_above(*each[:2]))]
        moment = sum((x - (x1 + x2) / 2) * fy - (y - level) * fx for x, y, fx, fy in above)
        met = [(x - x1, y - level) for x, y, *_ in pushes if x1 < x < x2 and abs(y - level) < 0.375]
        holes = sorted((x, HOLE * sqrt(1 - (off / 0.375) ** 2)) for x, off in met)
        if x2 - x1 > 1:
            yield x2 - x1, holes, sum(each[3] for each in above), abs(sum(each[2] for each in above)), abs(moment)


def net_modulus(width, holes):
    bounds = [0, *(x + side * size / 2 for x, size in holes for side in (-1, 1)), width]
    strips = [*zip(bounds[::2], bounds[1::2], strict=True)]
    half = sum(b - a for a, b in strips) / 2
    for a, b in strips:
        axis, half = a + half, half - (b - a)
        if half <= 0:
            break
    return sum(((b - axis) * abs(b - axis) - (a - axis) * abs(a - axis)) / 2 for a, b in strips)


def ratios(t, width, holes, N, V, M):
    def part_12(n, m, v):
        return (n / 2 + m if n < 0.2 else n + 8 / 9 * m) ** 2 + v**2

    slenderness, q = 1.2 * UNBRACED * sqrt(12) / t, UNBRACED * width / t**2 * FY / E
    buckling = FY * 0.658 ** (FY * slenderness**2 / (pi**2 * E))
    Mn = FY * t * width**2 / 6 * min(1.5, 1.52 - 0.274 * q if q <= 1.9 else 1.9 / q)
    n, v, m = abs(N) / (0.9 * (FY if N > 0 else buckling) * width * t), V / (0.6 * FY * width * t), M / (0.9 * Mn)
    found = {"tension_yield" if N > 0 else "compression": n, "shear_yield": v, "flexure": m}
    found["interaction"] = max(m + n**2 + v**4, part_12(n, m, v)) if n > 0.01 else m**2 + v**2
    torn = 0.75 * FU * t * (width - sum(size for _, size in holes))
    n, v, m = max(N, 0) / torn, V / (0.6 * torn), M / (0.75 * FU * t * net_modulus(width, holes))
    found |= {"tension_rupture": n, "shear_rupture": v, "flexural_rupture": m if holes else 0}
    # The Manual has this only with tension, so it stops short at cuts that have next to none.
    return found | {"rupture_interaction": part_12(n, m, v) if holes and N > V / 4 else 0}


def swept(pushes, outline, degrees, inches):
    """The cuts on lines that are so far apart, and on those that just pass each fastener and corner."""
    for step in range(round(180 / degrees)):
        c, s = cos(radians(step * degrees)), sin(radians(step * degrees))
        corners = [(x * c + y * s, y * c - x * s) for x, y in outline]
        turned = [(x * c + y * s, y * c - x * s, fx * c + fy * s, fy * c - fx * s) for x, y, fx, fy in pushes]
        levels = [each[1] + side for each in (*turned, *corners) for side in (-1e-6, 1e-6)]
        for level in levels + [n * inches for n in range(-int(30 / inches), int(30 / inches))]:
            yield from cuts_at(level, corners, turned)


def compared(seed, degrees, inches):
    """Each check's utilization over the worst of the sweep, under a load that brings the gusset near its limit."""
    pushes, document = joint(seed)
    t, cuts = document["gusset"]["thickness"], [*swept(pushes, document["gusset"]["outline"], degrees, inches)]
    k = 0.9 / max(hypot(N + 4 * M / w, 1.7 * V) / (0.9 * FY * w * t) for w, _, N, V, M in cuts)
    each = [ratios(t, width, holes, k * N, k * V, k * M) for width, holes, N, V, M in cuts]
    found = checks(times(document, k))
    worst = {name: max(cut.get(name, 0) for cut in each) for name in {name for cut in each for name in cut}}
    return {name: (found[f"gusset.{name}"]["utilization"], used) for name, used in worst.items()}


@pytest.mark.parametrize("seed", [2, 11, 20, 25, 34])
def test_no_straight_cut_is_worse_than_those_that_are_checked(seed):
    for name, (found, worst) in compared(seed, degrees=3, inches=3).items():
        power = 2 if "interaction" in name else 1  # a sum of squares
        # Faying deducts the whole of a hole that a cut only clips, and this sweep is the coarser.
        assert 0.98**power * worst <= found <= 1.12**power * worst, name
