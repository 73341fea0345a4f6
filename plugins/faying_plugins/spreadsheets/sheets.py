"""Rows from the sheets of an XLSX workbook, one block of XML at a time."""

import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from datetime import datetime, timedelta
from functools import lru_cache
from typing import BinaryIO, NamedTuple
from xml.parsers.expat import ExpatError

from faying.api import InputError
from faying_plugins.spreadsheets.grid import (
    EMPTY,
    MAX_COLUMNS,
    MAX_ROWS,
    RECALCULATE,
    Cell,
    Merged,
    Row,
    column_letters,
    refusal,
)
from faying_plugins.spreadsheets.notices import some
from faying_plugins.spreadsheets.package import DATE, Attributes, Package, Sheet, unescaped
from faying_plugins.spreadsheets.runs import Runs
from faying_plugins.spreadsheets.typed import Marks, cell_of, is_date, is_error

MAX_MERGED = 20_000

_MERGED = re.compile(rb"""mergeCell\s+ref\s*=\s*["']([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})["']""")
_SPAN = re.compile(r"\$?([A-Z]{1,3})\$?(\d{1,7}):\$?([A-Z]{1,3})\$?(\d{1,7})")
_INLINE = re.compile(rb">([^<>]{3,39})</(?:\w+:)?t>")
_ROW = re.compile(rb"[<:]row[\s>/]")
_NO_VALUE = f"is a formula whose value was not saved; {RECALCULATE}"
_DAMAGE = (zipfile.BadZipFile, zlib.error, ExpatError, EOFError, LookupError, ValueError, RuntimeError, StopIteration)


class _Merge(NamedTuple):
    """Cells that have one value between them: merged, or with a `problem`, filled by an uncalculated array formula."""

    top: int
    bottom: int
    left: int
    right: int
    problem: str | None = None

    def mark(self, row: Row) -> None:
        """Whether a merged load is for each of its rows, or for them together, cannot be known."""
        name = f"{column_letters(self.left)}{self.top}:{column_letters(self.right)}{self.bottom}"
        problem = self.problem or f"is merged with other cells ({name}); unmerge them, and give each its own value"
        last = min(self.right, MAX_COLUMNS - 1)
        row.cells.extend([EMPTY] * (last + 1 - len(row.cells)))
        for index in range(self.left, last + 1):
            words = row.cells[index].as_words()
            if self.problem:
                row.cells[index] = Cell("=", problem)
            else:
                row.cells[index] = words if words.problem else Cell(row.cells[index].text, problem, words.text)


@lru_cache(2048)
def _column_index(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(f"no column is called {letters[:9]!r}")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _survey(package: Package, sheet: Sheet, rows: int, marks: Marks) -> tuple[list[_Merge], int]:
    """The merged ranges, which a sheet lists after its cells, and the count of rows so far."""
    merges, tail = set[_Merge](), b""
    for block in package.blocks(sheet.part):
        block = block.replace(b"\0", b"")  # in case it is UTF-16
        rows += len(_ROW.findall(tail[-4:] + block))
        if b"mergeCell" in (text := tail + block):
            for left, top, right, bottom in _MERGED.findall(text):
                merges.add(_Merge(int(top), int(bottom), _column_index(left.decode()), _column_index(right.decode())))
        for inline in _INLINE.findall(tail[-45:] + block) if b"inlineStr" in text else ():
            marks.see(inline.decode(errors="replace"))
        tail = block[-200:]
        if rows > MAX_ROWS:
            raise refusal(f"the workbook has more than the limit of {MAX_ROWS:,} rows; split it")
        if len(merges) > MAX_MERGED:
            raise refusal(f"sheet {sheet.name!r} has more than the limit of {MAX_MERGED:,} merged ranges")
    return sorted(merges, reverse=True), rows


class _Cells:
    """Handles a sheet's XML. Finished rows gather in `rows`."""

    def __init__(
        self, package: Package, sheet: Sheet, strings: list[str], formats: dict[str, str], mark: str | None
    ) -> None:
        self.package, self.sheet, self.strings, self.formats, self.mark = package, sheet, strings, formats, mark
        self.rows: list[Row] = []
        self.row, self.column = Row(sheet.name, 0, []), -1
        self.given: Attributes = {}
        self.pieces: list[str] = []
        self.runs: Runs | None = None
        self.filled: str | None = None
        self.uncalculated: list[_Merge] = []
        self.in_data = self.in_value = self.in_guide = self.is_formula = False

    def start(self, tag: str, given: Attributes) -> None:
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if not self.in_data:
            self.in_data = tag == "sheetData"
        elif tag == "c":
            self.column = _column_index(given["r"].rstrip("0123456789")) if "r" in given else self.column + 1
            self.given, self.pieces, self.runs, self.is_formula = given, [], None, False
        elif tag in ("v", "t"):
            self.in_value = not self.in_guide
        elif tag == "f":
            self.is_formula, self.filled = True, given.get("ref") if given.get("t") in ("array", "dataTable") else None
        elif tag == "rPh":
            self.in_guide = True
        elif tag in Runs.TAGS:
            self.runs = self.runs or Runs()
            self.runs.start(tag, given, len(self.pieces))
        elif tag == "row":
            number, hidden = int(given.get("r", self.row.number + 1)), given.get("hidden") in ("1", "true")
            if number <= self.row.number:
                raise ValueError(f"row {number} is out of order")
            self.row, self.column = Row(self.sheet.name, number, [], hidden or self.sheet.hidden), -1

    def text(self, piece: str) -> None:
        if self.in_value:
            self.pieces.append(piece)

    def end(self, tag: str) -> None:
        self.in_value = False
        if ":" in tag:
            tag = tag.rpartition(":")[2]
        if not self.in_data:
            return
        if tag == "c":
            text = self.runs.shown(self.pieces) if self.runs else "".join(self.pieces)
            if (text or self.is_formula) and (cell := self._cell(text)) != EMPTY:
                self._place(cell)
        elif tag == "row":
            if self.row.cells:
                self.rows.append(self.row)
        elif tag == "rPh":
            self.in_guide = False
        elif tag == "sheetData":
            self.in_data = False

    def _place(self, cell: Cell) -> None:
        cells = self.row.cells
        if self.column >= MAX_COLUMNS:
            place = f"{self.row.where}, column {column_letters(self.column)}"
            raise refusal(f"{place} is past the limit of {MAX_COLUMNS:,} columns; clear that cell")
        if self.column < len(cells):
            raise ValueError(f"the cells of row {self.row.number} are out of order")
        cells += [EMPTY] * (self.column - len(cells))
        cells.append(cell)

    def _cell(self, value: str) -> Cell:
        sort = self.given.get("t", "n")
        if self.is_formula:
            # Libraries that cannot calculate store 0 or nothing, and ask the spreadsheet to do it on opening.
            made_up = self.package.uncalculated and value in ("", "0")
            if made_up or self.package.stale or (not value and sort != "str"):
                if span := _SPAN.fullmatch(self.filled or ""):
                    left, top, right, bottom = span.groups()
                    self.uncalculated.append(
                        _Merge(int(top), int(bottom), _column_index(left), _column_index(right), _NO_VALUE)
                    )
                return Cell("=", _NO_VALUE)
            if value == "0":
                self.row = self.row._replace(zero_formulas=(*self.row.zero_formulas, self.column))
        if sort == "s":
            return cell_of(self.strings[int(value)], self.mark)
        if sort == "e":
            return is_error(value)
        if sort == "b":
            return Cell("TRUE" if value in ("1", "true") else "FALSE")
        if sort == "d":
            return is_date(value.removesuffix("Z").removesuffix("T00:00:00"))
        if sort != "n":
            return cell_of(unescaped(value), self.mark)
        number, meaning = float(value), self.formats.get(self.given.get("s", "0"))
        text = repr(number).removesuffix(".0")
        if meaning == DATE:
            return is_date(self._date(number) or text)
        return Cell(f"{text} {meaning}", None, text) if meaning else Cell(text)

    def _date(self, days: float) -> str | None:
        if not 0 <= days < 2_900_000:
            return None
        moment = (datetime(1904, 1, 1) if self.package.from_1904 else datetime(1899, 12, 30)) + timedelta(days)
        return moment.isoformat(" ", "minutes").removesuffix(" 00:00")


def _rows(package: Package, mark: str | None, progress: Callable[[int, int], None]) -> Iterator[Row]:
    count, merges_by_sheet, marks = 0, [], Marks()
    for sheet in package.sheets:
        merges, count = _survey(package, sheet, count, marks)
        merges_by_sheet.append(merges)
    strings, formats = package.strings(), package.formats()
    for text in strings:
        marks.see(text)
    mark = mark or marks.mark(".")  # for numbers that are stored as text
    done, total = 0, sum(package.size(sheet.part) for sheet in package.sheets)
    for sheet, waiting in zip(package.sheets, merges_by_sheet, strict=True):
        cells, active = _Cells(package, sheet, strings, formats, mark), list[_Merge]()
        for size in package.parse(sheet.part, cells.start, cells.end, cells.text):
            progress(done := done + size, total)
            if cells.uncalculated:
                waiting += cells.uncalculated
                waiting.sort(key=lambda each: each.top, reverse=True)
                cells.uncalculated.clear()
            for row in cells.rows:
                while waiting and waiting[-1].top <= row.number:
                    active.append(waiting.pop())
                active = [merge for merge in active if merge.bottom >= row.number]
                if sum(min(merge.right, MAX_COLUMNS) - merge.left for merge in active) > MAX_COLUMNS:
                    raise ValueError("merged ranges overlap")
                for merge in active:
                    merge.mark(row)
                merged = tuple(Merged(m.left, min(m.right, MAX_COLUMNS - 1), m.top) for m in active if not m.problem)
                yield row._replace(merged=merged) if merged else row
            cells.rows.clear()


def read_workbook(
    stream: BinaryIO, mark: str | None, notify: Callable[[str], None], progress: Callable[[int, int], None]
) -> Iterator[Row]:
    try:
        package = Package(stream)
        for sheet in package.sheets:
            if cells := package.commented(sheet):
                notify(f"sheet {sheet.name!r}: the comments on cells were not read: {some(cells)}")
        yield from _rows(package, mark, progress)
    except InputError:
        raise
    except _DAMAGE as error:
        raise refusal(f"the workbook is damaged ({str(error)[:80]}); open it in a spreadsheet, and save it") from None
