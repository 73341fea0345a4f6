"""Schedules of connections in CSV and XLSX, and results as a workbook. See docs/schedules.md.

Every `faying` command loads this module, so each function imports its own machinery when it is called.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from faying.api import Item, Option, Reader, Source, hookimpl

FAYING_API = 1

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_HEADING = rb'(?im)(?:^|[,;\t|])[ "]*(?:kind|(?:fasteners|pattern|loads)\.[\w.]+)[ "]*[,;\t|]'


def _read(source: Source) -> Iterator[Item]:
    from faying_plugins.schedules.reading import read_schedule

    return read_schedule(source)


def _looks_like_csv(head: bytes) -> bool:
    # Without its zero bytes and byte-order mark, a header is ASCII in every encoding.
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \r\n").replace(b"\r", b"\n")
    return not text.startswith((b"{", b"[", b"PK\3\4", b"ISO-10303")) and bool(re.search(_HEADING, text))


def _looks_like_workbook(head: bytes) -> bool:
    parts = (b"xl/", b"[Content_Types].xml", b"docProps/", b"_rels/", b"opendocument.spreadsheet")
    return head.startswith(b"\xd0\xcf\x11\xe0") or (head.startswith(b"PK\3\4") and any(part in head for part in parts))


@hookimpl
def faying_readers() -> list[Reader]:
    encoding = Option("encoding", "CSV: the file's encoding, such as cp1250. Default: detected.")
    # The workbooks that cannot be read are claimed too, so that the message can say how to save them.
    workbooks = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
    return [
        Reader("csv", (".csv", ".tsv"), ("text/csv", "text/tab-separated-values"), _read, (encoding,), _looks_like_csv),
        Reader("xlsx", workbooks, (XLSX,), _read, sniff=_looks_like_workbook),
    ]


@hookimpl
def faying_examples() -> list[Path]:
    return [Path(__file__).with_name("old-building.csv")]
