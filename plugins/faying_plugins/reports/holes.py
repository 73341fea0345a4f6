"""Slots and large holes, at their size round a fastener."""

from collections.abc import Iterable, Sequence
from math import cos, pi, radians, sin

from faying_plugins.reports.canvas import INK, Canvas, Point

_SIDES = 12
"""Of each round end."""


def _outline(centre: Point, size: Sequence[float], turned: float) -> list[Point]:
    """Two half circles, joined by straight sides. The canvas has y down."""
    radius, half = min(size) / 2, abs(size[0] - size[1]) / 2
    along = -radians(turned + 90 * (size[1] > size[0]))
    corners = []
    for way in (along, along + pi):
        x, y = centre[0] + half * cos(way), centre[1] + half * sin(way)
        angles = (way + pi * (step / _SIDES - 0.5) for step in range(_SIDES + 1))
        corners += [(x + radius * cos(angle), y + radius * sin(angle)) for angle in angles]
    return [*corners, corners[0]]


def draw_holes(canvas: Canvas, centre: Point, sizes: Iterable[Sequence[float]], turned: float, points: float) -> None:
    """One outline for each size, at `points` to a unit of length."""
    outlines = [_outline(centre, (x * points, y * points), turned) for x, y in dict.fromkeys(map(tuple, sizes))]
    if outlines:
        with canvas.group("opening"):
            for outline in outlines:
                canvas.area(outline, "#fff")
            for outline in outlines:
                canvas.line(outline, 0.4, INK)
