"""ETABS's Element Forces: internal forces at stations along each member, in its local axes."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from faying_plugins.forces.columns import Columns, Fault, plain
from faying_plugins.forces.table import AnalysisCase, End, Forces, ForceTable
from faying_plugins.spreadsheets.cells import Row

FORCES = ("p", "v2", "v3", "t", "m2", "m3")
KNOWN = [*FORCES, "story", "beam", "column", "brace", "uniquename", "outputcase", "casetype", "station", "steptype"]
KNOWN += ["stepnumber", "steplabel", "element", "elemstation", "location"]
"""The columns that are read, and those that only say again which row it is."""
OTHER_TABLES = ["loadpatterndefinitions", "loadcasedefinitionslinearstatic"]
OTHER_TABLES += [f"{sort}objectconnectivity" for sort in ("point", "beam", "column", "brace")]
CONVENTION = "P is the tension, V2 the shear and M3 the moment, with the member's local axis 2 taken to point up"

_MODAL = ("linmodeigen", "linmodritz", "linbuckling", "buckling")
_TYPES = {"dead": "dead", "superdead": "dead", "live": "live", "reduciblelive": "live", "rooflive": "roof_live"}
_TYPES |= {"snow": "snow", "wind": "wind", "seismic": "seismic", "quake": "seismic"}


class _Station(NamedTuple):
    at: float
    case: str
    step: str
    forces: list[float]


def is_header(columns: Columns) -> bool:
    return columns.has("outputcase", "station", *FORCES)


def read(columns: Columns, rows: Sequence[Row], table: ForceTable) -> None:
    """Add one table's members."""
    stations, labels = defaultdict[str, list[_Station]](list), dict[str, str]()
    if not columns.has("casetype"):
        raise Fault(f"{columns.header.where}: without the column Case Type, a load cannot be told from a mode shape")
    for row in rows:
        if not columns.is_data(row, FORCES):
            continue
        label = " ".join(filter(None, (columns.text(row, name) for name in ("story", "beam", "column", "brace"))))
        member = columns.text(row, "uniquename") if columns.has("uniquename") else label
        case, sort = columns.text(row, "outputcase"), columns.text(row, "casetype")
        if not (member and case):
            raise Fault(f"{row.where} has forces, but no member or no output case")
        if plain(sort) in _MODAL or plain(columns.text(row, "steptype")) == "mode":
            table.modes[case] = None
            continue
        labels[member] = label
        table.cases.setdefault(case, AnalysisCase(case, case, sort))
        at, forces = columns.number(row, "station"), columns.forces(row, FORCES)
        stations[member].append(_Station(at, case, _step(columns, row), forces))
    for member, found in stations.items():
        first, last = min(each.at for each in found), max(each.at for each in found)
        if first == last:
            raise Fault(f"member {member} has one station only, so its ends cannot be told; export all the stations")
        for side, at in (("i", first), ("j", last)):
            if (member, side) in table.ends:
                raise Fault(f"{columns.header.where}: member {member} is in an earlier table too; keep one of them")
            about = f"{labels[member]}, station {at:.6g} {columns.units['station']}".strip(", ")
            table.ends[member, side] = _end(End(member, side, about), [each for each in found if each.at == at])
    table.units, table.convention = columns.system("p"), CONVENTION


def _step(columns: Columns, row: Row) -> str:
    sort, number = columns.text(row, "steptype").capitalize(), columns.text(row, "stepnumber")
    if sort in ("Max", "Min"):
        return sort
    return f"step {number}" if number and (sort or number != "0") else sort


def _end(end: End, stations: list[_Station]) -> End:
    for _, case, step, (P, V2, V3, T, M2, M3) in stations:
        # Under gravity V2 is negative at the start and positive at the end, and a hogging M3 is negative.
        forces, steps = Forces(-V2 if end.side == "i" else V2, P, -M3, V3, M2, T), end.forces.setdefault(case, {})
        if steps.setdefault(step, forces) != forces:  # a point load there, or steps whose column was left out
            steps[f"{step} row {len(steps) + 1}".strip()] = forces
    return end


def add_pattern_types(titled: dict[str, tuple[Columns, list[Row]]], table: ForceTable) -> None:
    """A linear static case has the type of the pattern of its name, unless it is defined as something else."""
    columns, rows = titled.get("loadpatterndefinitions", (None, []))
    for row in rows:
        if columns and (case := table.cases.get(columns.text(row, "name"))) and plain(case.sort) == "linstatic":
            case.pattern_type = _TYPES.get(plain(columns.text(row, "type")), "")
    columns, rows = titled.get("loadcasedefinitionslinearstatic", (None, []))
    for row in rows:
        if columns and (case := table.cases.get(columns.text(row, "name"))):
            is_itself = (columns.text(row, "loadname"), columns.text(row, "loadsf")) == (case.key, "1")
            case.pattern_type = case.pattern_type if is_itself else ""


def add_places(titled: dict[str, tuple[Columns, list[Row]]], table: ForceTable) -> None:
    """Where each end is, so that whoever fills in the map can tell i from j."""
    places = {}
    columns, rows = titled.get("pointobjectconnectivity", (None, []))
    if columns and rows:
        unit = columns.text(rows[0], "x")
        for row in rows[1:]:
            point = ", ".join(f"{round(columns.number(row, axis), 4):g}" for axis in "xyz")
            places[columns.text(row, "uniquename")] = f", at ({point}) {unit}"
    for sort in ("beam", "column", "brace"):
        columns, rows = titled.get(f"{sort}objectconnectivity", (None, []))
        for row, side in ((row, side) for row in rows for side in "ij"):
            if columns and (end := table.ends.get((columns.text(row, "uniquename"), side))):
                end.about += places.get(columns.text(row, f"uniquept{side}"), "")
