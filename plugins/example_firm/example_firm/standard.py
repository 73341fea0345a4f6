"""The house standard, as its differences from AISC 360-22 LRFD."""

from functools import partial
from pathlib import Path

from faying.api import Answer, Book, Change, Constant, Derived, Edges, Length, at_least, rule

STANDARD = Book("example_firm", "Example Firm Connection Standard", "firm")
_clause = partial(STANDARD.confirmed, source="the standard")

CAP = _clause("cap", "2.1", "Utilization is at most 0.90")
BLOCK_SHEAR = _clause("block_shear_factor", "2.2", "Block shear takes a resistance factor of 0.70")
EDGES = _clause("edges", "3.1", "Edge distances leave room for a misplaced hole")
THICKNESS = _clause("thickness", "3.2", "No bolted part is thinner than 1/4 in")

MIN_THICKNESS = Constant("min_thickness", "t_min", Length, THICKNESS, "least thickness", 1 / 4)


@rule(Edges, "min_thickness", THICKNESS)
def min_thickness(edges: Edges) -> Answer:
    return at_least(edges.ply.thickness, MIN_THICKNESS())


HOUSE_STANDARD = Derived(
    id="example-firm",
    title="Example Firm house standard",
    base="aisc-360-22-lrfd",
    book=STANDARD,
    max_utilization=(0.90, CAP),
    changes=[
        Change("phi", {"block_shear": 0.70}, BLOCK_SHEAR),
        Change("min_edge", {"3/4": "1-1/4 in", "7/8": "1-1/2 in"}, EDGES),
    ],
    rules=[min_thickness],
    cases=[Path(__file__).parent / "cases.json"],
)
