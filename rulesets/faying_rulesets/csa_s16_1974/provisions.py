"""The clauses of CSA S16.1-1974, and their resistance factors.

Its text was not to hand, and it is the least certain of the editions.
"""

from functools import partial

from faying.api import Book, Number, Table
from faying_rulesets.allowable.memorandum import MEMORANDUM

SPEC = Book("csa_1974", "CSA S16.1-1974")
LATER = Book("csa_later", "CSA S16, later editions")

_seen = partial(SPEC.confirmed, source=MEMORANDUM.title)
_DETAILING = "Clauses 21 to 23"

LOAD_FACTORS = SPEC.unconfirmed("load_factors", "7.2", "1.25D (or 0.85D) + 1.5L + 1.5Q, with 0.7 on L and Q together")
NET_AREA = SPEC.unconfirmed("net_area", "12", "Deduct the hole plus 1/16 in; a stagger adds s^2/4g")
NET_CAP = SPEC.stand_in("net_cap", "12", "The net area is at most 85% of the gross")
TENSION = SPEC.unconfirmed("tension", "13.2", "Tension: yield on the net area, and 0.85 An Fu")
WEB_SHEAR = SPEC.unconfirmed("web_shear", "13.4", "Shear in a stocky web: 0.66 Fy")
PLATE_SHEAR = SPEC.stand_in("plate_shear", "13.4", "Shear in a gusset or fitting: 0.50 Fy on the gross area")
COPE = SPEC.stand_in("cope", "13", "Bending at 0.9 Fy, applied to the coped section")
CLASS_3 = SPEC.stand_in("class_3", "13", "A beam that is not compact, by AISC 360's limits, has at most 0.9 S Fy")
BEARING = _seen("bearing", "13.10(c)", "Bearing: phi t n e Fu, with e at most 3d")
# The memorandum prints 13.1.1(b), which is taken for a misprint of 13.11.1(b).
BOLT_SHEAR = _seen(
    "bolt_shear",
    "13.11",
    "Bolt shear: 0.60 phi n m Ab Fu, as worked for a 3/4 in A325 bolt at 120 ksi",
    clause_seen=False,
)
BOLTS = SPEC.unconfirmed("bolts", "13.11", "70% with threads included; tension 0.75 phi Ab Fu; the two together")
LONG_JOINT = SPEC.stand_in("long_joint", "13.11", "80% of the shear in a joint over 50 in long")
SLIP = SPEC.unconfirmed("slip", "13.12", "Slip under specified loads: 0.26 mu m n Ab Fu, as reduced by tension")
SLIP_BLASTED = SPEC.stand_in("slip_blasted", "13.12", "The slip factors of blast-cleaned steel")
WELD = SPEC.unconfirmed("weld", "13.13", "Fillets: the lesser of 0.66 Fy on the fusion face and 0.50 Xu on the throat")
DETAILING = SPEC.unconfirmed("detailing", _DETAILING, "Holes, spacing, and edge and end distances")
GRIP = SPEC.stand_in("grip", "Clauses 20 to 22", "Long grips and fillers, as AISC had them")
INTERACTION = LATER.unconfirmed("later_interaction", "Bolts in combined shear and tension", "An ellipse, used for A307")

PHI = Table(
    "phi",
    "phi",
    Number,
    BEARING,
    "resistance factor",
    {
        "bolt_shear": (0.67, BOLT_SHEAR),
        "bolt_tension": (0.67, BOLTS),
        "bearing": 0.90,
        "block_shear": 0.90,
        "shear": 0.90,
        "tension": (0.90, TENSION),
        "flexure": (0.90, COPE),
        "weld": (0.90, WELD),
    },
)
