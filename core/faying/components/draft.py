"""A kind's workbench. It turns a document's parts into plies and stacks, and refuses what cannot be built."""

from collections.abc import Sequence
from typing import Literal

from attrs import define

from faying.components.base import Component, Fastener, Holes, Ply, Unchecked
from faying.components.fasteners import Edges, Hinge, Layer, Spacing, Stack
from faying.components.guard import guarded
from faying.components.welds import Fillets
from faying.document.connection import Connection, LoadPath
from faying.document.names import ELECTRODES, GivenSteel, Unrecognized
from faying.document.parts import FastenerType, Options, Part, Pattern, WeldPart
from faying.errors import InputError, Problem, fault_in
from faying.materials import Grade, Shape, Steel, UnknownSteel, size_of
from faying.mechanics.geometry import Finish, Outline, Point, Side, as_record, gap
from faying.mechanics.spacing import closest_pair, longest_pitch
from faying.provisions import Provision
from faying.trail import Sheet, assume, shown
from faying.units import LENGTH, STRESS

StackSide = Literal["a", "b", "filler"]
_NO_OPTIONS = Options()


@define(eq=False)
class Layout:
    """A connection's geometry, which is the same under every ruleset and load."""

    plies: list[Ply]
    stacks: list[Stack]
    lines: list[tuple[str, str, Sequence[Point]]]
    details: list[Component]
    load_path: LoadPath
    assumptions: dict[str, Provision | None]


def lay_out(connection: Connection, problems: list[Problem]) -> Layout | None:
    """The layout; or None, with what is wrong added to `problems`."""
    with Sheet(connection.units) as sheet:
        for statement in connection.assumptions or ():
            assume(statement)
        draft = Draft(connection)
        if connection.not_checked:
            draft.unchecked("connection", ("undescribed",), "; ".join(connection.not_checked))
        try:
            load_path = connection.lay_out(draft)
        except InputError as error:
            draft.problems += error.problems
        except Exception as error:
            if not problems and not draft.problems:  # with sound geometry, this is a fault in the kind
                draft.problem("kind", f"a {connection.kind} could not be laid out ({fault_in(error)})")
    problems += draft.problems
    if problems:
        return None
    if not type(connection).__module__.startswith("faying.kinds."):
        load_path = guarded(load_path)
    return Layout(draft.plies, draft.stacks, draft.lines, draft.details, load_path, sheet.assumptions)


def make_fastener(given: FastenerType, diameter: float) -> Fastener:
    size = size_of(diameter)
    if abs(size.diameter - diameter) > 1e-6:
        assume(f"A diameter of {shown(diameter, LENGTH)} is taken as the stock size {size.name}.")
    grade: Grade | str
    if isinstance(given.grade, Grade):
        grade = given.grade
        if grade.assumption:
            assume(grade.assumption)
    elif given.grade is None:
        grade = "the fasteners' grade is not given"
    else:
        grade = f"the fasteners' grade, {given.grade.name!r}, is unrecognized"
    if isinstance(grade, str) or grade.family != "rivet":
        if given.threads is None:
            assume("Threads are included in the shear planes.")
        if given.joint is None:
            assume("The joint is bearing-type, with snug-tight bolts.")
    if given.joint == "slip_critical" and given.surface is None:
        assume("The faying surfaces are clean mill scale.")
    surface = given.surface or "clean_mill_scale"
    return Fastener(grade, size, size.diameter, given.threads == "excluded", given.joint or "bearing", surface)


class Draft:
    """Given to `Connection.lay_out`. Paths are those of the document's fields, for messages."""

    def __init__(self, connection: Connection) -> None:
        self._year, self._country = connection.year, connection.country
        self.options = connection.options or _NO_OPTIONS
        self.fastener = make_fastener(connection.fasteners, connection.fasteners.diameter)
        self.problems: list[Problem] = []
        self.plies: list[Ply] = []
        self.stacks: list[Stack] = []
        self.lines: list[tuple[str, str, Sequence[Point]]] = []
        self.details: list[Component] = []

    def problem(self, path: str, message: str) -> None:
        """Report a fault. Laying out goes on, so that every fault is found at once."""
        if " nan " not in f" {message} " and all(problem.path != path for problem in self.problems):
            self.problems.append(Problem(path, message))

    def dimensions(self, path: str, **values: float | None) -> list[float]:
        """The values, in order. Laying out stops if any is absent."""
        if None in values.values():
            names = [name for name, value in values.items() if value is None]
            raise InputError(*(Problem(f"{path}.{name}", "is required") for name in names))
        return list(values.values())  # type: ignore[arg-type]

    def holes(self, pattern: Pattern, name: str = "fasteners", path: str = "pattern", centred: bool = True) -> Holes:
        """A pattern's holes; if `centred`, moved so that the middle of their extent is the origin."""
        points = pattern.positions()
        if pattern.points is None and pattern.lines is None:
            assume(f"The {path} has one line of fasteners.")
        if centred and pattern.points is not None:
            xs, ys = zip(*points, strict=True)
            mx, my = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
            points = [(x - mx, y - my) for x, y in points]
        d = self.fastener.d
        if pattern.points is None:
            for field, count, step in (("pitch", pattern.rows, pattern.pitch), ("gauge", pattern.lines, pattern.gauge)):
                if count and count > 1 and step and step <= d:
                    self.problem(f"{path}.{field}", f"holes {shown(step, LENGTH)} apart overlap")
        elif (closest := closest_pair(points))[0] <= d:
            first, second = sorted(index + 1 for index in closest[1:])
            self.problem(f"{path}.points", f"holes {first} and {second} overlap: {shown(closest[0], LENGTH)} apart")
        return self.holes_at(points, name, pattern.missing, f"{path}.missing")

    def holes_at(
        self, points: Sequence[Point], name: str, missing: Sequence[int] | None = None, path: str = ""
    ) -> Holes:
        numbers: Sequence[int] = range(1, len(points) + 1)
        if not missing:
            return Holes(name, points, points, numbers)
        if max(missing) > len(points):
            self.problem(path, f"there is no hole {max(missing)}: they are numbered from 1 to {len(points)}")
        assume(f"Holes with no fastener ({path}): {', '.join(map(str, sorted(set(missing))))}.")
        numbers = sorted(set(numbers) - set(missing))
        if not numbers:
            raise InputError(Problem(path, "every fastener is missing"))
        return Holes(name, points, [points[number - 1] for number in numbers], numbers)

    def shape(self, path: str, shapes: Sequence[Shape] | None, *families: str) -> Shape | None:
        """The edition of a named shape that the document means."""
        if not shapes:
            return None
        if shapes[0].family not in families:
            wanted = " or ".join(family.replace("_", " ") for family in families)
            raise InputError(Problem(f"{path}.shape", f"{shapes[0].name} is not of the family {wanted}"))
        year = self._year
        if year is not None:
            apart = [max(shape.years[0] - year, year - shape.years[1], 0) for shape in shapes]
            shapes = [shape for shape, years in zip(shapes, apart, strict=True) if years == min(apart)]
        elif shapes[0].years[1] == 9999:
            shapes = shapes[:1]
        shape = min(shapes, key=lambda shape: (shape.web, shape.flange, shape.area))
        choice = f" Its editions differ{'' if year else ' and there is no year'}, so the weaker is taken."
        labels = _ANGLE_SIZES if "angle" in shape.family else _SHAPE_SIZES
        sizes = ", ".join(f"{label} {shown(getattr(shape, name), LENGTH)}" for name, label in labels.items())
        assume(f"{path}: {shape.name} has {sizes} ({shape.source}).{choice if len(shapes) > 1 else ''}")
        return shape

    def steel(self, name: str, given: Part, path: str, thickness: float) -> Steel:
        steel = given.steel
        if isinstance(steel, GivenSteel):
            return Steel(steel.Fy, steel.Fu)
        if steel is None:
            return UnknownSteel(f"the steel of {name} is not given")
        if isinstance(steel, Unrecognized):
            return UnknownSteel(f"the steel of {name}, {steel.name!r}, is unrecognized")
        year, country = self._year, self._country
        if steel.assumed and year is None:
            self.problem("year", f"is required where a steel is {steel.name!r}, as at {path}.steel")
        band = steel.band(thickness, year, country or "US")
        if band is None:
            when = f" in {year}" if steel.assumed else ""
            return UnknownSteel(f"{steel.name} steel has no listed strengths at {shown(thickness, LENGTH)} thick{when}")
        if steel.assumed or band.cite.doubt or len(steel.bands) > 1:
            strengths = f"Fy {shown(band.Fy, STRESS)} and Fu {shown(band.Fu, STRESS)}"
            where = f"{country or 'US'}, {year}" if steel.assumed else ""
            what = f"The steel is unidentified ({where}), and is assumed to have" if where else f"{steel.name} has"
            assume(f"{name}: {what} {strengths} ({band.cite.book.title}, {band.cite.clause}).", band.cite)
        return Steel(band.Fy, band.Fu)

    def side(self, given: Part, field: str, *, toe: bool = False, lapped: bool = True, angle_end: bool = False) -> Side:
        """A free edge of a part, placed by `field`."""
        finish: Finish = given.edges or ("rolled" if toe else "sheared")
        if given.edges is None:
            assume("Where a part's edges are not described, cut edges are sheared and the toes of shapes are rolled.")
        return as_record(Side, (finish, field, lapped, angle_end))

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
    ) -> Ply:
        """A ply, with its edge distances among the details."""
        steel = self.steel(name, given, path, thickness)
        if given.hole is None:
            assume("Where a part's holes are not described, they are standard.")
        if given.measured_hole and given.measured_hole < self.fastener.d - 1e-6:
            self.problem(f"{path}.measured_hole", "is smaller than the fastener")
        if given.measured_thickness:
            assume(f"{name}: the thickness is {shown(given.measured_thickness, LENGTH)}, as measured.")
        if given.measured_hole:
            assume(f"{name}: the hole size is {shown(given.measured_hole, LENGTH)}, as measured.")
        thickness = given.measured_thickness or thickness
        hole = given.hole or "standard"
        ply = Ply(name, thickness, steel, self.fastener, holes, outline, hole, given.measured_hole, count, qualifier)
        self.plies.append(ply)
        if outline is None or ply.margins:
            self.details.append(Edges(name, ply, qualifier=qualifier))
        if outline and outline.edges:
            self._fit(ply, outline, path)
        return ply

    def _fit(self, ply: Ply, outline: Outline, path: str) -> None:
        radius = (ply.measured_hole or self.fastener.d) / 2
        for margin in ply.margins:
            if margin.distance <= radius:
                away = shown(margin.distance, LENGTH)
                self.problem(margin.side.field, f"a hole breaks the edge of {ply.part}, {away} away")
        points = ply.holes.points
        index = outline.first_outside(points)
        if index is not None and all(x == x and y == y for x, y in [points[index], *outline.corners]):
            nearest = min(outline.edges, key=lambda edge: gap(edge[0], edge[1], edge[2], edge[3], [points[index]])[0])[
                4
            ]
            self.problem(nearest.field if nearest else path, f"hole {index + 1} lies outside {ply.part}")

    def clear_of(self, path: str, distance: float, what: str) -> None:
        """Refuse holes whose centres are only `distance` from something solid, such as a flange."""
        if distance <= self.fastener.d / 2:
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
        packs: list[tuple[StackSide, list[Ply]]] = []
        faces: list[tuple[Ply, Ply]] = []
        fillers: list[float] = []
        pending: list[float] = []
        grip = 0.0
        for ply, side in plies:
            if not isinstance(ply, Ply):
                pending.append(ply)
                grip += ply
                continue
            grip += ply.thickness
            if pending:
                fillers, pending = pending if packs and sum(pending) > sum(fillers) else fillers, []
            if packs and packs[-1][0] == side:
                packs[-1][1].append(ply)
                continue
            if packs:
                faces.append((packs[-1][1][-1], ply))
            packs.append((side, [ply]))
        planes = len(faces) or 1
        layers: dict[Ply, Layer] = {}
        for index, (side, pack) in enumerate(packs):
            touching = 2 if 0 < index < len(faces) else 1
            thickness = sum([member.thickness for member in pack]) if len(pack) > 1 else pack[0].thickness
            for ply in pack:
                share = touching / planes * ply.thickness / thickness + (layers[ply].share if ply in layers else 0.0)
                layers[ply] = as_record(Layer, (ply, share, 1 if side == "b" else -1, touching))
        known_grip = None if absent else grip
        stack = Stack(
            part,
            self.fastener,
            holes,
            [*layers.values()],
            planes,
            known_grip,
            self.options,
            absent,
            fillers,
            end_loaded,
        )
        stack.hinge, stack.faces = hinge, faces
        self.stacks.append(stack)
        if len(holes.points) > 1:
            self.details.append(Spacing(part, stack, longest_pitch(holes._along(along)), only_shapes))
        return stack

    def fillets(self, weld: WeldPart, length: float, plate: Ply, base: tuple[float | None, Steel]) -> Fillets:
        """A fillet on each face of `plate`, landing on a base of this thickness and steel."""
        electrode = ELECTRODES[weld.electrode] if weld.electrode else None
        metric = abs(weld.size * 16 - round(weld.size * 16)) > 0.02
        return Fillets(weld.size, length, electrode, metric, plate.thickness, plate.steel, *base)

    def line(self, holes: Holes, style: Literal["weld", "hidden"], points: Sequence[Point]) -> None:
        """Draw a weld, or something behind the plies, in a pattern's view."""
        self.lines.append((holes.name, style, points))

    def unchecked(self, part: str, limit_states: Sequence[str], reason: str) -> None:
        """Limit states that go unchecked under any load."""
        self.details.append(Unchecked(part, limit_states, reason))


_SHAPE_SIZES = {"depth": "depth", "web": "web", "flange_width": "flange width", "flange": "flange"}
_ANGLE_SIZES = {"depth": "long leg", "flange_width": "short leg", "web": "thickness"}
