"""Straight cuts across a plate that nothing holds, because the groups of forces on it balance each other.

The force on a cut changes only as the cut passes a fastener, and its width changes course only at a corner. So the
worst cuts run through a fastener or a notch, and those through each one are tried all the way round.

Points and forces are complex numbers here, x + iy, because those are several times as fast as pairs.
"""

from cmath import phase, rect
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, pairwise, product
from math import ceil, pi
from typing import NamedTuple

from faying.mechanics.cuts import Ring
from faying.mechanics.geometry import IN_LINE, TINY, Point

Action = tuple[float, float, float]
"""The force along x and along y, and the anticlockwise moment about the origin."""
Line = tuple[complex, complex]
"""A point on it, and a unit vector along it."""

MAX_GROUPS_MET = 3
"""A cut that meets more groups than this passes all of them on one side."""


class Section(NamedTuple):
    """From `start`, for `width` along the unit vector `way`. It passes through holes at `hole_heights` from there."""

    start: complex
    way: complex
    width: float
    hole_heights: list[float]

    @property
    def ends(self) -> tuple[Point, Point]:
        end = self.start + self.width * self.way
        return (self.start.real, self.start.imag), (end.real, end.imag)

    @property
    def normal(self) -> Point:
        return self.way.imag, -self.way.real


class Resultants(NamedTuple):
    """On each section in turn: its tension, and the sizes of its shear and its moment."""

    tensions: list[float]
    shears: list[float]
    moments: list[float]


def _angle(vector: complex) -> float:
    """Of a line, whichever way one goes along it."""
    return round((phase(vector) + 1e-10) % pi, 9)


def fans(pivots: Sequence[complex], corners: Sequence[complex], step: float) -> Iterator[Line]:
    """Through each pivot: to every other, to every corner, and at most `step` radians apart between those."""
    edge = (corners[1] - corners[0]) / abs(corners[1] - corners[0])  # so that turning the plate keeps their order
    for number, pivot in enumerate(pivots):
        others = [(each - pivot) / edge for each in (*pivots, *corners)]
        found = [_angle(each) if abs(each) > IN_LINE else None for each in others]
        done, angles = set(found[:number]), sorted({each for each in found if each is not None})
        for first, last in pairwise([*angles, angles[0] + pi]):
            count = ceil((last - first) / step - 1e-6)
            for index in range(first in done, count):
                yield pivot, edge * rect(1.0, first + (last - first) * index / count)


def beside_notches(ring: Ring) -> list[complex]:
    """Just off the steel at each re-entrant corner, where a line is cut in two, and just on it, where one is not."""
    corners, found = [complex(*each) for each in ring.outline.corners], []
    for before, corner, after in zip(corners[-1:] + corners, corners, corners[1:] + corners[:1], strict=False):
        back, on = ((each - corner) / abs(each - corner) for each in (before, after))
        if (back.conjugate() * on).imag > 1e-6:
            found += [corner + nudge * (back + on) / abs(back + on) for nudge in (1e-4, -1e-4)]
    return found


def _shared(points: Sequence[complex], action: Action) -> list[tuple[complex, float]]:
    """The elastic force at each point, and its moment about the origin."""
    force, centre = complex(*action[:2]), sum(points) / len(points)
    polar = sum(abs(point - centre) ** 2 for point in points)
    if polar <= TINY:
        return [(force / len(points), action[2] / len(points))] * len(points)
    twist = 1j * (action[2] - (centre.conjugate() * force).imag) / polar
    forces = [force / len(points) + twist * (point - centre) for point in points]
    return [(each, (point.conjugate() * each).imag) for point, each in zip(points, forces, strict=True)]


class FreeBody:
    """Each of the `groups` is the points that share an action. Where a cut meets some, it passes on either side.

    So one cut is in `sections` once for each way in which it parts the points.
    """

    def __init__(
        self, ring: Ring, lines: Iterable[Line], groups: Sequence[Sequence[Point]], holes: Sequence[Point], d: float
    ) -> None:
        self._ring, self._radius = ring, d / 2
        self._corners = [complex(*each) for each in (*ring.outline.corners, ring.outline.corners[0])]
        self._groups = [[complex(*point) for point in group] for group in groups]
        self._points, drilled = [point for group in groups for point in group], set(holes)
        places = [*self._points, *drilled.difference(self._points)]
        self._places, self._is_hole = [complex(*each) for each in places], [each in drilled for each in places]
        self._owners = [number for number, group in enumerate(groups) for _ in group]
        self._partings: dict[bytes, int] = {}
        """Each way of parting the points, with 1 for those on the cut's left, and its number."""
        self._loading: list[tuple[int, complex, complex]] = []
        """For each section: its parting's number, and the conjugates of its direction and of its middle."""
        self.sections: list[Section] = []
        for line in lines:
            self._cut_along(*line)

    def _cut_along(self, point: complex, way: complex) -> None:
        # Turned by `turn`, the line is y = level.
        turn = way.conjugate()
        level, places = (point * turn).imag, [each * turn for each in self._places]
        below, above = level - self._radius, level + self._radius
        near = [(at.real, index) for index, at in enumerate(places) if below < at.imag < above]
        near.sort()
        crossings = [
            a.real + (b.real - a.real) * (a.imag - level) / (a.imag - b.imag)
            for a, b in pairwise([each * turn for each in self._corners])
            if (a.imag > level) != (b.imag > level)
        ]
        crossings.sort()
        count, partings = len(self._owners), self._partings
        for start, end in zip(crossings[::2], crossings[1::2], strict=True):
            if end - start <= 2 * self._radius:
                continue
            middle = complex((start + end) / 2, level) * way
            if len(crossings) == 2:
                left, met = [at.imag > level for at in places[:count]], near
            else:
                left, met = self._left_of(middle, way), [at for at in near if start - IN_LINE < at[0] < end + IN_LINE]
            heights = [along - start for along, index in met if self._is_hole[index]]
            section, middle = Section(complex(start, level) * way, way, end - start, heights), middle.conjugate()
            for parting in self._either_side(bytearray(left), [index for _, index in met if index < count]):
                if 0 in parting and 1 in parting:
                    self.sections.append(section)
                    self._loading.append((partings.setdefault(parting, len(partings)), turn, middle))

    def _left_of(self, middle: complex, way: complex) -> list[bool]:
        """Where a line crosses the steel more than once, a cut's side may reach over the rest of that line."""
        ring = self._ring
        chords = ring.chords_along((middle.real, middle.imag), way.real, way.imag)
        chord = min(chords, key=lambda each: abs(sum(complex(*end) for end in ring.ends(each)) / 2 - middle))
        return [not right for right in ring.on_first_side(chord, self._points)]

    def _either_side(self, left: bytearray, met: Sequence[int]) -> list[bytes]:
        if len(met) == 1:  # as most are
            before, after = bytes(left[: met[0]]), left[met[0] + 1 :]
            return [before + b"\0" + after, before + b"\1" + after]
        owners, found = self._owners, []
        groups = sorted({owners[index] for index in met})
        count = len(groups)
        for sides in product((0, 1), repeat=count) if count <= MAX_GROUPS_MET else ((0,) * count, (1,) * count):
            for index in met:
                left[index] = sides[groups.index(owners[index])]
            found.append(bytes(left))
        return found

    def under(self, actions: Sequence[Action]) -> Resultants:
        shares = [each for group, action in zip(self._groups, actions, strict=True) for each in _shared(group, action)]
        forces, moments = zip(*shares, strict=True)
        # Half of what is on one side, less half of what is on the other, splits any rounding between them.
        half_force, half_moment = sum(forces) / 2, sum(moments) / 2
        force = [sum(compress(forces, left), -half_force) for left in self._partings]
        moment = [sum(compress(moments, left), -half_moment) for left in self._partings]
        along = [force[parting] * turn for parting, turn, _ in self._loading]
        return Resultants(
            [each.imag for each in along],
            [abs(each.real) for each in along],
            [abs(moment[parting] - (middle * force[parting]).imag) for parting, _, middle in self._loading],
        )
