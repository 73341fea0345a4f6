"""Turns a document's parts into plies and stacks, and refuses what cannot be built."""

from collections.abc import Sequence
from functools import cached_property
from typing import Literal

from attrs import asdict, evolve, fields_dict

from faying.components.base import Fastener, Holes, Ply
from faying.components.details import Edges, Spacing
from faying.components.fasteners import Hinge, Stack
from faying.components.layout import Reading
from faying.components.ledger import Ledger
from faying.components.patterns import (
    axes_with_doubtful_origin,
    centred_on_extent,
    holes_with,
    make_fastener,
    repair_of,
    repair_problems,
)
from faying.components.stacks import StackSide, stacking_of
from faying.components.steels import steel_of
from faying.components.welds import Fillets
from faying.document.as_found import parts_of
from faying.document.common_fields import CommonFields
from faying.document.materials import FAMILIES, Shape, Steel, SteelGrade, edition_of
from faying.document.names import ELECTRODES
from faying.document.options import Options, WatchedOptions
from faying.document.parts import Part, Pattern, WeldPart
from faying.errors import InputError, Problem, either
from faying.mechanics.geometry import Finish, Outline, Point, Side, gap
from faying.mechanics.spacing import closest_pair, longest_pitch
from faying.trail.steps import assume, shown
from faying.units import LENGTH

AS_GIVEN = Reading()
AXIAL_TRACE = 0.02


class HolesOutside(Exception):
    """About the origin of its points, a pattern would leave its parts; so that origin was not meant."""


class Draft(Ledger):
    """Given to `Connection.lay_out`. Paths are those of the document's fields, for messages."""

    def __init__(self, connection: CommonFields, *, reading: Reading = AS_GIVEN) -> None:
        super().__init__(connection)
        self._reading, self._year, layout = reading, connection.year, self.layout
        self._laid_out: set[int | str] = set()
        self.plies, self.stacks, self.lines, self.details = layout.plies, layout.stacks, layout.lines, layout.details
        if connection.fasteners:
            self.fastener = make_fastener(connection.fasteners, connection.fasteners.diameter)
        self.options = WatchedOptions(**asdict(connection.options)) if connection.options else Options()
        self.unused(*(f"options.{name}" for name in fields_dict(Options)))

    @cached_property
    def fastener(self) -> Fastener:
        """The one that `fasteners` describes. Laying out stops if a kind needs it and the document has none."""
        raise InputError(Problem("fasteners", "is required"))

    def pattern(self) -> Pattern:
        """For a kind that can be all welded, where it has holes. Laying out stops if they are not described."""
        if absent := [name for name in ("fasteners", "pattern") if self._given(name) is None]:
            raise InputError(*(Problem(name, "is required") for name in absent))
        return self._connection.pattern

    def shear_connection(self) -> None:
        """Let a trace of axial force add to the shear, and change nothing else."""
        if any(load.tension for load in self._connection.loads):
            given = self.options.axial_trace
            self.layout.axial_trace = AXIAL_TRACE if given is None else given

    def finish(self) -> None:
        """Account for what the document gives and the kind has not laid out."""
        if all(boundary.parts for boundary in self.layout.boundaries):
            self.boundary("The members beyond the connection are not checked.")
        if not self.plies and not self.stacks:
            self.unused("fasteners", "pattern")
        elif self._given("fasteners.replaced") and "fasteners" not in self.layout.repaired:
            self.unchecked("fasteners", ("load_sharing",), "this kind does not place the replacement bolts")
        fillers = [thickness for stack in self.stacks for thickness in stack.fillers]
        for path, part in parts_of(self._connection):
            self.layout.is_damaged |= bool(part.measured_thickness)
            if not self._laid_out & {id(part), path} and getattr(part, "thickness", None) not in fillers:
                self.layout.parts[path] = None

    def holes(
        self,
        pattern: Pattern,
        name: str = "fasteners",
        path: str = "pattern",
        centred: bool = True,
        *,
        axes: str = "",
        fasteners: str | None = None,
    ) -> Holes:
        """A pattern's holes; if `centred`, moved so that the middle of their extent is the origin.

        `axes` are those along which the kind centres its parts on the origin, and can take holes that are off it.
        """
        points = pattern.positions()
        if pattern.points is None and pattern.lines is None:
            assume(f"The {path} has one line of fasteners.")
        self.unused(*[f"{path}.pitch"] * (pattern.rows == 1), *[f"{path}.gauge"] * (pattern.lines in (None, 1)))
        if centred and pattern.points is not None:
            points = centred_on_extent(points, self._axes_to_centre(pattern, path, axes))
        if pattern.points is None or not axes:
            self.unused(f"{path}.centred")
        fasteners = fasteners or ("fasteners" if pattern is self._connection.pattern else None)
        holes = self.holes_at(points, name, pattern.missing, f"{path}.missing", fasteners=fasteners)
        d = self._largest_in(holes).d
        if pattern.points is None:
            for field, count, step in (("pitch", pattern.rows, pattern.pitch), ("gauge", pattern.lines, pattern.gauge)):
                if count and count > 1 and step and step <= d:
                    self.problem(f"{path}.{field}", f"holes {shown(step, LENGTH)} apart overlap")
        elif (closest := closest_pair(points))[0] <= d:
            first, second = sorted(index + 1 for index in closest[1:])
            self.problem(f"{path}.points", f"holes {first} and {second} overlap: {shown(closest[0], LENGTH)} apart")
        return holes

    def _axes_to_centre(self, pattern: Pattern, path: str, axes: str) -> str:
        kept = axes if pattern.centred is False else ""
        if pattern.centred is None and (doubtful := axes_with_doubtful_origin(pattern.positions(), axes)):
            self.layout.doubtful_origin = path
            kept = doubtful if self._reading.about_origin else ""
        return "".join(axis for axis in "xy" if axis not in kept)

    def holes_at(
        self,
        points: Sequence[Point],
        name: str,
        missing: Sequence[int] | None = None,
        path: str = "",
        *,
        fasteners: str | None = None,
    ) -> Holes:
        """`fasteners` is the field that gives this group's own. Without one, it has the connection's original ones."""
        missing = sorted(set(missing or ()))
        if missing:
            if missing[-1] > len(points):
                self.problem(path, f"there is no hole {missing[-1]}: they are numbered from 1 to {len(points)}")
            if set(missing) >= set(range(1, len(points) + 1)):
                raise InputError(Problem(path, "every fastener is missing"))
            assume(f"Holes with no fastener ({path}): {', '.join(map(str, missing))}.")
            self.layout.is_damaged = True
        field = fasteners or "fasteners" * (path == "pattern.missing")
        original, repair = self.fastener, None
        if field and (given := self._given(field)):
            original = make_fastener(given, given.diameter or self.fastener.d, field)
            for problem in repair_problems(given, original, field, len(points), missing, path):
                self.problem(problem.path, problem.message)
            repair = repair_of(given, original, len(points))
            for each in (field, f"{field}.replaced"):
                self.only_for(("slip",), f"{each}.surface", f"{each}.slip_class", f"{each}.tightened")
                self.unused(f"{each}.driven")
            self.only_for(("fastener_shear",), *[f"{field}.threads"] * (not original.is_rivet))
            self.unused(*[f"{field}.threads", f"{field}.joint"] * original.is_rivet)
        acting = self._reading.acting.get(field, "all_as_originals")
        holes = holes_with(name, points, original, () if self._reading.intact else missing, repair, acting)
        if repair:
            self.layout.repaired[field] = holes
        return holes

    def fastener_in(self, holes: Holes) -> Fastener:
        """The fastener that carries the load in these holes."""
        return holes.fastener or self.fastener

    def _largest_in(self, holes: Holes) -> Fastener:
        return holes.repair.bolt if holes.repair and holes.repair.is_reamed else self.fastener_in(holes)

    def shape(self, path: str, shapes: Sequence[Shape] | None, *families: str) -> Shape | None:
        """The edition of a named shape that the document means."""
        if not shapes:
            return None
        if shapes[0].family not in families:
            wanted = either([FAMILIES[family] for family in families])
            raise InputError(Problem(f"{path}.shape", f"{shapes[0].name} is {shapes[0].what}, not {wanted}"))
        shape, is_weakest = edition_of(shapes, self._year)
        choice = f" Its editions differ{'' if self._year else ' and there is no year'}, so the weaker is taken."
        labels = _ANGLE_SIZES if "angle" in shape.family else _TUBE_SIZES if shape.family == "hollow" else _SHAPE_SIZES
        sizes = ", ".join(f"{label} {shown(getattr(shape, name), LENGTH)}" for name, label in labels.items())
        assume(f"{path}: {shape.name} is {shape.what}, and has {sizes} ({shape.source}).{choice * is_weakest}")
        if shape.caution:
            self.layout.notices.append(f"{path}.shape: {shape.caution}")
        return shape

    def steel(self, name: str, given: Part, path: str, thickness: float) -> Steel:
        """A part's steel. From here on, every force is followed through the part."""
        self.layout.parts[name] = None
        self._laid_out |= {id(given), path}
        if given.measured_thickness:
            assume(f"{name}: the thickness is {shown(given.measured_thickness, LENGTH)}, as measured.")
        steel, year = given.steel, self._year
        if isinstance(steel, SteelGrade) and steel.assumed and year is None:
            self.problem("year", f"is required where a steel is {steel.name!r}, as at {path}.steel")
        if isinstance(steel, SteelGrade) and year and steel.since and year < steel.since:
            self.layout.note_later(f"{steel.name} steel", steel.since, year, f"{path}.steel")
        if isinstance(steel, SteelGrade) and steel.tube_bands and path == "support":
            reason = f"{steel.name} is a steel of hollow sections, and this support is not checked as one"
            self.unchecked(name, ("hollow_section",), reason)
        return steel_of(name, given, thickness, year, self._connection.country or "US")

    def side(self, given: Part, field: str, *, toe: bool = False, lapped: bool = True, angle_end: bool = False) -> Side:
        """A free edge of a part, placed by `field`."""
        finish: Finish = given.edges or ("rolled" if toe else "sheared")
        if given.edges is None:
            assume("Where a part's edges are not described, cut edges are sheared and the toes of shapes are rolled.")
        return Side(finish, field, lapped, angle_end)

    def ply(
        self,
        name: str,
        given: Part,
        path: str,
        thickness: float,
        holes: Holes,
        outline: Outline | None,
        *,
        count: int = 1,
        qualifier: str = "",
        web: bool = False,
    ) -> Ply:
        """A ply, with its edge distances among the details. A beam's `web` is held flat by its flanges."""
        steel = self.steel(name, given, path, thickness)
        if given.hole is None:
            assume("Where a part's holes are not described, they are standard.", to_survey=True)
        fastener = self.fastener_in(holes)
        original = holes.repair.original if holes.repair else fastener
        if given.measured_hole and given.measured_hole < original.d - 1e-6:
            self.problem(f"{path}.measured_hole", "is smaller than the fastener")
        if given.measured_hole:
            assume(f"{name}: the hole size is {shown(given.measured_hole, LENGTH)}, as measured.")
        thickness = min(thickness, given.measured_thickness or thickness)
        hole = given.hole or "standard"
        ply = Ply(name, thickness, steel, fastener, holes, outline, hole, given.measured_hole, count, qualifier)
        self.plies.append(ply)
        sizes = [ply]
        if (repair := holes.repair) and repair.is_reamed:  # each size of fastener has its own distances to keep
            reamed = [holes.points[number - 1] for number in repair.numbers]
            sizes = [evolve(ply, fastener=original, holes=evolve(holes, repair=None))]
            sizes.append(evolve(ply, fastener=repair.bolt, holes=Holes(holes.name, reamed, reamed, repair.numbers)))
        for each in sizes:
            if outline is None or each.margins:
                self.details.append(Edges(name, each, qualifier=qualifier, web=web, some=each is not sizes[0]))
            if outline and outline.edges:
                self._fit(each, outline, path)
        self.only_for((f"{name}.min_edge",), f"{path}.edges")
        return ply

    def filler(self, given: Part, path: str, thickness: float) -> float:
        """The thickness of a part that only packs a joint."""
        assume("Fillers are not developed.")
        self._laid_out.add(path)
        self.unused(*(f"{path}.{name}" for name in fields_dict(type(given)) if name not in _FILLER_FIELDS))
        return thickness

    def _fit(self, ply: Ply, outline: Outline, path: str) -> None:
        radius = (ply.measured_hole or ply.fastener.d) / 2
        for margin in ply.margins:
            if margin.distance <= radius:
                away = shown(margin.distance, LENGTH)
                self.problem(margin.side.field, f"a hole breaks the edge of {ply.part}, {away} away")
        points = ply.holes.points
        index = outline.first_outside(points)
        if index is not None and all(x == x and y == y for x, y in [points[index], *outline.corners]):
            if self._reading.about_origin:
                raise HolesOutside
            edges = [(gap(x, y, dx, dy, [points[index]])[0], side) for x, y, dx, dy, side in outline.edges]
            _, nearest = min(edges, key=lambda edge: edge[0])
            self.problem(nearest.field if nearest else path, f"hole {index + 1} lies outside {ply.part}")

    def clear_of(self, path: str, distance: float, what: str, *, holes: Holes | None = None) -> None:
        """Refuse holes whose centres are only `distance` from something solid, such as a flange."""
        if distance <= (self._largest_in(holes) if holes else self.fastener).d / 2:
            self.problem(path, f"the holes run into {what}: their centres are {shown(distance, LENGTH)} from it")

    def stack(
        self,
        part: str,
        holes: Holes,
        plies: Sequence[tuple[Ply | float, StackSide]],
        *,
        absent: str | None = None,
        end_loaded: bool = False,
        hinge: Hinge | None = None,
        along: Point = (0.0, 1.0),
        only_shapes: bool = False,
    ) -> Stack:
        """Fasteners through plies in stack order; a filler is just its thickness. Each plane carries an equal load.

        A ply of two angles appears twice. `absent` says which part the document leaves out.
        """
        layers, faces, fillers, grip = stacking_of(plies)
        shared = (layers, len(faces) or 1, None if absent else grip)
        stack = Stack(part, self.fastener_in(holes), holes, *shared, self.options, absent, fillers, end_loaded)
        stack.hinge, stack.faces = hinge, faces
        self.stacks.append(stack)
        self.layout.parts[part] = None
        if len(holes.points) > 1:
            largest = self._largest_in(holes)
            spaced = stack if largest is stack.fastener else evolve(stack, fastener=largest)
            self.details.append(Spacing(part, spaced, longest_pitch(holes.lines(along)), only_shapes))
        return stack

    def fillets(
        self, weld: WeldPart, length: float, plate: Ply, base: tuple[float | None, Steel], *, part: str = "weld"
    ) -> Fillets:
        """A fillet on each face of `plate`, landing on a base of this thickness and steel."""
        electrode = ELECTRODES[weld.electrode] if weld.electrode else None
        metric = abs(weld.size * 16 - round(weld.size * 16)) > 0.02
        fillets = Fillets(weld.size, length, electrode, metric, plate.thickness, plate.steel, *base)
        self.layout.welds.append((part, fillets))
        self.layout.parts[part] = None
        return fillets

    def line(self, holes: Holes, style: Literal["weld", "hidden"], points: Sequence[Point]) -> None:
        """Draw a weld, or something behind the plies, in a pattern's view."""
        self.lines.append((holes.name, style, points))


_FILLER_FIELDS = ("name", "side", "thickness", "measured_thickness", "drawn_thickness")
_SHAPE_SIZES = {"depth": "depth", "web": "web", "flange_width": "flange width", "flange": "flange"}
_TUBE_SIZES = {"depth": "depth", "flange_width": "width", "web": "wall"}
_ANGLE_SIZES = {"depth": "long leg", "flange_width": "short leg", "web": "thickness"}
