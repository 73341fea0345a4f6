"""Fillet welds, and the column that a plate is welded to."""

from collections.abc import Sequence
from typing import NamedTuple

from attrs import define

from faying.components.base import Component
from faying.document.loads import Case
from faying.materials import Steel


class Fillets(NamedTuple):
    """A fillet of leg `size` on each face of a plate, each `length` long. `electrode` is its strength, if known."""

    size: float
    length: float
    electrode: float | None
    metric: bool
    plate_thickness: float
    plate_steel: Steel
    base_thickness: float | None
    base_steel: Steel


@define(eq=False)
class Weld(Component):
    """Two fillets under a force `along` them and a force `across` them.

    `moment` is what they would carry if the support did not turn at all and the plate did not yield.
    """

    limit_states = ("weld", "weld_size")

    fillets: Fillets
    load: Case
    along: float
    across: float
    moment: float = 0.0


@define(eq=False)
class WeldedBase(Component):
    """The part that two fillets land on, which they can shear along both of their lines."""

    limit_states = ("base_metal",)

    fillets: Fillets
    load: Case
    force: float


@define(eq=False)
class Column(Component):
    """An unstiffened column whose flange takes a couple of forces, each over a plate `bearing` thick.

    `to_end` is the distance from the nearer force to the column's end; `axial` is the column's own load.
    """

    limit_states = ("flange_bending", "web_yielding", "web_crippling", "panel_zone")

    load: Case
    tension: float
    compression: float
    panel_shear: float
    bearing: float
    steel: Steel
    flange: float
    web: float | None
    depth: float | None
    k: float | None
    area: float | None
    to_end: float
    axial: float

    def named_limit_states(self) -> Sequence[str]:
        return [
            *(["flange_bending"] if self.tension > 0 else []),
            "web_yielding",
            *(["web_crippling"] if self.compression > 0 else []),
            *(["panel_zone"] if self.panel_shear else []),
        ]
