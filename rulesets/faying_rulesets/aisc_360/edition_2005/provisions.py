"""The clauses of AISC 360-05 and the 13th edition Manual. One that is not restated here is a stand-in."""

from functools import partial

from faying.api import Book
from faying_rulesets.aisc_360.edition_2010 import provisions as later
from faying_rulesets.aisc_360.restating import restate

SPEC = Book("aisc_360_05", "ANSI/AISC 360-05")
MANUAL = Book("manual_13", "AISC Steel Construction Manual, 13th edition", "manual")
LOADS = Book("asce_7_05", "ASCE 7-05")

_PAGES = "copies of the Specification's pages"
_HANDBOOK = "Structural Steel Designer's Handbook, 4th edition"
_spec = partial(SPEC.confirmed, source=_PAGES)
# The Handbook reprints the rules and tables under its own numbers.
_handbook = partial(SPEC.confirmed, source=_HANDBOOK, clause_seen=False)

# What differs from 360-10 and the 14th edition
SHEAR_LAG = _spec("shear_lag", "Table D3.1", "Shear lag by Cases 2 and 7, and by Case 8 for a single angle")
LEAST_LAG = SPEC.unconfirmed("least_lag", "D3.3", "An angle or tee with U under 0.60 is designed for its eccentricity")
ONE_ROW = SPEC.stand_in("shear_lag_one_row", "D3.3", "With one row, only the connected element's net area counts")
BOLT_USE = _spec("bolt_use", "J3.1", "Snug-tight bolts carry tension only if they are A325, and never in fatigue")
BOLT_STRESS = SPEC.confirmed("bolt_stress", "Table J3.2", "Nominal stresses of A307, A325 and A490", source=_HANDBOOK)
STRESS_NOTES = SPEC.unconfirmed(
    "stress_notes", "Table J3.2", "Bolts lose 20% in a splice over 50 in long, and A307 bolts lose for a long grip"
)
MIN_EDGE = _handbook("min_edge", "J3.4", "Edge distance by Table J3.4, to a sheared edge or to a rolled or cut one")
COMBINED = SPEC.confirmed(
    "combined",
    "J3.7",
    "Tension with shear in a bearing-type joint; neither matters up to 20%",
    source="an Eng-Tips thread that quotes Eq. J3-3b",
)
SLIP = SPEC.confirmed(
    "slip",
    "J3.8",
    "Slip resistance: mu Du hsc Tb Ns",
    source=f"Quimby, A Beginner's Guide to the Steel Construction Manual, and {_HANDBOOK}",
)
SLIP_AT_STRENGTH = SPEC.unconfirmed(
    "slip_at_strength", "J3.8", "In oversized holes, or slots along the load, slip is prevented at the strength level"
)
BEARING = _handbook("bearing", "J3.10", "Bearing and tear-out at bolt holes, added over the bolts of a ply")
FILLERS = SPEC.unconfirmed("fillers", "J5", "Fillers over 1/4 in reduce bolt shear, and over 3/4 in are developed")
PRYING_LENGTH = MANUAL.unconfirmed("prying_length", "Part 9", "A bolt draws on a length of at most the gauge")
CONVENTIONAL = MANUAL.unconfirmed(
    "conventional", "Part 10", "A conventional single plate has no eccentricity, up to 9 bolts or in short slots"
)
EXTENDED = MANUAL.unconfirmed("extended", "Part 10", "A single plate must yield before its bolts shear")
LRFD_LOADS = LOADS.unconfirmed("lrfd_loads", "2.3.2", "Load combinations for strength design")
ASD_LOADS = LOADS.unconfirmed("asd_loads", "2.4.1", "Load combinations for allowable stress design")

# What is the same
# fmt: off
restate(SPEC, later.SPEC, {
    "pretension": "Table J3.1", "edge_increment": "Table J3.5", "short_slot_increment": "Table J3.5",
    "bolt_strength": "J3.6",
}, _PAGES)
restate(SPEC, later.SPEC, {
    "net_area": "D3.2", "member_yield": "D2(a)", "member_rupture": "D2(b)", "metric_sizes": "Table J3.3M",
    "min_spacing": "J3.3", "maxima": "J3.5", "slip_tension": "J3.9",
}, _HANDBOOK, clause_seen=False)
restate(SPEC, later.SPEC, {
    "buckling": "E3", "beam_flexure": "F2.1", "bar_flexure": "F11", "flange_holes": "F13.1", "web_buckling": "G2.1",
    "wall_punching": "K1",
    "beam_interaction": "H1", "sharing": "J1.9", "weld_limits": "J2.2b", "weld": "J2.4",
    "weld_at_edge": "J2.2b",
    "weld_lap": "J2.2b", "local_buckling": "F3 to F5",
    "outside_plate": "E6.2", "flange_fasteners": "F13.3",
    "hole_sizes": "Table J3.3", "hole_use": "J3.2",
    "tension_yield": "J4.1(a)", "tension_rupture": "J4.1(b)", "shear_yield": "J4.2(a)", "shear_rupture": "J4.2(b)",
    "block_shear": "J4.3", "compression": "J4.4",
    "contact": "J7", "outstands": "Table B4.1",
    "flange_bending": "J10.1", "web_yielding": "J10.2", "web_crippling": "J10.3", "panel_zone": "J10.6(a)",
    "fatigue": "Appendix 3", "fatigue_range": "Appendix 3, 3.3", "bolt_fatigue": "Appendix 3, 3.4",
    "plain_steel": "Appendix 3, Table A-3.1",
})
restate(MANUAL, later.MANUAL, {
    "centre": "Part 7", "elastic": "Part 7", "case_1": "Part 7",
    "seat": "Part 10", "stiffened_seat": "Part 10", "seat_range": "Part 10",
    "seat_welds": "Part 10", "seat_bearing": "Part 10",
    "weld_centre": "Part 8",
    "prying": "Part 9", "cope": "Part 9", "plate_buckling": "Part 9", "whitmore": "Part 9",
    "whitmore_net": "Part 9",
    "angle_eccentricity": "Part 10", "plate_flexure": "Part 10", "thin_plate": "Part 10", "plate_weld": "Part 10",
    "stability": "Part 10", "rotation": "Part 10", "flange_plate_length": "Part 12",
    "end_plate_gauge": "Part 10", "single_angle": "Part 10",
})
# fmt: on
