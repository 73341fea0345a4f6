"""Turns a document's patterns and fasteners into holes, with what a survey found missing or replaced."""

from collections.abc import Sequence

from faying.components.base import Fastener, Holes, Repair
from faying.components.layout import Acting
from faying.document.materials import Grade, size_of
from faying.document.parts import Fasteners, FastenerType, OtherFasteners
from faying.errors import Problem
from faying.mechanics.geometry import IN_LINE, Point
from faying.trail.steps import assume, shown
from faying.units import LENGTH


def make_fastener(given: FastenerType, diameter: float, path: str = "fasteners") -> Fastener:
    size = size_of(diameter)
    if abs(size.diameter - diameter) > 1e-6:
        assume(f"A diameter of {shown(diameter, LENGTH)} is taken as the stock size {size.name}.")
    grade: Grade | str
    if isinstance(given.grade, Grade):
        grade = given.grade
        if grade.assumption:
            assume(grade.assumption, to_survey=True)
    elif given.grade is None:
        grade = "the fasteners' grade is not given"
    else:
        grade = f"the fasteners' grade, {given.grade.name!r}, is unrecognized"
    if isinstance(grade, str) or grade.family != "rivet":
        if given.threads is None:
            assume("Threads are included in the shear planes.", to_survey=True)
        if given.joint is None:
            assume("The joint is bearing-type, with snug-tight bolts.")
    if given.joint == "slip_critical" and given.surface is None and given.slip_class is None:
        assume("The faying surfaces are clean mill scale.", to_survey=True)
    surface = given.surface or ("coated" if given.slip_class else "clean_mill_scale")
    excluded, joint = given.threads == "excluded", given.joint or "bearing"
    driven = (f"{path}.driven", given.driven) if given.driven else None
    return Fastener(
        grade,
        size,
        size.diameter,
        excluded,
        joint,
        surface,
        given.slip_class,
        tightened=given.tightened,
        given_driven=driven,
    )


def centred_on_extent(points: Sequence[Point], axes: str = "xy") -> list[Point]:
    """Moved along these axes, so that the middle of their extent is the origin."""
    xs, ys = zip(*points, strict=True)
    mx, my = (min(xs) + max(xs)) / 2 * ("x" in axes), (min(ys) + max(ys)) / 2 * ("y" in axes)
    return [(x - mx, y - my) for x, y in points]


def axes_with_doubtful_origin(points: Sequence[Point], axes: str) -> str:
    """Those on which the origin is not the middle of the holes, yet has holes on both sides or most of them on it."""

    def is_doubtful(values: Sequence[float]) -> bool:
        among = min(values) < -IN_LINE and max(values) > IN_LINE
        most_on_it = 2 * sum(abs(value) <= IN_LINE for value in values) > len(values)
        return abs(min(values) + max(values)) > IN_LINE and (among or most_on_it)

    return "".join(axis for axis in axes if is_doubtful([point["xy".index(axis)] for point in points]))


def repair_problems(
    given: Fasteners | OtherFasteners, original: Fastener, field: str, count: int, missing: Sequence[int], path: str
) -> list[Problem]:
    """Of the fasteners at `field`, in `count` holes. `path` is the field that lists the missing ones."""
    if (replaced := given.replaced) is None:
        return []
    problems = []
    if max(replaced.at) > count:
        problems.append(
            Problem(f"{field}.replaced.at", f"there is no hole {max(replaced.at)}: the pattern has {count}")
        )
    if both := set(replaced.at) & set(missing):
        problems.append(Problem(f"{field}.replaced.at", f"hole {min(both)} is also listed in {path}"))
    if replaced.diameter and size_of(replaced.diameter).diameter < original.d - 1e-6:
        problems.append(Problem(f"{field}.replaced.diameter", "is smaller than the fasteners whose holes it fills"))
    return problems


def repair_of(given: Fasteners | OtherFasteners, original: Fastener, count: int) -> Repair | None:
    if (replaced := given.replaced) is None or max(replaced.at) > count:
        return None
    repair = Repair(original, make_fastener(replaced, replaced.diameter or original.d), sorted(set(replaced.at)))
    if repair.is_reamed:
        assume("For net sections, tear-out and spacing, every hole of a group is taken to be as large as a reamed one.")
    return repair


def holes_with(
    name: str,
    points: Sequence[Point],
    original: Fastener,
    missing: Sequence[int],
    repair: Repair | None,
    acting: Acting,
) -> Holes:
    """The holes, with only the `acting` fasteners of a repaired group counted as filling them."""
    numbers = sorted(set(range(1, len(points) + 1)).difference(missing))
    if repair and acting in ("originals", "bolts"):
        numbers = sorted(set(numbers).difference(repair.numbers)) if acting == "originals" else list(repair.numbers)
    filled = points if len(numbers) == len(points) else [points[number - 1] for number in numbers]
    fastener = repair.bolt if repair and acting.endswith("bolts") else original
    return Holes(name, points, filled, numbers, fastener=fastener, missing=missing, repair=repair)
