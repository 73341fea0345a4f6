"""The end of a beam with holes in its web. x runs away from the support."""

from math import inf
from typing import NamedTuple

from faying.components.base import Component, Holes, Ply
from faying.components.bending import BeamElements, Cope
from faying.components.draft import Draft
from faying.components.sections import CompressionSection, TensionSection
from faying.document.loads import Case
from faying.document.materials import Shape
from faying.document.parts import Beam, CopeCut, PlainBeam, Section
from faying.kinds.common import LEFT, UP, blocks, cyclic, extent, only_one_thinned, vertical_section
from faying.mechanics.geometry import Outline, Point, Side
from faying.mechanics.paths import Cut
from faying.trail.steps import assume, shown
from faying.units import LENGTH


class Profile(NamedTuple):
    """An I-section's overall `depth`, the thicknesses of its `web` and `flange`, and its `shape` if one is named."""

    depth: float
    web: float
    flange_width: float
    flange: float
    shape: Shape | None


def profile(draft: Draft, given: Section, *families: str, path: str = "beam") -> Profile:
    """An I-section's dimensions, as given or else from its shape. Default: the family `wide_flange`."""
    shape = draft.shape(path, given.shape, *families or ["wide_flange"])
    depth, web, flange_width, flange = given.depth, given.web, given.flange_width, given.flange
    if shape:
        depth, web = depth or shape.depth, web or shape.web
        flange_width, flange = flange_width or shape.flange_width, flange or shape.flange
    sizes = draft.dimensions(path, depth=depth, web=web, flange_width=flange_width, flange=flange)
    depth, web, flange_width, flange = sizes
    if 2 * flange >= depth:
        draft.problem(f"{path}.flange", f"two flanges of {shown(flange, LENGTH)} fill the depth; it is a thickness")
    if web >= flange_width:
        draft.problem(f"{path}.web", "is as wide as the flange; it is a thickness")
    return Profile(depth, web, flange_width, flange, shape)


def clear_web(section: Profile, beam: Beam | PlainBeam) -> float:
    """The depth of web between the fillets, or the depth that the copes leave."""
    k = (section.shape and section.shape.k) or 2 * section.flange
    return section.depth - (sum(cope.depth for cope in (beam.cope, beam.bottom_cope) if cope) or 2 * k)


def flat_web(section: Profile, beam: Beam | PlainBeam) -> float:
    """The depth between the fillets, where the shape gives it and no cope has removed one."""
    is_known = section.shape and section.shape.k and not (beam.cope or beam.bottom_cope)
    return clear_web(section, beam) if is_known else inf


def elements_of(section: Profile) -> BeamElements:
    depth, web, width, flange, shape = section
    return BeamElements(width, flange, depth - 2 * max((shape and shape.k) or 0.0, flange), web)


def end_distance(draft: Draft, end: float, underrun: float | None) -> float:
    if underrun is None:
        assume("The beam has no underrun.")
    return end - (underrun or 0.0)


class BeamEnd:
    """`paths` are the fields that give the top and end distances, and `part` is the beam's own field."""

    def __init__(
        self,
        draft: Draft,
        beam: Beam,
        holes: Holes,
        qualifier: str = "",
        paths: tuple[str, str] = ("beam.top", "beam.end"),
        part: str = "beam",
    ) -> None:
        self.beam, self.part = beam, part
        self.profile = depth, web, _, flange, _ = profile(draft, beam, "wide_flange", "channel", path=part)
        end, self.setback = draft.dimensions(part, end=beam.end, setback=beam.setback)
        box = extent(holes)
        self.end = end_distance(draft, end, beam.underrun)
        self.underrun = end - self.end
        self.first_line = self.setback + end
        self.first_fastener = self.first_line + min(x for x, _ in holes.filled) - box.left
        self.support_face = box.left - self.first_line
        self.top = box.top + beam.top
        self.top_cut = beam.cope.depth if beam.cope else 0.0
        self.bottom_cut = beam.bottom_cope.depth if beam.bottom_cope else 0.0
        self.height = depth - self.top_cut - self.bottom_cut
        if self.height <= 0:
            draft.problem(f"{part}.cope.depth" if beam.cope else f"{part}.bottom_cope.depth", "leaves no web")
        left = box.left - self.end
        self.cope_end = (
            box.left
            - end
            + max(beam.cope.length if beam.cope else 0, beam.bottom_cope.length if beam.bottom_cope else 0)
        )
        far = max(box.right + 6 * draft.fastener.d, self.cope_end + 2 * draft.fastener.d)

        def flange_edge(cope: CopeCut | None, name: str, face: float, inward: int, to_row: float) -> list[Point]:
            """From the beam's end along a flange, or along the cope that has removed it."""
            inner = face + inward * flange
            if cope is None or cope.depth >= to_row:
                blamed = paths[0] if inward < 0 else "pattern.rows"
                draft.clear_of(blamed, to_row - flange, f"the beam's {'top' if inward < 0 else 'bottom'} flange")
            if cope is None:
                return [(left, inner), (far, inner)]
            if cope.depth < flange:
                draft.problem(f"{part}.{name}.depth", f"does not cut through the flange, {shown(flange, LENGTH)} thick")
            corner = box.left - end + cope.length
            if corner < box.right + draft.fastener.d and cope.depth < to_row - draft.fastener.d:
                assume("For tear-out and block shear, a cope that stops short of the holes is taken to pass them.")
                corner = box.right + draft.fastener.d
            cut = face + inward * cope.depth
            return [(left, cut), (corner, cut), (corner, inner), (far, inner)]

        def sides(cope: CopeCut | None, name: str) -> list[Side | None]:
            if cope is None:
                return [None]
            along = draft.side(beam, f"{part}.{name}.depth", lapped=False)
            return [along, draft.side(beam, f"{part}.{name}.length", lapped=False), None]

        upper = flange_edge(beam.cope, "cope", self.top, -1, beam.top)
        lower = flange_edge(beam.bottom_cope, "bottom_cope", self.top - depth, 1, box.bottom - self.top + depth)
        all_sides = [*sides(beam.bottom_cope, "bottom_cope"), None, *sides(beam.cope, "cope")[::-1]]
        outline = Outline(lower + upper[::-1], [*all_sides, draft.side(beam, paths[1])])
        self.ply: Ply = draft.ply(part, beam, part, web, holes, outline, qualifier=qualifier, web=True)
        for edge, face in ((upper, self.top), (lower, self.top - depth)):
            draft.line(holes, "hidden", [edge[-2], (edge[-2][0], face), (far, face)])
        if beam.cope or beam.bottom_cope:
            only_one_thinned(beam, part, "web", "flange")
        if beam.cope and beam.bottom_cope and beam.cope.length != beam.bottom_cope.length:
            assume("For flexure, both copes are taken to be as long as the longer one.")
        draft.only_for(() if beam.cope and beam.bottom_cope else (f"{part}.flexure",), f"{part}.flange_width")

    def overlap(self, half_length: float, toe: float) -> float:
        """How far a fitting, centred on the rows and reaching to x = `toe`, runs into a flange."""
        depth, flange, beam_end = self.profile.depth, self.profile.flange, self.support_face + self.setback
        rooms = ((self.beam.cope, self.top - flange), (self.beam.bottom_cope, depth - self.top - flange))
        in_the_way = [room for cope, room in rooms if cope is None or beam_end + cope.length < toe - 1e-6]
        return half_length - min(in_the_way, default=inf)

    def under(self, load: Case, shear: float, tension: float) -> list[Component]:
        ply, coped = self.ply, bool(self.top_cut or self.bottom_cut)
        found = blocks(ply, load, -max(tension, 0.0), shear if coped else 0.0, rotates=True, web=True)
        middle = self.top - self.top_cut - self.height / 2
        if shear:
            found.append(vertical_section(ply, load, abs(shear), self.height, middle, web=True, ruptures=coped))
        if tension > 0:
            assume("The beam's axial load is carried by its web alone at the connection.")
            area = self.height * ply.t
            found.append(TensionSection(self.part, ply, load, tension, LEFT, self.height, area, fitting=False))
        elif tension < 0:
            length = max(self.cope_end - self.support_face - self.first_line, self.end)
            length = max(length, self.end + self.first_fastener - self.first_line)
            found.append(CompressionSection(self.part, ply, load, -tension, self.height, length, "sway"))
        if coped and shear:
            found.append(self._cope(load, shear, tension, middle))
        return found + (cyclic(self.part, load) if shear else [])

    def _cope(self, load: Case, shear: float, tension: float, middle: float) -> Cope:
        arm = self.cope_end - self.support_face
        both = bool(self.top_cut and self.bottom_cut)
        compressed_cut = (self.top_cut if shear > 0 else self.bottom_cut) if both else self.top_cut + self.bottom_cut
        flange = None if both else (self.profile.flange_width, self.profile.flange)
        cut = Cut([[(self.cope_end, middle - self.height / 2), (self.cope_end, middle + self.height / 2)]])
        sizes = (arm, arm - self.setback, compressed_cut, self.profile.depth, self.height)
        cope = Cope(self.part, self.ply, load, abs(shear), tension, *sizes, flange, cut)
        if passed := [line for line in self.ply.holes.lines(UP) if line[0] <= self.cope_end + self.ply.fastener.d / 2]:
            base = self.top - self.profile.depth + self.bottom_cut if self.top_cut else self.top
            cope.hole_arm = passed[-1][0] - self.support_face
            cope.hole_heights = [abs(y - base) for y in max((line[1] for line in passed[::-1]), key=len)]
        return cope
