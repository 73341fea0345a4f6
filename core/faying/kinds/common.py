"""Pieces of load path that several kinds share."""

from collections.abc import Sequence
from typing import NamedTuple

from faying.components.base import Component, Holes, Ply, Unchecked
from faying.components.blocks import Blocks
from faying.components.draft import Draft
from faying.components.fasteners import FastenerGroup, Stack
from faying.components.sections import Cut, CyclicDetail, ShearSection
from faying.components.welds import Fillets, Weld, WeldedBase
from faying.document.loads import Case
from faying.document.parts import Part, Support, WeldPart
from faying.materials import Steel, UnknownSteel
from faying.mechanics.geometry import Extent, Point, centroid, extent_of
from faying.trail import assume

UP, DOWN, LEFT, RIGHT = (0.0, 1.0), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0)
MAX_PLIES = 20
SUPPORT_IS_ADEQUATE = "The supporting member is adequate as a member, and its edges are far from the connection."


def extent(holes: Holes) -> Extent:
    return extent_of(holes.points)


def group_under(stack: Stack, load: Case, fx: float, fy: float, moment: float = 0.0) -> FastenerGroup:
    """A group whose load acts at the centroid of all its holes, which missing fasteners make eccentric."""
    holes = stack.holes
    if len(holes.filled) < len(holes.points):
        (hx, hy), (cx, cy) = centroid(holes.points), centroid(holes.filled)
        moment += (hx - cx) * fy - (hy - cy) * fx
    return FastenerGroup(stack.part, stack, load, fx, fy, moment)


def with_bearings(group: FastenerGroup) -> list[Component]:
    return [group, *group.bearings()]


def blocks(ply: Ply, load: Case, fx: float, fy: float, *, rotates: bool = False) -> list[Component]:
    """Block shear in a ply that its fasteners push with (fx, fy): each way, and both ways together."""
    found: list[Component] = []
    part, leg = ply.part, f"{ply.qualifier}." if ply.qualifier else ""
    vertical = UP if fy > 0 else DOWN
    if fy:
        found.append(Blocks(part, ply, load, abs(fy), vertical, rotates, qualifier=ply.qualifier))
    if fx:
        axial = Blocks(part, ply, load, abs(fx), RIGHT if fx > 0 else LEFT, qualifier=f"{leg}axial")
        found.append(axial)
        if fy:
            found.append(Blocks(part, ply, load, abs(fy), vertical, rotates, across=axial, qualifier=f"{leg}combined"))
    return found


def vertical_section(
    ply: Ply, load: Case, force: float, length: float, middle: float = 0.0, web: bool = False, ruptures: bool = True
) -> ShearSection:
    """A section of this length through the line that has the most holes."""
    x, holes = 0.0, 0
    for offset, heights in ply.holes._along(UP):
        if len(heights) > holes:
            x, holes = offset, len(heights)
    cut = Cut([[(x, middle - length / 2), (x, middle + length / 2)]])
    return ShearSection(ply.part, ply, load, force, length, holes, cut, web, True, ruptures)


def cyclic(part: str, load: Case) -> list[Component]:
    return [CyclicDetail(part, load)] if load.cycles else []


def name_plies(draft: Draft, names: Sequence[str | None]) -> list[str]:
    """Each ply's name, which is its part in the result."""
    given = [name or f"ply{number}" for number, name in enumerate(names, 1)]
    for index, name in enumerate(given):
        if name in given[:index] or name in ("fasteners", "connection"):
            draft.problem(f"plies.{index + 1}.name", f"{name!r} is already the name of another part")
    return given


class SupportFace(NamedTuple):
    thickness: float
    width: float | None
    web: float | None


def support_face(draft: Draft, support: Support) -> SupportFace:
    """The element of the support that the connection lands on."""
    assume(SUPPORT_IS_ADEQUATE)
    thickness, width, web = support.thickness, support.width, support.web
    if shape := draft.shape("support", support.shape, "wide_flange", "channel", "tee"):
        if support.face is None:
            draft.problem("support.face", "is required with a shape: flange or web")
        if support.face == "web":
            thickness = thickness or shape.web
        elif shape.family == "channel":
            thickness = thickness or shape.flange
        else:
            thickness, width, web = thickness or shape.flange, width or shape.flange_width, web or shape.web
    return SupportFace(draft.dimensions("support", thickness=thickness)[0], width, web)


def welded_support(draft: Draft, support: Support | None) -> tuple[float | None, Steel]:
    """The thickness and steel of a support that a plate is welded to."""
    if support is None:
        return None, UnknownSteel("the support is not given")
    thickness = support_face(draft, support).thickness
    return support.measured_thickness or thickness, draft.steel("support", support, "support", thickness)


def lay_out_weld(
    draft: Draft, weld: WeldPart | None, plate: Ply, base: tuple[float | None, Steel], line: tuple[Point, Point]
) -> Fillets | None:
    if weld is None:
        return None
    (x1, y1), (x2, y2) = line
    draft.line(plate.holes, "weld", line)
    return draft.fillets(weld, abs(x2 - x1) + abs(y2 - y1), plate, base)


def weld_components(
    part: str, fillets: Fillets | None, load: Case, along: float, across: float, moment: float = 0.0, base: str = ""
) -> list[Component]:
    """A weld, and the support under it if `base` is that check's qualifier or `support`."""
    if fillets is None:
        return [Unchecked(part, ("weld",), f"the {part.replace('_', ' ')} is not given")]
    found: list[Component] = [Weld(part, fillets, load, abs(along), abs(across), abs(moment))]
    if base:
        force = (along**2 + max(across, 0.0) ** 2) ** 0.5
        found.append(WeldedBase("support", fillets, load, force, qualifier="" if base == "support" else base))
    return found + cyclic(part, load)


def only_one_thinned(given: Part, path: str, measured: str, other: str) -> None:
    """Say so where a check also leans on an element that was not measured."""
    if given.measured_thickness:
        rest = f"The {other} has not thinned, unless {path}.{other} says so."
        assume(f"{path}.measured_thickness is the {measured}'s. {rest}")
