"""Finds the tables of member forces in a workbook or a CSV file, among whatever else it holds."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from itertools import groupby
from pathlib import Path

from faying_plugins.forces import etabs, staad
from faying_plugins.forces.columns import Columns, Fault, plain, rows_of
from faying_plugins.forces.table import ForceTable
from faying_plugins.spreadsheets.cells import Row
from faying_plugins.spreadsheets.notices import ZERO_FORMULAS, some

_NO_TABLE = (
    "holds no member forces. Export ETABS's Element Forces - Beams, Columns or Braces (Unique Name, Output Case, "
    "Case Type, Station, P, V2, V3, T, M2, M3), or STAAD's Beam End Forces (Beam, L/C, Node, Fx, Fy, Fz, Mx, My, Mz)"
)


def read_forces(path: str, options: Mapping[str, str], notify: Callable[[str], None] = lambda _: None) -> ForceTable:
    try:
        return _table(rows_of(path, options, notify), Path(path).name, notify)
    except Fault as fault:
        raise fault.told_as("forces") from None


def _table(rows: list[Row], name: str, notify: Callable[[str], None]) -> ForceTable:
    table, titled, programs = ForceTable(name), {}, set()
    unread = defaultdict[str, list[str]](list)
    for title, columns, body in _tables(rows, unread["not read, as no header of member forces is above it"]):
        titled[title] = columns, body
        if program := next((each for each in (etabs, staad) if each.is_header(columns)), None):
            programs.add(program)
            program.read(columns, body, table)
            unread["this column is not read"] += columns.others(program.KNOWN, body)
            forces = {columns.at[force] for force in program.FORCES}
            unread[ZERO_FORMULAS] += [row.where for row in body if forces.intersection(row.zero_formulas)]
        elif title in ("elementforcesbeams", "elementforcescolumns", "elementforcesbraces"):
            raise Fault(f"{columns.header.where}: the table needs Output Case, Station, P, V2, V3, T, M2 and M3")
        elif title not in etabs.OTHER_TABLES:
            unread["this table is not one of member forces, and is not read"].append(columns.header.where)
    if len(programs) > 1:
        raise Fault("holds tables from both ETABS and STAAD; give one program's")
    if not table.ends:
        raise Fault("holds only mode shapes, which are not loads" if table.modes else _NO_TABLE)
    if lone := next((member for member, _ in table.ends if (member, "j") not in table.ends), None):
        raise Fault(f"member {lone} has one node only, so its start cannot be told from its end")
    etabs.add_pattern_types(titled, table)
    with suppress(Fault):  # places only describe an end
        etabs.add_places(titled, table)
    for what, places in unread.items():
        if places:
            notify(f"forces, {some(places)}: {what}")
    return table


def _tables(rows: list[Row], unread: list[str]) -> Iterator[tuple[str, Columns, list[Row]]]:
    """Each table's title, header and rows. A header is under a title, or is that of a table of forces.

    The places of rows that are in no table are added to `unread`.
    """
    for name, sheet in groupby(rows, key=lambda row: row.sheet):
        found: list[tuple[str, Columns, list[Row]]] = []
        title, before = None, list[Row]()
        for row in sheet:
            texts = [cell.text for cell in row.filled()]
            if texts and texts[0].upper().startswith("TABLE:"):
                title = plain(texts[0][6:])
            elif title is not None and len(texts) > 1:
                found.append((title, Columns(row), []))
                title = None
            elif found and texts == [cell.text for cell in found[-1][1].header.filled()]:
                continue  # the header again, as at the top of a page
            elif any(text[:2].lower() in ("v2", "fx") for text in texts) and _is_of_forces(columns := Columns(row)):
                found.append(("", columns, []))
            elif found:
                found[-1][2].append(row)
            elif len(texts) > 1 and not texts[0].startswith("#"):
                before.append(row)
        unread += [row.where for row in before] if found or name is None else [f"sheet {name!r}"]
        yield from found


def _is_of_forces(columns: Columns) -> bool:
    return etabs.is_header(columns) or staad.is_header(columns)
