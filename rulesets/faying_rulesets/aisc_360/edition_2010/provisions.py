"""The clauses of AISC 360-10 and the 14th edition Manual. One that is not restated here is a stand-in."""

from functools import partial

from faying.api import Book
from faying_rulesets.aisc_360 import edition_2016 as later
from faying_rulesets.aisc_360.restating import restate

SPEC = Book("aisc_360_10", "ANSI/AISC 360-10")
MANUAL = Book("manual_14", "AISC Steel Construction Manual, 14th edition", "manual")
LOADS = Book("asce_7_10", "ASCE 7-10")

_PROGRAM = "Kodestruct, a program written to that edition"
_spec = partial(SPEC.confirmed, source=_PROGRAM)
# The program names most of its rules by their equations, and not by their sections or by the Manual's parts.
_rule, _manual = (partial(book.confirmed, source=_PROGRAM, clause_seen=False) for book in (SPEC, MANUAL))

# What differs from 360-16 and the 15th edition
WEB_BUCKLING = SPEC.unconfirmed("web_buckling", "G2.1", "Shear buckling of a web without stiffeners: kv is 5")
PRETENSION = SPEC.unconfirmed("pretension", "Table J3.1", "Minimum pretension, which is lower for A325 over 1 in")
BOLT_STRESS = SPEC.confirmed(
    "bolt_stress",
    "Table J3.2",
    "Nominal stresses of A307 and Groups A and B, with the long-joint and long-grip notes",
    source="a copy of the Specification's page 16.1-120",
)
HOLE_SIZES = _spec("hole_sizes", "Table J3.3", "A standard hole is 1/16 in larger than any inch bolt")
METRIC_SIZES = SPEC.unconfirmed("metric_sizes", "Table J3.3M", "The smallest metric bolt is M16")
MIN_SPACING = SPEC.unconfirmed("min_spacing", "J3.3", "Centres at least 2-2/3 d apart")
MAXIMA = SPEC.unconfirmed("maxima", "J3.5", "Edge distance at most 12t and 6 in; spacing at most 24t and 12 in")
COMBINED = _rule("combined", "J3.7", "Tension with shear in a bearing-type joint; neither matters up to 30%")
TENSION_RUPTURE = _spec("tension_rupture", "J4.1(b)", "Tensile rupture: Fu Ae, at most 0.85 Ag in a splice plate")
WALL_PUNCHING = _rule("wall_punching", "K1", "A single plate on a hollow section is at most Fu t / Fyp thick")
PANEL_ZONE = SPEC.unconfirmed("panel_zone", "J10.6(a)", "Panel-zone shear; by ASD the axial strength is 0.6 Py")
FATIGUE_RANGE = SPEC.unconfirmed(
    "fatigue_range", "Appendix 3, 3.3", "Allowable range (Cf / n)^0.333; a joint without pretension is Category D"
)
PRYING_LENGTH = MANUAL.unconfirmed("prying_length", "Part 9", "A bolt draws on at most 2b of flange")
COPE = _manual("cope", "Part 9", "A coped beam yields or buckles at Fcr Snet, with Fcr at most Fy")
PLATE_BUCKLING = MANUAL.unconfirmed("plate_buckling", "Part 9", "A plate, or a long or deep cope, buckles at Q Fy")
PLATE_FLEXURE = MANUAL.unconfirmed("plate_flexure", "Part 10", "An extended single plate reaches Fy Z, or buckles")
PLATE_INTERACTION = MANUAL.unconfirmed(
    "plate_interaction", "Part 10", "Moment and shear together: v^2 + m^2 is at most 1"
)
LRFD_LOADS = LOADS.unconfirmed("lrfd_loads", "2.3.2", "Load combinations for strength design")
ASD_LOADS = LOADS.unconfirmed("asd_loads", "2.4.1", "Load combinations for allowable stress design")

# What is the same
# fmt: off
restate(SPEC, later.SPEC, {
    "edge_increment": "Table J3.5", "short_slot_increment": "Table J3.5", "block_shear": "J4.3", "compression": "J4.4",
}, _PROGRAM)
restate(SPEC, later.SPEC, {
    "bolt_strength": "J3.6", "slip": "J3.8", "slip_tension": "J3.9", "bearing": "J3.10",
    "tension_yield": "J4.1(a)", "shear_yield": "J4.2(a)", "shear_rupture": "J4.2(b)", "flange_holes": "F13.1",
}, _PROGRAM, clause_seen=False)
restate(SPEC, later.SPEC, {
    "net_area": "B4.3b", "member_yield": "D2(a)", "member_rupture": "D2(b)", "shear_lag": "D3, Table D3.1",
    "buckling": "E3", "beam_flexure": "F2.1", "bar_flexure": "F11", "beam_interaction": "H1",
    "flange_interaction": "H4", "sharing": "J1.9", "weld_limits": "J2.2b", "weld": "J2.4",
    "weld_at_edge": "J2.2b",
    "weld_lap": "J2.2b", "local_buckling": "F3 to F5",
    "outside_plate": "E6.2", "flange_fasteners": "F13.3",
    "bolt_use": "J3.1", "hole_use": "J3.2", "min_edge": "J3.4", "bolt_group": "J3.6, User Note", "fillers": "J5.2",
    "contact": "J7", "outstands": "Table B4.1a",
    "flange_bending": "J10.1", "web_yielding": "J10.2", "web_crippling": "J10.3",
    "fatigue": "Appendix 3", "bolt_fatigue": "Appendix 3, 3.4", "plain_steel": "Appendix 3, Table A-3.1",
})
restate(MANUAL, later.MANUAL, {"flexural_rupture": "Part 9", "extended": "Part 10"}, _PROGRAM, clause_seen=False)
restate(MANUAL, later.MANUAL, {
    "centre": "Part 7", "elastic": "Part 7", "case_1": "Part 7", "prying": "Part 9", "whitmore": "Part 9",
    "whitmore_net": "Part 9",
    "seat": "Part 10", "stiffened_seat": "Part 10", "seat_range": "Part 10",
    "seat_welds": "Part 10", "seat_bearing": "Part 10",
    "weld_centre": "Part 8",
    "angle_eccentricity": "Part 10", "conventional": "Part 10, Table 10-9",
    "thin_plate": "Part 10", "plate_weld": "Part 10", "stability": "Part 10", "rotation": "Part 10",
    "end_plate_gauge": "Part 10", "single_angle": "Part 10",
    "flange_plate_length": "Part 12",
})
# fmt: on
