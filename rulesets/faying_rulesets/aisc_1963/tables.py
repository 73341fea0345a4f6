"""The 1963 Specification's tables for fasteners and holes, in kips, ksi and inches."""

from faying.api import Constant, Force, Length, Number, Stress, Table
from faying_rulesets.aisc_1963 import provisions as p
from faying_rulesets.aisc_1978.tables import HOLES as LATER_HOLES
from faying_rulesets.shared import old_tables
from faying_rulesets.shared.old_tables import Cells, by_size

_SEEN = p.STRESSES_SEEN
_RIVETS_AND_A307: Cells = {"A141": (15, _SEEN), "A195": 20, "A406": 20, "A307": 10}

FT = Table(
    "Ft",
    "Ft",
    Stress,
    p.STRESSES,
    "allowable tension",
    {"A141": (20, _SEEN), "A195": 27, "A406": 27, "A307": 14, "A325": (40, _SEEN), "A354BC": 50},
)
FV_INCLUDED = Table(
    "Fv_included",
    "Fv",
    Stress,
    p.STRESSES,
    "allowable shear with threads included",
    _RIVETS_AND_A307 | {"A325": 15, "A354BC": 20},
)
FV_EXCLUDED = Table(
    "Fv_excluded",
    "Fv",
    Stress,
    p.STRESSES,
    "allowable shear with threads excluded",
    _RIVETS_AND_A307 | {"A325": (22, _SEEN), "A354BC": 24},
)
FV_FRICTION = Table(
    "Fv_friction", "Fv", Stress, p.STRESSES, "allowable friction-type shear", {"A325": (15, _SEEN), "A354BC": 20}
)
UNPAINTED = ("clean_mill_scale", "blast_cleaned", "blast_cleaned_quenched_tempered")

# 1.6.3: Ft = F0 - c fv
INTERCEPT = Table(
    "F0",
    "F0",
    Stress,
    p.COMBINED_OTHERS,
    "intercept of the interaction",
    {"A141": (28, p.COMBINED), "A195": 38, "A406": 38, "A307": 20, "A325": (50, p.COMBINED), "A354BC": 60},
)
SLOPE = Constant("slope", "c", Number, p.COMBINED, "slope of the interaction", 1.6)
PROOF_LOAD = Table(
    "proof_load",
    "Tb",
    Force,
    p.COMBINED_OTHERS,
    "proof load",
    by_size((12.05, 19.2, 28.40, 36.05, 47.25, 56.45, 71.7, 85.45, 104.0), "A325 ")
    | {"A325 3/4": (28.40, p.COMBINED), "A325 7/8": (36.05, p.COMBINED)}
    | by_size((14.9, 23.7, 35.1, 48.5, 63.6, 80.1, 101.7, 121.3, 147.5), "A354BC "),
)

STANDARD_HOLE = old_tables.standard_holes(p.HOLES)
EDGES = old_tables.edge_tables(p.MIN_EDGE)
GRIP_STEP = Constant("grip_step", "step", Length, p.GRIP, "grip that needs 1% more fasteners", 1 / 16)
FREE_FILLER = Constant("free_filler", "t0", Length, p.FILLERS, "filler that need not be developed", 1 / 4)
ALLOWABLE = Table(
    "allowable",
    "k",
    Number,
    p.TENSION,
    "allowable stress over Fy",
    {
        "tension": 0.60,
        "shear": (0.40, p.SHEAR),
        "bending": (0.60, p.BENDING),
        "bearing": (1.35, p.BEARING),
        "cope": (0.60, p.COPE),
    },
)


hole = LATER_HOLES.with_standard(STANDARD_HOLE)
"""A hole that this edition lacks fails `hole_use`, and has its 1978 size in the other checks."""
