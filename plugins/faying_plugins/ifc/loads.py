"""A table of loads, for a model's joints or its members' ends."""

import re
from collections import defaultdict
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from attrs import define, field

from faying.api import InputError, Problem, Source, quoted
from faying_plugins.ifc.connections.reactions import Reaction, blank_doubt
from faying_plugins.ifc.joints import Joint
from faying_plugins.ifc.load_rows import DIMENSIONS, Line, Sheets, refusal
from faying_plugins.schedules.columns import Headings, with_unit
from faying_plugins.spreadsheets.cells import read_rows
from faying_plugins.spreadsheets.notices import some


@define
class Rows:
    """What the table gives one joint."""

    loads: list[Any] = field(factory=list)
    side_a: str = ""
    problems: list[Problem] = field(factory=list)
    places: dict[str, str] = field(factory=dict)


class Loads:
    """The table is read first, so that a fault in it is told before the model is meshed."""

    def __init__(self, source: Source) -> None:
        self._notify, self._lines = source.notify, list[Line]()
        if not (path := source.options.get("loads")):
            return
        sheets = Sheets(Headings(source.checker.schema()))
        try:
            with open(path, "rb") as stream:
                rows = list(read_rows(stream, Path(path).name, source.options.get("encoding"), source.notify))
        except OSError as error:
            raise refusal(f"cannot be opened: {error.strerror}") from None
        except InputError as error:
            raise refusal(str(error)) from None
        for _, sheet in groupby(rows, key=lambda row: row.sheet):
            self._lines += sheets.lines(list(sheet))
        if not self._lines:
            raise refusal(
                "the table needs a header such as: id, loads.dead.shear_y (kN); and a row for each joint. "
                "An export from ETABS or STAAD is given with --forces"
            )
        for notice in sheets.notices():
            source.notify(notice)
        if unread := sheets.unread:
            names = ", ".join(map(repr, unread[:5])) + f" and {len(unread) - 5} more" * (len(unread) > 5)
            which = (
                f"sheets {names} were not read, as they have"
                if unread[1:]
                else f"sheet {names} was not read, as it has"
            )
            source.notify(f"loads: {which} no header with an id and a load")

    def reactions(self, joints: dict[str, Joint], ends: Sequence[Sequence[str]], units: str) -> list[Reaction]:
        """Takes out the rows that are not for these joints. `ends` has the names of each member's end."""
        of_joints, found, lines, sided = _by_key(joints), [], self._lines, list[str]()
        named: dict[str, list[Sequence[str]]] = defaultdict(list)
        for names in ends:
            for name in names:
                named[name].append(names)
        self._lines = [line for line in lines if line.keys[0] in of_joints and not (line.end or line.by_mark)]
        for line in (line for line in lines if line.keys[0] not in of_joints or line.end or line.by_mark):
            agree = any(all(key in names for key in line.keys) for names in named.get(line.keys[0], ()))
            rows = Rows()
            bare = _add(rows, line) and not line.units
            said = [f"Loads with no unit are in {_bare_units(units)}."] * bare
            member = line.keys[0] if agree else " with ".join(line.keys)
            reaction = Reaction(member, line.end, rows.loads, line.where, line.welds, rows.problems, said)
            found.append(reaction._replace(has_blank=line.has_blank))
            sided += [line.where] * bool(line.side_a)
        if sided:
            self._notify(f"loads, {some(sided)}: side_a is for a plain joint, and is not used for a member's end")
        if any(reaction.assumptions for reaction in found):
            self._notify(f"loads: numbers with no unit are taken in {_bare_units(units)}, as the model is {units}")
        return found

    def join(self, joints: dict[str, Joint], units: str) -> dict[str, Rows]:
        found = {name: Rows() for name in joints}
        by_key = _by_key(joints)
        if line := next((line for line in self._lines if line.by_mark or line.end or line.welds), None):
            raise refusal(f"{line.where}: a mark, an end or a weld is for a member's end, which needs --connections")
        first: dict[str, Line] = {}
        strays, bare = [], False
        for line in self._lines:
            names = [name for name in by_key[line.keys[0]] if all(name in by_key[key] for key in line.keys)]
            if not names:
                self._notify(f"loads, {line.where}: {' with '.join(map(quoted, line.keys))} matches no bolt group")
                strays.append(line)
            if len(names) > 1:
                self._notify(f"loads, {line.where}: the group is split, so each of {', '.join(names)} takes it all")
            for name in names:
                if first.setdefault(name, line).keys != line.keys:
                    # Combined loads are alternatives, so the shares of two groups would never be added.
                    cause = f"{first[name].where} and {line.where} name this one joint differently; give its whole load"
                    found[name].problems.append(Problem("loads", f"{cause} under one name"))
                if line.has_blank:
                    joints[name].doubts.append(blank_doubt(line.where))
                if _add(found[name], line) and not line.units:
                    joints[name].assumptions.append(f"Loads with no unit are in {_bare_units(units)}.")
                    bare = True
        if bare:
            self._notify(f"loads: numbers with no unit are taken in {_bare_units(units)}, as the model is {units}")
        spread = len({tuple(line.keys) for line in self._lines}) < len(self._lines)
        if stray := next((line for line in strays if line.loads and (spread or line.is_partial)), None):
            for name in first:
                joints[name].doubts.append(f"{stray.where} of the loads matches nothing, so a load may be missing")
        if self._lines and len(first) < len(joints):
            self._notify(f"loads: {len(joints) - len(first)} of the {len(joints)} joints have no row")
        return found


def _by_key(joints: dict[str, Joint]) -> dict[str, list[str]]:
    found: dict[str, list[str]] = defaultdict(list)
    for name, joint in joints.items():
        for key in {name, *joint.groups, *(bolt.fastener.entity.GlobalId for bolt in joint.bolts)}:
            found[key].append(name)
    return found


def _bare_units(system: str) -> str:
    return "kip and kip-in" if system == "US" else "kN and kN-m"


def _add(rows: Rows, line: Line) -> bool:
    """Whether any of the line's numbers has no unit of its own."""
    bare, before = False, len(rows.loads)
    for load in line.loads:
        load = dict(load) if isinstance(load, dict) else load
        for key in load.keys() & DIMENSIONS if isinstance(load, dict) else ():
            label = DIMENSIONS[key].us if line.units == "US" else DIMENSIONS[key].si
            if (labelled := with_unit(str(load[key]), label)) != str(load[key]):
                bare, load[key] = True, labelled if line.units else load[key]
        rows.loads.append(load)
        rows.places[f"loads.{len(rows.loads)}"] = f"loads table, {line.where}"
    for problem in line.problems:
        path = re.sub(r"^loads\.(\d+)", lambda match: f"loads.{before + int(match[1])}", problem.path)
        rows.problems.append(Problem(path, problem.message))
        rows.places[path] = f"loads table, {line.where}"
    if line.side_a and rows.side_a not in ("", line.side_a):
        rows.problems.append(Problem("side_a", f"is given as both {quoted(rows.side_a)} and {quoted(line.side_a)}"))
    rows.side_a = line.side_a or rows.side_a
    return bare
