"""STAAD's Beam End Forces: the forces that act on each end of a member, in its local axes."""

from collections.abc import Sequence

from faying.api import quoted
from faying_plugins.forces.columns import Columns, Fault
from faying_plugins.forces.table import AnalysisCase, End, Forces, ForceTable
from faying_plugins.spreadsheets.cells import Row

KEYS = ("beam", "lc", "node")
FORCES = ("fx", "fy", "fz", "mx", "my", "mz")
KNOWN = (*KEYS, *FORCES)
CONVENTION = (
    "Fx is the axial force, Fy the shear and Mz the moment, with the member's local y taken to point up, "
    "and its first node in the table taken as its start"
)


def is_header(columns: Columns) -> bool:
    return columns.has(*KEYS, *FORCES)


def read(columns: Columns, rows: Sequence[Row], table: ForceTable) -> None:
    """Add one table's members."""
    keys, is_by_node = dict.fromkeys(KEYS, ""), columns.at["beam"] < columns.at["node"] < columns.at["lc"]
    order = ("beam", "node", "lc") if is_by_node else KEYS
    for row in rows:
        if not columns.is_data(row, FORCES):
            continue
        is_repeat = True  # a key is left blank only while those before it are
        for name in order:
            text = columns.text(row, name)
            is_repeat = is_repeat and not text and name != order[-1]
            keys[name] = keys[name] if is_repeat else text
            if not keys[name]:
                raise columns.fault(row, name, "is empty")
        number = keys["lc"].replace(":", " ").partition(" ")[0]
        if not number.isdecimal():
            raise columns.fault(row, "lc", f"expected the case's number first, not {quoted(keys['lc'])}")
        table.cases.setdefault(number, AnalysisCase(number, keys["lc"]))
        end = _end(table, keys["beam"], keys["node"], row)
        if number in end.forces:
            raise Fault(f"{row.where}: member {end.member} has case {number} at node {end.node} a second time")
        if end.side == "j" and number not in table.ends[end.member, "i"].forces:
            raise Fault(f"{row.where}: the start of member {end.member} must come first; export the table unsorted")
        Fx, Fy, Fz, Mx, My, Mz = columns.forces(row, FORCES)
        # On the start, a positive Fx pushes into the member and a positive Mz hogs it. On the end, each is reversed.
        sign = 1 if end.side == "i" else -1
        end.forces[number] = {"": Forces(Fy, -sign * Fx, sign * Mz, Fz, My, Mx)}
    table.units, table.convention = columns.system("fx"), CONVENTION


def _end(table: ForceTable, member: str, node: str, row: Row) -> End:
    for side in "ij":
        if (end := table.ends.setdefault((member, side), End(member, side, f"node {node}", node))).node == node:
            return end
    raise Fault(f"{row.where}: member {member} has a third node, {node}")
