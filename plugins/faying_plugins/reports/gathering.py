"""Takes in a run's results. Each waits whole on disk, and only what the front of a package needs stays in memory."""

from collections.abc import Callable, Collection, Hashable, Iterator, Sequence
from hashlib import sha256
from sys import intern
from typing import IO, Any

import orjson
from attrs import Factory, define

from faying.api import Encoded, compare, wording
from faying_plugins.reports.blocks import Entry
from faying_plugins.reports.places import position_of
from faying_plugins.reports.searches import search_of
from faying_plugins.reports.typography import in_sentence, shortened

NOT_OF_THE_DETAIL = ("id", "refs", "note", "loads", "assumptions", "not_checked", "format_version")
"""The fields in which connections that are built alike may differ."""

_OF_ENTRY = ("id", "kind", "units", "verdict", "utilization", "governing", "errors", "more_lenient")
_OF_CHECK = ("id", "part", "limit_state", "status", "authority", "reason", "strength", "utilization")
_OF_PROVISION = ("document", "clause", "summary", "evidence")


@define
class Group:
    """The connections of one detail, by their numbers in the input. `name` is that of a typical detail."""

    name: str | None
    numbers: list[int] = Factory(list)


def as_given(entry: Entry) -> Entry:
    """The document, before any rating or sizing changed it."""
    document: Entry = search_of(entry).get("given") or entry["input"]
    return document


def _detail_name(entry: Entry) -> str | None:
    name = refs.get("detail") if isinstance(refs := entry["refs"], dict) else None
    return str(name) if isinstance(name, str | int) and str(name).strip() else None


def _detail_of(entry: Entry) -> Hashable:
    if name := _detail_name(entry):
        return name, entry["kind"], entry["units"]
    built = {field: value for field, value in as_given(entry).items() if field not in NOT_OF_THE_DETAIL}
    return sha256(orjson.dumps(built, option=orjson.OPT_SORT_KEYS)).digest()


def _fails_now(entries: Sequence[Entry]) -> dict[str, list[Entry]]:
    """For each earlier edition that the connection met, the checks that it fails under today's."""
    if not any(entry.get("verdict") == "fail" for entry in entries) or not (compared := compare(entries)):
        return {}
    by_id = {entry["ruleset"]["id"]: entry["checks"] for entry in entries if "checks" in entry}
    return {
        then["id"]: [
            {"name": in_sentence(check), "is_new": check["id"] in then["never_checked"]}
            for now in then["now"]
            for check in by_id[now]
            if check["id"] in then["fails_now"] and wording.status_of(check) == "fail"
        ]
        for then in compared["rulesets"]
        if then["verdict"] in ("pass", "warning")
    }


class Run:
    """`connections` has an outline of each result: its entry, with only the checks that govern or do not pass."""

    def __init__(self, spool: IO[bytes], is_grouped: bool) -> None:
        self.connections: list[list[Entry]] = []
        self._spool, self._is_grouped = spool, is_grouped
        self._groups: dict[Hashable, Group] = {}
        self._offsets = [0]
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
        self.connections.append([self._outline(entry, fails_now.get) for entry in entries])
        self.connections[-1][0]["note"] = shortened(entries[0].get("note") or "", 300)
        if position_of(entries[0]):
            self.connections[-1][0]["refs"] = {"place": entries[0]["refs"]["place"]}
        if first := next((entry for entry in entries if "errors" not in entry), None):
            # `of-its-day` may pick different editions for one detail, and those results cannot share a column.
            rulesets = tuple((entry["ruleset"]["id"], "errors" in entry) for entry in entries)
            key = (_detail_of(first), rulesets) if self._is_grouped else len(self.connections)
            self._groups.setdefault(key, Group(_detail_name(first))).numbers.append(len(self.connections))

    def whole(self, number: int) -> list[Entry]:
        """A connection's entries as they came. All must have been added."""
        self._spool.seek(self._offsets[number - 1])
        entries: list[Entry] = orjson.loads(self._spool.read(self._offsets[number] - self._offsets[number - 1]))
        return entries

    def outlines(self, group: Group | None = None) -> Iterator[tuple[int, Entry]]:
        """Every result of the run or of one group, with its connection's number."""
        for number in group.numbers if group else range(1, len(self.connections) + 1):
            yield from ((number, entry) for entry in self.connections[number - 1])

    def name_of(self, number: int) -> str:
        return wording.connection_name(self.connections[number - 1][0])

    def _once(self, value: Entry) -> Entry:
        """Thousands of results repeat the same few rulesets, citations and provisions."""
        return self._shared.setdefault(orjson.dumps(value), value)

    def _outline(self, entry: Entry, fails_now: Callable[[str, list[Entry]], list[Entry]]) -> Entry:
        outline = _picked(entry, _OF_ENTRY)
        if "ruleset" in entry:
            outline["ruleset"] = self._once(entry["ruleset"])
        if "errors" in entry:
            return outline
        for name in entry.keys() & {"rating", "sizing"}:
            outline[name] = {field: value for field, value in entry[name].items() if field != "given"}
        telling = [
            check
            for check in entry["checks"]
            if check["id"] == entry["governing"] or check["status"] not in ("pass", "not_required")
        ]
        ids = {check["id"] for check in telling if check["status"] != "not_checked"}
        provisions = [(self._once(_picked(each, _OF_PROVISION)), each["checks"]) for each in entry["unconfirmed"]]
        return outline | {
            "checks": [_picked(check, _OF_CHECK) | {"citation": self._once(check["citation"])} for check in telling],
            "unconfirmed": [provision for provision, _ in provisions],
            "decisive": [provision for provision, resting in provisions if ids.intersection(resting)],
            "fails_now": list(map(self._once, fails_now(entry["ruleset"]["id"], []))),
            **{name: list(map(intern, entry.get(name, ()))) for name in ("notices", "assumptions", "to_survey")},
        }


def _picked(source: Entry, names: Sequence[str]) -> Entry:
    found: dict[str, Any] = {name: source[name] for name in names if name in source}
    return {name: intern(value) if isinstance(value, str) else value for name, value in found.items()}
