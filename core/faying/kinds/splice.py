"""Plates lapped or butted and pulled along y."""

from typing import Annotated, Literal

from attrs import define

from faying.components.base import Component, Ply
from faying.components.blocks import Blocks
from faying.components.connection import Connection
from faying.components.draft import Draft
from faying.components.layout import LoadPath
from faying.components.sections import CompressionSection, TensionSection, Whitmore
from faying.components.stacks import StackSide
from faying.document.fields import Distance, Items, Name, Thickness
from faying.document.loads import Case
from faying.document.parts import Part
from faying.kinds.common import (
    DOWN,
    MAX_PLIES,
    UP,
    extent,
    group_under,
    longest_unfastened,
    name_plies,
    offset_from_axis,
    with_bearings,
)
from faying.mechanics.geometry import extent_of, rectangle
from faying.trail.steps import assume


@define(kw_only=True)
class SplicePly(Part):
    name: Name | None = None
    """What the ids of its checks begin with."""
    side: Literal["a", "b", "filler"]
    """Side a ends below the lowest row, and side b above the highest."""
    thickness: Thickness
    """The ply's thickness."""
    width: Distance | None = None
    """Centred on the pattern. A filler needs none."""
    end: Distance | None = None
    """From the last row to the ply's end. A filler needs none."""


@define(kw_only=True)
class Splice(Connection):
    """Two plies make a lap splice, and three a butt splice."""

    kind = "splice"
    carries = ("tension",)

    plies: Annotated[list[SplicePly], Items(2, MAX_PLIES)]
    """In stack order."""

    def lay_out(self, draft: Draft) -> LoadPath:
        holes = draft.holes(self.pattern, axes="x")
        draft.boundary("The plies are adequate beyond the splice.")
        box = extent(holes)
        if not {"a", "b"} <= {ply.side for ply in self.plies}:
            draft.problem("plies", "needs at least one ply on side a and one on side b")
        longest_end = max([ply.end or 0.0 for ply in self.plies if ply.side != "filler"], default=0.0)
        beyond = longest_end + 3 * draft.fastener.d
        stacked: list[tuple[Ply | float, StackSide]] = []
        widths: dict[Ply, float] = {}
        names = name_plies(draft, [ply.name for ply in self.plies])
        for number, (name, given) in enumerate(zip(names, self.plies, strict=True), 1):
            path = f"plies.{number}"
            if given.side == "filler":
                stacked.append((draft.filler(given, path, given.thickness), "filler"))
                continue
            width, end = draft.dimensions(path, width=given.width, end=given.end)
            facing = [other for other in self.plies if other.side not in (given.side, "filler")]
            lapped = any((other.width or 0) >= width - 1e-6 for other in facing)
            edge, cut = draft.side(given, f"{path}.width", lapped=lapped), draft.side(given, f"{path}.end")
            if given.side == "a":
                outline = rectangle(-width / 2, box.bottom - end, width / 2, box.top + beyond, (cut, edge, None, edge))
            else:
                outline = rectangle(-width / 2, box.bottom - beyond, width / 2, box.top + end, (None, edge, cut, edge))
            ply = draft.ply(name, given, path, given.thickness, holes, outline)
            widths[ply] = width
            stacked.append((ply, given.side))
        stack = draft.stack("fasteners", holes, stacked, end_loaded=True)

        offset, acting = offset_from_axis(holes), extent_of(holes.filled)
        empty_end = max(box.top - acting.top, acting.bottom - box.bottom)
        unbraced = max(longest_unfastened(holes), 2 * (longest_end + empty_end))

        def spread_in(ply: Ply, load: Case, force: float) -> list[Component]:
            """A ply that is wider than edge distances need cannot all be reached by a push."""
            room = (widths[ply] / 2 + acting.left, widths[ply] / 2 - acting.right)
            if max(room) <= 3 * ply.fastener.d:
                return []
            sizes = (acting.right - acting.left, acting.top - acting.bottom)
            return [Whitmore(ply.part, ply, load, -force, *sizes, room, UP, unbraced, 1.0)]

        def load_path(load: Case) -> list[Component]:
            found = with_bearings(group_under(stack, load, 0.0, load.tension, -offset * load.tension))
            for ply, share, sign, _ in stack.layers:
                force, push = abs(load.tension) * share, UP if sign > 0 else DOWN
                if load.tension > 0:
                    found.append(TensionSection(ply.part, ply, load, force, push, widths[ply], row_by_row=True))
                    found.append(Blocks(ply.part, ply, load, force, push))
                else:
                    assume("In compression the plies' ends do not bear, and the members beyond the splice are braced.")
                    found.append(CompressionSection(ply.part, ply, load, force, widths[ply], unbraced, "pinned"))
                    found += spread_in(ply, load, force)
            return found

        return load_path
