"""A schedule's connections. Each row is a title, a header, a comment or a connection; none is dropped unseen."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from attrs import evolve

from faying.api import AREA, FORCE, LENGTH, MODULUS, MOMENT, STRESS, Item, Problem, Source, parse_quantity, quoted
from faying_plugins.schedules.cells import read_rows
from faying_plugins.schedules.columns import Headings
from faying_plugins.schedules.grid import EMPTY, Row, column_letters, refusal
from faying_plugins.schedules.table import Table, is_comment

_RULE = re.compile(r"[-–—_=]+")
_NO_HEADER = "a row of headings such as id, kind, units and pattern.rows"


def read_schedule(source: Source) -> Iterator[Item]:
    headings, found = Headings(source.checker.schema()), False
    encoding, decimal = source.options.get("encoding"), source.options.get("decimal")
    rows = read_rows(source.stream, source.name, encoding, source.notify, source.progress, decimal)
    for _, sheet in groupby(rows, key=lambda row: row.sheet):
        reader = _Sheet(headings, source.notify)
        yield from reader.items(sheet)
        found = found or reader.table is not None
    if not found:
        raise refusal(f"the file has no header: {_NO_HEADER}. `faying example old-building` writes a schedule")


def _fault(where: str, message: str) -> Item:
    return Item(None, (Problem("", message),), where)


class _Sheet:
    def __init__(self, headings: Headings, notify: Callable[[str], None]) -> None:
        self.headings, self.notify = headings, notify
        self.table: Table | None = None

    def items(self, rows: Iterable[Row]) -> Iterator[Item]:
        first, above, hidden, under_header = None, None, 0, False
        for row in rows:
            first, table = first or row, self.table
            is_connection = table is not None and self.headings.kind(table.text(row, "kind"))
            if not is_connection and self._is_header(row):
                if above and table is None:
                    yield _fault(
                        above.where, f"looks like a connection, but no row above the header (row {row.number}) is read"
                    )
                yield from self._start_table(row)
                under_header = True
                continue
            if table is None:
                above = above or (row if self._may_be_connection(row) else None)
            elif is_connection or not ((under_header and self._take_units(row, table)) or self._is_remark(row, table)):
                hidden += row.hidden
                if table.has("kind"):
                    yield self._item(row, table)
            under_header = False
        if first is None or first.sheet is None:
            return
        if hidden:
            self.notify(f"sheet {first.sheet!r}: {hidden} hidden row{'s were' if hidden > 1 else ' was'} read too")
        if self.table is None and above:
            yield _fault(above.where, f"looks like a connection, but the sheet was not read: it lacks {_NO_HEADER}")
        elif self.table is None and not first.filled()[0].text.startswith("# "):
            self.notify(f"sheet {first.sheet!r} was not read, as it has no header")

    def _is_header(self, row: Row) -> bool:
        columns = filter(None, (self.headings.find(cell.text) for cell in row.filled()))
        paths = {column.path for column in columns if self.headings.fields[column.pattern].sort != "part"}
        return len(paths) > 1 and (("kind",) in paths or any(len(path) > 1 for path in paths))

    def _may_be_connection(self, row: Row) -> bool:
        cells = row.filled()
        numbers = sum(cell.text.replace(".", "").isdigit() for cell in cells)
        if len(cells) >= 4 and numbers and any(self.headings.kind(cell.text) for cell in cells):
            return True
        return numbers >= 3 and any(cell.text.upper() in ("US", "SI") for cell in cells)

    def _start_table(self, header: Row) -> Iterator[Item]:
        self.table = table = Table(header, self.headings)
        if not table.has("kind"):
            nearest = [c.heading for c in table.columns.values() if c.problem and "'kind'" in c.problem]
            hint = f" (is it {quoted(nearest[0])}?)" if nearest else ""
            yield _fault(header.where, f"the header has no column `kind`{hint}, so no row under it was checked")
            return
        if table.ignored:
            letters = ", ".join(map(column_letters, sorted(table.ignored)))
            self.notify(f"{header.where}: a heading that begins with # is not read: column {letters}")
        for index, column in table.columns.items():
            # A row with a value there is an error. This is for the column that is still empty.
            if column.problem:
                self.notify(f"{header.where}, column {column_letters(index)}: {quoted(column.heading)} is no field")

    def _take_units(self, row: Row, table: Table) -> bool:
        """Whether the row gives only units. They then belong to the headings above them."""
        units = {i: cell.text.strip("()[] ") for i, cell in enumerate(row.cells) if cell.text.strip("()[]-– ")}
        if not units or not all(i in table.columns and _is_unit(unit) for i, unit in units.items()):
            return False
        for index, unit in units.items():
            column = table.columns[index]
            if column.unit in (None, unit):
                table.columns[index] = evolve(column, unit=unit)
            else:
                problem = f"has two units: {quoted(column.unit)} in its heading, and {quoted(unit)} below it"
                table.columns[index] = evolve(column, pattern=(), problem=problem)
        return True

    def _is_remark(self, row: Row, table: Table) -> bool:
        if row.broken:
            return False
        filled = [i for i, cell in enumerate(row.cells) if cell.as_words() != EMPTY]
        if len(filled) == 1 and is_comment(row.cells[filled[0]]):
            return True
        filled = [i for i in filled if i not in table.ignored and not _RULE.fullmatch(row.cells[i].text)]
        if filled and all(index in table.columns and table.columns[index].path == ("note",) for index in filled):
            self.notify(f"{row.where} has only a note, and was not read")
            return True
        return not filled

    def _item(self, row: Row, table: Table) -> Item:
        item = table.item(row)
        words = [] if table.text(row, "kind") else [c for cell in row.cells if (c := cell.as_words()) != EMPTY]
        if len(words) == 1 and not words[0].problem:
            message = f"has only {quoted(words[0].text)}; if this row is not a connection, begin it with #"
            return evolve(item, problems=(Problem("", message),))
        return item


def _is_unit(text: str) -> bool:
    for dimension in (LENGTH, FORCE, MOMENT, STRESS, AREA, MODULUS):
        try:
            parse_quantity(f"1 {text}", dimension, "US")
        except ValueError:
            continue
        return not any(map(str.isnumeric, text[:1]))
    return False
