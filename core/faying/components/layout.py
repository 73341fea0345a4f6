"""A connection's geometry, as one reading of its document."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Literal, NamedTuple

from attrs import define, field, frozen

from faying.components.base import Component, Holes, Ply
from faying.components.elevation import Elevation
from faying.components.fasteners import Stack
from faying.components.welds import Fillets
from faying.document.loads import Case, Load
from faying.document.understood import Fields
from faying.mechanics.geometry import Point
from faying.trail.provisions import Provision

LoadPath = Callable[[Case], Iterable[Component]]
"""Gives a connection's components, with their demands, under one case."""
Acting = Literal["originals", "bolts", "all_as_originals", "all_as_bolts"]
"""In a repaired group: one sort of fastener alone, or every fastener with the strength of one sort."""


@frozen
class Reading:
    """One way to take a document.

    `intact` puts back the missing fasteners and the lost thickness. `about_origin` centres the parts on the origin of
    `points` where that may have been meant. `acting` is by the field that gives a repaired group's fasteners.
    """

    intact: bool = False
    about_origin: bool = False
    acting: Mapping[str, Acting] = field(factory=dict)


class Boundary(NamedTuple):
    """Where these forces leave these parts, or pass them by. `tension` is a pull alone, and `compression` a push."""

    statement: str
    parts: Sequence[str]
    forces: Sequence[str]


@define(eq=False)
class Layout:
    """What a kind has made of a document. It is the same under every ruleset and load.

    `parts` names everything that a force must be followed through. `conditional_fields` has, for a field that was
    given, the checks of which one must be made for the field to matter. `dimensions` are those that the kind has
    settled, by path, whether the document or a shape gave them. `solids` are the plies without holes that are drawn.
    `turned` is for a view that gathers several patterns: the angle of each hole's own axes, in degrees anticlockwise.
    """

    load_path: LoadPath = lambda load: ()
    document: Fields | None = None
    dimensions: dict[str, float] = field(factory=dict)
    plies: list[Ply] = field(factory=list)
    solids: list[Ply] = field(factory=list)
    stacks: list[Stack] = field(factory=list)
    welds: list[tuple[str, Fillets]] = field(factory=list)
    parts: dict[str, None] = field(factory=dict)
    lines: list[tuple[str, str, Sequence[Point]]] = field(factory=list)
    turned: dict[str, Sequence[float]] = field(factory=dict)
    elevation: Callable[[Elevation], None] | None = None
    details: list[Component] = field(factory=list)
    boundaries: list[Boundary] = field(factory=list)
    repaired: dict[str, Holes] = field(factory=dict)
    opposite_loads: Sequence[Load] = ()
    axial_trace: float = 0.0
    is_damaged: bool = False
    doubtful_origin: str | None = None
    conditional_fields: dict[str, Sequence[str]] = field(factory=dict)
    fields_read: set[str] = field(factory=set)
    assumptions: dict[str, Provision | None] = field(factory=dict)
    notices: list[str] = field(factory=list)
    later_materials: dict[str, None] = field(factory=dict)

    def note_later(self, material: str, since: int, year: int, path: str) -> None:
        """For a steel or a fastener that did not yet exist in the structure's year."""
        made = f"{material} was first made in {since}, after the structure's year of {year}"
        self.notices.append(f"{made}: {path} can be right only for a later part.")
        self.later_materials[made] = None
