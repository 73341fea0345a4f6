"""A beam that stands on a seat, which is stiffened or not, and is bolted, riveted or welded to the support."""

from math import inf

from attrs import define

from faying.components.base import Component, Unchecked
from faying.components.bending import BentPlate
from faying.components.connection import MaybeFastened
from faying.components.draft import Draft
from faying.components.elevation import Elevation
from faying.components.layout import LoadPath
from faying.components.seats import SeatedWeb, SeatLeg, SeatStiffener, WebBehindSeat
from faying.components.sections import ShearSection
from faying.document.loads import Case
from faying.document.parts import Support, WeldPart
from faying.errors import InputError, Problem
from faying.kinds.common import cyclic
from faying.kinds.drawn import add_elevation, draw_beam, draw_support
from faying.kinds.seat_fixings import VIEW, Fastened, Sizes, Welded
from faying.kinds.seat_parts import SeatedBeam, SeatPart, Stiffener
from faying.kinds.solid import SolidBeamEnd, solid_ply
from faying.kinds.support import SupportSide
from faying.mechanics.geometry import rectangle
from faying.trail.steps import assume, shown
from faying.units import LENGTH


@define(kw_only=True)
class Seat(MaybeFastened):
    """A beam on a seat. `pattern` is that of the fasteners in the support; a welded seat has a `weld` instead."""

    kind = "seat"
    carries = ("shear", "tension")

    beam: SeatedBeam
    """The beam that stands on the seat."""
    seat: SeatPart
    """The angle under the beam, or the plate on top of a welded stiffener."""
    stiffener: Stiffener | None = None
    """What is fitted to bear under the seat, if anything is."""
    weld: WeldPart | None = None
    """The fillets on the support: down each end of a seat angle, or each face of a stiffener."""
    top_angle: bool | None = None
    """Whether an angle on the top flange, or high on the web, keeps the beam upright. Default: true."""
    support: Support | None = None
    """The member that the seat is on."""

    def lay_out(self, draft: Draft) -> LoadPath:
        if self.weld and self.pattern:
            raise InputError(Problem("weld", "cannot be given with a pattern: a seat is welded or fastened, not both"))
        if not (self.weld or self.pattern or self.fasteners):
            raise InputError(Problem("weld", "is required, unless fasteners and a pattern hold the seat"))
        if self.beam.bottom_cope:
            raise InputError(Problem("beam.bottom_cope", "removes the flange that stands on the seat"))
        draft.shear_connection()
        draft.boundary("The beam is adequate as a member.")
        seated = _Seated(draft, self)
        add_elevation(draft, seated.draw)
        return seated.under


class _Seated:
    """The support's face is at x = 0, and the top of the seat at y = `fixing.top`."""

    def __init__(self, draft: Draft, given: Seat) -> None:
        self.given, self.parts = given, draft.layout.parts
        self.seat = seat = Sizes(*given.seat.sizes(draft, "seat"), given.seat.length)
        self.stiffener = stiffener = None
        if given.stiffener:
            self.stiffener = Sizes(
                *given.stiffener.sizes(draft, "stiffener", long_leg_out=True), given.stiffener.length
            )
            stiffener = (given.stiffener, self.stiffener)
        self.side = SupportSide(draft, given.support) if given.support else None
        held = ((given.seat, seat), stiffener, self.side)
        self.fixing = fixing = Welded(draft, given.weld, *held) if given.weld else Fastened(draft, *held)
        packed = min(fixing.filler, seat.thickness)  # a filler may have thinned as the seat has
        self.toe = min(seat.width, packed + self.stiffener.width) if self.stiffener else seat.width
        self._place_beam(draft)
        if self.stiffener:
            self._stiffen(draft, self.stiffener)
        # The beam's web has checks of the same names as a support's.
        draft.only_for(("web_bending",), "support.k")
        draft.unused("support.to_end")
        if self.side and (self.side.face != "web" or not self.side.depth):
            draft.only_for(("web_bending",), "support.depth", "support.member")
        if self.side and self.side.face != "web":
            draft.unused("support.web")
        if given.top_angle is False:
            draft.unchecked("beam", ("stability",), "with no top angle, nothing is known to keep the beam upright")
        else:
            assume(
                "An angle at the top of the beam keeps it upright, and carries none of the load (top_angle).",
                to_survey=True,
            )

    def _place_beam(self, draft: Draft) -> None:
        given, seat = self.given.beam, self.seat
        self.beam = beam = SolidBeamEnd(draft, given, 0.0, self.toe)
        draft.layout.solids.remove(beam.ply)  # the elevation shows it, and the view of the seat is from its other side
        section, self.offset = beam.profile, given.offset or 0.0
        self.k = given.k or (section.shape.k if section.shape else None)
        if given.k and not section.flange <= given.k < section.depth / 2:
            draft.problem("beam.k", "must be at least the flange's thickness, and less than half the depth")
        if beam.end >= self.toe:
            draft.problem("beam.setback", f"leaves the beam clear of a seat that stands out {shown(self.toe, LENGTH)}")
        if self.offset + section.web / 2 >= seat.length / 2:
            draft.problem("beam.offset" if self.offset else "seat.length", "leaves the beam's web off the seat")
        self.uneven = 1 + 2 * self.offset / seat.length
        # A leg that runs far beyond the beam's flange does not bend with it.
        self.counted = min(seat.length / self.uneven, section.flange_width + seat.width)
        if not self.stiffener:
            draft.only_for(("seat.shear_yield",), "beam.flange_width")
            if self.counted < seat.length:
                assume(f"Only {shown(self.counted, LENGTH)} of the seat's length is counted on to carry the beam.")

    def _stiffen(self, draft: Draft, stiffener: Sizes) -> None:
        seat, top, half = self.seat, self.fixing.top, self.seat.length / 2
        outline = None if self.given.weld is None else rectangle(-half, top - seat.thickness, half, top, (None,) * 4)
        solid_ply(draft, "seat", self.given.seat, "seat", seat.thickness, outline, view=VIEW)
        draft.boundary("The reaction passes through the seat to its stiffener by contact.", ["seat"], ["shear"])
        draft.unused("seat.steel", "seat.support_leg")
        if outline is None and not (self.side and self.side.face == "web" and self.side.depth):
            draft.unused("seat.length")
        gap = (self.given.stiffener and self.given.stiffener.gap) or 0.0 if self.fixing.count == 2 else 0.0
        if gap + self.fixing.count * stiffener.thickness > seat.length:
            draft.problem("seat.length", "does not cover the stiffener")
        # The reaction spreads at 45 degrees through the beam's flange and the seat.
        spread = self.beam.profile.web / 2 + self.beam.profile.flange + seat.thickness
        if gap / 2 > spread or self.offset:
            field = "beam.offset" if self.offset else "stiffener.gap"
            draft.unchecked("seat", ("flexure",), f"{field} leaves the beam's web without a stiffener under it")

    def under(self, load: Case) -> list[Component]:
        reaction, found = abs(load.shear) if load.cycles else load.shear, list[Component]()
        if load.tension:
            found += self._not_followed(
                "axial", "a seat carries no axial force, except by fasteners that are not given"
            )
        if reaction < 0:
            found += self._not_followed("uplift", "the beam lifts off the seat, and what holds it down is not given")
        if reaction <= 0:
            return found
        fixing, beam = self.fixing, self.beam
        if isinstance(fixing, Welded):
            found += fixing.under(fixing.welds(load, reaction, beam.end, self.offset))
        else:
            found += fixing.under(load, reaction, self.offset)
        found += beam.under(load, reaction, reaction_at=beam.end)
        if load.cycles:
            return found + cyclic(fixing.ply.part, load)
        web = self._web(load, reaction)
        if self.stiffener:
            return [*found, web, *self._in_stiffener(web, self.stiffener)]
        leg = SeatLeg("seat", fixing.ply, web, self.counted, isinstance(fixing, Fastened))
        return [*found, web, leg, ShearSection("seat", fixing.ply, load, reaction, self.counted, 0, ruptures=False)]

    def _not_followed(self, limit_state: str, reason: str) -> list[Component]:
        return [Unchecked(part, (limit_state,), reason) for part in self.parts]

    def _web(self, load: Case, reaction: float) -> SeatedWeb:
        beam, checks = self.beam, ("web_yielding", "web_crippling")
        sizes = (beam.ply.steel, beam.profile.flange, beam.ply.thickness, beam.profile.depth, self.k, None, 0.0, 0.0)
        return SeatedWeb("beam", load, 0.0, reaction, 0.0, self.toe - beam.end, *sizes, checks=checks, end=beam.end)

    def _in_stiffener(self, web: SeatedWeb, sizes: Sizes) -> list[Component]:
        fixing, load, reaction, side = self.fixing, web.load, web.compression, self.side
        bearing = (fixing.count, sizes.width, min(sizes.width, self.seat.width - fixing.filler))
        seat = min(self.seat.thickness, self.given.seat.measured_thickness or inf)
        if isinstance(fixing, Fastened):
            section = fixing.stiffener_shear(load, reaction, sizes.length)
            lever = fixing.lever(fixing.top - self.seat.thickness - sizes.length)
            return [SeatStiffener("stiffener", fixing.ply, web, *bearing, None, seat, lever), section]
        arm = web.end + web.bearing / 2
        found: list[Component] = [
            SeatStiffener("stiffener", fixing.ply, web, *bearing, fixing.size, seat, None),
            ShearSection("stiffener", fixing.ply, load, reaction, sizes.length, 0, ruptures=False),
            BentPlate("stiffener", fixing.ply, load, reaction * arm, reaction, 0.0, sizes.length, arm),
        ]
        if side is None or side.face == "flange":
            return found
        if side.face is None:
            reason = "the stiffener would bend a web; support.face says whether it is on one"
        elif side.given.member == "girder" or side.family == "tee":
            reason = "the stiffener bends the web, and a method is known only for that of a column"
        else:
            if side.given.member is None:
                assume("The web behind the stiffener is a column's (support.member).")
            return [*found, WebBehindSeat("support", load, side.thickness, side.depth, side.k)]
        return [*found, Unchecked("support", ("web_bending",), reason)]

    def draw(self, elevation: Elevation) -> None:
        fixing, beam, (t, width, leg, length) = self.fixing, self.beam, self.seat
        top, under, depth = fixing.top, fixing.top - t, beam.profile.depth
        foot = min(top - (leg or t), under - self.stiffener.length if self.stiffener else top)
        holes = fixing.holes.points if isinstance(fixing, Fastened) else ()
        elevation.dimension("x", (0.0, foot), (beam.setback, foot), (width, foot))
        elevation.dimension("y", (width, top), (width, foot), holes=[(width, y) for _, y in holes])
        framing = draw_beam(elevation, beam.profile, top + depth, beam.setback, width, cope=beam.beam.cope)
        section = self.side.section() if self.side else None
        back = draw_support(elevation, section, 0.0, framing._replace(bottom=foot, end=0.0))
        if self.stiffener:
            self._draw_stiffener(elevation, self.stiffener, under)
        heel = [(t, under), (t, top - leg), (0.0, top - leg)] if leg else [(0.0, under)]
        elevation.steel("seat", [(0.0, top), (width, top), (width, under), *heel], "edge")
        named = ("L", leg, width, t, length) if leg else ("PL", t, width, length)
        elevation.label("seat", (width - t, top - t / 2), *named)
        fixing.draw(elevation, back)
        if self.given.top_angle is not False:
            elevation.note("The top angle is not drawn.")

    def _draw_stiffener(self, elevation: Elevation, sizes: Sizes, top: float) -> None:
        (t, width, leg, length), face = sizes, self.fixing.filler
        if face:
            elevation.box("filler", (0.0, face), (top - length, top), "edge")
        elevation.box("stiffener", (face, face + width), (top - length, top))
        at = (face + 0.75 * width, top - 0.75 * length)
        if leg:
            elevation.box("stiffener", (face, face + t), (top - length, top), "edge")
            elevation.label("stiffener", at, "2L" if self.fixing.count == 2 else "L", width, leg, t)
        else:
            elevation.label("stiffener", at, "PL", t, width, length)
