"""A view of the result's `geometry` at a standard scale, with a check's `sketch` marked on it."""

from collections.abc import Mapping, Sequence
from itertools import product
from math import ceil, dist, hypot
from typing import NamedTuple

from faying.api import Outline
from faying_plugins.reports.blocks import Entry
from faying_plugins.reports.canvas import GREY, INK, RED, Canvas, Point, text_width
from faying_plugins.reports.dimensions import Chains

WIDTH, HEIGHT = 246, 232
"""The most that a drawing takes, in points: half the width of a page."""
MAX_NUMBERED_HOLES = 30
MAX_KEY_CORNERS = 12

_SCALES = (1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64)
_METRIC_SCALES = (1, 2, 2.5, 4, 5, 7.5, 10, 15, 20, 25, 40, 50, 75)
_DIAGONALS = ((1, 1), (1, -1), (-1, 1), (-1, -1))
_FILLS = ("#5b84b1", "#c9a24d", "#6aa583", "#a27fb5")


class Drawing(NamedTuple):
    svg: str
    width: float
    scale: float
    fully_dimensioned: bool
    has_centre: bool


def draw(view: Entry, sketch: Entry, keys: Mapping[str, str], inches: bool, largest: float = 1) -> Drawing:
    """At the largest scale that fits, up to 1:`largest`. `keys` has each part's letter."""
    xs, ys = zip(*_extent(view, sketch), strict=True)
    full_size = 72 if inches else 72 / 25.4
    least = max(largest, full_size * (max(xs) - min(xs)) / WIDTH, full_size * (max(ys) - min(ys)) / HEIGHT)
    scales = [step * times for times in (1, 100) for step in (_SCALES if inches else _METRIC_SCALES)]
    for scale in [scale for scale in scales if scale >= least] or [2 * ceil(least)]:
        picture = _Picture(view, sketch, keys, full_size / scale, inches)
        _, _, width, height = picture.canvas.box()
        if width <= WIDTH and height <= HEIGHT:
            break
    return Drawing(picture.canvas.svg(), round(width, 2), scale, picture.fully_dimensioned, picture.has_centre)


def _extent(view: Entry, sketch: Entry) -> list[Sequence[float]]:
    reach = view["diameter"]
    lines = [ply["outline"] for ply in view["plies"]] + [line["points"] for line in view["lines"]]
    around = [(x + side, y + side) for x, y in view["holes"] for side in (-reach, reach)]
    return around + [point for line in lines + sketch.get("paths", []) for point in line]


class _Picture:
    def __init__(self, view: Entry, sketch: Entry, keys: Mapping[str, str], points: float, inches: bool) -> None:
        self.view, self.points, self.canvas = view, points, Canvas()
        self.holes = [self.place(hole) for hole in view["holes"]]
        self.radius = view["diameter"] * points / 2
        self.taken = list(self.holes)
        xs, ys = zip(*map(self.place, _extent(view, sketch)), strict=True)
        self._plies(keys)
        for line in view["lines"]:
            weld = line["style"] == "weld"
            self.canvas.line([*map(self.place, line["points"])], 2.6 if weld else 0.5, INK, "" if weld else "3 1.5")
        for path in sketch.get("paths", ()):
            self.canvas.line([*map(self.place, path)], 1.8, RED)
        self._forces(sketch.get("forces", ()))
        self.has_centre = "centre" in sketch and self._centre(self.place(sketch["centre"]), xs, ys)
        self._fasteners(sketch.get("forces", ()))
        left, top, width, height = self.canvas.box()
        edges = (max(top + height - 2, *ys), max(left + width - 2, *xs))
        chains = [Chains(self.canvas, self.place, axis, edges[axis]).draw(view, inches) for axis in (0, 1)]
        self.fully_dimensioned = all(chains)
        self._keys(keys)

    def place(self, point: Sequence[float]) -> Point:
        return point[0] * self.points, -point[1] * self.points

    def _plies(self, keys: Mapping[str, str]) -> None:
        outlines = [(ply, [*map(self.place, ply["outline"])]) for ply in self.view["plies"]]
        for ply, corners in outlines:
            if corners:
                self.canvas.area(corners, _FILLS[[*keys].index(ply["part"]) % len(_FILLS)], 0.16)
        for ply, corners in outlines:
            for start, end, free in zip(corners, corners[1:] + corners[:1], ply["free"], strict=True):
                self.canvas.line(
                    [start, end], 0.8 if free else 0.4, INK if free else GREY, "" if free else "6 1.5 1 1.5"
                )

    def _forces(self, forces: Sequence[Sequence[float]]) -> None:
        """The longest arrow stops short of the next hole."""
        largest = max((hypot(fx, fy) for _, _, fx, fy in forces), default=0.0)
        if not largest:
            return
        room = min((dist(self.holes[0], hole) for hole in self.holes[1:]), default=40.0)
        longest = min(22.0, max(room - 2 * self.radius - 1.5, 3.0))
        for x, y, fx, fy in forces:
            if force := hypot(fx, fy):
                (cx, cy), ux, uy = self.place((x, y)), fx / force, -fy / force
                tip = self.radius + longest * force / largest
                self.canvas.arrow((cx + ux * self.radius, cy + uy * self.radius), (cx + ux * tip, cy + uy * tip))

    def _centre(self, centre: Point, xs: Sequence[float], ys: Sequence[float]) -> bool:
        x, y = centre
        if not (min(xs) - 20 <= x <= max(xs) and min(ys) - 20 <= y <= max(ys)):
            return False
        self.canvas.circle(centre, 2.4, "none", RED)
        self.canvas.line([(x - 4.5, y), (x + 4.5, y)], 0.6, RED)
        self.canvas.line([(x, y - 4.5), (x, y + 4.5)], 0.6, RED)
        self.taken.append(centre)
        return True

    def _fasteners(self, forces: Sequence[Sequence[float]]) -> None:
        radius, missing, replaced = self.radius, self.view["missing"], self.view.get("replaced", ())
        numbered = len(self.holes) <= MAX_NUMBERED_HOLES and radius >= 1.9
        leftward = {self.place(force) for force in forces if force[2] < 0 < force[3]}
        for index, (x, y) in enumerate(self.holes, 1):
            self.canvas.circle((x, y), radius, "#fff" if index in missing or index in replaced else INK)
            if index in missing:
                for slope in (-radius, radius):
                    self.canvas.line([(x - radius, y - slope), (x + radius, y + slope)], 0.5)
            elif index in replaced:
                self.canvas.circle((x, y), radius / 3, INK)
            if numbered and radius >= 3.8 and index not in missing and index not in replaced:
                self.canvas.text((x, y), str(index), 5.5, "#fff")
            elif numbered:
                side = 1 if (x, y) in leftward else -1  # away from the hole's arrow
                across = radius * 0.8 + 1 + text_width(str(index), 5) / 2
                self.canvas.text((x + side * across, y - radius * 0.7 - 2), str(index), 5, INK)

    def _keys(self, keys: Mapping[str, str]) -> None:
        """Each ply's letter, in a corner clear of lines where it is least likely to be taken for another's."""
        shared: dict[tuple[Point, ...], list[str]] = {}
        for ply in self.view["plies"]:
            if ply["outline"]:
                shared.setdefault(tuple(map(self.place, ply["outline"])), []).append(keys[ply["part"]])
        outlines = [Outline(corners, [None] * len(corners)) for corners in shared]
        for outline, letters in zip(outlines, shared.values(), strict=True):
            label = ",".join(letters) if len(letters) < 4 else f"{letters[0]},{letters[1]}…"
            half, spots = text_width(label) / 2, []
            for (cx, cy), (i, j), inset in product(outline.corners[:MAX_KEY_CORNERS], _DIAGONALS, (2, 7)):
                x, y = cx + i * (half + inset), cy + j * 5.5
                box = [(x + a * (half + 0.5), y + b * 3.5) for a, b in _DIAGONALS]
                within = {other: sum(other.contains(*corner) for corner in box) for other in outlines}
                clear = min(dist((x, y), other) for other in self.taken) > self.radius + half + 4
                if clear and within[outline] == 4:
                    spots.append((any(0 < count < 4 for count in within.values()), sum(within.values()), inset, y, x))
            if spots:
                *_, y, x = min(spots)
                self.canvas.text((x, y), label)
                self.taken.append((x, y))
