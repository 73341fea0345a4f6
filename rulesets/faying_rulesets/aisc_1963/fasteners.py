"""1.5.2 and 1.6.3: rivets and bolts in shear, tension and friction."""

from faying.api import Answer, Constant, FastenerGroup, Force, MixedFasteners, NotChecked, not_required, rule
from faying_rulesets.aisc_1963 import provisions as p
from faying_rulesets.aisc_1963 import tables as t
from faying_rulesets.aisc_1963.provisions import increase
from faying_rulesets.aisc_1978.fasteners import below_minimum, may_be_too_light
from faying_rulesets.shared import allowable, groups
from faying_rulesets.shared.old_tables import require_size

MINIMUM = Constant("minimum_strength", "P_min", Force, p.MINIMUM, "least strength of a connection", 6)


def grade_of(group: FastenerGroup) -> str:
    grade = group.fastener.grade_in(t.FT)
    require_size(group.fastener, t.STANDARD_HOLE, "AISC 1963")
    return grade


def allowable_shear(group: FastenerGroup) -> float:
    """Bearing-type."""
    Fv = (t.FV_EXCLUDED if group.fastener.threads_excluded else t.FV_INCLUDED)[grade_of(group)]
    return allowable.for_fillers(allowable.for_grip(Fv, group, t.GRIP_STEP), group, t.FREE_FILLER)


def allowable_friction(group: FastenerGroup) -> float:
    if group.fastener.surface not in t.UNPAINTED:
        raise NotChecked(f"AISC 1963 has no friction value for {group.fastener.surface} surfaces, only for bare steel")
    return t.FV_FRICTION[grade_of(group)]


def design_shear(group: FastenerGroup) -> float:
    """The stress that this type of joint is designed for."""
    return allowable_friction(group) if group.fastener.joint == "slip_critical" else allowable_shear(group)


def of_one(group: FastenerGroup, Fv: float) -> float:
    return groups.shear_of_one(Fv, group.fastener.area(), group.stack.planes)


def proof_load(group: FastenerGroup) -> float:
    return t.PROOF_LOAD[f"{grade_of(group)} {group.fastener.size.name}"]


def allowable_tension(group: FastenerGroup) -> float:
    grade = grade_of(group)
    Ft = allowable.for_grip(t.FT[grade], group, t.GRIP_STEP)
    if group.fastener.joint == "slip_critical" or not (group.shear or group.moment):
        return Ft
    return allowable.with_shear(t.INTERCEPT[grade], t.SLOPE(), groups.shear_stress(group), increase(group.load), Ft)


@rule(FastenerGroup, "fastener_shear", p.STRESSES_SEEN)
def fastener_shear(group: FastenerGroup) -> Answer:
    return groups.shear_answer(group, of_one(group, allowable_shear(group)), increase(group.load))


@rule(FastenerGroup, "slip", p.STRESSES_SEEN)
def slip(group: FastenerGroup) -> Answer:
    each, pull = of_one(group, allowable_friction(group)), group.known_pull()
    if not pull:
        return groups.group_answer(group, each, increase(group.load))
    # As in Zweig's examples, the most loaded bolt of a bracket sets the reduction for all.
    return groups.group_answer(
        group, allowable.unclamped(each, pull, proof_load(group)), increase(group.load), p.COMBINED
    )


@rule(FastenerGroup, "fastener_group", p.BEARING)
def fastener_group(group: FastenerGroup) -> Answer:
    return not_required(groups.SHARED_EQUALLY)


@rule(FastenerGroup, "minimum_strength", p.MINIMUM)
def minimum_strength(group: FastenerGroup) -> Answer | None:
    if not may_be_too_light(group, t.FT, t.STANDARD_HOLE):
        return None
    return below_minimum(group, allowable_shear(group), MINIMUM)


@rule(MixedFasteners, "load_sharing", p.SHARING)
def load_sharing(mixed: MixedFasteners) -> Answer:
    return allowable.friction_bolts_share(mixed)
