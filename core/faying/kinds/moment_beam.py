"""The end of a beam with holes in both flanges. y runs away from the support."""

from attrs import define

from faying.components.base import Component, Holes
from faying.components.bending import BeamSection, HoledFlange
from faying.components.blocks import Blocks
from faying.components.draft import Draft
from faying.components.sections import CompressionSection, Lag, TensionSection
from faying.document.fields import Clearance, Distance, SectionModulus
from faying.document.loads import Case
from faying.document.materials import Shape
from faying.document.parts import Section
from faying.kinds.beam_end import elements_of, end_distance, profile
from faying.kinds.common import DOWN, UP, cyclic, extent, longest_unfastened
from faying.kinds.shape_blocks import paths_through_stem
from faying.mechanics.geometry import extent_of, rectangle
from faying.mechanics.sections import centroid_height, elastic_modulus, plastic_modulus
from faying.mechanics.spacing import lines_along
from faying.trail.steps import Step, assume


@define(kw_only=True)
class MomentBeam(Section):
    end: Distance
    """From the beam's end to the first row of flange fasteners."""
    setback: Clearance
    """From the column's face to the beam's end."""
    underrun: Clearance | None = None
    """Taken off both end distances. Default: 0."""
    section_modulus: SectionModulus | None = None
    """Sx. Default: the shape's, or that of the rectangles."""

    def measured_element(self, shape: Shape | None) -> tuple[str, float | None]:
        return "flange", shape.flange if shape else None


class BoltedFlanges:
    """`ply` is one flange, under a plate that is `plate_width` wide and ends at y = `plate_end`.

    `part` is the beam's field, and `paths` are the fields that give the gauge and the end distance.
    """

    def __init__(
        self,
        draft: Draft,
        beam: MomentBeam,
        holes: Holes,
        plate_width: float,
        plate_end: float,
        *,
        part: str = "beam",
        paths: tuple[str, str] = ("pattern.gauge", "beam.end"),
    ) -> None:
        self.part = part
        self.profile = depth, web, width, flange, shape = profile(draft, beam, "wide_flange", path=part)
        draft.clear_of(paths[0], min(abs(x) for x, _ in holes.points) - web / 2, "the beam's web", holes=holes)
        toe = draft.side(beam, f"{part}.flange_width", toe=True, lapped=plate_width >= width)
        end, sides = extent(holes).bottom - end_distance(draft, beam.end, beam.underrun), (toe, None, toe)
        far = plate_end + 3 * draft.fastener.d
        outline = rectangle(-width / 2, end, width / 2, far, (draft.side(beam, paths[1]), *sides))
        self.ply = ply = draft.ply(part, beam, part, flange, holes, outline, qualifier="flange")
        draft.only_for((f"{part}.flexural_rupture", f"{part}.rupture_interaction"), f"{part}.section_modulus")

        strips = [(0.0, flange, width), (flange, depth - flange, web), (depth - flange, depth, width)]
        fillets = 0.0
        if shape:
            rolled = 2 * shape.flange_width * shape.flange + (shape.depth - 2 * shape.flange) * shape.web
            fillets = max(shape.area - rolled, 0.0)
        self.area = sum((top - bottom) * across for bottom, top, across in strips) + fillets
        self.plastic_modulus = plastic_modulus(strips) + fillets * (depth / 2 - 1.25 * flange)
        self.section_modulus = self._section_modulus(beam, elastic_modulus(strips))

        acting, tee = extent_of(holes.filled), centroid_height([strips[0], (flange, depth / 2, web)])
        per_line = min(len(stations) for _, stations in lines_along(holes.filled, *UP))
        self.lag = Lag("flanges", tee, acting.top - acting.bottom, per_line, width * flange, width, depth)
        below_fillet = depth / 2 - ((shape and shape.k) or flange)
        self.through_web = paths_through_stem(ply, width, end, self.area / 2, web, below_fillet)

    def _section_modulus(self, beam: MomentBeam, of_rectangles: float) -> float:
        """A modulus that is given or tabulated loses whatever the flanges have lost."""
        depth, _, width, flange, shape = self.profile
        if beam.section_modulus:
            known, whole = beam.section_modulus, width * (beam.drawn_thickness or flange)
        elif shape and shape.section_modulus:
            known, whole = shape.section_modulus * min(depth / shape.depth, 1.0) ** 2, shape.flange_width * shape.flange
        else:
            assume("The beam's section modulus is that of its rectangles, without fillets.")
            return of_rectangles
        return max(known - max(whole - width * flange, 0.0) * depth, 0.0)

    def under(self, load: Case, pull: tuple[float, list[Step]] | None) -> list[Component]:
        """`pull` is the force in the more pulled flange, if either is pulled, with its working."""
        ply, (depth, _, width, _, _), half = self.ply, self.profile, load.tension / 2
        section = BeamSection(self.part, ply, load, abs(load.moment), load.tension, self.area, self.plastic_modulus)
        section.section_modulus, section.elements = self.section_modulus, elements_of(self.profile)
        found: list[Component] = [section]
        if pull:
            force, working = pull
            holes = len(ply.holes.lines(UP))
            section.flange = HoledFlange(self.part, ply, load, force * depth, width, holes, self.section_modulus)
            blocks = Blocks(self.part, ply, load, force, DOWN, False, 0.0, qualifier="flange", working=working)
            found += [blocks, section.flange, *cyclic(self.part, load)]
        # Under an axial force, each half of the beam is a tee that is bolted through its flange.
        if half > 0:
            section.net = TensionSection(self.part, ply, load, half, DOWN, width, self.area / 2, self.lag, False)
            found += [
                section.net,
                Blocks(self.part, ply, load, half, DOWN, False, 0.0, self.through_web, qualifier="axial"),
            ]
        elif half < 0:
            strut = (self.area / 2 / ply.t, longest_unfastened(ply.holes))
            found.append(CompressionSection(self.part, ply, load, -half, *strut, "fixed"))
        return found
