"""A result's `elevation` for paper or for a screen, with some of its parts marked and one case's loads on it."""

from collections.abc import Collection, Mapping, Sequence
from math import ceil, cos, dist, hypot, pi, sin

from faying.api import wording
from faying_plugins.reports.blocks import Entry
from faying_plugins.reports.canvas import GREY, INK, RED, TYPE_SIZE, Canvas, Point
from faying_plugins.reports.dimensions import Chains, spread
from faying_plugins.reports.drawing import Drawing, scales_from
from faying_plugins.reports.holes import draw_holes
from faying_plugins.reports.typography import capital, length, quantity, shortened, visible

WIDTH, HEIGHT = 490, 250
"""The most that it takes of a page, in points."""
SCREEN = 336, 240
LOAD = "#1d4f91"

_SYMBOLS = {"shear": "V", "tension": "N", "moment": "M", "shear_x": "Vx", "shear_y": "Vy", "flange_load": "P"}
_FILLS = {"face": "#e9edf2", "edge": "#b4bdc9", "unknown": "#fff"}
_FITTING_FILLS = {"face": "#d3e0ee", "edge": "#8fa9c6"}
_MARKED_FILLS = {"face": "#f8dedb", "edge": "#e59a94", "unknown": "#fdf1f0"}
_ARROW, _TURN = 20.0, 15.0
_RISE = 8.0
"""Of a label above its point, so that its leader is not taken for a line of the dimensions."""


def parts_in(elevation: Entry) -> set[str]:
    return {each["part"] for each in elevation["shapes"] + elevation["fasteners"]}


def _key(load: Entry) -> str:
    return f"{load['force']}.{load['member']}" if "member" in load else str(load["force"])


def loads_under(entry: Entry, check: Entry) -> tuple[str, dict[str, tuple[float, str]]]:
    """The name of the check's load case, or else of the first, and each of its forces with its unit."""
    cases = entry.get("combinations") or [{}]
    named = [case for case in cases if case.get("name") == check.get("load")]
    case, (force, moment) = (named or cases)[0], ("kip", "kip-in") if entry["units"] == "US" else ("kN", "kN-m")
    case = case | {f"member_forces.{each['member']}": each["tension"] for each in case.get("member_forces", ())}
    drawn = [name for name in map(_key, entry["elevation"]["loads"]) if case.get(name)]
    return case.get("name", ""), {name: (case[name], moment if name == "moment" else force) for name in drawn}


def _size(elevation: Entry) -> Point:
    xs, ys = zip(*(at for each in elevation["shapes"] + elevation["fasteners"] for at in each["points"]), strict=True)
    return max(xs) - min(xs) or 1.0, max(ys) - min(ys) or 1.0


def _overlap(first: Sequence[Point], second: Sequence[Point]) -> bool:
    """Whether the rectangles round them do."""
    spans = zip(zip(*first, strict=True), zip(*second, strict=True), strict=True)
    return all(min(a) < max(b) - 0.01 and min(b) < max(a) - 0.01 for a, b in spans)


def _chains(elevation: Entry) -> list[Entry]:
    """Each once, though two beams may give the same depth."""
    distinct: dict[tuple[str, frozenset[float]], Entry] = {}
    for chain in elevation["dimensions"]:
        stations = frozenset(point["xy".index(chain["axis"])] for point in chain["points"] + chain["holes"])
        distinct.setdefault((chain["axis"], stations), chain)
    return list(distinct.values())


def on_paper(
    elevation: Entry,
    marked: Collection[str],
    loads: Mapping[str, tuple[float, str]],
    inches: bool,
    most_height: float = HEIGHT,
) -> Drawing:
    """At the largest of the usual scales that fits."""
    (width, height), full_size = _size(elevation), 72 if inches else 72 / 25.4
    least = max(1, full_size * width / WIDTH, full_size * height / most_height)
    for scale in scales_from(least, inches) or [2 * ceil(least)]:
        picture = Picture(elevation, marked, loads, full_size / scale, inches)
        _, _, width, height = picture.canvas.box()
        if width <= WIDTH and height <= most_height:
            break
    return Drawing(picture.canvas.svg(), round(min(width, WIDTH), 2), scale, picture.fully_dimensioned, False)


def on_screen(
    elevation: Entry, marked: Collection[str], loads: Mapping[str, tuple[float, str]], inches: bool
) -> "Picture":
    """As large as fits a screen's frame. The labels and dimensions take about the same room at any scale."""
    across, up = _size(elevation)
    points = min(SCREEN[0] / across, SCREEN[1] / up)
    for _ in range(6):
        picture = Picture(elevation, marked, loads, points, inches)
        _, _, width, height = picture.canvas.box()
        over = max((width + 8 - SCREEN[0]) / across, (height + 8 - SCREEN[1]) / up)
        if over <= 0:
            break
        points = max(0.99 * (points - over), points / 2)
    return picture


class Picture:
    """At `points` to a unit of length. Labels are on the left, and dimensions below and on the right."""

    def __init__(
        self,
        elevation: Entry,
        marked: Collection[str],
        loads: Mapping[str, tuple[float, str]],
        points: float,
        inches: bool,
    ) -> None:
        self.canvas, self.points, self.marked = Canvas(), points, marked
        self._shapes(elevation["shapes"])
        self._fasteners(elevation["fasteners"])
        left, top, width, height = self.canvas.box()
        for load in elevation["loads"]:
            if _key(load) in loads:
                self._load(load, *loads[_key(load)], (left + width / 2, top + height / 2))
        x, y, across, down = self.canvas.box()
        chains = {"x": Chains(self.canvas, self.place, 0, y + down - 2)}
        chains["y"] = Chains(self.canvas, self.place, 1, x + across - 2)
        drawn = [chains[each["axis"]].through(each["points"], each["holes"], inches) for each in _chains(elevation)]
        self.fully_dimensioned = all(drawn)
        self._labels(elevation["labels"], x - 10, inches)
        if words := [
            f"{_SYMBOLS[n]} = {quantity(abs(size), unit)}" for n, (size, unit) in loads.items() if n in _SYMBOLS
        ]:
            above = min(y - 7, self.canvas.box()[1] + 4)
            self.canvas.text((left + width / 2, above), ", ".join(words), colour=LOAD)

    def place(self, point: Sequence[float]) -> Point:
        return point[0] * self.points, -point[1] * self.points

    def _ink(self, part: str) -> str:
        return RED if part in self.marked else INK

    def _shapes(self, shapes: Sequence[Entry]) -> None:
        canvas = self.canvas
        edges: list[tuple[list[Point], str]] = []
        hidden: list[tuple[list[Point], str]] = []
        for shape in [each for each in shapes if "free" in each]:
            part, style, corners = shape["part"], shape["style"], [*map(self.place, shape["points"])]
            is_member = part in ("beam", "other_beam", "support")
            fills = _MARKED_FILLS if part in self.marked else _FILLS if is_member else _FILLS | _FITTING_FILLS
            hidden += [(side, ink) for side, ink in edges if _overlap(side, corners)]
            edges = [(side, ink) for side, ink in edges if not _overlap(side, corners)]
            with canvas.group("steel marked" if part in self.marked else "steel"):
                canvas.area(corners, fills[style])
                for *side, free in zip(corners, corners[1:] + corners[:1], shape["free"], strict=True):
                    if free:
                        canvas.line(side, 0.6, self._ink(part))
                        edges.append((side, self._ink(part)))
                    else:
                        canvas.line(side, 0.4, GREY, "6 1.5 1 1.5")
        # Dashes along a whole edge show only where later steel has covered it.
        for side, ink in hidden:
            canvas.line(side, 0.3, ink, "2 1.5")
        for shape in [each for each in shapes if "free" not in each]:
            line, ink = [*map(self.place, shape["points"])], self._ink(shape["part"])
            if shape["style"] != "weld":
                canvas.line(line, 0.3, GREY, "8 1.5 1.5 1.5")
                continue
            with canvas.group("weld marked" if ink == RED else "weld"):
                if len(line) > 1:
                    canvas.line(line, 2.4, ink)
                else:
                    canvas.circle(line[0], 1.7, ink, ink)

    def _fasteners(self, fasteners: Sequence[Entry]) -> None:
        """Those that are one behind another are drawn once."""
        in_line: dict[tuple[Point, ...], list[Entry]] = {}
        for each in fasteners:
            in_line.setdefault(tuple(map(self.place, each["points"])), []).append(each)
        for ends, group in in_line.items():
            for each in group:
                draw_holes(self.canvas, ends[0], each.get("hole_sizes", ()), each.get("turned", 0.0), self.points)
        for ends, group in in_line.items():
            first = min(group, key=lambda each: ("present", "replaced", "missing").index(each["state"]))
            ink, radius = self._ink(first["part"]), first["diameter"] * self.points / 2
            with self.canvas.group("hole" + " missing" * (first["state"] == "missing") + " marked" * (ink == RED)):
                if len(ends) == 1:
                    self._end_on(ends[0], radius, first["state"], ink)
                    continue
                head, nut = ends
                grip = dist(head, nut) or 1.0
                ux, uy = (nut[0] - head[0]) / grip, (nut[1] - head[1]) / grip
                if first["state"] != "missing":
                    self._side_on(head, (-ux, -uy), radius, grip, first["rivet"], ink)
                    self._side_on(nut, (ux, uy), radius, 0.0, first["rivet"], ink)
                size = max(radius, 1.8)
                for n, state in enumerate(sorted({each["state"] for each in group} - {"present"})):
                    beyond = 1.3 * radius + (2 * n + 1) * (size + 1)
                    self._end_on((nut[0] + ux * beyond, nut[1] + uy * beyond), size, state, ink)

    def _end_on(self, centre: Point, radius: float, state: str, ink: str) -> None:
        x, y = centre
        self.canvas.circle(centre, radius, ink if state == "present" else "#fff", ink)
        if state == "missing":
            for slope in (-radius, radius):
                self.canvas.line([(x - radius, y - slope), (x + radius, y + slope)], 0.5, ink)
        elif state == "replaced":
            self.canvas.circle(centre, radius / 3, ink, ink)

    def _side_on(self, at: Point, outward: Point, radius: float, shank: float, rivet: bool, ink: str) -> None:
        """A head or a nut on the steel at this point, and so much shank beneath it."""
        (x, y), (ux, uy), high, wide = at, outward, 1.3 * radius, 1.6 * radius
        dome = [(high * sin(pi * n / 8), wide * cos(pi * n / 8)) for n in range(9)]
        head = dome if rivet else [(0.0, wide), (high, wide), (high, -wide), (0.0, -wide)]
        outline = [(-shank, radius), (0.0, radius), *head, (0.0, -radius), (-shank, -radius)]
        self.canvas.area([(x + ux * a - uy * b, y + uy * a + ux * b) for a, b in outline], ink)

    def _load(self, load: Entry, value: float, unit: str, middle: Point) -> None:
        """An arrow lies on the side of its point that is away from the middle of the drawing."""
        canvas, (x, y), (tx, ty) = self.canvas, self.place(load["at"]), load["toward"]
        size = hypot(tx, ty) * (1 if value > 0 else -1)
        ux, uy, symbol = tx / size, -ty / size, _SYMBOLS.get(load["force"])
        with canvas.group("load"):
            if load["force"] == "moment":
                side = 1 if x >= middle[0] else -1
                arc = [(x + side * _TURN * (cos(n / 7) - 0.2), y + _TURN * sin(n / 7)) for n in range(-8, 9)]
                arc = arc if ux * side > 0 else arc[::-1]
                canvas.line(arc[:-2], 1.0, LOAD)
                canvas.arrow(arc[-5], arc[-1], colour=LOAD)
                canvas.text((x + side * 15, y - 10), "M", colour=LOAD)
                return
            out = 1 if ux * (x - middle[0]) + uy * (y - middle[1]) > 0 else -1
            near, far = ((x + ux * out * reach, y + uy * out * reach) for reach in (1.5, _ARROW))
            canvas.arrow(*((near, far) if out > 0 else (far, near)), colour=LOAD)
            if symbol is None:  # a member's force is written at its own arrow
                words = quantity(abs(value), unit)
                beyond = (far[0] + ux * out * (3 + len(words) * TYPE_SIZE / 4), far[1] + uy * out * TYPE_SIZE)
                canvas.text(beyond, words, colour=LOAD)
                return
            beside = (far[0] + 6, far[1] - uy * out * 4) if abs(uy) > abs(ux) else (far[0], far[1] + 6.5)
            canvas.text(beside, symbol, colour=LOAD)

    def _labels(self, labels: Sequence[Entry], right: float, inches: bool) -> None:
        # Of two that are level, the farther goes above, so that its leader passes over the nearer part.
        ordered = sorted(labels, key=lambda label: (-label["at"][1], -label["at"][0]))
        targets = [self.place(label["at"]) for label in ordered]
        levels = spread([y - _RISE for _, y in targets], [2 * TYPE_SIZE + 5] * len(ordered))
        for label, target, y in zip(ordered, targets, levels, strict=True):
            sizes = " × ".join(length(size, inches) for size in label["sizes"])
            name = capital(wording.spaced(label["part"]))
            ink = self._ink(label["part"])
            self.canvas.line(
                [(right + 2, y), (max(right + 6, target[0] - abs(target[1] - y)), y), target],
                0.3,
                RED if ink == RED else GREY,
            )
            self.canvas.circle(target, 0.6, ink, ink)
            for words, level, bold in ((name, y - 4, True), (f"{label['words']} {sizes}".strip(), y + 4, False)):
                self.canvas.ending_at((right, level), visible(shortened(words, 36)), ink, bold)
