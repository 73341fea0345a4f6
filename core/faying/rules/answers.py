"""What a ruleset's check may answer. A check that cannot be made raises `NotChecked` instead."""

from typing import Literal, Protocol

from attrs import define, field

from faying.trail.provisions import Provision
from faying.units import FORCE, LENGTH, Dimension

Status = Literal["pass", "fail", "warning", "not_required", "not_checked"]
Figures = dict[str, tuple[float, Dimension]]

MAX_UTILIZATION = 999.0
ROUNDING = 1 + 1e-9
"""A value exactly at its limit passes in either system of units."""
DRAFTING = 0.0005
"""In inches. A skewed pattern's coordinates are rounded, so a distance this near to its limit is at it."""


class Sketch(Protocol):
    """Something that a drawing can mark: a failure path, or the fasteners' forces."""

    def marks(self, length_scale: float, force_scale: float) -> dict[str, object]:
        """What to draw, with lengths and forces multiplied by these scales."""


@define(eq=False)
class Answer:
    """Made by `strength`, `at_least`, `at_most`, `meets`, `fails`, `conditional`, `not_required` or `does_not_apply`.

    An engineer's approval turns a `warning` into a pass, and a failure only if it is `approvable`.
    """

    status: Status
    reason: str | None = None
    cite: Provision | None = None
    demand: float | None = None
    nominal: float | None = None
    factor: float | None = None
    utilization: float | None = None
    unit: Dimension | None = None
    is_strength: bool = False
    figures: Figures | None = None
    sketch: Sketch | None = None
    advisory: bool = False
    applies: bool = field(default=True, kw_only=True)
    approvable: bool = field(default=False, kw_only=True)
    waived: bool = field(default=False, kw_only=True)
    """Whether it is `advisory` only because the edition, which has the check, waives it here."""


def _utilization(demand: float, capacity: float) -> float:
    if not (0.0 <= demand < 1e300 and 0.0 <= capacity < 1e300):
        raise ArithmeticError(f"the demand is {demand} and the capacity {capacity}")
    if demand >= capacity * MAX_UTILIZATION:
        return MAX_UTILIZATION
    return demand / capacity


def strength(
    demand: float,
    nominal: float,
    factor: float = 1.0,
    cite: Provision | None = None,
    *,
    unit: Dimension = FORCE,
    figures: Figures | None = None,
    sketch: Sketch | None = None,
) -> Answer:
    """A demand against factor x nominal. `cite` is needed only where it differs from the rule's own."""
    if nominal < 0.0:
        nominal = 0.0
    demand, capacity = abs(demand), factor * nominal
    used = demand / capacity if demand < capacity < 1e300 else _utilization(demand, capacity)
    status: Status = "pass" if used <= ROUNDING else "fail"
    return Answer(status, None, cite, demand, nominal, factor, used, unit, True, figures, sketch)


def at_least(provided: float, required: float, cite: Provision | None = None, *, unit: Dimension = LENGTH) -> Answer:
    """A detailing minimum. The result shows what is required as the demand, and what is provided as the capacity."""
    if unit is LENGTH and 0.0 < required - provided <= DRAFTING:
        required = provided
    used = required / provided if 0.0 <= required < provided < 1e300 else _utilization(required, provided)
    return Answer("pass" if used <= ROUNDING else "fail", None, cite, required, provided, 1.0, used, unit)


def at_most(provided: float, limit: float, cite: Provision | None = None, *, unit: Dimension = LENGTH) -> Answer:
    """A detailing maximum. The result shows what is provided as the demand, and the limit as the capacity."""
    return at_least(limit, provided, cite, unit=unit)


def meets(reason: str | None = None, cite: Provision | None = None) -> Answer:
    """A rule without numbers is met."""
    return Answer("pass", reason, cite)


def fails(reason: str, cite: Provision | None = None) -> Answer:
    """A rule without numbers is broken."""
    return Answer("fail", reason, cite)


def conditional(reason: str, cite: Provision | None = None) -> Answer:
    """Allowed on a condition, such as the engineer's approval: a `warning`."""
    return Answer("warning", reason, cite)


def not_required(reason: str, cite: Provision | None = None) -> Answer:
    """The edition has no such check, or waives it here."""
    return Answer("not_required", reason, cite)


def does_not_apply(reason: str, cite: Provision | None = None) -> Answer:
    """The edition has the check, and this connection lacks what it is about. Its status is `not_required`."""
    return Answer("not_required", reason, cite, applies=False)
