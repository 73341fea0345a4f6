"""1.7: repeated load. The minimum is taken as zero, or as the opposite of the maximum if the load reverses."""

from faying.api import (
    Answer,
    Bearing,
    Case,
    Constant,
    FastenerGroup,
    FastenerTension,
    Number,
    Ply,
    Stress,
    Table,
    TensionSection,
    assume,
    formula,
    not_required,
    rule,
    strength,
)
from faying_rulesets.aisc_360.fatigue import TOO_FEW
from faying_rulesets.aisc_1963 import provisions as p
from faying_rulesets.aisc_1963 import tables as t
from faying_rulesets.aisc_1963.brackets import pull_with_prying
from faying_rulesets.aisc_1963.fasteners import allowable_shear, allowable_tension, of_one
from faying_rulesets.aisc_1963.parts import net_section
from faying_rulesets.shared import allowable, groups

FEW_CYCLES = Constant("few_cycles", "n0", Number, p.FATIGUE, "cycles that need no fatigue check", 10_000)
A7_YIELD = Constant("fatigue_yield", "Fy", Stress, p.FATIGUE, "yield stress of A7, the most beyond 100,000 cycles", 33)
OF_MINIMUM = Table(
    "fatigue_minimum", "c", Number, p.FATIGUE, "part of the minimum", {"to 2000000": 2 / 3, "over 2000000": 3 / 4}
)
OF_ALLOWABLE = Table(
    "fatigue_allowable", "k", Number, p.FATIGUE, "part of the allowable", {"to 2000000": 1.0, "over 2000000": 2 / 3}
)


@formula("factor", Number, p.FATIGUE)
def _factor(k: Number, c: Number, reverses: Number) -> float:
    """The allowable stress is met by the maximum plus c times the reversed load"""
    return k / (1 + c * reverses)


def _reduction(load: Case, reverses: bool) -> float:
    assume("For fatigue the least force is taken as zero, or as the opposite of the greatest if it changes sign.")
    band = "to 2000000" if load.cycles <= 2_000_000 else "over 2000000"
    return _factor(OF_ALLOWABLE[band], OF_MINIMUM[band], float(reverses))


def _yield_stress(ply: Ply, load: Case) -> float:
    return min(ply.steel.Fy, A7_YIELD()) if load.cycles > 100_000 else ply.steel.Fy


def _exempt(group: FastenerGroup) -> Answer | None:
    if group.load.cycles <= FEW_CYCLES():
        return not_required(TOO_FEW)
    if group.fastener.joint == "slip_critical":
        return not_required("friction-type bolts are sized for the static peak load alone")
    return None


@formula("F", Stress, p.FATIGUE)
def _as_a141(F: Stress, own: Stress, A141: Stress) -> float:
    """Beyond 100,000 cycles no bearing-type fastener counts as stronger than A141"""
    return F * min(A141 / own, 1)


def _beyond_100000(stress: float, group: FastenerGroup, table: Table) -> float:
    if group.load.cycles > 100_000:
        return _as_a141(stress, table[group.fastener.grade_in(t.FT)], table["A141"])
    return stress


@rule(FastenerGroup, "fatigue", p.FATIGUE, purpose="peak")
def shear_fatigue(group: FastenerGroup) -> Answer:
    if exempt := _exempt(group):
        return exempt
    each = of_one(
        group,
        _beyond_100000(
            allowable_shear(group), group, t.FV_EXCLUDED if group.fastener.threads_excluded else t.FV_INCLUDED
        ),
    )
    return groups.group_answer(group, each, _reduction(group.load, group.load.reversing))


@rule(FastenerTension, "fatigue", p.FATIGUE, purpose="peak")
def tension_fatigue(tension: FastenerTension) -> Answer:
    group = tension.group
    if exempt := _exempt(group):
        return exempt
    nominal = groups.tension_of_all(
        group.n, _beyond_100000(allowable_tension(group), group, t.FT), group.fastener.area()
    )
    pull = max([group.known_pull(), *map(pull_with_prying, tension.flanges)])
    # A fastener takes no compression, so its minimum is zero even if the load reverses.
    return strength(group.n * pull, nominal, _reduction(group.load, False))


@rule(Bearing, "bearing_fatigue", p.FATIGUE, purpose="peak")
def bearing_fatigue(bearing: Bearing) -> Answer | None:
    group, ply = bearing.group, bearing.ply
    if _exempt(group):
        return None
    each = allowable.bearing_of_one(t.ALLOWABLE["bearing"], _yield_stress(ply, group.load), ply.fastener.d, ply.t)
    factor = _reduction(group.load, group.load.reversing)
    return groups.group_answer(group, each, factor, part_of_load=bearing.layer.share)


@rule(TensionSection, "fatigue", p.FATIGUE, purpose="peak")
def plate_fatigue(section: TensionSection) -> Answer:
    load = section.load
    if load.cycles <= FEW_CYCLES():
        return not_required(TOO_FEW)
    return net_section(section, _yield_stress(section.ply, load), _reduction(load, load.reversing))
