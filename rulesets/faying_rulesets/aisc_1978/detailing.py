"""1.16 and 1.23: holes, spacing and edge distances."""

from faying.api import Answer, Constant, Edges, FastenerGroup, Length, Number, Spacing, rule
from faying_rulesets.aisc_1978 import provisions as p
from faying_rulesets.aisc_1978.tables import C2, EDGES
from faying_rulesets.shared import groups
from faying_rulesets.shared.detailing import spacing_answer, widest_edge_answer

MIN_SPACING = Constant("min_spacing", "k", Number, p.MIN_SPACING, "least spacing, in diameters", 8 / 3)
MAX_EDGE = Constant("max_edge", "k", Number, p.MAX_EDGE, "greatest edge distance, in thicknesses", 12)
EDGE_CAP = Constant("edge_cap", "cap", Length, p.MAX_EDGE, "greatest edge distance", 6)


@rule(Spacing, "min_spacing", p.MIN_SPACING)
def min_spacing(spacing: Spacing) -> Answer:
    return spacing_answer(spacing, MIN_SPACING())


@rule(Edges, "min_edge", p.MIN_EDGE)
def min_edge(edges: Edges) -> Answer:
    return EDGES.answer(edges, C2)


@rule(Edges, "max_edge", p.MAX_EDGE)
def max_edge(edges: Edges) -> Answer:
    return widest_edge_answer(edges, MAX_EDGE, EDGE_CAP)


@rule(FastenerGroup, "hole_use", p.HOLES)
def hole_use(group: FastenerGroup) -> Answer:
    return groups.hole_use_answer(group)
