"""AISC 360-16 and the 15th edition Manual, as their differences from 360-22 and the 16th.

Their equations are the same. A provision that is not restated here, such as the 16th edition's Part 12, is a stand-in.
So are the strengths of rivets, which Appendix 5 takes as A502 Grade 1 but gives no values for until 2022.
"""

from collections.abc import Sequence
from pathlib import Path

from faying.api import (
    Answer,
    BentEndPlate,
    Book,
    Change,
    Edition,
    EndPlateColumn,
    FastenerTension,
    does_not_apply,
    rule,
)
from faying_rulesets.aisc_360 import bolts, end_plates, supports
from faying_rulesets.aisc_360 import provisions as p
from faying_rulesets.aisc_360.restating import restate, stress_changes, without_grades

SPEC = Book("aisc_360_16", "ANSI/AISC 360-16")
MANUAL = Book("manual_15", "AISC Steel Construction Manual, 15th edition", "manual")
GUIDE = Book("guide_16", "AISC Design Guide 16, Flush and Extended Multiple-Row Moment End-Plate Connections", "manual")

_KAMEL = "extracts in M. Kamel's notes on McCormac, Structural Steel Design, Example 12-1"
_SEEN = {"bolt_stress": "Table J3.2", "hole_sizes": "Table J3.3", "min_spacing": "J3.3", "bearing": "J3.10"}
restate(SPEC, p.SPEC, _SEEN, _KAMEL)
SPEC.confirmed(
    "min_edge", "J3.4", "Edge distance by Table J3.4; less is allowed if J3.10 and J4 are met", source=_KAMEL
)
SPEC.unconfirmed("bolt_use", "J3.1", "Snug-tight bolts carry tension only in Group A, and never in fatigue")
# fmt: off
restate(SPEC, p.SPEC, {
    "net_area": "B4.3b", "member_yield": "D2(a)", "member_rupture": "D2(b)", "shear_lag": "D3, Table D3.1",
    "buckling": "E3", "beam_flexure": "F2.1", "bar_flexure": "F11", "flange_holes": "F13.1", "web_buckling": "G2.1",
    "beam_interaction": "H1", "flange_interaction": "H4",
    "sharing": "J1.10", "weld_limits": "J2.2b", "weld": "J2.4",
    "weld_at_edge": "J2.2b",
    "weld_lap": "J2.2b", "local_buckling": "F3 to F5",
    "outside_plate": "E6.2", "flange_fasteners": "F13.3",
    "pretension": "Table J3.1", "hole_use": "J3.2", "edge_increment": "Table J3.5",
    "short_slot_increment": "Table J3.5", "maxima": "J3.5", "bolt_strength": "J3.6", "bolt_group": "J3.6, User Note",
    "combined": "J3.7", "slip": "J3.8", "slip_tension": "J3.9",
    "tension_yield": "J4.1(a)", "tension_rupture": "J4.1(b)", "shear_yield": "J4.2(a)", "shear_rupture": "J4.2(b)",
    "block_shear": "J4.3", "compression": "J4.4", "fillers": "J5.2",
    "contact": "J7", "outstands": "Table B4.1a",
    "flange_bending": "J10.1", "web_yielding": "J10.2", "web_crippling": "J10.3", "panel_zone": "J10.6(a)",
    "transverse": "J10.10",
    "fatigue": "Appendix 3", "fatigue_range": "Appendix 3, 3.3", "bolt_fatigue": "Appendix 3, 3.4",
    "plain_steel": "Appendix 3, Table A-3.1",
})
restate(MANUAL, p.MANUAL, {
    "centre": "Part 7", "elastic": "Part 7", "case_1": "Part 7",
    "seat": "Part 10", "stiffened_seat": "Part 10", "seat_range": "Part 10",
    "seat_welds": "Part 10", "seat_bearing": "Part 10",
    "weld_centre": "Part 8",
    "prying": "Part 9", "prying_length": "Part 9", "yield_line": "Part 9", "punching": "Part 9", "cope": "Part 9",
    "cope_ranges": "Part 9", "flexural_rupture": "Part 9", "whitmore": "Part 9",
    "whitmore_net": "Part 9",
    "effective_length": "Part 9",
    "wall_yield_line": "Part 9", "slender_wall": "Part 10", "wall_punching": "Part 10",
    "angle_eccentricity": "Part 10", "conventional": "Part 10, Table 10-9", "extended": "Part 10",
    "plate_weld": "Part 10", "stability": "Part 10", "rotation": "Part 10",
    "end_plate_gauge": "Part 10", "single_angle": "Part 10",
    "flange_plate_length": "Part 12",
})
# fmt: on
MANUAL.unconfirmed("interaction", "Parts 9 and 10", "Moment, shear and axial force together")
MANUAL.unconfirmed("thin_plate", "Part 10", "Thin plies with 2d to their edges need not yield before the bolts shear")

_II_B_4 = "AISC Design Examples for the 13th edition Manual, Example II.B-4"
for _key, _summary in {
    "end_plate": "Yield lines of an end plate, with arms from the outer face of the flange",
    "thick_plate": "An end plate that carries 1.11 times the moment does not pry",
    "thin_end_plate": "Prying by a thin end plate",
}.items():
    GUIDE.confirmed(_key, "Chapter 2", _summary, source=_II_B_4, clause_seen=False)
restate(GUIDE, p.GUIDE, {"four_bolt_flush": "Chapter 3", "snug_pretension": "Chapter 2"})

_STRESSES = SPEC.provisions["bolt_stress"]
_A, _B, _C = (620, 372, 469), (780, 469, 579), (1040, 620, 779)
_MPA = {"A307": (310, 186, 186), "A325": _A, "A354BC": _A, "A490": _B, "A354BD": _B, "F3043": _C, "F3111": _C}
CHANGES = [
    *without_grades(["F3148"], _STRESSES),
    *stress_changes(_MPA, _STRESSES, metric=True),
    Change("grip_loss", {"tension": 0.01}, _STRESSES),
    Change("end_plate_margin", 1.11, GUIDE.provisions["thick_plate"]),
]


@rule(FastenerTension, "pretension", SPEC.provisions["bolt_use"])
def pretension(tension: FastenerTension) -> Answer:
    """J3.1: snug-tight bolts carry tension only in Group A, which 360-22 renamed Group 120."""
    answer = bolts.pretension.answer(tension)
    if answer.status == "not_required":
        return does_not_apply("only bolts stronger than A325 must be pretensioned for a static tension")
    return answer


@rule(BentEndPlate, "plate_bending", GUIDE.provisions["end_plate"])
def plate_bending(plate: BentEndPlate) -> Answer:
    """Chapter 2: Fy tp^2 Y, over 1.25 for a flush plate, with arms from the outer face of the flange."""
    return end_plates.bending_answer(plate, from_outer_face=True)


@rule(BentEndPlate, "prying", GUIDE.provisions["thick_plate"])
def end_plate_prying(plate: BentEndPlate) -> Answer:
    """Chapter 2: 2 Fnt Ab sum(d) while the plate is thick; once it is thin, each bolt loses its prying force."""
    return end_plates.prying_answer(plate, from_outer_face=True)


@rule(EndPlateColumn, "web_yielding", SPEC.provisions["web_yielding"])
def column_web(column: EndPlateColumn) -> Answer:
    """J10.2: Fy tw (5k + lb) behind an end plate too, as Design Guide 39 and its 6k came later."""
    return supports.column_web_yielding.answer(column)


def edition(method: str, cases: Sequence[Path]) -> Edition:
    return Edition(
        id=f"aisc-360-16-{method.lower()}",
        title=f"AISC 360-16 {method}",
        base=f"aisc-360-22-{method.lower()}",
        book=SPEC,
        revises=p.SPEC,
        companions={p.MANUAL: MANUAL, p.GUIDE: GUIDE},
        renumbered=True,
        changes=CHANGES,
        rules=[plate_bending, end_plate_prying, column_web, pretension],
        in_force=(2016, 2021),
        cases=cases,
    )
