"""A built-up member's cross-section, and beside it a piece of its elevation."""

from collections.abc import Sequence

from attrs import evolve

from faying.components.base import Holes
from faying.components.elevation import Elevation
from faying.kinds.built_up.flow import Sizes
from faying.kinds.built_up.seam import Run

ON = "left right"


def _flanges(elevation: Elevation, sizes: Sizes) -> list[Elevation]:
    """The axes of each flange: y is up from the backs of the angles, and the checked flange is the first."""
    return [elevation.moved(y=sizes.back), elevation.moved(y=-sizes.back, flip="y")][: sizes.flanges]


def _plain(holes: Holes, points: Sequence[tuple[float, float]]) -> Holes:
    """Fasteners like the original ones, where nothing is known to be missing or replaced."""
    fastener = holes.repair.original if holes.repair else holes.fastener
    return Holes(holes.name, points, points, range(1, len(points) + 1), fastener=fastener)


def _section(elevation: Elevation, sizes: Sizes, gauge: float, runs: Sequence[Run]) -> None:
    face, t, top = sizes.web / 2, sizes.angle, sum(thickness for _, thickness in sizes.covers)
    toe, low = face + sizes.outstanding_leg, -sizes.web_leg
    elevation.box("web", (-face, face), (-sizes.depth / 2, sizes.depth / 2), "edge")
    angle = [(face, 0.0), (toe, 0.0), (toe, -t), (face + t, -t), (face + t, low), (face, low)]
    for flange in _flanges(elevation, sizes):
        flange.steel("angles", angle, "edge")
        flange.moved(flip="x").steel("angles", angle, "edge")
        level = 0.0
        for number, (width, thickness) in enumerate(sizes.covers, 1):
            flange.box(f"cover{number}", (-width / 2, width / 2), (level, level + thickness), "edge")
            level += thickness
        for run in runs[:2]:
            lines = sorted({x for x, _ in run.holes.points})
            if run is runs[0]:
                holes = _plain(run.holes, [(0.0, run.left - x - gauge) for x in lines])
                flange.fasteners(run.part, holes, (-face - t, face + t))
            else:
                flange.moved(degrees=-90).fasteners(run.part, _plain(run.holes, [(0.0, x) for x in lines]), (-top, t))


def _label(section: Elevation, sizes: Sizes) -> None:
    """The steel is called out on the lower flange, if there is one, to leave room for the fasteners above."""
    flange, level = _flanges(section, sizes)[-1], 0.0
    section.label("web", (0.0, -0.15 * sizes.depth), "PL", sizes.web, sizes.depth)
    at = (-sizes.web / 2 - sizes.angle / 2, -0.95 * sizes.web_leg)
    flange.label("angles", at, "2L", sizes.outstanding_leg, sizes.web_leg, sizes.angle)
    for number, (width, thickness) in enumerate(sizes.covers, 1):
        flange.label(f"cover{number}", (-width / 2, level + thickness / 2), "PL", thickness, width)
        level += thickness


def _rows(flange: Elevation, sizes: Sizes, gauge: float, run: Run, holes: Holes, centre: float) -> None:
    """Holes in the axes of their pattern, whose middle is at `centre`. Those of the covers are seen from the side."""
    if run.part == "fasteners":
        flange.moved(centre, run.left - gauge, 90, flip="x").fasteners(run.part, holes)
    else:
        through = (-sum(thickness for _, thickness in sizes.covers), sizes.angle)
        points = [(0.0, centre - y) for _, y in holes.points]
        flange.moved(degrees=-90).fasteners(run.part, evolve(holes, points=points), through)


def _side(elevation: Elevation, sizes: Sizes, gauge: float, runs: Sequence[Run], seam: float, length: float) -> None:
    """The seams lie along the first `seam` of the `length`, and a cover's end beyond that."""
    span, ends = (0.0, length), runs[2:]
    elevation.box("web", span, (-sizes.depth / 2, sizes.depth / 2), runs_on=ON)
    for other, flange in enumerate(_flanges(elevation, sizes)):
        flange.box("angles", span, (-sizes.web_leg, 0.0), runs_on=ON)
        flange.box("angles", span, (-sizes.angle, 0.0), "edge", runs_on=ON)
        level = 0.0
        for number, (_, thickness) in enumerate(sizes.covers, 1):
            right, runs_on = length, ON
            if ends and number == len(sizes.covers):
                right, runs_on = seam + ends[0].length - ends[0].pitch / 2 + ends[0].stops_at, "left"
            flange.box(f"cover{number}", (0.0, right), (level, level + thickness), "edge", runs_on=runs_on)
            level += thickness
        for run in runs:
            centre = seam + run.length / 2 if run in ends else seam / 2
            _rows(flange, sizes, gauge, run, _plain(run.holes, run.holes.points) if other else run.holes, centre)
            spare = (seam - run.length) / 2 if run not in ends else 0.0
            after = spare + (length - seam) * (run is runs[0])
            if more := run.beyond(int(spare / run.pitch), int(after / run.pitch)):
                _rows(flange, sizes, gauge, run, _plain(run.holes, more), centre)


def draw_member(elevation: Elevation, sizes: Sizes, gauge: float, runs: Sequence[Run]) -> None:
    """`runs` are the fasteners through the web, and then any through the covers and at a cover's end."""
    seam = max(run.length for run in runs[:2])
    length = seam + sum(run.length + run.stops_at + 2 for run in runs[2:])
    half = max([sizes.web / 2 + sizes.outstanding_leg, *(width / 2 for width, _ in sizes.covers)])
    top = sizes.back + sum(thickness for _, thickness in sizes.covers)
    section = elevation.moved(x=-half - max(0.15 * sizes.depth, 3.0))
    _section(section, sizes, gauge, runs)
    _label(section, sizes)
    _side(elevation, sizes, gauge, runs, seam, length)

    low = -sizes.back
    elevation.dimension("y", (length, sizes.back), (length, sizes.back - gauge))
    elevation.dimension("y", (length, sizes.back), (length, low))
    rows = [(seam / 2 - y, low) for _, y in runs[0].holes.points]
    elevation.dimension("x", holes=rows)
    if len(runs) > 1:
        rows = [(seam / 2 - y, low) for _, y in runs[1].holes.points]
        elevation.dimension("x", holes=rows)
        section.dimension("x", *[(x, low) for x in sorted({x for x, _ in runs[1].holes.points})])
        elevation.note("The upper pitch is that through the web, and the lower is that through the covers.")
    for end in runs[2:]:
        rows = [(seam + end.length / 2 - y, low) for _, y in end.holes.points]
        elevation.dimension("x", (rows[-1][0] + end.stops_at, low), holes=rows)
    elevation.load("shear", (length + 1, -0.15 * sizes.depth), (0.0, -1.0))
    elevation.load("flange_load", (seam / 2, top + 0.5), (0.0, -1.0))
    elevation.load("moment", (length, 0.15 * sizes.depth), (1.0, 0.0))
    elevation.load("tension", (length, 0.0), (1.0, 0.0))
    elevation.note("The cross-section is on the left. The flange that is checked is drawn at the top.")
