"""An angle, a pair of angles, a tee, a channel or an I-section, bolted to a gusset and loaded along y."""

from math import radians, tan

from attrs import define

from faying.components.base import Component
from faying.components.blocks import Blocks
from faying.components.connection import Connection
from faying.components.draft import Draft
from faying.components.layout import LoadPath
from faying.components.sections import TensionSection, Whitmore
from faying.document.fields import Distance, Ratio, Thickness
from faying.document.loads import Case
from faying.document.materials import UnknownSteel
from faying.document.parts import Part, WeldPart
from faying.kinds.common import (
    UP,
    extent,
    group_under,
    lay_out_weld,
    weld_components,
    with_bearings,
)
from faying.kinds.member_end import AxialMember, MemberEnd
from faying.mechanics.geometry import Extent, extent_of, rectangle
from faying.trail.steps import assume


@define(kw_only=True)
class Member(AxialMember):
    """A tee is bolted through its flange and a channel through its web. An angle has legs in place of I dimensions."""

    end: Distance
    """From the last row to the member's end."""


@define(kw_only=True)
class Gusset(Part):
    thickness: Thickness
    """The gusset's thickness."""
    width: Distance
    """Centred on the pattern."""
    end: Distance
    """From the last row to the gusset's end."""
    unbraced: Distance | None = None
    """From the member's end row to the gusset's support. Compression is `not_checked` without it."""
    k: Ratio | None = None
    """The effective length factor. Default: that for a gusset which can sway."""


@define(kw_only=True)
class TensionMember(Connection):
    """A brace or truss member on a gusset. The member ends below the lowest row, and the gusset above the highest."""

    kind = "tension_member"
    carries = ("tension",)

    member: Member
    """The shape that carries the axial force."""
    gusset: Gusset
    """The plate that it is fastened to."""
    weld: WeldPart | None = None
    """Across the gusset's whole width, square to the load. Without it, the gusset's support is not checked."""

    def _weld_reached(self, box: Extent) -> float:
        """How far from the member's axis the load has spread, at 30 degrees, where it meets the weld."""
        half, unbraced = self.gusset.width / 2, self.gusset.unbraced
        if unbraced is None:
            assume("The load spreads to the whole length of the gusset's weld: gusset.unbraced checks that.")
            return half
        return min(half, (box.right - box.left) / 2 + (box.top - box.bottom + unbraced) * tan(radians(30)))

    def lay_out(self, draft: Draft) -> LoadPath:
        given, holes = self.gusset, draft.holes(self.pattern, axes="x")
        box = extent(holes)
        beyond = max(self.member.end, given.end) + 3 * draft.fastener.d
        member = MemberEnd(draft, self.member, "member", "member", holes, self.member.end, beyond)
        copies = member.gussets
        half, root = given.width / 2, box.bottom - max(given.unbraced or 0.0, beyond)
        edge, end = draft.side(given, "gusset.width", lapped=False), draft.side(given, "gusset.end")
        outline = rectangle(-half, root, half, box.top + given.end, (None, edge, end, edge))
        gusset = draft.ply("gusset", given, "gusset", given.thickness, holes, outline, count=copies)
        stack = member.fastened_to(draft, gusset)
        base = (None, UnknownSteel("the gusset's support is not given"))
        reached = self._weld_reached(box) if self.weld else half
        fillets = lay_out_weld(draft, self.weld, gusset, base, ((-reached, root), (reached, root)))
        draft.boundary("The member away from its end, its buckling included, and what holds the gusset, are adequate.")
        draft.only_for(("gusset.compression",), "gusset.k", *["gusset.unbraced"] * (not self.weld))

        acting = extent_of(holes.filled)
        length = acting.top - acting.bottom
        # The gusset buckles from the last fastener that there is.
        unbraced = given.unbraced and given.unbraced + acting.bottom - box.bottom

        def load_path(load: Case) -> list[Component]:
            force = load.tension
            found = with_bearings(group_under(stack, load, 0.0, force, -member.offset * force))
            room = (half + acting.left, half - acting.right)
            spread = (acting.right - acting.left, length, room, UP, unbraced, given.k)
            found.append(Whitmore("gusset", gusset, load, force, *spread))
            found += [member.section(load, force), *member.blocks(load, force)]
            if force > 0:
                found.append(TensionSection("gusset", gusset, load, force, UP, given.width, row_by_row=True))
                found.append(Blocks("gusset", gusset, load, force, UP))
            return found + (weld_components("weld", fillets, load, 0.0, force / copies) if fillets else [])

        return load_path
