"""The lines that holes stand in, and the distances between holes."""

from bisect import insort
from collections.abc import Sequence
from itertools import combinations, starmap
from math import dist, hypot, inf

from faying.mechanics.geometry import IN_LINE, Hole, Point

Lines = list[tuple[float, list[float]]]


def lines_along(points: Sequence[Point], ux: float, uy: float) -> Lines:
    """Sort points into lines along a direction: each line's offset to the right, and its stations in order."""
    lines: Lines = []
    start, nodes = -inf, [(x * uy - y * ux, x * ux + y * uy) for x, y in points]
    nodes.sort()
    for offset, station in nodes:
        if offset - start <= IN_LINE:
            insort(lines[-1][1], station)
        else:
            lines.append((start := offset, [station]))
    return lines


def least_spacing(points: Sequence[Point]) -> float:
    # Trying every pair is quicker for a few.
    return min(starmap(dist, combinations(points, 2))) if 1 < len(points) < 12 else closest_pair(points)[0]


def closest_pair(points: Sequence[Point]) -> tuple[float, int, int]:
    """The least distance between two points, and their positions in the list."""
    best = (inf, 0, 0)
    order = sorted(range(len(points)), key=lambda index: points[index][1])
    for place, first in enumerate(order):
        x, y = points[first]
        for later in range(place + 1, len(order)):
            x2, y2 = points[order[later]]
            if y2 - y >= best[0]:
                break
            distance = hypot(x2 - x, y2 - y)
            if distance < best[0]:
                best = (distance, first, order[later])
    return best


def least_clear_gap(points: Sequence[Point], hole: Hole) -> float:
    """The least width of steel between two holes."""
    width = min(hole)
    slot_x, slot_y = hole.x - width, hole.y - width
    gaps = (
        hypot(max(abs(x2 - x1) - slot_x, 0), max(abs(y2 - y1) - slot_y, 0))
        for index, (x1, y1) in enumerate(points)
        for x2, y2 in points[:index]
    )
    return min(gaps, default=inf) - width


def longest_pitch(lines: Lines) -> float:
    """The longest spacing along the lines: within one, or between rows where no two holes line up."""
    longest, every = 0.0, []
    for _, stations in lines:
        every += stations
    every.sort()
    for _, stations in [*lines, (0.0, every)] if len(lines) > 1 else lines:
        before = stations[0]
        for station in stations:
            if station - before > longest:
                longest = station - before
            before = station
    return longest
