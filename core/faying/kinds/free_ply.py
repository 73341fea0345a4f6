"""The sections and blocks of a ply of any outline, found from its geometry and from where it is held."""

from collections.abc import Sequence
from math import hypot
from typing import NamedTuple

from faying.components.base import Component, Ply, Unchecked
from faying.components.blocks import Blocks
from faying.components.sections import BentPlate, CompressionSection, Cut, ShearSection, TensionSection, Whitmore
from faying.document.loads import Case
from faying.kinds.common import UP, cyclic
from faying.mechanics.geometry import IN_LINE, Outline, Point, centroid
from faying.mechanics.spacing import closest_pair, lines_along
from faying.trail import assume


def pattern_axis(points: Sequence[Point], outlines: Sequence[Outline]) -> Point:
    """The direction in which the holes fall into the fewest rows and lines; or, for one hole, the longest edge's."""
    edges = sorted(((dx, dy) for o in outlines for _, _, dx, dy, _ in o.edges), key=lambda edge: -hypot(*edge))
    candidates = [*edges[:4], UP]
    if len(points) > 1:
        _, first, second = closest_pair(points)
        candidates.append((points[second][0] - points[first][0], points[second][1] - points[first][1]))
    axes: dict[Point, Point] = {}
    for dx, dy in candidates:
        length = hypot(dx, dy) or 1.0
        # Of the four ways to name a pair of axes, take the one nearest to +y.
        x, y = max(((dx, dy), (-dy, dx), (-dx, -dy), (dy, -dx)), key=lambda way: way[1])
        axes.setdefault((round(x / length, 9), round(y / length, 9)), (x / length, y / length))
    if len(axes) == 1:
        return next(iter(axes.values()))
    return min(axes.values(), key=lambda u: len(lines_along(points, *u)) + len(lines_along(points, u[1], -u[0])))


class _Cut(NamedTuple):
    middle: Point
    width: float
    hole_heights: list[float]
    ends_free: bool
    drawn: Cut


class _Way(NamedTuple):
    """One of the four directions from the holes: how far the ply runs on, and whether it ends at a free edge."""

    direction: Point
    start: Point
    distance: float
    free: bool
    straight: bool = True


def _side_of(line: Sequence[Point], point: Point) -> float:
    (x1, y1), (x2, y2) = line
    return (x2 - x1) * (point[1] - y1) - (y2 - y1) * (point[0] - x1)


class FreePly:
    """A ply is held beyond each edge that is not free, and where it runs on much farther than on the opposite side.

    With no such edge marked, it is also taken to be held on the side that the load pulls away from.
    """

    def __init__(self, ply: Ply, axis: Point, is_shape: bool) -> None:
        self.is_shape = is_shape
        self.ply, self.axis, self.centre = ply, axis, centroid(ply.holes.points)
        ux, uy = axis
        self.ways = [self._way(direction) for direction in ((ux, uy), (uy, -ux), (-ux, -uy), (-uy, ux))]
        self.marked = None in ply.outline.sides
        self.lost = [edge for edge in ply.outline.edges if edge[4] is None and not self._lead_to(*edge[:4])]
        self._cuts: dict[tuple[_Way, float], _Cut] = {}
        self._ligaments: dict[_Way, list[_Cut]] = {}
        if not self.marked:
            for edge in ply.outline.edges:
                self._lead_to(*edge[:4], free=True)
            assume(
                f"No edge of {ply.part} is marked as not free, so it is taken to be held on the side that the load "
                "pulls away from, and wherever it runs on much farther than on the opposite side."
            )

    def _way(self, direction: Point) -> _Way:
        ux, uy = direction
        points, (cx, cy) = self.ply.holes.points, self.centre
        last = max(x * ux + y * uy for x, y in points)
        row = [(x, y) for x, y in points if x * ux + y * uy >= last - IN_LINE]
        exits = [(*self.ply.outline.leave(x, y, ux, uy), (x, y)) for x, y in row]
        # A held edge outranks a free one; then the longest run, and then the hole nearest the middle.
        distance, side, start = max(exits, key=lambda e: (not e[1], round(e[0], 6), -hypot(e[2][0] - cx, e[2][1] - cy)))
        return _Way(direction, start, distance, side is not None)

    def _lead_to(self, x1: float, y1: float, dx: float, dy: float, free: bool = False) -> bool:
        """Make a way run on to an edge that faces it, even if no line from a hole meets it. True if it ends held."""
        turn = 1 if self.ply.outline.area() > 0 else -1
        index = max(
            range(4), key=lambda i: round(turn * (dy * self.ways[i].direction[0] - dx * self.ways[i].direction[1]), 9)
        )
        way = self.ways[index]
        (ux, uy), (x, y) = way.direction, way.start
        distance = (x1 - x) * ux + (y1 - y) * uy + min(dx * ux + dy * uy, 0.0)
        if way.free and distance > IN_LINE + way.distance * free:
            self.ways[index] = _Way(way.direction, way.start, distance, free, False)
        return not self.ways[index].free

    def _cut(self, way: _Way, beyond: float) -> _Cut:
        """The section square to a way, this far beyond its last row."""
        if (way, beyond) not in self._cuts:
            (ux, uy), outline = way.direction, self.ply.outline
            x, y = way.start[0] + beyond * ux, way.start[1] + beyond * uy
            if beyond and not way.straight:
                x, y = outline.middle_of_widest(x, y, uy, -ux)
            (left, left_side), (right, right_side) = outline.leave(x, y, -uy, ux), outline.leave(x, y, uy, -ux)
            offsets = [
                left + (px - x) * uy - (py - y) * ux
                for px, py in self.ply.holes.points
                if abs((px - x) * ux + (py - y) * uy) <= IN_LINE
            ]
            ends = [(x - left * uy, y + left * ux), (x + right * uy, y - right * ux)]
            heights = [offset for offset in offsets if 0 < offset < left + right]
            self._cuts[way, beyond] = _Cut(
                centroid(ends), left + right, heights, bool(left_side and right_side), Cut([ends])
            )
        return self._cuts[way, beyond]

    def _cuts_beyond(self, way: _Way) -> list[_Cut]:
        """Sections without holes: on each side of every corner, and at the edge."""
        (ux, uy), (x, y) = way.direction, way.start
        corners = {round((cx - x) * ux + (cy - y) * uy, 6) for cx, cy in self.ply.outline.corners} | {way.distance}
        stations = sorted(station + nudge for station in corners for nudge in (-1e-4, 1e-4))
        return [self._cut(way, station) for station in stations if IN_LINE < station < way.distance]

    def _necks(self, way: _Way) -> list[_Cut]:
        """Skew sections, from a re-entrant corner to another edge, that part the holes from where the way ends."""
        if way not in self._ligaments:
            (ux, uy), (x, y) = way.direction, way.start
            end = self._cut(way, max(way.distance - 1e-4, 0.0)).middle
            self._ligaments[way] = [
                _Cut(centroid(line), hypot(line[1][0] - line[0][0], line[1][1] - line[0][1]), [], True, Cut([line]))
                for line in self.ply.outline.ligaments()
                if all(0 < (px - x) * ux + (py - y) * uy <= way.distance for px, py in line)
                and _side_of(line, self.centre) * _side_of(line, end) < 0
            ]
        return self._ligaments[way]

    def _held(self, fx: float, fy: float) -> list[_Way]:
        held, d = [], self.ply.fastener.d
        for way, opposite in zip(self.ways, self.ways[2:] + self.ways[:2], strict=True):
            runs_on = opposite.free and way.distance > max(2 * opposite.distance, opposite.distance + 2 * d)
            pulled = fx * way.direction[0] + fy * way.direction[1] < -1e-6 * hypot(fx, fy)
            if not way.free or runs_on or (pulled and not self.marked):
                held.append(way)
        farthest = max(way.distance for way in self.ways)
        return held or [way for way in self.ways if way.distance > farthest - IN_LINE]

    def under(self, load: Case, fx: float, fy: float, moment: float) -> list[Component]:
        """The fasteners push the ply with (fx, fy) and `moment`, about the centroid of the holes."""
        found = self._blocks(load, fx, fy, moment)
        if self.lost and all(way.free for way in self.ways):
            reason = f"no straight run of {self.ply.part} leads from its holes to the edge that holds it"
            found.append(Unchecked(self.ply.part, ("load_path",), reason))
        for way in self._held(fx, fy):
            found += self._sections(load, way, fx, fy, moment)
        if load.cycles and (moment or not any(isinstance(component, TensionSection) for component in found)):
            found += cyclic(self.ply.part, load)
        return found

    def _blocks(self, load: Case, fx: float, fy: float, moment: float) -> list[Component]:
        ply, pushed = self.ply, []
        for index, way in enumerate(self.ways):
            force = fx * way.direction[0] + fy * way.direction[1]
            if force > 1e-6 * hypot(fx, fy):
                one, other = self.ways[index - 1], self.ways[index - 3]
                lopsided = max(one.distance, other.distance) > 2 * min(one.distance, other.distance)
                pushed.append((force, way.direction, bool(moment) or lopsided or one.free != other.free))
        pushed.sort(reverse=True)
        found = [Blocks(ply.part, ply, load, *push) for push in pushed]
        if len(found) == 2:
            found.append(Blocks(ply.part, ply, load, *pushed[0], across=found[1], qualifier="combined"))
        return [*found]

    def _sections(self, load: Case, way: _Way, fx: float, fy: float, moment: float) -> list[Component]:
        ply, part, (ux, uy) = self.ply, self.ply.part, way.direction
        noise = 1e-6 * hypot(fx, fy)
        tension, shear = -(fx * ux + fy * uy), abs(fx * uy - fy * ux)
        tension, shear = tension if abs(tension) > noise else 0.0, shear if shear > noise else 0.0
        row, beyond = self._cut(way, 0.0), self._cuts_beyond(way)
        if self.is_shape and not way.free:
            # How far the outline runs on is arbitrary, and the rest of the section stiffens it.
            assume(f"{part} is part of a rolled member, whose bending and buckling beyond the joint are not checked.")
            way = way._replace(distance=min(way.distance, 3 * ply.fastener.d))
        narrowest = min([row, *beyond, *self._necks(way)], key=lambda cut: round(cut.width, 3))
        found: list[Component] = []
        if tension > 0:
            found.append(TensionSection(part, ply, load, tension, (-ux, -uy), narrowest.width))
        elif tension < 0:
            found.append(self._strut(load, way, -tension, row, narrowest))
        if shear:
            for cut in [row] if narrowest is row else [row, narrowest]:
                sizes = (cut.width, len(cut.hole_heights), cut.drawn, not cut.ends_free)
                found.append(ShearSection(part, ply, load, shear, *sizes, direction=(uy, -ux)))
        # Beyond the holes only a plate is known to be the whole section: a web has flanges to help it.
        for cut in [row, *(cut for cut in beyond if cut.ends_free and not (way.free or self.is_shape))]:
            bending = abs(moment + (self.centre[0] - cut.middle[0]) * fy - (self.centre[1] - cut.middle[1]) * fx)
            bending *= bending > noise * 1e3
            if bending or (shear and tension):
                sizes_bent = (cut.width, way.distance, cut.hole_heights, False, cut.drawn)
                found.append(BentPlate(part, ply, load, bending, shear, tension, *sizes_bent))
        return found

    def _strut(self, load: Case, way: _Way, force: float, row: _Cut, narrowest: _Cut) -> Component:
        ply, (ux, uy) = self.ply, way.direction
        assume(f"In compression, {ply.part} is free to sway between its last row and the end of its outline.")
        lines = lines_along(ply.holes.filled, ux, uy)
        stations = [station for _, line in lines for station in line]
        length, gauge = max(stations) - min(stations), lines[-1][0] - lines[0][0]
        if length <= IN_LINE or narrowest is not row:
            return CompressionSection(ply.part, ply, load, force, narrowest.width, way.distance, "sway")
        left = max(lines[0][0] - (row.middle[0] * uy - row.middle[1] * ux) + row.width / 2, 0.0)
        room = (left, max(row.width - gauge - left, 0.0))
        return Whitmore(ply.part, ply, load, -force, gauge, length, room, way.direction, way.distance)
