"""A table's columns by name, and its forces in the units that it states."""

import math
import re
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from faying.api import FORCE, MOMENT, InputError, Problem, parse_quantity, quoted
from faying_plugins.forces.table import ROUND_OFF
from faying_plugins.spreadsheets.cells import Cell, Row, column_letters, read_rows

_WITH_UNIT = re.compile(r"(P|V2|V3|T|M2|M3|Station|[FM][xyz])(?:\s+|\s*[(\[])([^()\[\]]*)[)\]]?", re.IGNORECASE)
_BY_WEIGHT = re.compile(r"(tonf|mton|kgf?)(.*)", re.IGNORECASE)
_NUMBERED = ("uniquename", "beam", "node", "lc", "stepnumber", "member", "end")
_GRAVITY = 9.80665


class Fault(Exception):
    """A fault in a file. `told_as` puts it down to the option that named the file."""

    def told_as(self, option: str) -> InputError:
        return InputError(Problem(option, str(self)))


def rows_of(path: str, options: Mapping[str, str], notify: Callable[[str], None]) -> list[Row]:
    try:
        with open(path, "rb") as stream:
            name = Path(path).name
            return list(read_rows(stream, name, options.get("encoding"), notify, decimal=options.get("decimal")))
    except OSError as error:
        raise Fault(f"cannot be opened: {error.strerror}") from None
    except InputError as error:
        raise Fault(str(error)) from None


def plain(heading: str) -> str:
    """`Unique Name` and `UniqueName` are one heading."""
    return re.sub(r"[\W_]", "", heading).lower()


def _is_same_unit(one: str, other: str) -> bool:
    return plain(one).replace("kips", "kip") == plain(other).replace("kips", "kip")


class Columns:
    def __init__(self, header: Row) -> None:
        self.header, self.at, self.units = header, dict[str, int](), dict[str, str]()
        self._repeated: set[str] = set()
        self._scales: dict[str, float] = {}
        for index, cell in enumerate(header.cells):
            match = _WITH_UNIT.fullmatch(cell.text)
            if cell.text.startswith("#") or not (name := plain(match[1] if match else cell.text)):
                continue
            if self.at.setdefault(name, index) != index:
                self._repeated.add(name)
            self.units[name] = match[2].strip() if match else ""
        self._in_headings = dict(self.units)

    def has(self, *names: str) -> bool:
        return all(name in self.at for name in names)

    def others(self, known: Sequence[str], rows: Sequence[Row]) -> list[str]:
        """The places of the columns that hold something, and are neither `known` nor headed with #."""
        read = {self.at[name] for name in known if name in self.at}
        read |= {index for index, cell in enumerate(self.header.cells) if cell.text.startswith("#")}
        filled = {index for row in rows if row.filled()[1:] for index, cell in enumerate(row.cells) if cell.text}
        return [f"{self.header.where}, column {column_letters(index)}" for index in sorted(filled - read)]

    def _cell(self, row: Row, name: str) -> Cell:
        if name in self._repeated:
            raise Fault(f"{self.header.where}: two columns are headed {quoted(self.header.cells[self.at[name]].text)}")
        index = self.at.get(name, len(row.cells))
        return row.cells[index] if index < len(row.cells) else Cell("")

    def fault(self, row: Row, name: str, cause: str) -> Fault:
        index = self.at[name]
        return Fault(f"{row.where}, column {column_letters(index)} ({self.header.cells[index].text}): {cause}")

    def text(self, row: Row, name: str) -> str:
        cell = self._cell(row, name).as_words()
        if cell.problem:
            raise self.fault(row, name, cell.problem)
        # Some programs write the member 13 as 13.0. A case's name is text, so it stays as it is.
        is_whole = name in _NUMBERED and re.fullmatch(r"\d+\.0", cell.text)
        return cell.text.removesuffix(".0") if is_whole else cell.text

    def number(self, row: Row, name: str) -> float:
        cell = self._cell(row, name)
        try:
            if not cell.problem and math.isfinite(number := float(cell.text.replace("\N{MINUS SIGN}", "-"))):
                return number
        except ValueError:
            pass
        raise self.fault(row, name, cell.problem or f"expected a number, not {quoted(cell.text)}")

    def is_data(self, row: Row, names: Sequence[str]) -> bool:
        """Whether the row has forces. One with only words under their headings gives the units, from there on."""
        if row.broken or (row.sheet is None and any(cell.text for cell in row.cells[len(self.header.cells) :])):
            raise Fault(f"{row.where} is cut off, or has more cells than the header")
        if all(not cell.text.strip("-–—_=") and not cell.as_words().problem for cell in row.cells):
            return False  # a ruled line
        cells = {name: self._cell(row, name) for name in names}
        labels = {name: cell.text.strip("()[] ") for name, cell in cells.items() if not cell.problem}
        if len(labels) == len(names) and all(label[:1].isalpha() for label in labels.values()):
            for name, label in labels.items():
                if (stated := self._in_headings[name]) and not _is_same_unit(stated, label):
                    raise self.fault(row, name, f"the unit is {quoted(label)} here, but another in the heading")
            self.units |= labels | {"station": self._cell(row, "station").text.strip("()[] ")}
            self._scales.clear()
            return False
        if any(cell.text or cell.problem for cell in cells.values()):
            return True
        if len(row.filled()) > 1 and not row.filled()[0].text.startswith("#"):
            raise Fault(f"{row.where} has no forces")
        return False

    def forces(self, row: Row, names: Sequence[str]) -> list[float]:
        """Three forces and then three moments, in kips and inches."""
        found = []
        for place, name in enumerate(names):
            if name not in self._scales:
                self._scales[name] = self._scale(name, is_moment=place > 2)
            force = self.number(row, name) * self._scales[name]
            found.append(force if abs(force) > ROUND_OFF else 0.0)
        return found

    def _scale(self, name: str, is_moment: bool) -> float:
        unit, size = self.units[name], 1.0
        if not unit:
            raise self.fault(self.header, name, "has no unit, in its heading or in the row under it")
        if match := _BY_WEIGHT.fullmatch(unit):
            unit, size = ("N" if match[1].lower().startswith("kg") else "kN") + match[2], _GRAVITY
        try:
            return size * parse_quantity(f"1 {unit}", MOMENT if is_moment else FORCE, "US")
        except ValueError as error:
            raise self.fault(self.header, name, str(error)) from None

    def system(self, name: str) -> str:
        return "US" if self.units[name].lower().startswith(("kip", "lb")) else "SI"
