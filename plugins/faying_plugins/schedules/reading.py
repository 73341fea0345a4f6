"""A schedule's connections, with their typical details and the user's column map."""

import re
from collections.abc import Callable, Iterator
from itertools import chain, groupby, islice

from attrs import evolve

from faying.api import Details, Item, Problem, Source, quoted
from faying_plugins.schedules.column_map import OPTION, ColumnMap, key_of, read_map
from faying_plugins.schedules.columns import DEFINES, DETAIL, Column, Headings
from faying_plugins.schedules.header import HeaderFinder
from faying_plugins.schedules.sheet import Entry, Sheet, no_header
from faying_plugins.schedules.table import Table
from faying_plugins.spreadsheets.cells import read_rows
from faying_plugins.spreadsheets.grid import EMPTY, RECALCULATE, Row, column_letters, refusal

_COUNT_OF_FASTENERS = re.compile(r"(?!.*(?:row|line|per|each)).*(?:bolt|rivet|fastener)", re.IGNORECASE)


def read_schedule(source: Source) -> Iterator[Item]:
    return _Schedule(source).items()


class _Schedule:
    def __init__(self, source: Source) -> None:
        self.source, self.headings = source, Headings(source.checker.schema())
        path = source.options.get(OPTION)
        self.map: ColumnMap | None = read_map(path, self.headings) if path else None
        self.details = Details(source, Item(self.map.shared, (), "the column map") if self.map else None)
        self._doubted_counts: set[str] = set()

    def items(self) -> Iterator[Item]:
        """A detail may follow the rows that name it, so from the first table with details the file is read twice."""
        for name, document in self.map.details.items() if self.map else ():
            yield from self.details.define(name, Item(document, (), "the column map"))
        done, entries = 0, self._entries(self.source.notify, self.source.progress)
        is_typical = bool(self.map and DETAIL in self.map.shared)
        for entry in entries:
            if isinstance(entry, Item) or not (is_typical or entry.table.has(DETAIL) or entry.table.has(DEFINES)):
                done += 1
                yield entry if isinstance(entry, Item) else self._connection(*entry)
                continue
            for each in chain([entry], entries):
                if not isinstance(each, Item) and each.table.defines(each.row):
                    yield from self._define(*each)
            for each in islice(self._entries(lambda message: None, self.source.progress), done, None):
                if isinstance(each, Item):
                    yield each
                elif not each.table.defines(each.row):
                    yield self._connection(*each)
        self.details.finish()
        if self.map and (absent := self.map.absent()):
            self.source.notify(f"the column map has headings that the file lacks: {', '.join(map(quoted, absent))}")

    def _entries(self, notify: Callable[[str], None], progress: Callable[[int, int], None]) -> Iterator[Entry | Item]:
        source, found = self.source, False
        encoding, decimal = source.options.get("encoding"), source.options.get("decimal")
        rows = read_rows(source.stream, source.name, encoding, notify, progress, decimal)
        for name, sheet in groupby(rows, key=lambda row: row.sheet):
            if self.map and name and key_of(name) in self.map.ignored_sheets:
                notify(f"sheet {name!r} was not read, as the column map ignores it")
                continue
            reader = Sheet(HeaderFinder(self.headings, self.map), notify)
            yield from reader.entries(sheet)
            found = found or reader.table is not None
        if not found:
            raise refusal(f"the file has no header: {no_header(self.map)}")

    def _define(self, table: Table, row: Row) -> Iterator[Item]:
        row = table.replaced(row)[0]
        item = self._item(table, row, self.details.kind())
        item.document.pop(DEFINES, None)
        return self.details.define(table.text(row, DEFINES), item)

    def _connection(self, table: Table, row: Row) -> Item:
        words = [] if table.text(row, "kind") else [c for cell in row.cells if (c := cell.as_words()) != EMPTY]
        row, blanks = table.replaced(row)
        item = self._item(table, row, self.details.kind(table.text(row, DETAIL) or None))
        if len(words) == 1 and not words[0].problem:
            other = ", or list it under [ignore] in the column map" * bool(self.map)
            message = f"has only {quoted(words[0].text)}; if this row is not a connection, begin it with #{other}"
            return evolve(item, problems=(Problem("", message),))
        if not table.is_partial:
            return item
        item = self.details.resolve(item)
        if self.map and not item.problems:
            self._doubt_count(table, item)
            return self._with_blank_loads(item, [table.columns[index] for index in blanks])
        return item

    def _item(self, table: Table, row: Row, kind: object) -> Item:
        for index in row.zero_formulas:
            if index in table.columns and table.columns[index].path[:1] == ("loads",):
                doubt = f"this load is a formula whose saved value is 0; if it should not be, {RECALCULATE}"
                self.source.notify(f"{row.where}, column {column_letters(index)}: {doubt}")
        return table.item(row, kind)

    def _with_blank_loads(self, item: Item, blanks: list[Column]) -> Item:
        """A blank may be a load that nobody has taken off yet, unless the detail has it or the kind cannot."""
        document, kind = item.document, self.source.checker.kinds.get(self.headings.kind(item.document.get("kind")))
        loads, told = document.get("loads", []), document.get("not_checked", [])
        if not kind or not isinstance(loads, list) or not isinstance(told, list):
            return item
        given = {(str(load.get("type")).lower(), name) for load in loads if isinstance(load, dict) for name in load}
        doubts = [
            f"The load under {quoted(column.heading)} is blank. If there is none, write 0 or a dash."
            for column in blanks
            if column.path[2] in kind.carries and column.path[1:] not in given
        ]
        return evolve(item, document=document | {"not_checked": told + doubts}) if doubts else item

    def _doubt_count(self, table: Table, item: Item) -> None:
        pattern = item.document.get("pattern")
        if not isinstance(pattern, dict) or pattern.get("lines", 1) == 1:
            return
        for column in table.columns.values():
            is_count = column.path == ("pattern", "rows") and _COUNT_OF_FASTENERS.match(column.heading)
            if is_count and column.heading not in self._doubted_counts:
                self._doubted_counts.add(column.heading)
                doubt = "was read as the number in each line, not in all, though the pattern has several lines"
                self.source.notify(f"{item.where}: {quoted(column.heading)} {doubt}")
