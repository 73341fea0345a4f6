"""A plate welded to the support and bolted to a beam's web."""

from attrs import define

from faying.components.base import Component, Holes
from faying.components.draft import Draft
from faying.components.fasteners import Hinge
from faying.components.sections import BentPlate, CompressionSection, Cut, TensionSection
from faying.document.connection import Connection, LoadPath
from faying.document.loads import Case
from faying.document.parts import Beam, Plate, Support, WeldPart
from faying.kinds.beam_end import BeamEnd
from faying.kinds.common import (
    RIGHT,
    UP,
    blocks,
    cyclic,
    extent,
    group_under,
    lay_out_weld,
    vertical_section,
    weld_components,
    welded_support,
    with_bearings,
)
from faying.materials import Steel
from faying.mechanics.geometry import centroid, rectangle
from faying.trail import assume


class ShearTab:
    """With a `prefix` to its parts' names it is the web plate of a moment connection, and takes shear alone."""

    def __init__(
        self,
        draft: Draft,
        holes: Holes,
        beam: BeamEnd,
        given: Plate,
        weld: WeldPart | None,
        base: tuple[float | None, Steel],
        prefix: str = "",
    ) -> None:
        self.beam, self.length, self.prefix = beam, given.length, prefix
        path, root, half = "web.plate" if prefix else "plate", beam.support_face, given.length / 2
        if given.length > beam.profile.depth:
            draft.problem(f"{path}.length", "is more than the beam's depth")
        end, edge = draft.side(given, f"{path}.length"), draft.side(given, f"{path}.width")
        outline = rectangle(root, -half, root + given.width, half, (end, edge, end, None))
        self.plate = draft.ply(f"{prefix}plate", given, path, given.thickness, holes, outline)
        self.lines = holes._along(UP)
        self.arm = centroid(holes.points)[0] - root
        rows, to_edge = len(holes._along(RIGHT)), root + given.width - extent(holes).right
        hinge = Hinge(
            "plate",
            self.arm,
            rows,
            len(self.lines),
            self.plate,
            given.length,
            to_edge,
            beam.ply,
            beam.end,
            beam.underrun,
        )
        plies = [(self.plate, "b"), (beam.ply, "a")]
        self.stack = draft.stack(f"{prefix}fasteners", holes, plies, hinge=None if prefix else hinge)  # type: ignore[arg-type]
        self.fillets = lay_out_weld(draft, weld, self.plate, base, ((root, -half), (root, half)))

    def under(self, load: Case, shear: float, tension: float) -> list[Component]:
        plate, length, reach = self.plate, self.length, self.beam.first_line
        found = with_bearings(group_under(self.stack, load, tension, -shear))
        found += self.beam.under(load, shear, tension)
        found += blocks(plate, load, max(tension, 0.0), -shear, rotates=True)
        if shear:
            found.append(vertical_section(plate, load, abs(shear), length))
        if shear and not self.prefix:
            x, heights = self.lines[0]
            at, cut = [y + length / 2 for y in heights], Cut([[(x, -length / 2), (x, length / 2)]])
            forces = (abs(shear) * reach, abs(shear), tension)
            found.append(BentPlate(plate.part, plate, load, *forces, length, reach, at, True, cut))
        if tension > 0:
            found.append(TensionSection(plate.part, plate, load, tension, RIGHT, length))
        elif tension < 0:
            found.append(CompressionSection(plate.part, plate, load, -tension, length, reach, "sway"))
        moment, base = (0.0, "web_plate") if self.prefix else (shear * self.arm, "support")
        found += weld_components(f"{self.prefix}weld", self.fillets, load, shear, tension, moment, base)
        return found + (cyclic(plate.part, load) if shear else [])


@define(kw_only=True)
class SinglePlate(Connection):
    """A shear tab. Each ruleset decides whether it is conventional or extended."""

    kind = "single_plate"
    carries = ("shear", "tension")

    beam: Beam
    plate: Plate
    weld: WeldPart | None = None
    support: Support | None = None

    def lay_out(self, draft: Draft) -> LoadPath:
        assume("The beam is braced against twisting and moving sideways at the connection.")
        holes = draft.holes(self.pattern)
        beam = BeamEnd(draft, self.beam, holes)
        tab = ShearTab(draft, holes, beam, self.plate, self.weld, welded_support(draft, self.support))
        return lambda load: tab.under(load, load.shear, load.tension)
