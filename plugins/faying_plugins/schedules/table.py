"""The rows under one header, as documents."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from faying.api import FORCE, MOMENT, Item, Problem, quoted
from faying_plugins.schedules.columns import DEFINES, DETAIL, IGNORE, JSON, Column, Headings, has_unit
from faying_plugins.schedules.fields import ITEM, Field, Path
from faying_plugins.schedules.stated_units import field_dimension
from faying_plugins.schedules.values import value_of
from faying_plugins.spreadsheets.grid import EMPTY, Cell, Row, column_letters

UNREADABLE = "unreadable"
"""Stands in a document for a bad cell. Leaving the cell out would let `faying extract` lose a load."""

DASH = re.compile("[-–—−]+")

Keys = tuple[str | int, ...]

_NUMBER = re.compile(r"""[-+−]?[\d.,/ -]*[\d¼-¾⅐-⅞] ?[a-z"'”″øφ-]{0,6}""", re.IGNORECASE)
_SHAPE = re.compile(r"(?:W|S|M|HP|C|MC|WT|2?L|HSS) ?\d+ ?[x×] ?[\d./ x×-]+|\d+ ?(?:WF|I|B|CB) ?[\d.]+", re.IGNORECASE)
_TWO_NUMBERS = re.compile(r"[-+−]?\d+ ?/ ?\d+")
_TWO_LOADS = (
    ". If they are for a beam's two ends, list them under [ends] in the column map. If they add, map one to "
    '"loads.1.{}", with loads.1.type under [shared]'
)
_NO_UNIT = 'has no unit, and a load\'s is never assumed; give it in the column map, as in "{} ({})"'


def is_number(cell: Cell) -> bool:
    """With or without a short unit."""
    return len(cell.text) < 40 and bool(_NUMBER.fullmatch(cell.text))


def is_shape(cell: Cell) -> bool:
    return len(cell.text) < 40 and bool(_SHAPE.fullmatch(cell.text))


def is_load(column: Column, field: Field) -> bool:
    return "loads" in column.pattern and field_dimension(field) in (FORCE, MOMENT)


def is_comment(cell: Cell) -> bool:
    return cell.text.startswith("#") and not cell.as_words().problem


class Table:
    """`columns` change with each row of units, and `as_headed` do not.

    The rows of a table that `is_partial` are completed by a detail or a column map. Their lists stay keyed by number
    or load type, as `Details` takes them.
    """

    def __init__(
        self, header: Row, headings: Headings, columns: Mapping[int, Column] | None = None, has_map: bool = False
    ) -> None:
        self.header, self.headings = header, headings
        if columns is None:
            columns = {
                index: Column(cell.text, (IGNORE,)) if is_comment(cell) else headings.column(cell.as_words().text)
                for index, cell in enumerate(header.cells)
                if cell.text
            }
        self.ignored = {index: column.heading for index, column in columns.items() if column.path == (IGNORE,)}
        self.as_headed = {index: column for index, column in columns.items() if index not in self.ignored}
        self.columns = dict(self.as_headed)
        self.quantities = [i for i, c in self.columns.items() if c.pattern and headings.fields[c.pattern].units]
        self.mapped = [index for index, column in self.columns.items() if column.is_mapped]
        self._first: dict[Path, int] = {}
        self._named: dict[Path, list[int]] = {}
        for index, column in self.columns.items():
            self._named.setdefault(column.path, []).append(index)
            for length in range(1, len(column.path) + 1):
                self._first.setdefault(column.path[:length], index)
        self.is_partial = has_map or self.has(DETAIL) or self.has(DEFINES)
        # Rows that fill the same columns share the work, and one map of places.
        self._plan = lru_cache(256)(self._make_plan)
        self._places = {".".join(column.path): self._place(i) for i, column in self.columns.items() if column.path}

    def has(self, name: str) -> bool:
        return (name,) in self._first and (name not in (DETAIL, DEFINES) or (name,) in self.headings.of_details)

    def text(self, row: Row, name: str) -> str:
        """From the first column of this name that has any, since each end of a beam may have its own."""
        for index in self._named.get((name,), ()):
            if index < len(row.cells) and (text := row.cells[index].as_words().text):
                return text
        return ""

    def is_entry(self, row: Row) -> bool:
        """Whether the row is surely a connection or a detail, and no header or row of units."""
        if self.headings.kind(self.text(row, "kind")):
            return True
        if not self.is_partial or self.text(row, "id").startswith("# "):
            return False
        return any(is_number(row.cells[index]) for index in self.quantities if index < len(row.cells))

    def defines(self, row: Row) -> bool:
        """A row without a name is a connection only in a table that can hold connections."""
        is_named = bool(DASH.sub("", self.text(row, DEFINES)))
        return self.has(DEFINES) and (is_named or not (self.has("id") or self.has(DETAIL)))

    def _place(self, index: int) -> str:
        column = self.columns[index]
        name = quoted(column.heading) if column.is_mapped else ".".join(column.path) * (ITEM in column.pattern)
        return f"column {column_letters(index)}" + f" ({name})" * bool(name)

    def _make_plan(self, filled: tuple[int, ...]) -> tuple[dict[int, Keys], Mapping[str, str]]:
        """Where each column goes in the document, and the column of each path. Lists close up over empty items."""
        if self.is_partial:
            paths: dict[int, Keys] = {index: self.columns[index].path for index in filled}
            return paths, self._places | {_dotted(path): self._place(index) for index, path in paths.items()}
        lists: dict[Path, set[str]] = {}
        for column in (self.columns[index] for index in filled):
            for depth in (depth for depth, key in enumerate(column.pattern) if key == ITEM):
                lists.setdefault(column.path[:depth], set()).add(column.path[depth])
        numbers: dict[Path, int] = {}
        for parent, names in lists.items():
            ranks = {n: (0, int(n)) if n.isdecimal() else (1, self._first[(*parent, n)]) for n in names}
            numbers |= {(*parent, name): n for n, name in enumerate(sorted(names, key=ranks.__getitem__), 1)}
        keys: dict[int, Keys] = {}
        places: dict[str, str] = {}
        for index in (*filled, *self.columns):
            path, pattern = self.columns[index].path, self.columns[index].pattern
            if not path or any(key == ITEM and path[: n + 1] not in numbers for n, key in enumerate(pattern)):
                continue
            keys[index] = tuple(numbers.get(path[: depth + 1], key) for depth, key in enumerate(path))
            dotted, place = _dotted(keys[index]), f"column {column_letters(index)}"
            places.setdefault(dotted, place if dotted == ".".join(path) else f"{place} ({'.'.join(path)})")
            if pattern[:2] == ("loads", ITEM):
                places.setdefault(_dotted(keys[index][:2]), places[dotted])
        return keys, places

    def item(self, row: Row, usual_kind: object = None) -> Item:
        """`usual_kind` is that of the row's detail or of the column map."""
        kind, system = self.headings.kind(self.text(row, "kind") or usual_kind), self.text(row, "units").upper()
        fields = self.headings.kinds[kind] if kind else self.headings.fields
        filled, strays = [], {}
        if row.broken:
            strays[len(row.cells) - 1] = ("row", row.cells[-1].problem or "")
        for index, cell in enumerate(row.cells[: len(row.cells) - row.broken]):
            if cell is EMPTY or index in self.ignored:
                continue
            column = self.columns.get(index)
            if column and column.pattern in fields:
                filled.append(index)
            elif cell.text or cell.as_words().problem:
                strays[index] = self._stray(index, cell, column, kind)
        keys, places = self._plan(tuple(filled))
        values: dict[Keys, Any] = {}
        faults: dict[Keys, str] = {}
        for index in filled:
            column, at = self.columns[index], keys[index]
            try:
                value = value_of(row.cells[index], fields[column.pattern], column.unit, system)
                if value == "" and column.unit != JSON:
                    continue
                if is_load(column, fields[column.pattern]) and column.unit != JSON:
                    _check_load(row.cells[index], column, fields[column.pattern])
                if at in values and at != ("note",):
                    first = next(each for each in filled if keys[each] == at)
                    both = " and ".join(f"column {column_letters(each)}" for each in (first, index))
                    ways = _TWO_LOADS.format(at[-1]) * (column.is_mapped and at[0] == "loads")
                    raise ValueError(f"is given twice, in {both}{ways}")
                values[at] = f"{values[at]}; {value}" if at in values else value
            except ValueError as error:
                values[at] = UNREADABLE
                faults.setdefault(at, str(error))
            if column.path[0] == "loads" and len(at) > 2 and not column.path[1].isdecimal():
                values[(*at[:2], "type")] = column.path[1]
        document = _nested(values, faults)
        problems = [Problem(_dotted(at), message) for at, message in faults.items()]
        if row.sheet is None and len(row.cells) > len(self.header.cells) and not strays:
            strays[len(row.cells) - 1] = ("row", _TOO_LONG)
        for index, (name, message) in strays.items():
            if self.is_partial and index in self.columns and name != "row":  # a heading may be a field's name too
                name, message = f"column {column_letters(index)}", f"{quoted(name)}: {message}"
            document[name] = UNREADABLE
            problems.append(Problem(path := ascii(name[:80])[1:-1], message))
            place = f"column {column_letters(index)}"
            places = {**places, path: "" if self.is_partial and place == path else place}
        return Item(document, problems, row.where, places)

    def _stray(self, index: int, cell: Cell, column: Column | None, kind: str | None) -> tuple[str, str]:
        """A name and a message for a cell that belongs to no field."""
        if column:
            return column.heading, column.problem or f"is not a field of the kind {kind}; leave it empty in this row"
        cause = cell.as_words().problem or f"{quoted(cell.as_words().text)} is in a column that has no heading"
        too_long = self.header.sheet is None and index >= len(self.header.cells)
        return f"column {column_letters(index)}", f"{cause}: the row {_TOO_LONG}" if too_long else cause


_TOO_LONG = "has more cells than the header, so its values may have shifted; put quotes round a cell with a comma in it"


def _check_load(cell: Cell, column: Column, field: Field) -> None:
    # In a schedule of beams, 8/12 is a dead and a live load, or the reactions at two ends.
    pair = _TWO_NUMBERS.match(cell.text)
    if pair and (column.is_mapped or pair[0].lstrip("-+") not in ("1/2", "1/4", "3/4")):
        raise ValueError(f"{quoted(cell.text)} may be two loads or a fraction; give each a column, or write a decimal")
    if column.is_mapped and not column.unit and not all(map(has_unit, re.split(r";|,\s", cell.text))):
        raise ValueError(_NO_UNIT.format(".".join(column.path), (field.units or {})["US"]))


def _dotted(keys: Keys) -> str:
    return ".".join(map(str, keys))


def _nested(values: dict[Keys, Any], faults: dict[Keys, str]) -> dict[str, Any]:
    document: dict[Any, Any] = {}
    has_lists = set()
    for keys, value in values.items():
        holder = document
        for depth, key in enumerate(keys):
            if type(key) is int:
                has_lists.add(keys[:depth])
            if depth + 1 == len(keys):
                holder.setdefault(key, value)
            elif keys[: depth + 1] in values:
                faults[keys[: depth + 1]] = f"cannot be given together with {_dotted(keys)}"
                holder[key] = UNREADABLE
                break
            else:
                holder = holder.setdefault(key, {})
    for keys in sorted(has_lists, key=len, reverse=True):
        holder = document
        for key in keys[:-1]:
            holder = holder[key]
        holder[keys[-1]] = [item for _, item in sorted(holder[keys[-1]].items())]
    return document
