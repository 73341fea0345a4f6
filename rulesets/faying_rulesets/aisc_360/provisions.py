"""The clauses of AISC 360-22 and the Manual's methods, with the evidence for each."""

from functools import partial

from faying.api import Book

SPEC = Book("aisc_360", "ANSI/AISC 360-22")
MANUAL = Book("manual", "AISC Steel Construction Manual, 16th edition", "manual")
GUIDE = Book("guide_39", "AISC Design Guide 39, End-Plate Moment Connections", "manual")
THREADS = Book("threads", "ASME B1.1 and B1.13M, coarse screw threads")
LOADS = Book("asce_7", "ASCE 7-16")
LRFD_1999 = Book("lrfd_1999", "AISC LRFD Specification, 1999")

_spec = partial(SPEC.confirmed, source="a transcription of the Specification")
_manual = partial(MANUAL.confirmed, source="AISC Design Examples v16.0")

NET_AREA = _spec("net_area", "B4.3b", "A hole counts 1/16 in (2 mm) wider than nominal; a stagger adds s^2/4g")
MEMBER_YIELD = _spec("member_yield", "D2(a)", "Tensile yielding of a member: Fy Ag").equation("D2-1")
MEMBER_RUPTURE = _spec("member_rupture", "D2(b)", "Tensile rupture of a member: Fu Ae").equation("D2-2")
SHEAR_LAG = _spec("shear_lag", "D3, Table D3.1", "Shear lag by Cases 2, 7 and 8, and at least the connected share")
BUCKLING = SPEC.unconfirmed("buckling", "E3", "Flexural buckling")
WEB_BUCKLING = SPEC.unconfirmed("web_buckling", "G2.1", "Shear buckling of a slender web without stiffeners")
BEAM_FLEXURE = SPEC.unconfirmed("beam_flexure", "F2.1", "Yielding of a braced beam: Fy Zx")
LOCAL_BUCKLING = SPEC.unconfirmed("local_buckling", "F3 to F5", "A rolled beam whose flange or web is not compact")
BEAM_INTERACTION = SPEC.unconfirmed("beam_interaction", "H1", "A member under axial force and bending")
FLANGE_INTERACTION = SPEC.unconfirmed("flange_interaction", "H4", "Rupture of a holed flange under tension and bending")
BAR_FLEXURE = _spec("bar_flexure", "F11", "Rectangular bars: yielding and lateral-torsional buckling")
FLANGE_HOLES = _spec("flange_holes", "F13.1", "Rupture of a tension flange at its holes").equation("F13-1")
OUTSIDE_PLATE = _spec("outside_plate", "E6.2", "The greatest pitch in an outside plate in compression, by F13.3 too")
FLANGE_FASTENERS = _spec("flange_fasteners", "F13.3", "High-strength bolts in a flange; no slip at a cover's end")
SHARING = _spec("sharing", "J1.10", "Slip-critical bolts may share load with existing rivets")
WELD_LIMITS = _spec("weld_limits", "J2.2b", "Least size of a fillet by the thinner part, and least length")
WELD_LAP = _spec("weld_lap", "J2.2b", "Least lap of a welded lap joint")
WELD_AT_EDGE = _spec("weld_at_edge", "J2.2b", "Largest size of a fillet along an edge")
WELD = _spec("weld", "J2.4", "Fillet welds: 0.60 FEXX on the throat, with the directional factor").equation("J2-4")
BOLT_USE = _spec("bolt_use", "J3.2", "Snug-tight bolts carry tension only in Group 120, and never in fatigue")
PRETENSION = _spec("pretension", "Table J3.1", "Minimum bolt pretension")
BOLT_STRESS = _spec("bolt_stress", "Table J3.2", "Nominal bolt stresses, with the long-joint and long-grip notes")
HOLE_SIZES = _spec("hole_sizes", "Table J3.3", "Nominal hole dimensions")
HOLE_USE = _spec("hole_use", "J3.3", "Where oversized holes and slots may be used")
MIN_SPACING = _spec("min_spacing", "J3.4", "Centres at least 2-2/3 d apart, with a clear distance of d")
MIN_EDGE = _spec("min_edge", "J3.5", "Edge distance by Table J3.4; less is allowed if J3.11 and J4 are met")
EDGE_INCREMENT = _spec("edge_increment", "Table J3.5", "Added edge distance for oversized holes and slots")
SHORT_SLOT_INCREMENT = SPEC.unconfirmed("short_slot_increment", "Table J3.5", "1/8 in for short slots, to 7/8 in bolts")
MAXIMA = _spec("maxima", "J3.6", "Edge distance at most 12t and 6 in; spacing at most 24t and 12 in")
BOLT_STRENGTH = _spec("bolt_strength", "J3.7", "Bolts in shear or tension: Fn Ab").equation("J3-1")
BOLT_GROUP = _spec("bolt_group", "J3.7, User Note", "Each bolt's least strength over shear and every ply, combined")
COMBINED = _spec("combined", "J3.8", "Tension with shear in a bearing-type joint").equation("J3-2")
SLIP = _spec("slip", "J3.9", "Slip resistance: mu Du hf Tb ns").equation("J3-4")
SLIP_TENSION = _spec("slip_tension", "J3.10", "Slip resistance as reduced by tension")
BEARING = _spec("bearing", "J3.11a", "Bearing and tear-out at bolt holes")
TENSION_YIELD = _spec("tension_yield", "J4.1(a)", "Tensile yielding of an element: Fy Ag").equation("J4-1")
TENSION_RUPTURE = _spec("tension_rupture", "J4.1(b)", "Tensile rupture of an element: Fu Ae").equation("J4-2")
SHEAR_YIELD = _spec("shear_yield", "J4.2(a)", "Shear yielding: 0.60 Fy Agv").equation("J4-3")
SHEAR_RUPTURE = _spec("shear_rupture", "J4.2(b)", "Shear rupture: 0.60 Fu Anv").equation("J4-4")
BLOCK_SHEAR = _spec("block_shear", "J4.3", "Block shear rupture").equation("J4-5")
COMPRESSION = _spec("compression", "J4.4", "Elements in compression: Fy Ag up to Lc/r = 25, then Chapter E")
FILLERS = _spec("fillers", "J5.2", "Undeveloped fillers over 1/4 in (6 mm) reduce bolt shear")
CONTACT = SPEC.unconfirmed("contact", "J7", "Bearing on the end of a fitted stiffener: 1.8 Fy Apb")
OUTSTANDS = SPEC.unconfirmed("outstands", "Table B4.1a", "The width of a leg or a stem that yields before it buckles")
FLANGE_BENDING = _spec("flange_bending", "J10.1", "Flange local bending").equation("J10-1")
WEB_YIELDING = _spec("web_yielding", "J10.2", "Web local yielding")
WEB_CRIPPLING = _spec("web_crippling", "J10.3", "Web local crippling")
PANEL_ZONE = _spec("panel_zone", "J10.6(a)", "Panel-zone shear, with no credit for inelastic deformation")
TRANSVERSE = _spec("transverse", "J10.10", "A plate element under a force across its plane, in flexure and shear")
FATIGUE = _spec("fatigue", "Appendix 3", "Fatigue above 20,000 cycles; peak cyclic stress at most 0.66 Fy")
FATIGUE_RANGE = _spec("fatigue_range", "Appendix 3, 3.3", "Allowable stress range by Table A-3.1").equation("A-3-1")
PLAIN_STEEL = SPEC.unconfirmed("plain_steel", "Appendix 3, Table A-3.1", "Rolled steel away from holes is Category A")
BOLT_FATIGUE = _spec("bolt_fatigue", "Appendix 3, 3.4", "Bolts in cyclic tension; in shear, the connected material")
RIVETS = _spec("rivets", "Appendix 5, 5.3.2a", "Existing rivets, as A502 Grade 1, on the undriven area")

LRFD_LOADS = LOADS.unconfirmed("lrfd_loads", "2.3", "Load combinations for strength design")
ASD_LOADS = LOADS.unconfirmed("asd_loads", "2.4", "Load combinations for allowable stress design")
LONG_RIVETED_JOINT = LRFD_1999.unconfirmed("long_joint", "Table J3.2", "Rivets lose 20% in a splice over 50 in long")
THREAD_PITCH = THREADS.unconfirmed("pitch", "Coarse series", "The pitch of a structural bolt's thread")

CENTRE = _manual("centre", "Part 7", "Eccentric groups by the instantaneous centre").equation("7-15")
ELASTIC = _manual("elastic", "Part 7", "Eccentric groups by the elastic method").equation("7-8")
PRYING = _manual("prying", "Part 9", "Prying action").equation("9-40")
PRYING_LENGTH = _manual("prying_length", "Part 9", "A bolt draws on at most 1.75b of flange to each side")
CASE_I = MANUAL.unconfirmed("case_1", "Part 7", "A bracket that turns about a compression block 8 tf wide")
YIELD_LINE = _manual("yield_line", "Part 9", "Yield lines in a web with pinned edges").equation("9-45")
PUNCHING = MANUAL.unconfirmed("punching", "Part 9", "Punching shear: 0.6 Fy t on the loaded perimeter")
WALL_YIELD_LINE = MANUAL.unconfirmed("wall_yield_line", "Part 9", "Yield lines in a wall with clamped edges, times Qf")
SLENDER_WALL = _manual("slender_wall", "Part 10", "A single plate on a slender wall must pass through the section")
WALL_PUNCHING = _manual("wall_punching", "Part 10", "A single plate's end punches a hollow section").equation("10-10")
INCLINED_BLOCK = _manual("inclined_block", "Part 12", "Block shear in two directions at once").equation("12-1")
COPE = _manual("cope", "Part 9", "Flexure and local buckling of a coped beam").equation("9-9")
COPE_OTHER_RANGES = MANUAL.unconfirmed("cope_ranges", "Part 9", "The branches for long, compact and slender copes")
FLEXURAL_RUPTURE = _manual("flexural_rupture", "Part 9", "Flexural rupture: Fu Znet").equation("9-8")
INTERACTION = _manual("interaction", "Parts 9 and 10", "Moment, shear and axial force together: Eqs. 9-1 and 10-8")
AXIAL_INTERACTION = MANUAL.confirmed(
    "axial_interaction",
    "Part 12",
    "Moment, shear and axial force together, in yielding and in rupture",
    source="a program that reproduces Example II.A-17B",
)
WHITMORE = _manual("whitmore", "Part 9", "The Whitmore section spreads at 30 degrees")
WHITMORE_NET = MANUAL.unconfirmed("whitmore_net", "Part 9", "The Whitmore section may limit the net area too")
EFFECTIVE_LENGTH = MANUAL.unconfirmed("effective_length", "Part 9", "K is 1.0 for a pinned plate and 1.2 for sway")
FLANGE_PLATE_LENGTH = _manual("flange_plate_length", "Part 11", "K is 0.65 for a plate fixed at both ends")
ANGLE_ECCENTRICITY = MANUAL.unconfirmed(
    "angle_eccentricity",
    "Part 10",
    "Eccentricity is ignored for one line of web bolts in angles, to a 3 in gauge",
)
CONVENTIONAL = MANUAL.confirmed(
    "conventional", "Part 10, Table 10-9", "Conventional single plates", source="two programs that quote the Manual"
)
EXTENDED = _manual("extended", "Part 10", "A single plate must yield before its bolts shear").equation("10-6")
THIN_PLATE = MANUAL.unconfirmed("thin_plate", "Part 10", "Eq. 10-6 is waived for thin plies with 2d to their edges")
WELD_CENTRE = MANUAL.unconfirmed("weld_centre", "Part 8", "The instantaneous centre of a group of fillets")
PLATE_WELD = _manual("plate_weld", "Part 10", "Fillets of 5/8 of its thickness develop a single plate")
SEAT = MANUAL.confirmed(
    "seat",
    "Part 10",
    "A seat's leg bends plastically, under a reaction on the length that the beam's web needs",
    source="AISC Design Examples v16.0, and a program that reproduces Table 10-5",
)
STIFFENED_SEAT = _manual(
    "stiffened_seat", "Part 10", "A welded stiffener matches the beam's web, and develops its welds"
)
SEAT_WELDS = MANUAL.confirmed(
    "seat_welds",
    "Part 10",
    "The elastic method for a seat's welds, and where the reaction acts for them",
    source="a program that reproduces Tables 10-6 and 10-8",
)
TOE_WELDS = MANUAL.unconfirmed(
    "toe_welds", "Part 10", "The earlier Manuals' elastic method for two welded angles that bear on the web"
)
SEAT_BEARING = _manual("seat_bearing", "Part 10", "A beam bears on its seat for a length of at least k")
SEAT_RANGE = MANUAL.unconfirmed("seat_range", "Part 10", "The proportions of the seats that the tables cover")
SEAT_ON_WEB = MANUAL.stand_in(
    "seat_on_web", "Part 10", "A stiffened seat may be welded to a column web as stocky as those that the Manual lists"
)
STABILITY = _manual("stability", "Part 10", "A fitting is at least half as long as the web is deep, and fits within it")
ROTATION = MANUAL.unconfirmed("rotation", "Part 10", "To let a beam turn, angles are at most 5/8 in and end plates 3/8")
END_PLATE_GAUGE = MANUAL.unconfirmed("end_plate_gauge", "Part 10", "A shear end plate's gauge is at least 3-1/2 in")
SINGLE_ANGLE = MANUAL.unconfirmed("single_angle", "Part 10", "A single angle is 3/8 in thick, or 1/2 for 1 in bolts")
TEE_ROTATION = _manual("tee_rotation", "Part 9", "A tee flexes before its welds or bolts break, or its holes yield")

# The Guide itself was not opened, so its rules are cited by the chapter of their equations.
_guide = partial(GUIDE.confirmed, source="programs and tests that quote the Guide", clause_seen=False)
END_PLATE = _guide("end_plate", "Chapter 5", "Yield lines of an end plate, at most 1 in or tp wider than the flange")
FOUR_BOLT_FLUSH = GUIDE.unconfirmed("four_bolt_flush", "Chapter 5", "Yield lines of a four-bolt flush end plate")
THICK_PLATE = _guide("thick_plate", "Chapter 5", "An end plate that carries 1.10 times the moment does not pry")
THIN_END_PLATE = GUIDE.unconfirmed("thin_end_plate", "Chapter 5", "Prying by a thin end plate, as in Design Guide 16")
SNUG_PRETENSION = GUIDE.unconfirmed("snug_pretension", "Chapter 5", "Snug A325 bolts have a part of their pretension")
COLUMN_FLANGE = _guide("column_flange", "Chapter 3", "Yield lines of a column's unstiffened flange")
COLUMN_WEB = _guide("column_web", "Chapter 3", "Web local yielding behind an end plate: Fy tw (6 Ct k + lb)")
END_PLATE_WELD = _guide("end_plate_weld", "Chapter 3", "Fillets at a pulled flange develop 0.6 Fy")
LONG_EXTENSION = GUIDE.stand_in(
    "long_extension",
    "Chapter 5",
    "Faying's own limit: a row far outside the flange takes less than its share",
)
BOTH_FLANGES = GUIDE.stand_in(
    "both_flanges", "Chapter 5", "Faying's own extension: where both flanges are pulled, their yield lines can join"
)
