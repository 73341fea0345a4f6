"""The paths along which a ply can tear, and the search for its blocks, which is quadratic at worst."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import Literal, NamedTuple

from faying.mechanics.geometry import IN_LINE, TINY, Outline, Point, gap
from faying.mechanics.spacing import Lines
from faying.units import Area, Length

Polyline = list[Point]
BlockShape = Literal["centred", "two_strips", "one_sided"]


class Chain(NamedTuple):
    """A section across a ply, from hole to hole."""

    width: Length
    """The gross width."""
    holes: int
    """The number of holes on it."""
    stagger: Length
    """The sum of s^2 / 4g over its diagonals."""
    line: Polyline
    """Its points, for the drawing."""
    share: float = 1.0
    """The part of the ply's load that crosses it."""

    def net(self, deduction: float) -> Length:
        """The net width with `deduction` taken off for each hole, divided by `share`."""
        return (self.width - self.holes * deduction + self.stagger) / self.share

    def marks(self, length_scale: float, force_scale: float) -> dict[str, object]:
        """The line, for the drawing."""
        return {"paths": scaled([self.line], length_scale)}


class TearPath(NamedTuple):
    """The boundary of a block that can tear out."""

    name: str
    """What the working calls it."""
    shear: Length
    """The gross length of all its shear planes."""
    shear_holes: float
    """The number of holes on them. A hole at a corner counts as a half."""
    tension: Length
    """The gross length of its tension planes."""
    tension_holes: float
    """The number of holes on them."""
    uniform: bool
    """False where the block would rotate."""
    lines: list[Polyline]
    """Its points, for the drawing."""
    shear_thickness: Length | None = None
    """Of the part that shears, where that is not the ply."""
    other_area: Area = 0.0
    """The area in tension outside the ply."""
    shape: BlockShape = "centred"
    """The block's form."""

    def marks(self, length_scale: float, force_scale: float) -> dict[str, object]:
        """The lines, for the drawing."""
        return {"paths": scaled(self.lines, length_scale)}


def scaled(lines: Sequence[Sequence[Point]], scale: float) -> list[list[list[float]]]:
    if scale == 1.0:
        return [[*map(list, line)] for line in lines]
    return [[[x * scale, y * scale] for x, y in line] for line in lines]


def point_at(offset: float, station: float, ux: float, uy: float) -> Point:
    return offset * uy + station * ux, station * uy - offset * ux


_Plane = tuple[float, float, Polyline]
"""A side of a block: its length, the holes on it, and its line."""
_NO_PLANE: _Plane = (inf, 0.0, [])
_SHAPES: dict[tuple[int, int], BlockShape] = {(1, 1): "one_sided", (2, 1): "centred", (2, 2): "two_strips"}
"""By the number of a block's shear planes, and of its tension planes."""
_Back = tuple[float, float, Point]
"""A line's last hole, where a tension plane meets it: its offset, its station and its centre."""


def _zigzags(backs: Sequence[_Back], starts: list[_Plane], deduction: float) -> list[_Plane]:
    """For each line in turn, the shortest tension plane that reaches it and leaves no fastener behind."""
    planes = starts.copy()
    for end in range(1, len(backs)):
        (offset, station, point), steepest = backs[end], inf
        shortest = planes[end][0] - planes[end][1] * deduction
        for start in range(end - 1, -1, -1):
            gauge, pitch = abs(offset - backs[start][0]), backs[start][1] - station
            if pitch / gauge <= steepest + TINY:
                steepest = pitch / gauge
                length, holes, line = planes[start]
                length += gauge + pitch * pitch / (4 * gauge)
                if length - (holes + 1) * deduction < shortest - TINY:
                    planes[end], shortest = (length, holes + 1, [*line, point]), length - (holes + 1) * deduction
    return planes


def _from_edge(backs: Sequence[_Back], outline: Outline, ux: float, uy: float, deduction: float) -> list[_Plane]:
    """Tension planes that start at the free edge which lies along (ux, uy)."""
    starts, farthest = [], inf
    for _, station, (x, y) in backs:
        length, side = outline.leave(x, y, ux, uy) if station <= farthest + TINY else (inf, None)
        farthest = station if station < farthest else farthest
        starts.append((length, 0.5, [(x + length * ux, y + length * uy), (x, y)]) if side else _NO_PLANE)
    return _zigzags(backs, starts, deduction) if len(backs) > 1 else starts


def block_paths(
    lines: Lines,
    outline: Outline,
    ux: float,
    uy: float,
    deduction: float,
    stem: float | None = None,
    rotates: bool = False,
) -> list[TearPath]:
    """Every block that frees all the fasteners of a ply, which lie in `lines` along (ux, uy) and push it that way.

    `stem` is the offset of a web or stem that no tension plane can cross. `rotates` says that the load is not
    centred on a block with one shear plane, as at the end of a beam.
    """
    backs: list[_Back] = []
    planes: list[_Plane] = []
    for offset, stations in lines:
        x, y = point = point_at(offset, stations[0], ux, uy)
        length, side = outline.leave(x, y, ux, uy)
        backs.append((offset, stations[0], point))
        planes.append((length, len(stations) - 0.5, [point, (x + length * ux, y + length * uy)]) if side else _NO_PLANE)
    if planes.count(_NO_PLANE) == len(planes):
        return []

    left = _from_edge(backs, outline, -uy, ux, deduction)
    right = _from_edge(backs[::-1], outline, uy, -ux, deduction)[::-1]
    last = len(lines) - 1
    blocks: list[tuple[str, list[_Plane], list[_Plane], bool]] = []
    if stem is None:
        uniform = last == 0 or not rotates
        blocks.append((f"one shear plane, to the edge at {_compass(-uy, ux)}", [planes[last]], [left[last]], uniform))
        blocks.append((f"one shear plane, to the edge at {_compass(uy, -ux)}", [planes[0]], [right[0]], uniform))
        if last:
            across = _zigzags(backs, [(0.0, 0.0, [backs[0][2]]), *[_NO_PLANE] * last], deduction)[last]
            blocks.append(("the block between the outer lines", [planes[0], planes[last]], [across], True))
    for line_number in range(last):
        if stem is None or backs[line_number][0] < stem < backs[line_number + 1][0]:
            name = f"two outer strips, parted after line {line_number + 1}" if last > 1 else "two outer strips"
            pair = planes[line_number : line_number + 2]
            blocks.append((name, pair, [left[line_number], right[line_number + 1]], last == 1 or not rotates))

    paths = []
    for name, shear_planes, tension_planes, uniform in blocks:
        shear = shear_holes = tension = tension_holes = 0.0
        drawn = []
        for length, holes, line in shear_planes:
            shear, shear_holes = shear + length, shear_holes + holes
            drawn.append(line)
        for length, holes, line in tension_planes:
            tension, tension_holes = tension + length, tension_holes + holes
            drawn.append(line)
        if shear + tension < inf:
            shape = _SHAPES[len(shear_planes), len(tension_planes)]
            paths.append(TearPath(name, shear, shear_holes, tension, tension_holes, uniform, drawn, shape=shape))
    return paths


def through_empty_holes(path: TearPath, empty: Sequence[Point], ux: float, uy: float) -> TearPath:
    """A path around the filled holes alone, with the empty ones that lie on it deducted."""
    in_shear = in_tension = 0
    for hole in empty:
        for (x1, y1), (x2, y2) in (segment for line in path.lines for segment in pairwise(line)):
            if gap(x1, y1, x2 - x1, y2 - y1, [hole])[0] <= IN_LINE:
                along = abs((x2 - x1) * uy - (y2 - y1) * ux) <= IN_LINE
                in_shear, in_tension = in_shear + along, in_tension + (not along)
                break
    holes = {"shear_holes": path.shear_holes + in_shear, "tension_holes": path.tension_holes + in_tension}
    return path._replace(name=f"{path.name}, around the filled holes", **holes)  # type: ignore[arg-type]


def _compass(ux: float, uy: float) -> str:
    if abs(ux) >= abs(uy):
        return "+x" if ux > 0 else "-x"
    return "+y" if uy > 0 else "-y"


class Cut(NamedTuple):
    """A straight section, as the drawing marks it."""

    lines: Sequence[Sequence[Point]]
    """The points of each line."""

    def marks(self, length_scale: float, force_scale: float) -> dict[str, object]:
        """The lines, for the drawing."""
        return {"paths": scaled(self.lines, length_scale)}
