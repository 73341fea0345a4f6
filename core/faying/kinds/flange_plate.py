"""A moment connection: a plate bolted to each beam flange and welded to a column, with a web plate for the shear."""

from math import inf

from attrs import define

from faying.components.base import Component, Unchecked
from faying.components.blocks import Blocks
from faying.components.draft import Draft
from faying.components.sections import CompressionSection, HoledFlange, TensionSection
from faying.components.welds import Column
from faying.document.connection import Connection, LoadPath
from faying.document.fields import AppliedForce, Clearance, Distance, SectionArea, SectionModulus, Thickness
from faying.document.loads import Case
from faying.document.names import ShapeName
from faying.document.parts import Beam, Part, Pattern, Plate, Section, WeldPart
from faying.kinds.beam_end import BeamEnd, Profile, end_distance, profile
from faying.kinds.common import (
    DOWN,
    UP,
    cyclic,
    extent,
    group_under,
    lay_out_weld,
    only_one_thinned,
    weld_components,
    with_bearings,
)
from faying.kinds.single_plate import ShearTab
from faying.materials import Steel, UnknownSteel
from faying.mechanics.geometry import rectangle
from faying.mechanics.sections import elastic_modulus
from faying.mechanics.spacing import longest_pitch
from faying.trail import Step, assume, formula, take_steps
from faying.units import Force, Length, Moment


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


@define(kw_only=True)
class FlangePlates(Part):
    thickness: Thickness
    width: Distance
    end: Distance
    """From the last row to the plate's end."""


@define(kw_only=True)
class WebConnection:
    """A single plate whose fasteners, of the same kind as the flanges', take the shear alone."""

    pattern: Pattern
    top: Distance
    """From the top of the beam to the first row."""
    end: Distance
    """From the beam's end to the first line."""
    plate: Plate
    weld: WeldPart | None = None


@define(kw_only=True)
class ColumnPart(Part):
    """An unstiffened column, with the beam on one flange."""

    shape: ShapeName | None = None
    thickness: Thickness | None = None
    """Of the flange."""
    web: Thickness | None = None
    depth: Distance | None = None
    k: Distance | None = None
    """From the outer face of the flange to the toe of its fillet."""
    area: SectionArea | None = None
    to_end: Clearance | None = None
    """From the nearer flange plate to the column's end. Default: more than the column's depth."""
    axial: AppliedForce | None = None
    """The column's own load, on the ruleset's basis. Default: too small to weaken the panel zone."""


@formula("Pf", Force)
def _flange_force(M: Moment, dm: Length, N: Force) -> float:
    """Flange force; dm is the beam's depth for the fasteners, and one plate thicker for the plates"""
    return M / dm + N / 2


def _forces(load: Case, arm: float) -> list[tuple[float, list[Step]]]:
    """The force in the more pulled flange and in the more pushed one, each with its working."""
    take_steps()
    forces = [(_flange_force(sign * abs(load.moment), arm, load.tension), take_steps()) for sign in (1, -1)]
    return [force for force, sign in zip(forces, (1, -1), strict=True) if force[0] * sign > 0]


@define(kw_only=True)
class FlangePlate(Connection):
    """`pattern` is that of one flange, with y running away from the column. Both plates are alike."""

    kind = "flange_plate"
    carries = ("moment", "shear", "tension")

    beam: MomentBeam
    plate: FlangePlates
    weld: WeldPart | None = None
    """Of each flange plate to the column."""
    web: WebConnection | None = None
    support: ColumnPart | None = None

    def _column(self, draft: Draft) -> tuple[Steel, float, list[float | None]] | None:
        given = self.support
        if given is None:
            return None
        shape = draft.shape("support", given.shape, "wide_flange")
        (flange,) = draft.dimensions("support", thickness=given.thickness or getattr(shape, "flange", None))
        assume("The column is unstiffened, has no beam on its other flange, and is adequate as a member.")
        if given.to_end is None:
            assume("The column's end is far from the connection.")
        if given.axial is None:
            assume("The column's own axial load is too small to weaken its panel zone.")
        only_one_thinned(given, "support", "flange", "web")
        sizes = [getattr(given, name) or getattr(shape, name, None) for name in ("web", "depth", "k", "area")]
        return draft.steel("support", given, "support", flange), given.measured_thickness or flange, sizes

    def _tab(self, draft: Draft, base: tuple[float | None, Steel]) -> ShearTab | None:
        if self.web is None:
            return None
        names = ("shape", "depth", "web", "flange_width", "flange", "steel", "edges", "hole", "setback", "underrun")
        shared = {name: getattr(self.beam, name) for name in (*names, "measured_hole")}
        beam = Beam(top=self.web.top, end=self.web.end, **shared)
        only_one_thinned(self.beam, "beam", "flange", "web")
        holes = draft.holes(self.web.pattern, "web", "web.pattern")
        end = BeamEnd(draft, beam, holes, "web", ("web.top", "web.end"))
        return ShearTab(draft, holes, end, self.web.plate, self.web.weld, base, "web_")

    def _modulus(self, section: Profile) -> float:
        known = self.beam.section_modulus or (section.shape and section.shape.section_modulus)
        if known:
            return known
        assume("The beam's section modulus is that of its rectangles, without fillets.")
        depth, web, width, flange, _ = section
        return elastic_modulus([(0, flange, width), (flange, depth - flange, web), (depth - flange, depth, width)])

    def lay_out(self, draft: Draft) -> LoadPath:
        beam, given = self.beam, self.plate
        holes = draft.holes(self.pattern, "flange")
        box, section = extent(holes), profile(draft, beam, "wide_flange")
        draft.clear_of("pattern.gauge", min(abs(x) for x, _ in holes.points) - section.web / 2, "the beam's web")
        half, root = section.flange_width / 2, box.bottom - beam.end - beam.setback
        toe = draft.side(beam, "beam.flange_width", toe=True, lapped=given.width >= section.flange_width)
        bottom, top = box.bottom - end_distance(draft, beam.end, beam.underrun), box.top + given.end
        outline = rectangle(
            -half, bottom, half, top + 3 * draft.fastener.d, (draft.side(beam, "beam.end"), toe, None, toe)
        )
        flange = draft.ply("beam", beam, "beam", section.flange, holes, outline, qualifier="flange")
        half, edge = given.width / 2, draft.side(given, "plate.width", lapped=given.width <= section.flange_width)
        outline = rectangle(-half, root, half, top, (None, edge, draft.side(given, "plate.end"), edge))
        plate = draft.ply("plate", given, "plate", given.thickness, holes, outline)
        stack = draft.stack("fasteners", holes, [(plate, "b"), (flange, "a")], end_loaded=True)

        column = self._column(draft)
        base = (column[1], column[0]) if column else (None, UnknownSteel("the support is not given"))
        fillets = lay_out_weld(draft, self.weld, plate, base, ((-half, root), (half, root)))
        tab, modulus = self._tab(draft, base), self._modulus(section)
        lost = 2 * section.flange_width * max(section.flange - flange.thickness, 0.0)
        modulus = max(modulus - lost * section.depth / 2, 0.0)
        across = len(holes._along(UP))
        unbraced = max(beam.end + beam.setback, longest_pitch(holes._along(UP)))

        def load_path(load: Case) -> list[Component]:
            found: list[Component] = []
            for force, working in _forces(load, section.depth):
                group = group_under(stack, load, 0.0, force)
                group.working = working
                found += with_bearings(group)
                if force > 0:
                    found.append(
                        Blocks("beam", flange, load, force, DOWN, False, 0.0, qualifier="flange", working=working)
                    )
                    sizes = (force * section.depth, section.flange_width, across, modulus)
                    found += [HoledFlange("beam", flange, load, *sizes), *cyclic("beam", load)]
            forces = _forces(load, section.depth + plate.thickness)
            for force, working in forces:
                if force > 0:
                    found.append(TensionSection("plate", plate, load, force, UP, given.width, working=working))
                    found.append(Blocks("plate", plate, load, force, UP, working=working))
                else:
                    strut = (-force, given.width, unbraced)
                    found.append(CompressionSection("plate", plate, load, *strut, "fixed", working=working))
                found += weld_components("weld", fillets, load, 0.0, force, base="support" if force > 0 else "")
            if forces:
                found.append(self._column_under(load, column, [force for force, _ in forces], plate.thickness, section))
            if load.shear:
                reason = "the web connection is not given"
                found += (
                    tab.under(load, load.shear, 0.0)
                    if tab
                    else [Unchecked("web_fasteners", ("fastener_shear",), reason)]
                )
            return found

        return load_path

    def _column_under(
        self,
        load: Case,
        column: tuple[Steel, float, list[float | None]] | None,
        forces: list[float],
        bearing: float,
        beam: Profile,
    ) -> Component:
        if column is None or self.support is None:
            return Unchecked("support", Column.limit_states, "the support is not given")
        steel, flange, (web, depth, k, area) = column
        couple = (max(*forces, 0.0), max(-min(forces), 0.0), abs(load.moment) / (beam.depth + bearing))
        to_end = inf if self.support.to_end is None else self.support.to_end
        axial = abs(self.support.axial or 0.0)
        return Column("support", load, *couple, bearing, steel, flange, web, depth, k, area, to_end, axial)
