"""What a row under an engineer's own headings may have meant otherwise. Each doubt reaches the result or a notice."""

import re
from collections.abc import Iterator
from typing import Any

from attrs import evolve

from faying.api import Item, Problem, Source, quoted
from faying_plugins.schedules.columns import DEFINES, DETAIL, IN_ALL, PER_LINE, ROWS, Column, Headings
from faying_plugins.schedules.table import Table
from faying_plugins.spreadsheets.grid import EMPTY, Row
from faying_plugins.spreadsheets.notices import some

_COUNT = re.compile(r"(?!.*(?:row|line|per|each)).*(?:bolt|rivet|fastener|qty|quantity|count|total)", re.IGNORECASE)
_REMARKS = ("id", "note", "refs", "assumptions", "not_checked", DEFINES)
_MAX_MARKS = 100_000


def _with(item: Item, field: str, texts: list[str]) -> Item:
    given = item.document.get(field, [])
    return evolve(item, document=item.document | {field: given + texts}) if texts and isinstance(given, list) else item


def _loads(item: Item) -> list[dict[str, Any]]:
    loads = item.document.get("loads")
    return [load for load in loads if isinstance(load, dict)] if isinstance(loads, list) else []


class Doubts:
    def __init__(self, source: Source, headings: Headings) -> None:
        self.source, self.headings = source, headings
        self._filled: set[str] = set()
        self._first_blanks: dict[str, str] = {}
        self._loads_of_tables: dict[frozenset[str], str | None] = {}
        self._first_upward: str | None = None
        self._mark: Any = None
        self._types_by_mark: dict[str, tuple[set[str], str | None]] = {}
        self._counts_of_details: dict[str, Column] = {}

    def see_detail(self, name: str, table: Table, row: Row, blanks: list[int], kind: object) -> None:
        self._see_blanks(table, row, blanks, kind)
        if column := _column_of_rows(table, row):
            self._counts_of_details[" ".join(name.split())] = column

    def _see_blanks(self, table: Table, row: Row, blanks: list[int], kind: object) -> None:
        """Many schedules leave a cell blank to repeat the one above it."""
        fields = self.headings.kinds.get(self.headings.kind(kind) or "", self.headings.fields)
        for index in table.mapped if not row.broken else ():
            column = table.columns[index]
            if row.cells[index] != EMPTY and column.pattern in fields and column.path[0] not in (*_REMARKS, "loads"):
                self._filled.add(column.heading)
            elif index in blanks and column.heading in self._filled and column.pattern in fields:
                self._first_blanks.setdefault(column.heading, row.where)

    def raised(self, item: Item, table: Table, row: Row, blanks: list[int]) -> Item:
        """The connection, with each doubt that is its own."""
        self._see_blanks(table, row, blanks, item.document.get("kind"))
        loads = {index: table.columns[index] for index in table.mapped if table.columns[index].path[0] == "loads"}
        if loads:
            self._loads_of_tables.setdefault(frozenset(".".join(c.path) for c in loads.values()), table.header.where)
        if any(load.get("type") == "dead" and str(load.get("shear")).startswith(("-", "−")) for load in _loads(item)):
            self._first_upward = self._first_upward or item.where
        detail = refs.get(DETAIL) if isinstance(refs := item.document.get("refs"), dict) else None
        column = _column_of_rows(table, row) or self._counts_of_details.get(str(detail))
        if column and column.is_mapped:
            item = _counted(item, column)
        item = self._with_blank_loads(item, [loads[index] for index in blanks if index in loads])
        return _with(item, "not_checked", list(self._split_loads(item, table)))

    def finish(self) -> None:
        notify = self.source.notify
        if self._first_blanks:
            places = some([f"{quoted(heading)}, first in {where}" for heading, where in self._first_blanks.items()])
            notify(
                f"a blank cell was read as giving nothing, and not as repeating the cell above it: {places}. Under "
                '[values."HEADING"] in the column map, write "" = "-" if that is right, or "" = "ditto"'
            )
        everywhere = frozenset[str]().union(*self._loads_of_tables)
        for loads, where in self._loads_of_tables.items():
            if lacking := sorted(everywhere - loads):
                notify(f"{where}: this table has no column for {', '.join(lacking)}, as another has")
        if self._first_upward:
            notify(f"a negative dead shear was read as acting upward, first in {self._first_upward}")

    def _with_blank_loads(self, item: Item, blanks: list[Column]) -> Item:
        """A blank may be a load that nobody has taken off yet, unless the kind cannot have it."""
        kind = self.source.checker.kinds.get(self.headings.kind(item.document.get("kind")))
        given = {(str(load.get("type")).lower(), name) for load in _loads(item) for name in load}
        if not kind or (not given and self.source.options.get("forces")):  # then an analysis gives the loads
            return item
        for column in (each for each in blanks if len(each.path) == 3 and each.path[2] in kind.carries):
            blank = f"The load under {quoted(column.heading)} is blank"
            if column.path[1:] in given:
                item = _with(item, "assumptions", [f"{blank}, so the detail's or the shared one is used."])
            else:
                item = _with(item, "not_checked", [f"{blank}. If there is none, write 0 or a dash."])
        return item

    def _split_loads(self, item: Item, table: Table) -> Iterator[str]:
        """A row for each type of load would check each alone."""
        self._mark = item.document.get("id") or (self._mark if table.has("id") else None)
        types = {str(load.get("type")).lower() for load in _loads(item)}
        if not isinstance(self._mark, str) or not types or types & {"service", "factored"}:
            return
        others, where = self._types_by_mark.get(self._mark, (types, None))
        if others.isdisjoint(types):
            yield f"The loads of this mark in {where} are not combined with these. Give them all in one row."
        elif len(self._types_by_mark) < _MAX_MARKS:
            self._types_by_mark[self._mark] = (types, item.where)


def _column_of_rows(table: Table, row: Row) -> Column | None:
    filled = (table.columns[index] for index, cell in enumerate(row.cells) if cell.text and index in table.columns)
    return next((column for column in filled if column.path == ROWS), None)


def _counted(item: Item, column: Column) -> Item:
    """In a pattern of several lines, a number of bolts may be of one line or of all."""
    pattern = item.document.get("pattern")
    if not isinstance(pattern, dict) or (lines := pattern.get("lines", 1)) == 1 or column.counts == PER_LINE:
        return item
    if column.counts == IN_ALL:
        count = pattern.get("rows")
        if type(count) is int and type(lines) is int and lines > 0 and not count % lines:
            return evolve(item, document=item.document | {"pattern": pattern | {"rows": count // lines}})
        cause = f"{quoted(count)} fasteners in all do not make {quoted(lines)} equal lines"
        return evolve(item, problems=[*item.problems, Problem("pattern.rows", cause)])
    doubt = (
        f"{quoted(column.heading)} was read as the number in each line, but may be the number in all. "
        f'Map it to "pattern.rows ({PER_LINE})" or "pattern.rows ({IN_ALL})".'
    )
    return _with(item, "not_checked", [doubt] if _COUNT.match(column.heading) else [])
