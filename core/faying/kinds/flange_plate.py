"""A moment connection: a plate bolted to each beam flange and welded to a column, with a web plate for the shear."""

from math import inf
from typing import NamedTuple

from attrs import define

from faying.components.base import Component, Ply, Unchecked
from faying.components.blocks import Blocks
from faying.components.connection import Connection
from faying.components.draft import Draft
from faying.components.elevation import Elevation
from faying.components.layout import LoadPath
from faying.components.sections import CompressionSection, TensionSection
from faying.components.supports import Column
from faying.document.fields import AppliedForce, Clearance, Distance, SectionArea, Thickness
from faying.document.loads import Case
from faying.document.materials import Steel, UnknownSteel
from faying.document.names import ShapeName
from faying.document.parts import Beam, OtherFasteners, Part, Pattern, Plate, WeldPart
from faying.kinds.beam_end import BeamEnd
from faying.kinds.common import (
    UP,
    base_metal,
    extent,
    group_under,
    lay_out_weld,
    longest_unfastened,
    offset_from_axis,
    only_one_thinned,
    weld_components,
    with_bearings,
    without_holes,
)
from faying.kinds.drawn import FULL_LENGTH, SupportSection, add_elevation, draw_beam, draw_support
from faying.kinds.moment_beam import BoltedFlanges, MomentBeam
from faying.kinds.single_plate import ShearTab
from faying.mechanics.geometry import rectangle
from faying.trail.formulas import formula
from faying.trail.steps import Step, assume, take_steps
from faying.units import Force, Length, Moment


@define(kw_only=True)
class FlangePlates(Part):
    thickness: Thickness
    """Of each plate."""
    width: Distance
    """Of each plate, across the beam."""
    end: Distance
    """From the last row to the plate's end."""


@define(kw_only=True)
class WebConnection:
    """A single plate whose fasteners take the shear alone."""

    fasteners: OtherFasteners | None = None
    """Default: the same as the flanges'."""
    pattern: Pattern
    """Where the holes in the web are."""
    top: Distance
    """From the top of the beam to the first row."""
    end: Distance
    """From the beam's end to the first line."""
    plate: Plate
    """The plate on the web."""
    weld: WeldPart | None = None
    """The fillets between that plate and the column."""


@define(kw_only=True)
class ColumnPart(Part):
    """An unstiffened column, with the beam on one flange."""

    shape: ShapeName | None = None
    """The name of a rolled shape, such as `W14x90`."""
    thickness: Thickness | None = None
    """Of the flange."""
    width: Distance | None = None
    """Of the flange. Default: the shape's, or at least that of the plates."""
    web: Thickness | None = None
    """The web's thickness."""
    depth: Distance | None = None
    """The overall depth."""
    k: Distance | None = None
    """From the outer face of the flange to the toe of its fillet."""
    area: SectionArea | None = None
    """The gross area."""
    to_end: Clearance | None = None
    """From the nearer flange plate to the column's end. Default: more than the column's depth."""
    axial: AppliedForce | None = None
    """The column's own load, on the ruleset's basis. Default: too small to weaken the panel zone."""


@formula("Pf", Force)
def _flange_force(M: Moment, dm: Length, N: Force) -> float:
    """Flange force; dm is the beam's depth for the fasteners, and one plate thicker for the plates"""
    return M / dm + N / 2


def flange_forces(load: Case, arm: float) -> list[tuple[float, list[Step]]]:
    """The force in the more pulled flange and in the more pushed one, each with its working."""
    take_steps()
    forces = [(_flange_force(sign * abs(load.moment), arm, load.tension), take_steps()) for sign in (1, -1)]
    return [force for force, sign in zip(forces, (1, -1), strict=True) if force[0] * sign > 0]


class _ColumnSizes(NamedTuple):
    steel: Steel
    flange: float
    web: float | None
    depth: float | None
    k: float | None
    area: float | None
    to_end: float
    axial: float


def _column(draft: Draft, given: ColumnPart) -> tuple[_ColumnSizes, float | None]:
    """The column, and the width of its flange."""
    shape = draft.shape("support", given.shape, "wide_flange")
    (flange,) = draft.dimensions("support", thickness=given.thickness or getattr(shape, "flange", None))
    width = given.width or (shape.flange_width if shape else None)
    draft.boundary("The column is unstiffened, has no beam on its other flange, and is adequate as a member.")
    if given.to_end is None:
        assume("The column's end is far from the connection.")
    if given.axial is None:
        assume("The column's own axial load is too small to weaken its panel zone.")
    if width is None:
        assume("The column's flange is at least as wide as the plates (support.width).")
    only_one_thinned(given, "support", "flange", "web")
    without_holes(draft, "support")
    draft.only_for(("panel_zone",), "support.axial")
    draft.only_for(("panel_zone",) if given.axial else (), "support.area")
    web, depth, k, area = (getattr(given, name) or getattr(shape, name, None) for name in ("web", "depth", "k", "area"))
    steel, to_end = draft.steel("support", given, "support", flange), inf if given.to_end is None else given.to_end
    return _ColumnSizes(steel, flange, web, depth, k, area, to_end, abs(given.axial or 0.0)), width


@define(kw_only=True)
class FlangePlate(Connection):
    """`pattern` is that of one flange, with y running away from the column. Both plates are alike."""

    kind = "flange_plate"
    carries = ("moment", "shear", "tension")

    beam: MomentBeam
    """The beam whose flanges the plates hold."""
    plate: FlangePlates
    """The plates on the top and bottom flanges, which are alike."""
    weld: WeldPart | None = None
    """Of each flange plate to the column."""
    web: WebConnection | None = None
    """The connection of the web, which carries the shear."""
    support: ColumnPart | None = None
    """The column."""

    def _tab(self, draft: Draft, base: tuple[float | None, Steel]) -> ShearTab | None:
        if self.web is None:
            return None
        names = ("shape", "depth", "web", "flange_width", "flange", "steel", "edges", "hole", "setback", "underrun")
        shared = {name: getattr(self.beam, name) for name in (*names, "measured_hole")}
        beam = Beam(top=self.web.top, end=self.web.end, **shared)
        only_one_thinned(self.beam, "beam", "flange", "web")
        holes = draft.holes(self.web.pattern, "web", "web.pattern", axes="y", fasteners="web.fasteners")
        end = BeamEnd(draft, beam, holes, "web", ("web.top", "web.end"))
        return ShearTab(draft, holes, end, self.web.plate, self.web.weld, base, "web_")

    def _draw(
        self, elevation: Elevation, beam: BoltedFlanges, root: float, tab: ShearTab | None, column: _ColumnSizes | None
    ) -> None:
        """The column's face is at x = 0, which is y = `root` in the flanges' pattern. The beam's top is at y = 0."""
        holes, depth, t, setback = beam.ply.holes, beam.profile.depth, self.plate.thickness, self.beam.setback
        length, low = extent(holes).top + self.plate.end - root, -depth - t
        if tab:
            web = elevation.moved(-tab.beam.support_face, -tab.beam.top)
            web.dimension("y", (tab.toe, tab.beam.top), holes=tab.plate.holes.points)
        rows = [(y - root, low) for _, y in holes.points]
        elevation.dimension("x", (0.0, low), (setback, low), (length, low), holes=rows)
        reach = max(length, tab.toe - tab.beam.support_face if tab else 0.0)
        framing = draw_beam(elevation, beam.profile, 0.0, setback, reach)
        name = self.support.shape[0].name if self.support and self.support.shape else ""
        section = column and SupportSection("column_flange", column.flange, column.depth, column.flange, name=name)
        draw_support(elevation, section, 0.0, framing)
        top, bottom = elevation, elevation.moved(y=-depth, flip="y")
        bottom.label("plate", (length / 8, t / 2), "PL", t, self.plate.width, length)
        for flange in (top, bottom):
            flange.box("plate", (0.0, length), (0.0, t), "edge")
            flange.moved(-root, 0.0, -90).fasteners("fasteners", holes, (-t, beam.profile.flange))
            if self.weld:
                flange.weld("weld", self.weld.size, (0.0, t))
                flange.weld("weld", self.weld.size, (0.0, 0.0))
        if self.beam.underrun:
            elevation.note(FULL_LENGTH)
        if tab:
            tab.draw(web)
        else:
            elevation.note("The web connection is not given.")

    def lay_out(self, draft: Draft) -> LoadPath:
        given, holes = self.plate, draft.holes(self.pattern, "flange", axes="x")
        box = extent(holes)
        root, top = box.bottom - self.beam.end - self.beam.setback, box.top + given.end
        beam = BoltedFlanges(draft, self.beam, holes, given.width, top)
        half, depth = given.width / 2, beam.profile.depth
        edge = draft.side(given, "plate.width", lapped=given.width <= beam.profile.flange_width)
        outline = rectangle(-half, root, half, top, (None, edge, draft.side(given, "plate.end"), edge))
        plate = draft.ply("plate", given, "plate", given.thickness, holes, outline)
        stack = draft.stack("fasteners", holes, [(plate, "b"), (beam.ply, "a")], end_loaded=True)

        column, column_width = _column(draft, self.support) if self.support else (None, None)
        base = (column.flange, column.steel) if column else (None, UnknownSteel("the support is not given"))
        welded = min(given.width, column_width or inf)
        if welded < given.width:
            assume("The plates are wider than the column's flange, and are welded only across it.")
        fillets = lay_out_weld(draft, self.weld, plate, base, ((-welded / 2, root), (welded / 2, root)))
        tab, offset = self._tab(draft, base), offset_from_axis(holes)
        unbraced = max(min(y for _, y in holes.filled) - root, longest_unfastened(holes))
        _state_boundaries(draft)
        add_elevation(draft, lambda elevation: self._draw(elevation, beam, root, tab, column))

        def load_path(load: Case) -> list[Component]:
            found: list[Component] = []
            in_flanges, in_plates = flange_forces(load, depth), flange_forces(load, depth + plate.thickness)
            for force, working in in_flanges:
                group = group_under(stack, load, 0.0, force, -offset * force)
                group.working = working
                found += with_bearings(group)
            found += beam.under(load, next((each for each in in_flanges if each[0] > 0), None))
            for force, working in in_plates:
                found += plate_under(load, plate, force, (given.width, welded), unbraced, working)
                found += weld_components("weld", fillets, load, 0.0, force) + base_metal(fillets, load, max(force, 0.0))
            if forces := [force for force, _ in in_plates]:
                found.append(_column_under(load, column, forces, plate.thickness, depth))
            if load.shear and tab:
                found += tab.under(load, load.shear, 0.0) + base_metal(tab.fillets, load, abs(load.shear), "web_plate")
            elif load.shear:
                reason = "the web connection is not given"
                found.append(Unchecked("web_fasteners", ("fastener_shear",), reason))
                found += [Unchecked("beam", ("shear_yield",), reason), Unchecked("support", ("base_metal",), reason)]
            return found

        return load_path


def _state_boundaries(draft: Draft) -> None:
    draft.boundary("The beam is checked at the end of the plates. Beyond them, it is adequate as a member.")
    statement = "The web connection takes all the shear, and the flange plates all the moment and axial force."
    draft.boundary(statement, ["fasteners", "plate", "weld"], ["shear"])
    draft.boundary(statement, ["web_fasteners", "web_plate", "web_weld"], ["moment", "tension", "compression"])


def _column_under(
    load: Case, column: _ColumnSizes | None, forces: list[float], plate: float, depth: float
) -> Component:
    if column is None:
        return Unchecked("support", Column.limit_states, "the support is not given")
    pull, push, shear = max(*forces, 0.0), max(-min(forces), 0.0), abs(load.moment) / (depth + plate)
    return Column("support", load, pull, push, shear, plate, *column)


def plate_under(
    load: Case, plate: Ply, force: float, widths: tuple[float, float], unbraced: float, working: list[Step]
) -> list[Component]:
    """`widths` are the plate's own, and the part of it that is welded."""
    width, welded = widths
    if force < 0:
        return [CompressionSection(plate.part, plate, load, -force, welded, unbraced, "fixed", working=working)]
    pulled = (plate.part, plate, load, force, UP)
    found: list[Component] = [TensionSection(*pulled, width, working=working, row_by_row=True)]
    if welded < width:
        found.append(TensionSection(*pulled, welded, holed=False, working=working))
    return [*found, Blocks(*pulled, working=working)]
