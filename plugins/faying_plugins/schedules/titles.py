"""What a title or a sheet's name says of the loads under it. A map may be used again on a sheet that has changed."""

import re
from collections.abc import Iterator, Mapping, Sequence

from attrs import evolve

from faying.api import quoted
from faying_plugins.schedules.columns import Column
from faying_plugins.schedules.stated_units import field_dimension, is_same_unit, load_units_in, stated_unit
from faying_plugins.schedules.table import Table, is_load
from faying_plugins.spreadsheets.grid import Row, column_letters

_OF_ALL_LOADS = re.compile(r"\b(?:all|units?|loads|reactions|forces|moments)\b", re.IGNORECASE)
_BASES = {
    "service": re.compile(
        r"\b(?:un-?factored|ASD|SLS)\b|\b(?:service|working)(?:[- ]level)?(?: end)?(?: (?:load|reaction|force)|\)|$)",
        re.IGNORECASE,
    ),
    "factored": re.compile(r"\b(?<!un-)(?<!not )(?:factored|LRFD|ULS|ultimate)\b", re.IGNORECASE),
}


def contradicted(table: Table, rows_above: Sequence[Row]) -> Iterator[tuple[int, Column]]:
    """The mapped loads whose unit or type the sheet contradicts. The nearest text that speaks of either settles it."""
    for index in table.mapped:
        column = table.columns[index]
        field = table.headings.fields.get(column.pattern)
        if not field or not is_load(column, field):
            continue
        titles = dict(pair for row in reversed(rows_above) for pair in _texts_over(index, row))
        titles["the sheet's name"] = table.header.sheet or ""
        problem = _other_basis(column, {"its heading": column.heading} | titles)
        if column.unit and not stated_unit(column.heading.split(" / "), field):
            stated = ((place, load_units_in(text, field_dimension(field))) for place, text in titles.items())
            place, units = next((each for each in stated if each[1]), ("", []))
            if units and not any(is_same_unit(unit, column.unit) for unit in units):
                problem = f"has two units: {quoted(column.unit)} in the column map, and {quoted(units[0])} in {place}"
        if problem:
            yield index, evolve(column, pattern=(), problem=problem)


def _texts_over(index: int, row: Row) -> Iterator[tuple[str, str]]:
    """The text that spans this column, and then any in the row that is about loads in general."""
    texts = {at: text[:300] for at, cell in enumerate(row.cells) if (text := cell.as_words().text)}
    spanning = [at for at in texts if at <= index][-1:]
    for at in spanning + [at for at, text in texts.items() if _OF_ALL_LOADS.search(text)]:
        is_label = texts[at].endswith(":")
        yield f"{column_letters(at)}{row.number}", f"{texts[at]} {texts.get(at + 1, '')}" if is_label else texts[at]


def _other_basis(column: Column, texts: Mapping[str, str]) -> str | None:
    for place, text in texts.items() if column.path[1] in _BASES else ():
        said = {basis: found[0] for basis, words in _BASES.items() if (found := words.search(text))}
        if column.path[1] in said:
            return None
        for words in said.values():
            return f"is a {column.path[1]} load in the column map, but {place} says {quoted(words.strip(')'))}"
    return None
