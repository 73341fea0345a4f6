"""A schedule's connections, with their typical details and the user's column map."""

from collections.abc import Callable, Iterator
from itertools import chain, groupby, islice

from attrs import evolve

from faying.api import Details, Item, Problem, Source, quoted
from faying_plugins.schedules.column_map import OPTION, ColumnMap, key_of, read_map
from faying_plugins.schedules.columns import DEFINES, DETAIL, Headings
from faying_plugins.schedules.doubts import Doubts
from faying_plugins.schedules.header import HeaderFinder
from faying_plugins.schedules.own_cells import ends_of
from faying_plugins.schedules.sheet import TOTAL, Entry, Sheet, lone_text, no_header
from faying_plugins.schedules.table import Table, is_shape
from faying_plugins.spreadsheets.cells import read_rows
from faying_plugins.spreadsheets.grid import RECALCULATE, Row, column_letters, refusal


def read_schedule(source: Source) -> Iterator[Item]:
    return _Schedule(source).items()


def _why_no_connection(table: Table, row: Row) -> str | None:
    if table.text(row, "kind"):
        return None
    if text := lone_text(row):
        return f"has only {quoted(text)}; if this row is not a connection, begin it with #"
    is_total = table.is_partial and TOTAL.fullmatch(row.filled()[0].text) and not any(map(is_shape, row.cells))
    return "looks like a total; delete it" if is_total and not table.text(row, DETAIL) else None


class _Schedule:
    def __init__(self, source: Source) -> None:
        self.source, self.headings = source, Headings(source.checker.schema())
        path = source.options.get(OPTION)
        self.map: ColumnMap | None = read_map(path, self.headings) if path else None
        self.details = Details(source, Item(self.map.shared, (), "the column map") if self.map else None)
        self.doubts = Doubts(source, self.headings)

    def items(self) -> Iterator[Item]:
        """A detail may follow the rows that name it, so from the first table with details the file is read twice."""
        for name, document in self.map.details.items() if self.map else ():
            yield from self.details.define(name, Item(document, (), "the column map"))
        done, entries = 0, self._entries(self.source.notify, self.source.progress)
        is_typical = bool(self.map and DETAIL in self.map.shared)
        for entry in entries:
            if isinstance(entry, Item) or not (is_typical or entry.table.has(DETAIL) or entry.table.has(DEFINES)):
                done += 1
                yield from [entry] if isinstance(entry, Item) else self._connections(*entry)
                continue
            for each in chain([entry], entries):
                if not isinstance(each, Item) and each.table.defines(each.row):
                    yield from self._define(*each)
            for each in islice(self._entries(lambda message: None, self.source.progress), done, None):
                if isinstance(each, Item):
                    yield each
                elif not each.table.defines(each.row):
                    yield from self._connections(*each)
        self.details.finish()
        self.doubts.finish()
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
        _, row, blanks = next(ends_of(table, row))
        item = self._item(table, row, self.details.kind())
        name = table.text(row, DEFINES)
        self.doubts.see_detail(name, table, row, blanks, item.document.get("kind") or self.details.kind())
        item.document.pop(DEFINES, None)
        return self.details.define(name, item)

    def _connections(self, table: Table, whole: Row) -> Iterator[Item]:
        if cause := _why_no_connection(table, whole):
            other = ", or list it under [ignore] in the column map" * bool(self.map)
            yield evolve(table.item(whole), problems=(Problem("", cause + other),))
            return
        for end, row, blanks in ends_of(table, whole):
            item = self._item(table, row, self.details.kind(table.text(row, DETAIL) or None))
            if end:
                item.document["id"] = f"{item.document.get('id', row.where)} {end}"
            item = self.details.resolve(item) if table.is_partial else item
            yield self.doubts.raised(item, table, row, blanks) if self.map and not item.problems else item

    def _item(self, table: Table, row: Row, kind: object) -> Item:
        for index in row.zero_formulas:
            if index in table.columns and table.columns[index].path[:1] == ("loads",):
                doubt = f"this load is a formula whose saved value is 0; if it should not be, {RECALCULATE}"
                self.source.notify(f"{row.where}, column {column_letters(index)}: {doubt}")
        return table.item(row, kind)
