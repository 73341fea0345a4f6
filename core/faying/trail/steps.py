"""The steps of a check's working, and the sheet that collects them while the check runs."""

from collections.abc import Callable, Mapping, Sequence
from contextvars import ContextVar, Token
from functools import wraps
from math import isclose
from typing import Any, NamedTuple, TypeVar

from attrs import Attribute, define, field

from faying.trail.provisions import Provision
from faying.units import NUMBER, Dimension, Units

S = TypeVar("S")
T = TypeVar("T")


class Line(NamedTuple):
    """What a step has in common with every other step of the same formula or table cell."""

    symbol: str
    dimension: Dimension
    cite: Provision | None = None
    note: str | None = None
    expression: str | None = None
    names: tuple[str, ...] = ()
    dimensions: tuple[Dimension, ...] = ()


class Step(NamedTuple):
    """A line, with the `inputs` that its names stood for and the `value` that came out."""

    line: Line
    inputs: tuple[float, ...]
    value: float


@define(eq=False)
class Sheet:
    """One evaluation's state: the steps of the check in hand, and what has been assumed. `with` makes it current."""

    units: Units = "US"
    ruleset: Any = None
    year: int | None = field(default=None, kw_only=True)
    steps: list[Step] = field(factory=list)
    assumptions: dict[str, Provision | None] = field(factory=dict)
    fields_read: set[str] = field(factory=set)
    worked: dict[object, tuple[Any, list[Step]]] = field(factory=dict)
    notices: dict[str, None] = field(factory=dict, init=False)
    in_rule: bool = field(default=False, init=False)
    _token: "Token[Sheet]" = field(init=False)

    @property
    def changed_tables(self) -> Mapping[Any, Mapping[str, Step]]:
        return self.ruleset.changed_tables if self.ruleset else {}

    def __enter__(self) -> "Sheet":
        self._token = _SHEET.set(self)
        return self

    def __exit__(self, *_: object) -> None:
        _SHEET.reset(self._token)


_SHEET: ContextVar[Sheet] = ContextVar("sheet")


def current_sheet() -> Sheet:
    """Outside an evaluation it is a new one each time, so formulas and tables still work and nothing is kept."""
    return _SHEET.get(None) or Sheet()


def not_by_a_rule(instance: object, attribute: "Attribute[Any]", value: T) -> T:
    """An attrs `on_setattr` hook for what rules share. A kind may still set it as it builds the connection."""
    if current_sheet().in_rule:
        name = f"{type(instance).__name__}.{attribute.name}"
        raise AttributeError(f"a rule may not change {name}, which other rules see; attrs.evolve makes a changed copy")
    return value


def noted(symbol: str, value: float, unit: Dimension, note: str, cite: Provision | None = None) -> float:
    """Record a number that no expression gives: one measured from the geometry, or found by iteration."""
    name = symbol if symbol.isidentifier() else "value"
    current_sheet().steps.append(Step(Line(symbol, unit, cite, note, name, (name,), (unit,)), (value,), value))
    return value


def least(symbol: str, values: Sequence[float], unit: Dimension, note: str) -> float:
    """Record the least of several values that earlier steps gave."""
    if len(values) > 1:
        names = tuple(f"{symbol}{index + 1}" for index in range(len(values)))
        line = Line(symbol, unit, None, note, f"min({', '.join(names)})", names, (unit,) * len(values))
        current_sheet().steps.append(Step(line, tuple(values), min(values)))
    return min(values)


def total(symbol: str, counts: Sequence[int], values: Sequence[float], unit: Dimension, note: str) -> float:
    """Record n1 * r1 + n2 * r2 + ..., for sets of fasteners of equal strength."""
    pairs = list(zip(counts, values, strict=True))
    terms = [f"n{index} * r{index}" for index in range(1, len(pairs) + 1)]
    while len(terms) > 50:  # a flat sum of hundreds of terms is too deep for Python to evaluate
        terms = [f"({' + '.join(terms[start : start + 50])})" for start in range(0, len(terms), 50)]
    names = tuple(f"{letter}{index}" for index in range(1, len(pairs) + 1) for letter in "nr")
    line = Line(symbol, unit, None, note, " + ".join(terms), names, (NUMBER, unit) * len(pairs))
    value = sum((count * each for count, each in pairs), 0.0)
    current_sheet().steps.append(Step(line, tuple(number for pair in pairs for number in pair), value))
    return value


def relabel(**changes: Any) -> None:
    """Give the last step another symbol, note or provision, where one formula serves several."""
    if steps := current_sheet().steps:
        steps[-1] = steps[-1]._replace(line=steps[-1].line._replace(**changes))


def distinct(steps: Sequence[Step]) -> list[Step]:
    """Each step once. Those of like fasteners differ only by rounding, so nine figures tell them apart."""
    kept, alike = [], dict[tuple[Line, str], list[Step]]()
    for step in steps:
        earlier = alike.setdefault((step.line, f"{step.value:.9g}"), [])
        if not (earlier and any(all(map(isclose, step.inputs, each.inputs)) for each in earlier)):
            earlier.append(step)
            kept.append(step)
    return kept


def take_steps() -> list[Step]:
    """The steps recorded since the last call: how a kind hands a demand's working to a component."""
    sheet = current_sheet()
    steps, sheet.steps = sheet.steps, []
    return steps


def show_steps(steps: Sequence[Step]) -> None:
    """Put steps that were kept aside, such as `Share.working`, into the check in hand."""
    current_sheet().steps.extend(steps)


class ToSurvey(str):
    """An assumption about what was built, which a visit to the site would settle."""


def assume(statement: str, cite: Provision | None = None, *, to_survey: bool = False) -> None:
    """List a statement, once, among the result's assumptions. A doubtful `cite` joins its unconfirmed provisions.

    `to_survey` marks a fact about the structure that is not known, and that a visit to the site would settle.
    """
    current_sheet().assumptions[ToSurvey(statement) if to_survey else statement] = cite


def shown(value: float, unit: Dimension) -> str:
    """A value in the document's units, for a reason or an assumption."""
    return unit.show(value, current_sheet().units)


def worked_once(function: Callable[[S], T]) -> Callable[[S], T]:
    """Run a costly function of one component once. Each later check that calls it gets its value and its steps."""

    @wraps(function)
    def recall(subject: S) -> T:
        sheet = current_sheet()
        if known := sheet.worked.get((function, subject)):
            sheet.steps += known[1]
            return known[0]  # type: ignore[no-any-return]
        start = len(sheet.steps)
        value = function(subject)
        sheet.worked[function, subject] = value, sheet.steps[start:]
        return value

    return recall
