"""Components of the connected parts: sections in tension, compression and shear."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from attrs import define, field

from faying.components.base import Component, PlyComponent
from faying.document.loads import Case
from faying.errors import NotChecked
from faying.mechanics.geometry import Point
from faying.mechanics.net_sections import is_diamond, net_chain, weakest_zigzag
from faying.mechanics.paths import Chain, Cut
from faying.trail.formulas import formula
from faying.trail.steps import not_by_a_rule
from faying.units import Area, Force, Length, Number


@formula("dh", Length)
def deduction(hole: Length, allowance: Length) -> float:
    """Deducted for each hole"""
    return hole + allowance


@formula("Ag", Area)
def _gross_area(w: Length, t: Length) -> float:
    return w * t


@formula("An", Area)
def _net_area(w: Length, n: Number, dh: Length, stagger: Length, t: Length) -> float:
    """On the weakest chain of holes; stagger is the sum of s^2 / 4g"""
    return max(w - n * dh + stagger, 0) * t


@formula("An", Area)
def _net_area_of_shape(Ag: Area, n: Number, dh: Length, stagger: Length, t: Length) -> float:
    """On the weakest chain of holes; stagger is the sum of s^2 / 4g"""
    return max(Ag - (n * dh - stagger) * t, 0)


@formula("An", Area)
def _net_area_for_whole_load(An: Area, share: Number) -> float:
    """This section carries only a share of the load"""
    return An / share


def _area_on(chain: Chain, dh: float, t: float) -> float:
    area = _net_area(chain.width, chain.holes, dh, chain.stagger, t)
    return area if chain.share == 1 else _net_area_for_whole_load(area, chain.share)


class Lag(NamedTuple):
    """The dimensions for shear lag, in a shape that is connected by only some of its elements."""

    section: Literal["angle", "tee", "channel", "flanges", "web"]
    """The shape. `flanges` and `web` are an I-section that is connected by those."""
    x: Length
    """From the faying surface to the section's centroid."""
    length: Length
    """Of the connection, from the first fastener to the last along the force."""
    per_line: int
    """The number of fasteners in a line along the force; 0 where the shape is welded."""
    connected_area: Area
    """The gross area of the connected elements."""
    flange_width: Length
    """Of a tee or an I-section."""
    parent_depth: Length
    """The depth of the I-section, or of the one that a tee was cut from."""


@define(eq=False, on_setattr=not_by_a_rule)
class TensionSection(PlyComponent):
    """A section of a plate or a shape in tension.

    A kind makes one for each part that a load pulls on.
    """

    limit_states = ("tension_yield", "tension_rupture", "fatigue")
    demand_fields = ("force",)

    load: Case
    """The combination of loads that it is under."""
    force: Force
    """The tension on the section."""
    direction: Point
    """The unit vector along which the fasteners push the ply."""
    width: Length
    """Of a plate, across the force."""
    area: Area | None = None
    """The gross area of a shape. None for a plate."""
    lag: Lag | None = None
    """Given for a shape that is connected by only some of its elements."""
    fitting: bool = True
    """Whether it is a splice plate or a gusset, and not a member."""
    holed: bool = True
    """Whether any hole crosses the section."""
    chain: Chain | None = field(default=None, kw_only=True)
    """One chain of holes in particular. With None, the weakest is sought."""
    in_truss: bool = field(default=False, kw_only=True)
    """Whether it is known to be a truss's member, whose connection is also checked as a `TrussEnd`."""
    row_by_row: bool = field(default=False, kw_only=True)
    """Whether the fasteners take all of `force` out of the ply, so that a diamond's later rows carry less."""

    def named_limit_states(self) -> Sequence[str]:
        """Only `fatigue` under a repeated load, and otherwise the other two."""
        return ("fatigue",) if self.load.cycles else ("tension_yield", "tension_rupture")

    def gross_area(self) -> Area:
        """`area`, or else `width` times `ply.t`."""
        return _gross_area(self.width, self.ply.t) if self.area is None else self.area

    def net_area(self, allowance: Length) -> tuple[Area, Chain | None]:
        """A pair: the least net area, with `allowance` added to each hole, and the chain of holes that gives it.

        Write `An, chain = section.net_area(allowance)`. The other components' `net_area` returns the area alone.
        """
        if not (self.holed and self.ply.holes.points):
            return self.gross_area(), self.chain
        ply, (ux, uy) = self.ply, self.direction
        dh = deduction(ply.hole().span(uy, ux), allowance)
        # Unlike fasteners do not take equal parts of the load.
        search = (ux, uy, dh, self.row_by_row and self.area is None and len(ply.fasteners_present()) == 1)
        if self.chain is None and search not in ply.found:
            ply.found[search] = net_chain(ply.holes.points, ply.outline, ux, uy, dh, ply.holes.filled, search[3])
        chain = self.chain or ply.found[search]
        if self.area is not None:
            return _net_area_of_shape(self.area, chain.holes, dh, chain.stagger, ply.t), chain
        return _area_on(chain, dh, ply.t), chain


@define(eq=False, on_setattr=not_by_a_rule)
class Whitmore(PlyComponent):
    """A gusset or a plate just beyond its fasteners, where their force has spread at 30 degrees.

    A kind makes one where fasteners pull or push on a ply that is wider than their pattern.
    """

    limit_states = ("whitmore", "compression")
    demand_fields = ("force",)

    load: Case
    """The combination of loads that it is under."""
    force: Force
    """Positive in tension, and negative in compression."""
    gauge: Length
    """The width of the pattern, across the force."""
    length: Length
    """The length of the pattern, along the force."""
    room: tuple[Length, Length]
    """The width of steel to each side of the pattern, which limits the spread."""
    direction: Point
    """A unit vector along the line of the force."""
    unbraced: Length | None = None
    """The length over which it can buckle, if known."""
    k: float | None = None
    """The engineer's effective length factor, if there is one."""
    pull: Point | None = field(default=None, kw_only=True)
    """The way that the fasteners push the ply in tension, where that is not `direction`."""

    def named_limit_states(self) -> Sequence[str]:
        """`whitmore` in tension, `compression` otherwise, and none under a repeated load."""
        if self.load.cycles:
            return ()
        return ("whitmore",) if self.force > 0 else ("compression",)

    def net_area(self, width: Length, allowance: Length) -> Area:
        """The least across the section's `width`, with `allowance` added to each hole."""
        ply, (ux, uy) = self.ply, self.pull or self.direction
        dh = deduction(ply.hole().span(uy, ux), allowance)
        if (search := ("whitmore", ux, uy, dh, width)) not in ply.found:
            passing = ply.holes.filled if is_diamond(ply.holes.points, ux, uy) else ()
            ply.found[search] = weakest_zigzag(ply.holes.points, (0.0, width), (ux, uy), dh, passing)
        return _area_on(ply.found[search], dh, ply.t)

    def spread(self) -> Cut:
        """The 30 degree lines and the section that they end on."""
        points, (ux, uy) = self.ply.holes.filled, self.direction
        # Pulled or pushed, the force spreads away from the gusset's free end.
        held = -1 if self.ply.outline.leave(*points[0], ux, uy)[1] else 1
        offsets, stations = [x * uy - y * ux for x, y in points], [(x * ux + y * uy) * held for x, y in points]
        left, right = (min(self.length / 3**0.5, room) for room in self.room)
        near, far = min(stations) * held, max(stations) * held
        corners = [(min(offsets), near), (min(offsets) - left, far), (max(offsets) + right, far), (max(offsets), near)]
        return Cut([[(across * uy + along * ux, along * uy - across * ux) for across, along in corners]])


@define(eq=False, on_setattr=not_by_a_rule)
class CompressionSection(PlyComponent):
    """A plate, a web or a stem that can buckle.

    A kind makes one for each such part that a load pushes on.
    """

    limit_states = ("compression",)
    demand_fields = ("force",)

    load: Case
    """The combination of loads that it is under."""
    force: Force
    """The compression, as a positive number."""
    width: Length
    """Across the force. The gross area is this times `ply.t`."""
    length: Length
    """The unbraced length, before any effective length factor."""
    ends: Literal["fixed", "pinned", "sway"]
    """How its ends are held."""


@formula("Agv", Area)
def gross_shear_area(L: Length, t: Length) -> float:
    return L * t


@formula("Anv", Area)
def net_shear_area(L: Length, n: Number, dh: Length, t: Length) -> float:
    return max(L - n * dh, 0) * t


@define(eq=False, on_setattr=not_by_a_rule)
class ShearSection(PlyComponent):
    """One or more parallel sections through a ply, in shear.

    A kind makes one for each plate, angle, stem or web that a shear crosses.
    """

    limit_states = ("shear_yield", "shear_rupture")
    demand_fields = ("force",)

    load: Case
    """The combination of loads that it is under."""
    force: Force
    """The shear on all the sections together."""
    length: Length
    """The gross length of all the sections together."""
    holes: int
    """The number of holes on all of them."""
    cut: Cut | None = None
    """Where the drawing marks them."""
    web: bool = False
    """Whether the ply is a beam's web."""
    yields: bool = True
    """Whether `shear_yield` is checked here."""
    ruptures: bool = True
    """Whether `shear_rupture` is checked here."""
    direction: Point = (0.0, 1.0)
    """The unit vector along the sections."""

    def named_limit_states(self) -> Sequence[str]:
        """Those that `yields` and `ruptures` ask for."""
        return self.limit_states[not self.yields : 1 + self.ruptures]

    def gross_area(self) -> Area:
        """`length` times `ply.t`."""
        return gross_shear_area(self.length, self.ply.t)

    def net_area(self, allowance: Length) -> Area:
        """The area less the holes, with `allowance` added to each. Unlike a `TensionSection`'s, it is one number."""
        dh = deduction(self.ply.hole().span(*self.direction), allowance) if self.holes else 0.0
        return net_shear_area(self.length, self.holes, dh, self.ply.t)


@define(eq=False, on_setattr=not_by_a_rule)
class WeldedWeb(ShearSection):
    """A beam's web along the welds that take its reaction.

    The `end_plate` kind makes one under a shear. A rule for `ShearSection` answers for it too.
    """


@define(eq=False, on_setattr=not_by_a_rule)
class CyclicDetail(Component):
    """Steel under a repeated load.

    A kind makes one for a detail in which it finds no stress range.
    """

    limit_states = ("fatigue",)
    demand_fields = ()

    load: Case
    """The repeated load, with its `cycles`."""


def required(value: float | None, name: str) -> float:
    """An optional dimension that a check needs. If it is None, the check is `not_checked`: "`name` is not given"."""
    if value is None:
        raise NotChecked(f"{name} is not given")
    return value
