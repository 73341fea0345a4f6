"""The worst sections of a truss's gusset, of all the straight cuts across it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import compress, count
from math import ceil, hypot, pi, radians
from operator import add, mul, neg

from attrs import evolve

from faying.components.base import Component, Holes, Ply
from faying.components.bending import BentPlate
from faying.components.details import Spacing
from faying.components.draft import Draft
from faying.components.sections import CompressionSection, ShearSection, TensionSection
from faying.document.loads import Case
from faying.kinds.common import RIGHT, UP
from faying.kinds.truss_member import Placed
from faying.mechanics.cuts import Forces, Ring
from faying.mechanics.free_bodies import Action, FreeBody, Line, Resultants, Section, beside_notches, fans
from faying.mechanics.geometry import Outline, Point
from faying.mechanics.paths import Chain, Cut
from faying.trail.steps import assume

STEP = radians(10)
"""The greatest angle between two cuts through one point."""
MAX_PIVOTS = 24
"""With more fasteners than this, cuts turn about only some of them."""
_E = 29_000
"""In ksi. It only helps to choose the sections, which the ruleset then checks by its own formulas."""


def _pivots(members: Sequence[Placed]) -> list[complex]:
    """Every fastener; or in a large joint, the ends of each member's outer lines and a few that lie among them."""
    found = [point for member in members for point in member.filled]
    if len(found) > MAX_PIVOTS:
        outer = [(member, *member.holes.lines(UP)[side]) for member in members for side in (0, -1)]
        ends = [member.in_joint((x, y)) for member, x, ys in outer for y in (ys[0], ys[-1])]
        found = [*dict.fromkeys(ends + found[:: ceil(len(found) / max(MAX_PIVOTS - len(set(ends)), 4))])]
    return [complex(*point) for point in found]


def _rows_and_lines(member: Placed) -> Iterator[Line]:
    way = complex(*member.way)
    for x, _ in member.holes.lines(UP):
        yield complex(*member.in_joint((x, 0.0))), way
    for y, _ in member.holes.lines(RIGHT):
        yield complex(*member.in_joint((0.0, -y))), way * 1j


def _highest(*measures: Iterable[float]) -> list[int]:
    """For each measure, the number of the section at which it is highest; of equals, the first."""
    found: dict[int, None] = {}
    for values in map(list, measures):
        if (highest := max(values, default=0.0)) > 0:
            found[next(compress(count(), map((highest * (1 - 1e-9)).__le__, values)))] = None
    return [*found]


class _Ranking:
    """For each section, the stress over Fy that a unit force causes. It is near enough to choose between sections."""

    def __init__(self, sections: Sequence[Section], ply: Ply, unbraced: float) -> None:
        hole, strain = max(ply.measured_hole or 0.0, 1.15 * ply.fastener.d), ply.steel.Fy / _E
        twisting = unbraced * strain / (1.9 * ply.thickness**2)
        self.gross = [1 / each.width for each in sections]
        self.elastic = [6 * each * each for each in self.gross]
        # Where the plate could yield or buckle, a smooth curve joins the two.
        self.plastic = [each * each * (64 + (6 * twisting / each) ** 3) ** (1 / 3) for each in self.gross]
        self.buckling = (1 + (12 * strain * (1.2 * unbraced / (pi * ply.thickness)) ** 2) ** 1.5) ** (1 / 1.5)
        self.net, self.net_plastic, last = [], [], None
        for section in sections:
            if section is not last:
                _, _, width, heights = last = section
                lost = hole * sum([abs(each - width / 2) for each in heights])
                net = 1 / max(width - hole * len(heights), 1e-3) if heights else 0.0
                net_plastic = 1 / max(width * width / 4 - lost, 1e-3) if heights else 0.0
            self.net.append(net)
            self.net_plastic.append(net_plastic)

    def pulled(self, on: Resultants) -> list[int]:
        return _highest(map(mul, on.tensions, self.gross), map(mul, on.tensions, self.net))

    def pushed(self, on: Resultants) -> list[int]:
        return _highest(map(neg, map(mul, on.tensions, self.gross)))

    def sheared(self, on: Resultants) -> list[int]:
        return _highest(map(mul, on.shears, self.gross), map(mul, on.shears, self.net))

    def bent(self, on: Resultants, noise: float) -> list[int]:
        """Editions add the stresses on a section in different ways, so the worst by each way is checked."""
        pushed = -self.buckling
        axial = [each if each > 0 else each * pushed for each in map(mul, on.tensions, self.gross)]
        shear = [each * 1.5 for each in map(mul, on.shears, self.gross)]
        plastic, elastic, net = ([*map(mul, on.moments, by)] for by in (self.plastic, self.elastic, self.net_plastic))
        torn = [
            (n * k, 1.7 * v * k, m) if n > noise else (0, 0, 0)
            for n, v, m, k in zip(*on[:2], net, self.net, strict=True)
        ]
        return _highest(
            plastic,
            elastic,
            net,
            map(
                hypot, [n + m / 1.125 if 4.5 * n > m else n / 2 + m for n, m in zip(axial, plastic, strict=True)], shear
            ),
            map(add, axial, elastic),
            [hypot(n + m, v) for n, v, m in torn],
            [n + 1.5 * m for n, _, m in torn],
        )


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
        groups, ring = [each.filled for each in members] + ([[loaded_at]] if loaded_at else []), Ring(outline)
        pivots = [*_pivots(members), *beside_notches(ring), *([complex(*loaded_at)] if loaded_at else [])]
        lines = [line for member in members for line in _rows_and_lines(member)]
        lines += fans(pivots, [complex(*each) for each in outline.corners], STEP)
        self._body = FreeBody(ring, lines, groups, points, largest.d)
        self._unbraced, self._k = max(each.unbraced for each in members), k
        self._ranking = _Ranking(self._body.sections, self.ply, self._unbraced)
        if len(members) > 1:
            everything = evolve(members[0].stack, holes=holes, fastener=largest)
            draft.details.append(Spacing("gusset", everything, 0.0, several=True))

    def under(self, load: Case, actions: Sequence[Action]) -> list[Component]:
        assume("On a cut across the gusset, each member's fasteners share its force equally, and no member helps.")
        ply, ranking, on = self.ply, self._ranking, self._body.under(actions)
        noise = 1e-3 * max(hypot(x, y) for x, y, _ in actions)

        def loaded(numbers: Iterable[int]) -> Iterator[tuple[Section, Forces]]:
            """What rounding leaves is taken as nothing."""
            for number in numbers:
                yield self._body.sections[number], Forces(*(each[number] * (abs(each[number]) > noise) for each in on))

        found: list[Component] = []
        for cut, forces in loaded(ranking.pulled(on)):
            if forces.tension:
                chain = Chain(cut.width, len(cut.hole_heights), 0.0, [*cut.ends])
                sizes = (forces.tension, cut.normal, cut.width)
                found.append(TensionSection("gusset", ply, load, *sizes, holed=bool(cut.hole_heights), chain=chain))
        for cut, forces in loaded(ranking.pushed(on)):
            if forces.tension:
                strut = (-forces.tension, cut.width, self._unbraced * (self._k or 1.0))
                found.append(CompressionSection("gusset", ply, load, *strut, "pinned" if self._k else "sway"))
        for cut, forces in loaded(ranking.sheared(on)):
            if forces.shear:
                shape, along = (cut.width, len(cut.hole_heights), Cut([cut.ends])), (cut.way.real, cut.way.imag)
                found.append(ShearSection("gusset", ply, load, forces.shear, *shape, direction=along))
        for cut, forces in loaded(ranking.bent(on, noise)):
            if forces.moment or (forces.shear and forces.tension):
                bent = (forces.moment, forces.shear, forces.tension, cut.width, self._unbraced, cut.hole_heights)
                found.append(BentPlate("gusset", ply, load, *bent, False, Cut([cut.ends])))
        return found
