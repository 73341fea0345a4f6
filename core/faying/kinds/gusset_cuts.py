"""The sections of a truss's gusset: between its members, along each, and through their rows."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from math import cos, hypot, radians, sin

from attrs import evolve

from faying.components.base import Component, Holes
from faying.components.bending import BentPlate
from faying.components.details import Spacing
from faying.components.draft import Draft
from faying.components.sections import CompressionSection, ShearSection, TensionSection
from faying.document.loads import Case
from faying.kinds.common import UP
from faying.kinds.truss_member import Placed
from faying.mechanics.cuts import Forces, Ring
from faying.mechanics.free_bodies import Action, FreeBody, Line, Section
from faying.mechanics.geometry import Outline, Point, extent_of
from faying.mechanics.paths import Chain, Cut
from faying.trail.steps import assume

MAX_ROWS = 12
"""Of a longer pattern, only the rows near its ends are cut."""
FAN = 15
"""In degrees, between the cuts through one point."""

_Loaded = tuple[Section, Forces]


def _lines(members: Sequence[Placed]) -> Iterator[Line]:
    for member in members:
        (ux, uy), steel = member.way, extent_of(member.end.ply.outline.corners)
        rows = sorted({round(y, 6) for _, y in member.holes.points})
        for y in rows if len(rows) <= MAX_ROWS else rows[: MAX_ROWS // 2] + rows[-MAX_ROWS // 2 :]:
            yield member.in_joint((0.0, y)), (-uy, ux)
        gauges = [x for x, _ in member.holes.lines(UP)]
        for x in (steel.left, gauges[0], gauges[-1], steel.right):
            yield member.in_joint((x, 0.0)), (ux, uy)
        yield (0.0, 0.0), (-uy, ux)
    angles = sorted({(each.given.angle + 180 * side) % 360 for each in members for side in range(len(each.sides))})
    for first, second in pairwise([*angles, angles[0] + 360]):
        yield (0.0, 0.0), (cos(radians((first + second) / 2)), sin(radians((first + second) / 2)))


def _fans(members: Sequence[Placed]) -> Iterator[Line]:
    """In every direction through the middle of each member's first row, behind which its whole force has come in."""
    for member in members:
        first = (0.0, -member.middle if member.given.through else extent_of(member.holes.points).bottom)
        for degrees in range(FAN, 180, FAN):
            turned = radians(member.given.angle + degrees)
            yield member.in_joint(first), (cos(turned), sin(turned))


def _worst(loaded: Sequence[_Loaded], *measures: Callable[[Section, Forces], float]) -> list[_Loaded]:
    """For each measure, the section at which it is highest."""
    chosen = {}
    for measure in measures if loaded else ():
        values = [measure(*each) for each in loaded]
        if (highest := max(values)) > 0:
            chosen[values.index(highest)] = loaded[values.index(highest)]
    return [*chosen.values()]


class GussetCuts:
    """The whole gusset in the joint's axes. `loaded_at` is where a load from outside acts on it, if one does."""

    def __init__(
        self, draft: Draft, members: Sequence[Placed], outline: Outline, k: float | None, loaded_at: Point | None
    ) -> None:
        points, filled = [p for each in members for p in each.points], [p for each in members for p in each.filled]
        sorts = [each for member in members for each in member.gusset.fasteners_present()]
        largest, acting = max(sorts, key=lambda each: each.d), set(filled)
        numbers = [number for number, point in enumerate(points, 1) if point in acting]
        holes = Holes("gusset", points, filled, numbers, fastener=largest)
        self.ply = evolve(members[0].gusset, holes=holes, given_outline=outline, fastener=largest, qualifier="")
        draft.plies.append(self.ply)
        draft.layout.turned[holes.name] = [(each.given.angle - 90) % 180 for each in members for _ in each.points]
        groups = [each.filled for each in members] + ([[loaded_at]] if loaded_at else [])
        self._body = FreeBody(Ring(outline), [*_lines(members), *_fans(members)], groups, points, largest.d)
        self._unbraced, self._k = max(each.unbraced for each in members), k
        self._hole = max(self.ply.measured_hole or 0.0, 1.15 * largest.d)
        if len(members) > 1:
            everything = evolve(members[0].stack, holes=holes, fastener=largest)
            draft.details.append(Spacing("gusset", everything, 0.0, several=True))

    def _net(self, section: Section) -> float:
        """Near enough to choose between sections. The ruleset deducts its own holes from those that are chosen."""
        return max(section.width - len(section.hole_heights) * self._hole, 1e-3)

    def under(self, load: Case, actions: Sequence[Action]) -> list[Component]:
        assume("On a cut across the gusset, each member's fasteners share its force equally, and no member helps.")
        ply, net, loaded = self.ply, self._net, self._body.under(actions)
        found: list[Component] = []
        for cut, forces in _worst(loaded, lambda c, f: f.tension / c.width, lambda c, f: f.tension / net(c)):
            chain = Chain(cut.width, len(cut.hole_heights), 0.0, [*cut.ends])
            sizes = (forces.tension, cut.normal, cut.width)
            found.append(TensionSection("gusset", ply, load, *sizes, holed=bool(cut.hole_heights), chain=chain))
        for cut, forces in _worst(loaded, lambda c, f: -f.tension / c.width):
            strut = (cut.width, self._unbraced * (self._k or 1.0))
            found.append(
                CompressionSection("gusset", ply, load, -forces.tension, *strut, "pinned" if self._k else "sway")
            )
        for cut, forces in _worst(loaded, lambda c, f: f.shear / c.width, lambda c, f: f.shear / net(c)):
            shape = (cut.width, len(cut.hole_heights), Cut([cut.ends]))
            along = (cut.normal[1], -cut.normal[0])
            found.append(ShearSection("gusset", ply, load, forces.shear, *shape, direction=along))
        for cut, forces in self._most_bent([(c, f) for c, f in loaded if f.moment or (f.shear and f.tension)]):
            bent = (forces.moment, forces.shear, forces.tension, cut.width, self._unbraced, cut.hole_heights)
            found.append(BentPlate("gusset", ply, load, *bent, False, Cut([cut.ends])))
        return found

    def _most_bent(self, bent: Sequence[_Loaded]) -> list[_Loaded]:
        """Editions add the stresses on a section in different ways, so the worst by each way is checked."""

        def plastic(cut: Section, forces: Forces) -> float:
            return hypot(abs(forces.tension) + 4 * forces.moment / cut.width, 3**0.5 * forces.shear)

        def elastic(cut: Section, forces: Forces) -> float:
            return abs(forces.tension) + 6 * forces.moment / cut.width

        net = self._net
        on_gross = _worst(
            bent,
            lambda c, f: f.moment / c.width**2,
            lambda c, f: f.moment / c.width,
            lambda c, f: plastic(c, f) / c.width,
            lambda c, f: elastic(c, f) / c.width,
            lambda c, f: plastic(c, f) / c.width * (f.tension < 0),
            lambda c, f: elastic(c, f) / c.width * (f.tension < 0),
        )
        on_net = _worst(
            [each for each in bent if each[0].hole_heights],
            lambda c, f: f.moment / c.width / net(c),
            lambda c, f: plastic(c, f) / net(c) * (f.tension > 0),
            lambda c, f: elastic(c, f) / net(c) * (f.tension > 0),
        )
        return list({id(each): each for each in on_gross + on_net}.values())
