"""The rows of a CSV file or an XLSX workbook, as trimmed text. It knows nothing of connections."""

from collections.abc import Callable, Iterator
from typing import BinaryIO

from faying.api import quoted
from faying_plugins.spreadsheets.grid import Cell, Row, column_letters, refusal

__all__ = ["Cell", "Row", "column_letters", "read_rows"]

_MARKS = {None: None, "point": ".", "comma": ","}


def read_rows(
    stream: BinaryIO,
    name: str,
    encoding: str | None = None,
    notify: Callable[[str], None] = lambda message: None,
    progress: Callable[[int, int], None] = lambda done, total: None,
    decimal: str | None = None,
) -> Iterator[Row]:
    """Every row that is not empty, of every sheet. The content tells the format, and the stream must seek.

    `decimal` is `point` or `comma`. Raises InputError for a file that cannot be read, or is past a limit.
    """
    if decimal not in _MARKS:
        raise refusal(f"--decimal is point or comma, not {quoted(decimal)}")
    stream.seek(0)
    head = stream.read(4)
    if not head:
        raise refusal("the file is empty")
    if head == b"\xd0\xcf\x11\xe0":
        raise refusal("the workbook has a password or is in the old XLS format; save it as XLSX, with no password")
    if head == b"PK\3\4":
        from faying_plugins.spreadsheets.sheets import read_workbook

        return read_workbook(stream, _MARKS[decimal], notify, progress)
    if name.lower().endswith((".xlsx", ".xlsm")):
        raise refusal("the file is not an XLSX workbook; if it is text, give it the suffix .csv")
    from faying_plugins.spreadsheets.delimited import read_delimited

    return read_delimited(stream, encoding, _MARKS[decimal], notify, progress)
