"""A view of the result's `geometry` for paper or for a screen, with a check's `sketch` marked on it."""

from collections.abc import Mapping, Sequence
from itertools import product, repeat
from math import ceil, dist, hypot
from typing import NamedTuple

from faying.api import Outline
from faying_plugins.reports.blocks import Entry
from faying_plugins.reports.canvas import GREY, INK, RED, Canvas, Point, text_width
from faying_plugins.reports.dimensions import Chains
from faying_plugins.reports.holes import draw_holes

WIDTH, HEIGHT = 246, 232
"""The most that a drawing takes, in points: half the width of a page."""
SCREEN = 280, 200
"""A screen's frame. In a panel 420 pixels wide, the type is then about as large as the page's."""
MAX_NUMBERED_HOLES = 30
MAX_NUMBERED_ON_SCREEN = 60
MAX_KEY_CORNERS = 12

_SCALES = (1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 48, 64)
_METRIC_SCALES = (1, 2, 2.5, 4, 5, 7.5, 10, 15, 20, 25, 40, 50, 75)
_SCREEN_MARGIN = 10
_SCREEN_DIAMETER = 20
"""The most that a fastener takes of a screen's frame."""
_DIAGONALS = ((1, 1), (1, -1), (-1, 1), (-1, -1))
_FILLS = ("#5b84b1", "#c9a24d", "#6aa583", "#a27fb5")


class Drawing(NamedTuple):
    svg: str
    width: float
    scale: float
    fully_dimensioned: bool
    has_centre: bool


def scales_from(least: float, inches: bool) -> list[float]:
    scales = [step * times for times in (1, 100) for step in (_SCALES if inches else _METRIC_SCALES)]
    return [scale for scale in scales if scale >= least]


def draw(view: Entry, sketch: Entry, keys: Mapping[str, str], inches: bool, largest: float = 1) -> Drawing:
    """At the largest scale that fits, up to 1:`largest`. `keys` has each part's letter."""
    xs, ys = zip(*_extent(view, sketch), strict=True)
    full_size = 72 if inches else 72 / 25.4
    least = max(largest, full_size * (max(xs) - min(xs)) / WIDTH, full_size * (max(ys) - min(ys)) / HEIGHT)
    for scale in scales_from(least, inches) or [2 * ceil(least)]:
        picture = Picture(view, sketch, keys, full_size / scale, inches)
        _, _, width, height = picture.canvas.box()
        if width <= WIDTH and height <= HEIGHT:
            break
    return Drawing(picture.canvas.svg(), round(width, 2), scale, picture.fully_dimensioned, picture.has_centre)


def fitted(view: Entry, sketch: Entry, keys: Mapping[str, str], inches: bool, focus: str | None) -> "Picture":
    """As large as fits a screen's frame, whatever the sketch, so that nothing moves from one check to the next."""
    xs, ys = zip(*_extent(view, {}), strict=True)
    most_x, most_y = (side - 2 * _SCREEN_MARGIN for side in SCREEN)
    points = min(most_x / (max(xs) - min(xs)), most_y / (max(ys) - min(ys)))
    if view["holes"]:
        points = min(points, _SCREEN_DIAMETER / view["diameter"])
    for _ in range(6):
        picture = Picture(view, sketch, keys, points, inches, on_screen=True, focus=focus)
        _, _, width, height = picture.canvas.box()
        if width <= most_x and height <= most_y:
            break
        points *= 0.97 * min(most_x / width, most_y / height)
    return picture


def fill_of(part: str, keys: Mapping[str, str]) -> str:
    return _FILLS[[*keys].index(part) % len(_FILLS)]


def _hole_sizes(view: Entry) -> list[Sequence[float]]:
    return [ply["hole_size"] for ply in view["plies"] if "hole_size" in ply]


def _reach(view: Entry) -> float:
    """From a fastener's centre to the far end of its largest hole."""
    return float(max([view["diameter"], *map(max, _hole_sizes(view))]) / 2)


def _extent(view: Entry, sketch: Entry) -> list[Sequence[float]]:
    reach = max(view["diameter"], _reach(view))
    lines = [ply["outline"] for ply in view["plies"]] + [line["points"] for line in view["lines"]]
    around = [(x + side, y + side) for x, y in view["holes"] for side in (-reach, reach)]
    return around + [point for line in lines + sketch.get("paths", []) for point in line]


class Picture:
    """At `points` to a unit of length. A sketch `on_screen` takes no room. The part in `focus` is darker."""

    def __init__(
        self,
        view: Entry,
        sketch: Entry,
        keys: Mapping[str, str],
        points: float,
        inches: bool,
        *,
        on_screen: bool = False,
        focus: str | None = None,
    ) -> None:
        self.view, self.points, self.canvas, self.on_screen = view, points, Canvas(), on_screen
        self.holes = [self.place(hole) for hole in view["holes"]]
        self.radius = view["diameter"] * points / 2
        self.taken = list(self.holes)
        xs, ys = zip(*map(self.place, _extent(view, {} if on_screen else sketch)), strict=True)
        self._plies(keys, focus)
        if sizes := _hole_sizes(view):
            for centre, turned in zip(self.holes, view.get("turned") or repeat(0.0), strict=False):
                draw_holes(self.canvas, centre, sizes, turned, points)
        for line in view["lines"]:
            weld = line["style"] == "weld"
            self.canvas.line([*map(self.place, line["points"])], 2.6 if weld else 0.5, INK, "" if weld else "3 1.5")
        for path in sketch.get("paths", ()):
            with self.canvas.group("failure sketch", not on_screen):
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

    def _plies(self, keys: Mapping[str, str], focus: str | None) -> None:
        outlines = [(ply, [*map(self.place, ply["outline"])]) for ply in self.view["plies"]]
        for ply, corners in outlines:
            if corners:
                self.canvas.area(corners, fill_of(ply["part"], keys), 0.3 if ply["part"] == focus else 0.16)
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
                with self.canvas.group("force sketch", not self.on_screen):
                    self.canvas.arrow(*((cx + ux * reach, cy + uy * reach) for reach in (self.radius, tip)))

    def _centre(self, centre: Point, xs: Sequence[float], ys: Sequence[float]) -> bool:
        x, y = centre
        beyond = _SCREEN_MARGIN if self.on_screen else 20
        if not (min(xs) - beyond <= x <= max(xs) and min(ys) - beyond <= y <= max(ys)):
            return False
        with self.canvas.group("pivot sketch", not self.on_screen):
            self.canvas.circle(centre, 2.4, "none", RED)
            self.canvas.line([(x - 4.5, y), (x + 4.5, y)], 0.6, RED)
            self.canvas.line([(x, y - 4.5), (x, y + 4.5)], 0.6, RED)
        if not self.on_screen:
            self.taken.append(centre)
        return True

    def _fasteners(self, forces: Sequence[Sequence[float]]) -> None:
        radius, missing, replaced = self.radius, self.view["missing"], self.view.get("replaced", ())
        numbered = (
            len(self.holes) <= (MAX_NUMBERED_ON_SCREEN if self.on_screen else MAX_NUMBERED_HOLES) and radius >= 1.9
        )
        leftward = {self.place(force) for force in forces if force[2] < 0 < force[3]}
        for index, (x, y) in enumerate(self.holes, 1):
            with self.canvas.group("hole missing" if index in missing else "hole"):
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
        reach = _reach(self.view) * self.points
        for outline, letters in zip(outlines, shared.values(), strict=True):
            label = ",".join(letters) if len(letters) < 4 else f"{letters[0]},{letters[1]}…"
            half, spots = text_width(label) / 2, []
            for (cx, cy), (i, j), inset in product(outline.corners[:MAX_KEY_CORNERS], _DIAGONALS, (2, 7)):
                x, y = cx + i * (half + inset), cy + j * 5.5
                box = [(x + a * (half + 0.5), y + b * 3.5) for a, b in _DIAGONALS]
                within = {other: sum(other.contains(*corner) for corner in box) for other in outlines}
                clear = all(dist((x, y), other) > reach + half + 4 for other in self.taken)
                if clear and within[outline] == 4:
                    spots.append((any(0 < count < 4 for count in within.values()), sum(within.values()), inset, y, x))
            if spots:
                *_, y, x = min(spots)
                self.canvas.text((x, y), label)
                self.taken.append((x, y))
