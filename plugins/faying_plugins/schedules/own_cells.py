"""The cells under an engineer's own headings: replaced words, ditto marks, dashes, and the two ends of a beam."""

import re
from collections.abc import Iterator

from faying_plugins.schedules.column_map import key_of
from faying_plugins.schedules.table import DASH, Table
from faying_plugins.spreadsheets.grid import EMPTY, Cell, Row
from faying_plugins.spreadsheets.typed import cell_of

DITTO = re.compile(r"""-? ?(?:["″”“„〃]|''|do\.?|ditto|(?:same )?as above) ?-?""", re.IGNORECASE)

_DIAMETER_SIGN = re.compile(r"^[øØ⌀φϕ∅]\s*|\s*(?:[øØ⌀φϕΦ∅]|dia\.?)$", re.IGNORECASE)
_NOTHING_ABOVE = "repeats the cell above, but the row above is not one of this table's; write the value"


def as_meant(table: Table, row: Row, above: Row | None) -> Row:
    """With the map's replacements, and with the cells that ditto marks and merges repeat from the row `above`."""
    if not table.mapped or row.broken:
        return row
    cells = [*row.cells, *[EMPTY] * (table.mapped[-1] + 1 - len(row.cells))]
    tops = {each.left: each.top for each in row.merged if each.left == each.right}
    for index in table.mapped:
        column, cell = table.columns[index], cells[index]
        if index in tops and column.path[0] != "loads":  # a merged load may be for its rows together
            if tops[index] < row.number:
                cells[index] = above.cells[index] if above else cell
                continue
            cell = cell if cell.as_words().problem else cell._replace(problem=None)
        if not cell.problem and column.replacements and (key := key_of(cell.as_words().text)) in column.replacements:
            cell = cell_of(column.replacements[key])
        if DITTO.fullmatch(cell.text):
            cell = above.cells[index] if above else Cell(cell.text, _NOTHING_ABOVE, cell.text)
        elif column.path[-1] == "diameter" and not cell.problem and _DIAMETER_SIGN.search(cell.text[:80]):
            cell = cell_of(_DIAMETER_SIGN.sub("", cell.text[:80]), None)
        cells[index] = cell
    return row._replace(cells=cells)


def ends_of(table: Table, row: Row) -> Iterator[tuple[str | None, Row, list[int]]]:
    """For each end that the row describes: its name, the row as it sees it, without dashes, and its blank columns.

    An end that has nothing but dashes, as a cantilever's has, is no connection.
    """
    if not table.mapped or row.broken:
        yield None, row, []
        return
    end_at = {index: table.columns[index].end for index in table.mapped}
    dashes = {index for index in end_at if DASH.fullmatch(row.cells[index].text) and not row.cells[index].problem}
    ends = dict.fromkeys(end for index, end in end_at.items() if end and index not in dashes)
    for end in ends or [None]:
        unread = dashes.union(index for index, other in end_at.items() if other not in (None, end))
        blanks = [index for index in end_at if index not in unread and row.cells[index] == EMPTY]
        yield end, row._replace(cells=[EMPTY if i in unread else cell for i, cell in enumerate(row.cells)]), blanks
