"""J3.7 to J3.9: bearing at holes, and the spacing and end distance along the force that it depends on."""

from math import inf

from faying.api import (
    Answer,
    Bearing,
    Force,
    Length,
    Number,
    Ply,
    Reach,
    Stress,
    Table,
    formula,
    not_required,
    rule,
)
from faying_rulesets.aisc_1989.books import SPEC, increase
from faying_rulesets.aisc_1989.detailing import C2
from faying_rulesets.allowable import plates as allowable
from faying_rulesets.allowable.detailing import spacing_increments
from faying_rulesets.allowable.fasteners import shared_equally
from faying_rulesets.shared import groups
from faying_rulesets.shared.detailing import loads_across_slot

BEARING = SPEC.unconfirmed(
    "bearing", "J3.7", "Bearing: 1.2 Fu, or Le Fu / 2d with one bolt in line or an end under 1.5d"
)
SPACING_TEAROUT = SPEC.unconfirmed("spacing_tearout", "J3.8", "Along the force, s is at least 2P/(Fu t) + d/2 + C1")
TEAROUT = SPEC.unconfirmed("tearout", "J3.9", "Along the force, Le is at least 2P/(Fu t) + C2")

ALLOWABLE = Table(
    "bearing",
    "k",
    Number,
    BEARING,
    "allowable bearing over Fu",
    {"usual": 1.2, "long_slot": 1.0, "with_deformation": 1.5, "short_end": 0.5, "tearout": (0.5, TEAROUT)},
)
AMPLE = Table(
    "bearing_distance", "k", Number, BEARING, "diameters that give the whole bearing", {"end": 1.5, "pitch": 3}
)
C1 = spacing_increments(SPACING_TEAROUT)


def _less_increments(reach: Reach, ply: Ply) -> float:
    """To the edge or the next hole's centre, less C2 or C1."""
    return allowable.standard_distance(reach, ply, C2 if reach.to_edge else C1)


def _is_ample(reach: Reach, ply: Ply) -> bool:
    return _less_increments(reach, ply) >= AMPLE["end" if reach.to_edge else "pitch"] * ply.fastener.d - 1e-6


def _bolts_in_line(bearing: Bearing) -> bool:
    """Whether each bolt has another in the line of its force. In an eccentric group each has a line of its own."""
    return bearing.group.fewest_in_line() > 1 and not bearing.group.share().eccentric


def _may_deform(bearing: Bearing) -> bool:
    return bearing.group.stack.options.hole_deformation is False


@formula("rn", Force, BEARING)
def _at_short_end(k: Number, Le: Length, Fu: Stress, t: Length, rn: Force) -> float:
    """With one bolt in the line of force, or a short end"""
    return min(k * Le * Fu * t, rn)


@rule(Bearing, "bearing", BEARING)
def bearing(bearing: Bearing) -> Answer:
    """J3.7: 1.2 Fu d t; Fu d t across a long slot; at most Le Fu t / 2 with one bolt in line or Le under 1.5d."""
    ply, sort = bearing.ply, "with_deformation" if _may_deform(bearing) else "usual"
    if ply.hole_type.startswith("long") and loads_across_slot(bearing.group, ply):
        sort = "long_slot"
    each = allowable.bearing_of_one(ALLOWABLE[sort], ply.steel.Fu, ply.fastener.d, ply.t)
    # Without an outline the ends are unknown, and it is `tearout` that says so.
    ends = [reach for reach in bearing.reaches() if reach.to_edge] if ply.given_outline else []
    end = min(ends, key=lambda reach: reach.distance, default=None)
    if end and end.distance < inf and not (_bolts_in_line(bearing) and _is_ample(end, ply)):
        each = _at_short_end(ALLOWABLE["short_end"], _less_increments(end, ply), ply.steel.Fu, ply.t, each)
    return groups.ply_answer(bearing, each, increase(bearing.group.load))


fastener_group = shared_equally(BEARING)


@formula("rn", Force, TEAROUT)
def _to_edge(k: Number, Fu: Stress, t: Length, Le: Length) -> float:
    return k * Fu * t * Le


@formula("rn", Force, SPACING_TEAROUT)
def _to_hole(k: Number, Fu: Stress, t: Length, s: Length, d: Length) -> float:
    return k * Fu * t * max(s - d / 2, 0)


@rule(Bearing, "tearout", TEAROUT)
def tearout(bearing: Bearing) -> Answer:
    """J3.9 and J3.8: 0.5 Fu t Le toward an edge, and 0.5 Fu t (s - d / 2) toward a hole, unless J3.7 is met without."""
    ply, k, ample = bearing.ply, ALLOWABLE["tearout"], []

    def of_one(reach: Reach) -> float:
        ample.append(_is_ample(reach, ply))
        if reach.to_edge:
            return _to_edge(k, ply.steel.Fu, ply.t, _less_increments(reach, ply))
        return _to_hole(k, ply.steel.Fu, ply.t, _less_increments(reach, ply), ply.fastener.d)

    answer = allowable.weakest_tearout(bearing, of_one, increase(bearing.group.load))
    if ample and all(ample) and _bolts_in_line(bearing) and not _may_deform(bearing):
        answer.advisory = answer.waived = True
        answer.reason = "this edition waives the check with two bolts in line, an end of 1.5d and a pitch of 3d"
    return answer


@rule(Bearing, "end_tearout", TEAROUT)
def end_tearout(bearing: Bearing) -> Answer:
    """J3.9: the rule of 1978 for the distance to a beam's end was dropped."""
    return not_required("tear-out is checked along each fastener's own force")
