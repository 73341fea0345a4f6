"""The rows of one sheet. Each is a title, a header, a comment or an entry of a table; none is dropped unseen."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, pairwise
from typing import NamedTuple

from faying.api import Item, Problem, quoted
from faying_plugins.schedules.column_map import ColumnMap, key_of, label_of
from faying_plugins.schedules.columns import DEFINES, DETAIL, Column
from faying_plugins.schedules.header import HeaderFinder, one_level
from faying_plugins.schedules.own_cells import DITTO, as_meant
from faying_plugins.schedules.stated_units import is_unit
from faying_plugins.schedules.table import Table, is_comment, is_number, is_shape
from faying_plugins.schedules.titles import contradicted
from faying_plugins.schedules.unit_rows import is_units_row, with_units, with_units_above
from faying_plugins.spreadsheets.grid import EMPTY, Row, column_letters

RULE = re.compile(r"[-–—_=]+|`{3}")
TOTAL = re.compile(r"(?:sub-?|grand )?totals?:?|sum:?", re.IGNORECASE)

_MARK = re.compile(r"(?=.*\d)(?=.*[^\W\d])\S{2,12}")
_TITLE_ROWS = 30


class Entry(NamedTuple):
    """A connection or a detail. Read it before taking the next, since a later row of units changes the table."""

    table: Table
    row: Row


def no_header(column_map: ColumnMap | None) -> str:
    if column_map:
        return "a row in which at least half of the headings are in the column map"
    return (
        "a row of headings such as id, kind, units and pattern.rows. For headings of your own, "
        "`faying column-map FILE -o map.toml` drafts a map to give as --column-map"
    )


def _fault(where: str, message: str) -> Item:
    return Item(None, (Problem("", message),), where)


def _is_repeat(table: Table, earlier: Table) -> bool:
    ours, theirs = ({key_of(column.heading) for column in each.columns.values()} for each in (table, earlier))
    return len(ours & theirs) >= 0.8 * len(ours | theirs) and table.has(DEFINES) == earlier.has(DEFINES)


def _is_comment(row: Row) -> bool:
    return len(cells := row.filled()) == 1 and is_comment(cells[0])


def lone_text(row: Row) -> str:
    """The text of a row that has only one cell."""
    cells = [words for cell in row.cells if (words := cell.as_words()) != EMPTY]
    return cells[0].text if len(cells) == 1 and not cells[0].problem else ""


def _may_be_title(row: Row) -> bool:
    return bool(re.search(r"[^\W\d]{4}", lone_text(row)))


class Sheet:
    def __init__(self, finder: HeaderFinder, notify: Callable[[str], None]) -> None:
        self.finder, self.headings, self.map, self.notify = finder, finder.headings, finder.map, notify
        self.table: Table | None = None
        self._is_table_new = False
        self._inherited: dict[int, Column] = {}
        self._rows_above: list[Row] = []
        self._connection_above: Row | None = None
        self._own_table: Row | None = None
        self._any_table: Row | None = None

    def entries(self, rows: Iterable[Row]) -> Iterator[Entry | Item]:
        first, hidden, titles = None, 0, list[Entry]()
        previous: Row | None = None
        for row, below in pairwise(chain(rows, [None])):
            assert row is not None
            first, table, above, previous = first or row, self.table, previous, None
            if (table and row.number <= table.header.number) or self._is_ignored(row):
                continue
            is_entry = table is not None and table.is_entry(row)
            if not is_entry and (started := self.finder.table_at(row, below) or self._unknown_table(row)):
                for title in titles:
                    self.notify(f"{title.row.where} was taken for a title: {quoted(title.row.filled()[0].text)}")
                titles = []
                yield from self._start_table(started)
                continue
            if titles and not _may_be_title(row):
                yield from titles
                titles = []
            self._rows_above = [] if is_entry else [*self._rows_above[1 - _TITLE_ROWS :], row]
            if table is None:
                self._connection_above = self._connection_above or (row if self._may_be_connection(row) else None)
                self._own_table = self._own_table or (row if self._is_in_own_table(row) else None)
                self._any_table = self._any_table or (row if self.map and self._is_under_headings(row) else None)
            elif not is_entry and not _is_comment(row) and is_units_row(row, table, self._is_table_new):
                self._take_units(row, table)
            elif is_entry or not self._is_remark(row, table):
                hidden += row.hidden
                self._is_table_new &= not is_entry
                if self._has_kinds(table) and table.is_partial and _may_be_title(row) and len(titles) < 5:
                    titles.append(Entry(table, row))  # until it is known whether a header follows
                elif self._has_kinds(table):
                    previous = None if row.broken or lone_text(row) else as_meant(table, row, above)
                    yield Entry(table, previous or row)
        yield from titles
        if first and first.sheet is not None:
            yield from self._finish(first, hidden)

    def _unknown_table(self, row: Row) -> Table | None:
        """A later header that the map lacks. The rows under it must not be read by the columns of the last one."""
        table, names = self.table, one_level(row)
        if not self.map or not table or self._is_table_new or any(is_number(c) or is_shape(c) for c in row.cells):
            return None
        words = {i for i, name in names.items() if not is_unit(name.text.strip("()[]")) and not RULE.match(name.text)}
        words = {i for i in words if not DITTO.fullmatch(names[i].text)}
        is_marked = any(map(str.isdigit, table.text(row, "id") + table.text(row, DEFINES) + table.text(row, DETAIL)))
        is_header = len(words) > 2 and len(words.intersection(table.quantities)) >= min(2, len(table.quantities)) > 0
        return self.finder.table(names, row, row) if is_header and not is_marked else None

    def _finish(self, first: Row, hidden: int) -> Iterator[Item]:
        if hidden:
            self.notify(f"sheet {first.sheet!r}: {hidden} hidden row{'s were' if hidden > 1 else ' was'} read too")
        if self.table:
            return
        is_left_out = first.filled()[0].text.startswith("# ")
        if row := self._connection_above or (None if is_left_out else self._own_table or self._any_table):
            way = "List it under [ignore] in the map" if self.map else "Begin it with `# `"
            cause = f"it lacks {no_header(self.map)}" + f". {way} to leave it out" * (row is not self._connection_above)
            yield _fault(row.where, f"looks like a connection, but the sheet was not read: {cause}")
        elif not is_left_out:
            self.notify(f"sheet {first.sheet!r} was not read, as it has no header")

    def _is_ignored(self, row: Row) -> bool:
        if not self.map or not self.map.ignored_rows:
            return False
        index, text = next(((i, text) for i, cell in enumerate(row.cells) if (text := cell.as_words().text)), (0, ""))
        if not text or label_of(text) not in self.map.ignored_rows:
            return False
        # Under Level, `Roof` begins the row that heads that floor, and each of its connections too.
        table = self.table
        column = table.columns.get(index) if table else None
        is_described = table and (table.text(row, "id") or table.text(row, DETAIL) or any(map(is_shape, row.cells)))
        if is_described and not lone_text(row) and not (column and column.path in (("id",), (DEFINES,))):
            return False
        self.notify(f"{row.where} ({quoted(text)}) was not read, as the column map ignores it")
        return True

    def _has_kinds(self, table: Table) -> bool:
        is_shared = self.map is not None and ("kind" in self.map.shared or DETAIL in self.map.shared)
        return is_shared or table.has("kind") or table.has(DETAIL) or table.has(DEFINES)

    def _may_be_connection(self, row: Row) -> bool:
        cells = row.filled()
        numbers = sum(cell.text.replace(".", "").isdigit() for cell in cells)
        if len(cells) >= 4 and numbers and any(self.headings.kind(cell.text) for cell in cells):
            return True
        return numbers >= 3 and any(cell.text.upper() in ("US", "SI") for cell in cells)

    def _is_in_own_table(self, row: Row) -> bool:
        """Numbers beside a rolled shape, or beside a mark and under headings: a schedule with its own headings."""
        cells, numbers = row.filled(), sum(map(is_number, row.cells))
        if len(self._rows_above) > 1 and numbers > 1 and any(map(is_shape, cells)):
            return True
        return bool(self.map and self._is_under_headings(row) and _MARK.fullmatch(cells[0].text))

    def _is_under_headings(self, row: Row) -> bool:
        above = self._rows_above[-2].filled() if len(self._rows_above) > 1 else []
        is_headed = len(above) > 1 and not any(is_number(cell) or cell.text.endswith(":") for cell in above)
        return is_headed and len(row.filled()) > 2 and any(map(is_number, row.cells))

    def _start_table(self, table: Table) -> Iterator[Item]:
        earlier, header = self.table, table.header
        if earlier is None and (row := self._first_unread(table)):
            cause = f"no row above the header (row {header.number}) is read"
            yield _fault(row.where, f"looks like a connection, but {cause}")
        self.table, self._is_table_new, self._inherited = table, True, {}
        is_repeat = earlier is not None and _is_repeat(table, earlier)
        if earlier and is_repeat:  # as at the top of each printed page, without its row of units
            by_heading = {key_of(column.heading): column for column in earlier.columns.values()}
            kept = {index: by_heading.get(key_of(column.heading), column) for index, column in table.columns.items()}
            self._inherited = {index: column for index, column in kept.items() if column != table.columns[index]}
        for row in self._rows_above[-4:]:
            self._inherited |= with_units_above(row, table)
        self._inherited |= contradicted(table, self._rows_above)
        table.columns |= self._inherited
        self._rows_above = []
        if not self._has_kinds(table):
            nearest = [c.heading for c in table.columns.values() if c.problem and "'kind'" in c.problem]
            hint = f" (is it {quoted(nearest[0])}?)" if nearest else ""
            more = ", and the column map has no kind under [shared]" * bool(self.map)
            cause = f"the header has no column `kind`{hint} or `detail`{more}"
            twice = [f". {quoted(c.heading)} {c.problem}" for c in table.columns.values() if self.map and c.problem]
            yield _fault(header.where, f"{cause}, so no row under it was checked{''.join(twice[:1])}")
            return
        if table.ignored and not self.map:
            letters = ", ".join(map(column_letters, sorted(table.ignored)))
            self.notify(f"{header.where}: a heading that begins with # is not read: column {letters}")
        elif table.ignored and not (earlier and is_repeat and table.ignored == earlier.ignored):
            names = ", ".join(f"{column_letters(index)} ({quoted(name)})" for index, name in table.ignored.items())
            self.notify(f"{header.where}: the column map ignores column {names}")
        for index, column in table.as_headed.items():
            if column.problem and not column.path:
                # A row with a value there is an error. This is for the column that is still empty.
                self.notify(f"{header.where}, column {column_letters(index)}: {quoted(column.heading)} is no field")

    def _first_unread(self, table: Table) -> Row | None:
        """A row above the first header that may be a connection. Under such a header, it would need no kind."""
        if self._connection_above or not table.is_partial:
            return self._connection_above
        loads = [index for index, column in table.columns.items() if column.path[:1] == ("loads",)]
        fitting = (
            row
            for row in self._rows_above[-4:]
            if table.text(row, "id") and (table.text(row, DETAIL) or 2 * len(row.filled()) > len(table.columns))
            if any(is_number(row.cells[index]) for index in loads if index < len(row.cells))
            if not any(cell.text.endswith(":") for cell in row.cells)
        )
        return self._own_table or next(fitting, None)

    def _take_units(self, row: Row, table: Table) -> None:
        """They belong to the headings above them, from this row on. The first such row of a table starts afresh."""
        if self._is_table_new:
            table.columns |= {index: table.as_headed[index] for index in self._inherited}
            self._inherited = {}
        table.columns |= with_units(row, table)

    def _is_remark(self, row: Row, table: Table) -> bool:
        if row.broken:
            return False
        filled = [i for i, cell in enumerate(row.cells) if cell.as_words() != EMPTY]
        if len(filled) == 1 and is_comment(row.cells[filled[0]]):
            return True
        filled = [i for i in filled if i not in table.ignored and not RULE.fullmatch(row.cells[i].text)]
        if filled and all(index in table.columns and table.columns[index].path == ("note",) for index in filled):
            self.notify(f"{row.where} has only a note, and was not read")
            return True
        return not filled
