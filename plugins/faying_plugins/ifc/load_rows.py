"""The rows of a table of loads. Its cells and headings are a schedule's. Each row is read, refused or reported."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple

from faying.api import FORCE, LENGTH, MOMENT, InputError, Problem, quoted
from faying_plugins.ifc.connections.reactions import end_name
from faying_plugins.schedules.columns import Headings, split_heading, with_unit
from faying_plugins.schedules.stated_units import dimension_of
from faying_plugins.schedules.table import Table, is_comment
from faying_plugins.spreadsheets.cells import Cell, Row, column_letters
from faying_plugins.spreadsheets.notices import ZERO_FORMULAS, some

_OWN = {"id": "id", "globalid": "guid", "guid": "guid", "ifcguid": "guid", "refsglobalid": "guid"}
_OWN |= {"sidea": "side_a", "units": "units", "end": "end"}
_OWN |= dict.fromkeys(("mark", "member", "piecemark", "partmark", "assembly", "assemblymark"), "mark")
_OWN |= {"weld": "weld", "weldsize": "weld", "flangeweld": "flange_weld", "flangeweldsize": "flange_weld"}
_OWN |= {"electrode": "electrode", "weldelectrode": "electrode"}
_KEYS, _WELDS = ("id", "guid", "mark"), ("weld", "flange_weld", "electrode")
_OF_AN_END = ("mark", "end", *_WELDS)
_NO_KEY = re.compile(r"#.*|\W*(units?|no|n/?a|none|ea|text|id|mark)?\W*", re.IGNORECASE)
"""What a row of units may have in place of an id."""
DIMENSIONS = {"shear": FORCE, "shear_x": FORCE, "shear_y": FORCE, "tension": FORCE, "moment": MOMENT}


class Line(NamedTuple):
    keys: list[str]
    side_a: str
    units: str
    loads: list[Any]
    problems: list[Problem]
    where: str
    is_partial: bool
    """Whether its table has a load a row, so that a joint's loads may be spread over several."""
    end: str = ""
    welds: Mapping[str, str] = MappingProxyType({})
    by_mark: bool = False
    has_blank: bool = False
    """Whether it names a load and gives it no force."""


def refusal(message: str) -> InputError:
    return InputError(Problem("loads", message))


def _own(cell: Cell) -> str | None:
    name = _OWN.get(re.sub(r"[\W_]", "", split_heading(cell.text)[0].lower()))
    return None if name in _OF_AN_END and is_comment(cell) else name


def _load_heading(text: str, headings: Headings) -> str | None:
    """`loads.` may be left off, and so may the load's number where there is one load a row."""
    for heading in (text, f"loads.{text}", f"loads.1.{text}"):
        if (column := headings.find(heading)) and column.path[0] == "loads":
            return heading
    return None


def _is_header(row: Row, headings: Headings) -> bool:
    names = {_own(cell) for cell in row.filled()}
    return bool(names & set(_KEYS)) and (
        bool(names & {"side_a", *_WELDS}) or any(_load_heading(cell.text, headings) for cell in row.filled())
    )


def _table(header: Row, headings: Headings) -> Table:
    cells = []
    for name in _OF_AN_END:
        if len(alike := [quoted(cell.text) for cell in header.cells if _own(cell) == name]) > 1:
            raise refusal(f"{header.where}: {' and '.join(alike)} give one thing; keep one, or begin the other with #")
    for cell in header.cells:
        heading = _load_heading(cell.text, headings) if cell.text else ""
        column = headings.find(cell.text)
        if _own(cell) or is_comment(cell) or (column and column.path[0] in ("note", "refs", "kind")):
            heading = "#"
        elif heading is None:
            cause = headings.column(cell.text).problem or "only loads, welds and side_a can be given here"
            if cell.text.lower().startswith("axial"):
                cause = "programs differ on its sign, so head it tension, and make compression negative"
            raise refusal(f"{header.where}, {quoted(cell.text)}: {cause}")
        cells.append(Cell(heading))
    return Table(header._replace(cells=cells), headings)


def _is_unit(text: str) -> bool:
    return text[0].isalpha() and dimension_of(text) in (FORCE, MOMENT, LENGTH)


class _Header:
    """`own` has the columns that are no load's, by name, and `measured` those that hold forces or sizes."""

    def __init__(self, row: Row, headings: Headings) -> None:
        self.table = _table(row, headings)
        self.own = {index: name for index, cell in enumerate(row.cells) if (name := _own(cell))}
        plain = {name for index, name in self.own.items() if not is_comment(row.cells[index])}
        self.own = {i: name for i, name in self.own.items() if not (name in plain and is_comment(row.cells[i]))}
        self.sizes = {n: split_heading(row.cells[index].text)[1] for index, n in self.own.items() if "weld" in n}
        self.is_partial = any(column.path[-1:] == ("type",) for column in self.table.columns.values())
        self.measured = [i for i, column in self.table.columns.items() if DIMENSIONS.keys() & column.path[-1:]]
        self.measured += [index for index, name in self.own.items() if name in self.sizes]

    def under_measures(self, row: Row) -> dict[int, str]:
        texts = {index: cell.as_words().text for index, cell in enumerate(row.cells) if index in self.measured}
        return {i: text for i, each in texts.items() if (text := (split_heading(each)[1] or each).strip("()[]-–— "))}

    def with_units(self, written: Row, row: Row) -> Row:
        """The header as it was `written`, with this row's units in its headings."""
        cells = list(written.cells)
        for index, unit in self.under_measures(row).items():
            place, (name, stated) = f"{row.where}, column {column_letters(index)}", split_heading(cells[index].text)
            if not _is_unit(unit):
                raise refusal(f"{place}: this row gives units, and {quoted(unit)} is not one that Faying knows")
            if stated not in (None, unit):
                raise refusal(f"{place}: the unit is {quoted(unit)} here, and {quoted(stated)} in the heading")
            cells[index] = Cell(f"{name} ({unit})")
        for index, cell in enumerate(row.cells):
            is_noted = index in self.table.ignored and index not in self.own
            if (
                not (index in self.measured or is_noted)
                and len(unit := cell.text.strip("()[] ")) > 1
                and _is_unit(unit)
            ):
                raise refusal(f"{row.where}, column {column_letters(index)}: has a unit, so the units may have shifted")
        return written._replace(cells=cells)

    def _given(self, row: Row) -> dict[str, str]:
        given: dict[str, str] = {}
        for index, cell in enumerate(cell.as_words() for cell in row.cells):
            if (name := self.own.get(index)) and (cell.text or cell.problem):
                place = f"{row.where}, column {column_letters(index)}"
                if cell.problem:
                    raise refusal(f"{place}: {cell.problem}")
                if given.setdefault(name, cell.text) != cell.text:
                    raise refusal(f"{place}: an earlier column gives the same thing as {quoted(given[name])}")
        return given

    def line(self, row: Row) -> Line | None:
        given, item = self._given(row), self.table.item(row)
        keys, units = [given[name] for name in _KEYS if name in given], given.get("units", "").upper()
        if units not in ("", "US", "SI"):
            raise refusal(f"{row.where}, units: expected US or SI, not {quoted(given['units'])}")
        named, welds = item.document.get("loads", []), {name: given[name] for name in _WELDS if name in given}
        if not keys:
            if what := "loads" if named or item.problems else "a weld" if welds else given.get("side_a") and "a side":
                raise refusal(f"{row.where} has {what} but no id or mark")
            return None
        named = named if isinstance(named, list) else [named]
        loads = [load for load in named if not (isinstance(load, dict) and load.keys() <= {"type", "name"})]
        unit = {"US": "in", "SI": "mm"}.get(units)
        welds |= {name: with_unit(welds[name], self.sizes[name] or unit) for name in welds.keys() & self.sizes}
        line = Line(keys, given.get("side_a", ""), units, loads, list(item.problems), row.where, self.is_partial)
        end, by_mark = end_name(given.get("end", "")), keys == [given.get("mark")]
        return line._replace(end=end, welds=welds, by_mark=by_mark, has_blank=len(loads) < len(named))


class Sheets:
    """Reads one sheet after another, and gathers the places of what is to be told."""

    def __init__(self, headings: Headings) -> None:
        self._headings, self._places = headings, defaultdict[str, list[str]](list)
        self.unread: list[str] = []

    def notices(self) -> list[str]:
        return [f"loads, {some(places)}: {what}" for what, places in self._places.items()]

    def lines(self, rows: Sequence[Row]) -> Iterator[Line]:
        header: _Header | None = None
        as_written, is_first = dict[int, str](), True
        for number, row in enumerate(rows):
            if _is_header(row, self._headings):
                texts = {index: cell.text for index, cell in enumerate(row.cells) if cell.text}
                if texts != as_written:  # a header that is repeated keeps its units
                    header = self._header(row, () if header else rows[:number])
                as_written, written, is_first = texts, row, True
            elif header is None:
                continue
            elif self._gives_units(row, header, is_first):
                header = _Header(header.with_units(written, row), self._headings)
            elif any(map(is_comment, row.filled()[:1])):
                if any(map(str.isdigit, "".join(header.under_measures(row).values()))):
                    self._places["not read, as a row that begins with # is a comment"].append(row.where)
            elif line := header.line(row):
                is_first = False
                if any(index in header.measured for index in row.zero_formulas):
                    self._places[ZERO_FORMULAS].append(row.where)
                if line.has_blank:
                    self._places["a load has no force. Give it one, or 0, or clear its type"].append(row.where)
                yield line
        if header is None and rows[0].sheet is not None:
            self.unread.append(rows[0].sheet)

    def _header(self, row: Row, above: Sequence[Row]) -> _Header:
        header = _Header(row, self._headings)
        for index, unit in header.under_measures(above[-1]).items() if above else ():
            if _is_unit(unit) and split_heading(row.cells[index].text)[1] is None:
                place = f"{above[-1].where}, column {column_letters(index)}"
                raise refusal(f"{place}: {quoted(unit)} is above the header; put it in the heading or under it")
        for each in (each for each in above if len(each.filled()) > 1 and not is_comment(each.filled()[0])):
            self._places["not read, as no header is above it"].append(each.where)
        for index, cell in enumerate(row.cells):
            if index in header.table.ignored and index not in header.own and not is_comment(cell):
                self._places["this column is not read"].append(f"{row.where}, {quoted(cell.text)}")
        return header

    def _gives_units(self, row: Row, header: _Header, is_first: bool) -> bool:
        """A unit where a force belongs, in a row that also has numbers, is left to be that row's error."""
        texts = header.under_measures(row).values()
        keys = [cell.text for index, cell in enumerate(row.cells) if header.own.get(index) in _KEYS]
        is_labelled = any(key.lower().startswith("unit") for key in keys)
        if not texts or any(map(str.isdigit, "".join(texts))) or not (is_labelled or any(map(_is_unit, texts))):
            return False
        if not is_first:
            raise refusal(f"{row.where} gives units after some loads; repeat the header above it")
        if not all(map(_NO_KEY.fullmatch, keys)):
            raise refusal(f"{row.where} has an id or a mark, but units in place of its forces")
        return True
