"""New values for a ruleset's tables. A change that no rule could read is refused."""

import math
from collections.abc import Collection, Mapping
from contextlib import suppress
from typing import get_args

from attrs import frozen

from faying.document.materials import INCH_SIZES, METRIC_SIZES, size_of
from faying.document.parts import Surface
from faying.errors import PluginError, either, is_one_slip_from, quoted, suggestion
from faying.rules.ruleset import Ruleset
from faying.trail.provisions import Provision
from faying.trail.steps import Step
from faying.trail.tables import Table, tables_of
from faying.units import LENGTH, Units, parse_quantity


@frozen
class Change:
    """New values for some keys of a table, or one for a constant. None takes a key out.

    A value is a number in `units`, or text with its unit. `faying rulesets ID` lists the tables.
    """

    table: str
    values: Mapping[str, float | str | None] | float | str
    cite: Provision
    units: Units = "US"


def _table_for(change: Change, base: Ruleset) -> Table:
    """A borrowed table also answers to its bare name, unless that could be a slip for one of the ruleset's own."""
    name = change.table
    in_books = [tables_of(book)[name] for book in base.books if name in tables_of(book)]
    if len(in_books) == 1 and change.cite.book.authority != "firm":
        return in_books[0]  # to follow the rules of every edition would slow each start
    tables = base.tables()
    own = {each: table for each, table in tables.items() if table.cite.book in base.books}
    usable = [each for each, table in own.items() if table.factored in (None, base.factored)]
    if name in tables:
        return tables[name]
    borrowed = next((each for each, table in tables.items() if table.name == name), None)
    rivals = [each for each in usable if len(each) != len(name) and is_one_slip_from(name, each)]
    if borrowed and not rivals:
        return tables[borrowed]
    if borrowed:
        other = f"The table {borrowed!r} is read only by checks that are borrowed from another book"
        raise PluginError(f"{base.id} has no table {name!r} of its own; did you mean {rivals[0]!r}? {other}")
    longer = [each for each in usable if name and each.startswith(name.rpartition(".")[2])]
    hint = _did_you_mean(longer) or _hint(name, usable, own)
    raise PluginError(f"no rule of {base.id} reads a table {quoted(name)}; {hint}")


def _refuse_unread(change: Change, table: Table, ruleset: Ruleset) -> None:
    tables = ruleset.tables()
    if table not in tables.values():
        raise PluginError(f"the table {change.table!r} is read only by rules that this ruleset replaces")
    keys = change.values if isinstance(change.values, Mapping) else [""]
    if table.factored not in (None, ruleset.factored) and not set(keys) <= set(table.on_either_basis):
        like = [name for name, each in tables.items() if each.factored == ruleset.factored]
        basis = "factored" if ruleset.factored else "service"
        raise PluginError(f"no rule reads {change.table!r} under {basis} loads{'; ' * bool(like)}{_did_you_mean(like)}")


def _did_you_mean(names: list[str]) -> str:
    return f"did you mean {either([repr(each) for each in names])}?" if names else ""


def _hint(name: str, usable: list[str], own: Mapping[str, Table]) -> str:
    if holders := [each for each in usable if name in own[each].cells]:
        return f"did you mean the key {name!r} of the table {either([repr(each) for each in holders])}?"
    return suggestion(name, usable)


def _key(spelling: str, known: Collection[str], grades: Collection[str], change: Change) -> str:
    """A key that a check could really look up. Any other would be a change that silently never applies."""
    if found := {key.casefold(): key for key in known}.get(spelling.casefold(), spelling in known and spelling):
        return found
    words = {word for key in known for word in key.split()}
    sizes = {size.name for size in INCH_SIZES + METRIC_SIZES}
    if words <= sizes:
        with suppress(ValueError):
            spelling = size_of(parse_quantity(spelling, LENGTH, change.units)).name
    for sort in (sizes, set(grades), set(get_args(Surface))):
        words |= sort if words & sort else set()
    words |= set(grades) if "Group" in words else set()
    fits = any(
        len(key.split()) - ("Group" in key and "Group" not in spelling) == len(spelling.split()) for key in known
    )
    if not fits or not set(spelling.split()) <= words:
        raise PluginError(f"the table {change.table!r} has no key {quoted(spelling)}; {suggestion(spelling, known)}")
    return spelling


def new_value(name: str, given: object, units: Units, table: Table, was: Step | None, may_be_zero: bool) -> float:
    try:
        value = parse_quantity(str(given), table.dimension, units)
    except ValueError as error:
        raise PluginError(f"{name}: {error}") from None
    if not 0 <= value < math.inf:
        raise PluginError(f"{name}: must not be negative")
    if was and was.value and (value or not may_be_zero) and not was.value / 6 < value < was.value * 6:
        sizes = f"{table.dimension.show(value, 'US')} in place of {table.dimension.show(was.value, 'US')}"
        raise PluginError(f"{name}: {sizes} looks like a slip of units")
    return value


def apply_change(change: Change, base: Ruleset, ruleset: Ruleset, grades: Collection[str]) -> None:
    """`ruleset` is derived from `base`."""
    table = _table_for(change, base)
    if change.cite.book.authority == "firm":  # an edition gives its values for both bases of load at once
        _refuse_unread(change, table, ruleset)
    cells = ruleset.changed_tables.setdefault(table, dict(table.cells))
    values = change.values if isinstance(change.values, Mapping) else {"": change.values}
    if ("" in values) != ("" in table.cells):
        shape = "has one value" if "" in table.cells else f"has values by key, such as {next(iter(table.cells))!r}"
        raise PluginError(f"the table {change.table!r} {shape}")
    for spelling, given in values.items():
        key = _key(spelling, cells, grades, change)
        if given is None:
            cells.pop(key, None)
            continue
        was = cells.get(key)
        may_be_zero = change.cite.book.authority != "firm"
        value = new_value(f"{change.table} {key}".strip(), given, change.units, table, was, may_be_zero)
        remark = f", in place of {table.dimension.show(was.value, change.units)}" if was else ""
        cells[key] = table.cell(key, value, change.cite, remark)
