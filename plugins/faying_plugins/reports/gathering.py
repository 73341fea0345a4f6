"""Takes in a run's results. Each waits whole on disk, and only what the front of a package needs stays in memory."""

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Iterator, Sequence
from hashlib import sha256
from sys import intern
from typing import IO, Any

import orjson
from attrs import Factory, define

from faying.api import Encoded, compare, wording
from faying_plugins.reports.blocks import Entry
from faying_plugins.reports.places import position_of
from faying_plugins.reports.searches import search_of
from faying_plugins.reports.typography import in_sentence, ruleset_of, shortened

NOT_OF_THE_DETAIL = ("id", "refs", "note", "loads", "assumptions", "not_checked", "format_version")
"""The fields in which connections that are built alike may differ."""

_OF_ENTRY = ("id", "kind", "units", "verdict", "utilization", "governing", "errors", "more_lenient", "loads_given")
_OF_CHECK = ("id", "part", "limit_state", "status", "authority", "reason", "strength", "utilization", "unit")
_OF_PROVISION = ("document", "clause", "summary", "evidence")
_LONGEST_NAME = 60


@define
class Group:
    """The connections of one detail, by their numbers in the input. `name` is that of a typical detail.

    `builds` are the same for connections that are built alike. Those that name a typical detail need not be.
    """

    name: str | None
    numbers: list[int] = Factory(list)
    builds: dict[int, bytes] = Factory(dict)


def as_given(entry: Entry) -> Entry:
    """The document, before any rating or sizing changed it."""
    document: Entry = search_of(entry).get("given") or entry["input"]
    return document


def _detail_name(entry: Entry) -> str | None:
    name = refs.get("detail") if isinstance(refs := entry.get("refs"), dict) else None
    return str(name) if isinstance(name, str | int) and str(name).strip() else None


def _build_of(entry: Entry) -> bytes:
    built = {field: value for field, value in as_given(entry).items() if field not in NOT_OF_THE_DETAIL}
    return sha256(orjson.dumps(built, option=orjson.OPT_SORT_KEYS)).digest()


def _fails_now(entries: Sequence[Entry]) -> dict[str, Entry]:
    """For each earlier edition that is met: the latest ones that are not, under the same loads, and in which checks."""
    if not any(entry.get("verdict") == "fail" for entry in entries) or not (compared := compare(entries)):
        return {}
    by_id = {entry["ruleset"]["id"]: entry for entry in entries if "checks" in entry}
    found = {}
    for then in compared["rulesets"]:
        later = [by_id[now] for now in then["now"] if by_id[now]["verdict"] == "fail"]
        later = [now for now in later if compared["same_loads"] or now["ruleset"]["basis"] == then["basis"]]
        if not later or then["verdict"] not in ("pass", "warning"):
            continue
        had = {check["id"] for check in by_id[then["id"]]["checks"] if check["authority"] != "advisory"}
        names: dict[str, dict[str, None]] = {"lacked": {}, "stricter": {}}
        for check in (check for now in later for check in now["checks"] if wording.status_of(check) == "fail"):
            is_new = check["id"] in then["never_checked"] if check["strength"] else check["id"] not in had
            names["lacked" if is_new else "stricter"][in_sentence(check)] = None
        found[then["id"]] = {why: list(each) for why, each in names.items()} | {"under": list(map(ruleset_of, later))}
    return found


class Run:
    """`connections` has an outline of each result: its entry, with only the checks that govern or do not pass."""

    def __init__(self, spool: IO[bytes], is_grouped: bool) -> None:
        self.connections: list[list[Entry]] = []
        self.unread: dict[str, list[int]] = {}
        """The connections that could not be read, by the typical detail that they name."""
        self._spool, self._is_grouped = spool, is_grouped
        self._groups: dict[Hashable, Group] = {}
        self._offsets = [0]
        self._ids: Counter[str] = Counter()
        self._shared: dict[bytes, Entry] = {}

    @property
    def groups(self) -> Collection[Group]:
        """In the order of their first connections. A connection that could not be read is in none."""
        return self._groups.values()

    @property
    def size(self) -> int:
        return self._offsets[-1]

    def add(self, encoded: Sequence[Encoded]) -> None:
        data = b"[" + b",".join(entry.json for entry in encoded) + b"]"
        self._offsets.append(self.size + self._spool.write(data))
        entries = orjson.loads(data)
        fails_now = _fails_now(entries)
        outlines = [self._outline(entry, fails_now) for entry in entries]
        outlines[0]["note"] = shortened(entries[0].get("note") or "", 300)
        if position_of(entries[0]):
            outlines[0]["refs"] = {"place": entries[0]["refs"]["place"]}
        self.connections.append(outlines)
        self._ids[wording.connection_name(entries[0])] += 1
        self._group(len(self.connections), entries)

    def _group(self, number: int, entries: Sequence[Entry]) -> None:
        if not (first := next((entry for entry in entries if "errors" not in entry), None)):
            if name := _detail_name(entries[0]):
                self.unread.setdefault(name, []).append(number)
            return
        name, build = _detail_name(first), _build_of(first)
        # `of-its-day` may pick different editions for one detail, and those results cannot share a column.
        rulesets = tuple((entry["ruleset"]["id"], "errors" in entry) for entry in entries)
        key = (name or build, first["kind"], first["units"], rulesets) if self._is_grouped else number
        group = self._groups.setdefault(key, Group(name))
        group.numbers.append(number)
        group.builds[number] = build

    def whole(self, number: int) -> list[Entry]:
        """A connection's entries as they came. All must have been added."""
        self._spool.seek(self._offsets[number - 1])
        entries: list[Entry] = orjson.loads(self._spool.read(self._offsets[number] - self._offsets[number - 1]))
        return entries

    def outlines(self, group: Group | None = None) -> Iterator[tuple[int, Entry]]:
        """Every result of the run or of one group, with its connection's number."""
        for number in group.numbers if group else range(1, len(self.connections) + 1):
            yield from ((number, entry) for entry in self.connections[number - 1])

    def id_of(self, number: int) -> str:
        """For wherever its number stands beside it."""
        return wording.connection_name(self.connections[number - 1][0])

    def name_of(self, number: int) -> str:
        """Its id, with its number if that alone would not tell it from every other."""
        given = self.id_of(number)
        if self.connections[number - 1][0]["id"] in (None, ""):
            return f"no.\u00a0{number}"
        if self._ids[given] > 1 or len(given) > _LONGEST_NAME:
            return f"{shortened(given, _LONGEST_NAME)} (no.\u00a0{number})"
        return given

    def names_of(self, numbers: Iterable[int], most: int) -> str:
        """The first few, and a count of the rest."""
        every = list(numbers)
        if len(every) <= most + 2:
            return ", ".join(map(self.name_of, every))
        return f"{', '.join(map(self.name_of, every[:most]))} and {len(every) - most} more"

    def _once(self, value: Entry) -> Entry:
        """Thousands of results repeat the same few rulesets, citations and provisions."""
        return self._shared.setdefault(orjson.dumps(value), value)

    def _outline(self, entry: Entry, fails_now: dict[str, Entry]) -> Entry:
        outline = _picked(entry, _OF_ENTRY)
        if "ruleset" in entry:
            outline["ruleset"] = self._once(entry["ruleset"])
        if "errors" in entry:
            return outline
        for name in entry.keys() & {"rating", "sizing"}:
            outline[name] = {field: value for field, value in entry[name].items() if field != "given"}
            outline["loads_given"] = outline["loads_given"] if as_given(entry).get("loads") else "none"
        telling = [
            check
            for check in entry["checks"]
            if check["id"] == entry["governing"] or check["status"] not in ("pass", "not_required")
        ]
        short = {check["id"] for check in telling if check["status"] in ("fail", "warning")}
        decisive = short | {entry["governing"]}
        provisions = [(self._once(_picked(each, _OF_PROVISION)), each["checks"]) for each in entry["unconfirmed"]]
        if now := fails_now.get(entry["ruleset"]["id"]):
            outline["fails_now"] = self._once(now)
        return outline | {
            "checks": [_picked(check, _OF_CHECK) | {"citation": self._once(check["citation"])} for check in telling],
            "unconfirmed": [provision for provision, _ in provisions],
            "decisive": [provision for provision, resting in provisions if decisive.intersection(resting)],
            "behind_shortfalls": [provision for provision, resting in provisions if short.intersection(resting)],
            **{name: list(map(intern, entry.get(name, ()))) for name in ("notices", "assumptions", "to_survey")},
        }


def _picked(source: Entry, names: Sequence[str]) -> Entry:
    found: dict[str, Any] = {name: source[name] for name in names if name in source}
    return {name: intern(value) if isinstance(value, str) else value for name, value in found.items()}
