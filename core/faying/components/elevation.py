"""A whole connection seen from the side, as plain shapes that are named after its parts."""

from collections.abc import Collection, Mapping, Sequence
from copy import copy
from math import atan2, cos, pi, radians, sin
from typing import Any, Literal

from faying.components.base import Holes, Ply
from faying.document.materials import Grade
from faying.mechanics.geometry import Hole, Point


class Elevation:
    """What a kind draws on, in inches, with y up and x away from the support. Later steel hides earlier steel.

    A `part` is the name that its checks have, by which a report marks it. `scale` turns inches into the result's unit.
    `hole_sizes` has the slots and large holes of each pattern, by its name.
    """

    def __init__(self, scale: float = 1.0, hole_sizes: Mapping[str, Collection[Hole]] | None = None) -> None:
        self._scale, self._hole_sizes = scale, hole_sizes or {}
        self._origin: Point = (0.0, 0.0)
        self._axes: tuple[Point, Point] = ((1.0, 0.0), (0.0, 1.0))
        names = ("shapes", "fasteners", "labels", "dimensions", "loads", "notes")
        self._drawn: dict[str, list[Any]] = {name: [] for name in names}

    def to_dict(self) -> dict[str, list[Any]]:
        """What has been drawn, as the `elevation` of a result has it."""
        return self._drawn

    def moved(self, x: float = 0.0, y: float = 0.0, degrees: float = 0.0, flip: str = "") -> "Elevation":
        """The same drawing in other axes: with their origin at (x, y), turned anticlockwise, and `flip` reversed."""
        other, c, s = copy(self), cos(radians(degrees)), sin(radians(degrees))
        sx, sy = (-1 if axis in flip else 1 for axis in "xy")
        other._origin = self._absolute((x, y))  # noqa: SLF001
        other._axes = (self._turned((c * sx, s * sx)), self._turned((-s * sy, c * sy)))  # noqa: SLF001
        return other

    def _turned(self, vector: Point) -> Point:
        (x, y), (along, across) = vector, self._axes
        return x * along[0] + y * across[0], x * along[1] + y * across[1]

    def _absolute(self, point: Point) -> Point:
        x, y = self._turned(point)
        return self._origin[0] + x, self._origin[1] + y

    def _placed(self, *points: Point) -> list[list[float]]:
        return [[round(each * self._scale, 6) + 0.0 for each in self._absolute(point)] for point in points]

    def steel(
        self,
        part: str,
        corners: Sequence[Point],
        style: Literal["face", "edge", "unknown"] = "face",
        *,
        runs_on: Collection[int] = (),
        behind: bool = False,
    ) -> None:
        """A part's face, its edge or section, or one whose size is not given. Side n starts at corner n, from 0."""
        free = [side not in runs_on for side in range(len(corners))]
        shapes = self._drawn["shapes"]
        shape = {"part": part, "style": style, "points": self._placed(*corners), "free": free}
        shapes.insert(0 if behind else len(shapes), shape)

    def box(
        self,
        part: str,
        xs: tuple[float, float],
        ys: tuple[float, float],
        style: Literal["face", "edge", "unknown"] = "face",
        *,
        runs_on: str = "",
        behind: bool = False,
    ) -> None:
        """A rectangle. `runs_on` has those of the words bottom, right, top and left at which it is broken off."""
        (left, right), (bottom, top) = sorted(xs), sorted(ys)
        sides = [n for n, name in enumerate(("bottom", "right", "top", "left")) if name in runs_on]
        corners = [(left, bottom), (right, bottom), (right, top), (left, top)]
        self.steel(part, corners, style, runs_on=sides, behind=behind)

    def ply(self, ply: Ply) -> None:
        """A ply that has an outline, face-on and in the axes of its holes."""
        self.steel(ply.part, ply.outline.corners)

    def line(self, part: str, *points: Point) -> None:
        """A thin line, such as a member's axis."""
        self._drawn["shapes"].append({"part": part, "style": "axis", "points": self._placed(*points)})

    def weld(self, part: str, size: float, *points: Point) -> None:
        """A fillet along a line; or, with one point, seen end-on there."""
        self._drawn["shapes"].append({"part": part, "style": "weld", "points": self._placed(*points)})
        (x1, y1), (x2, y2) = points[0], points[min(1, len(points) - 1)]
        self.label(part, (x1 + (x2 - x1) / 4, y1 + (y2 - y1) / 4), "Fillet", size)

    def fasteners(
        self, part: str, holes: Holes, through: tuple[float, float] | None = None, *, label: bool = True
    ) -> None:
        """End-on at their holes; or from the side, each at its y, with its head and its nut at these two x."""
        repair = holes.repair
        original = repair.original if repair else holes.fastener
        if original is None:
            raise ValueError("the holes were not made by a Draft")
        seen = {} if through else self._holes_seen(holes)
        for number, (x, y) in enumerate(holes.points, 1):
            bolt = repair.bolt if repair and number in repair.numbers else None
            self._drawn["fasteners"].append(
                {
                    "part": part,
                    "state": "missing" if number in holes.missing else "replaced" if bolt else "present",
                    "rivet": (bolt or original).is_rivet,
                    "diameter": (bolt or original).d * self._scale,
                    "points": self._placed(*[(each, y) for each in through or (x,)]),
                    **seen,
                }
            )
        ends = [(through[1] if through else x, y) for x, y in holes.points]
        ends.sort(key=lambda end: -self._absolute(end)[0])
        by_level = {round(self._absolute(end)[1], 6): end for end in ends}
        # A group seen from the side leaves the top row's level to one seen end-on.
        at = by_level[sorted(by_level)[-2 if through and len(by_level) > 1 else -1]]
        grade = original.given_grade.name if isinstance(original.given_grade, Grade) else ""
        if label:
            self.label(part, at, f"{grade.replace('_', ' ')} Ø".strip(), original.d)

    def _holes_seen(self, holes: Holes) -> dict[str, Any]:
        sizes = [[each * self._scale for each in size] for size in self._hole_sizes.get(holes.name, ())]
        x, y = self._axes[0]
        return {"hole_sizes": sizes, "turned": round(atan2(y, x) * 180 / pi, 6) % 180} if sizes else {}

    def label(self, part: str, at: Point, words: str = "", *sizes: float) -> None:
        """Call a part out, as in `PL`, thickness, width, length. Only a part's first label is kept."""
        if all(each["part"] != part for each in self._drawn["labels"]):
            scaled = [size * self._scale for size in sizes]
            self._drawn["labels"].append({"part": part, "at": self._placed(at)[0], "words": words, "sizes": scaled})

    def dimension(self, axis: Literal["x", "y"], *points: Point, holes: Sequence[Point] = ()) -> None:
        """A chain along an axis of the whole drawing, outside earlier ones. Equal spaces of `holes` are counted."""
        chain = {"axis": axis, "points": self._placed(*points), "holes": self._placed(*holes)}
        self._drawn["dimensions"].append(chain)

    def load(self, force: str, at: Point, toward: Point, *, member: str | None = None) -> None:
        """Where a force of the load cases leaves the steel or meets it, and the way that a positive one acts.

        A positive `moment` turns about `at`, and moves what is above that point `toward` the left or the right.
        One of the `member_forces` names its `member`.
        """
        way = [round(each, 6) + 0.0 for each in self._turned(toward)]
        of = {"member": member} if member else {}
        self._drawn["loads"].append({"force": force, "at": self._placed(at)[0], "toward": way} | of)

    def note(self, sentence: str) -> None:
        """For the caption: what is left out, or drawn without being given."""
        if sentence not in self._drawn["notes"]:
            self._drawn["notes"].append(sentence)
