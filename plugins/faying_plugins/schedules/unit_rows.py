"""Rows that give the units of their columns. A unit is applied, or the rows that it would affect are errors."""

from collections.abc import Iterator, Mapping

from attrs import evolve

from faying.api import quoted
from faying_plugins.schedules.columns import DEFINES, DETAIL, Column, split_heading
from faying_plugins.schedules.own_cells import DITTO
from faying_plugins.schedules.stated_units import is_same_unit, is_unit
from faying_plugins.schedules.table import Table
from faying_plugins.spreadsheets.grid import Row, column_letters

_NO_UNIT = ("", "#", "no", "no.", "n/a", "na", "ea", "none")


def _words(row: Row) -> Iterator[tuple[int, str]]:
    """Each cell that may name a unit: `kip`, `(kip)` or `Shear (kip)`."""
    for index, cell in enumerate(row.cells):
        text = cell.as_words().text
        if (text := (split_heading(text)[1] or text).strip("()[]-–—_= ")).lower() not in _NO_UNIT:
            yield index, text


def _of_quantities(row: Row, table: Table) -> dict[int, str]:
    columns, fields = table.as_headed, table.headings.fields
    known = {index for index, column in columns.items() if (field := fields.get(column.pattern)) and field.units}
    return {index: text for index, text in _words(row) if index in known}


def _refused(column: Column, problem: str) -> Column:
    return evolve(column, pattern=(), problem=problem)


def is_units_row(row: Row, table: Table, is_first: bool) -> bool:
    """For a row that is no connection. Before the first connection, any words under a quantity are taken for units."""
    texts = _of_quantities(row, table).values()
    if table.is_partial:  # where a connection needs no kind, and may have words in place of its numbers
        names = [table.text(row, name) for name in ("id", DETAIL, DEFINES)]
        is_named = any(name.lower().strip("():") not in ("", "unit", "units") for name in names)
        if any(map(str.isdigit, "".join(names))) or (is_named and all(map(DITTO.fullmatch, texts))):
            return False
        is_first &= not is_named
    return any(map(is_unit, texts)) or (is_first and bool(texts) and not any(map(str.isdigit, "".join(texts))))


def with_units(row: Row, table: Table) -> Mapping[int, Column]:
    """The columns that a units row changes."""
    given, changed = _of_quantities(row, table), {}
    astray = [
        i for i, text in _words(row) if i not in given and i not in table.ignored and len(text) > 1 and is_unit(text)
    ]
    for index, unit in given.items():
        column, cell = table.as_headed[index], f"{column_letters(index)}{row.number}"
        if astray:
            cause = f"{column_letters(astray[0])}{row.number} gives a unit to a column that has none"
            changed[index] = _refused(column, f"the units in row {row.number} may have shifted: {cause}")
        elif not is_unit(unit):
            changed[index] = _refused(column, f"{quoted(unit)}, in {cell}, is not a unit that Faying knows")
        elif column.unit and not is_same_unit(column.unit, unit):
            source = "its heading or the column map" if column.is_mapped else "its heading"
            problem = f"has two units: {quoted(column.unit)} in {source}, and {quoted(unit)} below it"
            changed[index] = _refused(column, problem)
        else:
            changed[index] = evolve(column, unit=unit)
    return changed


def with_units_above(row: Row, table: Table) -> Iterator[tuple[int, Column]]:
    """A unit above the header may be meant for its own column or for several, so it is not guessed at."""
    for index, unit in _of_quantities(row, table).items():
        if is_unit(unit) and table.columns[index].unit is None:
            place = f"{column_letters(index)}{row.number}"
            problem = f"its unit, {quoted(unit)}, is above the header, in {place}; put it in the heading or under it"
            yield index, _refused(table.columns[index], problem)
