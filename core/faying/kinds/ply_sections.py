"""The sections of a ply that are worst placed between its fasteners and its supports."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from math import hypot, radians, tan

from faying.components.base import Component, Ply, Unchecked
from faying.components.bending import BentPlate
from faying.components.sections import CompressionSection, ShearSection, TensionSection, Whitmore
from faying.document.loads import Case
from faying.kinds.common import cyclic
from faying.mechanics.cuts import STRAIGHT, Chord, Cut, Cuts, Forces, Ring
from faying.mechanics.distribution import is_concentric
from faying.mechanics.geometry import IN_LINE, Point
from faying.mechanics.holding import dot, four_ways
from faying.mechanics.paths import Chain
from faying.mechanics.paths import Cut as DrawnCut
from faying.mechanics.spacing import lines_along, longest_pitch
from faying.trail.steps import assume

END_ROWS = 8
"""Of a long pattern, so many rows are cut at each end."""
STATIONS = 12
"""A tapered plate is weakest in bending between its corners, so it is also cut at so many even steps."""
SHAPE_REACH = 3
"""In diameters. The rest of a rolled section braces an element beyond this, however far its outline is drawn."""

_Loaded = tuple[Cut, Forces]


class PlySections:
    """`axes` are the directions of the pattern and of the ply."""

    def __init__(
        self, ply: Ply, ring: Ring, supports: Sequence[Chord], axes: Sequence[Point], is_shape: bool, is_gusset: bool
    ) -> None:
        self.ply, self.ring, self.supports = ply, ring, supports
        self.ways, self.is_shape, self.is_gusset = four_ways(axes[0]), is_shape, is_gusset
        holes, normals = ply.holes, [ring.normal(support) for support in supports]
        chords = [*self._rows([*four_ways(axes[0])[:2], *four_ways(axes[1])[:2], *normals * (not is_shape)])]
        if is_shape:
            chords += ring.necks(())
        else:
            chords += [*supports, *ring.necks(int(end) % ring.count for support in supports for end in support)]
            chords += [chord for support in supports for chord in self._steps_to(support)]
        self.cuts = Cuts(ring, chords, supports, holes.points, holes.filled, ply.fastener.d)
        self.reaches = [self._braced(ring.distance(support, holes.filled)) for support in supports]
        self.pitch = max(longest_pitch(lines_along(holes.filled, *way)) for way in self.ways[:2])

    def _braced(self, length: float) -> float:
        return min(length, SHAPE_REACH * self.ply.fastener.d) if self.is_shape else length

    def _rows(self, ways: Iterable[Point]) -> Iterator[Chord]:
        """Through each row of holes that lies square to one of these directions."""
        done: list[Point] = []
        for ux, uy in ways:
            if all(abs(dot((ux, uy), way)) < STRAIGHT for way in done):
                done.append((ux, uy))
                rows = lines_along(self.ply.holes.points, -uy, ux)
                for station, _ in rows if len(rows) <= 2 * END_ROWS else rows[:END_ROWS] + rows[-END_ROWS:]:
                    yield from self.ring.chords_along((station * ux, station * uy), -uy, ux)

    def _steps_to(self, support: Chord) -> Iterator[Chord]:
        ux, uy = way = self.ring.normal(support)
        first = max(dot(point, way) for point in self.ply.holes.points) + self.ply.fastener.d
        last = dot(self.ring.point(support.start), way)
        for step in range(STATIONS) if last > first else ():
            station = first + (last - first) * step / STATIONS
            yield from self.ring.chords_along((station * ux, station * uy), -uy, ux)

    def under(self, load: Case, fx: float, fy: float, moment: float, shares: Sequence[float]) -> list[Component]:
        """The fasteners push with (fx, fy) and `moment` about their centroid, and each support takes its share."""
        part = self.ply.part
        loaded = [
            (cut, forces) for cut in self.cuts.cuts if any(forces := self.cuts.forces(cut, shares, fx, fy, moment))
        ]
        if not any(cut.whole for cut, _ in loaded):
            return [Unchecked(part, ("load_path",), f"no section of {part} lies between its holes and what holds it")]
        if self.is_shape:
            assume(f"{part} is part of a rolled member, whose bending and buckling beyond the joint are not checked.")
        reach = max(each for each, share in zip(self.reaches, shares, strict=True) if share)
        concentric = is_concentric(fx, fy, moment)
        found = [
            *self._in_tension(load, loaded, concentric),
            *self._struts(load, loaded, reach),
            *self._in_shear(load, loaded),
        ]
        found += [*self._spreads(load, (fx, fy), shares), *self._in_bending(load, loaded, reach)]
        pulled = any(
            cut.whole and cut.hole_heights and f.tension > 0 and not (f.shear or f.moment) for cut, f in loaded
        )
        return found if pulled else found + cyclic(part, load)

    def _net(self, cut: Cut) -> float:
        """Near enough to choose between cuts. The ruleset deducts its own holes from those that are chosen."""
        hole = max(self.ply.measured_hole or 0.0, 1.15 * self.ply.fastener.d)
        return max(cut.width - len(cut.hole_heights) * hole, 1e-3)

    def _in_tension(self, load: Case, loaded: list[_Loaded], concentric: bool) -> Iterator[Component]:
        ply, pulled = self.ply, [each for each in loaded if each[1].tension > 0]
        for cut, forces in pulled:
            if cut.whole and cut.hole_heights:  # the weakest chain may zigzag from here
                sign = next(s for s, b in zip(cut.signs, cut.behind, strict=True) if b.number == len(ply.holes.filled))
                away = (-sign * cut.normal[0], -sign * cut.normal[1])
                yield TensionSection(ply.part, ply, load, forces.tension, away, cut.width, row_by_row=concentric)
        for cut, forces in _worst(pulled, lambda c, f: f.tension / c.width, lambda c, f: f.tension / self._net(c)):
            chain = Chain(cut.width, len(cut.hole_heights), 0.0, [*cut.ends])
            sizes = (forces.tension, cut.normal, cut.width)
            yield TensionSection(ply.part, ply, load, *sizes, holed=bool(cut.hole_heights), chain=chain)

    def _struts(self, load: Case, loaded: list[_Loaded], reach: float) -> Iterator[Component]:
        ply = self.ply
        for whole, length in ((True, reach), (False, min(reach, self.pitch))):
            pushed = [(cut, forces) for cut, forces in loaded if forces.tension < 0 and cut.whole is whole]
            for cut, forces in _worst(pushed, lambda c, f: -f.tension / c.width):
                if not self.is_shape:
                    assume(f"In compression, {ply.part} is free to sway between its last row and what holds it.")
                yield CompressionSection(ply.part, ply, load, -forces.tension, cut.width, length, "sway")

    def _spreads(self, load: Case, force: Point, shares: Sequence[float]) -> Iterator[Component]:
        """The Whitmore section, toward each support that the fasteners push at or, in a gusset, pull from."""
        ply, ring = self.ply, self.ring
        for way in self.ways:
            ahead = [n for n, each in enumerate(self.supports) if shares[n] and dot(ring.normal(each), way) > 0.1]
            push = dot(force, way) * sum(shares[n] for n in ahead)
            if abs(push) <= 1e-3 * hypot(*force) or (push < 0 and not self.is_gusset):
                continue
            (ux, uy), lines = way, lines_along(ply.holes.filled, *way)
            stations = [station for _, line in lines for station in line]
            length, gauge = max(stations) - min(stations), lines[-1][0] - lines[0][0]
            row = [point for point in ply.holes.filled if dot(point, way) >= max(stations) - IN_LINE]
            x, y = row[len(row) // 2]
            left = ring.outline.leave(x, y, -uy, ux)[0] - (x * uy - y * ux - lines[0][0])
            right = ring.outline.leave(x, y, uy, -ux)[0] - (lines[-1][0] - x * uy + y * ux)
            nearest = max(ring.distance(self.supports[n], row) for n in ahead)
            unbraced = self._braced(min(max(ring.outline.leave(x, y, ux, uy)[0], nearest), 2 * nearest))
            room = (max(left, 0.0), max(right, 0.0))
            # One row has no such section. In a bar or a shape it needs none, as the whole width is within its reach.
            if length > IN_LINE or not (self.is_shape or max(room) <= ply.fastener.d + unbraced / 2 * tan(radians(30))):
                sizes = (gauge, length * (length > IN_LINE), room, way, unbraced)
                yield Whitmore(ply.part, ply, load, -push, *sizes, pull=(-ux, -uy))

    def _in_shear(self, load: Case, loaded: list[_Loaded]) -> Iterator[Component]:
        ply, sheared = self.ply, [each for each in loaded if each[1].shear]
        for cut, forces in _worst(sheared, lambda c, f: f.shear / c.width, lambda c, f: f.shear / self._net(c)):
            sizes = (cut.width, len(cut.hole_heights), DrawnCut([cut.ends]), self.is_shape and not cut.ends_free)
            yield ShearSection(ply.part, ply, load, forces.shear, *sizes, direction=(cut.normal[1], -cut.normal[0]))

    def _in_bending(self, load: Case, loaded: list[_Loaded], reach: float) -> Iterator[Component]:
        def combined(width: float, net: float, forces: Forces) -> float:
            return hypot(abs(forces.tension) + 4 * forces.moment / width, 3**0.5 * forces.shear) / net

        if self.is_shape:
            loaded = [(cut, forces if cut.ends_free else _without_gauge_offset(cut, forces)) for cut, forces in loaded]
        # Away from its holes, a web has flanges to help it.
        bent = [
            (cut, forces)
            for cut, forces in loaded
            if (forces.moment or (forces.shear and forces.tension))
            and (not self.is_shape or cut.ends_free or cut.hole_heights)
        ]
        gross: list[Callable[[Cut, Forces], float]] = [
            lambda c, f: f.moment / c.width**2,
            lambda c, f: f.moment / c.width,
            lambda c, f: combined(c.width, c.width, f),
            lambda c, f: combined(c.width, c.width, f) * (f.tension < 0),
        ]
        net: list[Callable[[Cut, Forces], float]] = [
            lambda c, f: f.moment / c.width / self._net(c),
            lambda c, f: combined(c.width, self._net(c), f) * (f.tension > 0),
        ]
        ply = self.ply
        for cut, forces in _worst(bent, *gross) + _worst([each for each in bent if each[0].hole_heights], *net):
            sizes = (cut.width, reach if cut.whole else min(reach, self.pitch), cut.hole_heights)
            actions = (forces.moment, forces.shear, forces.tension)
            yield BentPlate(ply.part, ply, load, *actions, *sizes, False, DrawnCut([cut.ends]))


def _without_gauge_offset(cut: Cut, forces: Forces) -> Forces:
    """An axial force within the middle half of a leg or a web is carried by the whole member, as on a usual gauge."""
    return forces._replace(moment=max(forces.moment - abs(forces.tension) * cut.width / 4, 0.0))


def _worst(loaded: Sequence[_Loaded], *measures: Callable[[Cut, Forces], float]) -> list[_Loaded]:
    """For each measure the cut at which it is highest; of equals the first, which passes through holes."""
    chosen = {}
    for measure in measures if loaded else ():
        values = [measure(*each) for each in loaded]
        if (highest := max(values)) > 0:
            index = next(index for index, value in enumerate(values) if value >= highest * (1 - 1e-9))
            chosen[index] = loaded[index]
    return [*chosen.values()]
