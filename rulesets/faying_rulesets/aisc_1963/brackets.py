"""Fasteners in tension: Zweig's brackets, Bertwell's alternative, and prying."""

from itertools import pairwise
from math import sqrt

from faying.api import (
    FORCE,
    NUMBER,
    STRESS,
    Answer,
    Area,
    FastenerTension,
    Flange,
    Force,
    Length,
    Number,
    Stress,
    formula,
    lines_along,
    rule,
    strength,
)
from faying_rulesets.aisc_1963 import provisions as p
from faying_rulesets.aisc_1963 import tables as t
from faying_rulesets.aisc_1963.fasteners import (
    allowable_friction,
    allowable_tension,
    design_shear,
    grade_of,
    of_one,
    proof_load,
)
from faying_rulesets.aisc_1963.provisions import increase
from faying_rulesets.aisc_1978.provisions import PRYING
from faying_rulesets.aisc_1978.prying import prying_force, thornton
from faying_rulesets.shared import allowable, groups


@formula("n", Number, p.ROWS)
def _rows_for_shear(P: Force, per_row: Number, k: Number, Fv: Stress, Ab: Area) -> float:
    """Rows needed for the shear alone"""
    return P / (per_row * k * Fv * Ab)


@formula("N", Number, p.ROWS)
def _rows_in_friction(n: Number, m: Number, k: Number, Fv: Stress, Ab: Area, Tb: Force) -> float:
    """m is the eccentricity over the pitch"""
    return (n - 1) / 2 + sqrt((n + 1) ** 2 + 24 * m * n * k * Fv * Ab / Tb) / 2


@formula("N", Number, p.ROWS)
def _rows_in_bearing(n: Number, m: Number, c: Number, Fv: Stress, F0: Stress) -> float:
    """m is the eccentricity over the pitch"""
    return (n * c * Fv / F0 - 1) / 2 + sqrt((1 + n * c * Fv / F0) ** 2 + 24 * m * n * Fv / F0) / 2


@formula("N", Number, p.ROWS)
def _rows_required(N: Number, n: Number, m: Number, Fv: Stress, Ft: Stress) -> float:
    """And no fewer than shear alone or tension alone needs"""
    return max(N, n, sqrt(0.25 + 6 * m * n * Fv / Ft) - 0.5)


def _zweig_rows(tension: FastenerTension) -> float | None:
    """For like rows at one pitch, under an eccentric shear alone."""
    group, bracket = tension.group, tension.bracket
    if bracket is None or bracket.about_foot or not bracket.shear or group.tension or group.load.moment:
        return None
    rows = lines_along(group.stack.holes.points, 1.0, 0.0)
    pitches = {round(upper[0] - lower[0], 3) for lower, upper in pairwise(rows)}
    if len(pitches) != 1 or len({len(row) for _, row in rows}) > 1 or group.n < len(group.stack.holes.points):
        return None
    friction, grade, k = group.fastener.joint == "slip_critical", grade_of(group), increase(group.load)
    if friction and group.fastener.surface not in t.UNPAINTED:
        return None
    Fv, Ab, m = design_shear(group), group.fastener.area(), bracket.eccentricity / (rows[1][0] - rows[0][0])
    n = _rows_for_shear(abs(bracket.shear), len(rows[0][1]), k, Fv, Ab)
    if friction:
        return _rows_required(_rows_in_friction(n, m, k, Fv, Ab, proof_load(group)), n, m, Fv, t.FT[grade])
    return _rows_required(_rows_in_bearing(n, m, t.SLOPE(), Fv, t.INTERCEPT[grade]), n, m, Fv, t.FT[grade])


@formula("g1", Length, p.FOOT)
def _span(g: Length, R: Length) -> float:
    """Between the points of fixity of the leg"""
    return max(g - 0.6 * R, g / 4)


@formula("T", Force, p.FOOT)
def _with_prying(T: Force, g1: Length, q: Length) -> float:
    return T * (1 + 0.75 * g1 / q)


def _turns_about_foot(flange: Flange) -> bool:
    return flange.bracket is not None and flange.bracket.about_foot


def _bertwell_pull(flange: Flange) -> float:
    return _with_prying(flange.known_pull(), _span(flange.b, flange.fillet), flange.a)


def _leaves_prying_out(flange: Flange) -> bool:
    """The Manual's bracket does: its high neutral axis was held to make up for it, but not for a pull."""
    return flange.bracket is not None and not flange.group.tension


@formula("T", Force, PRYING)
def _pried(T: Force, Q: Force) -> float:
    return T + Q


def pull_with_prying(flange: Flange) -> float:
    """The whole tension in the flange's worst fastener."""
    if _turns_about_foot(flange):
        return _bertwell_pull(flange)
    group = flange.group
    B = allowable.available_tension(increase(group.load), allowable_tension(group), group.fastener.area())
    if _leaves_prying_out(flange) or B <= 0:
        return flange.known_pull()
    return _pried(flange.known_pull(), prying_force(flange, B))


@rule(FastenerTension, "fastener_tension", p.STRESSES_SEEN)
def fastener_tension(tension: FastenerTension) -> Answer:
    group = tension.group
    pull = max([group.known_pull(), *map(_bertwell_pull, filter(_turns_about_foot, tension.flanges))])
    figures = {"fastener_pull": (pull, FORCE)}
    if rows := _zweig_rows(tension):
        figures["rows_required"] = (rows, NUMBER)
    nominal = groups.tension_of_all(group.n, allowable_tension(group), group.fastener.area())
    cite = p.COMBINED if group.shear and group.fastener.joint != "slip_critical" else None
    return strength(group.n * pull, nominal, increase(group.load), cite, figures=figures)


@rule(Flange, "prying", PRYING)
def prying(flange: Flange) -> Answer:
    group = flange.group
    if _turns_about_foot(flange):
        pull = _bertwell_pull(flange)
        nominal = groups.tension_of_all(flange.n, allowable_tension(group), group.fastener.area())
        return strength(
            flange.n * pull, nominal, increase(group.load), p.FOOT, figures={"fastener_pull": (pull, FORCE)}
        )
    answer = thornton(
        flange, allowable_tension(group), lambda: (proof_load(group), of_one(group, allowable_friction(group)))
    )
    answer.advisory = _leaves_prying_out(flange)
    return answer


@formula("s", Stress, p.FOOT)
def _leg_stress(T: Force, n: Number, h: Length, g1: Length, t: Length) -> float:
    """In the top inch; under a moment alone, 4.5 M g1 / (t^2 h^2)"""
    return 1.5 * T * n / h * g1 / t**2


@formula("s", Stress, p.FOOT)
def _on_net_section(s: Stress, h: Length, e: Length, p: Length, dh: Length) -> float:
    return s * (h - e) / h * (0.5 * p + e) / (0.5 * p + e - dh)


@formula("Fb", Stress)
def _allowable_bending(k: Number, Fy: Stress) -> float:
    return k * Fy


@rule(Flange, "flange_stress", p.FOOT)
def flange_stress(flange: Flange) -> Answer | None:
    if not _turns_about_foot(flange):
        return None
    ply, h = flange.ply, flange.length
    end = h / 2 - max(abs(y) for _, y in ply.holes.points)
    gross = _leg_stress(flange.known_pull(), 2 * flange.rows, h, _span(flange.b, flange.fillet), ply.thickness)
    stress = max(_on_net_section(gross, h, end, flange.pitch or h, ply.hole().y), gross)
    allowed = _allowable_bending(t.ALLOWABLE["bending"], ply.steel.Fy)
    return strength(
        stress, allowed, increase(flange.group.load), unit=STRESS, figures={"flange_stress": (stress, STRESS)}
    )
