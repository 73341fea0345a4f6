"""The user's map: the connection at each member's end, and the type of each case."""

import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from attrs import define, field

from faying.api import quoted, suggestion
from faying_plugins.forces.columns import Columns, Fault, plain, rows_of
from faying_plugins.forces.table import End, Forces, ForceTable
from faying_plugins.spreadsheets.cells import Row
from faying_plugins.spreadsheets.notices import some

IGNORE = "ignore"
COMBINED, LATERAL = ("factored", "service"), ("wind", "seismic")
TYPES = (*COMBINED, "dead", "live", "roof_live", "snow", *LATERAL, IGNORE)
_SIDES = {"i": "i", "start": "i", "j": "j", "end": "j"}
_OF_MEMBERS, _OF_CASES = ("member", "end", "connection", "connectionend", "leaveout"), ("case", "type", "level")


class Link(NamedTuple):
    """One analysis member's end, and the connection that it loads. `leave_out` are names among `Forces`."""

    end: End
    connection: str
    connection_end: str
    leave_out: list[str]
    where: str


class Basis(NamedTuple):
    type: str
    level: str


@define
class ForceMap:
    links: list[Link] = field(factory=list)
    ignored: list[End] = field(factory=list)
    cases: dict[str, Basis] = field(factory=dict)


def read_map(path: str, table: ForceTable, options: Mapping[str, str], notify: Callable[[str], None]) -> ForceMap:
    found, columns, unread = ForceMap(), None, list[str]()
    try:
        for row in rows_of(path, options, notify):
            header, filled = Columns(row), row.filled()
            if header.has("member", "end", "connection") or header.has("case", "type"):
                columns, known = header, _OF_MEMBERS if header.has("member") else _OF_CASES
                if stray := next((name for name in header.at if name not in known), None):
                    raise header.fault(row, stray, "unknown column; begin a heading of your own with #")
            elif columns and len(filled) > 1:  # a lone cell is a title, or a name with nothing given for it
                if row.broken or (row.sheet is None and len(row.cells) > len(columns.header.cells)):
                    raise Fault(f"{row.where} is cut off, or has more cells than the header")
                (_add_link if columns.has("member") else _add_case)(found, columns, row, table)
                unread += columns.others([*columns.at], [row])
            elif len(filled) > 1 and not filled[0].text.startswith("#"):
                unread.append(row.where)
        if not found.links:
            raise Fault("gives no end a connection; fill in the file that `faying force-map` drafts")
    except Fault as fault:
        raise fault.told_as("force-map") from None
    if unread:
        notify(f"force map, {some([*dict.fromkeys(unread)])}: not read, as no heading is above it")
    return found


def _add_link(found: ForceMap, columns: Columns, row: Row, table: ForceTable) -> None:
    member, side, connection, its_end, left_out = (columns.text(row, name) for name in _OF_MEMBERS)
    if not connection or (member.startswith("#") and (member, "i") not in table.ends):
        return
    if (member, "i") not in table.ends:
        raise columns.fault(row, "member", f"{table.file} has no member {quoted(member)}")
    ends = (table.ends[member, each] for each in "ij")
    end = next((end for end in ends if side and _SIDES.get(side.lower(), side) in (end.side, end.node)), None)
    if end is None:
        raise columns.fault(row, "end", f"expected i or j, not {quoted(side)}")
    names = [re.sub(r"[ -]+", "_", name.strip().lower()) for name in re.split("[,;|]", left_out) if name.strip()]
    if stray := next((name for name in names if name not in Forces._fields), None):
        raise columns.fault(row, "leaveout", f"{quoted(stray)} is no force; {suggestion(stray, Forces._fields)}")
    if connection.lower() == IGNORE:
        found.ignored.append(end)
    else:
        found.links.append(Link(end, connection, its_end.lower(), names, f"force map, {row.where}"))


def _add_case(found: ForceMap, columns: Columns, row: Row, table: ForceTable) -> None:
    name, given, level = (columns.text(row, each) for each in _OF_CASES)
    case = table.cases.get(name) or next((case for case in table.cases.values() if case.title == name), None)
    if not given or (case is None and (name.startswith("#") or plain(given) == IGNORE)):
        return
    if case is None:
        cause = "holds mode shapes, which are not loads" if name in table.modes else f"is no case of {table.file}"
        raise columns.fault(row, "case", f"{quoted(name)} {cause}")
    basis = Basis(next((each for each in TYPES if plain(each) == plain(given)), ""), level.lower())
    if not basis.type:
        raise columns.fault(row, "type", f"expected one of {', '.join(TYPES)}; not {quoted(given)}")
    if case.is_combination and basis.type not in (*COMBINED, IGNORE):
        raise columns.fault(row, "type", f"{quoted(name)} is a combination, so it is factored or service")
    if basis.type in LATERAL and basis.level not in ("service", "strength"):
        raise Fault(f"{row.where}: a {basis.type} case needs its level, service or strength")
    if basis.level and basis.type not in (*LATERAL, IGNORE):
        raise columns.fault(row, "level", "only a wind or seismic case has a level")
    if found.cases.setdefault(case.key, basis) != basis:
        raise columns.fault(row, "case", f"{quoted(name)} has another type in an earlier row")
