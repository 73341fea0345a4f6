"""The rows and cells that both file formats are read into, and the limits on them."""

from typing import NamedTuple

from faying.api import InputError, Problem

MAX_CSV_BYTES = 500_000_000
MAX_XLSX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 300_000_000
MAX_ROWS = 1_048_576
"""In a file, empty ones included. It is what one sheet of Excel holds."""
MAX_COLUMNS = 1000
RECALCULATE = "recalculate the whole workbook (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice), and save it"


class Cell(NamedTuple):
    """`text` is trimmed, and has a decimal point if it is a number. With a `problem` it must not be used.

    `typed` is given where the cell was altered or doubted only because it might be a number.
    """

    text: str
    problem: str | None = None
    typed: str | None = None

    def as_words(self) -> "Cell":
        """The cell for a column that holds no quantity: there `1,5` is a name or a list, and a date is a date."""
        return self if self.typed is None else Cell(self.typed)


EMPTY = Cell("")


class Merged(NamedTuple):
    """The first and last column of a merged range, and the number of its first row."""

    left: int
    right: int
    top: int


class Row(NamedTuple):
    """`number` is the one that a spreadsheet shows. `cells` start at column A. A CSV file has no `sheet`.

    A `broken` row has lost its end, and its last cell has the problem. `zero_formulas` are the cells whose saved value
    is 0, which may only mean that they were never calculated.
    """

    sheet: str | None
    number: int
    cells: list[Cell]
    hidden: bool = False
    broken: bool = False
    zero_formulas: tuple[int, ...] = ()
    merged: tuple[Merged, ...] = ()

    @property
    def where(self) -> str:
        return f"row {self.number}" if self.sheet is None else f"sheet {self.sheet!r}, row {self.number}"

    def filled(self) -> list[Cell]:
        return [cell for cell in self.cells if cell.text or cell.problem]


def column_letters(index: int) -> str:
    """A for 0, and AA for 26."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(65 + index % 26)


def refusal(message: str) -> InputError:
    return InputError(Problem("", message))
