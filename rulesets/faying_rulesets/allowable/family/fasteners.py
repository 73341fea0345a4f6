"""Rivets and bolts in shear, bearing and tension, by their class."""

from collections.abc import Callable
from functools import partial
from math import isclose, pi

from faying.api import (
    FORCE,
    LENGTH,
    NUMBER,
    STRESS,
    Answer,
    Area,
    Bearing,
    Book,
    Constant,
    Fastener,
    FastenerGroup,
    FastenerTension,
    Force,
    Length,
    MixedFasteners,
    NotChecked,
    Number,
    Rule,
    Share,
    Stress,
    Table,
    assume,
    at_least,
    does_not_apply,
    formula,
    is_concentric,
    least,
    not_required,
    rule,
    strength,
    stress_increase,
)
from faying_rulesets.allowable import fasteners as allowable
from faying_rulesets.allowable import plates
from faying_rulesets.allowable.family import practice
from faying_rulesets.allowable.family.steel import on_this_steel
from faying_rulesets.allowable.family.stresses import Allowed, spelt
from faying_rulesets.allowable.family.values import RIVET_CLASSES, Values
from faying_rulesets.allowable.rules_1978.detailing import C2
from faying_rulesets.allowable.rules_1978.eccentricity import CENTRE, curve
from faying_rulesets.allowable.rules_1978.fasteners import FREE_FILLER, GRIP_STEP
from faying_rulesets.allowable.tables import SIZES
from faying_rulesets.shared import groups
from faying_rulesets.shared.plates import warning_if_failed

THREADS = Book("threads", "United States Standard screw threads", "manual")
COARSE = THREADS.unconfirmed("threads", "Coarse series", "Threads to the inch, which give a bolt's area at their root")
_PITCHES = {size: 1 / count for size, count in zip(SIZES, (13, 11, 10, 9, 8, 7, 7, 6, 6), strict=True)}
THREAD_PITCH = Table("root_thread_pitch", "P", Length, COARSE, "pitch of the thread", _PITCHES)


def classes_of(values: Values, fastener: Fastener) -> list[str]:
    """The edition's class for a fastener; or for a rivet that may have been driven in any way, each that it has."""
    grade = fastener.grade
    allowable.require_size(fastener, values.standard_hole, values.title)
    if "A141" in (grade.name, *grade.taken_as):
        names = RIVET_CLASSES[fastener.driven]
    elif grade.name == "turned_bolt":
        names = ("turned_bolts",)
    elif "A307" in (grade.name, *grade.taken_as):
        names = ("unfinished_bolts",)
    else:
        raise NotChecked(
            f"{values.title} has no stresses for {grade.name} {'rivets' if fastener.is_rivet else 'bolts'}"
        )
    if not (known := [name for name in values.classes if name in names]):
        raise NotChecked(f"{values.title} has no stresses for {spelt(names[0])}")
    if fastener.is_rivet and fastener.driven is None:
        _unless_a_weaker_class_is_absent(values, known)
    if grade.name.startswith("A502"):
        assume("A502 Grade 1 rivets came after this edition, and take the stresses of the rivets that they replaced.")
    return known


def _unless_a_weaker_class_is_absent(values: Values, known: list[str]) -> None:
    """A rivet that may have been driven in any way may be of a class that the edition has no stresses for."""
    if known == ["shop_rivets"]:
        raise NotChecked(
            f"{values.title} has stresses only for shop rivets, and the rivets' field `driven` is not given"
        )
    if not any(name in known for name in RIVET_CLASSES["hand"]):
        assume(
            "Where `driven` is not given, rivets are taken as power-driven: the edition has no hand-driven ones.",
            to_survey=True,
        )


def _weakest(values: Values, fastener: Fastener, symbol: str, read: Callable[[str], Allowed]) -> Allowed:
    found, absent = {}, []
    for name in classes_of(values, fastener):
        try:
            found[name] = read(name)
        except NotChecked as reason:
            absent.append(str(reason))
    if absent:
        raise NotChecked(absent[0] + ", and the rivets' field `driven` is not given" * bool(found))
    name, stresses = min(found, key=lambda name: found[name].stress), [each.stress for each in found.values()]
    if not isclose(min(stresses), max(stresses)):
        assume(
            f"Where `driven` is not given, rivets are taken as the edition's weakest: {spelt(name)}.", to_survey=True
        )
    return Allowed(least(symbol, stresses, STRESS, "However the rivets were driven"), found[name].cite)


def allowable_shear(values: Values, group: FastenerGroup) -> Allowed:
    stress, cite = _weakest(values, group.fastener, "Fv", values.shear.read)
    return Allowed(allowable.for_fillers(allowable.for_grip(stress, group, GRIP_STEP), group, FREE_FILLER), cite)


def fastener_shear(values: Values, group: FastenerGroup) -> Answer:
    """Fv Ab on each shear plane, less for a long grip or a filler."""
    Fv, cite = allowable_shear(values, group)
    return groups.shear_answer(group, groups.of_one(group, Fv), stress_increase(group.load), cite)


def slip(values: Values, group: FastenerGroup) -> Answer:
    """No fastener of this family is clamped to a known force."""
    raise NotChecked(f"{values.title} has no friction-type joints")


@formula("rn", Force)
def _bearing_of_one(Fp: Stress, d: Length, t: Length) -> float:
    return Fp * d * t


@formula("Fp", Stress, practice.BOTH_SIDES)
def _between_beams(Fp_single: Stress, Fp_enclosed: Stress, a: Number) -> float:
    """The beam opposite brings a times this one's load, and the part that the two match is enclosed"""
    return (1 + a) / (2 * min(a, 1) / Fp_enclosed + abs(1 - a) / Fp_single)


def _allowable_bearing(values: Values, bearing: Bearing, name: str) -> Allowed:
    layer, steel = bearing.layer, bearing.ply.steel
    if name not in values.enclosed_bearing or not (layer.planes > 1 or layer.opposite):
        return values.bearing.read(name, steel)
    enclosed = values.enclosed_bearing.read(name, steel)
    if layer.planes > 1 or isclose(layer.opposite, 1):
        return enclosed
    single = values.bearing.read(name, steel)
    return Allowed(_between_beams(single.stress, enclosed.stress, layer.opposite), single.cite)


def bearing(values: Values, bearing: Bearing) -> Answer:
    """Fp d t at each fastener. A ply that is loaded from both faces has the enclosed value, if there is one."""
    ply, group = bearing.ply, bearing.group
    Fp, cite = _weakest(values, group.fastener, "Fp", partial(_allowable_bearing, values, bearing))
    answer = groups.ply_answer(bearing, _bearing_of_one(Fp, ply.fastener.d, ply.t), stress_increase(group.load))
    answer.cite = cite
    return on_this_steel(values, answer, ply.steel)


@formula("Ar", Area)
def _root_area(d: Length, P: Length) -> float:
    """At the root of the thread"""
    return pi / 4 * (d - 1.299 * P) ** 2


def tension_area(values: Values, fastener: Fastener) -> float:
    if classes_of(values, fastener)[0] in values.on_root_area:
        return _root_area(fastener.d, THREAD_PITCH[fastener.size.name])
    return fastener.area()


def allowable_tension(values: Values, group: FastenerGroup) -> Allowed:
    stress, cite = _weakest(values, group.fastener, "Ft", values.tension.read)
    return Allowed(allowable.for_grip(stress, group, GRIP_STEP), cite)


def fastener_tension(values: Values, tension: FastenerTension) -> Answer:
    """Ft on each fastener's area, against its pull without prying."""
    group, pull = tension.group, tension.group.known_pull()
    Ft, cite = allowable_tension(values, group)
    nominal = groups.tension_of_all(group.n, Ft, tension_area(values, group.fastener))
    return strength(
        group.n * pull, nominal, stress_increase(group.load), cite, figures={"fastener_pull": (pull, FORCE)}
    )


@formula("Ft", Stress, practice.COMBINED)
def _with_shear(Ft: Stress, fv: Stress, k: Number, Fv: Stress) -> float:
    """k is the increase for wind or seismic load"""
    return Ft * min(max(1.4 - 1.2 * fv / (k * Fv), 0), 1)


def tension_left_by_shear(values: Values, group: FastenerGroup) -> float:
    Ft = allowable_tension(values, group).stress
    if not (group.shear or group.moment):
        return Ft
    Fv = allowable_shear(values, group).stress
    return _with_shear(Ft, groups.shear_stress(group), stress_increase(group.load), Fv)


def tension_with_shear(values: Values, tension: FastenerTension) -> Answer:
    """The tension that is left beside the shear: all of it up to a third of Fv, and a fifth of it at Fv."""
    group = tension.group
    if not (group.shear or group.moment):
        return does_not_apply("these fasteners carry no shear")
    nominal = groups.tension_of_all(group.n, tension_left_by_shear(values, group), tension_area(values, group.fastener))
    return strength(group.n * group.known_pull(), nominal, stress_increase(group.load))


@formula("e_min", Length)
def _end_distance(k: Number, P: Force, Fv: Stress, t: Length) -> float:
    """P / Fv is the area in shear that a rivet needs for its force P on this ply"""
    return k * P / (Fv * t)


def end_distance(values: Values, k: Constant, bearing: Bearing) -> Answer:
    """With at most two rivets in line, e is at least k m Ab / t, scaled by their shear."""
    group, ply = bearing.group, bearing.ply
    if not group.fastener.is_rivet:
        return does_not_apply("the rule is for rivets")
    end = plates.end_in_short_line(bearing)
    if isinstance(end, Answer):
        return end
    force = group.shear_per_fastener() * bearing.layer.share
    needed = _end_distance(k(), force, allowable_shear(values, group).stress, ply.t)
    return strength(needed, plates.standard_distance(end, ply, C2), stress_increase(group.load), unit=LENGTH)


def minimum_strength(values: Values, least_force: Constant, group: FastenerGroup) -> Answer:
    """The fasteners carry at least this force in shear."""
    return allowable.minimum_answer(group, allowable_shear(values, group).stress, least_force)


def minimum_count(fewest: Constant, group: FastenerGroup) -> Answer:
    """A connection has at least so many fasteners."""
    answer = at_least(group.n, fewest(), unit=NUMBER)
    return warning_if_failed(answer, "so few fasteners are allowed only in lacing and the like")


def load_sharing(mixed: MixedFasteners) -> Answer:
    """Bolts in the holes of rivets do not help them."""
    return not_required("unlike fasteners do not share a load, so one sort is counted alone")


def distribute(group: FastenerGroup) -> Share:
    moment = allowable.moment_on(group)
    if is_concentric(group.fx, group.fy, moment) or groups.method_of(group, "elastic") == "elastic":
        return groups.share_by("elastic", group, moment, None, practice.ELASTIC)
    return groups.share_by("instantaneous_center", group, moment, curve(), CENTRE)


def rules(values: Values) -> list[Rule]:
    found = [
        rule(FastenerGroup, "fastener_shear", values.cite(values.shear))(partial(fastener_shear, values)),
        rule(FastenerGroup, "slip", values.cite(values.shear))(partial(slip, values)),
        rule(Bearing, "bearing", values.cite(values.bearing))(partial(bearing, values)),
        rule(FastenerTension, "fastener_tension", values.cite(values.tension))(partial(fastener_tension, values)),
        rule(MixedFasteners, "load_sharing", practice.SHARING)(load_sharing),
        allowable.shared_equally(practice.SHARING),
    ]
    if k := values.end_distance:
        found.append(rule(Bearing, "end_distance", k.cite)(partial(end_distance, values, k)))
    if force := values.minimum_strength:
        found.append(rule(FastenerGroup, "minimum_strength", force.cite)(partial(minimum_strength, values, force)))
    if count := values.minimum_count:
        found.append(rule(FastenerGroup, "minimum_count", count.cite)(partial(minimum_count, count)))
    return found
