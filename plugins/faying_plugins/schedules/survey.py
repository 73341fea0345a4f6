"""Finds the tables of a file whose headings are not known yet, and samples their columns."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from attrs import define, field

from faying_plugins.schedules.columns import Headings, has_unit
from faying_plugins.schedules.guesses import guess
from faying_plugins.schedules.header import Heading, one_level, standard_column, two_levels
from faying_plugins.schedules.sheet import RULE, TOTAL
from faying_plugins.schedules.stated_units import is_unit, units_in
from faying_plugins.schedules.table import is_comment, is_number, is_shape
from faying_plugins.spreadsheets.grid import Row, refusal

MAX_SAMPLES = 200
MAX_HEADINGS = 2000

_MARK = re.compile(r"\w{0,4}[A-Za-z][-. ]?\d[\w.-]{0,8}")


@define
class OwnColumn:
    """`samples` are its first distinct cells, and `unit` is from a row of units."""

    heading: Heading
    samples: dict[str, None] = field(factory=dict)
    unit: str | None = None
    has_bare_numbers: bool = False


@define
class OwnTable:
    sheet: str | None
    where: str
    columns: dict[int, OwnColumn]


@define
class Survey:
    """`lone_cells` are the rows of one cell within tables, such as `Second floor`, and the labels of totals."""

    tables: list[OwnTable] = field(factory=list)
    other_sheets: list[str] = field(factory=list)
    lone_cells: dict[str, None] = field(factory=dict)


def survey(rows: Iterable[Row], headings: Headings) -> Survey:
    found, finder = Survey(), _Finder(headings)
    for name, sheet in groupby(rows, key=lambda row: row.sheet):
        tables = list(finder.tables(sheet, found.lone_cells))
        found.tables += tables
        if name and not tables:
            found.other_sheets.append(name)
    return found


def _texts(row: Row) -> list[str]:
    return [text for cell in row.cells if (text := cell.as_words().text) and not RULE.fullmatch(text)]


def _is_data(row: Row) -> bool:
    texts = _texts(row)
    return len(texts) > 1 and (any(is_number(c) or is_shape(c) for c in row.cells) or bool(_MARK.fullmatch(texts[0])))


def _is_of_units(row: Row) -> bool:
    texts = [text.strip("()[] ") for text in _texts(row)]
    others = [text for text in texts if not is_unit(text) and text.lower() not in ("no", "no.", "#", "ea", "n/a")]
    return any(map(is_unit, texts)) and all(text.lower().startswith("unit") for text in others)


class _Finder:
    def __init__(self, headings: Headings) -> None:
        self.headings, self.count = headings, 0

    def tables(self, rows: Iterable[Row], lone_cells: dict[str, None]) -> Iterator[OwnTable]:
        table, waiting, known = None, list[Row](), dict[tuple[str, ...], OwnTable]()
        for row in rows:
            if not _is_data(row):
                waiting = [*waiting[-20:], row]
                continue
            header = self._header(waiting, row, table is None) if waiting else None
            if header:
                names, first, last = header
                if (key := tuple(f"{index} {name.text}" for index, name in names.items())) not in known:
                    if (count := self.count + len(names)) > MAX_HEADINGS:
                        raise refusal(f"the file has more than the limit of {MAX_HEADINGS:,} headings")
                    self.count = count
                    known[key] = OwnTable(row.sheet, first.where, {i: OwnColumn(name) for i, name in names.items()})
                    yield known[key]
                table, waiting = known[key], [each for each in waiting if each.number > last.number]
            if table:
                self._take([*waiting, row], table, lone_cells)
            waiting = []
        if table:
            self._take(waiting, table, lone_cells)

    def _take(self, rows: list[Row], table: OwnTable, lone_cells: dict[str, None]) -> None:
        for row in rows:
            texts = _texts(row)
            if texts and (len(texts) == 1 or TOTAL.fullmatch(texts[0])) and not _is_of_units(row):
                if len(lone_cells) < 20 and not is_comment(row.filled()[0]):
                    lone_cells[texts[0]] = None
                continue
            is_of_units = not _is_data(row) and _is_of_units(row)
            for index, cell in enumerate(row.cells):
                if (column := table.columns.get(index)) is None or not cell.text:
                    continue
                if is_of_units:
                    column.unit = unit if is_unit(unit := cell.text.strip("()[] ")) else column.unit
                    continue
                column.has_bare_numbers |= is_number(cell) and not has_unit(cell.text)
                if len(column.samples) < MAX_SAMPLES:
                    column.samples[cell.text] = None

    def _known(self, names: dict[int, Heading]) -> int:
        return sum(bool(standard_column(name, self.headings) or guess(name.levels)) for name in names.values())

    def _header(self, above: list[Row], data: Row, is_first: bool) -> tuple[dict[int, Heading], Row, Row] | None:
        """The headings over a row of data, and the first and last row that they are in."""
        rows = [row for row in above if _texts(row) and not _is_of_units(row)]
        while rows and len(_texts(rows[-1])) < 2:
            rows.pop()
        if not rows:
            return None
        first = last = rows[-1]
        names = one_level(last)
        if len(rows) > 1 and rows[-2].number + 1 == last.number and self._is_upper_level(rows[-2], last):
            names, first = two_levels(rows[-2], last), rows[-2]
        filled = [index for index, cell in enumerate(data.cells) if cell.text]
        covers = sum(index in names for index in filled) >= 0.7 * len(filled)
        is_label = sum(name.text.endswith(":") for name in names.values()) * 2 >= len(names)
        is_likely = self._known(names) > 1 or (len(names) > 2 and is_first)
        return (names, first, last) if covers and is_likely and not is_label else None

    def _is_upper_level(self, upper: Row, lower: Row) -> bool:
        """Or else it is a title, which happens to be right above the header."""
        alone, both = one_level(lower), two_levels(upper, lower)
        groups = {name.levels[0] for name in both.values() if len(name.levels) > 1}
        if len(_texts(upper)) == 1 and min(one_level(upper)) <= min(alone) and len(both) == len(alone):
            return False
        return (
            len(both) > len(alone)
            or len({name.text for name in alone.values()}) < len(alone)
            or self._known(both) > self._known(alone)
            or any(map(units_in, groups))
            or any(guess((group,)) for group in groups)
        )
