"""Schedules of connections in CSV and XLSX, and results as a workbook. See docs/schedules.md.

Every `faying` command loads this module, so each function imports its own machinery when it is called.
"""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import click

from faying.api import Item, Option, Reader, Results, Source, Target, Writer, hookimpl
from faying_plugins.forces import OPTIONS as FORCE_OPTIONS

FAYING_API = 1

XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
XLSM = "application/vnd.ms-excel.sheet.macroenabled.12"
_NAME = rb"(?:kind|detail|defines|(?:fasteners|pattern|loads)\.[\w.]+)"
_HEADING = rb'(?im)(?:^|[,;\t|])[ "\xc2\xa0]*' + _NAME + rb'[ "\xc2\xa0]*[,;\t|]'


def _read(source: Source) -> Iterator[Item]:
    from faying_plugins.schedules.reading import read_schedule

    if any(source.options.get(option.name) for option in FORCE_OPTIONS):
        from faying_plugins.forces.schedule import with_forces

        return with_forces(read_schedule(source), source)
    return read_schedule(source)


def _write_csv(documents: Sequence[Any], target: Target) -> None:
    from faying_plugins.schedules.layout import write_csv

    write_csv(documents, target)


def _write_template(documents: Sequence[Any], target: Target) -> None:
    from faying_plugins.schedules.template import write_template

    write_template(documents, target)


def _write_results(results: Results, target: Target) -> None:
    from faying_plugins.schedules.results import write_results

    write_results(results, target)


def _looks_like_csv(head: bytes) -> bool:
    # Without its zero bytes and byte-order mark, a header is ASCII in every encoding.
    text = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \r\n").replace(b"\r", b"\n")
    return not text.startswith((b"{", b"[", b"PK\3\4", b"ISO-10303")) and bool(re.search(_HEADING, text))


def _looks_like_workbook(head: bytes) -> bool:
    parts = (b"xl/", b"[Content_Types].xml", b"docProps/", b"_rels/", b"opendocument.spreadsheet")
    return head.startswith(b"\xd0\xcf\x11\xe0") or (head.startswith(b"PK\3\4") and any(part in head for part in parts))


@click.command("column-map")
@click.argument("sheet", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("-o", "--output", type=click.Path(dir_okay=False, path_type=Path), help="Write to this new TOML file.")
@click.option("--kind", help="The kind of connection that every row is, such as double_angle.")
@click.option("--encoding", help="CSV: the file's encoding, such as cp1250. Default: detected.")
@click.option("--decimal", help="The decimal mark, point or comma. Default: detected.")
@click.pass_obj
def draft_command(checker: Any, /, sheet: Path, output: Path | None, kind: str | None, **options: str) -> None:
    """Draft the map from a schedule's own headings to Faying's fields."""
    from faying_plugins.schedules.drafting import draft_map
    from faying_plugins.schedules.map_text import map_text

    if output and output.suffix.lower() != ".toml":
        raise click.UsageError("the map is drafted as TOML, so the output's name must end in .toml")
    if output and output.exists():
        raise click.UsageError(f"{output} exists, and may have been filled in; give another name")
    with sheet.open("rb") as stream:
        source = Source(stream, sheet.name, checker, options, lambda message: click.echo(message, err=True))
        text = map_text(draft_map(source, kind)).encode()
    if output:
        output.write_bytes(text)
    else:
        click.echo(text, nl=False)


@hookimpl
def faying_commands() -> list[click.Command]:
    return [draft_command]


@hookimpl
def faying_readers() -> list[Reader]:
    encoding = Option("encoding", "CSV: the file's encoding, such as cp1250. Default: detected.")
    decimal = Option("decimal", "Schedules: the decimal mark, point or comma. Default: detected.")
    mapping = Option("column-map", "Schedules: a TOML file that maps your own headings to fields.", file=True)
    shared = (decimal, mapping, *FORCE_OPTIONS)
    plain = ("text/csv", "text/tab-separated-values")
    # The workbooks that cannot be read are claimed too, so that the message can say how to save them.
    workbooks = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
    return [
        Reader("csv", (".csv", ".tsv"), plain, _read, (encoding, *shared), _looks_like_csv),
        Reader("xlsx", workbooks, (XLSX, XLSM), _read, shared, _looks_like_workbook),
    ]


@hookimpl
def faying_writers() -> list[Writer]:
    return [
        Writer("xlsx", (".xlsx",), XLSX, _write_results, binary=True, write_documents=_write_template),
        Writer("csv", (".csv",), "text/csv", None, write_documents=_write_csv),
    ]


@hookimpl
def faying_examples() -> list[Path]:
    return [Path(__file__).with_name(name) for name in ("old-building.csv", "mill-building.csv", "typical-details.csv")]
